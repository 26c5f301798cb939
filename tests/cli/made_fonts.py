"""Small model-drawn fonts, made on the spot. A glyph is a list of rows that stand on the baseline."""
import struct
from io import BytesIO

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont
from fontTools.ttLib.tables.DefaultTable import DefaultTable

LETTER_F = ["#####", "#....", "####.", "#....", "#....", "#....", "#...."]
LETTER_L = ["#....", "#....", "#....", "#....", "#....", "#....", "#####"]
LETTER_T = ["#####", "..#..", "..#..", "..#..", "..#..", "..#..", "..#.."]


def pack_row(row, depth):
    """# is full ink, and + is just under half."""
    levels = {"#": 2 ** depth - 1, "+": (2 ** depth - 1) // 2, ".": 0}
    bits = "".join(f"{levels[sign]:0{depth}b}" for sign in row)
    size = (len(bits) + 7) // 8
    return int(bits.ljust(8 * size, "0"), 2).to_bytes(size, "big")


def bdf(glyphs, charset="ISO10646-1", depth=1):
    """`glyphs` is pairs of a number and rows. The cell is 6x9, with 7 rows above the baseline."""
    registry, encoding = charset.rsplit("-", 1)
    lines = ["STARTFONT 2.1", f"FONT -test-test-medium-r-normal--9-90-72-72-c-60-{charset}",
             "SIZE 9 72 72" + (f" {depth}" if depth > 1 else ""), "FONTBOUNDINGBOX 6 9 0 -2",
             "STARTPROPERTIES 5", "PIXEL_SIZE 9", "FONT_ASCENT 7", "FONT_DESCENT 2",
             f'CHARSET_REGISTRY "{registry}"', f'CHARSET_ENCODING "{encoding}"', "ENDPROPERTIES",
             f"CHARS {len(glyphs)}"]
    for index, (number, rows) in enumerate(glyphs):
        lines += [f"STARTCHAR g{index}", f"ENCODING {number}", "SWIDTH 666 0", "DWIDTH 6 0",
                  f"BBX {len(rows[0])} {len(rows)} 0 0", "BITMAP",
                  *(pack_row(row, depth).hex().upper() for row in rows), "ENDCHAR"]
    return "\n".join(lines + ["ENDFONT", ""])


def traced(rows):
    pen = TTGlyphPen(None)
    for y, row in enumerate(reversed(rows)):
        for x in (x for x, sign in enumerate(row) if sign == "#"):
            pen.moveTo((100 * x, 100 * y))
            for dx, dy in (0, 1), (1, 1), (1, 0):
                pen.lineTo((100 * (x + dx), 100 * (y + dy)))
            pen.closePath()
    return pen.glyph()


def truetype(glyphs, family="Test"):
    """A TTFont whose outlines trace the dots of `glyphs`, a dict by character, at size 10."""
    drawings = {".notdef": ["###"] * 3, **{f"g{ord(key)}": rows for key, rows in glyphs.items()}}
    builder = FontBuilder(1000)
    builder.setupGlyphOrder(list(drawings))
    builder.setupCharacterMap({ord(key): f"g{ord(key)}" for key in glyphs})
    builder.setupGlyf({name: traced(rows) for name, rows in drawings.items()})
    builder.setupHorizontalMetrics({name: (600, 0) for name in drawings})
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": family, "styleName": "Regular"})
    builder.setupOS2()
    builder.setupPost()
    return builder.font


def saved(font):
    stream = BytesIO()
    font.save(stream)
    return stream.getvalue()


def with_charmap(font, platform, encoding, numbers):
    """`numbers` maps each number of the one charmap to a character of the font."""
    table = font["cmap"].tables[0]
    table.platformID, table.platEncID = platform, encoding
    table.cmap = {number: f"g{ord(character)}" for number, character in numbers.items()}
    font["cmap"].tables = [table]
    return font


def with_strikes(font, strikes, depth=1, outlines=False):
    """Embeds `strikes`, which maps a size to the rows of the font's first character."""
    font = TTFont(BytesIO(saved(font)), recalcBBoxes=False)
    data, sizes, indexes = struct.pack(">I", 0x20000), b"", b""
    for size, rows in strikes.items():
        glyph = struct.pack(">BBbbB", len(rows), len(rows[0]), 0, len(rows), len(rows[0]) + 1)
        glyph += b"".join(pack_row(row, depth) for row in rows)
        index = struct.pack(">HHIHHIII", 1, 1, 8, 1, 1, len(data), 0, len(glyph))
        metrics = struct.pack(">bbB9x", len(rows), len(rows) - size, len(rows[0]))
        sizes += struct.pack(">IIII", 8 + 48 * len(strikes) + len(indexes), len(index), 1, 0)
        sizes += 2 * metrics + struct.pack(">HHBBBb", 1, 1, size, size, depth, 1)
        indexes += index
        data += glyph
    for tag, content in ("EBDT", data), ("EBLC", struct.pack(">II", 0x20000, len(strikes)) + sizes + indexes):
        font[tag] = DefaultTable(tag)
        font[tag].data = content
    if not outlines:
        del font["glyf"], font["loca"]
    return font
