"""Sheets as rows of pixels, and PNG files of any colour type."""
import struct
import zlib

from harness import png_chunk

BLACK, WHITE, CLEAR = (0, 0, 0, 255), (255, 255, 255, 255), (0, 0, 0, 0)
RED, GREEN, BLUE = (255, 0, 0, 255), (0, 255, 0, 255), (0, 0, 255, 255)
ADAM7 = [(0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2), (0, 1, 1, 2)]


def sheet(glyphs, colours, columns=16, scale=1, gap=0, margin=0, outside=BLUE):
    """`colours` maps each sign of the glyphs to a pixel. The last row is filled with empty cells."""
    width, height = len(glyphs[0][0]) * scale, len(glyphs[0]) * scale
    rows = -(-len(glyphs) // columns)
    pixels = [[outside] * (2 * margin + columns * (width + gap) - gap)
              for _ in range(2 * margin + rows * (height + gap) - gap)]
    for cell in range(rows * columns):
        left, top = margin + cell % columns * (width + gap), margin + cell // columns * (height + gap)
        for y in range(height):
            signs = glyphs[cell][y // scale] if cell < len(glyphs) else "." * (width // scale)
            pixels[top + y][left:left + width] = [colours[sign] for sign in signs for _ in range(scale)]
    return pixels


def scanline(pixels, depth):
    bits = "".join(f"{sample:0{depth}b}" for pixel in pixels for sample in pixel)
    size = (len(bits) + 7) // 8
    return b"\0" + int(bits.ljust(8 * size, "0"), 2).to_bytes(size, "big")


def png_of_samples(rows, colour_type, depth, chunks=(), interlaced=False, late_chunks=()):
    """Each pixel is a tuple of samples as the file stores them."""
    data = b"".join(scanline(row[x::step_x], depth)
                    for x, y, step_x, step_y in (ADAM7 if interlaced else [(0, 0, 1, 1)])
                    for row in rows[y::step_y])
    header = struct.pack(">IIBBBBB", len(rows[0]), len(rows), depth, colour_type, 0, 0, interlaced)
    chunks = [(b"IHDR", header), *chunks, (b"IDAT", zlib.compress(data)), *late_chunks, (b"IEND", b"")]
    return b"\x89PNG\r\n\x1a\n" + b"".join(png_chunk(*chunk) for chunk in chunks)
