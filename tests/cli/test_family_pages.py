"""Each family's page in docs/ agrees with the chip tables."""
import re
from collections import defaultdict

from harness import PARTS, ROOT, CommandTest


class FamilyPages(CommandTest):
    def test_a_page_names_its_parts_and_exactly_their_assumptions(self):
        families = defaultdict(list)
        for part in PARTS:
            info = self.run_json("osdinfo", "--json", part)
            families[info["family"]].append(info)
        self.assertEqual(len(families), 5)
        for family, parts in families.items():
            with self.subTest(family):
                page = (ROOT / "docs" / f"{family.lower()}.md").read_text(encoding="utf-8")
                listed = re.findall(r"^\| `([^`]+)` \|", page.split("\n## Assumptions\n")[1], re.M)
                self.assertCountEqual(listed, {name for info in parts for name in info["assumptions"]})
                for info in parts:
                    self.assertIn(info["chip"], page)
