"""From a dump to a translated PROM image: --identify, .tbl files, --find, --patch and --from."""
import csv
import io
import json
import string

from harness import DEJAVU, PARTS
from images import noise
from recovery import ASCII, PACKED, TEXT, RecoveryTest

MENU = ["BRIGHTNESS", "CONTRAST", "SLEEP TIMER", "TINT", "ON", "OFF", "CHANNEL SEARCH", "VOLUME", "AV1", "LANGUAGE"]


def spell(codes, text):
    return bytes(codes[character] for character in text)


class Identifying(RecoveryTest):
    def parts(self, content, *words, status=0):
        account = self.run_json("osdinfo", "--json", "--identify", self.write("x.bin", content), *words, status=status)
        return [part["chip"] for part in account["parts"]]

    def test_every_part_is_found_and_no_other_family(self):
        self.program()
        families = {part["chip"]: part["family"] for part in self.run_json("osdinfo", "--json")["parts"]}
        for part in PARTS:
            found = self.parts(self.read(self.image_of(part)))
            self.assertIn(part, found)
            self.assertEqual({families[name] for name in found}, {families[part]}, part)

    def test_without_a_name_the_program_and_the_test_data_tell(self):
        image = bytearray(self.dump(PACKED))
        self.assertEqual(self.parts(image), ["M37272M8"])
        image[:16] = b"\xff" * 16
        self.assertEqual(self.parts(image), ["M3727GM6", "M37272M6", "M3727GM8", "M37272M8"])
        image[0x9000] = 0x60
        self.assertEqual(self.parts(image), ["M3727GM8", "M37272M8"])
        self.assertEqual(self.parts(self.read(self.image_of("M37272E8"))), ["M37272E8"])
        said = self.run_command("osdinfo", "--identify", self.write("x.bin", image)).out
        for reason in "65536 bytes", "0xC000", "36 Latin letters and digits":
            self.assertIn(reason, said)

    def test_a_dump_read_as_a_larger_eprom(self):
        image = b"\xff" * 16 + self.dump(ASCII)[16:]
        for rest, phrase in (image, "a copy"), (b"\xff" * len(image), "erased"):
            self.assertEqual(self.parts(image + rest), self.parts(image))
            said = self.run_command("osdinfo", "--identify", self.write("x.bin", image + rest)).out
            self.assertIn(f"first 65536 bytes: the rest is {phrase}", said)

    def test_pieces_and_zeros_where_there_is_no_rom(self):
        image = self.dump(ASCII)
        self.assertIn("M37272M8", self.parts(image[0x1400:0x3C00]))
        self.assertIn("M37272M8", self.parts(image[0x8000:]))
        self.assertIn("M37272M8", self.parts(bytes(0x1400) + image[0x1400:0x3C00] + bytes(0xC400)))
        self.assertIn("M37272M8", self.parts(bytes(0x1400) + image[0x1400:0x3C00] + bytes(0x4400) + image[0x8000:]))

    def test_none_of_ours(self):
        for content in (noise(0x10000), noise(0x20000, 2), noise(0x8000, 3), noise(99), bytes(0x10000),
                        b"\xff" * 0x20000):
            self.assertEqual(self.parts(content, status=1), [])
        self.assertIn("none of the parts", self.run_command("osdinfo", "--identify", "x.bin", status=1).out)
        self.assertEqual(self.parts(self.dump(ASCII), "M37280MF", status=1), [])


