"""The M37280's three block modes against section 12.11 of its datasheet."""
from display import (BLACK, BLUE, CLEAR, COLORS, CORNERS, CYAN, DOT, GREEN, LEFT_BAR, RED, RIGHT_BAR, SPACE, WHITE,
                     YELLOW, Block, Box, corners, dot, levels)
from display_m37280 import (BC, BORDER, CC, CC_MODE, CDOSD, CDOSD_MODE, CR, CS, FLASH, HIGH_DOT, HP, ITALIC, OC1, OC2,
                            OC3, OSD, OSD_MODE, OUT2, PF, RAINBOW, RC, SLICER, START, UNDERLINE, VP1, VP2, M37280Test,
                            caption, cell, osd)


class Blocks(M37280Test):
    def test_sixteen_blocks_of_32(self):
        self.set(SLICER)
        boxes = []
        for i in range(16):
            self.set({BC + i: OSD_MODE, VP1 + i: 30 + 12 * i, **osd(i, DOT, 7, block=i + 1),
                      **osd(31, HIGH_DOT, 7, block=i + 1)})
            block = OSD._replace(y=60 + 24 * i)
            boxes += dot(block, i), block.dots(31, 7, 7)
        self.assert_raster((WHITE, *boxes))

    def test_hp_has_eight_bits_and_vp_ten(self):
        self.set({**SLICER, HP: 0xFF, VP1: 4, VP2: 0xFD, **osd(0, DOT, 7)})
        self.assert_raster((WHITE, dot(Block(50 + 4 * 255 + 2, 2 * 260, 2, 1))), flags=["--standard", "pal"])
        self.assertEqual(self.explain({VP2: 0x03})["blocks"][0]["y"], 0x304)

    def test_twelve_sizes_of_layer_1(self):
        self.set(osd(1, CORNERS, 7))
        for tc in 1, 2, 3:
            for bits, (across, half_lines) in enumerate([(1, 1), (1, 2), (2, 4), (3, 6)]):
                with self.subTest(tc=tc, bits=bits):
                    self.assert_raster((WHITE, *corners(Block(START + tc, 100, across * tc, half_lines), 1)),
                                       poke={BC: (tc - 1) << 5 | bits << 3 | 1})

    def test_1_5_tc_skips_every_third_column_and_ends_in_a_third_of_a_background(self):
        self.set({**SLICER, OC2: 0x02, **osd(0, DOT, 1), **osd(1, DOT, 2), **osd(2, DOT, 7, 7), **osd(3, DOT, 3),
                  **osd(29, DOT, 7, 7), **osd(30, DOT, 6), **osd(31, DOT, 7, 4)})
        for control, half_lines in (0x61, 1), (0x69, 2):
            block = Block(START + 3, 100, 3, half_lines)
            self.assert_raster((RED, dot(block)), (GREEN, dot(block, 1)), (YELLOW, dot(block, 2)),
                               (CYAN, dot(block, 20)), (BLUE, block.cells(21).cut(right=block.x + 21 * 48 + 16)),
                               poke={BC: control})

    def test_bi_scan_doubles_position_and_height_but_not_the_border(self):
        self.set({**SLICER, OC1: 0x03, **osd(0, DOT, 7)})
        for bits, half_lines in (0x00, 2), (0x08, 4):
            block = Block(START + 2, 200, 2, half_lines)
            self.assert_raster((BLACK, dot(block).grown(2, 2)), (WHITE, dot(block)),
                               poke={BC: bits | BORDER | OSD_MODE})

    def test_overlap_in_one_layer(self):
        self.set({BC + 1: OSD_MODE, **osd(0, SPACE, 0, 1), **osd(1, SPACE, 0, 2, block=2)})
        self.assert_raster((RED, OSD.cells(0)), poke={VP1 + 1: 50})
        self.assert_raster((RED, OSD.cells(0).cut(bottom=106)), (GREEN, OSD.cells(1).moved(0, 6)), poke={VP1 + 1: 53})

    def test_the_clock(self):
        self.osc1 = 18  # An NTSC line of 286 / 4.5 us is 1144 periods.
        for control, width in (0x04, 1664), (0x05, 1144):
            self.assertEqual(self.render("--view", "raster", poke={CS: control}).width, width)


