"""The M37272's display against section 8.11 of its datasheet."""
from display import (BLACK, BLUE, COLORS, CORNERS, DOT, GREEN, LEFT_BAR, RED, RIGHT_BAR, SPACE, WHITE, WIDE_GLYPHS,
                     Block, Box, DisplayTest, corners, dot)

PF, OC, HP, BC1, BC2, VP1, VP2, WN1, WN2, PC, RC = 0xCB, *range(0xD0, 0xDA)
CC_MODE, OSD_MODE, BORDERED = 1, 2, 3
OUT, FLASH, UNDERLINE, ITALIC = 0x08, 0x10, 0x20, 0x40

# Fig. 8.11.9: Tdef, 4 Tosc for each step of HP, then a gap of 1 Tc.
START = 62 + 4 * 0x40
OSD = Block(START + 2, 100, 2, 1)
CC = OSD._replace(rows=26, font_top=2)


def cell(column, code, color, block=1):
    """Table 8.11.3"""
    address = (0x800, 0x840)[block - 1] + column
    return {address: code, address + 0x20: color}


class M37272Test(DisplayTest):
    chip, image_size, glyphs = "M37272M8", 0x10000, {"char": WIDE_GLYPHS}

    def setUp(self):
        super().setUp()
        self.memory[0x800:0x820] = self.memory[0x840:0x860] = [SPACE] * 32
        self.set({PF: 0x80, OC: 0x01, HP: 0x40, BC1: OSD_MODE, VP1: 50, VP2: 100})


class Blocks(M37272Test):
    def test_first_and_last_column_of_each_block(self):
        self.set({BC2: OSD_MODE, **cell(0, DOT, 1), **cell(31, DOT, 2), **cell(0, DOT, 4, 2), **cell(31, DOT, 7, 2)})
        second = OSD._replace(y=200)
        self.assert_raster((RED, dot(OSD)), (GREEN, dot(OSD, 31)), (BLUE, dot(second)), (WHITE, dot(second, 31)))

    def test_hp_has_seven_bits_and_vp_nine(self):
        self.set({HP: 0xFF, BC1: 0x40 | OSD_MODE, VP1: 4, **cell(0, DOT, 7)})
        self.assert_raster((WHITE, dot(Block(62 + 4 * 127 + 2, 2 * 260, 2, 1))), flags=["--standard", "pal"])

    def test_eight_sizes(self):
        self.set({**cell(0, CORNERS, 1), **cell(1, CORNERS, 2)})
        for tc, ratio_bit in (2, 0), (3, 0x10):
            for bits, (across, half_lines) in enumerate([(1, 1), (1, 2), (2, 4), (3, 6)]):
                with self.subTest(tc=tc, bits=bits):
                    block = Block(START + tc, 100, across * tc, half_lines)
                    self.assert_raster((RED, *corners(block)), (GREEN, *corners(block, 1)),
                                       poke={BC1: ratio_bit | bits << 2 | OSD_MODE})

    def test_each_mode_has_its_clock(self):
        self.set({BC2: CC_MODE, **cell(0, DOT, 7)})
        for control, clocks in (0x49, ["slicer", "osc1"]), (0x51, ["osc1", "slicer"]):
            self.assertEqual([block["clock"] for block in self.explain({OC: control})["blocks"]], clocks)
        self.osc1 = 18  # An NTSC line of 286 / 4.5 us is 1144 periods.
        for control, width in (0x49, 1664), (0x51, 1144):
            self.assertEqual(self.render("--view", "raster", poke={OC: control, BC2: 0}).width, width)

    def test_display_off_and_block_off(self):
        self.set(cell(0, DOT, 7))
        self.assert_raster(poke={OC: 0})
        self.assert_raster(poke={BC1: 0})

    def test_on_one_line_block_1_wins(self):
        self.set({BC2: 0x04 | OSD_MODE, VP2: 50, **cell(0, SPACE, 0x10), **cell(1, SPACE, 0x20, 2)})
        self.assert_raster((RED, OSD.cells(0)))

    def test_the_later_block_cuts_the_earlier_off(self):
        self.set({BC2: OSD_MODE, **cell(0, SPACE, 0x10), **cell(1, SPACE, 0x20, 2)})
        self.assert_raster((RED, OSD.cells(0).cut(bottom=106)), (GREEN, OSD.cells(1).moved(0, 6)), poke={VP2: 53})
        self.assert_raster((RED, OSD.cells(0)), (GREEN, OSD.cells(1).moved(0, -6).cut(bottom=100)), poke={VP2: 47})

    def test_polarity_does_not_change_the_picture(self):
        self.assert_raster((RED, dot(OSD)), poke={PC: 0x1F, **cell(0, DOT, 1)})


