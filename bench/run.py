"""Measures the commands beside the tools that they replace. docs/speed.md has the method."""
import json
import os
import random
import shutil
import statistics
import subprocess
import sys
from pathlib import Path

PART = "M37280MF"
COLORS = ["white", "yellow", "cyan", "green", "#FFAA55", "magenta", "red"]
BACKGROUNDS = ["blue", "#000055", "#550000"]
MOST_MEGABYTES = 32


def shell(command: str) -> str:
    return subprocess.run(command, shell=True, check=True, stdout=subprocess.PIPE, text=True).stdout


def write_screen(name: str, mode: str) -> None:
    """16 blocks of 32 random letters, none blank, whose colours change every four columns."""
    chance = random.Random(1)

    def span() -> dict:
        letters = "".join(chr(chance.randrange(0x21, 0x7F)) for _ in range(4))
        attributes = {"italic": chance.random() < 0.5, "underline": chance.random() < 0.5}
        return {"text": letters, "color": chance.choice(COLORS),
                "background": chance.choice(BACKGROUNDS), **(attributes if mode == "cc" else {})}

    lines = [{"y": 24 + 14 * i, "mode": mode, "border": mode == "osd",
              "text": [span() for _ in range(8)]} for i in range(16)]
    Path(f"{name}.json").write_text(json.dumps({"version": 1, "chip": PART, "lines": lines}))
    shell(f"osdscreen -q -r font.hex {name}.json -o {name}.bin")


def prepare() -> str:
    """Makes the inputs, and returns the typeface's path."""
    Path("program.bin").write_bytes(random.Random(1).randbytes(0xF000 - 2) + b"\x00\x10")
    shell(f"osdbuild -q -c {PART} DejaVuSansMono-Bold.ttf -M font.d -o font.hex")
    typeface = Path("font.d").read_text().splitlines()[1].strip()
    shell(f"osdbuild -q -c {PART} {typeface} --program program.bin -o order.hex")
    shell(f"osdbuild -q -c {PART} {typeface} --eprom -o eprom.bin")
    for mode in ("osd", "cc"):
        write_screen(mode, mode)
        shell(f"osdrender -c {PART} -r font.hex {mode}.bin -o {mode}.png")
        shell(f"pngtopam {mode}.png >{mode}.ppm")
    return typeface


def milliseconds(*commands: str) -> list:
    """The median of each. Failures are ignored, since otf2bdf's exit status is not 0 on success."""
    times: list = [[] for _ in commands]
    # The commands take turns, so that a slow spell of the machine falls on all of them.
    for _ in range(20):
        subprocess.run(["hyperfine", "-N", "--warmup=1", "--runs=5", "--style=none", "--ignore-failure",
                        "--export-json=times.json", *commands], check=True, stderr=subprocess.DEVNULL)
        for own, result in zip(times, json.loads(Path("times.json").read_text())["results"]):
            own += result["times"]
    return [1000 * statistics.median(own) for own in times]


def megabytes(command: str) -> float:
    shell(f"env time -o peak.txt -f %M {command} >/dev/null")
    return int(Path("peak.txt").read_text()) / 1024


def report(work: str, figures: str, is_met: bool) -> None:
    print(f"{'met ' if is_met else 'MISS'}  {work}: {figures}", flush=True)


def compare(work: str, ours: str, *theirs: str) -> None:
    own, *others = milliseconds(ours, *theirs)
    ratio, peak = own / sum(others), megabytes(ours)
    report(work, f"{own:.1f} ms against {sum(others):.1f} ms, {ratio:.2f}x; {peak:.1f} MB",
           ratio <= 0.5 and peak < MOST_MEGABYTES)


def measure_screen(mode: str) -> None:
    compare(f"osdrender, {mode} mode", f"osdrender -c {PART} -r font.hex {mode}.bin -o {mode}.png",
            f"pnmtopng {mode}.ppm")
    shell(f"pnmtopng {mode}.ppm >theirs.png 2>/dev/null")
    own, other = (Path(name).stat().st_size for name in (f"{mode}.png", "theirs.png"))
    report("  its file", f"{own} bytes against {other}, {own / other:.2f}x", own <= 2 * other)
    runs = [shell(f"frames {PART} font.hex {mode}.bin").split() for _ in range(3)]
    rate, ratio = (statistics.median(map(float, figures)) for figures in zip(*runs))
    report("  in memory", f"{rate:.0f} fields a second, {rate / 60:.1f}x real time", rate >= 600)
    report("  against memset", f"{ratio:.1f}x as long as filling the same picture", ratio <= 6)


def measure_batches() -> None:
    Path("dumps").mkdir()
    for i in range(1000):
        shutil.copy("osd.bin", f"dumps/{i:03}.bin")
    few, many = (megabytes(f"osdrender -c {PART} -r font.hex dumps/{pattern}.bin -o pictures/")
                 for pattern in ("0??", "???"))
    shutil.rmtree("pictures")
    # The names of the inputs, and the allocator's noise, are within the margin.
    report("batch", f"{few:.1f} MB for 100 dumps, {many:.1f} MB for 1000", many <= few + 0.5)


def main() -> None:
    build = Path(sys.argv[1]).resolve()
    os.environ["PATH"] = os.pathsep.join([str(build / "bin"), str(build / "bench"), os.environ["PATH"]])
    folder = build / "bench" / "work"
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    os.chdir(folder)
    typeface = prepare()
    empty, idle = milliseconds("true", "osdcheck --version")
    print(f"      starting: {empty:.1f} ms for an empty process, {idle:.1f} ms with our libraries")
    compare("osdcheck", "osdcheck order.hex",
            "srec_cat order.hex -intel -checksum-positive-big-endian 0x20000 2 1 "
            "-crop 0x20000 0x20002 -o - -hex-dump")
    build_command = f"osdbuild -q -c {PART} {typeface} --eprom -o eprom.hex"
    write_command = "srec_cat eprom.bin -binary -o theirs.hex -intel"
    compare("osdbuild", build_command, f"otf2bdf -p 19 -r 72 -l 32_126 -o theirs.bdf {typeface}",
            write_command)
    measure_screen("osd")
    measure_screen("cc")
    measure_batches()


if __name__ == "__main__":
    main()
