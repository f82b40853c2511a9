"""Places theme words in the rows of a progressive layout, before its pattern is drawn."""

import random
from collections.abc import Iterable
from itertools import product

from crossword_studio.generate.layout.problem.givens import LayoutGivens
from crossword_studio.generate.layout.problem.sizes import Size
from crossword_studio.model.grid import Direction, Position, Slot


def place_in_rows(
    answers: Iterable[str], givens: LayoutGivens, size: Size, chance: random.Random
) -> dict[Slot, str]:
    """As many as fit, in order. None touches another, or the user's letters."""
    height, width = size
    # Alternate rows hold the most words, and the ends of a row waste the least.
    rows = sorted(range(height), key=lambda row: (row % 2, chance.random()))
    taken = {*givens.walls, *with_neighbours(givens.letters)}
    placed_theme: dict[Slot, str] = {}
    too_long = width + 1
    for answer in answers:
        if len(answer) >= too_long:
            continue
        cols = range(width - len(answer) + 1)[:: chance.choice((1, -1))]
        for row, col in product(rows, cols):
            if not any((row, col + offset) in taken for offset in range(len(answer))):
                slot = Slot(row, col, Direction.ACROSS, len(answer))
                placed_theme[slot] = answer
                taken |= with_neighbours(slot.cells)
                rows.append(rows.pop(rows.index(row)))
                rows.sort(key=lambda row: row % 2)
                break
        else:
            too_long = len(answer)
    return placed_theme


def with_neighbours(squares: Iterable[Position]) -> set[Position]:
    steps = ((0, 0), (0, 1), (0, -1), (1, 0), (-1, 0))
    return {(row + down, col + across) for row, col in squares for down, across in steps}
