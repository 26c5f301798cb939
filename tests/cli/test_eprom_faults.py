"""What a programmer, its socket or its settings do to an image is one finding that names it."""
from itertools import combinations

from orders import IMAGE, TOSHIBA, WholeOrderTest


def swap(value, low, high):
    return value ^ (1 << low | 1 << high) if (value >> low ^ value >> high) & 1 else value


def by_address(image, source):
    eprom = image.ljust(0x8000, b"\xFF")
    return bytes(eprom[source(address)] for address in range(len(eprom)))


def by_value(image, change):
    return image.translate(bytes(change(value) for value in range(256)))


class Alone(WholeOrderTest):
    def assert_fault(self, image, rule, *phrases, part="M37272M8", severity="error"):
        self.assert_one(["-c", part, self.write("a.bin", image)], severity, rule, *phrases)

    def test_a_blank_eprom(self):
        for value in (b"\xFF", b"\0"):
            for part, size in [("M37272M8", 0x10000), ("M37280EK", 0x20000), ("TMP47C1237", 0x8000)]:
                self.assert_fault(value * size, "blank", "is blank", part=part)
        self.assert_refused(["osdcheck", "a.bin"], "is blank")

    def test_stuck_data_lines(self):
        for line in range(8):
            self.assert_fault(by_value(IMAGE, lambda value: value | 1 << line), "wiring", "is 1", f"D{line} ")
            self.assert_fault(by_value(IMAGE, lambda value: value & ~(1 << line)), "wiring", "is 0", f"D{line} ")

    def test_stuck_address_lines(self):
        for line in (0, 3, 9, 14, 15):
            self.assert_fault(by_address(IMAGE, lambda address: address | 1 << line), "wiring", f"A{line} ")
            self.assert_fault(by_address(IMAGE, lambda address: address & ~(1 << line)), "wiring", f"A{line} ")

    def test_stuck_lines_that_break_no_rule(self):
        for image, line in [(by_value(TOSHIBA, lambda value: value | 4), "D2 "),
                            (by_address(TOSHIBA, lambda address: address | 0x20), "A5 ")]:
            self.assert_fault(image, "wiring", line, part="TMP47C1637", severity="warning")

    def test_a_plain_program_shows_no_stuck_line(self):
        self.assert_clean("-c", "TMP47C1637", self.write("a.bin", b"\x61\x21" * 0x2000 + TOSHIBA[0x4000:]))

    def test_swapped_lines(self):
        for low, high in combinations(range(8), 2):
            self.check("-c", "M37272M8", self.write("a.bin", by_value(IMAGE, lambda value: swap(value, low, high))))
        for low, high in [(0, 1), (3, 4), (1, 7)]:
            self.assert_fault(by_value(IMAGE, lambda value: swap(value, low, high)), "wiring", f"D{low} and D{high} ")
        for low, high in [(0, 1), (2, 11), (8, 9), (12, 15)]:
            self.assert_fault(by_address(IMAGE, lambda address: swap(address, low, high)),
                              "wiring", f"A{low} and A{high} ")

    def test_the_programmers_settings(self):
        self.assert_fault(by_address(IMAGE, lambda address: address ^ 1), "wiring", "16-bit word")
        self.assert_fault(by_value(IMAGE, lambda value: value ^ 0xFF), "wiring", "inverted")
        self.assert_fault(by_value(IMAGE, lambda value: int(f"{value:08b}"[::-1], 2)), "wiring", "reverse")

    def test_half_and_doubled_images(self):
        self.assert_fault(IMAGE * 2, "outside-image", "twice")
        self.assert_fault(TOSHIBA.ljust(0x8000, b"\xFF") * 2, "outside-image", "twice", part="TMP47C1637")
        self.assert_fault(IMAGE[:0x8000], "truncated")
        self.assert_fault(IMAGE[:0x8000] + IMAGE[0xC000:] * 2, "wiring", "doubled", severity="warning")

    def test_stray_data_is_not_blamed_on_the_lines(self):
        image = IMAGE[:0x5000] + b"\1\2" + IMAGE[0x5002:0x9000] + b"\xFF" * 0x6FFE + IMAGE[-2:]
        self.assert_fault(image, "ff-area")


class AgainstOthers(WholeOrderTest):
    def test_an_order_shows_the_swaps_that_break_no_rule(self):
        order = self.toshiba_order()
        for image, lines in [(by_value(TOSHIBA, lambda value: swap(value, 1, 6)), "D1 and D6"),
                             (by_address(TOSHIBA, lambda address: swap(address, 4, 7)), "A4 and A7")]:
            self.assert_one([order, self.write("a.bin", image)], "error", "wiring", lines)

    def test_one_bad_copy_is_one_finding(self):
        for bad, rule in [(b"\xFF" * 0x10000, "blank"), (IMAGE[:0x9000], "truncated"),
                          (by_address(IMAGE, lambda address: swap(address, 1, 6)), "wiring")]:
            for images in [(bad, IMAGE, IMAGE), (IMAGE, IMAGE, bad), (bad, IMAGE), (IMAGE, bad)]:
                found = self.assert_one(self.copies(*images), "error", rule)
                self.assertEqual(found["file"], "abc"[images.index(bad)] + ".bin")

    def test_a_swap_that_breaks_no_rule_is_blamed_only_on_an_odd_copy(self):
        swapped = by_address(IMAGE, lambda address: swap(address, 5, 6))
        self.assert_one(self.copies(swapped, IMAGE, IMAGE), "error", "wiring", "A5 and A6")
        self.assertEqual({item["rule"] for item in self.problems(*self.copies(swapped, IMAGE))}, {"copies"})