class Tables(RecoveryTest):
    def test_a_table_as_hackers_write_it(self):
        self.dump(ASCII)
        table = "; mine\r\n/FF=<end>\r\n*FE\r\n(9A40h)Menus\r\n20= \r\n3d==\r\n41=A\r\n41=А\r\n" \
                " 42 = Б \r\n43=[UP]\r\n44=th\r\n4546=the\r\n7F=x\r\n0B=\r\n"
        for encoding in "utf-8", "utf-8-sig", "utf-16":
            result = self.run_command("osdextract", "dump.bin", "--table", self.write("t.tbl", table.encode(encoding)),
                                      "-o", "font.json")
            self.assertEqual([f"t.tbl:{line}" in result.err for line in (10, 11, 12, 13)], [False, True, True, True])
            self.run_command("osdextract", "font.json", "-o", "out.tbl")
            self.assertEqual(self.read("out.tbl").decode(), "0B= \n20= \n3D==\n41=A\n41=А\n42=Б\n43={UP}\n")

    def test_the_table_overrules_recognition(self):
        self.dump(ASCII)
        found = self.labels("dump.bin", "--recognize", "--table", self.write("t.tbl", "5C=¥\n"))
        self.assertEqual((found[0x5C], found[0x41]), ("¥", "A"))

    def test_codes_of_two_bytes(self):
        self.run_command("osdbuild", "-c", "M37280MF", DEJAVU, "--text", "A", "--at", "288", "--eprom", "-o", "d.bin")
        self.run_command("osdextract", "d.bin", "--table", self.write("t.tbl", "0120=A"), "-o", "out.tbl")
        self.assertEqual(self.read("out.tbl"), b"0120=A\n")

    def test_refusals(self):
        self.dump(ASCII)
        for content, phrase in ("41=A\nB=42=\nhello\n", "t.tbl:3"), (b"41=\x82\xa0", "UTF-8"), ("", "names no glyph"):
            self.assert_refused(["osdextract", "dump.bin", "--table", self.write("t.tbl", content)], phrase)
        self.assert_refused(["osdextract", "dump.bin", "-o", "x.tbl"], "--recognize")


class Finding(RecoveryTest):
    def find(self, *words):
        return list(csv.reader(io.StringIO(self.run_command("osdtext", "--find", "dump.bin", *words).out)))

    def test_each_usual_way_to_store_strings(self):
        forms = [lambda cells, codes: (0, cells + b"\xff"), lambda cells, codes: (1, bytes([len(cells)]) + cells),
                 lambda cells, codes: (0, cells.ljust(16, bytes([codes[" "]])))]
        for codes in ASCII, PACKED:
            for form in forms:
                text, expected = b"", [["id", "max", "found"]]
                for item in MENU:
                    offset, stored = form(spell(codes, item), codes)
                    room = 16 if form is forms[2] else len(item)
                    expected.append([f"0x{TEXT + len(text) + offset:04X}", str(room), item])
                    text += stored
                self.dump(codes, text)
                self.assertEqual(self.find("-r", "font.json"), expected)

    def test_random_bytes_hold_no_text(self):
        self.dump(ASCII)
        self.assertIn("no text", self.run_command("osdtext", "-r", "font.json", "--find", "dump.bin", status=1).err)
        self.assert_refused(["osdtext", "--find", "dump.bin"], "--recognize")

    def test_an_unnamed_space_is_offered(self):
        self.dump(PACKED, b"\xff".join(spell(PACKED, item) for item in MENU))
        self.run_command("osdextract", "dump.bin", "--recognize", "-o", "found.json")
        self.assertIn("the line 25=", self.run_command("osdtext", "-r", "found.json", "--find", "dump.bin").err)

    def test_a_word_needs_no_font(self):
        codes = {**PACKED, **{letter: 0x90 + i for i, letter in enumerate(string.ascii_lowercase)}}
        self.dump(codes, spell(codes, "Sleep timer"))
        self.assertEqual(self.find("--word", "Sleep timer")[1:],
                         [["0xE000", "11", "Sleep timer", "codes 1D 9B 94 94 9F 25 A3 98 9C 94 A1"]])
        self.run_command("osdtext", "--find", "dump.bin", "--word", "Volume", status=1)
        self.assert_refused(["osdtext", "--find", "dump.bin", "--word", "TV"], "at least 3")

    def test_a_word_from_right_to_left(self):
        self.dump(ASCII, bytes(ord(letter) - 0x550 for letter in reversed("בהירות")))
        self.assertEqual([row[0] for row in self.find("--word", "בהירות")[1:]], ["0xE000"])