class Palettes(M37280Test):
    def test_sixteen_palettes_for_font_and_for_background(self):
        self.set({**SLICER, OC2: 0x04})
        colors = {8: BLACK}
        for number in *range(1, 8), *range(9, 16):
            self.set({CR + number: 0x10 | number})
            colors[number] = levels(number & 3, number >> 2, 1)
        self.set({CR: 0x7F, CR + 8: 0x7F})
        for number in range(16):
            self.set({**osd(number, DOT, number), **osd(16 + number, SPACE, 0, number)})
        self.assert_raster(*[(color, dot(OSD, number), OSD.cells(16 + number)) for number, color in colors.items()])

    def test_digital_output_makes_any_level_full(self):
        self.set({CR + 1: 0b100001, CR + 2: 0b011000, **osd(0, DOT, 1), **osd(1, DOT, 2)})
        self.assert_raster((levels(3, 0, 3), dot(OSD)), (levels(0, 3, 3), dot(OSD, 1)))
        self.assert_raster((levels(1, 0, 2), dot(OSD)), (levels(0, 2, 1), dot(OSD, 1)), poke={OC2: 0x04})

    def test_two_bit_digital_output_has_the_levels_whatever_oc2_says(self):
        self.set({PF: 0x42, CR + 1: 0b011001, CR + 2: 0b100110, **osd(0, DOT, 1), **osd(1, DOT, 2)})
        for pin, column in {"R0": 0, "R1": 1, "G0": 1, "G1": 0, "B0": 0, "B1": 1}.items():
            self.assert_pin(pin, dot(OSD, column))

    def test_out1_comes_from_the_palette_and_out2_from_rc17(self):
        self.set({CR + 2: 0x0C, **osd(0, DOT, 1, 2), **osd(1, DOT, 2, 1, bits=OUT2)})
        self.assert_pin("OUT1", dot(OSD), OSD.cells(1), holes=[dot(OSD, 1)])
        self.assert_pin("OUT2", OSD.cells(1))

    def test_a_transparent_font_is_a_hole_in_its_background(self):
        self.assert_pin("B", OSD.cells(0), holes=[dot(OSD)], poke=osd(0, DOT, 0, 4))

    def test_the_raster_gives_way_to_font_and_background(self):
        self.set({OC2: 0x04, RC: 0b01_100100, CR + 2: 0x0C, **osd(0, DOT, 1), **osd(1, SPACE, 0, 2)})
        cells = (RED, dot(OSD)), (GREEN, OSD.cells(1))
        self.assert_raster((levels(0, 1, 2), Box()), *cells)
        self.assert_raster((CYAN, Box()), *cells, poke={OC2: 0})
        self.assert_pin("OUT1", Box(), holes=[OSD.cells(1)])
        self.assert_pin("OUT2", Box(), holes=[dot(OSD), OSD.cells(1)], poke={RC: 0x80})


