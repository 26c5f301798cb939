"""The M37280's addresses, a screen to start from, and its test glyphs."""
from display import SPACE, WIDE_GLYPHS, Block, DisplayTest

PF, OC1, HP, BC = 0xCB, 0xCE, 0xCF, 0xD0
OC2, CS, RC, OC3, VP1, VP2, CR = 0x215, 0x216, 0x218, 0x219, 0x220, 0x230, 0x240
TB1, BB1, TB2, BB2 = range(0x21C, 0x220)
LB1, LB2, RB1, RB2, VS1, VS2, HS1, HS2, SC = range(0x250, 0x259)

# Block control for each mode at pre-divide 2, 1Tc x 1/2H.
OSD_MODE, CC_MODE, CDOSD_MODE, BORDER = 0x21, 0x22, 0x23, 0x04
ITALIC, FLASH, UNDERLINE, OUT2 = 0x10, 0x20, 0x40, 0x80

START = 50 + 4 * 0x40  # [A:tdef]
OSD = Block(START + 2, 100, 2, 1)
CC = OSD._replace(rows=26, font_top=2)
CDOSD = OSD._replace(rows=26)

SLICER = {CS: 0}  # for what a line of OSC1 is too short for

HIGH_DOT, RAINBOW = 0x1AA, 0x3A
SPRITE = {SC: 0x01, HS1: 0x40, HS2: 0x01, VS1: 50}


def cell(column, code, first, second=0, block=1):
    """Table 12.11.14"""
    address = 0x800 + 0x80 * (block - 1) + column
    return {address: code & 0xFF, address + 0x20: first | code >> 8, address + 0x40: second}


def osd(column, code, color, background=0, block=1, bits=0):
    """Fig. 12.11.23"""
    return cell(column, code, bits | (background & 3) << 5 | color << 1, background >> 2, block)


def caption(column, code, color, background=0, block=1, bits=0):
    return cell(column, code, bits | color << 1, background, block)


class M37280Test(DisplayTest):
    """Palettes 1-7 are red to white, and 9-15 white to red, all with OUT1."""

    chip = "M37280MF"
    glyphs = {"char": {**WIDE_GLYPHS, HIGH_DOT: {(7, 7): 1}},
              "color": {RAINBOW: {(15, 25): 1, **{(value, 0): value for value in range(1, 8)}}}}

    def setUp(self):
        super().setUp()
        for address in range(0x800, 0x1000, 0x80):
            self.memory[address:address + 32] = [SPACE] * 32
        self.memory[CR + 1:CR + 8] = 0x43, 0x4C, 0x4F, 0x70, 0x73, 0x7C, 0x7F
        self.memory[CR + 9:CR + 16] = self.memory[CR + 7:CR:-1]
        self.set({PF: 0x40, OC1: 0x01, CS: 0x05, HP: 0x40, BC: OSD_MODE, VP1: 50, VP1 + 1: 100, VP1 + 2: 150})
