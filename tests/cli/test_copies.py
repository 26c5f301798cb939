"""Three copies: whether they agree, which is odd, and what the factory would use."""
from images import ImageTest, checksum, ihex, m37272_order

GOOD = m37272_order()


def changed(*addresses):
    order = bytearray(GOOD)
    for address in addresses:
        order[address] ^= 1
    return order


class Copies(ImageTest):
    def files(self, *contents):
        return [self.write(name, content) for name, content in zip("abc", contents)]

    def test_the_same_data_in_any_formats(self):
        result = self.run_command("osdcheck", *self.files(GOOD, ihex(GOOD), GOOD))
        self.assertIn("The copies agree.", result.out)
        self.assertEqual(result.err, "")

    def test_the_odd_one_in_each_place(self):
        for odd, pair in enumerate(["2 and 3", "1 and 3", "1 and 2"]):
            files = self.files(*(changed(0x9000, 0x9001) if i == odd else GOOD for i in range(3)))
            verdict = self.check(*files)
            self.assertEqual([(item["rule"], item["address"], item["file"]) for item in verdict["findings"]],
                             [("copies", 0x9000, files[odd])])
            self.assertEqual([copy["used"] for copy in verdict["copies"]], [i != odd for i in range(3)])
            self.assertEqual(verdict["checksum"], checksum(GOOD))
            text = self.run_command("osdcheck", *files, status=1).out
            self.assertIn(f"{files[odd]} (the odd one)", text)
            self.assertIn(f"Copies {pair} agree", text)

    def test_no_two_agree_even_if_each_byte_has_a_majority(self):
        files = self.files(changed(0x9000), changed(0xA000), changed(0xB000))
        verdict = self.check(*files)
        self.assertEqual([(item["address"], item["file"]) for item in verdict["findings"]],
                         [(0x9000, "a"), (0xA000, "b"), (0xB000, "c")])
        self.assertFalse(any(copy["used"] for copy in verdict["copies"]))
        self.assertIn("No two copies agree", self.run_command("osdcheck", *files, status=1).out)

    def test_two_copies(self):
        self.assertEqual(self.findings(*self.files(GOOD, GOOD), status=0), [])
        self.assertEqual(self.findings(*self.files(GOOD, changed(0x1400))), [("error", "copies", 0x1400)])

    def test_the_rules_apply_to_the_data_that_the_factory_would_use(self):
        self.assertEqual(self.findings(*self.files(GOOD, changed(0x20), changed(0x20))),
                         [("error", "copies", 0x20), ("error", "ff-area", 0x20)])

    def test_a_fault_of_all_three_is_reported_once(self):
        self.assertEqual(self.findings(*self.files(*[changed(0x20)] * 3)), [("error", "ff-area", 0x20)])

    def test_the_part_is_the_one_that_two_name(self):
        verdict = self.check(*self.files(m37272_order(b"M37272M6-"), GOOD, GOOD))
        self.assertEqual((verdict["chip"], len(verdict["findings"])), ("M37272M8", 1))

    def test_a_copy_that_runs_on(self):
        self.assertEqual(self.findings(*self.files(GOOD, GOOD, GOOD + b"\0")), [("error", "outside-image", 0x10000)])

    def test_many_differences_are_cut_short(self):
        found = self.check(*self.files(GOOD, GOOD, changed(*range(0x9000, 0x9100, 2))))["findings"]
        self.assertEqual(len(found), 17)
        self.assertIn("112 more runs", found[-1]["message"])
