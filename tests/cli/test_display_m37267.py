"""The M37267's display against "CRT display functions" (1) to (15) of its datasheet, and [A:registers]."""
from display import BLACK, BLUE, COLORS, GREEN, RED, SPACE, WHITE, Block, Box, DisplayTest, filled

D5, CC, DM, PD, HP, VP, VP5, CS = 0xCB, 0xCE, 0xCF, 0xD0, 0xD1, 0xD2, 0xD6, 0xD7
BG, MM1, MM2, OUTC, OP = 0xDB, 0xDC, 0xDD, 0x210, 0x212
OUT1, FLASH, UNDERLINE, ITALIC, OUT2 = 0x08, 0x10, 0x20, 0x40, 0x80
ALL_ON = 0x9F

OSD = Block(51 + 4 * 0x10, 100, 2, 2, 10, 0, 8)  # [A:tdef]
CCD = OSD._replace(rows=13, font_top=1)
DOT, CORNERS, LEFT_BAR, RIGHT_BAR, ROUNDED = range(1, 6)


def cell(column, code, attribute, block=1):
    """Table 10"""
    address = 0xE00 + 0x40 * (block - 1) + column
    return {address: code, address + 0x100: attribute}


def dot(block, column=0):
    return block.dots(column, 3, 5)


class M37267Test(DisplayTest):
    chip = "M37267M8"
    glyphs = {"char": {DOT: {(3, 5): 1}, CORNERS: {(0, 0): 1, (7, 9): 1}, LEFT_BAR: filled(0, 0, 1, 10),
                       RIGHT_BAR: filled(7, 0, 1, 10), ROUNDED: {(1, 1): 3, (2, 2): 1, (5, 8): 2}}}
    osc1 = 11

    def setUp(self):
        super().setUp()
        self.memory[0xE00:0xF00] = [SPACE] * 0x100
        self.set({CC: 0x83, HP: 0x10, VP: 50, VP + 1: 100, VP + 2: 150, VP + 3: 200, VP5: 0x10, MM1: 0xFF})


