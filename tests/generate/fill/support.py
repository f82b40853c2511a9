"""Small grids and lists for the filler's tests."""

import random

from crossword_studio.generate.fill.default import generate
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle
from tests.checker import runs

MIDI = [
    "....#....",
    "....#....",
    ".........",
    "...#.....",
    "##.....##",
    ".....#...",
    ".........",
    "....#....",
    "....#....",
]


def puzzle_of(rows, **fields):
    return Puzzle(Grid.from_strings(rows), **fields)


def fill(puzzle, lexicon, monitor=None, **fields):
    """Run on a step budget, so that no result depends on the machine's speed."""
    puzzle = puzzle if isinstance(puzzle, Puzzle) else puzzle_of(puzzle)
    fields = {"steps": 100_000, "seconds": 600, "first_only": True} | fields
    return generate(Request(puzzle, lexicon, **fields), monitor or Monitor())


def answers(outcome):
    return [entry.answer for entry in outcome.grid.entries]


def random_case(seed, letters="ABC", size=4):
    """A pattern with some given letters, and a scored list on which it may well fail."""
    chance = random.Random(seed)
    height, width = chance.randint(2, size), chance.randint(2, size)
    signs = "." * 14 + "###" + chance.choice(letters)
    rows = ["".join(chance.choices(signs, k=width)) for _ in range(height)]
    words = {
        "".join(chance.choices(letters, k=length)): chance.choice([30, 50, 60, 90])
        for length in range(2, size + 1)
        for _ in range(chance.randint(1, 2 * len(letters) * length))
    }
    return rows, words


def every_fill(rows, words):
    """Brute force, square by square. Yields the generated answers of each valid fill."""
    height, width = len(rows), len(rows[0])
    numbers = [[(r, c) for c in range(width)] for r in range(height)]
    slots = []
    for line in [*numbers, *zip(*numbers, strict=True)]:
        run = []
        for square in [*line, None]:
            if square and rows[square[0]][square[1]] != "#":
                run.append(square)
                continue
            if len(run) > 1 and any(rows[r][c] == "." for r, c in run):
                slots.append(run)
            run = []
    given = {run for run in runs(rows) if "." not in run}
    prefixes = {(len(word), word[:n]) for word in set(words) - given for n in range(len(word) + 1)}
    letters = sorted(set("".join(words)))
    cells = {(r, c): sign for r, row in enumerate(rows) for c, sign in enumerate(row)}
    empty = sorted({square for slot in slots for square in slot if cells[square] == "."})

    def spelled():
        return ["".join(cells[square] for square in slot) for slot in slots]

    def extend(done):
        if any((len(text), text.split(".")[0]) not in prefixes for text in spelled()):
            return
        if done == len(empty):
            if len(set(spelled())) == len(slots):
                yield spelled()
            return
        for letter in letters:
            cells[empty[done]] = letter
            yield from extend(done + 1)
        cells[empty[done]] = "."

    return extend(0)
