"""The lattices that a British design starts from: blocks where every other row and column meet."""

from __future__ import annotations

from dataclasses import replace
from itertools import product

from crossword_studio.generate.design.theme.givens import DesignGivens
from crossword_studio.model.grid import Position
from crossword_studio.model.nina import has_unchecked_perimeter, perimeter
from crossword_studio.model.puzzle import Style

_SEAM_LINES = 2  # on each side of the middle of an even side, where a lattice's blocks may move


def lattices(givens: DesignGivens) -> list[DesignGivens]:
    """The givens on each lattice that suits them best. Other styles need none."""
    if givens.style is not Style.BRITISH:
        return [givens]
    if has_unchecked_perimeter(givens.own):  # it is for a nina, so it keeps every square
        givens = givens.with_white(set(perimeter(givens.own)) - givens.black)
    clashes = {}
    for rows, cols in product(_dark_lines(givens.own.height), _dark_lines(givens.own.width)):
        blocks = frozenset(product(rows, cols))
        if all(givens.orbit(position) <= blocks for position in blocks):
            painted_beside = sum(
                (row in rows) == (col in cols) and (row, col) not in blocks
                for row, col in givens.black
            )
            clashes[blocks] = 3 * len(blocks & givens.white) + painted_beside
    fewest = min(clashes.values())
    return [_on(givens, blocks - givens.white) for blocks in clashes if clashes[blocks] == fewest]


def _dark_lines(side: int) -> list[frozenset[int]]:
    """The choices of rows (or columns) that carry the blocks: every other one, from each edge."""
    return [
        frozenset(line for line in range(side) if min(line, side - 1 - line) % 2 == parity)
        for parity in (1, 0)
    ]


def _on(givens: DesignGivens, blocks: frozenset[Position]) -> DesignGivens:
    """On an even side the halves of a lattice meet out of step, and the annealer must join them."""
    height, width = givens.own.height, givens.own.width
    loose = frozenset(
        at for at in blocks if _is_in_seam(at[0], height) or _is_in_seam(at[1], width)
    )
    fixed = givens.with_black(blocks - loose)
    return replace(fixed, loose_black=loose - fixed.black)


def _is_in_seam(line: int, side: int) -> bool:
    return side % 2 == 0 and min(line, side - 1 - line) >= side // 2 - _SEAM_LINES
