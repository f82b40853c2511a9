"""Breaks American grids by one block pair, and checks repairs. It works on text alone."""

import re

from tests.checker import fill_faults, is_connected, runs


def is_legal(rows):
    """Half-turn symmetry, connected, and every square in two entries of three or more."""
    pattern = [re.sub("[^#]", ".", row) for row in rows]
    lines = [*pattern, *map("".join, zip(*pattern, strict=True))]
    is_symmetric = pattern == [row[::-1] for row in reversed(pattern)]
    has_short_run = any(0 < len(run) < 3 for line in lines for run in line.split("#"))
    return is_symmetric and not has_short_run and is_connected(rows)


def _with_pair(rows, square, sign):
    signs = [list(row) for row in rows]
    row, col = square
    signs[row][col] = signs[-1 - row][-1 - col] = sign
    return ["".join(line) for line in signs]


def _pairs(rows, sign):
    squares = [(row, col) for row in range(len(rows)) for col in range(len(rows[0]))]
    half = squares[: (len(squares) + 1) // 2]
    return [(r, c) for r, c in half if rows[r][c] == rows[-1 - r][-1 - c] == sign]


def _whole_answers(rows):
    return sorted(run for run in runs(rows) if "." not in run)


def one_pair_away(rows, kind):
    """The legal grids with a pair added, removed, or moved to a neighbouring square."""
    if kind == "add":
        grids = [_with_pair(rows, square, "#") for square in _pairs(rows, ".")]
    elif kind == "remove":
        grids = [_with_pair(rows, square, ".") for square in _pairs(rows, "#")]
    else:
        grids = [
            _with_pair(_with_pair(rows, old, "."), new, "#")
            for old in _pairs(rows, "#")
            for new in _pairs(rows, ".")
            if max(abs(old[0] - new[0]), abs(old[1] - new[1])) == 1
        ]
    answers = set(_whole_answers(rows))
    return [grid for grid in grids if is_legal(grid) and answers >= set(_whole_answers(grid))]


def with_some_words(rows, fill, share, chance):
    """`rows` with a share of its fill's across words given."""

    def kept(word):
        return word[0] if chance.random() < share else "." * len(word[0])

    lines = [re.sub("[^#]+", kept, line) for line in fill]
    return [
        "".join(new if old == "." else old for old, new in zip(row, line, strict=True))
        for row, line in zip(rows, lines, strict=True)
    ]


def block_changes(start, rows):
    """How many blocks were added, and how many removed."""
    pairs = [(a == "#", b == "#") for a, b in zip("".join(start), "".join(rows), strict=True)]
    return pairs.count((False, True)), pairs.count((True, False))


def repair_faults(start, rows, words):
    """What is wrong with `rows` as a repaired fill of `start`."""
    reblocked = [
        "".join(
            old if old not in "#." else "#" if new == "#" else "."
            for old, new in zip(before, after, strict=True)
        )
        for before, after in zip(start, rows, strict=True)
    ]
    faults = fill_faults(reblocked, rows, words)
    faults += [] if is_legal(rows) else ["the pattern breaks a rule"]
    return faults + [f"{word} is lost" for word in _whole_answers(start) if word not in runs(rows)]
