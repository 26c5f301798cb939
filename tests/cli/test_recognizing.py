"""osdextract --recognize and --like: which character each glyph is."""
import json
import string

from harness import DEJAVU
from images import noise
from recovery import ASCII, PACKED, RecoveryTest

CAPITALS = string.digits + string.ascii_uppercase


class Recognizing(RecoveryTest):
    def test_another_typeface_at_shifted_codes_in_each_cell_size(self):
        text = string.ascii_uppercase + string.digits
        for part, bank, first in (("M37272M8", "char", 0x91), ("M37267M8", "char", 0x13), ("TMP47C1237", "char", 7),
                                  ("TMP47C1237", "small", 0x53), ("M37280MF", "char", 0x120),
                                  ("M37280MF", "color", 0x21)):
            letters = text[:30] if bank == "color" else text
            self.run_command("osdbuild", "-c", part, "-b", bank, "DejaVuSansMono.ttf", "--text", letters, "--at", first,
                             "-o", "font.hex")
            found = self.labels("-c", part, "-b", bank, "font.hex", "--recognize")
            found = {code: character for code, character in found.items() if character != " "}
            self.assertLessEqual(found.items(), dict(enumerate(letters, first)).items(), (part, bank))
            self.assertGreaterEqual(len(found), len(letters) - 1, (part, bank))

    def test_order_tells_look_alikes_apart_and_icons_stay_unnamed(self):
        font = json.loads(self.read(self.font(ASCII)))
        letter_o = next(source["rows"] for source in font["sources"] if source["at"] == ord("O"))
        next(source for source in font["sources"] if source["at"] == ord("0"))["rows"] = letter_o
        triangle = [("#" * (9 - abs(y - 8))).ljust(16, ".")[:16] for y in range(20)]
        font["sources"] += [{"at": 0x90, "rows": letter_o}, {"at": 0xA0, "rows": triangle}]
        self.run_command("osdbuild", self.write("font.json", font), "--eprom", "-o", "dump.bin")
        self.assertEqual(self.labels("dump.bin", "--recognize"), {code: c for c, code in ASCII.items()})
        notes = self.run_command("osdextract", "dump.bin", "--recognize").err
        for candidate in "0O":
            self.assertRegex(notes, f"0x90 is left unnamed.*'{candidate}'")
        self.assertNotIn("0xA0", notes)

    def test_small_capitals_are_small_letters(self):
        font = json.loads(self.read(self.font({letter: ord(letter) for letter in string.ascii_uppercase})))
        for source in font["sources"][:]:
            inked = [row for row in source["rows"] if "#" in row][:14]
            rows = source["rows"][:source["rows"].index(inked[0])] + ["." * 16] * 4
            rows += [row for y, row in enumerate(inked) if y not in (3, 5, 9, 11)]
            font["sources"].append({"at": source["at"] + 0x50, "rows": (rows + ["." * 16] * 20)[:20]})
        self.run_command("osdbuild", self.write("font.json", font), "--eprom", "-o", "dump.bin")
        found = self.labels("dump.bin", "--recognize")
        self.assertEqual("".join(found.get(code, "?") for code in range(0x91, 0xAB)), string.ascii_lowercase)

    def alphabets(self, *runs):
        """The names of each run, which is a first code, its letters, and whether they are a dot shorter."""
        sources = []
        for first, letters, is_short in runs:
            codes = {letter: code for code, letter in enumerate(letters, first)}
            for source in json.loads(self.read(self.font(codes)))["sources"]:
                rows = source["rows"]
                sources.append({"at": source["at"], "rows": rows[:1] + rows[:3] + rows[4:] if is_short else rows})
        font = self.write("font.json", {"chip": "M37272M8", "sources": sources})
        self.run_command("osdbuild", font, "--eprom", "-o", "dump.bin")
        found = self.labels("dump.bin", "--recognize")
        return ["".join(found.get(first + i, "?") for i in range(len(letters))) for first, letters, _ in runs]

    def test_a_font_has_its_capitals_once(self):
        upper, lower, unnamed = string.ascii_uppercase, string.ascii_lowercase, "?" * 26
        for runs, names in (([(0x10, upper, False), (0x2A, upper, True)], [upper, lower]),
                            ([(0x10, upper, True), (0x30, upper, False)], [lower, upper]),
                            ([(0x10, upper, False), (0x30, upper, False)], [upper, lower]),
                            ([(0x10, upper, False), (0x40, upper, False)], [upper, unnamed]),
                            ([(0x10, upper, False), (0x30, upper, True), (0x50, lower, False)],
                             [upper, unnamed, lower]),
                            ([(0x10, upper[:13], False), (0x40, upper[13:], False)], [upper[:13], upper[13:]])):
            with self.subTest(runs):
                self.assertEqual(self.alphabets(*runs), names)

    def test_greek_capitals_are_no_second_alphabet(self):
        self.write("font.json", {"chip": "M37272M8", "sources": [
            {"font": DEJAVU, "text": "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ", "at": 0x21},
            {"font": DEJAVU, "text": string.ascii_uppercase, "at": 0x41}]})
        self.run_command("osdbuild", "font.json", "--eprom", "-o", "dump.bin")
        found = self.labels("dump.bin", "--recognize")
        self.assertEqual("".join(found.get(code, "?") for code in range(0x41, 0x5B)), string.ascii_uppercase)

    def worn_labels(self, text):
        """The names given to a font from code 0x30 whose glyphs have each lost every third dot."""
        self.run_command("osdbuild", "-c", "M37272M8", "DejaVuSansMono-Bold.ttf", "--text", text, "--at", 0x30,
                         "-o", "whole.hex")
        font = self.run_json("osdextract", "-c", "M37272M8", "whole.hex", "-f", "json")
        for source in font["sources"]:
            source["rows"] = ["".join(dot if (x + y) % 3 else "." for x, dot in enumerate(row))
                              for y, row in enumerate(source["rows"])]
        font = self.run_json("osdextract", self.write("worn.json", font), "--recognize", "-f", "json")
        return {int(source["at"], 16): source["char"] for source in font["sources"] if "char" in source}

    def test_a_whole_run_names_glyphs_that_are_each_unclear(self):
        text = "0123456789ABCDEFGHIKLMNOPRSTUVWXYZ"
        found = self.worn_labels(text)
        self.assertLessEqual(found.items(), dict(enumerate(text, 0x30)).items())
        self.assertGreaterEqual(len(found), 30)

    def test_unclear_glyphs_in_another_order_make_no_run(self):
        for text in string.ascii_uppercase[::-1], "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ", "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩ":
            self.assertLessEqual(self.worn_labels(text).items(), dict(enumerate(text, 0x30)).items())

    def test_neighbours_do_not_count_in_a_font_with_no_order(self):
        font = json.loads(self.read(self.font({letter: code for code, letter in enumerate("TRNOEBHALGDF", 0x20)})))
        font["sources"].append({**font["sources"][3], "at": 0x40})
        self.run_command("osdbuild", self.write("font.json", font), "--eprom", "-o", "dump.bin")
        found = self.labels("dump.bin", "--recognize")
        self.assertEqual((found[0x22], found.get(0x23)), ("N", None))

    def test_noise_is_no_letter(self):
        self.write("noise.bin", noise(0x20000))
        for part in "M37280MF", "M37267M8":
            font = self.run_json("osdextract", "-c", part, "noise.bin", "--recognize", "-f", "json")
            self.assertEqual([source["char"] for source in font["sources"] if "char" in source], [])

    def test_a_blank_code_is_the_space_only_if_that_is_sure(self):
        self.dump(PACKED)
        self.assertNotIn(" ", self.labels("dump.bin", "--recognize").values())

    def test_another_script(self):
        russian = "".join(map(chr, range(0x410, 0x430)))
        self.write("font.json", {"chip": "M37272M8", "sources": [
            {"font": DEJAVU}, {"font": DEJAVU, "text": russian, "at": 0xA0}]})
        self.run_command("osdbuild", "font.json", "--eprom", "-o", "dump.bin")
        self.assertEqual([code for code in self.labels("dump.bin", "--recognize") if code >= 0xA0], [])
        found = self.labels("dump.bin", "--like", "DejaVuSans.ttf")
        truth = {**dict(enumerate(russian, 0xA0)), **{code: chr(code) for code in ASCII.values()}}
        self.assertLessEqual(found.items(), truth.items())
        self.assertGreaterEqual(sum(code >= 0xA0 for code in found), 29)
        self.assert_refused(["osdextract", "dump.bin", "--like", "dump.bin"], "not a readable font")


