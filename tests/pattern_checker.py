"""Checks and measures patterns from their text alone. It imports nothing from the product."""

import re
from collections import Counter
from itertools import pairwise

import numpy as np

from tests.checker import is_connected, runs


def columns(rows):
    return ["".join(column) for column in zip(*rows, strict=True)]


def is_symmetric(rows, symmetry):
    shape = [re.sub("[^#]", ".", row) for row in rows]
    images = {
        "180": [row[::-1] for row in reversed(shape)],
        "90": columns(shape[::-1]),
        "mirror": [row[::-1] for row in shape],
        "diagonal": columns(shape),
        "none": shape,
    }
    return shape == images[symmetry]


def _common_faults(rows, symmetry):
    faults = [] if is_symmetric(rows, symmetry) else ["not symmetric"]
    faults += [] if is_connected(rows) else ["not connected"]
    return faults + [f"{run} is too short" for run in runs(rows) if len(run) < 3]


def american_faults(rows, max_words, max_blocks, symmetry="180"):
    faults = _common_faults(rows, symmetry)
    if any(len(run) == 1 for line in [*rows, *columns(rows)] for run in line.split("#")):
        faults.append("an unchecked square")
    if len(runs(rows)) > max_words:
        faults.append(f"{len(runs(rows))} words")
    if blocks(rows) > max_blocks:
        faults.append(f"{blocks(rows)} blocks")
    return faults


def british_faults(rows, symmetry="180"):
    faults = _common_faults(rows, symmetry)
    for lines in (rows, columns(rows)):
        edged = ["#" * len(lines[0]), *lines, "#" * len(lines[0])]
        for above, line, below in zip(edged, lines, edged[2:], strict=False):
            for run in re.finditer("[^#]{2,}", line):
                unchecked = "".join(
                    "u" if above[i] + below[i] == "##" else "c" for i in range(*run.span())
                )
                needed = {3: 2}.get(len(unchecked), len(unchecked) // 2)
                if unchecked.count("c") < needed or "uuu" in unchecked:
                    faults.append(f"{run[0]} is poorly checked")
                if "u" not in unchecked:
                    faults.append(f"{run[0]} is not part of a lattice")
    if min(len(rows), len(rows[0])) >= 9:
        area = len(rows) * len(rows[0]) / 225
        faults += [f"{blocks(rows)} blocks"] * (blocks(rows) >= 78 * area + 1)
        faults += [f"{threes(rows)} threes"] * (threes(rows) > max(2, round(2 * area)))
    return faults


def bars_of(grid):
    """Each bar as the two squares that it parts, read from the cells' own two fields."""
    cells = [(r, c, cell) for r, row in enumerate(grid.rows) for c, cell in enumerate(row)]
    return {((r, c), (r, c + 1)) for r, c, cell in cells if cell.bar_after} | {
        ((r, c), (r + 1, c)) for r, c, cell in cells if cell.bar_below
    }


def barred_lights(rows, bars):
    """The squares of each run of two or more, in a grid that has bars and no blocks."""
    acrosses = [[(r, c) for c in range(len(rows[0]))] for r in range(len(rows))]
    lights = []
    for line in [*acrosses, *zip(*acrosses, strict=True)]:
        lights.append([line[0]])
        for before, square in pairwise(line):
            lights += [[]] * ((before, square) in bars)
            lights[-1] = [*lights[-1], square]
    return [light for light in lights if len(light) > 1]


def barred_words(rows, bars):
    return ["".join(rows[r][c] for r, c in light) for light in barred_lights(rows, bars)]


def barred_faults(rows, bars):
    """Against a half turn, and Ximenes' limits on unchecked letters."""
    height, width, lights = len(rows), len(rows[0]), barred_lights(rows, bars)
    turned = {tuple((height - 1 - r, width - 1 - c) for r, c in bar[::-1]) for bar in bars}
    faults = ["not symmetric"] * (turned != bars) + ["blocks"] * bool(blocks(rows))
    reached = set(lights[0])
    for _ in lights:
        reached.update(square for light in lights if reached & set(light) for square in light)
    faults += ["not connected"] * (len(reached) != height * width)
    uses = Counter(square for light in lights for square in light)
    for light, word in zip(lights, barred_words(rows, bars), strict=True):
        marks = "".join("u" if uses[square] == 1 else "c" for square in light)
        most = {3: 1, 4: 1, 5: 1, 6: 2, 7: 2, 8: 2}.get(len(light), len(light) // 3)
        if len(light) < 3 or marks.count("u") > most or "uu" in marks:
            faults.append(f"{word} is {marks}")
    return faults


def connectivity(lights):
    """The second eigenvalue of the Laplacian of the graph of entries and their crossings."""
    crossed = np.array([[a != b and not set(a).isdisjoint(b) for b in lights] for a in lights])
    return np.linalg.eigvalsh(np.diag(crossed.sum(axis=1)) - crossed)[1]


def blocks(rows):
    return "".join(rows).count("#")


def threes(rows):
    return sum(len(run) == 3 for run in runs(rows))


def _with(rows, r, c, sign):
    return [*rows[:r], rows[r][:c] + sign + rows[r][c + 1 :], *rows[r + 1 :]]


def cheaters(rows):
    """Blocks that do not split a run in either direction."""
    edged = ["#" * (len(rows[0]) + 2), *(f"#{row}#" for row in rows), "#" * (len(rows[0]) + 2)]
    return sum(
        "#" in edged[r][c - 1] + edged[r][c + 1] and "#" in edged[r - 1][c] + edged[r + 1][c]
        for r in range(1, len(rows) + 1)
        for c in range(1, len(rows[0]) + 1)
        if edged[r][c] == "#"
    )


def clumps(rows):
    """2×2 patches of blocks."""
    return sum(
        upper[c : c + 2] + lower[c : c + 2] == "####"
        for upper, lower in pairwise(rows)
        for c in range(len(upper) - 1)
    )


def pinches(rows):
    """Squares that alone hold two parts of the grid together."""
    return sum(
        not is_connected(_with(rows, r, c, "#"))
        for r, row in enumerate(rows)
        for c, sign in enumerate(row)
        if sign != "#"
    )


def rival_acrosses(rows, theme):
    """The other across entries that are longer than the shortest theme answer."""
    acrosses = [run for row in rows for run in row.split("#") if run not in theme]
    return [run for run in acrosses if len(run) > min(map(len, theme), default=len(run))]