class Patching(RecoveryTest):
    PATCH = ["osdtext", "-r", "font.json", "t.csv", "--patch", "dump.bin", "-o", "new.bin"]

    def setUp(self):
        super().setUp()
        self.image = self.dump(ASCII, b"CONTRAST\0COLOUR    \0TINT\0")

    def test_only_the_strings_change(self):
        self.write("t.csv", "id,max,found,fr,de\n0xE000,8,CONTRAST,CONTRASTE,KONTRAST\n0xE009,10,COLOUR,x,FARBE\n"
                            "0xE014,4,TINT,x,\n")
        self.assertIn("its own sum", self.run_command(*self.PATCH, "--language", "de").err)
        self.assertEqual(self.read("new.bin"), self.image.replace(b"CONTRAST\0COLOUR", b"KONTRAST\0FARBE "))
        self.assert_refused(self.PATCH, "--language")

    def test_capitals(self):
        self.write("t.csv", "id,max,found,de\n0xE014,4,TINT,Ton\n")
        self.run_command(*self.PATCH, "--capitals")
        self.assertEqual(self.read("new.bin"), self.image.replace(b"TINT\0", b"TON \0"))

    def test_capitals_leave_the_found_column_alone(self):
        image = self.dump(ASCII, b"Tint\0")
        self.write("t.csv", "id,max,found,de\n0xE000,4,Tint,Ton\n")
        self.run_command(*self.PATCH, "--capitals")
        self.assertEqual(self.read("new.bin"), image.replace(b"Tint\0", b"TON \0"))

    def test_an_empty_cell_never_takes_another_language(self):
        self.write("t.csv", "id,max,fr,found,de\n0xE014,4,TON,TINT,\n")
        self.assert_refused([*self.PATCH, "--language", "de"], "move the column found")

    def test_a_table_from_a_spreadsheet(self):
        self.write("t.csv", "ID;Max;Found;DE\r\n57364;4;TINT;TON\r\n;;;\r\n".encode("utf-16"))
        self.assertEqual(self.run_command(*self.PATCH).err.count("warning"), 1)
        self.assertEqual(self.read("new.bin"), self.image.replace(b"TINT\0", b"TON \0"))
        for text, phrase in (("#NAME?", "spreadsheet"), ("=C2", "spreadsheet"), ("Err:509", "spreadsheet"),
                             ("T?NE", "spreadsheet"), ("TON %d", "placeholders"), ("TON?", ""), ("#1 50%", "")):
            self.write("t.csv", f"id,max,found,de\n0xE000,8,CONTRAST,{text}\n")
            said = self.run_command(*self.PATCH).err
            self.assertIn(phrase, said)
            self.assertEqual(said.count("warning"), 2 if phrase else 1, text)
        self.write("t.csv", "id,max,found,de\n0xE014,4,01-May,\n")
        self.assertRegex(self.run_command(*self.PATCH, status=1).err, r"has no text.*\n.*as text.*\n\Z")

    def test_patching_twice(self):
        self.write("t.csv", "id,max,found,de\n0xE014,4,TINT,TON\n")
        self.run_command(*self.PATCH)
        self.write("dump.bin", self.read("new.bin"))
        self.assertIn("already translated", self.run_command(*self.PATCH, status=1).err)

    def test_a_fault_writes_nothing(self):
        self.font({character: code for character, code in ASCII.items() if character != "x"}, "lacking.json")
        font = json.loads(self.read("lacking.json"))
        font["sources"].append({"at": ord("x"), "rows": ["#" * 8 + "." * 8] * 20})
        self.write("font.json", font)
        for row, phrase in (("0xE014,4,TINT,FARBTON", "room for 4"), ("0xE014,4,TINT,TÖNE", "U+00D6"),
                            ("0xE014,4,TINT,Tx", "U+0078"), ("0xE014,4,TONE,TON", 'read "TINT"'),
                            ("0xE014,7,TINT,FARBTON", "TINT<00>"), ("0xE009,10,COL,X", "COLOUR"),
                            ("0xE004,4,RAST,X", "overlaps"), ("0x1400,4,TINT,TON", "program"),
                            ("TINT,4,TINT,TON", "address"), ("0xE014,,TINT,TON", "max"),
                            ('0xE014,4,TINT,"A\nB"', "line break"), ('0xE014,4,TINT,"FARB\nTON"', "room")):
            self.write("t.csv", f"id,max,found,de\n0xE000,8,CONTRAST,KONTRAST\n{row}\n")
            self.assertIn(phrase, self.run_command(*self.PATCH, status=1).err, row)
            self.assertFalse((self.folder / "new.bin").exists())

    def test_a_new_letter(self):
        self.write("t.csv", "id,max,found,de\n0xE014,4,TINT,TÖNE\n")
        self.run_command("osdextract", "dump.bin", "--recognize", "-o", "old.json")
        self.run_command("osdbuild", "old.json", DEJAVU, "--strings", "t.csv", "-o", "font.json")
        self.assertIn("osdbuild --base", self.run_command(*self.PATCH).err)
        self.run_command("osdbuild", "font.json", "--base", "new.bin", "-o", "both.bin")
        code = next(code for code, character in self.labels("font.json").items() if character == "Ö")
        self.assertEqual(self.read("both.bin")[0xE014:0xE019], b"T" + bytes([code]) + b"NE\0")
        self.assertEqual([glyph["code"] for glyph in self.run_json("osddiff", "--json", "dump.bin", "both.bin",
                                                                   status=1)["glyphs"]], [code])


