"""Many dumps to a folder."""
import os
import pty
import subprocess

from harness import ENVIRONMENT
from screens import ScreenTest

START = ["osdrender", "-c", "M37272M8", "--size", "160"]


class Batches(ScreenTest):
    def dumps(self, count):
        return [self.write(f"in/{i}.bin", (f"Screen {i}".ljust(32).encode() + b"\x07" * 32) * 2)
                for i in range(count)]

    def pictures(self):
        return sorted(path.name for path in (self.folder / "out").iterdir())

    def test_each_picture_is_what_it_would_be_alone(self):
        names = self.dumps(9)
        self.write("registers.txt", "00D1: 10\n")
        self.run_command(*START, "--base", "registers.txt", "--set", "VP1=20", *names, "-o", "out/")
        self.assertEqual(self.pictures(), [f"{i}.png" for i in range(9)])
        for i, name in enumerate(names):
            self.run_command(*START, "registers.txt", name, "--set", "VP1=20", "-o", "alone.png")
            self.assertEqual(self.read(f"out/{i}.png"), self.read("alone.png"))

    def test_a_bad_dump_does_not_stop_the_rest(self):
        names = self.dumps(3) + [self.write("bad.bin", b"\1\2\3"), "absent.bin"]
        result = self.run_command(*START, "--batch", *reversed(names), "-o", "out", status=2)
        self.assertEqual(self.pictures(), ["0.png", "1.png", "2.png"])
        for phrase in ("bad.bin: error", "absent.bin: error", "2 of 5"):
            self.assertIn(phrase, result.err)
        self.assertNotIn("\r", result.err)

    def test_no_picture_replaces_another(self):
        ram = self.read(self.dumps(1)[0])
        names = [self.write(name, ram) for name in ("a.bin", "a.ram", "x/b.bin", "y/b.bin")]
        result = self.run_command(*START, *names, "-o", "out/", status=2)
        self.assertEqual(self.pictures(), ["a.bin.png", "a.ram.png"])
        self.assertIn("y/b.bin: error: another input has this name", result.err)

    def test_screens_of_several_families(self):
        names = [self.screen(chip, [{"text": chip}], f"{chip}.json") for chip in ("M37280MF", "TMP47C1237")]
        self.run_command("osdrender", *names, "-o", "out/")
        self.assert_same_pixels(self.picture("out/TMP47C1237.png"), self.render(names[1]))

    def test_a_bad_flag_is_told_once(self):
        result = self.assert_refused([*START, "--set", "NO=1", *self.dumps(3), "-o", "out/"])
        self.assertEqual(result.err.count("error:"), 1)

    def test_a_terminal_shows_progress(self):
        master, slave = pty.openpty()
        subprocess.run([*START, *self.dumps(3), "-o", "out/"], stderr=slave, cwd=self.folder,
                       env=ENVIRONMENT, check=True)
        self.assertIn(b"2/3", os.read(master, 4096))
        os.close(master)
        os.close(slave)
