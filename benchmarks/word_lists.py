"""How the cost of indexing a word list grows with its size.

    python -m benchmarks.word_lists [--words 100000]

Each list is read by a fresh process with an empty cache, and then mapped by another.
"""

import argparse
import os
import random
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.tables import print_table
from crossword_studio.lexicon.sources import builtin_lexicon, load_lists

GROWTH = 10


def write_list(path: Path, count: int) -> None:
    """Distinct made-up phrases of two real words."""
    lexicon, chance = builtin_lexicon(), random.Random(0)
    words = [lexicon.answer(i) for n in range(3, 8) for i in lexicon.matching("." * n)[:1500]]
    phrases: set[str] = set()
    while len(phrases) < count:
        phrases.add(chance.choice(words) + chance.choice(words))
    path.write_text("".join(f"{phrase};{chance.randint(1, 100)}\n" for phrase in sorted(phrases)))


def peak_megabytes() -> float:
    status = Path("/proc/self/status")
    if status.exists():  # on Linux, getrusage also counts the parent's peak
        return int(status.read_text().partition("VmHWM:")[2].split()[0]) / 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20


def load(path: Path) -> None:
    memory, start = peak_megabytes(), time.process_time()
    load_lists([path])
    print(time.process_time() - start, peak_megabytes() - memory)


def measure(path: Path) -> list[float]:
    environment = {**os.environ, "CROSSWORD_STUDIO_CACHE": str(path.parent)}
    command = [sys.executable, "-m", __spec__.name, "--load", str(path)]
    return list(map(float, subprocess.check_output(command, env=environment).split()))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--words", type=int, default=100_000, help="in the smaller list")
    parser.add_argument("--load", type=Path, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.load:
        load(arguments.load)
        return
    figures, rows = [], []
    for count in (arguments.words, GROWTH * arguments.words):
        with tempfile.TemporaryDirectory() as folder:
            write_list(path := Path(folder, "words.txt"), count)
            figures.append(row := [*measure(path), measure(path)[0]])
        rows.append([f"{count:,}", f"{row[0]:.2f}", f"{row[1]:.0f}", f"{row[2]:.3f}"])
    growth = (f"{large / small:.1f}×" for small, large in zip(*figures, strict=True))
    columns = "Words", "First load, CPU s", "Added peak memory, MB", "Later loads, CPU s"
    print_table(columns, [*rows, ["Growth", *growth]])


if __name__ == "__main__":
    main()
