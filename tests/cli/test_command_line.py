"""The conventions that all commands share."""
import os
import pty
import subprocess

from harness import COMMANDS, ENVIRONMENT, PARTS, SAMPLES, CommandTest


class Conventions(CommandTest):
    def on_terminal(self, words, **variables):
        """The exit status, and all that the command shows on a terminal."""
        master, slave = pty.openpty()
        environment = {**ENVIRONMENT, "TERM": "xterm", "NO_COLOR": "", **variables}
        status = subprocess.run(words, stdout=slave, stderr=slave, env=environment).returncode
        shown = os.read(master, 4096)
        os.close(master)
        os.close(slave)
        return status, shown

    def test_help_has_an_example_and_fits_80_columns(self):
        for command in COMMANDS:
            text = self.run_command(command, "--help").out
            self.assertIn(f"Examples:\n  {command}", text)
            self.assertEqual(text, self.run_command(command, "-h").out)
            self.assertLessEqual(max(map(len, text.splitlines())), 80, command)

    def test_version(self):
        for command in COMMANDS:
            self.assertRegex(self.run_command(command, "-V").out, rf"^{command} .* \d+\.\d+\.\d+\n$")

    def test_bad_flags_are_named(self):
        for command in COMMANDS:
            self.assert_refused([command, "--frobnicate"], "--frobnicate", "--help")
            self.assert_refused([command, "-Z"], "-Z")
            self.assert_refused([command, "--chip"], "--chip needs a value")

    def test_part_names_as_printed_on_the_package(self):
        for typed, name in [("m37272m8-231sp", "M37272M8"), ("M37280MF-XXXFP", "M37280MF"),
                            ("M37272E8SP", "M37272E8"), ("TMP47C1237N", "TMP47C1237"),
                            ("tmp47p1637vn", "TMP47P1637")]:
            self.assertEqual(self.run_json("osdinfo", "--json", "-c", typed)["chip"], name)

    def test_ambiguous_and_unknown_parts_list_the_near_ones(self):
        self.assert_refused(["osdinfo", "-c", "M37280"], "M37280MF", "M37280MK", "M37280EK")
        self.assert_refused(["osdinfo", "-c", "M37281MF"], "M37280MF")

    def test_all_parts_are_listed(self):
        lines = self.run_command("osdinfo").out.splitlines()[1:]
        self.assertEqual([line.split()[0] for line in lines], PARTS)

    def test_number_forms(self):
        texts = {self.run_command("osdinfo", "-c", "M37280MF", "--address", number).out
                 for number in ["0x12954", "12954h", "$12954", "76116"]}
        self.assertEqual(len(texts), 1)
        self.assertRegex(texts.pop(), "AA.*row 8.*left")

    def test_colour_only_on_a_terminal_and_not_under_no_color(self):
        words = ["osdinfo", "nothing"]
        self.assertIn(b"\033[", self.on_terminal(words)[1])
        self.assertNotIn(b"\033[", self.on_terminal(words, NO_COLOR="1")[1])
        self.assertNotIn("\033[", self.run_command(*words, status=2).err)

    def test_binary_is_kept_off_a_terminal(self):
        status, shown = self.on_terminal(
            ["osdbuild", "-q", "-c", "M37272M8", "-f", "bin", SAMPLES / "font.json"])
        self.assertEqual(status, 2)
        self.assertIn(b"name a file with -o", shown)
