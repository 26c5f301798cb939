"""What the command tests share: a scratch folder, running commands, and independent readers."""
import json
import os
import struct
import subprocess
import tempfile
import unittest
import zlib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("OSDFONT_BUILD", ROOT / "build")).resolve()
SAMPLES = ROOT / "samples"
CONFORMANCE = Path(os.environ.get("OSDFONT_CONFORMANCE", ROOT.parent / "shared/conformance"))
DEJAVU = "DejaVuSansMono-Bold.ttf"
# Debian 13 renamed this file.
INTER = "InterVariable.ttf" if any(Path("/usr/share/fonts").rglob("InterVariable.ttf")) else "Inter-roman.var.ttf"
ENVIRONMENT = {**os.environ, "PATH": f"{BUILD / 'bin'}{os.pathsep}{os.environ['PATH']}"}

COMMANDS = sorted(path.name for path in (BUILD / "bin").iterdir())

PARTS = [part["chip"] for part in json.loads(subprocess.check_output([BUILD / "bin/osdinfo", "--json"]))["parts"]]

# For the tests that have their own model of a chip.
MODELLED_PARTS = """M3727GM6 M37272M6 M3727GM8 M37272M8 M37272E8 M37280MF M37280MK M37280EK M37271MF M37271EF
M37267M4 M37267M6 M37267M8 M37267EE TMP47C1237 TMP47C1637 TMP47P1637""".split()


def png_chunk(kind, data):
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def png_bytes(rows):
    """An RGBA PNG of rows of (r, g, b, a)."""
    header = struct.pack(">IIBBBBB", len(rows[0]), len(rows), 8, 6, 0, 0, 0)
    data = b"".join(b"\0" + b"".join(map(bytes, row)) for row in rows)
    return (b"\x89PNG\r\n\x1a\n" + png_chunk(b"IHDR", header)
            + png_chunk(b"IDAT", zlib.compress(data)) + png_chunk(b"IEND", b""))


class Picture:
    """A PNG as netpbm reads it. picture[x, y] is (r, g, b, a)."""

    def __init__(self, path):
        pam = subprocess.run(["pngtopam", "-alphapam", path], capture_output=True, check=True).stdout
        header, self.data = pam.split(b"ENDHDR\n", 1)
        fields = dict(line.split(" ", 1) for line in header.decode().splitlines()[1:])
        assert (fields["DEPTH"], fields["MAXVAL"]) == ("4", "255"), fields
        self.width, self.height = int(fields["WIDTH"]), int(fields["HEIGHT"])

    def __getitem__(self, place):
        x, y = place
        assert 0 <= x < self.width and 0 <= y < self.height, place
        start = 4 * (y * self.width + x)
        return tuple(self.data[start:start + 4])

    def rows(self):
        return [[self[x, y] for x in range(self.width)] for y in range(self.height)]


class CommandTest(unittest.TestCase):
    """Each test runs in an empty folder of its own."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name, content):
        """Saves bytes, text, or anything else as JSON. Returns the name."""
        if not isinstance(content, (bytes, bytearray, str)):
            content = json.dumps(content, ensure_ascii=False)
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def read(self, name):
        return (self.folder / name).read_bytes()

    def picture(self, name):
        return Picture(self.folder / name)

    def run_command(self, *words, status=0, **options):
        """Runs a command and asserts its exit status. `out` and `err` of the result are text."""
        words = [str(word) for word in words]
        options.setdefault("env", ENVIRONMENT)
        if "input" not in options:
            options.setdefault("stdin", subprocess.DEVNULL)
        result = subprocess.run(words, cwd=self.folder, capture_output=True, timeout=300, **options)
        result.out = result.stdout.decode(errors="replace")
        result.err = result.stderr.decode(errors="replace")
        self.assertNotRegex(result.err, "Sanitizer|runtime error")
        self.assertEqual(result.returncode, status, f"{' '.join(words)}\n{result.err}")
        return result

    def run_json(self, *words, status=0):
        return json.loads(self.run_command(*words, status=status).out)

    def assert_refused(self, words, *phrases):
        """The command must exit with 2, say each phrase, and leave the folder as it was."""
        before = sorted(self.folder.rglob("*"))
        result = self.run_command(*words, status=2)
        for phrase in ("error:", *phrases):
            self.assertIn(phrase, result.err)
        self.assertEqual(sorted(self.folder.rglob("*")), before)
        return result
