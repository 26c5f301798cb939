"""A batch loses no input, leaves nothing behind, and reuses only what is the same."""
import os
import resource
import signal
import subprocess
import time

from harness import ENVIRONMENT, SAMPLES, png_bytes
from screens import BLACK, WHITE, ScreenTest

POINTER = png_bytes([[WHITE] * 16] * 20)
SMALL = ["osdrender", "--size", "160"]


class Inputs(ScreenTest):
    def setUp(self):
        super().setUp()
        self.write("pointer.png", POINTER)
        self.screen("M37280MF", [{"text": "B"}], "pointer.json")

    def assert_spared(self, *words):
        self.assert_refused([*SMALL, *words, "-o", "./"], "pointer.png: error: this is also an input")
        self.assertEqual(self.read("pointer.png"), POINTER)

    def test_a_sprite_that_another_input_reads(self):
        for name in ("menu.json", "zoom.json"):
            self.screen("M37280MF", [{"text": "A"}], name, sprite={"x": 300, "y": 100, "image": "pointer.png"})
            self.assert_spared(name, "pointer.json")

    def test_a_sheet_behind_a_link_in_font_json(self):
        os.symlink("pointer.png", self.folder / "link.png")
        font = self.font("M37280MF", {"sheet": "link.png", "text": "A", "ink": "light"})
        self.assert_spared(self.screen("M37280MF", [{"text": "A"}], font=font), "pointer.json")

    def test_the_files_of_a_screen_with_a_mistake(self):
        self.screen("M37280MF", [], "menu.json", typo=1, sprite={"image": "pointer.png"})
        self.assert_spared("menu.json", "pointer.json")

    def test_the_background(self):
        self.assert_spared("--background", "pointer.png", self.screen("M37272M8", [{"text": "A"}]), "pointer.json")

    def test_old_pictures_are_replaced_and_a_pipe_is_read_once(self):
        self.run_command(*SMALL, "pointer.json", "-", "-o", "./", input=self.read("pointer.json"))
        self.assertEqual(self.picture("pointer.png").width, 160)
        self.assertEqual(self.read("-.png"), self.read("pointer.png"))


class Workers(ScreenTest):
    def test_an_interrupt_leaves_no_hidden_file(self):
        names = [self.write(f"{i}.bin", b"\7" * 128) for i in range(1500)]
        for attempt in range(12):
            out = self.folder / f"out{attempt}"
            with subprocess.Popen(["osdrender", "-q", "-c", "M37272M8", "--size", "32", *names, "-o", f"{out}/"],
                                  cwd=self.folder, env=ENVIRONMENT, stderr=subprocess.DEVNULL) as process:
                while process.poll() is None and not (out / "0.png").exists():
                    time.sleep(0.002)
                process.send_signal(signal.SIGTERM)
            self.assertIn(process.returncode, (0, -signal.SIGTERM))
            self.assertEqual([path.name for path in out.iterdir() if path.suffix != ".png"], [])

    def test_workers_do_not_take_their_stack_from_the_limit(self):
        names = [self.write(f"{i}.json", '{"lines": ' + "[" * 2000 + "]" * 2000 + "}") for i in range(3)]
        result = self.run_command(*SMALL, *names, "-o", "out/", status=2,
                                  preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_STACK, (128 * 1024,) * 2))
        self.assertIn("3 of 3", result.err)

    def test_screens_over_a_background_keep_their_own_fonts(self):
        self.write("video.png", png_bytes([[BLACK, (0, 0, 200, 255)]]))
        solid = self.font("M37272M8", {"at": 0x41, "char": "A", "rows": ["#" * 16] * 20})
        fonts = [{}, {}, {"font": solid}, {"font": solid}, {"font": str(SAMPLES / "font.json")}, {}] * 2
        names = [self.screen("M37272M8", [{"text": "A" * (i + 1)}], f"{i}.json", **font)
                 for i, font in enumerate(fonts)]
        names.append(self.screen("M37280MF", [{"text": "A"}], "other.json"))
        self.run_command(*SMALL, "--background", "video.png", *names, "-o", "out/")
        for name in names:
            self.run_command(*SMALL, "--background", "video.png", name, "-o", "alone.png")
            self.assertEqual(self.read(f"out/{name[:-5]}.png"), self.read("alone.png"), name)

    def test_many_assignments_apply_in_order(self):
        sets = [f"--set=VP1={value % 200}" for value in range(40000)]
        self.assertEqual(self.registers("-c", "M37272M8", SAMPLES / "menu.hex", *sets)["VP1"], 199)
