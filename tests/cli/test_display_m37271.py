"""The M37271's display against "OSD functions" (1) to (16) of its datasheet."""
from display import (BLACK, BLUE, COLORS, CORNERS, CYAN, DOT, GREEN, LEFT_BAR, MAGENTA, RED, RIGHT_BAR, SPACE, WHITE,
                     WIDE_GLYPHS, YELLOW, Block, Box, DisplayTest, corners, dot, filled)

PF, OC, HP, BC, CS, RC, EC, FC, VP1, VP2 = 0xCB, 0xCE, 0xCF, 0xD0, 0x216, 0x218, 0x219, 0x21B, 0x220, 0x230
WH1, WL1, WH2, WL2 = range(0x21C, 0x220)

# Block control for each mode at pre-divide 2, 1Tc x 1/2H. Layer 2 has that ratio by CS bit 6.
OSD_MODE, CC_MODE, EXOSD_MODE, LAYER2, BORDER, TO_OUT2 = 0x21, 0x22, 0x23, 0x61, 0x04, 0x80
OUT, FLASH, UNDERLINE, ITALIC, I1 = 0x10, 0x20, 0x40, 0x80, 0x20
SLICER = {CS: 0x40}  # for what a line of OSC1 is too short for

START = 50 + 4 * 0x10  # [A:tdef]
OSD = Block(START + 2, 100, 2, 1)
CC = EXOSD = OSD._replace(rows=26, font_top=2)
LAST_CODE, STRIPE = 0x13F, 5


def cell(column, code, color, background=0, block=1, bits=0):
    """Table 14 and Fig. 68"""
    start = 0x800 + 0x80 * (block - 1)
    return {start + column: code & 0xFF, start + 0x40 + column: bits | color << 1 | code >> 8,
            start + (0x28 + column if column < 24 else 0x68 + column - 24): background}


class M37271Test(DisplayTest):
    chip = "M37271MF"
    glyphs = {"char": {**WIDE_GLYPHS, LAST_CODE: {(7, 7): 1}},
              "extra": {STRIPE: filled(0, 7, 16, 1), 0x0A: {(0, 0): 1}, 0x1A: {(15, 25): 1}}}

    def setUp(self):
        super().setUp()
        for address in range(0x800, 0x1000, 0x80):
            self.memory[address:address + 40] = [SPACE] * 40
        self.set({PF: 0x43, OC: 0x01, CS: 0x6B, HP: 0x10, BC: OSD_MODE, VP1: 50, VP1 + 1: 100, VP1 + 2: 150})


class Blocks(M37271Test):
    def test_sixteen_blocks_of_40_with_colour_2_in_two_pieces(self):
        self.set(SLICER)
        layers = []
        for i in range(16):
            self.set({BC + i: OSD_MODE, VP1 + i: 30 + 12 * i})
            block = OSD._replace(y=60 + 24 * i)
            for background, column in enumerate([i, 23, 24, 39], 1):
                self.set(cell(column, LAST_CODE, 7, background, i + 1))
                layers += (COLORS[background], block.cells(column)), (WHITE, block.dots(column, 7, 7))
        self.assert_raster(*layers)

    def test_hp_has_eight_bits_and_vp_ten(self):
        self.set({**SLICER, HP: 0xFF, VP1: 4, VP2: 0x01, **cell(0, DOT, 7)})
        self.assert_raster((WHITE, dot(Block(50 + 4 * 255 + 2, 2 * 260, 2, 1))), flags=["--standard", "pal"])

    def test_the_sizes_of_table_11(self):
        self.set(cell(1, CORNERS, 7))
        sizes = [((tc - 1) << 5 | bits << 3, 0x6B, tc, across * tc, half_lines) for tc in (1, 2, 3)
                 for bits, (across, half_lines) in enumerate([(1, 1), (1, 2), (2, 4), (3, 6)])]
        sizes += [(0x60, 0x2B, 1, 1, 1), (0x78, 0x2B, 1, 1, 2), (0x60, 0x6B, 2, 2, 1), (0x68, 0x6B, 2, 2, 2),
                  (0x70, 0x6B, 2, 3, 1), (0x78, 0x6B, 2, 3, 2)]
        for bits, clock, tc, width, height in sizes:
            with self.subTest(bits=bits, clock=clock):
                self.assert_raster((WHITE, *corners(Block(START + tc, 100, width, height), 1)),
                                   poke={BC: bits | 1, CS: clock})

    def test_1_5_tc_shows_26_characters_as_fig_67_does(self):
        self.set({**SLICER, BC: 0x71})
        for column in range(40):
            self.set(cell(column, DOT, 1 + column % 7))
        shown = [1, 2, 4, 5, 7, 8, 10, 11, 13, 14, 16, 17, 19, 20, 22, 23, 25, 26, 28, 29, 31, 32, 34, 35, 37, 38]
        block = OSD._replace(dot_width=3)
        self.assert_raster(*[(COLORS[1 + (number - 1) % 7], dot(block, i)) for i, number in enumerate(shown)])

    def test_each_mode_has_its_clock(self):
        self.set({BC: CC_MODE, BC + 1: OSD_MODE, BC + 2: EXOSD_MODE})
        for block, bit in enumerate([0x01, 0x02, 0x08]):
            clocks = [found["clock"] for found in self.explain({CS: 0x20 | bit})["blocks"]]
            self.assertEqual(clocks, ["osc1" if i == block else "slicer" for i in range(3)])

    def test_bi_scan_doubles_position_and_height(self):
        self.assert_raster((WHITE, dot(Block(START + 2, 200, 2, 2))), poke={OC: 0x03, **cell(0, DOT, 7)})

    def test_three_mixings_of_a_caption_and_layer_2(self):
        self.set({BC: CC_MODE, BC + 1: LAYER2, VP1 + 1: 50, **cell(0, SPACE, 0, 1), **cell(2, SPACE, 0, 1),
                  **cell(0, SPACE, 0, 2, block=2), **cell(1, SPACE, 0, 2, block=2)})
        for control, color in (0x01, YELLOW), (0x41, RED), (0x81, GREEN):
            self.assert_raster((RED, CC.cells(0), CC.cells(2)), (GREEN, OSD.cells(1)), (color, OSD.cells(0)),
                               poke={OC: control})


