"""A test case that builds a font for a table, and reads its strings back through extracted font JSON."""
from harness import DEJAVU
from rom_model import FontTest

FALLBACKS = ["DejaVuSans-Bold.ttf", "NotoSansThai-Bold.ttf"]


def characters_of(source):
    """All that a source of extracted JSON stands for."""
    written = source.get("char", [])
    return [text if len(text) == 1 else "".join(chr(int(number[2:], 16)) for number in text.split())
            for text in ([written] if isinstance(written, str) else written)]


class StringsTest(FontTest):
    def write_font(self, *sources, chip="M37280MF"):
        return self.write("font.json", {"chip": chip, "sources": sources})

    def font_for(self, tables, *earlier, chip="M37280MF", **settings):
        return self.write_font(*earlier, {"font": DEJAVU, "fallback": FALLBACKS, "strings": tables, **settings},
                               chip=chip)

    def sources(self, font="font.json"):
        """By code."""
        found = self.run_json("osdextract", font, "-f", "json")["sources"]
        return {int(source["at"], 16): source for source in found}

    def codes(self, *words, font="font.json", status=0):
        result = self.run_command("osdtext", "-r", font, "-f", "json", *words, status=status)
        self.messages = result.err
        return self.run_json("osdtext", "-r", font, "-f", "json", *words, status=status)["strings"]

    def assert_cells(self, text, expected):
        """Each cell of `text`, from left to right, has a code that stands for the expected one."""
        self.font_for(self.write("table.csv", f'id,xx\nA,"{text}"\n'))
        sources = self.sources()
        shown = [characters_of(sources[code]) for code in self.codes("table.csv")["A"]["xx"]]
        self.assertEqual(len(shown), len(expected), shown)
        for cell, sharers in zip(expected, shown):
            self.assertIn(cell, sharers)
