"""Each family's page in docs/ agrees with the chip tables."""
import re
from collections import defaultdict

from harness import MODELLED_PARTS, ROOT, CommandTest


class FamilyPages(CommandTest):
    def test_a_page_names_its_parts_and_only_their_assumptions(self):
        families = defaultdict(list)
        for part in MODELLED_PARTS:
            info = self.run_json("osdinfo", "--json", part)
            families[info["family"]].append(info)
        for family, parts in families.items():
            with self.subTest(family):
                page = (ROOT / "docs" / f"{family.lower()}.md").read_text(encoding="utf-8")
                named = set(re.findall(r"\[A:([\w-]+)\]", page)) - {"id"}
                self.assertLessEqual(named, {name for info in parts for name in info["assumptions"]})
                for info in parts:
                    self.assertIn(info["chip"], page)