def dots_of(rows):
    return {(x, y) for y, row in enumerate(rows) for x, dot in enumerate(row) if dot == "#"}


def grown(dots):
    return {(x + across, y + down) for x, y in dots for across in (-1, 0, 1) for down in (-1, 0, 1)}


class UnusualFonts(RecoveryTest):
    def drawn(self, text, size=15):
        """The dots of each character, in a typeface that the built-in forms do not come from."""
        self.write("drawn.json", {"chip": "M37272M8", "sources": [
            {"font": DEJAVU, "text": text, "at": 0x20, "size": size}]})
        sources = self.run_json("osdextract", "drawn.json", "-f", "json")["sources"]
        return [dots_of(source["rows"]) for source in sources[:len(text)]]

    def read_glyphs(self, glyphs, *words):
        """Returns the names, with ? for none, and the notes."""
        self.write("font.json", {"chip": "M37272M8", "sources": [
            {"at": code, "rows": ["".join(".#"[(x, y) in dots] for x in range(16)) for y in range(20)]}
            for code, dots in enumerate(glyphs, 0x20)]})
        self.run_command("osdbuild", "font.json", "--eprom", "-o", "dump.bin")
        result = self.run_command("osdextract", "dump.bin", "--recognize", *words, "-f", "json")
        names = {int(source["at"], 16): source.get("char") for source in json.loads(result.out)["sources"]}
        names = [names.get(0x20 + i) or "?" for i in range(len(glyphs))]
        return "".join(chr(int(name[2:], 16)) if len(name) > 1 else name for name in names), result.err

    def test_an_icon_in_the_place_of_a_letter(self):
        glyphs = self.drawn(CAPITALS)
        speaker = {(x, y) for x in range(3, 12) for y in range(20) if abs(y - 9) <= max(2, x - 5)}
        steps = {(x, y) for x in range(1, 15) for y in range(3, 16) if x % 4 and y > 14 - x // 4 * 3}
        cross = {(x, y) for x in range(2, 14) for y in range(3, 15) if x in (6, 7, 8, 9) or y in (7, 8, 9, 10)}
        for letter, icon in ("J", speaker), ("Q", steps), ("X", cross):
            glyphs[CAPITALS.index(letter)] = icon
        self.assertEqual(self.read_glyphs(glyphs)[0], "0123456789ABCDEFGHI?KLMNOP?RSTUVW?YZ")

    def test_a_volume_bar_is_no_small_l(self):
        glyphs = self.drawn(CAPITALS)
        rows = {y for _, y in glyphs[CAPITALS.index("H")]}
        names, notes = self.read_glyphs([*glyphs, {(x, y) for x in (7, 8) for y in rows}])
        self.assertEqual(names, CAPITALS + "?")
        self.assertRegex(notes, "0x44 is left unnamed.*'l'")

    def test_slanted_outlined_and_inverse_fonts(self):
        # Out of order, so that only the shapes can name them.
        text = "ZYXWVUTSRPNMLKJHGFEDCBA98765432"
        cell = {(x, y) for x in range(16) for y in range(20)}
        styles = {"slanted": lambda dots: {(x + (11 - y) // 4, y) for x, y in dots},
                  "outlined": lambda dots: grown(dots) - dots, "inverse": lambda dots: cell - dots}
        for style, change in styles.items():
            with self.subTest(style):
                names, notes = self.read_glyphs([change(dots) for dots in self.drawn(text)])
                self.assertIn(f"read as {style}", notes)
                self.assertEqual([name for name, true in zip(names, text) if name not in ("?", true)], [])
                self.assertLess(names.count("?"), len(text) * 0.8)

    def test_accented_letters_need_no_typeface(self):
        accented = "ÄÜÈÑŽ"
        names, notes = self.read_glyphs(self.drawn(CAPITALS + accented))
        for code, (letter, name) in enumerate(zip(accented, names[len(CAPITALS):]), 0x20 + len(CAPITALS)):
            if name != letter:
                self.assertIn(f"0x{code:02X} is left unnamed; it looks like '{letter}'", notes)
        self.assertGreaterEqual(len(set(names) & set(accented)), 2)

    def test_a_second_set_of_digits_in_another_size(self):
        glyphs = self.drawn(CAPITALS) + self.drawn(string.digits, size=11)
        # At that size, 0 and 1 are also like o and i.
        self.assertRegex(self.read_glyphs(glyphs)[0], f"^{CAPITALS}[0?][1?]23456789$")

    def test_small_letters_with_no_capitals(self):
        self.assertEqual(self.read_glyphs(self.drawn(string.ascii_lowercase))[0], string.ascii_lowercase)

    def test_the_table_decides_between_two_equal_glyphs(self):
        glyphs = self.drawn("TRNEBHALGDFK")
        glyphs.append(glyphs[-1])
        self.assertEqual(self.read_glyphs(glyphs)[0][-2:], "??")
        self.assertEqual(self.read_glyphs(glyphs[:-1])[0][-1], "K")
        self.assertEqual(self.read_glyphs(glyphs, "--table", self.write("t.tbl", "2C=K"))[0][-2:], "?K")
        self.assertEqual(self.read_glyphs(glyphs, "--table", self.write("t.tbl", "2C=К"))[0][-2:], "KК")

    def test_the_table_tells_which_alphabet_is_the_capitals(self):
        glyphs = self.drawn(string.ascii_uppercase)
        names, _ = self.read_glyphs(glyphs + [set()] * 6 + glyphs, "--table", self.write("t.tbl", "40=A"))
        self.assertEqual((names[:26], names[32:]), ("?" * 26, string.ascii_uppercase))

    def test_a_caron_beside_its_letter(self):
        text = string.ascii_lowercase + "ďť"
        names, notes = self.read_glyphs(self.drawn(text), "--like", DEJAVU)
        for code, letter in (0x3A, "ď"), (0x3B, "ť"):
            if names[code - 0x20] != letter:
                self.assertIn(f"0x{code:02X} is left unnamed; it looks like '{letter}'", notes)

    def test_a_named_blank_is_not_counted_as_a_space(self):
        self.run_command("osdbuild", "-c", "M37271MF", "-b", "extra", DEJAVU, "--text", CAPITALS[:30], "--at", 2,
                         "-o", "font.hex")
        found = self.labels("-c", "M37271MF", "-b", "extra", "font.hex", "--recognize",
                            "--table", self.write("t.tbl", "00={END}"))
        self.assertEqual((found[0], found.get(1)), ("{END}", " "))

    def test_a_typeface_whose_letters_are_too_large(self):
        self.dump(ASCII)
        self.write("large.bdf", "STARTFONT 2.1\nFONT large\nSIZE 72 75 75\nFONTBOUNDINGBOX 56 72 0 0\nCHARS 1\n"
                                "STARTCHAR H\nENCODING 72\nSWIDTH 500 0\nDWIDTH 56 0\nBBX 56 72 0 0\nBITMAP\n"
                                + "FF0000000000FF\n" * 72 + "ENDCHAR\nENDFONT\n")
        self.assert_refused(["osdextract", "dump.bin", "--like", "large.bdf"], "64 dots")
