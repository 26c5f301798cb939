"""Small model-drawn fonts in the bitmap formats, each written from its specification."""
import struct

from made_fonts import pack_row


def padded(rows, width, height, top=0):
    rows = [""] * top + list(rows) + [""] * height
    return [row.ljust(width, ".") for row in rows[:height]]


def packed(rows):
    return b"".join(pack_row(row, 1) for row in rows)


def psf1(glyphs, table=None, count=256):
    """`glyphs` maps a position to rows, and `table` a position to its 16-bit entries. The cell is 8x9."""
    mode = (count == 512) | (2 if table else 0)
    data = bytes([0x36, 0x04, mode, 9])
    data += b"".join(packed(padded(glyphs.get(i, []), 8, 9)) for i in range(count))
    for i in range(count if table else 0):
        data += b"".join(struct.pack("<H", entry) for entry in [*table.get(i, []), 0xFFFF])
    return data


def psf2(glyphs, entries, width=10, height=9, padding=0):
    """`glyphs` is a list of rows, and `entries` has the table's bytes for each."""
    size = (width + 7) // 8 * height + padding
    header = struct.pack("<8I", 0x864AB572, 0, 32, 1, len(glyphs), size, height, width)
    dots = b"".join(packed(padded(rows, width, height)) + bytes(padding) for rows in glyphs)
    return header + dots + b"".join(entry + b"\xFF" for entry in entries)


def unifont(glyphs, width=8, height=16):
    return "".join(f"{ord(character):04X}:{packed(padded(rows, width, height, top=1)).hex().upper()}\n"
                   for character, rows in glyphs.items())


def mcm(glyphs, count=256):
    """# is a white dot, o a black one, and . and , are transparent."""
    lines = ["MAX7456"]
    for i in range(count):
        dots = "".join(padded(glyphs.get(i, []), 12, 18)).ljust(256, ".")
        bits = "".join({"#": "10", "o": "00", ".": "01", ",": "11"}[dot] for dot in dots)
        lines += [bits[start:start + 8] for start in range(0, 512, 8)]
    return "\r\n".join(lines)


def yaff_rows(rows):
    return "".join(f"    {row.replace('#', '@')}\n" for row in rows)


def fnt(rows, number, points, charset):
    """A Windows 2.0 font of one glyph, of up to 8 columns."""
    height = len(rows)
    dots_at = 118 + 2 * 4
    name_at = dots_at + height
    header = struct.pack("<HI60s7H3BHB2HB2H4BH4IB", 0x200, name_at + 5, b"", 0, points, 72, 72, height, 0, 0,
                         0, 0, 0, 400, charset, 0, height, 0, 8, 8, number, number, 0, 0, 2, 0, name_at, 0, dots_at, 0)
    table = struct.pack("<4H", 8, dots_at, 0, name_at)
    return header + table + packed(padded(rows, 8, height)) + b"Test\0"


def fon(fonts):
    """A 16-bit executable whose resources are `fonts`, each on a boundary of 256 bytes."""
    stub = b"MZ".ljust(0x3C, b"\0") + struct.pack("<I", 0x40)
    header = b"NE".ljust(0x24, b"\0") + struct.pack("<HH", 0x40, 0xC0)
    resources = struct.pack("<HHHI", 8, 0x8008, len(fonts), 0)
    resources += b"".join(struct.pack("<6H", 1 + i, 1, 0, 0x8001 + i, 0, 0) for i in range(len(fonts)))
    start = stub + header.ljust(0x40, b"\0") + resources
    return b"".join(part.ljust(256, b"\0") for part in [start, *fonts])
