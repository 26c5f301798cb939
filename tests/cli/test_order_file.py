"""The order file, and its schema."""
import hashlib
import json

import jsonschema

from harness import ROOT, SAMPLES
from images import ImageTest, checksum, m37280_order

IMAGE = m37280_order()
SUM = checksum(IMAGE)
ORDER = {"version": 1, "chip": "M37280MF-123SP", "copies": ["a.bin", "b.bin", "c.bin"], "checksum": SUM,
         "mark": {"text": "©ABC+-/()&.,0123456"}, "customer": {"company": "Société"}}
SCHEMA = json.loads((ROOT / "schemas/order.schema.json").read_text(encoding="utf-8"))
VALIDATOR = jsonschema.Draft202012Validator(SCHEMA)

ACCEPTED = [{}, {"version": None}, {"version": "0x1"}, {"checksum": SUM.lower()}, {"checksum": f"0x{SUM}"},
            {"checksum": f"{SUM}h"}, {"checksum": f"${SUM}"}, {"checksum": int(SUM, 16)}, {"checksum": None},
            {"copies": "a.bin"}, {"copies": ["a.bin@0"]}, {"mark": {}}, {"mark": None}, {"customer": None},
            {"comment": [1], "$schema": "x", "mark": {"comment": 1}}, {"package": "SP"}, {"package": "64P4B"},
            {"sha256": hashlib.sha256(IMAGE).hexdigest()}, {"sha256": hashlib.sha256(IMAGE).hexdigest().upper()}]

REFUSED = [
    ({"version": 2}, "version: error", "version 1 only"),
    ({"chip": None}, "chip: error", "names its part"),
    ({"chip": 37280}, "chip: error", "a string"),
    ({"cheksum": SUM}, "cheksum: error", 'did you mean "checksum"'),
    ({"checksum": "12345"}, "checksum: error", "four hex digits"),
    ({"checksum": "A1G2"}, "checksum: error", "four hex digits"),
    ({"checksum": 65536}, "checksum: error", "out of range"),
    ({"sha256": "a" * 63}, "sha256: error", "64 hex digits"),
    ({"sha256": "a" * 65}, "sha256: error", "64 hex digits"),
    ({"sha256": "g" * 64}, "sha256: error", "64 hex digits"),
    ({"package": 64}, "package: error", "a string"),
    ({"port_code": 1}, "port_code: error", "no port codes"),
    ({"floppy": 1}, "floppy: error", "a string"),
    ({"copies": None}, "copies: error", "one to three"),
    ({"copies": []}, "copies: error", "one to three"),
    ({"copies": ["a.bin"] * 4}, "copies: error", "one to three"),
    ({"copies": [1]}, "copies: error", "list of strings"),
    ({"copies": None, "font": "a.bin"}, "program: error", "name the firmware"),
    ({"copies": None, "program": "a.bin"}, "font: error", "name one font"),
    ({"mark": "ABC"}, "mark: error", "an object"),
    ({"mark": {"txt": "ABC"}}, "mark.txt: error", 'did you mean "text"'),
    ({"mark": {"text": 7}}, "mark.text: error", "a string"),
    ({"customer": "x"}, "customer: error", "an object"),
    ({"customer": {"tel": 5551234}}, "customer.tel: error", "a string"),
]


def order_with(changes):
    return {key: value for key, value in {**ORDER, **changes}.items() if value is not None}


class OrderTest(ImageTest):
    def setUp(self):
        super().setUp()
        for name in ORDER["copies"]:
            self.write(f"job/{name}", IMAGE)

    def order(self, **changes):
        return self.write("job/order.json", order_with(changes))


