"""Code pages as sets and as encodings, and the characters that a font lacks."""
import unicodedata
from io import BytesIO

from fontTools.ttLib import TTFont
from harness import DEJAVU, INTER
from made_fonts import LETTER_F, LETTER_L, bdf, saved, truetype, with_charmap
from rom_model import M37280, TOSHIBA, FontTest, trimmed

ASCII = {code: chr(code) for code in range(0x20, 0x7F)}


class Sets(FontTest):
    def characters(self, chip="M37271MF", **settings):
        self.write("font.json", {"chip": chip, "sources": [{"font": DEJAVU, **settings}]})
        result = self.run_json("osdextract", "-f", "json", "font.json")
        return {int(source["at"], 16): source["char"] if len(source["char"]) == 1
                else chr(int(source["char"][2:], 16)) for source in result["sources"]}

    def test_a_code_page_is_at_its_own_codes(self):
        for name in "cp437", "KOI8-R", "iso-8859-5", "cp1252":
            decoded = {code: bytes([code]).decode(name, "ignore") for code in range(256)}
            expected = {code: text for code, text in decoded.items() if text and unicodedata.category(text) != "Cc"}
            self.assertEqual(self.characters(charset=name), expected, name)

    def test_a_character_on_a_reserved_code_takes_a_free_one(self):
        characters = self.characters("M37272M8", charset="cp437")
        self.assertEqual((characters[0x00], characters[0x81]), ("Ç", "ü"))

    def test_a_range_follows_a_named_set(self):
        expected = {**ASCII, **dict(zip(range(0x81, 0xC1), map(chr, range(0x410, 0x450))))}
        self.assertEqual(self.characters("M37272M8", charset="ascii,U+0410-U+044F"), expected)

    def test_what_a_code_page_has_already_is_not_repeated(self):
        characters = self.characters(charset="cp1251,U+0416,U+00E9")
        self.assertEqual([code for code, text in characters.items() if text in "Жéй"], [0xC6, 0xE9, 0x100])

    def test_an_unassigned_code_point_is_passed_over_and_moves_no_other(self):
        self.assertEqual(self.characters(charset="U+03A1-U+03A3", at=0x80), {0x80: "Ρ", 0x82: "Σ"})
        self.build(DEJAVU, "--charset=U+0391-U+03A9", "--at=0x80")
        self.assertNotIn("warning", self.messages)
        self.refuse_both_ways(DEJAVU, "lacks", charset="U+03A2")

    def test_only_8_bit_code_pages_are_sets(self):
        for name in "utf-8", "shift_jis", "utf-16", "cp437//translit", "ascii,,cp437":
            self.refuse_both_ways(DEJAVU, "unknown set", "cp437 or koi8-r", charset=name)


class Encodings(FontTest):
    def ink_of(self, path, text, **settings):
        return trimmed(M37280.glyph(self.build_both_ways(path, text=text, at=0x20, **settings), 0x20))

    def test_a_font_that_passes_for_western(self):
        path = self.write("font.bdf", bdf([(0xC6, LETTER_F)], "ISO8859-1"))
        self.assertEqual(self.ink_of(path, "Ж", encoding="cp1251"), LETTER_F)
        self.refuse_both_ways(path, "lacks 'Æ'", text="Æ", encoding="cp1251")
        self.refuse_both_ways(path, 'unknown encoding "cp9999"', text="Ж", encoding="cp9999")
        path = self.write("font.ttf", saved(truetype({"Š": LETTER_L})))
        self.assertEqual(self.ink_of(path, "Љ", encoding="cp1251", size=10), LETTER_L)

    def test_a_symbol_font_with_a_macintosh_charmap_first(self):
        font = with_charmap(truetype({"F": LETTER_F}), 1, 0, {0x6C: "F"})
        font["cmap"].tables.append(with_charmap(truetype({"F": LETTER_F}), 3, 0, {0xF06C: "F"})["cmap"].tables[0])
        path = self.write("font.ttf", saved(font))
        self.assertEqual(self.ink_of(path, "\uF06C", size=10), LETTER_F)
        self.assertNotIn("warning", self.messages)
        self.ink_of(path, "l", size=10)
        self.assertIn("warning: the font has symbols", self.messages)

    def test_a_font_of_pictures_that_claims_to_have_letters(self):
        font = TTFont(BytesIO(saved(truetype({"F": LETTER_F}))))
        font["OS/2"].panose.bFamilyType = 5
        self.ink_of(self.write("font.ttf", saved(font)), "F", size=10)
        self.assertIn("warning: the font has symbols", self.messages)
        self.ink_of("font.ttf", "F", size=10, encoding="ascii")
        self.assertNotIn("warning", self.messages)

    def test_the_default_instance_is_named_with_the_others(self):
        self.build(INTER, "--text=H")
        self.assertRegex(self.messages, 'note: the instance "Inter.*" is used; --instance .*Thin.*Black')


class Missing(FontTest):
    def setUp(self):
        super().setUp()
        self.write("font.bdf", bdf([(ord("F"), LETTER_F), (ord("L"), LETTER_L)]))

    def test_the_default_set_builds_with_one_warning(self):
        rom = self.build_both_ways("font.bdf", chip="TMP47C1237")
        self.assertEqual(self.messages.count("warning"), 1)
        self.assertRegex(self.messages, "left out.*'E' \\(U\\+0045\\), 'G'")
        self.assertEqual(trimmed(TOSHIBA.glyph(rom, 0x21)), LETTER_F)
        self.assertEqual(TOSHIBA.glyph(rom, 0), TOSHIBA.cell(), "a space needs no font")

    def test_skipping_keeps_the_codes_of_the_rest(self):
        self.refuse_both_ways("font.bdf", "lacks 'G'", "--skip-missing", text="FGL")
        rom = self.build("font.bdf", "--text=FGL", "--at=0x20", "--skip-missing")
        self.assertEqual([trimmed(M37280.glyph(rom, code)) for code in (0x20, 0x21, 0x22)], [LETTER_F, [], LETTER_L])
        self.assertRegex(self.messages, "warning: left out.*'G'")
        self.assert_same_image(rom, self.build_sources({"font": "font.bdf", "text": "FGL", "at": 32,
                                                        "skip_missing": True}))

    def test_a_font_with_none_of_the_default_set_names_a_set_that_works(self):
        path = self.write("kana.bdf", bdf([(0x3042, LETTER_F), (0x3043, LETTER_L)]))
        self.refuse_both_ways(path, "--charset U+3042-U+3043")
        self.assertEqual(trimmed(M37280.glyph(self.build(path, "--charset=U+3042-U+3043"), 1)), LETTER_L)