class Carrying(RecoveryTest):
    def test_the_result_is_what_a_build_for_the_sibling_gives(self):
        self.program()
        for first, second in (("M37272M6", "M37272E8"), ("M37280MF", "M37280EK"), ("M37271MF", "M37271EF"),
                              ("M37267M4", "M37267EE"), ("TMP47C1237", "TMP47P1637")):
            images = {part: self.image_of(part) for part in (first, second)}
            for source, target in (first, second), (second, first):
                self.run_command("osdbuild", "-c", target, "--from", images[source], "--strict", "-o", "new.bin")
                self.assertTrue(self.read("new.bin") == self.read(images[target]), (source, target))
                self.run_command("osdcheck", "-c", target, "new.bin")

    def test_what_does_not_fit(self):
        image = bytearray(self.dump(ASCII))
        image[0x9000] = 0x60
        self.assert_refused(["osdbuild", "-c", "M37272M6", "--from", self.write("a.bin", image)], "9000", "larger part")
        self.assert_refused(["osdbuild", "-c", "M37280EK", "--from", "a.bin"], "M37272M8")
        self.assert_refused(["osdbuild", "-c", "M37272E8", "--from", self.write("b.bin", image[0x8000:]) + "@0x8000"],
                            "whole dump")
        self.run_command("osdbuild", "-c", "M37267EE", DEJAVU, "--text", "A", "--at", "0xC0", "--eprom", "-o", "ee.bin")
        self.assert_refused(["osdbuild", "-c", "M37267M8", "--from", "ee.bin"], "0xC0")

    def test_a_nameless_image_of_another_family(self):
        self.program()
        for source, target in ("M37271EF", "M37280EK"), ("M37280EK", "M37271EF"), ("M37267EE", "M37280EK"):
            self.assert_refused(["osdbuild", "-c", target, "--from", self.image_of(source)], source[:6], "same family")

    def test_bytes_where_there_is_no_rom_are_left_out(self):
        image = bytearray(self.dump(ASCII))
        image[0x4000] = 0
        self.assertIn("left out", self.run_command("osdbuild", "-c", "M37272E8", "--from", self.write("a.bin", image),
                                                   "-o", "prom.bin").err)
        self.run_command("osdcheck", "-c", "M37272E8", "prom.bin")

    def test_another_parts_base_names_from(self):
        self.dump(ASCII)
        self.assert_refused(["osdbuild", "-c", "M37272E8", "--base", "dump.bin", "--eprom", "-o", "x.bin"], "--from")
        prom = self.image_of("M37272E8")
        self.assertIn("--from", self.run_command("osdbuild", "-c", "M37272M8", "--base", prom, "-o", "x.bin").err)
