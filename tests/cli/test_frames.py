"""Box-drawing and block characters reach the cell's edges, and join. Their Unicode names say what to expect."""
import re
import unicodedata
from collections import defaultdict

from harness import DEJAVU
from made_bitmaps import padded, unifont
from made_fonts import LETTER_F, bdf
from rom_model import CELLS, M37267, M37280, FontTest, ink_box

LINES = [chr(code) for code in range(0x2500, 0x2580) if "DIAGONAL" not in unicodedata.name(chr(code))]
SIDES = {"LEFT": ["left"], "RIGHT": ["right"], "UP": ["top"], "DOWN": ["bottom"],
         "HORIZONTAL": ["left", "right"], "VERTICAL": ["top", "bottom"]}
WEIGHTS = {"LIGHT": "light", "SINGLE": "light", "HEAVY": "heavy", "DOUBLE": "double"}


def arms(character):
    found = {}
    weight = None
    for part in re.sub(r"\w+ DASH", "", unicodedata.name(character)).split(" AND "):
        weight = next((WEIGHTS[word] for word in part.split() if word in WEIGHTS), weight)
        found.update({side: weight for word in part.split() for side in SIDES.get(word, [])})
    return found


def edges(glyph):
    return {"top": glyph[0], "bottom": glyph[-1], "left": "".join(row[0] for row in glyph),
            "right": "".join(row[-1] for row in glyph)}


class Frames(FontTest):
    def glyphs(self, text, part="M37280MF", bank=M37280, font=DEJAVU, *words):
        """Each character's glyph, in . and #."""
        codes = bank.codes[10:30]
        found = {}
        for start in range(0, len(text), len(codes)):
            some = text[start:start + len(codes)]
            rom = self.build(font, "-b", bank.name, "--text", "".join(some), "--at", codes[0], *words, chip=part)
            found.update({character: [re.sub(r"[^.]", "#", row) for row in bank.glyph(rom, code)]
                          for character, code in zip(some, codes)})
        return found

    def test_every_arm_meets_every_other_of_its_weight_in_every_bank(self):
        for part, bank in CELLS:
            ends = defaultdict(set)
            for character, glyph in self.glyphs(LINES, part, bank).items():
                for side, dots in edges(glyph).items():
                    weight = arms(character).get(side)
                    strokes = len(re.findall("#+", dots))
                    self.assertEqual(strokes, {None: 0, "double": 2}.get(weight, 1), (bank, character, side))
                    ends[weight, side in ("left", "right")].add(dots)
            self.assertEqual({len(patterns) for patterns in ends.values()}, {1}, bank)
            self.assertLess(min(ends["light", True]).count("#"), min(ends["heavy", True]).count("#"))

    def test_corners_and_junctions_of_double_lines(self):
        glyphs = self.glyphs("╔╤", "M37267M8", M37267)
        self.assertEqual(glyphs["╔"][2:7], ["........", "..######", "..#.....", "..#.####", "..#.#..."])
        self.assertEqual(glyphs["╤"][2:7], ["........", "########", "........", "########", "...#...."])

    def test_halves_make_up_the_cell_and_bars_grow(self):
        for part, bank in CELLS:
            glyphs = self.glyphs("▀▄▌▐▁▂▃▅▆▇█", part, bank)
            for first, second in "▀▄", "▌▐":
                dots = zip("".join(glyphs[first]), "".join(glyphs[second]))
                self.assertEqual({a + b for a, b in dots}, {"#.", ".#"})
            boxes = [ink_box(glyphs[bar]) for bar in "▁▂▃▄▅▆▇█"]
            self.assertEqual({box[:1] + box[2:] for box in boxes}, {(0, bank.width, bank.height)})
            self.assertEqual([box[1] for box in boxes], sorted({box[1] for box in boxes}, reverse=True))

    def test_shades_cover_their_share(self):
        shares = ["".join(glyph).count("#") / 320 for glyph in self.glyphs("░▒▓").values()]
        self.assertEqual(shares, [0.25, 0.5, 0.75])

    def test_frames_do_not_change_the_letters(self):
        self.assertEqual(self.glyphs("Ag│┼▄")["A"], self.glyphs("Ag")["A"])

    def test_a_font_need_not_have_them_and_a_margin_does_not_part_them(self):
        font = self.write("font.bdf", bdf([(ord("F"), LETTER_F)]))
        self.assertEqual(self.glyphs("F┼", "M37280MF", M37280, font, "--margin=1")["┼"], self.glyphs("┼")["┼"])

    def test_a_fonts_own_are_kept_only_where_they_reach_the_edges(self):
        wavy = padded(["##..##..", "..##..##"], 8, 7, top=2)
        font = self.write("font.hex", unifont({"─": wavy}, height=8))
        self.assertIn("##..##..", self.glyphs("─", "M37267M8", M37267, font)["─"])
        self.assertEqual(self.glyphs("─", "M37280MF", M37280, font), self.glyphs("─"))
