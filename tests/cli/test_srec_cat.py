"""Our record files as srec_cat reads them, and others' as we read them."""
import re
import unittest

from harness import CONFORMANCE, PARTS, SAMPLES
from images import ImageTest, checksum, m37280_order

KINDS = {"hex": "-intel", "s19": "-motorola", "s28": "-motorola", "s37": "-motorola", "txt": "-ti_txt"}


class SrecCat(ImageTest):
    def test_it_reads_every_part_in_every_format_as_our_binary(self):
        for part in PARTS:
            build = ["osdbuild", "-c", part, SAMPLES / "font.json", "--eprom", "-o"]
            self.run_command(*build, "out.bin")
            for extension in ("hex", "s19", "txt"):
                with self.subTest(part=part, extension=extension):
                    self.run_command(*build, f"out.{extension}")
                    result = self.run_command("srec_cat", f"out.{extension}", KINDS[extension], "-o", "-", "-binary")
                    self.assertEqual(result.stdout, self.read("out.bin"))
                    self.assertEqual(result.err, "")

    def test_it_reads_a_font_with_its_gap_in_either_line_ending(self):
        build = ["osdbuild", "-c", "M37280MF", SAMPLES / "font.json", "-o"]
        self.run_command(*build, "out.bin")
        for extension, kind in KINDS.items():
            for eol in ("lf", "crlf"):
                self.run_command(*build, f"out.{extension}", "--eol", eol)
                result = self.run_command("srec_cat", f"out.{extension}", kind, "-fill", "0xFF", "0x15800",
                                          "0x18000", "-offset", "-0x10800", "-o", "-", "-binary")
                self.assertEqual(result.stdout, self.read("out.bin"))

    def test_we_read_what_it_writes(self):
        order = m37280_order()
        self.write("order.bin", order)
        for words in (["-intel"], ["-intel", "-address-length=3"], ["-intel", "-obs=255"], ["-motorola"],
                      ["-motorola", "-address-length=4", "-execution-start-address=0x1000"],
                      ["-ti_txt"], ["-hex_dump"]):
            with self.subTest(words=words):
                self.run_command("srec_cat", "order.bin", "-binary", "-o", "theirs", *words)
                verdict = self.check("theirs", status=0)
                self.assertEqual((verdict["checksum"], verdict["findings"]), (checksum(order), []))
                self.assertEqual(self.run_command("osdbuild", "--base", "theirs", "-f", "bin").stdout, order)


@unittest.skipUnless((CONFORMANCE / "records").is_dir(), "no conformance/records; set OSDFONT_CONFORMANCE")
class PublicFiles(ImageTest):
    def test_each_has_the_bytes_that_srec_cat_finds(self):
        paths = [path for path in sorted((CONFORMANCE / "records").iterdir()) if path.suffix[1:] in KINDS]
        self.assertTrue(paths)
        for path in paths:
            with self.subTest(file=path.name):
                theirs = self.run_command("srec_cat", path, KINDS[path.suffix[1:]], "-o", "-", "-ti_txt").out
                self.run_command("osddiff", path, self.write("theirs.txt", theirs))
                changed = re.sub(r"(?m)^([0-9A-F])", lambda digit: "1" if digit[0] == "0" else "0", theirs, count=1)
                self.run_command("osddiff", path, self.write("changed.txt", changed), status=1)

    def test_the_four_forms_of_one_program_are_its_1667_bytes(self):
        folder = CONFORMANCE / "records"
        data = self.run_command("srec_cat", folder / "empty_main.hex.txt", "-ti_txt", "-offset", "-0x400238",
                                "-o", "-", "-ti_txt").out
        self.assertEqual(len(re.findall(r"(?<![@\w])[0-9A-F]{2}\b", data)), 1667)
        for name in ("empty_main.hex", "empty_main.s19", "empty_main_rearranged.s19"):
            self.run_command("osddiff", folder / name, folder / "empty_main.hex.txt")
