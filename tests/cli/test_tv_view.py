"""The TV view, its options, and the animation."""
import struct

from harness import SAMPLES, png_bytes, png_chunk
from screens import BLACK, FAMILIES, WHITE, ScreenTest

SOLID = {"at": 1, "rows": ["#" * 16] * 20}
STRIPES = {"at": 2, "rows": ["..#............."] * 20}
GREY = (100, 100, 100, 255)


def light(signal):
    """sRGB."""
    signal /= 255
    return signal / 12.92 if signal <= 0.04045 else ((signal + 0.055) / 1.055) ** 2.4


def chunks(data):
    at = 8
    while at < len(data):
        size, = struct.unpack_from(">I", data, at)
        kind, body = data[at + 4:at + 8], data[at + 8:at + 8 + size]
        assert data[at:at + size + 12] == png_chunk(kind, body), "bad CRC"
        yield kind, body
        at += size + 12


class TvView(ScreenTest):
    def one_line(self, chip="M37272M8", code=1, screen=(), **line):
        self.font(chip, SOLID, STRIPES)
        return self.screen(chip, [{"y": 100, "text": {"code": code, "repeat": 32}, **line}],
                           font="font.json", **{"x": 60, **dict(screen)})

    def middle(self, *words):
        return self.render(*words, "--background", "#646464")[640, 360]

    def test_sizes(self):
        name = self.one_line()
        for words, size in [([], (1280, 960)), (["--standard", "pal"], (1536, 1152)),
                            (["--size", "640"], (640, 480)), (["--size", "333x77"], (333, 77))]:
            picture = self.render(name, *words)
            self.assertEqual((picture.width, picture.height), size)
        self.assertEqual(self.raster(name, "--standard", "pal").height, 625)

    def test_a_block_lies_where_its_time_puts_it(self):
        # 62 + 4 * 60 + 2 Tosc of 1664 a line is 11.61 us; the picture has 52.66 us from 4.7.
        picture = self.render(self.one_line(), "--background", "black")
        lit = [x for x in range(1280) if picture[x, 350] != BLACK]
        self.assertEqual((lit[0], lit[-1]), (167, 1118))
        # Line 100 is the 85th of the picture, and a line is four pixels.
        self.assertEqual([y for y in range(960) if picture[640, y] != BLACK], list(range(340, 380)))

    def test_osc1_sets_the_width(self):
        name = self.one_line(screen={"clock": "osc1"})
        for mhz in ("30", "40MHz"):
            picture = self.render(name, "--background", "black", "--osc1", mhz)
            width = sum(light(picture[x, 350][0]) for x in range(1280))
            self.assertAlmostEqual(width, 1024 / int(mhz[:2]) / 52.66 * 1280, delta=0.1)
        self.assertEqual(self.raster(name, "--osc1", "13.5").width, 858)

    def test_a_guess_at_osc1_cuts_no_block_from_the_raster(self):
        picture = self.raster(self.one_line(screen={"clock": "osc1"}, size="large"))
        self.assertEqual(picture[304 + 32 * 64 - 1, 200], WHITE)

    def test_equal_dots_give_equal_light_at_any_size(self):
        for width in (1280, 1000, 701):
            picture = self.render(self.one_line(code=2), "--background", "black", "--size", width)
            row = [light(picture[x, picture.height * 3 // 8][0]) for x in range(width)]
            stripes = [0]
            for value in row:
                stripes += [stripes.pop() + value] if value else [0]
            stripes = [total for total in stripes if total]
            self.assertEqual(len(stripes), 32)
            for total in stripes:
                self.assertAlmostEqual(total, 2 / (1664 / 63.556 * 52.66) * width, delta=0.02)

    def test_out1_blanks_out2_halves_and_colour_adds(self):
        self.assertEqual(self.middle(self.one_line(color="red")), (255, 0, 0, 255))
        self.assertEqual(self.middle(self.one_line(code=0)), GREY)
        self.assertEqual(self.middle(self.one_line(code=0, halftone=True)), (50, 50, 50, 255))
        self.assertEqual(self.middle(self.one_line(code=0), "--set", "RC=4"), (100, 100, 255, 255))

    def test_i1_and_i2(self):
        name = self.one_line("M37271MF", color="white+i1")
        self.assertEqual(self.middle(name), (170, 170, 170, 255))
        self.assertEqual(self.middle(name, "--i1", "#102030"), (16, 32, 48, 255))
        self.assertEqual(self.middle(self.one_line("M37271MF", mode="exosd", color="yellow+i2")), (255, 128, 0, 255))

    def test_the_toshibas_blanking_pin(self):
        name = self.screen("TMP47C1237", [{"y": 48, "text": {"code": 0x7E, "repeat": 20}}])
        self.assertEqual(self.middle(name), BLACK)
        self.assertEqual(self.middle(name, "--blanking", "y"), GREY)

    def test_bi_scan_fills_the_same_height(self):
        picture = self.render(self.one_line("M37280MF", screen={"bi_scan": True}), "--background", "black")
        self.assertEqual([y for y in range(960) if picture[900, y] != BLACK], list(range(340, 380)))

    def test_the_default_background_is_a_mid_tone(self):
        picture = self.render(self.screen("M37272M8", []))
        for y in range(0, 960, 50):
            self.assertTrue(all(60 < channel < 190 for channel in picture[0, y][:3]))

    def test_a_picture_as_background(self):
        red, blue = (200, 0, 0, 255), (0, 0, 200, 255)
        self.write("video.png", png_bytes([[red] * 8 + [blue] * 8] * 2))
        picture = self.render(self.one_line(code=0, halftone=True), "--background", "video.png")
        self.assertEqual([picture[10, 10], picture[1270, 950], picture[300, 350]], [red, blue, (100, 0, 0, 255)])

    def test_bad_options(self):
        start = ["osdrender", self.one_line(), "-o", "out.png"]
        for words, cure in [(["--size", "5000"], "4096"), (["--size", "9x"], "WIDTHxHEIGHT"),
                            (["--osc1", "fast"], "MHz"), (["--pin", "Y"], "R, G, B, OUT1, OUT2"),
                            (["--view", "crt"], "tv, raster"), (["--background", "beige"], "#RRGGBB"),
                            (["--frame", "-1"], "from 0"), (["--blanking", "y"], "OUT1"),
                            (["--view=raster", "--size=640"], "never resampled")]:
            self.assert_refused(start + words, cure)

    def test_the_animation_has_both_phases_for_their_times(self):
        name = self.one_line(mode="cc", flash=True)
        first = self.render(name, "--animate")
        found = list(chunks(self.read("out.png")))
        self.assertEqual(found[1], (b"acTL", struct.pack(">II", 2, 0)))
        numbers = [struct.unpack_from(">I", body)[0] for kind, body in found if kind in (b"fcTL", b"fdAT")]
        self.assertEqual(numbers, list(range(len(numbers))))
        delays = [struct.unpack_from(">HH", body, 20) for kind, body in found if kind == b"fcTL"]
        self.assertEqual(delays, [(801, 1000), (267, 1000)])  # 48 and 16 fields at 59.94 Hz
        data = b"".join(body[4:] for kind, body in found if kind == b"fdAT")
        self.write("second.png", b"\x89PNG\r\n\x1a\n" + png_chunk(*found[0]) + png_chunk(b"IDAT", data)
                   + png_chunk(b"IEND", b""))
        self.assert_same_pixels(first, self.render(name, "--frame", "47"))
        self.assert_same_pixels(self.picture("second.png"), self.render(name, "--frame", "48"))
        self.assertFalse(first.data == self.picture("second.png").data)

    def test_the_pictures_in_the_docs_are_current(self):
        for family in (chip[:6].lower() for chip in FAMILIES):
            self.assert_same_pixels(self.render(SAMPLES / "screens" / f"{family}.json"),
                                    self.picture(SAMPLES.parent / "docs/pictures" / f"{family}.png"),
                                    f"{family}: run `make pictures`, and look at them")
