"""What the M37280 does to a whole screen: layers, sprite, windows and blanks, and what it forbids."""
from display import BLACK, BLUE, COLORS, DOT, GREEN, RED, SPACE, WHITE, YELLOW, Block, Box
from display_m37280 import (BB1, BB2, BC, BORDER, CC, CC_MODE, CDOSD, CDOSD_MODE, CR, CS, HS1, HS2, ITALIC, LB1, LB2,
                            OC1, OC2, OC3, OSD, OSD_MODE, OUT2, PF, RAINBOW, RB1, RB2, RC, SC, SLICER, SPRITE, TB1, TB2,
                            VP1, VP2, VS1, VS2, M37280Test, caption, cell, osd)

OR, LAYER1_FIRST, LAYER2_FIRST = 0x01, 0x41, 0x81


class Layers(M37280Test):
    """A caption block on layer 1 under an OSD block on layer 2."""

    def setUp(self):
        super().setUp()
        self.set({OC2: 0x02, BC: CC_MODE, BC + 1: OSD_MODE, VP1 + 1: 50})

    def test_three_mixings(self):
        self.set({**caption(0, SPACE, 0, 1), **osd(0, SPACE, 0, 2, block=2), **osd(1, SPACE, 0, 2, block=2)})
        for control, color in (OR, YELLOW), (LAYER1_FIRST, RED), (LAYER2_FIRST, GREEN):
            self.assert_raster((RED, CC.cells(0)), (GREEN, OSD.cells(1)), (color, OSD.cells(0)), poke={OC1: control})

    def test_only_palette_0_lets_the_other_layer_through(self):
        self.set({OC1: LAYER2_FIRST, CR + 5: 0, **caption(0, SPACE, 0, 1), **caption(1, SPACE, 0, 1),
                  **osd(1, SPACE, 0, 5, block=2)})
        lower = RED, CC.cells(0), CC.cells(1).cut(top=120)
        self.assert_raster(lower)
        self.assert_raster((BLUE, Box()), lower, poke={RC: 0x30})

    def test_out2_is_always_ored(self):
        self.set({**caption(0, SPACE, 0, bits=OUT2), **osd(0, SPACE, 0, 2, block=2),
                  **caption(1, SPACE, 0, 1), **osd(1, SPACE, 0, block=2, bits=OUT2)})
        for control in LAYER1_FIRST, LAYER2_FIRST:
            self.assert_pin("OUT2", CC.cells(0), OSD.cells(1), poke={OC1: control})

    def test_oc2_gives_each_mode_its_layer(self):
        self.set({BC + 2: CDOSD_MODE})
        for control, layers in enumerate([[1, 1, 1], [1, 1, 2], [1, 2, 1], [1, 2, 2]]):
            self.assertEqual([block["layer"] for block in self.explain({OC2: control})["blocks"]], layers)


class Sprite(M37280Test):
    def setUp(self):
        super().setUp()
        self.set(SPRITE)

    def test_three_planes_and_two_halves_of_the_palettes(self):
        self.set({0x700: 0b01010101, 0x740: 0b00110011, 0x780: 0b00001111, 0x727: 1, 0x767: 1, 0x7A7: 1})
        sprite = Block(0x140, 100, 1, 1)
        self.assert_raster(*[(COLORS[value], sprite.dots(0, value, 0)) for value in range(1, 8)],
                           (WHITE, sprite.dots(0, 15, 19)))
        self.assert_raster((BLACK, sprite.cells(0)), (RED, sprite.dots(0, 15, 19)),
                           *[(COLORS[8 - value], sprite.dots(0, value, 0)) for value in range(1, 8)], poke={OC3: 0x10})
        self.assert_raster(poke={SC: 0})

    def test_eight_sizes(self):
        self.set({0x700: 0x80, 0x727: 0x01})
        for tc in 1, 2:
            for bits, (across, half_lines) in enumerate([(1, 1), (1, 2), (2, 2), (2, 4)]):
                with self.subTest(tc=tc, bits=bits):
                    sprite = Block(0x140, 100, across * tc, half_lines)
                    self.assert_raster((RED, sprite.dots(0, 0, 0), sprite.dots(0, 15, 19)),
                                       poke={SC: bits << 2 | (tc - 1) << 1 | 1})

    def test_position_has_11_and_10_bits(self):
        self.set({**SLICER, 0x700: 0x80, HS1: 0x03, HS2: 0xFD, VS1: 0x02, VS2: 0xFD})
        self.assert_raster((RED, Box(0x503, 0x204, 0x504, 0x205)))

    def test_it_covers_a_block_but_not_its_out2(self):
        self.set({0x700: 0x80, **osd(0, SPACE, 0, 2, bits=OUT2)})
        self.assert_raster((GREEN, OSD.cells(0)), (RED, Box(0x140, 100, 0x141, 101)))
        self.assert_pin("OUT2", OSD.cells(0))

    def test_it_shows_with_the_blocks_off_and_outside_a_window(self):
        self.set({0x700: 0x80})
        for poke in {OC1: 0}, {OC1: 0x21, OC2: 0x40, OC3: 0xE0, TB1: 80, BB1: 90}:
            self.assert_raster((RED, Box(0x140, 100, 0x141, 101)), poke=poke)


