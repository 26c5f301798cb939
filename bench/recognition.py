"""Measures osdextract --recognize on a folder of BDF, YAFF and DRAW fonts.

docs/recovery.md has the method, and recognition-fonts.txt lists the fonts of its figures.
"""
import argparse
import json
import random
import re
import string
import subprocess
import unicodedata
from collections import Counter
from pathlib import Path
from typing import NamedTuple

Dots = frozenset[tuple[int, int]]
Font = dict[str, Dots]

LETTERS = string.digits + string.ascii_letters
SIGNS = ["".join(map(chr, range(first, last))) for first, last in ((33, 48), (58, 65), (91, 97), (123, 127))]
MOST_OTHERS = 40
LAYOUTS = {"shifted": "the font's own order", "mixed": "its alphabets in any order, less a tenth of their characters",
           "replaced": "mixed, with other glyphs in the gaps", "shuffled": "no order at all"}


class Bank(NamedTuple):
    part: str
    name: str
    width: int
    height: int
    codes: range


BANKS = [Bank("M37272M8", "char", 16, 20, range(0x0A, 0x100)), Bank("TMP47C1637", "char", 14, 18, range(0x50)),
         Bank("M37267M8", "char", 8, 10, range(0x0A, 0xC0)), Bank("TMP47C1637", "small", 7, 9, range(0x50, 0x7E)),
         Bank("M37271MF", "extra", 16, 26, range(1, 0x20))]


def read_bdf(text: str) -> Font:
    """Of a font that is not in Unicode or Latin-1, only ASCII is taken."""
    is_unicode = re.search(r'^CHARSET_REGISTRY "?ISO(10646|8859"?\s+CHARSET_ENCODING "?1\b)', text, re.M | re.I)
    font = {}
    for number, box, bitmap in re.findall(r"^ENCODING (\d+).*?^BBX (.*?)$.*?^BITMAP(.*?)ENDCHAR", text, re.S | re.M):
        width, height, left, bottom = map(int, box.split())
        font[chr(int(number))] = frozenset(
            (left + x, y - height - bottom) for y, row in enumerate(bitmap.split())
            for x in range(min(width, 4 * len(row))) if int(row, 16) >> (4 * len(row) - 1 - x) & 1)
    return {character: dots for character, dots in font.items() if is_unicode or character.isascii()}


def read_yaff(text: str) -> Font:
    """A font with no Unicode labels is taken as ASCII."""
    by_character: Font = {}
    by_number: Font = {}
    glyph = r"((?:^\S.*:\n)+)((?:^[ \t]+[.@]+\n)+)((?:\s*^[ \t]+\S+:.*\n)*)"
    for labels, rows, metrics in re.findall(glyph, text, re.M):
        top = -len(rows.split()) - sum(map(int, re.findall(r"shift-up: *(-?\d+)", metrics)))
        dots = frozenset((x, y) for y, row in enumerate(rows.split(), top) for x, dot in enumerate(row) if dot == "@")
        for number, character in re.findall(r"^(?:u\+(\w+)|'(.)'):$", labels, re.M | re.I)[:1]:
            by_character.setdefault(character or chr(int(number, 16)), dots)
        for number in re.findall(r"^0x([2-7]\w):$", labels, re.M):
            by_number[chr(int(number, 16))] = dots
    return by_character if "A" in by_character else by_number


def read_draw(text: str) -> Font:
    """The codes are taken as ASCII."""
    return {chr(int(number, 16)): frozenset((x, y) for y, row in enumerate(rows.split())
                                            for x, dot in enumerate(row) if dot == "#")
            for number, rows in re.findall(r"^0*([2-7][0-9a-fA-F]):((?:\s+[-#]+$)+)", text, re.M)}


READERS = {".bdf": read_bdf, ".yaff": read_yaff, ".draw": read_draw}


