"""The banks' layouts, written apart from the library, and a test case that reads glyphs by them."""
from collections import namedtuple

from harness import CommandTest


class Bank(namedtuple("Bank", "name width height planes codes address")):
    """A glyph is a list of rows as font JSON has them."""

    def places(self, code, x, y):
        """The plane, address and bit of each of a dot's bits."""
        per_byte = 7 if self.width % 7 == 0 else 8
        planes = 1 if self.planes == 2 and y == 9 else self.planes
        return [(plane, self.address(code, plane, y, x // per_byte), per_byte - 1 - x % per_byte)
                for plane in range(planes)]

    def sign(self, value):
        return (".1234567" if self.planes == 3 else ".#23")[value]

    def glyph(self, rom, code):
        return ["".join(self.sign(sum((rom[address] >> bit & 1) << plane
                                      for plane, address, bit in self.places(code, x, y)))
                        for x in range(self.width)) for y in range(self.height)]

    def addresses(self, code):
        return {address for x in (0, self.width - 1) for y in range(self.height)
                for _, address, _ in self.places(code, x, y)}

    def cell(self, rows=(), left=0, top=0):
        """A glyph with `rows` drawn into it."""
        rows = [""] * top + ["." * left + row for row in rows] + [""] * self.height
        return [row.ljust(self.width, ".") for row in rows[:self.height]]


def codes(first, last, *reserved):
    return [code for code in range(first, last + 1) if code not in reserved]


def wide_address(code, plane, row, half):
    return 0x10000 + (2 + row) * 0x400 + code * 2 + half


def m37267_address(code, plane, row, half):
    return 0x10000 + code * 16 + row * 2 + plane if row < 8 else 0x12000 + code * 4 + (row - 8) * 2 + plane


M37272 = Bank("char", 16, 20, 1, codes(0, 0xFF, 0x7F, 0x80), lambda c, p, r, h: (10 + r) * 0x200 + c * 2 + h)
M37280 = Bank("char", 16, 20, 1, codes(0, 0x1FF, 0xFF, 0x100), wide_address)
COLOR = Bank("color", 16, 26, 3, codes(0, 0x3F, 0x1F, 0x20),
             lambda c, p, r, h: 0x18000 + p * 0x1000 + r * 0x80 + c * 2 + h)
M37271 = Bank("char", 16, 20, 1, codes(0, 0x13F), wide_address)
EXTRA = Bank("extra", 16, 26, 1, codes(0, 0x1F), lambda c, p, r, h: 0x18000 + r * 0x400 + c * 2 + h)
M37267 = Bank("char", 8, 10, 2, codes(0, 0xBF), m37267_address)
TOSHIBA = Bank("char", 14, 18, 1, codes(0, 0x4F),
               lambda c, p, r, h: 0x4000 + c * 0x40 + h * 0x20 + r // 9 * 0x10 + r % 9)
SMALL = Bank("small", 7, 9, 1, codes(0x50, 0x7D), lambda c, p, r, h: 0x5400 + (c - 0x50) * 0x10 + r)


def banks_of(part):
    if part == "M37267EE":
        return [M37267._replace(codes=codes(0, 0xFF))]
    families = {"M37280": [M37280, COLOR], "M37271": [M37271, EXTRA], "M37267": [M37267],
                "TMP47": [TOSHIBA, SMALL], "M3727": [M37272]}
    return next(banks for prefix, banks in families.items() if part.startswith(prefix))


# A part for each size of cell.
CELLS = [("M37280MF", M37280), ("M37280MF", COLOR), ("M37271MF", EXTRA), ("M37267M8", M37267),
         ("TMP47C1637", TOSHIBA), ("TMP47C1637", SMALL)]


def ink_box(glyph):
    """Left, top, right and bottom of the ink, the last two just past it; None if there is none."""
    dots = [(x, y) for y, row in enumerate(glyph) for x, sign in enumerate(row) if sign != "."]
    xs, ys = [x for x, _ in dots], [y for _, y in dots]
    return (min(xs), min(ys), max(xs) + 1, max(ys) + 1) if dots else None


def trimmed(glyph):
    left, top, right, bottom = ink_box(glyph) or (0, 0, 0, 0)
    return [row[left:right] for row in glyph[top:bottom]]


def flags(settings):
    """Font JSON keys as flags."""
    return [f"--{key}" if item is True else f"--{key}={item}" for key, value in settings.items()
            for item in (value if isinstance(value, list) else [value])]


class FontTest(CommandTest):
    """`self.messages` is what the last build said."""

    def build(self, *words, chip="M37280MF"):
        """The order image."""
        result = self.run_command("osdbuild", "-c", chip, "--eprom", "-f", "bin", *words)
        self.messages = result.err
        return result.stdout

    def build_sources(self, *sources, chip="M37280MF"):
        return self.build(self.write("sources.json", {"version": 1, "sources": sources}), chip=chip)

    def build_both_ways(self, path, chip="M37280MF", **settings):
        """Builds in font JSON and by flags, which must agree."""
        key = "sheet" if path.endswith(".png") else "font"
        from_json = self.build_sources({key: path, **settings}, chip=chip)
        self.assertTrue(self.build(path, *flags(settings), chip=chip) == from_json, "JSON and flags differ")
        return from_json

    def refuse_sources(self, sources, *phrases, chip="M37280MF"):
        name = self.write("sources.json", {"version": 1, "sources": sources})
        return self.assert_refused(["osdbuild", "-c", chip, name, "-o", "refused.hex"], *phrases)

    def refuse_both_ways(self, path, *phrases, chip="M37280MF", **settings):
        key = "sheet" if path.endswith(".png") else "font"
        self.refuse_sources([{key: path, **settings}], *phrases, chip=chip)
        return self.assert_refused(["osdbuild", "-c", chip, path, *flags(settings), "-o", "refused.hex"],
                                   *phrases)

    def assert_same_image(self, first, second):
        self.assertEqual(len(first), len(second))
        if first != second:
            self.fail(f"first difference at {next(i for i in range(len(first)) if first[i] != second[i]):X}")
