"""A British or barred theme: its answers need no partners, and as many go in as can.

One that is too long for any slot is split at word breaks, as a linked answer.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import accumulate, combinations, islice, pairwise
from typing import NamedTuple

from crossword_studio.model.enumeration import word_breaks
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.rules import MIN_ENTRY_LENGTH

_MOST_SPLITS = 40  # of one answer
_MOST_TRIED = 20_000  # ways to cut it, which multiply with its words
_SHORTEST_GOOD_PART = 4  # a grid has few three-letter slots, if any

Split = tuple[Sequence[str], ...]  # the squares of each part


class GhostAnswer(NamedTuple):
    answer: str
    must: bool
    splits: tuple[Split, ...]  # just the whole answer, if one slot can hold it


def ghost_answers(
    puzzle: Puzzle, answers: Iterable[str]
) -> tuple[list[GhostAnswer], dict[str, str]]:
    """Those that could go in, and for each of the rest, why not."""
    height, width = puzzle.grid.height, puzzle.grid.width
    longest, found, misfits = max(height, width), [], {}
    for answer in answers:
        squares = puzzle.squares_of(answer)
        if splits := _splits(squares, _word_breaks(puzzle, answer), longest):
            found.append(GhostAnswer(answer, puzzle.theme_by_answer[answer].must, splits))
        else:
            unsplit = ", and no word break splits it to fit" * (len(squares) > longest)
            misfits[answer] = (
                f"It has {len(squares)} letters; an entry in this {height}×{width} grid has "
                f"{MIN_ENTRY_LENGTH} to {longest}{unsplit}"
            )
    return found, misfits


def _word_breaks(puzzle: Puzzle, answer: str) -> list[int]:
    """As counts of squares. A rebus may hide one."""
    breaks = set(word_breaks(puzzle.theme_by_answer[answer].text, puzzle.lettering))
    ends = accumulate(map(len, puzzle.squares_of(answer)))
    return [count for count, end in enumerate(ends, 1) if end in breaks]


def _splits(squares: Sequence[str], breaks: Sequence[int], longest: int) -> tuple[Split, ...]:
    """Those with the fewest parts, and with no three-letter part if that can be helped."""
    fewest_cuts = max(0, len(squares) - 1) // longest
    for count in range(fewest_cuts, 2 * fewest_cuts + 1):
        tried = islice(combinations(breaks, count), _MOST_TRIED)
        splits = [tuple(squares[a:b] for a, b in pairwise((0, *cuts, None))) for cuts in tried]
        for shortest in (_SHORTEST_GOOD_PART, MIN_ENTRY_LENGTH):
            if fitting := [s for s in splits if all(shortest <= len(p) <= longest for p in s)]:
                return tuple(fitting[:_MOST_SPLITS])
    return ()
