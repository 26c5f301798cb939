"""Whole orders for the tests, made without the library."""
import hashlib
import html
import re

from images import IHEX_END, ImageTest, ihex, m37272_order, noise, toshiba_order

IMAGE = bytes(m37272_order())
TOSHIBA = bytes(toshiba_order())


def sha256(content):
    return hashlib.sha256(content).hexdigest()


def patched(image, changes):
    image = bytearray(image)
    for address, data in changes.items():
        image[address:address + len(data)] = data
    return bytes(image)


def records(*pieces):
    """Intel HEX of (address, data) pairs, of which only the last may lie past 64 KiB."""
    return "".join(ihex(data, address).replace(IHEX_END, "") for address, data in pieces) + IHEX_END


def vectors(reset):
    """The last 48 bytes of a Mitsubishi program, with no interrupt."""
    return 0xFFD0, b"\xFF" * 46 + reset.to_bytes(2, "little")


def code(size, seed=3):
    return noise(size, seed).replace(b"\xFF", b"\xFE")


class WholeOrderTest(ImageTest):
    def order(self, **changes):
        """An order that makes IMAGE, but for the changes. None removes a key."""
        self.write("program.hex", ihex(IMAGE[0x8000:], 0x8000))
        self.write("font.bin", IMAGE[0x1400:0x3C00])
        keys = {"chip": "M37272M8", "program": "program.hex", "font": "font.bin", **changes}
        return self.write("job.json", {key: value for key, value in keys.items() if value is not None})

    def toshiba_order(self, **changes):
        return self.order(**{"chip": "TMP47C1637", "program": self.write("t.bin", TOSHIBA[:0x4000]),
                             "font": self.write("t-font.bin", TOSHIBA[0x4000:]), **changes})

    def drawn_font(self):
        return self.write("drawn.json", {"sources": [{"scale": "auto", "text": "0", "glyphs": {"0": ["#.", ".#"]}}]})

    def copies(self, *contents):
        return [self.write(f"{name}.bin", content) for name, content in zip("abc", contents)]

    def problems(self, *words, status=1):
        return [finding for finding in self.check(*words, status=status)["findings"] if finding["severity"] != "note"]

    def assert_one(self, words, severity, rule, *phrases):
        """osdcheck must find just this, notes apart. Returns the finding."""
        found = self.problems(*words, status=int(severity == "error"))
        self.assertEqual([(item["severity"], item["rule"]) for item in found], [(severity, rule)], found[:2])
        for phrase in phrases:
            self.assertIn(phrase, found[0]["message"])
        return found[0]

    def assert_clean(self, *words):
        self.assertEqual(self.problems(*words, status=0), [])

    def sheet(self, order):
        """The words of the order's sheet, up to the proof."""
        self.run_command("osdorder", order, "-o", "out")
        body = self.read("out/order.html").decode().split("<body>")[1].split("Proof of bank")[0]
        return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", body)).replace("\u2011", "-").split())