class OsdMode(M37271Test):
    def test_fifteen_colours_with_i1(self):
        self.set({**cell(0, DOT, 1, 2, bits=I1), **cell(1, DOT, 4, 8 | 3)})
        self.assert_raster((GREEN, OSD.cells(0)), (YELLOW, OSD.cells(1)), (RED, dot(OSD)), (BLUE, dot(OSD, 1)))
        self.assert_pin("I1", dot(OSD), OSD.cells(1), holes=[dot(OSD, 1)])

    def test_a_border_has_its_colour_and_out1(self):
        self.set({BC: OSD_MODE | BORDER, FC: 0x12, **cell(0, DOT, 1, 4)})
        around = dot(OSD).grown(2, 1)
        self.assert_raster((BLUE, OSD.cells(0)), (GREEN, around), (RED, dot(OSD)))
        self.assert_raster((BLUE, OSD.cells(0)), (GREEN, OSD.dots(0, 3, 5, 2, 2)), (RED, dot(OSD)), poke={OC: 0x05})
        self.assert_pin("OUT1", around)
        self.assert_pin("I2", around, holes=[dot(OSD)])

    def test_the_border_sizes_of_fig_74(self):
        self.set(cell(0, DOT, 7))
        for control, scan, block, across, down in [(0x59, 0x01, Block(START + 3, 100, 9, 6), 3, 2),
                                                   (0x71, 0x01, Block(START + 2, 100, 3, 1), 2, 1),
                                                   (0x21, 0x03, Block(START + 2, 200, 2, 2), 2, 2)]:
            with self.subTest(control=control):
                self.assert_raster((BLACK, dot(block).grown(across, down)), (WHITE, dot(block)),
                                   poke={BC: control | BORDER, OC: scan})

    def test_there_is_a_border_left_of_the_first_character_but_not_right_of_the_40th(self):
        self.set({**SLICER, BC: OSD_MODE | BORDER, **cell(0, LEFT_BAR, 7), **cell(39, RIGHT_BAR, 7)})
        self.assert_pin("OUT1", OSD.dots(0, -1, 0, 3, 20), OSD.dots(39, 14, 0, 2, 20))

    def test_the_raster_gives_way_but_its_out1_does_not_as_in_fig_85(self):
        self.set({RC: 0x24, FC: 0x02, BC: OSD_MODE | BORDER, **cell(0, DOT, 1, 5)})
        self.assert_raster((BLUE, Box()), (MAGENTA, OSD.cells(0)), (GREEN, dot(OSD).grown(2, 1)), (RED, dot(OSD)))
        self.assert_pin("OUT1", Box())
        self.assert_pin("OUT2", Box(), poke={RC: 0x40})
        for pin, bit in ("I1", 0x08), ("I2", 0x10):
            self.assert_pin(pin, Box(), holes=[OSD.cells(0)], poke={RC: bit})


