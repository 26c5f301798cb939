"""What the tests of recovering a set share: a small firmware, and fonts at chosen codes."""
import json
import string

from harness import SAMPLES, CommandTest
from images import noise

ASCII = {chr(code): code for code in range(0x20, 0x7F)}
# As small sets have it: digits from 0, so that a string's length is some character's code too.
PACKED = {character: code + (code > 8) for code, character in enumerate(string.digits + string.ascii_uppercase + " ")}
TEXT = 0xE000
FIRMWARE = """
reset:  ldx #0
copy:   lda $E000,x
        sta $0800,x
        inx
        bne copy
idle:   jmp idle
done:   rti
        .res $FFDE - $C000 - (* - reset), $FF
        .repeat 16
        .word done
        .endrepeat
        .word reset
"""


class RecoveryTest(CommandTest):
    def program(self):
        """Fills 0xC000-0xFFFF."""
        self.run_command("ca65", self.write("set.s", FIRMWARE))
        config = "MEMORY { ROM: start = $C000, size = $4000; } SEGMENTS { CODE: load = ROM; }"
        self.run_command("ld65", "-C", self.write("set.cfg", config), "set.o", "-o", "program.bin")
        return self.read("program.bin")

    def font(self, codes, name="font.json"):
        """The built-in letters at these codes."""
        glyphs = json.loads((SAMPLES / "font.json").read_text())["sources"][0]["glyphs"]

        def rows(character):
            return ["." * 16] + [f".{''.join(dot * 2 for dot in row)}." for row in glyphs[character] for _ in "12"] \
                + ["." * 16]

        return self.write(name, {"chip": "M37272M8", "sources": [
            {"at": code, "char": f"U+{ord(character):04X}", "rows": rows(character)}
            for character, code in codes.items()]})

    def dump(self, codes, text=b""):
        """Returns the bytes of dump.bin, whose program has `text` among random bytes."""
        program = bytearray(self.program())
        program[0x100:0x3F00] = noise(0x3E00)
        program[TEXT - 0xC000 - 1:TEXT - 0xC000 + len(text) + 1] = b"\xff" + text + b"\xff"
        self.run_command("osdbuild", self.font(codes), "--program", self.write("p.bin", program) + "@0xC000",
                         "-o", "dump.bin")
        return self.read("dump.bin")

    def image_of(self, part):
        program = ["--program", self.write("p.bin", b"\x01\x02\x03") + "@0"] if part.startswith("TMP") else \
            ["--program", "program.bin@0xC000"]
        self.run_command("osdbuild", "-c", part, SAMPLES / "font.json", *program, "-o", f"{part}.bin")
        return f"{part}.bin"

    def labels(self, *words):
        lines = self.run_command("osdextract", *words, "-f", "tbl").out.splitlines()
        return {int(line.split("=")[0], 16): line.split("=", 1)[1] for line in lines}