class OsdMode(M37272Test):
    def test_colours_and_backgrounds_do_not_mix(self):
        for bits in range(8):
            self.set(cell(bits, DOT, (7 - bits) << 4 | bits))
        self.assert_raster(*[(COLORS[7 - bits], OSD.cells(bits)) for bits in range(7)],
                           *[(COLORS[bits], dot(OSD, bits)) for bits in range(8)])
        self.assert_pin("OUT1", *[dot(OSD, bits) for bits in range(8)])

    def test_a_border_is_1_tc_wide_at_any_size(self):
        self.set(cell(0, DOT, 7))
        for bits, block, tc, down in [(0x00, OSD, 2, 1), (0x04, Block(START + 2, 100, 2, 2), 2, 2),
                                      (0x1C, Block(START + 3, 100, 9, 6), 3, 2)]:
            with self.subTest(bits=bits):
                self.assert_raster((BLACK, dot(block).grown(tc, down)), (WHITE, dot(block)),
                                   poke={BC1: bits | BORDERED})

    def test_a_border_stays_in_the_rows_and_wins_over_background_but_not_font(self):
        self.set({BC1: BORDERED, **cell(0, CORNERS, 7), **cell(1, SPACE, 0x40),
                  **cell(3, RIGHT_BAR, 1), **cell(4, LEFT_BAR, 2)})
        self.assert_raster((BLUE, OSD.cells(1)),
                           (BLACK, OSD.dots(0, -1, 0, 3, 2), OSD.dots(0, 14, 18, 3, 2), OSD.dots(3, 14, 0, 4, 20)),
                           (WHITE, *corners(OSD)), (RED, OSD.dots(3, 15, 0, 1, 20)), (GREEN, OSD.dots(4, 0, 0, 1, 20)))

    def test_bit_3_gives_the_cell_to_out1_or_out2(self):
        self.set({**cell(0, DOT, 7), **cell(1, DOT, OUT | 7)})
        self.assert_pin("OUT1", dot(OSD), OSD.cells(1))
        self.assert_pin("OUT2")
        self.set({BC1: 0x20 | OSD_MODE})
        self.assert_pin("OUT1", dot(OSD), dot(OSD, 1))
        self.assert_pin("OUT2", OSD.cells(1))

    def test_the_raster_gives_way_to_font_and_background(self):
        self.set({RC: 0x08 | 4, **cell(0, DOT, 1), **cell(1, SPACE, 0x20), **cell(2, SPACE, OUT)})
        self.assert_raster((BLUE, Box()), (RED, dot(OSD)), (GREEN, OSD.cells(1)), (BLACK, OSD.cells(2)))
        self.assert_pin("OUT1", Box(), holes=[OSD.cells(1)])
        self.assert_pin("OUT2", Box(), holes=[dot(OSD), OSD.cells(1, 2)], poke={RC: 0x10})
        self.assert_raster((BLUE, Box()), poke={OC: 0})


class CcMode(M37272Test):
    def setUp(self):
        super().setUp()
        self.set({BC1: CC_MODE})

    def test_a_cell_has_26_rows_and_the_underline_on_the_23rd_and_24th(self):
        self.set(cell(0, CORNERS, UNDERLINE | OUT | 2))
        self.assert_raster((BLACK, CC.cells(0)), (GREEN, *corners(CC), Box(CC.x, 122, CC.x + 32, 124)))

    def test_italic_slants_the_neighbours_but_not_the_cell(self):
        for column in range(5):
            self.set(cell(column, LEFT_BAR, 1))
        self.set(cell(2, LEFT_BAR, ITALIC | OUT | 2))
        self.assert_raster((BLACK, CC.cells(2)), (GREEN, *CC.leaning(2, 0, 10, 1)),
                           (RED, CC.dots(0, 0, 0, 1, 20), *CC.leaning(1, 0, 10, 1), *CC.leaning(3, 0, 10, 1),
                            CC.dots(4, 0, 0, 1, 20)))

    def test_italic_carries_its_colour_into_the_next_cell(self):
        self.set({**cell(0, RIGHT_BAR, ITALIC | 1), **cell(1, SPACE, OUT | 2)})
        self.assert_raster((BLACK, CC.cells(1)), (RED, *CC.leaning(0, 15, 10, 1)))

    def test_flash_is_48_fields_on_and_16_off(self):
        self.set({**cell(0, DOT, FLASH | UNDERLINE | OUT | 1), **cell(1, DOT, 2)})
        steady = (BLACK, CC.cells(0)), (GREEN, dot(CC, 1))
        for frame in 47, 64:
            self.assert_raster(*steady, (RED, dot(CC), CC.dots(0, 0, 20, 16, 2)), frame=frame)
        for frame in 48, 63:
            self.assert_raster(*steady, frame=frame)

    def test_solid_space_follows_the_codes_and_not_bit_3(self):
        self.set({OC: 0x03, **cell(0, DOT, 7), **cell(5, 0x20, 0), **cell(10, SPACE, OUT), **cell(31, DOT, 7)})
        solid = CC.cells(-1, 3), CC.cells(4, 3), CC.cells(30, 3)
        self.assert_raster((BLACK, *solid), (WHITE, dot(CC), dot(CC, 31)))
        self.assert_pin("OUT2", *solid, poke={BC1: 0x20 | CC_MODE})
        self.assert_pin("OUT1", dot(CC), dot(CC, 31), poke={BC1: 0x20 | CC_MODE})
        self.assert_pin("OUT1", dot(OSD), OSD.cells(10), dot(OSD, 31), poke={BC1: OSD_MODE})

    def test_the_window_cuts_cc_blocks_only(self):
        self.set({OC: 0x05, WN1: 52, WN2: 60, BC2: OSD_MODE, **cell(0, SPACE, OUT), **cell(0, SPACE, 0x10, 2)})
        outside = RED, OSD.cells(0).moved(0, 100)
        self.assert_raster((BLACK, CC.cells(0).cut(top=104, bottom=120)), outside)
        self.assert_raster((BLACK, CC.cells(0)), outside, poke={OC: 0x01})

    def test_the_windows_ninth_bits_are_in_the_block_controls(self):
        self.set({OC: 0x05, BC1: 0xC0 | CC_MODE, BC2: 0x80, VP1: 0, WN1: 1, WN2: 3, **cell(0, SPACE, OUT)})
        self.assert_raster((BLACK, Box(CC.x, 2 * 257, CC.x + 32, 2 * 259)))


