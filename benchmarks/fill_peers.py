"""The engines that benchmarks/fill.py compares. Each fills each grid in a process of its own."""

import json
import re
import shlex
import subprocess
import sys
import time
from dataclasses import dataclass
from itertools import product

LOADING_ALLOWANCE = 30  # seconds that a process may take besides its search
TRIVIAL_GRID = ["..."]
_BLACKSQUARE = """
import sys, time
from blacksquare import Crossword, WordList
rows, words = open(sys.argv[1]).read().split(), WordList(sys.argv[2])
puzzle = Crossword(grid=[list(row.replace(".", " ")) for row in rows], symmetry=None)
start = time.perf_counter()
filled = puzzle.fill(words, timeout=float(sys.argv[3]), show_progress=False)
print(f"time={time.perf_counter() - start}s")
for r in range(len(rows) if filled else 0):
    print("".join("#" if s == "#" else filled[r, c].str for c, s in enumerate(rows[r])))
"""


@dataclass(frozen=True)
class Attempt:
    rows: list[str]  # empty without a fill
    seconds: float


def _run(command, folder, limit):
    """The output and the wall time. The output is None if the process had to be stopped."""
    start = time.perf_counter()
    try:
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=limit)
    except subprocess.TimeoutExpired:
        return None, limit
    return done.stdout, time.perf_counter() - start


def _write_grid(rows, folder):
    path = folder / "grid.txt"
    path.write_text("\n".join(rows) + "\n")
    return path


class Ours:
    def __init__(self, words, folder, cap, seed):
        self.name, self._folder, self._cap = f"Crossword Studio, seed {seed}", folder, cap
        self._options = ["-w", str(words), "--seed", str(seed), "--time", str(cap)]
        self.run(TRIVIAL_GRID, limit=None)  # compiles and indexes, if that is still to do

    def run(self, rows, limit=LOADING_ALLOWANCE):
        grid = str(_write_grid(rows, self._folder))
        program = "import sys; from crossword_studio.cli import main; sys.exit(main())"
        fill = ["fill", grid, "--first", "--threads", "1", "--json", *self._options]
        return _run([sys.executable, "-c", program, *fill], self._folder, limit)

    def fill(self, rows):
        report = json.loads(self.run(rows, self._cap + LOADING_ALLOWANCE)[0])
        return Attempt(report["grid"], report["search_seconds"])


class Peer:
    """A command that prints the filled grid, a row a line.

    Its time is the `time=SECONDS` that it prints, or else its wall time less that for a trivial
    grid, which is nearly all loading.
    """

    def __init__(self, name, template, words, folder, cap):
        self.name, self._template = name, template
        self._words, self._folder, self._cap = words, folder, cap
        command = self._command(TRIVIAL_GRID)
        self._loading = min(_run(command, folder, LOADING_ALLOWANCE)[1] for _ in range(3))

    def fill(self, rows):
        output, wall = _run(self._command(rows), self._folder, self._cap + 2 * self._loading)
        if output is None:
            return Attempt([], self._cap)
        stated = re.search(r"time=([\d.e+-]+)", output)
        seconds = float(stated[1]) if stated else max(wall - self._loading, 0.001)
        return Attempt(self._read(rows, output), seconds)

    def _command(self, rows):
        fields = {"grid": _write_grid(rows, self._folder), "words": self._words, "cap": self._cap}
        return [part.format(**fields) for part in self._template]

    def _read(self, rows, output):
        return re.findall(rf"^[A-Z#]{{{len(rows[0])}}}$", output.upper(), re.M)[: len(rows)]


def named_peer(argument, words, folder, cap):
    name, _, command = argument.partition("=")
    return Peer(name, shlex.split(command), words, folder, cap)


def blacksquare(python, words, folder, cap):
    script = folder / "run_blacksquare.py"
    script.write_text(_BLACKSQUARE)
    return Peer(
        "blacksquare", [python, str(script), "{grid}", "{words}", "{cap}"], words, folder, cap
    )


class Qxw(Peer):
    """Its batch mode takes a deck: a line for each entry, naming the squares."""

    def __init__(self, program, words, folder, cap):
        plain = folder / "plain-words.txt"
        plain.write_text(re.sub(r";.*", "", words.read_text()))
        super().__init__("Qxw", [program, "-b", "-d", str(plain)], words, folder, cap)

    def _command(self, rows):
        lines = [
            " ".join(f"r{r}c{c}" for r, c in slot) + " =" + "".join(rows[r][c] for r, c in slot)
            for slot in _slots(rows)
        ]
        deck = self._folder / "grid.qxd"
        deck.write_text("\n".join([".UNIQUE 1", *lines]) + "\n")
        return [*self._template, str(deck)]

    def _read(self, rows, output):
        answers = dict(re.findall(r"^W(\d+) (\w+)", output, re.M))
        if not answers:
            return []
        filled = [list(row) for row in rows]
        for number, slot in enumerate(_slots(rows)):
            for (row, col), letter in zip(slot, answers[str(number)], strict=True):
                filled[row][col] = letter
        return ["".join(row) for row in filled]


def _slots(rows):
    columns = ["".join(column) for column in zip(*rows, strict=True)]
    for is_down, lines in enumerate([rows, columns]):
        for index, line in enumerate(lines):
            for run in re.finditer(r"[^#]{2,}", line):
                along = range(*run.span())
                yield list(product(along, [index]) if is_down else product([index], along))
