"""Extracting and building again gives the same bytes, for any glyphs and with no options."""
import random

from harness import MODELLED_PARTS
from rom_model import M37272, FontTest, banks_of

BYTES = {
    "all off": lambda noise: 0,
    "all on": lambda noise: 0xFF,
    "random": lambda noise: noise.getrandbits(8),
    "inverted-looking": lambda noise: 0xFF ^ noise.getrandbits(8) & noise.getrandbits(8) & 0x3C,
}


class RoundTrips(FontTest):
    def image_with(self, part, next_byte):
        image = bytearray(self.build_sources(chip=part))
        noise = random.Random(part)
        for bank in banks_of(part):
            fixed_bits = 0x80 if bank.width % 7 == 0 else 0
            for code in bank.codes:
                for address in sorted(bank.addresses(code)):
                    image[address] = 0 if (bank, code) == (M37272, 9) else next_byte(noise) | fixed_bits
        return bytes(image)

    def test_every_part_and_bank_through_json_and_sheets(self):
        for part in MODELLED_PARTS:
            for kind, next_byte in BYTES.items():
                with self.subTest(part=part, glyphs=kind):
                    image = self.image_with(part, next_byte)
                    self.write("rom.bin", image)
                    self.run_command("osdextract", "-c", part, "rom.bin", "-o", "font.json")
                    self.assert_same_image(self.run_command("osdbuild", "font.json", "--eprom", "-f", "bin").stdout,
                                           image)
                    sheets = [{"bank": bank.name, "sheet": f"{bank.name}.png"} for bank in banks_of(part)]
                    for source in sheets:
                        self.run_command("osdextract", "-c", part, "-b", source["bank"], "rom.bin",
                                         "-o", source["sheet"])
                    self.assert_same_image(self.build_sources(*sheets, chip=part), image)

    def test_a_dump_whose_test_area_is_not_ff(self):
        image = self.image_with("M37272M8", BYTES["random"])
        dump = bytearray(image)
        for address in M37272.addresses(0x7F) | M37272.addresses(0x80):
            dump[address] = address & 0x5A
        self.write("dump.bin", dump)
        for name in "font.json", "sheet.png":
            self.run_command("osdextract", "dump.bin", "-o", name)
            self.assert_same_image(self.build(name, chip="M37272M8"), image)
            self.assert_same_image(self.build(name, "--base", "dump.bin", chip="M37272M8"), dump)
