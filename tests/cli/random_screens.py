"""Seeded screens with more lines than blocks, and how tall their lines are by the datasheets."""
import random

COLORS = ["red", "green", "cyan", "white"]

# For each part: its blocks, and for each kind of line its keys and its height in steps of y.
KINDS = {
    "M37272M8": (2, [({}, 10), ({"size": "medium"}, 20), ({"size": "large", "border": True}, 40),
                     ({"mode": "cc"}, 13)]),
    "M37280MF": (16, [({}, 10), ({"size": "3x1", "border": True}, 10), ({"mode": "cc", "italic": True}, 13)]),
    "M37271MF": (16, [({}, 10), ({"size": "1x1"}, 10), ({"mode": "exosd"}, 13), ({"mode": "cc"}, 13)]),
    "M37267M8": (4, [({}, 10), ({"mode": "ccd"}, 13), ({"size": "medium"}, 20)]),
    "TMP47C1237": (4, [({}, 9), ({}, 9), ({"size": "medium"}, 18)]),
}


def random_screen(chip, seed, least_gap=2):
    """Lines in a shuffled order, which do not overlap unless `least_gap` is negative."""
    chance = random.Random(seed)
    blocks, kinds = KINDS[chip]
    is_toshiba = chip.startswith("TMP")
    lines, y = [], chance.randrange(2, 12)
    while y < (108 if is_toshiba else 240) and len(lines) < max(16, blocks + 6):
        keys, height = chance.choice(kinds)
        text = "".join(chance.choice("ABCDEFGH12345") for _ in range(chance.randrange(1, 9)))
        lines.append({"y": y, "column": chance.randrange(1, 4), "color": chance.choice(COLORS), "text": text, **keys})
        y += height + chance.randrange(least_gap, 4 if blocks > 4 or is_toshiba else 12)
    chance.shuffle(lines)
    return {"version": 1, "chip": chip, "lines": lines}