class Blocks(M37267Test):
    def test_four_blocks_of_34_each_with_its_switch_mode_and_size(self):
        self.set({CC: ALL_ON, DM: 0x04, CS: 0x50, CS + 1: 0x50})
        blocks = [OSD, OSD._replace(y=200, dot_height=4), CCD._replace(y=300), OSD._replace(y=400, dot_height=4)]
        for i in range(4):
            self.set({**cell(0, DOT, 1 + i, i + 1), **cell(33, DOT, 1 + i, i + 1)})
        layers = [(COLORS[1 + i], dot(block), dot(block, 33)) for i, block in enumerate(blocks)]
        self.assert_raster(*layers)
        self.assert_raster(layers[1], layers[3], poke={CC: 0x95})
        self.assert_raster(poke={CC: 0x9E})

    def test_hp_has_seven_bits_and_vp_nine(self):
        self.set({CC: 0x85, HP: 0xFF, VP + 1: 1, VP5: 0x12, **cell(0, CORNERS, 7, 2)})
        self.assert_raster((WHITE, OSD._replace(x=51 + 4 * 127, y=2 * 257).dots(0, 0, 0)))

    def test_the_five_sizes_of_table_8_start_at_one_place(self):
        self.set(cell(1, CORNERS, 7))
        for bits, tc, lines in (0, 2, 1), (1, 4, 2), (2, 8, 4), (5, 2, 2), (6, 4, 4):
            block = OSD._replace(dot_width=tc, dot_height=2 * lines)
            self.assert_raster((WHITE, block.dots(1, 0, 0), block.dots(1, 7, 9)), poke={CS: bits})

    def test_a_rounding_dot_is_half_a_dot_right_and_down(self):
        self.set(cell(0, ROUNDED, 2))
        for bits, size in (0, 2), (2, 8):
            block = OSD._replace(dot_width=size, dot_height=size)
            rounding = [block.dots(0, x, y).moved(size // 2, size // 2) for x, y in [(1, 1), (5, 8)]]
            self.assert_raster((GREEN, block.dots(0, 1, 1), block.dots(0, 2, 2), *rounding), poke={CS: bits})

    def test_ccd_mode_has_13_rows_and_the_underline_on_the_12th(self):
        self.set({OUTC: 0x01, **cell(0, CORNERS, UNDERLINE | OUT1 | 2)})
        self.assert_raster((BLACK, CCD.cells(0)),
                           (GREEN, CCD.dots(0, 0, 0), CCD.dots(0, 7, 9), Box(CCD.x, 122, CCD.x + 16, 124)),
                           poke={DM: 0x01})
        self.assert_raster((BLACK, OSD.cells(0)), (GREEN, OSD.dots(0, 0, 0), OSD.dots(0, 7, 9)))


class Colors(M37267Test):
    def test_out1_as_in_fig_59_and_out2(self):
        self.set({**cell(0, DOT, 7), **cell(1, DOT, OUT1 | 7), **cell(2, DOT, OUT2 | 7)})
        self.assert_pin("OUT1", dot(OSD, 1), poke={OUTC: 0x0E})
        self.assert_pin("OUT1", OSD.cells(1), poke={OUTC: 0x01})
        self.assert_pin("OUT2", OSD.cells(2))

    def test_the_background_is_the_screens_and_switching_swaps_it_with_the_font(self):
        self.set({OUTC: 0x01, **cell(0, DOT, OUT1 | 1), **cell(1, DOT, OUT1 | 2)})
        self.assert_raster((BLUE, OSD.cells(0, 34)), (RED, dot(OSD)), (GREEN, dot(OSD, 1)), poke={BG: 0xE4})
        self.assert_raster((RED, OSD.cells(0)), (GREEN, OSD.cells(1)), (BLUE, dot(OSD), dot(OSD, 1)), poke={BG: 0x14})

    def test_the_raster_mixes_with_out2_but_not_with_font_or_out1(self):
        self.set({OP: 0x20, OUTC: 0x01, **cell(0, DOT, 1), **cell(1, SPACE, OUT1), **cell(2, SPACE, OUT2)})
        self.assert_raster((BLUE, Box()), (RED, dot(OSD)), (BLACK, OSD.cells(1)))
        self.assert_pin("OUT1", Box(), poke={OP: 0x60})
        self.assert_pin("OUT2", Box(), poke={OP: 0x80})

    def test_solid_space_with_either_code_stays_inside_the_block(self):
        for space, mode in (0x09, 0x41), (0x39, 0xC1):
            self.memory[0xE00:0xE22] = [space] * 34
            self.set({DM: mode, OUTC: 0x01, **cell(0, DOT, 7), **cell(5, 0x30 ^ space, 0), **cell(10, space, OUT1),
                      **cell(33, DOT, 7)})
            self.assert_pin("OUT1", CCD.cells(0, 2), CCD.cells(4, 3), CCD.cells(10), CCD.cells(32, 2))
        self.assert_pin("B", CCD.cells(0, 2), CCD.cells(4, 3), CCD.cells(10), CCD.cells(32, 2), poke={BG: 4})
        self.assert_pin("OUT1", OSD.cells(10), poke={DM: 0xC0})


class Attributes(M37267Test):
    def test_italic_wins_over_its_right_neighbour_which_stays_upright(self):
        self.set({**cell(1, RIGHT_BAR, ITALIC | 1), **cell(2, LEFT_BAR, 2)})
        self.assert_raster((GREEN, OSD.dots(2, 0, 0, 1, 10)), (RED, *OSD.leaning(1, 7, 5, 2, height=10)))

    def test_italic_slants_the_next_edge_of_the_blank_in_osd_mode_only(self):
        self.set({OUTC: 0x01, **cell(1, SPACE, ITALIC | OUT1)})
        self.assert_pin("OUT1", *[OSD.dots(1, 0, 8 - 2 * step, 8 + step, 2) for step in range(5)])
        self.assert_pin("OUT1", CCD.cells(1), poke={DM: 0x01})

    def test_the_first_and_34th_character_stay_upright(self):
        self.set({**cell(0, LEFT_BAR, ITALIC | 7), **cell(33, LEFT_BAR, ITALIC | 7)})
        self.assert_raster((WHITE, OSD.dots(0, 0, 0, 1, 10), OSD.dots(33, 0, 0, 1, 10)),
                           breaks=[("italic-column", 0xF00), ("italic-column", 0xF21)])

    def test_flash_has_two_periods_at_75_percent(self):
        self.set(cell(0, DOT, FLASH | 7))
        for control, lit, dark in (0x00, [47, 64], [48, 63]), (0x40, [23, 32], [24, 31]):
            for frame in lit + dark:
                self.assert_pin("R", *[dot(OSD)] * (frame in lit), poke={OUTC: control}, frame=frame)

    def test_out1_and_out2_flash_by_choice(self):
        self.set(cell(0, DOT, FLASH | OUT1 | OUT2 | 7))
        for control, out1, out2 in [(0x00, [dot(OSD)], [OSD.cells(0)]), (0x10, [], [OSD.cells(0)]),
                                    (0x21, [OSD.cells(0)], []), (0x31, [], [])]:
            self.assert_pin("OUT1", *out1, poke={OUTC: control}, frame=48)
            self.assert_pin("OUT2", *out2, poke={OUTC: control}, frame=48)
        self.assert_pin("R", frame=48)

    def test_in_ccd_mode_flash_is_switched_at_the_upright_edge(self):
        self.set({DM: 0x01, **cell(1, RIGHT_BAR, ITALIC | FLASH | 7)})
        steps = CCD.leaning(1, 7, 5, 2, height=10)
        self.assert_raster((WHITE, *steps[1:]), frame=48)
        self.assert_raster((WHITE, steps[0]), poke={**cell(1, RIGHT_BAR, ITALIC | 7), **cell(2, SPACE, FLASH)},
                           frame=48)

    def test_what_leans_out_of_a_flashed_cell_keeps_its_colour_over_steady_out1(self):
        self.set({DM: 0x01, **cell(1, RIGHT_BAR, ITALIC | FLASH | OUT1 | 7)})
        steps = CCD.leaning(1, 7, 5, 2, height=10)
        self.assert_raster((BLACK, steps[0]), (WHITE, *steps[1:]), frame=48)


class Overlaps(M37267Test):
    """Block n has a black box in column n, and is 10 lines high."""

    def setUp(self):
        super().setUp()
        self.set({CC: ALL_ON, OUTC: 0x0F})
        for block in 1, 2, 3, 4:
            self.set(cell(block, SPACE, OUT1, block))

    def assert_lines(self, starts, shown, poke=None):
        """`shown` has each block's first line and the one past its last, or None."""
        boxes = [OSD.cells(block)._replace(top=2 * lines[0], bottom=2 * lines[1])
                 for block, lines in enumerate(shown, 1) if lines]
        self.assert_raster((BLACK, *boxes), poke={**dict(enumerate(starts, VP)), **(poke or {})})

    def test_with_no_priority(self):
        self.assert_lines([50, 50, 80, 75], [(50, 60), None, (80, 90), (75, 80)])

    def test_a_priority_block_is_not_cut_off(self):
        self.assert_lines([50, 80, 55, 85], [(50, 60), (80, 85), None, (85, 95)], {PD: 0x05})
        self.assert_lines([50, 50, 45, 85], [None, (50, 60), (45, 50), (85, 95)], {PD: 0x0A})

    def test_of_two_priority_blocks_the_later_shows(self):
        self.assert_lines([50, 55, 80, 100], [(50, 55), (55, 65), (80, 90), (100, 110)], {PD: 0x0F})

    def test_mask_mode_1_lasts_until_a_block_ends_with_no_other_on_the_next_line(self):
        mask = {VP5: 0, MM1: 64}
        self.assert_lines([40, 60, 70, 81], [(40, 50), (60, 64), None, (81, 91)], mask)
        self.assert_lines([40, 60, 71, 81], [(40, 50), (60, 70), (71, 81), (81, 91)], {**mask, PD: 0x0A})
        self.assert_lines([40, 60, 70, 81], [(40, 50), (60, 70), (70, 80), (81, 91)], {MM1: 64})

    def test_mask_mode_2_hides_all_above_its_line_but_priority_blocks(self):
        self.assert_lines([20, 40, 60, 80], [(20, 30), None, (64, 70), (80, 90)], {CC: 0xDF, MM2: 64, PD: 0x05})
        self.assert_lines([20, 40, 60, 80], [(20, 30), (40, 50), (60, 70), (80, 90)], {MM2: 64})


class Findings(M37267Test):
    def test_prohibitions(self):
        self.assert_prohibitions(
            ({0xE02: 0xC0}, ("reserved-code", 0xE02)),
            ({0xE02: 0xBF},),
            ({VP: 0}, ("position", VP)),
            ({VP: 0, VP5: 0x11},),
            *[({CS: bits}, ("size", CS)) for bits in (3, 4, 7)],
            ({CC: ALL_ON, CS + 1: 0x30}, ("size", CS + 1)),
            ({0xF01: ITALIC, 0xF20: ITALIC},),
            ({DM: 0x41}, ("out-control", OUTC)),
            ({BG: 0x10}, ("out-control", OUTC)),
            ({PD: 0x01}, ("priority-interrupt", PD)),
            ({CC: ALL_ON, PD: 0x07}, ("priority-interrupt", PD)),
            ({D5: 0x04}, ("pin-is-port", D5)),
            ({CC: 0x03, 0xF00: OUT2}, ("pin-is-port", CC)),
            ({CC: 0x03},))

    def test_assumptions(self):
        text = cell(1, DOT, 7)
        self.assert_assumptions(
            "tv-picture registers",
            ({}, ""),
            (cell(1, SPACE, ITALIC | FLASH), ""),
            (text, "tdef rounding"),
            ({**text, DM: 0x01}, "tdef rounding cc-rows"),
            ({**text, DM: 0x41, OUTC: 0x01}, "tdef rounding cc-rows solid-space"),
            (cell(1, DOT, ITALIC | 7), "tdef rounding italic"),
            (cell(1, DOT, FLASH | 7), "tdef rounding flash"),
            ({BG: 0x01}, "tdef background"),
            ({**text, OP: 0x08}, "tdef rounding raster"),
            ({**text, VP5: 0, MM1: 55}, "tdef rounding mask"),
            ({**text, VP5: 0, MM1: 60}, "tdef rounding"),
            ({**text, CC: 0xC3, MM2: 55}, "tdef rounding mask"),
            ({**text, VP: 0x80}, "tdef rounding vp-range"),
            if_seen="vsync-edge")
