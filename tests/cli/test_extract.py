"""The forms in which osdextract shows a font."""
from harness import DEJAVU
from made_fonts import LETTER_F, LETTER_T
from rom_model import COLOR, M37267, M37280, SMALL, FontTest

F, T = M37280.cell(LETTER_F, 1, 2), M37280.cell(LETTER_T, 11, 13)


class Extract(FontTest):
    def setUp(self):
        super().setUp()
        self.write("rom.bin", self.build_sources({"at": 0x46, "rows": F}, {"at": 0x1FF, "rows": T},
                                                 {"bank": "color", "at": 2, "rows": COLOR.cell(["1234567"])}))

    def test_json_has_the_glyphs_in_use_with_a_row_on_each_line(self):
        self.run_command("osdextract", "rom.bin", "-o", "font.json")
        self.assertEqual(self.read("font.json").decode().count('\n        "'), 20 + 20 + 26)
        self.assertEqual(self.run_json("osdextract", "rom.bin", "-f", "json"), {
            "version": 1, "chip": "M37280MF",
            "sources": [{"at": "0x046", "rows": F}, {"at": "0x1FF", "rows": T},
                        {"bank": "color", "at": "0x02", "rows": COLOR.cell(["1234567"])}]})

    def test_text_goes_to_the_terminal_with_glyphs_side_by_side(self):
        lines = self.run_command("osdextract", "rom.bin", "-b", "char").out.splitlines()
        self.assertEqual([line.split() for line in lines[1:22]], [["046", "1FF"], *map(list, zip(F, T))])

    def test_codes_choose_glyphs_also_blank_ones(self):
        sources = self.run_json("osdextract", "rom.bin", "-f", "json", "--codes", "0x45-0x46,3")["sources"]
        self.assertEqual([source["at"] for source in sources], ["0x003", "0x045", "0x046"])
        self.assert_refused(["osdextract", "rom.bin", "--codes", "0x200"], "0x00 to 0x1FF")

    def test_a_sheet_has_each_code_in_its_cell(self):
        self.run_command("osdextract", "rom.bin", "-o", "sheet.png")
        picture = self.picture("sheet.png")
        self.assertEqual((picture.width, picture.height), (256, 640))
        self.assertEqual(["".join(".#"[picture[6 * 16 + x, 4 * 20 + y][1] > 127] for x in range(16))
                          for y in range(20)], F)

    def test_a_chart_has_the_rows_in_use_and_a_label_over_each_cell(self):
        self.run_command("osdextract", "rom.bin", "-f", "chart", "--scale", "2", "-o", "chart.png")
        rows = ["".join(".#"[pixel[1] > 127] for pixel in row[::2]) for row in self.picture("chart.png").rows()[::2]]
        cell = [row[4 + 6 * 20:][:16] for row in rows]
        self.assertEqual(len(rows), 4 + 2 * 31)
        self.assertEqual(cell[4:9], ["###.#.#.###.....", "#.#.#.#.#.......", "#.#.###.###.....",
                                     "#.#...#.#.#.....", "###...#.###....."])
        self.assertEqual(cell[11:31], F)

    def test_freetype_reads_the_bdf_back_to_the_same_image(self):
        for chip in "M37272M8", "M37267M8":
            rom = self.build(DEJAVU, chip=chip)
            self.run_command("osdextract", self.write("dejavu.bin", rom), "-o", "font.bdf")
            self.assert_same_image(self.build("font.bdf", chip=chip), rom)

    def test_a_name_stays_text_in_bdf(self):
        self.write("font.json", {"chip": "TMP47C1237", "sources": [
            {"bank": "small", "at": 0x50, "name": "x\nENDFONT", "rows": SMALL.cell(LETTER_F, 2)}]})
        lines = self.run_command("osdextract", "font.json", "-b", "small", "-f", "bdf").out.splitlines()
        self.assertEqual(lines[lines.index("CHARS 1") + 1:][:2], ["STARTCHAR x_ENDFONT", "ENCODING 80"])
        self.assertEqual(lines[lines.index("BITMAP") + 1:], "3E 20 3C 20 20 20 20 00 00 ENDCHAR ENDFONT".split())

    def test_bdf_says_that_it_loses_planes(self):
        self.write("round.bin", self.build_sources({"at": 0, "rows": M37267.cell(["3"])}, chip="M37267M8"))
        self.assertIn("rounding dots are left out", self.run_command("osdextract", "round.bin", "-f", "bdf").err)

    def test_the_osd_rom_alone_is_placed_by_its_size_or_address(self):
        expected = self.run_command("osdextract", "rom.bin").out
        self.write("osd.bin", self.read("rom.bin")[0x10800:0x1AD00])
        self.write("top.bin", self.read("rom.bin")[0x10000:])
        for name in "osd.bin", "top.bin@0x10000":
            self.assertEqual(self.run_command("osdextract", "-c", "M37280MF", name).out, expected)
        self.assert_refused(["osdextract", "-c", "M37280MF", "top.bin"], "FILE@ADDR")

    def test_mistakes_are_named(self):
        self.assert_refused(["osdextract", "rom.bin", "-o", "font.xyz"], "-f")
        self.assert_refused(["osdextract", "rom.bin", "-b", "small"], "char, color")
        self.assert_refused(["osdextract", "rom.bin", "--gap", "1", "-o", "font.json"], "--gap")
        self.assert_refused(["osdextract", "rom.bin", "-c", "M37271MF"], "M37280MF")
