"""A British or barred theme: its answers need no partners, and as many go in as can.

One that is too long for any slot is split at word breaks, as a linked answer.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence, Set
from itertools import accumulate, chain, combinations, islice, pairwise
from typing import NamedTuple

from crossword_studio.model.enumeration import word_breaks
from crossword_studio.model.grid import Grid
from crossword_studio.model.nina import has_unchecked_perimeter
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.rules import MIN_ENTRY_LENGTH

_MOST_SPLITS = 40  # of one answer into so many parts
_MOST_EXTRA_PARTS = 3  # beyond those that its length needs
_MOST_TRIED = 5000  # ways to cut it, which multiply with its words
_SHORTEST_GOOD_PART = 4  # a grid has few three-letter slots, if any

Split = tuple[Sequence[str], ...]  # the squares of each part


class GhostAnswer(NamedTuple):
    answer: str
    must: bool
    splits: tuple[Split, ...]  # fewest parts first; just the whole answer, if one slot can hold it


def ghost_answers(
    puzzle: Puzzle, answers: Iterable[str]
) -> tuple[list[GhostAnswer], dict[str, str]]:
    """Those that could go in, and for each of the rest, why not."""
    lengths, rule = _slot_lengths(puzzle.grid.without_pencil())
    found, misfits = [], {}
    for answer in answers:
        squares = puzzle.squares_of(answer)
        if splits := _splits(squares, _word_breaks(puzzle, answer), lengths):
            found.append(GhostAnswer(answer, puzzle.theme_by_answer[answer].must, splits))
        else:
            unsplit = ", and no word break splits it to fit" * (len(squares) > MIN_ENTRY_LENGTH)
            misfits[answer] = f"It has {len(squares)} letters; {rule}{unsplit}"
    return found, misfits


def _slot_lengths(grid: Grid) -> tuple[set[int], str]:
    """Those that a pattern could have, and the same in words."""
    longest, size = max(grid.height, grid.width), f"{grid.height}×{grid.width}"
    if not has_unchecked_perimeter(grid):
        rule = f"an entry in this {size} grid has {MIN_ENTRY_LENGTH} to {longest}"
        return set(range(MIN_ENTRY_LENGTH, longest + 1)), rule
    # Any other would leave too little of its line for the word that holds the far edge's letter.
    most, sides = longest - _SHORTEST_GOOD_PART - 1, sorted({grid.height, grid.width})
    rule = f"inside this perimeter an entry has {MIN_ENTRY_LENGTH} to {most}, or {longest}"
    return {*range(MIN_ENTRY_LENGTH, most + 1), *sides}, rule


def _word_breaks(puzzle: Puzzle, answer: str) -> list[int]:
    """As counts of squares. A rebus may hide one."""
    breaks = set(word_breaks(puzzle.theme_by_answer[answer].text, puzzle.lettering))
    ends = accumulate(map(len, puzzle.squares_of(answer)))
    return [count for count, end in enumerate(ends, 1) if end in breaks]


def _splits(squares: Sequence[str], breaks: Sequence[int], lengths: Set[int]) -> tuple[Split, ...]:
    """Those with the fewest parts, and those with one more, whose shorter parts place easily."""
    if len(squares) in lengths:
        return ((squares,),)
    fewest_cuts, found = max(1, (len(squares) - 1) // max(lengths)), list[list[Split]]()
    for count in range(fewest_cuts, fewest_cuts + _MOST_EXTRA_PARTS + 1):
        tried = islice(combinations(breaks, count), _MOST_TRIED)
        splits = (tuple(squares[a:b] for a, b in pairwise((0, *cuts, None))) for cuts in tried)
        if fitting := [split for split in splits if lengths >= set(map(len, split))]:
            good = [split for split in fitting if min(map(len, split)) >= _SHORTEST_GOOD_PART]
            found.append((good or fitting)[:_MOST_SPLITS])
    return tuple(chain(*found[:2]))