class CcMode(M37271Test):
    def setUp(self):
        super().setUp()
        self.set({BC: CC_MODE})

    def test_rows_underline_and_no_i1_or_border(self):
        self.set({BC: CC_MODE | BORDER, **cell(0, CORNERS, 2, 8 | 1, bits=UNDERLINE | FLASH)})
        self.assert_raster((RED, CC.cells(0)), (GREEN, *corners(CC), Box(CC.x, 122, CC.x + 32, 124)))
        self.assert_pin("I1")

    def test_italic_at_each_pre_divide_ratio(self):
        self.osc1 = 11
        self.set({**cell(0, LEFT_BAR, 7, 1, bits=ITALIC), **cell(1, LEFT_BAR, 7), **cell(2, LEFT_BAR, 7)})
        for control, block, steps in (0x22, CC, 10), (0x02, CC._replace(x=START + 1, dot_width=1), 5):
            self.assert_raster((RED, block.cells(0)),
                               (WHITE, *block.leaning(0, 0, steps, 1), *block.leaning(1, 0, steps, 1),
                                block.dots(2, 0, 0, 1, 20)), poke={BC: control})

    def test_flash_modes(self):
        self.set(cell(0, DOT, 7, 1, bits=FLASH | OUT))
        self.assert_raster((RED, CC.cells(0)), (WHITE, dot(CC)), poke={OC: 0x09}, frame=47)
        self.assert_raster((RED, CC.cells(0)), frame=48)
        self.assert_raster(poke={OC: 0x09}, frame=48)
        self.assert_raster((BLACK, CC.cells(0, 2)), poke={OC: 0x19}, frame=48)
        self.assert_pin("OUT2", CC.cells(0), poke={OC: 0x09, BC: CC_MODE | TO_OUT2}, frame=48)

    def test_table_18(self):
        self.set({**cell(0, DOT, 7), **cell(5, DOT, 7, bits=OUT), **cell(9, SPACE, 0, bits=OUT)})
        font, chosen, solid = [dot(CC), dot(CC, 5)], [CC.cells(5), CC.cells(9)], [CC.cells(0, 2), CC.cells(4, 3)]
        for control, bit, out1, out2 in [(0x01, 0, font + chosen, []), (0x01, TO_OUT2, font, chosen),
                                         (0x11, 0, solid, []), (0x11, TO_OUT2, font, solid)]:
            self.assert_pin("OUT1", *out1, poke={OC: control, BC: CC_MODE | bit})
            self.assert_pin("OUT2", *out2, poke={OC: control, BC: CC_MODE | bit})

    def test_the_window_cuts_cc_blocks_only(self):
        self.set({OC: 0x21, WH1: 52, WL1: 60, BC + 1: OSD_MODE, BC + 2: EXOSD_MODE})
        for block in 1, 2, 3:
            self.set(cell(0, SPACE, 0, 1, block))
        others = OSD.cells(0).moved(0, 100), EXOSD.cells(0).moved(0, 200)
        self.assert_raster((RED, CC.cells(0).cut(top=104, bottom=120), *others))
        self.assert_raster((RED, *others), poke={WH2: 1, WL2: 1})


class ExosdMode(M37271Test):
    def setUp(self):
        super().setUp()
        self.set({BC: EXOSD_MODE, EC: 0x04})

    def test_tables_16_and_17(self):
        colors = [BLACK, RED, GREEN, YELLOW, YELLOW, WHITE, CYAN, WHITE]
        for bits in range(8):
            self.set({**cell(bits, DOT, bits), **cell(8 + bits, SPACE, 0, bits)})
        self.assert_raster(*[(color, dot(EXOSD, bits)) for bits, color in enumerate(colors)],
                           *[(colors[bits], EXOSD.cells(8 + bits)) for bits in range(1, 8)])
        self.assert_pin("I1", dot(EXOSD, 3), dot(EXOSD, 5), EXOSD.cells(11), EXOSD.cells(13))
        self.assert_pin("I2", dot(EXOSD, 4), EXOSD.cells(12))

    def test_the_extra_font_is_ored_with_the_font_and_replaces_the_background(self):
        self.set(cell(0, DOT, 1, 2, bits=STRIPE << 5))
        stripe = EXOSD.dots(0, 0, 5, 16)
        self.assert_raster((GREEN, EXOSD.cells(0)), (BLUE, stripe), (MAGENTA, dot(EXOSD)))
        for pin, bit in ("I1", 0x08), ("I2", 0x10), ("OUT1", 0):
            self.assert_pin(pin, stripe, poke={EC: bit})

    def test_extra_code_bit_3_is_in_colour_2_and_bit_4_is_character_140(self):
        self.set({**cell(0, DOT, 1, 8, bits=2 << 5), **cell(1, 0x140, 1, 8, bits=2 << 5)})
        self.assert_raster((RED, dot(EXOSD)), (BLUE, EXOSD.dots(0, 0, -2), EXOSD.dots(1, 15, 23)))

    def test_only_the_font_has_a_border_and_only_in_its_20_rows(self):
        self.set({BC: EXOSD_MODE | BORDER, **cell(0, LEFT_BAR, 1), **cell(2, SPACE, 0, bits=STRIPE << 5)})
        self.assert_raster((BLACK, EXOSD.dots(0, -1, 0, 3, 20)), (RED, EXOSD.dots(0, 0, 0, 1, 20)),
                           (BLUE, EXOSD.dots(2, 0, 5, 16)))


