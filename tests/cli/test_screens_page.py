"""The commands of docs/screens.md run as printed, and do what it says."""
import json
import re
import shlex
import shutil

from harness import ROOT, SAMPLES, CommandTest


class ScreensPage(CommandTest):
    def test_its_examples(self):
        page = (ROOT / "docs/screens.md").read_text(encoding="utf-8")
        shutil.copytree(SAMPLES, self.folder / "samples")
        self.write("screen.json", re.search(r"^( *)\{$.*?^\1\}$", page, re.S | re.M)[0])
        lines = "".join(re.findall(r"```sh\n(.*?)```", page, re.S)).splitlines()
        lines += re.findall(r"`(osdscreen .*?)`", page)
        results = {line: self.run_command(*shlex.split(line)) for line in lines}
        self.assertEqual([line for line, result in results.items() if "warning" in result.err], [])
        update, = json.loads(results["osdscreen screen.json -f json"].out)["updates"]
        self.assertIn("block {block}, between lines {after_line} and {before_line}".format(**update), page)
        self.assertIn(f"{update['microseconds']:,} µs", page)
        self.assertTrue((self.folder / "screen-2.hex").exists())
