"""osdinfo, against the order forms and the datasheets' examples."""
from harness import MODELLED_PARTS, CommandTest


class Info(CommandTest):
    def test_the_map_of_the_m37280mk_form(self):
        regions = self.run_json("osdinfo", "--json", "M37280MK")["map"]
        self.assertEqual([(region["first"], region["last"]) for region in regions if region["use"] != "FF area"],
                         [(0, 0xF), (0x1000, 0xFFFF), (0x10800, 0x157FF), (0x18000, 0x1ACFF), (0x1B000, 0x1FFFF)])

    def test_each_map_covers_its_image_once(self):
        for listed in self.run_json("osdinfo", "--json")["parts"]:
            regions = self.run_json("osdinfo", "--json", listed["chip"])["map"]
            self.assertEqual([region["first"] for region in regions] + [listed["image_size"]],
                             [0] + [region["last"] + 1 for region in regions])

    def test_one_part_as_text(self):
        text = self.run_command("osdinfo", "M37272M8").out
        for phrase in ("27512", '"M37272M8-"', "1400-3BFF  OSD ROM", "16x20", "not 7F-80", "0800-087F", "00D0",
                       "[A:out-table]"):
            self.assertIn(phrase, text)

    def test_every_assumption_says_what_would_settle_it(self):
        for listed in self.run_json("osdinfo", "--json")["parts"]:
            info = self.run_json("osdinfo", "--json", listed["chip"])
            self.assertEqual([name for name, source in info["settled_by"].items() if source], info["assumptions"])
        self.assertRegex(self.run_command("osdinfo", "M37272M8").out, r"\n +To settle it: Fig. 8.11.17")

    def test_only_prom_parts_assume_the_prom_map(self):
        assuming = [part for part in MODELLED_PARTS
                    if "prom-map" in self.run_json("osdinfo", "--json", part)["assumptions"]]
        self.assertEqual(assuming, ["M37272E8", "M37280EK", "M37271EF", "M37267EE", "TMP47P1637"])

    def test_the_datasheets_example_addresses(self):
        for part, address, expected in [("M37280MF", "0x12954", ["char", 0xAA, 0, 8, 0]),
                                        ("M37280MF", "0x1A775", ["color", 0x3A, 2, 14, 1]),
                                        ("M37271MF", "0x19415", ["extra", 0x0A, 0, 5, 1])]:
            found = self.run_json("osdinfo", "--json", part, "--address", address)
            self.assertEqual([found[key] for key in ("bank", "code", "plane", "row", "half")], expected)

    def test_what_an_address_must_hold(self):
        for part, address, pattern in [("M37280MK", "7", "product name; must be 4B"),
                                       ("M37272E8", "0x1501", "char 80.*test data; must be A1"),
                                       ("M37272M8", "0x1412", "transparent space; must be 00"),
                                       ("M37272M8", "0xFFFE", "reset vector\n"),
                                       ("M37272M8", "0x800", "must be FF\nIn a dump: OSD RAM"),
                                       ("M37271MF", "0x10A80", "FF area.*must be FF"),
                                       ("TMP47C1237", "0x4000", "bits of 80 must be set")]:
            self.assertRegex(self.run_command("osdinfo", part, "-a", address).out, pattern)

    def test_bad_addresses(self):
        self.assert_refused(["osdinfo", "M37272M8", "-a", "0x10000"], "--address", "out of range")
        self.assert_refused(["osdinfo", "M37272M8", "-a", "12G"], "--address", "0x1F")
        self.assert_refused(["osdinfo", "-a", "0"], "needs a part")
