"""Checks generated grids from their text alone. It imports nothing from the product."""

import re
from collections import Counter


def runs(rows):
    """Every run of two or more white squares, across then down."""
    columns = ["".join(column) for column in zip(*rows, strict=True)]
    return [run for line in [*rows, *columns] for run in re.findall(r"[^#]{2,}", line)]


def is_connected(rows):
    white = {(r, c) for r, row in enumerate(rows) for c, sign in enumerate(row) if sign != "#"}
    frontier = [white.pop()] if white else []
    while frontier:
        r, c = frontier.pop()
        near = {(r + 1, c), (r - 1, c), (r, c + 1), (r, c - 1)} & white
        white -= near
        frontier.extend(near)
    return not white


def _word_faults(rows, allowed):
    found = Counter(runs(rows))
    faults = ["an empty square"] if any("." in row for row in rows) else []
    faults += [f"{run} is not a word" for run in found if run not in allowed]
    return faults + [f"{run} is repeated" for run, count in found.items() if count > 1]


def _changed_squares(start, rows):
    if [len(row) for row in start] != [len(row) for row in rows]:
        return ["the size changed"]
    return [
        f"the given square at {r},{c} changed"
        for r, row in enumerate(start)
        for c, sign in enumerate(row)
        if sign not in (".", rows[r][c])
    ]


def fill_faults(start, rows, words):
    """What is wrong with `rows` as a fill of `start`. Complete given answers need no listing."""
    faults = _changed_squares(start, rows)
    if "".join(start).count("#") != "".join(rows).count("#"):
        faults.append("the blocks changed")
    given = set(runs(start))
    return faults + _word_faults(rows, given | {run for run in runs(rows) if run in words})


def layout_faults(rows, words, start=None):
    """What is wrong with `rows` as a freeform layout of some of `words`."""
    faults = _word_faults(rows, words) + (_changed_squares(start, rows) if start else [])
    return faults + ([] if is_connected(rows) else ["the words are not connected"])


def square_runs(squares):
    """As `runs`, for rows that are lists of squares, some of which hold several letters."""
    lines = ["|".join(line) for line in [*squares, *zip(*squares, strict=True)]]
    parts = [part.strip("|") for line in lines for part in line.split("#")]
    return [part.split("|") for part in parts if "|" in part]
