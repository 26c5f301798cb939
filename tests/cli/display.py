"""What the display tests share: tiny fonts, boxes of dots, and exact comparison of whole pictures.

The unit is the raster view's pixel, 1 Tosc x 1/2H. A test lists every box that must be lit, and every other pixel
must be off.
"""
from collections import namedtuple
from functools import lru_cache

from harness import CommandTest
from rom_model import banks_of

EDGE = 1 << 20
CLEAR = (0, 0, 0, 0)


def levels(red, green, blue):
    """An opaque pixel from levels of 0 to 3."""
    return (85 * red, 85 * green, 85 * blue, 255)


# In Mitsubishi's order: bit 0 is R, bit 1 G, bit 2 B.
COLORS = [levels(3 * (bits & 1), 3 * (bits >> 1 & 1), 3 * (bits >> 2)) for bits in range(8)]
BLACK, RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN, WHITE = COLORS


class Box(namedtuple("Box", "left top right bottom", defaults=(0, 0, EDGE, EDGE))):
    """Right and bottom are just past it. A side that is not given is the picture's."""

    def grown(self, across, down):
        return Box(self.left - across, self.top - down, self.right + across, self.bottom + down)

    def moved(self, across, down=0):
        return Box(self.left + across, self.top + down, self.right + across, self.bottom + down)

    def cut(self, left=0, top=0, right=EDGE, bottom=EDGE):
        return Box(max(self.left, left), max(self.top, top), min(self.right, right), min(self.bottom, bottom))


class Block(namedtuple("Block", "x y dot_width dot_height rows font_top dots_across", defaults=(20, 0, 16))):
    """Where a block's first cell must lie, and how large its dots must be."""

    def dots(self, column, x, y, across=1, down=1):
        """Dots of the cell in `column`; `y` counts from the top of the font."""
        left = self.x + (column * self.dots_across + x) * self.dot_width
        top = self.y + (self.font_top + y) * self.dot_height
        return Box(left, top, left + across * self.dot_width, top + down * self.dot_height)

    def cells(self, column, count=1):
        return self.dots(column, 0, -self.font_top, count * self.dots_across, self.rows)

    def leaning(self, column, x, steps, step, height=20):
        """A bar of the font's full height in italic, as `steps` boxes that are each `step` Tosc further right."""
        rows = height // steps
        return [self.dots(column, x, height - (i + 1) * rows, 1, rows).moved(i * step) for i in range(steps)]


def filled(x, y, across, down, value=1):
    """A glyph is a map from (x, y) to the dot's value."""
    return {(x + i, y + j): value for i in range(across) for j in range(down)}


# The model-drawn glyphs of the 16x20 fonts, and the transparent space.
DOT, CORNERS, LEFT_BAR, RIGHT_BAR, SPACE = 1, 2, 3, 4, 9
WIDE_GLYPHS = {DOT: {(3, 5): 1}, CORNERS: {(0, 0): 1, (15, 19): 1},
               LEFT_BAR: filled(0, 0, 1, 20), RIGHT_BAR: filled(15, 0, 1, 20)}


def dot(block, column=0):
    return block.dots(column, 3, 5)


def corners(block, column=0):
    return block.dots(column, 0, 0), block.dots(column, 15, 19)


@lru_cache(maxsize=None)
def rom_of(test_class):
    """An order image whose glyphs are blank but for the class's own."""
    image = bytearray(b"\xFF" * test_class.image_size)
    for bank in banks_of(test_class.chip):
        for code in bank.codes:
            for address in bank.addresses(code):
                image[address] = 0x80 if bank.width % 7 == 0 else 0
        for code, dots in test_class.glyphs.get(bank.name, {}).items():
            for (x, y), value in dots.items():
                for plane, address, bit in bank.places(code, x, y):
                    image[address] |= (value >> plane & 1) << bit
    return bytes(image)


class DisplayTest(CommandTest):
    """Draws `self.memory` with the class's `chip` and `glyphs`. `poke` changes bytes for one check only."""

    image_size = 0x20000
    memory_size = 0x1000
    osc1 = 10  # MHz. A slow clock makes a narrow raster, which is quick to read.

    def setUp(self):
        super().setUp()
        self.memory = bytearray(self.memory_size)
        self.write("rom.bin", rom_of(type(self)))

    def set(self, changes):
        for address, value in changes.items():
            self.memory[address] = value

    def command(self, poke):
        memory = bytearray(self.memory)
        for address, value in (poke or {}).items():
            memory[address] = value
        return "osdrender", "-c", self.chip, "-r", "rom.bin", self.write("dump.bin", memory) + "@0"

    def explain(self, poke=None):
        return self.run_json(*self.command(poke), "--explain", "--json")

    def findings(self, poke=None, severity="warning"):
        return sorted((finding["rule"], finding["address"]) for finding in self.explain(poke)["findings"]
                      if finding["severity"] == severity)

    def render(self, *flags, poke=None):
        self.messages = self.run_command(*self.command(poke), "--osc1", self.osc1, *flags, "-o", "out.png").err
        return self.picture("out.png")

    def assert_picture(self, picture, background, layers):
        expected = bytearray(bytes(background) * picture.width * picture.height)
        for color, *boxes in layers:
            for box in boxes:
                right = picture.width if box.right == EDGE else box.right
                bottom = picture.height if box.bottom == EDGE else box.bottom
                self.assertTrue(0 <= box.left < right <= picture.width and 0 <= box.top < bottom <= picture.height,
                                f"{box} is empty or off the picture")
                for y in range(box.top, bottom):
                    row = 4 * y * picture.width
                    expected[row + 4 * box.left:row + 4 * right] = bytes(color) * (right - box.left)
        if picture.data != expected:
            first = next(i for i in range(len(expected)) if picture.data[i] != expected[i]) // 4
            x, y = first % picture.width, first // picture.width
            self.fail(f"pixel ({x}, {y}) is {picture[x, y]}, not {tuple(expected[4 * first:4 * first + 4])}")

    def assert_raster(self, *layers, poke=None, flags=(), frame=0, breaks=()):
        """Each layer is a colour and its boxes, painted over those before. The dump must break only `breaks`."""
        self.assert_picture(self.render("--view", "raster", "--frame", frame, *flags, poke=poke), CLEAR, layers)
        self.assertEqual(self.findings(poke), sorted(breaks))

    def assert_pin(self, pin, *boxes, poke=None, frame=0, holes=()):
        self.assert_picture(self.render("--pin", pin, "--frame", frame, poke=poke), BLACK,
                            [(WHITE, *boxes), (BLACK, *holes)])

    def assert_prohibitions(self, *cases):
        """Each case is bytes to poke, then all that they break, as (rule, address)."""
        for poke, *broken in [({},), *cases]:
            with self.subTest(poke={f"{address:X}": f"{value:X}" for address, value in poke.items()}):
                self.assertEqual(self.findings(poke), sorted(broken))

    def assert_assumptions(self, always, *cases, if_seen=""):
        """Each case is bytes to poke, and the ids that are then listed besides `always`. `if_seen` come with any
        cell that shows, as they do in every case that has ids, unless those end in a full stop."""
        for poke, ids in cases:
            with self.subTest(poke={f"{address:X}": f"{value:X}" for address, value in poke.items()}):
                more = if_seen if ids and not ids.endswith(".") else ""
                self.assertCountEqual(self.explain(poke)["assumptions"], f"{always} {more} {ids.rstrip('.')}".split())