class Windows(M37280Test):
    """A block of each mode, and boundaries at 315 and 330 Tosc and on lines 52 and 155."""

    def setUp(self):
        super().setUp()
        self.set({BC + 1: CC_MODE, BC + 2: CDOSD_MODE, **osd(0, SPACE, 0, 1), **caption(0, SPACE, 0, 1, block=2),
                  **cell(0, 0, 1 << 3, block=3), TB1: 52, BB1: 155, LB1: 0x3B, LB2: 1, RB1: 0x4A, RB2: 1})
        self.cells = [OSD.cells(0), CC.cells(0).moved(0, 100), CDOSD.cells(0).moved(0, 200)]

    def test_vertical_window(self):
        self.set({OC1: 0x21, OC2: 0x40, OC3: 0xE0})
        self.assert_raster((RED, *[box.cut(top=104, bottom=310) for box in self.cells]))
        self.assert_raster((RED, *[box.cut(top=104) for box in self.cells]), poke={BB1: 1, BB2: 1})
        self.assert_raster(poke={TB2: 1, BB2: 1})

    def test_the_horizontal_window_cuts_the_modes_that_oc3_names(self):
        for mode, bit in enumerate([0x20, 0x40, 0x80]):
            boxes = [box.cut(left=315, right=330) if i == mode else box for i, box in enumerate(self.cells)]
            self.assert_raster((RED, *boxes), poke={OC2: 0x30, OC3: bit})

    def test_a_window_cuts_out2_in_every_mode(self):
        self.set({OC2: 0x30, OC3: 0x40, **osd(0, SPACE, 0, 1, bits=OUT2)})
        self.assert_pin("OUT2", self.cells[0].cut(left=315, right=330))

    def test_a_blank_is_out1_outside_the_boundaries_and_deletes_only_the_raster(self):
        self.set({RC: 0x30})
        for poke, opening in [({OC1: 0x21}, Box(top=104, bottom=310)), ({OC2: 0x10}, Box(left=315, right=330)),
                              ({OC1: 0x21, OC2: 0x10}, Box(315, 104, 330, 310))]:
            self.assert_raster((BLACK, Box()), (BLUE, opening), (RED, *self.cells), poke=poke)

    def test_a_vertical_window_with_a_horizontal_blank(self):
        self.assert_raster((BLACK, Box(right=315), Box(left=330)),
                           (RED, *[box.cut(top=104, bottom=310) for box in self.cells]),
                           poke={OC1: 0x21, OC2: 0x50, OC3: 0xE0})


