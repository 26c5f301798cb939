"""The edges of the record formats: joined files, last addresses, and counts."""
from images import IHEX_END, ImageTest, ihex, ihex_record, noise, srec_record

ONE, TWO, S_END = srec_record(1, 0, b"AB"), srec_record(1, 2, b"CD"), srec_record(9, 0)


class Edges(ImageTest):
    def rules(self, text):
        return [rule for _, rule, _ in self.findings("-c", "TMP47C1637", self.write("in.hex", text))]

    def test_a_joined_file_starts_with_no_base(self):
        first = ihex_record(0, 2, b"\0\x10") + ihex_record(0, 0, b"CD") + IHEX_END
        self.assert_reads(first + ihex(b"AB"), b"AB".ljust(0x100, b"\xFF") + b"CD", warning="follows the end")

    def test_a_joined_file_may_count_the_other_way(self):
        self.assertNotIn("record-count", self.rules(srec_record(5, 1) + ONE + S_END + TWO + srec_record(5, 1) + S_END))

    def test_a_count_in_the_middle_is_no_end(self):
        self.assertIn("end-record", self.rules(ONE + srec_record(5, 1) + TWO))

    def test_mos_reaches_ffff(self):
        self.write("in.hex", ";02FFFE0080027F\n;0000010001\n")
        self.run_command("osddiff", "in.hex", self.write("in.bin", b"\0\x80") + "@0xFFFE")

    def test_a_mos_end_record_may_have_the_usual_sum(self):
        records = "".join(f";01{at:04X}00{1 + at // 256 + at % 256:04X}\n" for at in range(0x102))
        self.assert_reads(records + ";0001020003\n", bytes(0x102))

    def test_a_short_first_line_of_ti_txt_must_align_the_address(self):
        rest = f"{bytes(16).hex(' ')}\nq\n"
        self.assertNotIn("short-line", self.rules("@E\n01 02\n" + rest))
        self.assertIn("short-line", self.rules("@0\n01 02\n" + rest))

    def test_a_last_word_keeps_bytes_that_are_no_padding(self):
        self.write("dump", "0000000 4241 4443\n0000003\n")
        self.assert_refused(["osdcheck", "dump@le"], "dump:2: error")

    def test_a_moved_cursor_may_hide_bytes(self):
        self.assert_unreadable("0800: 41 42 43 44\n0804: 45 46 \x1b[3D47 48\n", 2, "damaged", "dump")

    def test_digits_where_tar_has_its_sum_prove_nothing(self):
        data = noise(148) + b"001234\0 " + noise(999)
        self.assert_reads(data, data, name="fw")

    def test_code_that_decodes_as_utf_16(self):
        data = b"\xFF\xFE" + bytes(range(0x41, 0x80))[:62] + b"\x85\x90" * 9
        self.assert_reads(data, data, name="fw.bin")

    def test_a_last_line_of_one_byte_in_assembler(self):
        text = self.run_command("osdbuild", "-c", "M37272M8", "--base", self.write("in.bin", bytes(17)) + "@0x1400",
                                "-f", "asm").out
        self.assertEqual(text.count("$00,") + text.count("$00\n"), 17)
