"""The README, the tutorial and the guides run as printed, and do what they say."""
import json
import os
import re
import shutil

from guides import GuideTest
from harness import COMMANDS, ROOT

README = ROOT / "README.md"
DOCS = ROOT / "docs"


def guides():
    """Those with commands, in the order of the README's table."""
    pages = [ROOT / name for name in re.findall(r"^\| \[(docs/\w+\.md)\]", README.read_text(), re.M)]
    return [page for page in pages if "```sh" in page.read_text(encoding="utf-8")]


class Guides(GuideTest):
    def follow_alone(self, name):
        results = self.follow(DOCS / f"{name}.md")
        if "OSDFONT_KEEP_GUIDES" in os.environ:
            shutil.copytree(self.top, os.path.join(os.environ["OSDFONT_KEEP_GUIDES"], name))
        return results

    def test_all_in_one_folder(self):
        self.assertEqual(set(guides()), {page for page in DOCS.glob("*.md") if "```sh" in page.read_text()})
        lines = [line for page in [README, *guides()] for line in self.follow(page)]
        self.assertLessEqual(set(COMMANDS), {line.split()[0] for line in lines})

    def test_no_example_escapes_this_test(self):
        for page in [README, *DOCS.glob("*.md")]:
            self.assertNotRegex(page.read_text(encoding="utf-8"), r"\n\n {4}osd", page.name)

    def test_the_tutorial(self):
        results = self.follow_alone("tutorial")
        self.assertEqual(len(json.loads(self.read("font.json"))["sources"]), 3)
        changes = self.run_command("osddiff", "-c", "M37272M8", "font.hex", "touched.hex", status=1).out
        self.assertRegex(changes, r"(?s)^char 30: .*1 glyph and 0 other bytes")
        ordered, touched = (self.run_command("osdextract", "-c", "M37272M8", image).out
                            for image in ("package/eprom.bin", "touched.hex"))
        self.assertEqual(ordered, touched)
        verdict = list(results.values())[-1].out
        self.assertRegex(verdict, rf"(?s)^OK.*{sum(self.read('a.bin')) & 0xFFFF:04X}")

    def test_fonts(self):
        results = self.follow_alone("fonts")
        self.assertRegex(results["osddiff dump.bin patched.bin"].out,
                         r"(?s)^char 41: 1 dot differs.*1 glyph and 0 other bytes")
        self.assertIn("rounding dots are left out",
                      self.run_command("osdextract", "-c", "M37267M8", "samples/font.json", "-f", "yaff").err)
        self.assertIn(b"OSD_LOGO", self.read("mixed.h"))

    def test_sheets(self):
        self.follow_alone("sheets")
        self.assertEqual(self.read("drawn.hex"), self.read("large.hex"))

    def test_strings(self):
        self.follow_alone("strings")
        self.assertTrue((self.folder / "languages/menu-de.png").exists())

    def test_screens(self):
        results = self.follow_alone("screens")
        page = (DOCS / "screens.md").read_text(encoding="utf-8")
        update, = json.loads(results["osdscreen screen.json -f json"].out)["updates"]
        self.assertIn("block {block}, between lines {after_line} and {before_line}".format(**update), page)
        self.assertIn(f"{update['microseconds']:,} µs", page)
        self.assertTrue((self.folder / "screen-2.hex").exists())

    def test_parts(self):
        results = self.follow_alone("parts")
        self.assertIn("9000-FFFF", results["osdinfo mine.json"].out)

    def test_orders(self):
        results = self.follow_alone("orders")
        self.assertRegex(list(results.values())[-1].out, "^OK")