class Keys(OrderTest):
    def test_the_schema_is_one_and_takes_the_sample(self):
        jsonschema.Draft202012Validator.check_schema(SCHEMA)
        VALIDATOR.validate(json.loads((SAMPLES / "order.json").read_text()))

    def test_what_parser_and_schema_both_accept(self):
        for changes in ACCEPTED:
            with self.subTest(changes=changes):
                VALIDATOR.validate(order_with(changes))
                self.assertEqual(self.check(self.order(**changes), status=0)["checksum"], SUM)

    def test_what_both_refuse(self):
        for changes, place, phrase in REFUSED:
            with self.subTest(changes=changes):
                self.assertFalse(VALIDATOR.is_valid(order_with(changes)))
                self.assert_refused(["osdcheck", self.order(**changes)], f"job/order.json:{place}", phrase)

    def test_a_missing_copy(self):
        self.assert_refused(["osdcheck", self.order(copies=["x.bin"])], "order.json:copies", "job/x.bin")

    def test_the_flag_cannot_overrule_the_part(self):
        self.assert_refused(["osdcheck", "-c", "M37280MK", self.order()], "for the M37280MF")

    def test_font_json_is_no_order(self):
        self.assert_refused(["osdcheck", SAMPLES / "font.json"], "font JSON, not an order")


class Rules(OrderTest):
    def test_a_good_order(self):
        self.assertEqual(self.findings(self.order(), status=0), [])

    def test_the_declared_checksum(self):
        wrong = f"{int(SUM, 16) ^ 1:04X}"
        [finding] = self.check(self.order(checksum=wrong))["findings"]
        self.assertEqual(finding["rule"], "checksum")
        self.assertRegex(finding["message"], f"{wrong}.*{SUM}")
        self.assertEqual(self.findings(self.order(checksum=None), status=0), [("warning", "checksum", None)])

    def test_the_name_inside_is_the_part_ordered(self):
        self.assertEqual(self.findings(self.order(chip="M37280MK")), [("error", "other-part", 7)])

    def test_the_copies_are_compared(self):
        self.write("job/b.bin", IMAGE[:0x2000] + bytes([IMAGE[0x2000] ^ 1]) + IMAGE[0x2001:])
        self.assertEqual(self.findings(self.order()), [("error", "copies", 0x2000)])

    def test_fewer_than_three_copies(self):
        self.assertEqual(self.findings(self.order(copies=["a.bin"]), status=0), [("warning", "copies", None)])

    def test_the_mark(self):
        for text, phrase in [("A" * 20, "20 characters"), ("AB C", "character 3"), ("abc", "'a'"), ("Ä", "U+00C4"),
                             ("A*", "'*'")]:
            [finding] = self.check(self.order(mark={"text": text}))["findings"]
            self.assertEqual((finding["rule"], finding["where"]), ("mark", "mark.text"))
            self.assertIn(phrase, finding["message"])

    def test_the_length_of_other_packages_marks_is_not_known(self):
        self.assertIn("length was not checked", self.run_command("osdcheck", SAMPLES / "order.json").err)


class SavedForms(OrderTest):
    TEXT = json.dumps(ORDER, indent=1, ensure_ascii=False)

    def test_encodings_and_line_ends(self):
        for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32"):
            for eol in ("\r\n", "\r"):
                self.write("job/order", self.TEXT.replace("\n", eol).encode(encoding) + b"\x1a")
                self.assertEqual(self.findings("job/order", status=0), [])

    def test_mistakes_are_named_with_their_line(self):
        for content, line, phrase in [
                (self.TEXT.encode("cp1252"), 11, "legacy code page"),
                (self.TEXT.replace('1,\n', '1, // one\n'), 2, "no comments"),
                ("/* order */\n" + self.TEXT, 1, "no comments"),
                (self.TEXT + "\n// end", 17, "no comments"),
                (self.TEXT.replace('"c.bin"', '"c.bin",'), 8, "trailing comma"),
                (self.TEXT.replace('"chip"', '"version"'), 3, "duplicate key"),
                (self.TEXT.replace('"a.bin",', '"a.bin"'), 6, "comma"),
                (self.TEXT.replace("a.bin", r"C:\work\a.bin"), 5, "backslash"),
                (self.TEXT.replace('"chip"', "“chip”"), 3, "straight double quotes"),
                ("```json\n" + self.TEXT, 1, "must start with {"),
                (self.TEXT + "}", 16, "already closed"),
                (self.TEXT[:-1], 15, "ends early")]:
            with self.subTest(phrase=phrase):
                self.write("job/order.json", content)
                self.assert_refused(["osdcheck", "job/order.json"], f"order.json:{line}: error", phrase)
