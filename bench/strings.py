"""Shows that string tables take linear time. docs/speed.md has the method."""
import random
import subprocess
import sys
import time
from pathlib import Path

LANGUAGES = 30
ALPHABETS = ["abcdefghijklmnopqrstuvwxyzäöü", "абвгдежзиклмнопрстуя", "αβγδεζηθικλμνξοπρστυ", "ابتجدرسعفقلمنهوي"]
MOST_GROWTH = 13


def write_table(path: Path, strings: int) -> None:
    chance = random.Random(1)
    rows = [",".join(["id", "max", *(f"language{i}" for i in range(LANGUAGES))])]
    for string in range(strings):
        texts = ["".join(chance.choices(ALPHABETS[i % len(ALPHABETS)], k=chance.randint(4, 16)))
                 for i in range(LANGUAGES)]
        rows.append(",".join([f"S{string}", "16", *texts]))
    path.write_text("\n".join(rows) + "\n", encoding="utf-8")


def seconds(command: list[str], folder: Path) -> float:
    """The best of three runs."""
    times = []
    for _ in range(3):
        start = time.perf_counter()
        subprocess.run(command, cwd=folder, check=True, stderr=subprocess.DEVNULL)
        times.append(time.perf_counter() - start)
    return min(times)


def main() -> None:
    build = Path(sys.argv[1]).resolve()
    folder = build / "bench" / "strings"
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "font.json").write_text(
        '{"chip": "M37280MF", "sources": [{"font": "DejaVuSansMono-Bold.ttf", "strings": "table.csv"}]}')
    command = [str(build / "bin" / "osdtext"), "-r", "font.json", "table.csv", "-o", "table.c"]
    times = []
    for strings in 2000, 20000:
        write_table(folder / "table.csv", strings)
        times.append(seconds(command, folder))
    few, many = times
    print(f"{'met ' if many <= MOST_GROWTH * few else 'MISS'}  osdtext with its font, {LANGUAGES} languages: "
          f"{few:.2f} s for 2,000 strings, {many:.2f} s for 20,000, {many / few:.1f}x")


if __name__ == "__main__":
    main()
