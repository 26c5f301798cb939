"""The form of the images that osdbuild writes."""
import re

from images import ImageTest, ihex, m37280_order


class Formats(ImageTest):
    def convert(self, name, *words):
        self.run_command("osdbuild", "--base", self.write("in.bin", m37280_order()), "-o", name, *words)
        return self.read(name)

    def test_format_by_extension_unless_it_is_named(self):
        for name, start in [("a.hex", b":20"), ("A.HEX", b":20"), ("a.s19", b"S0"), ("a.mot", b"S0"),
                            ("a.srec", b"S0"), ("a.txt", b"@0000"), ("a.rom", b"M37280MF-"), ("a.c", b"/*")]:
            self.assertTrue(self.convert(name).startswith(start), name)
        self.assertEqual(self.convert("a.hex", "-f", "bin"), m37280_order())
        self.assert_refused(["osdbuild", "--base", "in.bin", "-o", "a.xyz"], "a.xyz", "-f")
        self.assert_refused(["osdbuild", "--base", "in.bin", "-f", "elf"], "ihex, srec, titxt, bin, c")

    def test_hex_records_are_short_and_split_at_64_kib(self):
        self.write("part.bin", m37280_order()[0xFFE9:0x10900])
        text = self.run_command("osdbuild", "-c", "M37280MF", "--base", "part.bin@0xFFE9").out
        records = [bytes.fromhex(line[1:]) for line in text.split()]
        self.assertEqual([record[:4].hex() for record in records[:3]], ["17ffe900", "02000004", "20000000"])
        self.assertEqual(records[1][4:6], b"\0\1")
        self.assertEqual(max(record[0] for record in records), 32)

    def test_s_records_are_short_and_as_wide_as_needed_or_named(self):
        for name, types in [("a.s19", {"S0", "S2", "S8"}), ("a.s37", {"S0", "S3", "S7"})]:
            lines = self.convert(name).decode().split()
            self.assertEqual({line[:2] for line in lines}, types)
            self.assertEqual(len(lines), 2 + 0x20000 // 32)

    def test_line_ending(self):
        for name in ("a.hex", "a.s19", "a.txt", "a.c"):
            plain = self.convert(name)
            self.assertNotIn(b"\r", plain)
            self.assertEqual(self.convert(name, "--eol", "crlf"), plain.replace(b"\n", b"\r\n"))

    def test_c_holds_the_bytes(self):
        text = self.convert("a.c", "--symbol", "tv_rom").decode()
        self.assertIn("const unsigned char tv_rom[131072]", text)
        self.assertEqual(bytes.fromhex("".join(re.findall(r"0x(..),", text))), m37280_order())

    def test_a_symbol_cannot_carry_code(self):
        self.write("in.bin", m37280_order())
        for symbol in ("a[1]; int b", "1st", ""):
            self.assert_refused(["osdbuild", "--base", "in.bin", "-o", "a.c", "--symbol", symbol], "identifier")

    def test_no_name_or_path_reaches_the_output(self):
        self.write("elsewhere/other.hex", ihex(m37280_order()))
        for extension in ("hex", "s19", "txt", "c"):
            self.run_command("osdbuild", "--base", "elsewhere/other.hex", "-o", f"elsewhere/b.{extension}")
            self.assertEqual(self.read(f"elsewhere/b.{extension}"), self.convert(f"a.{extension}"))
