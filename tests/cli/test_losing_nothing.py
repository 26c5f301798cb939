"""Odd names and places for outputs, and text that must stay text."""
import os
import subprocess

from harness import ENVIRONMENT, SAMPLES, CommandTest

BUILD = ["osdbuild", "-c", "M37272M8"]
FONT = SAMPLES / "font.json"
DOT = ["#" * 16] * 20


class Outputs(CommandTest):
    def test_an_at_sign_is_part_of_an_outputs_name(self):
        for suffix in ("@2", "@le"):
            self.write("notes", "mine")
            self.run_command(*BUILD, FONT, "-o", "a.hex", "-M", "notes" + suffix)
            self.assertEqual(self.read("notes"), b"mine")
            self.assertTrue(self.read("notes" + suffix).startswith(b"a.hex:"))

    def test_an_input_may_have_an_at_sign_and_an_address(self):
        self.write("ram@2", b"AB")
        text = self.run_command("osdrender", "-c", "M37272M8", "--explain", "ram@2@0x800").out
        self.assertIn('"AB"', text)

    def test_an_open_descriptor_is_appended_to(self):
        image = self.run_command(*BUILD, FONT).stdout
        os.symlink("/dev/stdout", self.folder / "link")
        for name, number in (("/dev/fd/1", 1), ("/dev/stdout", 1), ("/proc/self/fd/1", 1), ("/dev/fd/7", 7),
                             ("/dev/stderr", 2), ("link", 1)):
            self.write("log", "earlier\n")
            self.run_command("sh", "-c", f'"$@" {number}>>log', "sh", *BUILD, "-q", FONT, "-f", "ihex", "-o", name)
            self.assertEqual(self.read("log"), b"earlier\n" + image, name)

    def test_a_descriptor_of_an_input_is_refused(self):
        font = self.write("font.json", FONT.read_bytes())
        self.assert_refused(["sh", "-c", '"$@" 7<>font.json', "sh", *BUILD, font, "-o", "/dev/fd/7"], "also an input")

    def test_the_real_cause_is_named(self):
        self.write("file", "")
        os.symlink("loop.hex", self.folder / "loop.hex")
        for name, cause in ("file/x.hex", "is a file"), ("x" * 300 + ".hex", "shorten"), ("loop.hex", "links"):
            result = self.assert_refused([*BUILD, FONT, "--map", "first.h", "-o", name], cause)
            self.assertNotIn("make room", result.err)

    def test_an_input_from_after_2038_is_protected(self):
        font = self.write("font.json", FONT.read_bytes())
        os.utime(self.folder / font, (2_210_000_000,) * 2)
        self.assert_refused([*BUILD, font, "-f", "ihex", "-o", font], "also an input")


class Rules(CommandTest):
    def is_up_to_date(self):
        environment = {key: value for key, value in ENVIRONMENT.items() if not key.startswith("MAKE")}
        status = subprocess.run(["make", "-q", "a.hex"], cwd=self.folder, env=environment).returncode
        self.assertIn(status, (0, 1))
        return status == 0

    def test_make_watches_the_file_and_not_a_pattern(self):
        self.write("Makefile", "a.hex:\n\tfalse\ninclude a.d\n")
        for name in ("f[12].json", "f?.json", "f*.json", "~root", "f 1*.json", "f&"):
            with self.subTest(name=name):
                self.run_command(*BUILD, self.write(name, FONT.read_bytes()), "-o", "a.hex", "-M", "a.d")
                now = (self.folder / "a.hex").stat().st_mtime
                os.utime(self.folder / self.write("f1.json", ""), (now + 0.001,) * 2)
                os.utime(self.folder / name, (now - 9,) * 2)
                self.assertTrue(self.is_up_to_date())
                os.utime(self.folder / name, (now + 0.001,) * 2)
                self.assertFalse(self.is_up_to_date())
                (self.folder / name).unlink()
                self.assertFalse(self.is_up_to_date())

    def test_a_name_that_make_takes_for_an_archives_member(self):
        self.assert_refused([*BUILD, self.write("f(1)", FONT.read_bytes()), "-o", "a.hex", "-M", "a.d"], "cannot name")


class Macros(CommandTest):
    def words(self, *sources):
        return [*BUILD, self.write("font.json", {"sources": list(sources)}), "-o", "a.hex", "--map", "a.h"]

    def test_a_name_may_not_take_another_macro(self):
        self.run_command("sh", "-c", "pbmmake -gray 32 20 | pnmtopng >logo.png")
        logo, letter = {"sheet": "logo.png", "logo": True, "name": "TV", "at": 0x20, "ink": "light"}, \
            {"at": 0x41, "char": "A", "rows": DOT}
        for other, name in (logo, "TV_CODES"), (logo, "TV_ROWS"), (letter, "U0041"), (letter, "_MAP_INCLUDED"):
            for code in (0x10, 0x50):
                with self.subTest(name=name, code=code):
                    self.assert_refused(self.words(other, {"at": code, "name": name, "rows": DOT}), "same C macro")

    def test_a_name_that_means_the_same_is_no_clash(self):
        self.run_command(*self.words({"at": 0x41, "char": "A", "name": "U0041", "rows": DOT},
                                     {"at": 0x42, "char": "A", "rows": DOT}))
        self.assertEqual(self.read("a.h").count(b"OSD_U0041 "), 1)
        self.assertIn(b"#define OSD_U0041 0x41\n", self.read("a.h"))


class Terminal(CommandTest):
    def test_no_control_character_of_a_flag_is_sent(self):
        for word, shown in ((b"--a\xc2\x9b2J", rb"--a\xC2\x9B2J"), (b"--a\x9b\x7f\x1b", rb"--a\x9B\x7F\x1B"),
                            (b"-\xc2\x9b", rb"-\xC2 "), (b"--\xe0\x82\x9b", rb"--\xE0\x82\x9B"),
                            ("--é音".encode(),) * 2):
            self.assertIn(shown, self.run_command("osdinfo", os.fsdecode(word), status=2).stderr)