class Findings(M37280Test):
    def test_prohibitions_of_one_block(self):
        italic = caption(0, DOT, 7, bits=ITALIC)
        self.assert_prohibitions(
            (cell(2, 0x0FF, 0), ("reserved-code", 0x802)),
            (cell(2, 0x100, 0), ("reserved-code", 0x802)),
            (cell(2, 0x1FF, 0),),
            ({BC: CDOSD_MODE, 0x804: 0x1F}, ("reserved-code", 0x804)),
            ({BC: CDOSD_MODE, 0x804: 0x20}, ("reserved-code", 0x804)),
            ({OC2: 0x02, BC: 0x61, **cell(2, 0x0FF, 0)},),
            ({VP1: 1}, ("position", VP1)),
            ({VP1: 2},),
            ({VP1: 0, VP2: 1},),
            ({BC: 0x42}, ("size", BC)),
            ({BC: 0x32}, ("size", BC)),
            ({BC: 0x61}, ("size", BC)),
            ({**SLICER, BC: 0x02, **italic}, ("italic-clock", BC)))

    def test_italic_at_pre_divide_1_needs_11_to_14_mhz(self):
        self.set({BC: 0x02, **caption(0, DOT, 7, bits=ITALIC)})
        for mhz, is_warned in (10.9, True), (11, False), (14, False), (14.1, True):
            self.osc1 = mhz
            self.render("--view", "raster")
            self.assertEqual("italics at pre-divide 1" in self.messages, is_warned, mhz)

    def test_prohibitions_of_two_blocks(self):
        def layers(lower, upper, line=50):
            return {OC2: 0x01, BC: lower, BC + 1: upper, VP1 + 1: line}
        pair = "layer-pair", BC + 1
        self.assert_prohibitions(
            ({BC + 1: 0x31, VP1 + 1: 59}, ("overlap", VP1 + 1)),
            ({BC + 1: 0x31, VP1 + 1: 60},),
            ({BC + 1: 0x29, VP1 + 1: 59},),
            (layers(0x21, 0x23),),
            (layers(0x21, 0x03), pair),
            (layers(0x21, 0x03, 60),),
            (layers(0x21, 0x2B), pair),
            (layers(0x22, 0x2B),),
            (layers(0x22, 0x33), pair),
            (layers(0x21, 0x63),),
            (layers(0x01, 0x63), pair),
            (layers(0x31, 0x63), pair),
            (layers(0x21, 0x6B), pair),
            (layers(0x31, 0x33, 52),),
            (layers(0x31, 0x33, 53), pair),
            (layers(0x39, 0x3B, 53),),
            (layers(0x39, 0x3B, 52), pair))

    def test_prohibitions_of_the_screen(self):
        self.assert_prohibitions(
            ({OC1: 0xC1}, ("mixing", OC1)),
            ({OC1: 0x21, TB1: 1, BB1: 9}, ("window-position", TB1)),
            ({OC1: 0x21, TB1: 2, BB1: 2}, ("window-order", TB1)),
            ({OC1: 0x21, TB1: 2, BB1: 3},),
            ({OC2: 0x10, RB1: 9}, ("window-position", LB1)),
            ({OC2: 0x30, LB2: 1, RB1: 0xFF}, ("window-order", LB1)),
            ({OC2: 0x30, LB1: 1, RB2: 4},),
            ({OC1: 0x20, TB1: 2, BB1: 3}, ("blank", OC1)),
            ({OC1: 0x20, OC2: 0x40, TB1: 2, BB1: 3},),
            ({**SPRITE, HS1: 0x2F, HS2: 0}, ("position", HS1)),
            ({**SPRITE, HS1: 0x30, HS2: 0, VS1: 1},),
            ({**SPRITE, VS1: 0}, ("position", VS1)),
            ({PF: 0x41}, ("fixed-bit", PF)),
            ({PF: 0xC0}, ("fixed-bit", PF)),
            ({CS: 0x08}, ("fixed-bit", CS)),
            ({CS: 0x80}, ("fixed-bit", CS)),
            ({CS: 0x01}, ("clock", CS)),
            ({CS: 0x03}, ("clock", CS)),
            ({CS: 0x07},),
            ({PF: 0x44}, ("pin-is-port", PF)),
            ({PF: 0x44, OC2: 0x04}, ("pin-is-port", PF), ("analog-port", OC2)),
            ({PF: 0x60, OC2: 0x04}, ("pin-is-port", PF)),
            ({PF: 0, **osd(0, SPACE, 0, bits=OUT2)}, ("pin-is-port", PF)),
            ({PF: 0},))

    def test_assumptions(self):
        text, bounds = osd(1, DOT, 7), {OC1: 0x21, TB1: 52, BB1: 55}
        solid = {BC: CC_MODE, OC1: 0x11, **text}
        self.assert_assumptions(
            "tv-picture",
            ({}, ""),
            (text, "tdef"),
            ({**text, BC: OSD_MODE | BORDER}, "tdef border"),
            ({**text, BC: 0x41}, "tdef size-bits"),
            ({**text, BC: 0x61, OC2: 0x02}, "tdef size-bits"),
            ({**text, OC1: 0x03}, "tdef bi-scan"),
            ({**text, RC: 0x03}, "tdef raster"),
            ({BC: CC_MODE, **caption(0, DOT, 7, bits=ITALIC)}, "tdef cc-rows italic"),
            (solid, "tdef cc-rows"),
            ({**solid, **caption(0, DOT, 7)}, "tdef cc-rows solid-ends"),
            ({**solid, OC2: 0x08}, "tdef cc-rows solid-out2"),
            ({BC: CDOSD_MODE, **cell(0, 0, 1 << 3)}, "tdef"),
            ({BC: CDOSD_MODE, **cell(0, RAINBOW, 0)}, "tdef plane-order"),
            (bounds, "window."),
            ({**text, **bounds, OC2: 0x40, OC3: 0x40}, "tdef"),
            ({**text, **bounds, OC2: 0x40, OC3: 0x20}, "tdef window"),
            ({**SPRITE, 0x700: 1}, "sprite-position"),
            ({**SPRITE, 0x700: 1, SC: 0x09}, "sprite-position sprite-size"),
            ({**text, OC2: 0x04, 0x247: 0x41}, "tdef red-bits"),
            if_seen="vsync-edge")