class Borders(M37280Test):
    def test_a_border_is_1_tc_wide_but_1_5_tc_at_that_size(self):
        self.set({OC2: 0x02, **osd(0, DOT, 7)})
        for control, block, across, down in [(0x01, Block(START + 1, 100, 1, 1), 1, 1),
                                             (0x59, Block(START + 3, 100, 9, 6), 3, 2),
                                             (0x69, Block(START + 3, 100, 3, 2), 3, 2)]:
            with self.subTest(control=control):
                self.assert_raster((BLACK, dot(block).grown(across, down)), (WHITE, dot(block)),
                                   poke={BC: control | BORDER})

    def test_a_shadow_is_right_and_below(self):
        self.set({OC1: 0x05, BC: OSD_MODE | BORDER, **osd(0, DOT, 7, 4)})
        self.assert_raster((BLUE, OSD.cells(0)), (BLACK, OSD.dots(0, 3, 5, 2, 2)), (WHITE, dot(OSD)))

    def test_a_border_stays_in_the_rows_and_wins_over_background_but_not_font(self):
        self.set({BC: OSD_MODE | BORDER, **osd(0, CORNERS, 7), **osd(1, SPACE, 0, 4),
                  **osd(3, RIGHT_BAR, 1), **osd(4, LEFT_BAR, 2)})
        self.assert_raster((BLUE, OSD.cells(1)),
                           (BLACK, OSD.dots(0, -1, 0, 3, 2), OSD.dots(0, 14, 18, 3, 2), OSD.dots(3, 14, 0, 4, 20)),
                           (WHITE, *corners(OSD)), (RED, OSD.dots(3, 15, 0, 1, 20)), (GREEN, OSD.dots(4, 0, 0, 1, 20)))

    def test_captions_have_none(self):
        self.assert_raster((WHITE, dot(CC)), poke={BC: CC_MODE | BORDER, **caption(0, DOT, 7)})


class CcMode(M37280Test):
    def setUp(self):
        super().setUp()
        self.set({BC: CC_MODE})

    def test_a_cell_has_26_rows_and_the_underline_on_the_23rd_and_24th(self):
        self.set(caption(0, CORNERS, 2, 1, bits=UNDERLINE))
        self.assert_raster((RED, CC.cells(0)), (GREEN, *corners(CC), Box(CC.x, 122, CC.x + 32, 124)))

    def test_oc3_selects_the_palettes(self):
        self.set({**SLICER, **caption(0, DOT, 1, 2)})
        for control, color, background_0, background_2 in [(0, RED, CLEAR, GREEN), (2, RED, BLUE, CYAN),
                                                           (5, WHITE, BLACK, CYAN), (7, WHITE, BLUE, GREEN)]:
            self.assert_raster((background_0, CC.cells(1, 31)), (background_2, CC.cells(0)), (color, dot(CC)),
                               poke={OC3: control})

    def test_italic_has_ten_half_dot_steps_and_slants_the_neighbours_but_not_the_background(self):
        for column in range(5):
            self.set(caption(column, LEFT_BAR, 1))
        self.set(caption(2, LEFT_BAR, 7, 2, bits=ITALIC))
        self.assert_raster((GREEN, CC.cells(2)), (WHITE, *CC.leaning(2, 0, 10, 1)),
                           (RED, CC.dots(0, 0, 0, 1, 20), *CC.leaning(1, 0, 10, 1), *CC.leaning(3, 0, 10, 1),
                            CC.dots(4, 0, 0, 1, 20)))

    def test_italic_has_five_steps_at_pre_divide_1(self):
        self.osc1 = 13
        self.set({BC: 0x0A, **caption(0, LEFT_BAR, 7, bits=ITALIC)})
        self.assert_raster((WHITE, *Block(START + 1, 100, 1, 2, 26, 2).leaning(0, 0, 5, 1)))

    def test_the_32nd_character_leans_out_only_into_solid_space(self):
        self.set({**SLICER, **caption(31, RIGHT_BAR, 7, bits=ITALIC)})
        steps = CC.leaning(31, 15, 10, 1)
        self.assert_raster((WHITE, steps[0], steps[1].cut(right=CC.cells(31).right)))
        self.assert_raster((BLACK, CC.cells(30, 3)), (WHITE, *steps), poke={OC1: 0x11})

    def test_flash_takes_font_and_underline_for_16_fields_of_64(self):
        self.set(caption(0, DOT, 7, 1, bits=FLASH | UNDERLINE))
        for frame in 47, 64:
            self.assert_raster((RED, CC.cells(0)), (WHITE, dot(CC), CC.dots(0, 0, 20, 16, 2)), frame=frame)
        for frame in 48, 63:
            self.assert_raster((RED, CC.cells(0)), frame=frame)

    def test_flash_mode_1_takes_the_background_but_never_out2(self):
        self.set({OC1: 0x09, **caption(0, DOT, 7, 1, bits=FLASH), **caption(1, DOT, 7, 2)})
        self.assert_raster((GREEN, CC.cells(1)), (WHITE, dot(CC, 1)), frame=48)
        self.assert_pin("OUT2", CC.cells(0), poke=caption(0, DOT, 7, 1, bits=FLASH | OUT2), frame=48)

    def test_in_solid_space_only_r_g_and_b_flash(self):
        self.set({OC1: 0x19, **caption(1, DOT, 7, bits=FLASH)})
        self.assert_raster((BLACK, CC.cells(0, 3)), frame=48)
        self.assert_pin("OUT1", dot(CC, 1), poke={OC2: 0x08}, frame=48)
        self.assert_pin("R", poke={OC2: 0x08}, frame=48)

    def test_what_leans_into_a_flashing_background_flashes(self):
        self.set({OC1: 0x09, **caption(0, RIGHT_BAR, 7, bits=ITALIC), **caption(1, SPACE, 0, 1, bits=FLASH)})
        steps = CC.leaning(0, 15, 10, 1)
        self.assert_raster((RED, CC.cells(1)), (WHITE, *steps))
        self.assert_raster((WHITE, steps[0], steps[1].cut(right=CC.cells(0).right)), frame=48)

    def test_solid_space_on_out1_is_black_and_has_all_of_out1(self):
        self.set({OC1: 0x11, **caption(0, DOT, 7, 1), **caption(5, 0x109, 0), **caption(8, SPACE, 0, 2)})
        solid = CC.cells(-1, 3), CC.cells(4, 3)
        self.assert_raster((BLACK, *solid), (WHITE, dot(CC)), (GREEN, CC.cells(8)))
        self.assert_pin("OUT1", *solid)
        self.assert_pin("OUT2", CC.cells(9), poke=caption(9, SPACE, 0, bits=OUT2))

    def test_solid_space_on_out2_keeps_the_background(self):
        self.set({OC1: 0x11, OC2: 0x08, **caption(1, DOT, 7, 1), **caption(9, SPACE, 0, bits=OUT2)})
        self.assert_pin("OUT2", CC.cells(0, 3), CC.cells(9))
        self.assert_pin("OUT1", CC.cells(1))
        self.assert_pin("R", CC.cells(1))


