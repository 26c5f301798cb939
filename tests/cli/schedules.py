"""Following a schedule as firmware would, with each family's blocks as its datasheet lays them out."""
import json
import random
from collections import defaultdict, namedtuple

from screens import ScreenTest

# `bits` are the block's own, by address. `top` is None while it is off.
Block = namedtuple("Block", "bits top height text")


def whole(*ranges):
    return {address: 0xFF for addresses in ranges for address in addresses}


def text_of(codes):
    return bytes(codes).replace(b"\x09", b" ").replace(b"\x7F", b" ").decode("latin-1").strip()


def m37272_block(memory, index):
    control, ram = memory[0xD2 + index], 0x800 + 0x40 * index
    height = 13 if control & 3 == 1 else [10, 20, 40, 60][control >> 2 & 3]
    top = memory[0xD4 + index] + (control & 0x40) * 4 if control & 3 else None
    return Block({**whole(range(ram, ram + 0x40), [0xD4 + index]), 0xD2 + index: 0x7F}, top, height,
                 text_of(memory[ram:ram + 32]))


def sixteen_block(memory, index):
    control, ram = memory[0xD0 + index], 0x800 + 0x80 * index
    height = (10 if control & 3 == 1 else 13) * [1, 2, 4, 6][control >> 3 & 3]
    top = memory[0x220 + index] + (memory[0x230 + index] & 3) * 256 if control & 3 else None
    return Block(whole(range(ram, ram + 0x80), [0xD0 + index, 0x220 + index, 0x230 + index]), top, height,
                 text_of(memory[ram:ram + 32]))


def m37267_block(memory, index):
    ram, shift, bit = 0xE00 + 0x40 * index, 4 * (index % 2), 1 << index
    height = (13 if memory[0xCF] & bit else 10) * [1, 2, 4][memory[0xD7 + index // 2] >> shift & 3]
    top = memory[0xD2 + index] + (256 if memory[0xD6] & bit else 0) if memory[0xCE] & 2 * bit else None
    bits = {0xCE: 2 * bit, 0xCF: bit, 0xD6: bit, 0xD7 + index // 2: 7 << shift, 0xDB: 16 * bit, 0x210: bit}
    return Block({**whole(range(ram, ram + 34), range(ram + 0x100, ram + 0x122), [0xD2 + index]), **bits}, top, height,
                 text_of(memory[ram:ram + 34]))


def tmp47c_block(memory, index):
    ram, shift = 0x40 * index, 2 * (index % 2)
    height = [0, 72, 36, 18][memory[0x108 + index // 2] >> shift & 3]
    bits = {**whole(range(ram, ram + 40), [0x100 + 2 * index, 0x101 + 2 * index]), 0x108 + index // 2: 3 << shift}
    return Block(bits, 2 * (memory[0x101 + 2 * index] & 0x7F) if height else None, height, None)


# Each part's blocks, and the bits that must not change within a field.
CHIPS = {
    "M37272M8": (m37272_block, 2, {0xD0: 0x01, 0xD1: 0xFF}),
    "M37280MF": (sixteen_block, 16, {0xCE: 0x01, 0xCF: 0xFF}),
    "M37271MF": (sixteen_block, 16, {0xCE: 0x01, 0xCF: 0xFF}),
    "M37267M8": (m37267_block, 4, {0xD7: 0xFF, 0xD8: 0xFF}),
    "TMP47C1237": (tmp47c_block, 4, {0x108: 0x0F, 0x109: 0x0F, 0x10A: 0x80}),
}


class Chip:
    """Memory that starts as noise, so that a bit which the schedule forgets, or should keep, shows."""

    def __init__(self, name, seed=0):
        self.decode, self.block_count, self.latched = CHIPS[name]
        self.memory = bytearray(random.Random(seed).randbytes(0x1000))
        self.selector = self.access = self.address = self.code = 0

    def blocks(self):
        return [self.decode(self.memory, index) for index in range(self.block_count)]

    def set(self, address, mask, value):
        self.memory[address] = self.memory[address] & ~mask | value
        return address, mask

    def write_port(self, port, value):
        """Table 3-3, and section 3.2.3 (6)."""
        if port == 0x0C:
            self.selector, self.access = value, 0
            return [self.set(0x10F, 0xFF, value & 1)] if value >= 0xE else []
        shift, self.access = 4 * self.access, 1 - self.access
        if self.selector < 0xC:
            return [self.set(0x100 + self.selector, 15 << shift, value << shift)]
        if self.selector == 0xC:
            self.address = self.address & ~(15 << shift) | value << shift
            return []
        self.code = self.code & ~(15 << shift) | value << shift
        if not shift:
            return []
        cell, self.address = 2 * self.address, self.address + 1
        return [self.set(cell, 0xFF, self.code), self.set(cell + 1, 0xFF, self.memory[0x10A] & 15)]

    def run(self, writes):
        """Returns the (address, mask) of all that was written."""
        written = []
        for write in writes:
            if "port" in write:
                written += self.write_port(write["port"], write["value"])
            else:
                assert write["value"] & ~write["mask"] == 0, write
                written.append(self.set(write["address"], write["mask"], write["value"]))
        return written


class ScheduleTest(ScreenTest):
    def schedule(self, chip, lines, **keys):
        """Also sets `self.messages`."""
        self.messages = self.run_command("osdscreen", self.screen(chip, lines, **keys), "-o", "schedule.json").err
        return self.load("schedule.json")

    def load(self, name):
        return json.loads(self.read(name))

    def bits_set(self, schedule):
        """The mask and value that setup and field together give each address."""
        masks, values = defaultdict(int), defaultdict(int)
        for write in schedule["setup"] + schedule["field"]:
            masks[write["address"]] |= write["mask"]
            values[write["address"]] = values[write["address"]] & ~write["mask"] | write["value"]
        return masks, values

    def follow(self, name, schedule):
        """Plays two fields, and returns (top, block, text) of the lines of the second. No write may fall on a block
        that shows, or on a latched bit."""
        chip = Chip(name)
        chip.run(schedule["setup"] + schedule["field"][:schedule["field_once"]])
        for _ in range(2):
            chip.run(schedule["field"][schedule["field_once"]:])
            shown = [(block.top, index + 1, block.text) for index, block in enumerate(chip.blocks())
                     if block.top is not None]
            for update in schedule["updates"]:
                shown.append(self.follow_update(chip, update))
        return sorted(shown)

    def follow_update(self, chip, update):
        before = chip.blocks()
        written = chip.run(update["writes"])
        for address, mask in written:
            self.assertFalse(mask & chip.latched.get(address, 0), f"{address:X} is latched")
        for old, new in zip(before, chip.blocks()):
            if any(mask & old.bits.get(address, 0) for address, mask in written):
                self.assertLessEqual(old.top + old.height, update["after_line"], "its old line still shows")
                self.assertLessEqual(update["before_line"], new.top, "its new line has begun")
        self.assertLessEqual(update["after_line"], update["before_line"])
        block = chip.blocks()[update["block"] - 1]
        return block.top, update["block"], block.text