def fit(font: Font, bank: Bank) -> dict[str, list[str]]:
    """The rows of the glyphs that fit, enlarged if there is room; none unless all letters and digits fit."""
    letters = [font[character] for character in LETTERS if font.get(character)]
    top = min(y for dots in letters for _, y in dots)
    height = max(y for dots in letters for _, y in dots) - top + 1
    width = max(max(dots)[0] - min(dots)[0] + 1 for dots in letters)
    scale = min(bank.width // width, bank.height // height)
    cells = {}
    for character, dots in font.items():
        if not scale or not dots:
            continue
        left = (bank.width - scale * (max(dots)[0] + min(dots)[0] + 1)) // 2
        up = (bank.height - scale * height + 1) // 2 - scale * top
        rows = ["".join(".#"[((x - left) // scale, (y - up) // scale) in dots] for x in range(bank.width))
                for y in range(bank.height)]
        if "".join(rows).count("#") == len(dots) * scale * scale:
            cells[character] = rows
    return cells


def lay_out(font: Font, bank: Bank, chance: random.Random, layout: str) -> dict[int, str]:
    """Starts at any code. A small bank gets the capitals first, then the digits, small letters and signs."""
    runs = []
    codes = [code for code in bank.codes if code not in (0x7F, 0x80)]
    room = len(codes) - chance.randint(1, 4)
    others = [character for character in font if character > "\xa0"]
    chance.shuffle(others)
    count = min(MOST_OTHERS, room // 8 if room < 100 else room)
    others, spares = others[:count], others[count:] if layout == "replaced" else []
    for run in [*others, string.ascii_uppercase, string.digits, string.ascii_lowercase, *SIGNS]:
        kept = []
        for character in run:
            if character in font and (layout == "shifted" or chance.random() > 0.1):
                kept.append(character)
            elif spares:
                kept.append(spares.pop())
        del kept[room:]
        room -= len(kept)
        runs.append(kept)
    chance.shuffle(runs)
    characters = [character for run in runs for character in run]
    if layout == "shifted":
        characters.sort()
    if layout == "shuffled":
        chance.shuffle(characters)
    return dict(zip(codes[chance.randint(0, len(codes) - len(characters)):], characters))


def recognize(build: Path, bank: Bank, glyphs: dict[int, list[str]], like: list[str]) -> dict[int, str]:
    sources = [{"bank": bank.name, "at": code, "rows": rows} for code, rows in glyphs.items()]
    command = [str(build / "bin" / "osdextract"), "-q", "-c", bank.part, "-b", bank.name, "--recognize", *like, "-"]
    result = subprocess.run([*command, "-f", "json"], input=json.dumps({"sources": sources}), text=True,
                            capture_output=True, check=True)
    names = {int(source["at"], 16): source.get("char") for source in json.loads(result.stdout)["sources"]}
    return {code: chr(int(name[2:], 16)) if len(name) > 1 else name for code, name in names.items() if name}


def kind_of(character: str) -> str:
    if character.isascii():
        return "letters and digits" if character in LETTERS else "punctuation"
    return "other Latin letters" if character.isalpha() and "À" <= character <= "ž" else "other glyphs"


def summary(counts: Counter[tuple[str, str]]) -> str:
    parts = []
    for kind in map(kind_of, "A!é→"):
        right, wrong, unnamed = (counts[kind, outcome] for outcome in ("right", "wrong", "unnamed"))
        total = max(right + wrong + unnamed, 1)
        parts.append(f"{total} {kind}: {right / total:.1%} right, {wrong / total:.2%} wrong")
    return "; ".join(parts)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--layout", choices=LAYOUTS, default="shifted",
                        help="; ".join(f"{name}: {meaning}" for name, meaning in LAYOUTS.items()))
    parser.add_argument("--like", nargs=1, default=[])
    parser.add_argument("--verbose", action="store_true", help="list each letter or digit missed, and each wrong name")
    given = parser.parse_args()
    like = [f"--like={typeface}" for typeface in given.like]
    counts: dict[Bank, Counter[tuple[str, str]]] = {bank: Counter() for bank in BANKS}
    for path in sorted(given.folder.iterdir()):
        font = READERS[path.suffix](path.read_text(errors="replace"))
        font = {character: dots for character, dots in font.items() if unicodedata.category(character)[0] not in "CMZ"}
        for bank in BANKS:
            chance = random.Random(f"{path.name} {bank.width}x{bank.height}")
            layout = lay_out(font, bank, chance, given.layout)
            cells = fit({character: font[character] for character in [*layout.values(), *LETTERS]
                         if character in font}, bank)
            layout = {code: character for code, character in layout.items() if character in cells}
            if not layout:
                continue
            names = recognize(given.build, bank, {code: cells[layout[code]] for code in layout}, like)
            counts[bank]["fonts", ""] += 1
            for code, character in layout.items():
                outcome = "unnamed" if code not in names else "right" if names[code] == character else "wrong"
                counts[bank][kind_of(character), outcome] += 1
                if given.verbose and (outcome == "wrong" or outcome == "unnamed" and character in LETTERS):
                    print(path.name, f"{bank.width}x{bank.height}", character, names.get(code, "unnamed"))
    for bank in BANKS:
        print(f"{bank.width}x{bank.height}, {counts[bank]['fonts', '']} fonts: {summary(counts[bank])}")
    print(f"all: {summary(sum(counts.values(), Counter()))}")


if __name__ == "__main__":
    main()
