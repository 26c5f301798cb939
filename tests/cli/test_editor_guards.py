"""osdedit lets no one but its own page in. Every request goes to the server that the test started."""
import json
import os
import re
import socket
from pathlib import Path

from editor import Editor
from harness import BUILD, CommandTest

ROWS = ["#......."] * 10
FONT = {"chip": "M37267M8", "sources": [{"at": "0x41", "char": "A", "rows": ROWS}]}
LIMIT = 2 << 20


class Guards(CommandTest):
    def setUp(self):
        super().setUp()
        self.editor = Editor(self, self.write("font.json", FONT))
        self.edits = self.editor.edit("char:65", rows=["########"] * 10)

    def assert_kept_out(self, root, **headers):
        """Neither the page nor the font is given, and nothing is saved."""
        before = self.read("font.json")
        save = json.dumps({"edits": self.edits, "font_revision": self.editor.revision}).encode()
        for method, name, body in [("GET", "", None), ("GET", "main.js", None), ("POST", "font", b"{}"),
                                   ("POST", "save", save)]:
            response = self.editor.request(method, root + name, body, **headers)
            self.assertEqual((response.status, response.body), (403, b"Open the address that osdedit printed.\n"))
        self.assertEqual(self.read("font.json"), before)

    def test_every_request_needs_the_whole_token(self):
        token = self.editor.root.strip("/")
        wrong = [token[:i] + ("1" if token[i] == "0" else "0") + token[i + 1:] for i in (0, 15, 31)]
        for root in ["/", "//", f"/{token[:-1]}/", f"/{token}0/", f"/x/{token}/", f"/?{token}/",
                     *(f"/{other}/" for other in wrong)]:
            with self.subTest(root):
                self.assert_kept_out(root)

    def test_each_run_has_its_own_token(self):
        self.assert_kept_out(Editor(self, "font.json").root)

    def test_the_host_must_be_ours(self):
        port = self.editor.port
        for host in ["", "127.0.0.1", f"127.0.0.1:{port + 1}", f"example.invalid:{port}",
                     f"127.0.0.1:{port}.example.invalid", f"localhost.example.invalid:{port}"]:
            with self.subTest(host):
                self.assert_kept_out(self.editor.root, Host=host)
        self.assertIn(self.editor.request("GET", self.editor.root, Host=None).status, (400, 403))

    def test_the_origin_must_be_ours(self):
        port = self.editor.port
        for origin in ["null", "", "http://example.invalid", f"https://127.0.0.1:{port}",
                       f"http://127.0.0.1:{port + 1}", f"http://127.0.0.1:{port}.example.invalid"]:
            with self.subTest(origin):
                self.assert_kept_out(self.editor.root, Origin=origin)

    def test_our_own_page_is_let_in(self):
        for host in (f"127.0.0.1:{self.editor.port}", f"localhost:{self.editor.port}"):
            response = self.editor.request("POST", self.editor.root + "font", b"{}", Host=host, Origin=f"http://{host}")
            self.assertEqual(response.status, 200)

    def test_it_listens_on_the_loopback_address_alone(self):
        if not Path("/proc/net/tcp").exists():
            self.skipTest("the system does not list its sockets")
        owned = {os.path.realpath(link).rsplit("/", 1)[1]
                 for link in Path(f"/proc/{self.editor.process.pid}/fd").iterdir()}
        rows = [line.split() for table in Path("/proc/net").glob("tcp*") for line in table.read_text().splitlines()]
        listening = [row[1] for row in rows if row[3] == "0A" and f"socket:[{row[9]}]" in owned]
        self.assertEqual(listening, [f"{socket.htonl(0x7F000001):08X}:{self.editor.port:04X}"])

    def test_no_address_leads_to_a_file(self):
        for name in ["font.json", "../font.json", "%2e%2e/font.json", f"/{self.folder}/font.json", "types.d.ts"]:
            self.assertEqual(self.editor.request("GET", self.editor.root + name).status, 404, name)

    def test_a_request_cannot_name_a_file(self):
        self.write("other.json", {"sources": [{"at": "0x41", "rows": ["########"] * 10}]})
        lines = [{"text": "A"}]
        plain = self.editor.ask("picture", edits={}, lines=lines).attachment
        self.assertEqual(self.editor.ask("picture", edits={}, lines=lines, font="other.json").attachment, plain)
        self.editor.ask("picture", 422, edits={}, lines=[{"text": "A", "font": "other.json"}])
        self.edits["char:65"].update(font="other.json", sheet="other.png", at="0x42", bank="other")
        self.editor.ask("save", edits=self.edits, font_revision=self.editor.revision, file="new.json", path="new.json")
        self.assertEqual(json.loads(self.read("font.json"))["sources"],
                         [{"at": "0x41", "char": "A", "rows": ["########"] * 10}])
        self.assertEqual(sorted(path.name for path in self.folder.iterdir()), ["font.json", "other.json"])

    def test_the_size_of_a_request_is_limited(self):
        poll = self.editor.root + "poll"
        self.assertEqual(self.editor.request("POST", poll, b"{}".ljust(LIMIT)).status, 200)
        # Both are refused before any of the body is sent.
        self.assertEqual(self.editor.request("POST", poll, Content_Length=LIMIT + 1).status, 413)
        self.assertEqual(self.editor.request("POST", poll, Transfer_Encoding="chunked").status, 411)

    def test_bad_requests_change_nothing(self):
        before = self.read("font.json")
        for body in [b"x", b"[]", b'{"edits":', b"\xff\xfe", b"[" * 100000]:
            self.assertEqual(self.editor.request("POST", self.editor.root + "save", body).status, 400)
        for edits in [None, [], {"char:9999": {"rows": ROWS}}, {"char:65": 1}, {"char:65": {"rows": ROWS[1:]}},
                      {"char:65": {"rows": [1] * 10}}, {"char:65": {"rows": ROWS, "name": []}},
                      {"char:65": {"rows": ROWS, "char": {}}}]:
            self.editor.save(edits, 400)
        for changes in [{"rows": ["#"] * 10}, {"rows": ["9......."] * 10}, {"rows": ["2......."] * 10},
                        {"char": "AB"}, {"name": "N" * 64}]:
            self.editor.save(self.editor.edit("char:65", **changes), 422)
            self.editor.ask("picture", 422, edits=self.editor.edit("char:65", **changes), lines=[])
        self.editor.ask("picture", 400, edits={})
        self.editor.ask("picture", 422, edits={}, lines=7, switches=[None, "font"])
        self.editor.ask("unheard-of", 404)
        self.assertEqual(self.editor.request("PUT", self.editor.root + "save").status, 405)
        self.assertEqual(self.read("font.json"), before)
        self.editor.save(self.edits)

    def test_a_client_may_leave_in_mid_request(self):
        with socket.create_connection(("127.0.0.1", self.editor.port)) as connection:
            connection.sendall(f"POST {self.editor.root}save HTTP/1.1\r\nHost: 127.0.0.1:{self.editor.port}\r\n"
                               "Content-Length: 99\r\n\r\n{".encode())
            self.editor.ask("poll")
        self.editor.ask("poll")

    def test_the_page_runs_only_its_own_files(self):
        page = self.editor.request("GET", self.editor.root)
        policy = dict(rule.split(None, 1) for rule in page.headers["Content-Security-Policy"].split(";"))
        self.assertEqual([policy[rule] for rule in ("default-src", "script-src", "connect-src", "frame-ancestors")],
                         ["'none'", "'self'", "'self'", "'none'"])
        headers = [page.headers[name] for name in ("X-Content-Type-Options", "Referrer-Policy", "Cache-Control")]
        self.assertEqual(headers, ["nosniff", "same-origin", "no-store"])
        names = re.findall(r'(?:src|href)="(.*?)"', page.body.decode())
        self.assertIn("main.js", names)
        for name in names:
            self.assertEqual(self.editor.request("GET", self.editor.root + name).status, 200, name)

    def test_only_osdedit_links_to_the_http_library(self):
        linked = [path.name for path in [*(BUILD / "bin").iterdir(), BUILD / "lib/libosdfont.so"]
                  if "libmicrohttpd" in self.run_command("readelf", "-d", path).out]
        self.assertEqual(linked, ["osdedit"])