class CdosdMode(M37280Test):
    def setUp(self):
        super().setUp()
        self.set({BC: CDOSD_MODE})

    @staticmethod
    def rainbow(colors):
        return (colors[1], CDOSD.dots(0, 15, 25)), *[(colors[value], CDOSD.dots(0, value, 0)) for value in range(1, 8)]

    def test_each_dot_has_a_palette_of_the_half_that_oc3_selects(self):
        self.set(cell(0, RAINBOW, 0))
        self.assert_raster(*self.rainbow(COLORS))
        self.assert_raster(*self.rainbow([None, *reversed(COLORS)]), poke={OC3: 0x08})

    def test_dots_of_value_0_take_the_cells_palette(self):
        self.set({**cell(0, RAINBOW, 12 << 3), **cell(1, 0, 8 << 3)})
        self.assert_raster((BLUE, CDOSD.cells(0)), (BLACK, CDOSD.cells(1)), *self.rainbow(COLORS))

    def test_the_code_has_six_bits_and_there_is_no_border(self):
        self.assert_raster(*self.rainbow(COLORS), poke={BC: CDOSD_MODE | BORDER, **cell(0, 0x1C0 | RAINBOW, 0)})

    def test_out2(self):
        self.assert_pin("OUT2", CDOSD.cells(3), poke=cell(3, 0, OUT2))

    def test_at_1_5_tc_the_22nd_cell_is_a_third_of_its_palette(self):
        self.set({**SLICER, OC2: 0x01, BC: 0x63, **cell(31, RAINBOW, 4 << 3)})
        left = START + 3 + 21 * 48
        self.assert_raster((BLUE, Box(left, 100, left + 16, 126)))