class Findings(M37272Test):
    def test_prohibitions(self):
        self.set(cell(0, DOT, 7))
        self.assert_prohibitions(
            ({0x803: 0x7F}, ("reserved-code", 0x803)),
            ({0x81F: 0x80}, ("reserved-code", 0x81F)),
            ({0x840: 0x80},),
            ({VP1: 0}, ("position", VP1)),
            ({VP1: 1},),
            ({VP1: 0, BC1: 0x40 | OSD_MODE},),
            ({BC1: 0x04 | CC_MODE}, ("size", BC1)),
            ({BC2: 0x10 | CC_MODE}, ("size", BC2)),
            ({OC: 0x05, WN1: 0, WN2: 9}, ("window-position", WN1)),
            ({OC: 0x05, WN1: 9, WN2: 9}, ("window-order", WN1)),
            ({OC: 0x05, WN1: 9, WN2: 1, BC2: 0x80},),
            ({OC: 0x81}, ("fixed-bit", OC)),
            ({OC: 0x21}, ("fixed-bit", OC)),
            ({PF: 0x81}, ("fixed-bit", PF)),
            ({PC: 0x80}, ("fixed-bit", PC)),
            ({RC: 0x40}, ("fixed-bit", RC)),
            ({OC: 0x11}, ("clock", OC)),
            ({OC: 0x51, RC: 0x80}, ("clock", RC)),
            ({OC: 0x09, RC: 0x80},),
            *[({PF: 0x80 | 1 << bit}, ("pin-is-port", PF)) for bit in (2, 3, 4, 5)],
            ({PF: 0, RC: 0x10}, ("pin-is-port", PF)),
            ({PF: 0},))

    def test_a_forbidden_size_is_a_warning_and_a_best_effort(self):
        self.assert_raster((WHITE, dot(CC)), poke={BC1: 0x0C | CC_MODE, **cell(0, DOT, 7)}, breaks=[("size", BC1)])
        self.assertRegex(self.messages, "warning: .*block 1 is in CC mode")

    def test_assumptions(self):
        text, window = cell(0, DOT, 7), {OC: 0x05, WN1: 52, WN2: 60}
        self.assert_assumptions(
            "tv-picture",
            ({}, ""),
            ({BC1: BORDERED}, ""),
            ({BC1: CC_MODE, **cell(0, SPACE, ITALIC)}, ""),
            (text, "out-table"),
            ({**text, BC1: BORDERED}, "out-table border"),
            ({**text, BC1: CC_MODE}, "out-table cc-rows"),
            ({BC1: CC_MODE, **cell(0, DOT, ITALIC)}, "out-table cc-rows italic"),
            ({BC2: CC_MODE, VP2: 50, **cell(0, DOT, ITALIC, 2)}, ""),
            ({**text, **window}, "out-table"),
            ({**text, **window, BC1: CC_MODE}, "out-table cc-rows window"),
            ({RC: 1}, ""),
            ({**text, RC: 1}, "out-table raster"),
            ({**cell(0, DOT, 0x0F), BC1: 0x22, RC: 1}, "out-table raster raster-out2"),
            ({OC: 0, RC: 1}, "raster."),
            if_seen="vsync-edge slicer-clock")