class Findings(M37271Test):
    def test_prohibitions(self):
        pair, layers = ("layer-pair", BC + 1), {BC: CC_MODE, BC + 1: LAYER2, VP1 + 1: 50}
        self.assert_prohibitions(
            (cell(2, 0x140, 0), ("reserved-code", 0x802)),
            ({BC: EXOSD_MODE, **cell(2, 0x140, 0)},),
            ({BC: EXOSD_MODE, **cell(2, 0x141, 0)}, ("reserved-code", 0x802)),
            ({VP1: 1}, ("position", VP1)),
            ({VP1: 2},),
            ({BC: 0x42}, ("size", BC)),
            ({BC: 0x2A}, ("size", BC)),
            ({BC: 0x33}, ("size", BC)),
            ({BC: 0x4B},),
            ({**SLICER, BC: 0x02, **cell(0, DOT, 7, bits=ITALIC)}, ("italic-clock", BC)),
            ({BC + 1: 0x31, VP1 + 1: 59}, ("overlap", VP1 + 1)),
            ({BC + 1: 0x31, VP1 + 1: 60},),
            ({BC + 1: 0x62}, pair),
            ({**layers, BC + 1: 0x79},),
            ({**layers, BC: OSD_MODE}, pair),
            ({**layers, BC: OSD_MODE, VP1 + 1: 60},),
            ({**layers, CS: 0x69}, pair),
            ({**layers, CS: 0x2B}, pair),
            ({**layers, CS: 0x2B, VP1 + 1: 100}, pair),
            ({OC: 0xC1}, ("mixing", OC)),
            ({OC: 0x41, BC: EXOSD_MODE}, ("mixing", OC)),
            ({OC: 0x11, BC: CC_MODE, 0x827: DOT}, ("solid-space", 0x827)),
            ({OC: 0x21, WH1: 1, WL1: 9}, ("window-position", WH1)),
            ({OC: 0x21, WH1: 9, WL1: 9}, ("window-order", WH1)),
            ({PF: 0xC3}, ("fixed-bit", PF)),
            ({CS: 0x04}, ("fixed-bit", CS)),
            ({CS: 0x80}, ("fixed-bit", CS)),
            ({CS: 0x12}, ("clock", CS)),
            ({PF: 0x63}, ("pin-is-port", PF)),
            ({PF: 0x42, **cell(0, DOT, 7, bits=I1)}, ("pin-is-port", PF)),
            ({PF: 0x41, RC: 0x10}, ("pin-is-port", PF)),
            ({PF: 0x03, RC: 0x40}, ("pin-is-port", PF)),
            ({PF: 0, BC: OSD_MODE | BORDER, FC: 0x10, **cell(0, SPACE, 7, bits=I1)},))

    def test_assumptions(self):
        text = cell(0, DOT, 7)
        layers = {**text, BC: CC_MODE, BC + 1: LAYER2, **cell(0, DOT, 7, block=2), OC: 0x41}
        self.assert_assumptions(
            "tv-picture",
            ({}, ""),
            (text, "tdef out-table"),
            ({**text, BC: CC_MODE}, "tdef"),
            ({**text, BC: EXOSD_MODE | BORDER}, "tdef out-table border"),
            ({BC: EXOSD_MODE | BORDER, **cell(0, DOT, 7, bits=STRIPE << 5)},
             "tdef out-table border extra-font"),
            ({BC: CC_MODE, **cell(0, DOT, 7, bits=ITALIC)}, "tdef italic"),
            ({BC: CC_MODE, **cell(0, DOT, 7, bits=FLASH | OUT)}, "tdef"),
            ({BC: CC_MODE, OC: 0x09, **cell(0, DOT, 7, bits=FLASH | OUT)}, "tdef flash"),
            ({**text, BC: CC_MODE, OC: 0x21, WH1: 52, WL1: 60}, "tdef window"),
            ({**text, OC: 0x03}, "tdef out-table bi-scan"),
            ({**text, RC: 0x01}, "tdef out-table raster"),
            (layers, "tdef out-table"),
            ({**layers, VP1 + 1: 50}, "tdef out-table mixing"),
            ({**layers, VP1 + 1: 50, OC: 0x01}, "tdef out-table"),
            (cell(0, SPACE, 7, bits=I1), ""),
            (cell(0, DOT, 7, bits=I1), "tdef out-table intensity"),
            if_seen="vsync-edge")
