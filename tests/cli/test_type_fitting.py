"""Outline fonts are fitted to each cell with no options, and the options override that."""
import re
import subprocess
from pathlib import Path

from harness import DEJAVU, ENVIRONMENT, INTER, PARTS
from made_fonts import LETTER_F, LETTER_L, saved, truetype
from rom_model import CELLS, EXTRA, M37267, M37280, SMALL, FontTest, ink_box, trimmed

FONTS = [DEJAVU, "DejaVuSans.ttf", "DejaVuSerif.ttf", "NotoSans-Regular.ttf", INTER]
ASCII = range(0x21, 0x7F)


def has_clot(glyph):
    return any(all(row[x:x + 3] == "###" for row in glyph[y:y + 3])
               for y in range(len(glyph) - 2) for x in range(len(glyph[0])))


def bdf_glyphs(text):
    """The ink of each glyph of a BDF font, by its number."""
    return {int(number): trimmed([f"{int(row, 16):0{4 * len(row)}b}".translate(str.maketrans("01", ".#"))
                                  for row in rows.split()])
            for number, rows in re.findall(r"\nENCODING (\d+).*?BITMAP(.*?)ENDCHAR", text, re.S)}


class Defaults(FontTest):
    def chosen(self):
        return {key: int(value) for key, value in re.findall(r"(size|width|baseline) (\d+)", self.messages)}

    def test_every_part_builds_from_a_ttf_and_passes_the_check(self):
        for part in PARTS:
            self.run_command("osdbuild", "-c", part, DEJAVU, "-o", "font.hex")
            self.assertTrue(self.run_json("osdcheck", "--font", "--json", "-c", part, "font.hex")["ok"])

    def test_letters_fill_the_cell_and_never_touch(self):
        for font in FONTS:
            for part, bank in CELLS:
                with self.subTest(font=font, width=bank.width, height=bank.height):
                    rom = self.build(font, "-b", bank.name, chip=part)
                    count = int(re.search(r"(\d+) glyphs", self.messages)[1])
                    used = ASCII if count == 95 else bank.codes[1:count]
                    lefts, tops, rights, bottoms = zip(*(ink_box(bank.glyph(rom, code)) for code in used))
                    self.assertLess(max(rights), bank.width)
                    self.assertGreaterEqual(min(lefts), bank.width > 8)
                    self.assertGreaterEqual(max(rights) - min(lefts), bank.width * 0.7)
                    self.assertGreaterEqual(max(bottoms) - min(tops), bank.height * 0.8)
                    self.assertLessEqual(abs(bank.height - max(bottoms) - min(tops)), 1)

    def test_capitals_share_their_top_and_baseline_and_are_centred(self):
        for font in FONTS:
            rom = self.build(font)
            boxes = [ink_box(M37280.glyph(rom, ord(letter))) for letter in "HITMZ"]
            self.assertEqual({(top, bottom) for _, top, _, bottom in boxes},
                             {(boxes[0][1], self.chosen()["baseline"])}, font)
            for left, _, right, _ in boxes:
                self.assertLessEqual(abs(16 - right - left), 1, font)

    def test_a_bold_font_is_not_clotted_in_the_small_cells(self):
        for part, bank, codes in ("M37267M8", M37267, ASCII), ("TMP47C1637", SMALL, SMALL.codes):
            rom = self.build(DEJAVU, "-b", bank.name, chip=part)
            self.assertEqual([code for code in codes if has_clot(bank.glyph(rom, code))], [])

    def test_the_caption_set_keeps_its_letters_apart_at_8x10(self):
        rom = self.build(DEJAVU, "--charset", "cea608", chip="M37267M8")
        self.assertEqual(len({tuple(M37267.glyph(rom, code)) for code in range(0x20, 0x80)}), 0x60)

    def test_a_font_with_no_hints_across_gets_stems_of_one_weight(self):
        rom = self.build("NotoSans-Regular.ttf")
        stems = [stem for letter in "HDUnhu"
                 for stem in re.findall("#+", trimmed(M37280.glyph(rom, ord(letter)))[-5])]
        self.assertEqual(len(set(stems)), 1, stems)

    def test_the_size_is_the_largest_that_fits(self):
        self.build(DEJAVU)
        self.refuse_both_ways(DEJAVU, "pass the edge", size=self.chosen()["size"] + 1)

    def test_the_reported_choices_give_the_same_image(self):
        for font in DEJAVU, INTER, "spleen-12x24.otf":
            for part, bank in CELLS[::3] + CELLS[-1:]:
                rom = self.build(font, "-b", bank.name, chip=part)
                fit = re.search(r"at size (\d+), width (\d+), baseline (\d+)", self.messages)
                self.assert_same_image(rom, self.build_both_ways(
                    font, chip=part, bank=bank.name, size=fit[1], width=fit[2], baseline=fit[3]))

    def test_a_wide_letter_is_narrowed_and_a_tall_bar_shortened(self):
        rom = self.build(INTER, chip="M37267M8")
        self.assertRegex(self.messages, "narrowed to fit: .*'W'")
        self.assertRegex(self.messages, r"shortened to fit: '\|'")
        self.assertEqual(len(trimmed(M37267.glyph(rom, ord("H")))), 7)

    def test_a_shortened_bar_keeps_its_gap_where_it_was(self):
        font = truetype({"F": LETTER_F, "|": ["#"] * 10 + ["."] + ["#"] * 3})
        points = font["glyf"]["g70"].coordinates
        for i, (x, y) in enumerate(points):
            points[i] = (x + y // 7, y)  # slanted, so that the font is not one of dots
        rom = self.build(self.write("font.ttf", saved(font)), "--text=F|", "--baseline=8", chip="M37267M8")
        self.assertIn("shortened to fit: '|'", self.messages)
        self.assertRegex("".join(row[0] for row in trimmed(M37267.glyph(rom, ord("|")))), r"^#+\.#{3,4}$")

    def test_traced_dots_come_out_as_the_bitmap_font_does(self):
        outline, bitmap = (self.build(f"spleen-12x24.{kind}", "-b", "extra", chip="M37271MF")
                           for kind in ("otf", "pcf.gz"))
        for code in EXTRA.codes:
            self.assertEqual(trimmed(EXTRA.glyph(outline, code)), trimmed(EXTRA.glyph(bitmap, code)))

    def test_traced_dots_off_their_grid_get_a_warning(self):
        self.build("spleen-12x24.otf")
        self.assertIn("warning: the font was drawn in dots for size 24", self.messages)

    def test_sources_of_one_typeface_share_a_size_and_baseline(self):
        rom = self.build_sources({"font": DEJAVU, "charset": "ascii"},
                                 {"font": DEJAVU, "text": "ÜH", "at": "0x80", "comment": "German"})
        self.assertEqual(M37280.glyph(rom, 0x81), M37280.glyph(rom, ord("H")))
        self.assertEqual(M37280.glyph(rom, 0x80)[8:], M37280.glyph(rom, ord("U"))[8:])
        self.assertIsNone(ink_box(M37280.glyph(rom, 0xDC)))


class Options(FontTest):
    def test_a_size_alone_gives_the_dots_that_otf2bdf_gives(self):
        path = next(Path("/usr/share/fonts").rglob(DEJAVU))
        # otf2bdf does not ask for monochrome hinting, which is all that the old interpreter does.
        text = subprocess.run(["otf2bdf", "-p", "16", "-r", "72", "-l", "33_126", path], capture_output=True,
                              text=True, env={**ENVIRONMENT, "FREETYPE_PROPERTIES": "truetype:interpreter-version=35"})
        expected, rom = bdf_glyphs(text.stdout), self.build_both_ways(DEJAVU, size=16)
        for code in ASCII:
            self.assertEqual(trimmed(M37280.glyph(rom, code)), expected[code], chr(code))

    def test_each_kind_of_hinting_gives_other_dots(self):
        images = {self.build_both_ways(DEJAVU, size=13, hinting=kind) for kind in ("native", "auto", "none")}
        self.assertEqual(len(images), 3)

    def test_a_glyph_too_large_is_named_with_its_edge_and_cropped_on_request(self):
        font = self.write("font.ttf", saved(truetype({"F": LETTER_F, "L": LETTER_L, "o": ["##"]})))
        settings = {"text": "FLo", "size": 20, "baseline": 12}
        result = self.refuse_both_ways(font, "'F' (U+0046) top by 2", "'L' (U+004C) top by 2", "--crop",
                                       **settings)
        self.assertNotIn("'o'", result.err)
        rom = self.build_both_ways(font, crop=True, **settings)
        self.assertIn("warning: cropped", self.messages)
        self.assertEqual(M37280.glyph(rom, ord("L")), M37280.cell(["##"] * 10 + ["#" * 10] * 2, left=2))

    def test_width_and_bold(self):
        font = self.write("font.ttf", saved(truetype({"L": LETTER_L})))
        rom = self.build_both_ways(font, text="L", size=10, width=20, bold=1)
        self.assertEqual(trimmed(M37280.glyph(rom, ord("L"))), ["###........"] * 6 + ["#" * 11])

    def test_threshold_is_the_share_of_a_dot_that_ink_covers(self):
        # At half its size the stem covers half a dot, and the corner three quarters.
        font = self.write("font.ttf", saved(truetype({"L": ["#.", "#.", "#.", "##"]})))
        for threshold, rows in (40, ["#", "#"]), (60, ["#"]), (80, []):
            rom = self.build_both_ways(font, text="L", size=5, hinting="none", threshold=threshold)
            self.assertEqual(trimmed(M37280.glyph(rom, ord("L"))), rows)
        self.assertIn("warning: these come out with no dots: 'L'", self.messages)

    def test_a_margin_stays_free_for_a_border(self):
        rom = self.build_both_ways(DEJAVU, margin=2)
        lefts, tops, rights, bottoms = zip(*(ink_box(M37280.glyph(rom, code)) for code in ASCII))
        self.assertTrue(min(lefts + tops) >= 2 and max(rights) <= 14 and max(bottoms) <= 18)

    def test_two_characters_with_the_same_dots_get_a_warning(self):
        self.build(self.write("font.ttf", saved(truetype({"F": LETTER_F, "P": LETTER_F}))), "--text", "FP")
        self.assertIn("warning: these come out as the same dots: 'F' (U+0046) and 'P' (U+0050)", self.messages)

    def test_but_not_letters_of_two_scripts_that_the_typeface_draws_alike(self):
        self.build(self.write("font.ttf", saved(truetype({"F": LETTER_F, "Г": LETTER_F, "Ґ": LETTER_F}))),
                   "--text", "FГҐ")
        self.assertIn("the same dots: 'Г' (U+0413) and 'Ґ' (U+0490);", self.messages)
