"""Times a book of 100 puzzles, from starting the command to the finished PDF.

Without a folder of puzzle files, it uses the ready-made American 15×15 patterns, with random
letters and clues drawn from the clue book.
"""

import argparse
import json
import os
import random
import string
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.tables import print_table

COUNT = 100
BOOKS = {
    "6×9, spreads": "--trim 6x9 --layout spread",
    "6×9, a page each": "--trim 6x9 --layout page",
    "8.5×11, a page each": "--trim 8.5x11",
    "A4, large print": "--trim a4 --large-print",
}
_CLUE_BOOK = Path(__file__).resolve().parents[1] / "resources" / "clue-book"
_WRITE_FLAG = "--write-puzzles"


def write_puzzles(folder):
    from crossword_studio.formats.files import write_puzzle
    from crossword_studio.generate.design.templates import shipped_templates
    from crossword_studio.model.clue import Clue
    from crossword_studio.model.puzzle import Puzzle

    chance = random.Random(0)
    files = sorted(_CLUE_BOOK.glob("?.txt"))
    lines = [line for path in files for line in path.read_text("utf-8").splitlines()]
    patterns = [t.grid for t in shipped_templates() if (t.style, t.grid.width) == ("american", 15)]
    for number in range(1, COUNT + 1):
        grid = chance.choice(patterns)
        whites = [at for at, cell in grid.items() if cell.is_white]
        grid = grid.with_pencilled({at: chance.choice(string.ascii_uppercase) for at in whites})
        clues = {e.slot: Clue(chance.choice(lines).split("|")[2], e.answer) for e in grid.entries}
        puzzle = Puzzle(grid, clues=clues, title=f"Number {number}", author="A. Setter")
        write_puzzle(puzzle, folder / f"{number}.ipuz")


def measure(folder, flags, output):
    command = [sys.executable, "-m", "crossword_studio", "book", folder, "-o", output, "--json"]
    started = time.perf_counter()
    with subprocess.Popen([*command, *flags.split()], stdout=subprocess.PIPE) as process:
        result = json.load(process.stdout)
        usage = os.wait4(process.pid, 0)[2]
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return (
        result["puzzle_count"],
        result["pages"],
        f"{time.perf_counter() - started:.1f} s",
        f"{usage.ru_utime + usage.ru_stime:.1f} s",
        f"{megabytes:.0f} MB",
        f"{output.stat().st_size / 1e6:.1f} MB",
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, help="puzzle files to bind instead")
    parser.add_argument(_WRITE_FLAG, action="store_true", help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.write_puzzles:
        write_puzzles(arguments.folder)
        return
    with tempfile.TemporaryDirectory() as name:
        folder, output = arguments.folder or Path(name), Path(name) / "book.pdf"
        if not arguments.folder:  # in a child, since on Linux a process inherits its parent's peak
            subprocess.run([sys.executable, "-m", "benchmarks.book", name, _WRITE_FLAG], check=True)
        rows = ((book, *measure(folder, flags, output)) for book, flags in BOOKS.items())
        print_table(("Book", "Puzzles", "Pages", "Time", "CPU time", "Memory", "File"), rows)


if __name__ == "__main__":
    main()
