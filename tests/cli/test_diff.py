"""osddiff tells which glyphs and which other regions differ."""
from collections import Counter

from harness import DEJAVU
from rom_model import COLOR, SMALL, FontTest


class Diff(FontTest):
    def colour_pair(self):
        for name, row in ("old.bin", "12.4"), ("new.bin", "1.33"):
            self.write(name, self.build_sources({"bank": "color", "at": 0x3A, "rows": COLOR.cell([row])}))

    def test_one_image_in_any_two_formats_is_the_same(self):
        for name in "font.hex", "font.s28", "font.bin":
            self.run_command("osdbuild", "-c", "M37280MF", DEJAVU, "-o", name)
            self.assertEqual(self.run_command("osddiff", "-c", "M37280MF", "font.hex", name).out,
                             "the images are the same\n")

    def test_text_has_both_glyphs_and_the_changes_side_by_side(self):
        self.colour_pair()
        lines = self.run_command("osddiff", "old.bin", "new.bin", status=1).out.splitlines()
        self.assertEqual(lines[0], "color 3A: 3 dots differ")
        self.assertEqual([word[:4] for word in lines[1].split()], ["12.4", "1.33", ".-+*"])

    def test_json(self):
        self.colour_pair()
        self.assertEqual(self.run_json("osddiff", "--json", "old.bin", "new.bin", status=1), {
            "same": False, "chip": "M37280MF", "regions": [],
            "glyphs": [{"bank": "color", "code": 0x3A, "first": COLOR.cell(["12.4"]), "second": COLOR.cell(["1.33"])}]})

    def test_the_picture_marks_each_kind_of_change(self):
        self.colour_pair()
        self.run_command("osddiff", "old.bin", "new.bin", "-o", "changes.png", status=1)
        counts = Counter(bytes(pixel[:3]).hex() for row in self.picture("changes.png").rows() for pixel in row)
        dots = {"ff0000": 2, "00ff00": 1, "0000ff": 1, "ffff00": 2, "ff5050": 1, "40e060": 1, "ffd040": 1}
        self.assertEqual({colour: counts[colour] / 16 for colour in dots}, dots)

    def test_other_bytes_are_grouped_by_region(self):
        image = bytearray(self.build_sources(chip="M37272M8"))
        self.write("old.bin", image)
        for address in 0x000F, 0x14FE, 0x4000, 0x8000, 0x9000:
            image[address] = 0
        result = self.run_json("osddiff", "--json", "old.bin", self.write("new.bin", image), status=1)
        self.assertEqual([list(region.values()) for region in result["regions"]], [
            ["product name", 0xF, 0xF, 1], ["reserved codes and test data", 0x14FE, 0x14FE, 1],
            ["FF area", 0x4000, 0x4000, 1], ["program", 0x8000, 0x9000, 2]])
        self.assertEqual(result["glyphs"], [])

    def test_a_fixed_bit_or_a_gap_is_a_difference(self):
        image = bytearray(self.build_sources(chip="TMP47C1237"))
        self.write("old.bin", image)
        image[min(SMALL.addresses(0x51))] = 0x7F
        self.write("new.bin", image[:0x56D0])
        text = self.run_command("osddiff", "-c", "TMP47C1237", "old.bin", "new.bin@0", status=1).out
        self.assertIn("small 51: the same dots, but other fixed bits\n", text)
        self.assertIn("small 7D: absent from the second image\n", text)

    def test_with_no_part_only_bytes_are_compared(self):
        result = self.run_command("osddiff", self.write("a.bin", b"\0\1\2"), self.write("b.bin", b"\0\1\3"), status=1)
        self.assertIn("data: 1 byte differs in 0002-0002; the first is 02 against 03", result.out)
        self.assertIn("-c PART", result.err)
        self.assert_refused(["osddiff", "a.bin", "missing.bin"], "missing.bin")
