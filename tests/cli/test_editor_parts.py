"""osdedit takes its part from a part file, and follows that file too."""
import json

from editor import Editor
from harness import DEJAVU, SAMPLES, CommandTest

PART = json.loads((SAMPLES / "parts/M37150MF.json").read_text())
ROWS = ["#." * 8] * 20


class Parts(CommandTest):
    def setUp(self):
        super().setUp()
        self.write("parts/mine.json", PART)
        self.write("fonts/screen.json", {"chip": "../parts/mine.json", "lines": [{"text": "A"}]})

    def assert_rom_is_osdbuilds(self, editor):
        editor.load()
        rom = editor.ask("rom", edits={}, font_revision=editor.revision).attachment
        self.assertEqual(rom, self.run_command("osdbuild", "-c", "parts/mine.json", "fonts/font.json").stdout)
        return rom

    def test_a_new_font_names_the_part_file(self):
        for words in (["-c", "parts/mine.json", "fonts/font.json"], ["fonts/font.json", "fonts/screen.json"]):
            with self.subTest(words):
                (self.folder / "fonts/font.json").unlink(missing_ok=True)
                editor = Editor(self, *words)
                editor.save(editor.edit("char:65", rows=ROWS))
                self.assertEqual(json.loads(self.read("fonts/font.json"))["chip"], "../parts/mine.json")
                self.assert_rom_is_osdbuilds(editor)

    def test_the_rom_follows_the_part_file(self):
        for keys, words in [({}, ["-c", "parts/mine.json"]), ({"chip": "../parts/mine.json"}, []),
                            ({}, ["fonts/screen.json"])]:
            with self.subTest(keys=keys, words=words):
                self.write("parts/mine.json", PART)
                editor = Editor(self, self.write("fonts/font.json", {**keys, "sources": [{"font": DEJAVU}]}), *words)
                before = self.assert_rom_is_osdbuilds(editor)
                self.write("parts/mine.json", {"like": "M37272M8"})
                self.assertNotEqual(self.assert_rom_is_osdbuilds(editor), before)

    def test_the_fonts_chip_is_followed_while_the_banks_stay(self):
        editor = Editor(self, self.write("font.json", {"chip": "M37271MF", "sources": []}))
        self.write("font.json", {"chip": "M37271EF", "comment": "the one-time part", "sources": []})
        editor.load()
        self.assertEqual(editor.font["part"]["chip"], "M37271EF")
        self.write("font.json", {"chip": str(SAMPLES / "parts/M37274.json"), "sources": []})
        self.assertIn("other banks or codes", editor.save({}, 409)["problems"][0]["message"])
