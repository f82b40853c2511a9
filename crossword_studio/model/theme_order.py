"""Which theme answers face each other, and the order in which the grid then tells them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import NamedTuple

from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.symmetry import Symmetry


class Pairing(NamedTuple):
    """Answers paired by their number of squares."""

    pairs: tuple[tuple[str, str], ...]  # the outermost first
    odd: tuple[str, ...]  # one of each length that has an odd count

    @property
    def order(self) -> tuple[str, ...]:
        """From top to bottom, when each pair lies opposite under a half turn."""
        return (*(a for a, _ in self.pairs), *self.odd, *(b for _, b in reversed(self.pairs)))


def story_order(puzzle: Puzzle, answers: Collection[str]) -> list[str]:
    """As listed, but with a revealer last, unless it is listed in the middle and may stay there."""
    listed = [answer for answer in puzzle.theme_by_answer if answer in answers]
    central = _central_revealer(puzzle, listed)
    return sorted(listed, key=lambda a: puzzle.theme_by_answer[a].is_revealer and a != central)


def pair_up(puzzle: Puzzle, answers: Collection[str]) -> Pairing:
    """The first answer of a length faces the last, so that their order is kept if it can be."""
    order = story_order(puzzle, answers)
    central, place = _central_revealer(puzzle, order), {a: i for i, a in enumerate(order)}
    by_length = defaultdict(list)
    for answer in order:
        if answer != central:
            by_length[len(puzzle.squares_of(answer))].append(answer)
    pairs: list[tuple[str, str]] = []
    odd = [central] if central else []
    for alike in by_length.values():
        half = len(alike) // 2
        pairs += zip(alike[:half], reversed(alike), strict=False)
        odd += alike[half : len(alike) - half]
    theme = puzzle.theme_by_answer
    pairs.sort(key=lambda pair: (not theme[pair[1]].is_revealer, place[pair[0]] - place[pair[1]]))
    return Pairing(tuple(pairs), tuple(sorted(odd, key=place.__getitem__)))


def needs_partners(puzzle: Puzzle) -> bool:
    is_symmetric = puzzle.symmetry is not Symmetry.NONE
    return puzzle.style is Style.AMERICAN and is_symmetric and not puzzle.is_themeless


def grid_order(puzzle: Puzzle, answers: Collection[str]) -> Sequence[str]:
    """The order nearest to the story's that the symmetry allows."""
    turns = puzzle.symmetry in (Symmetry.HALF_TURN, Symmetry.QUARTER_TURN)
    if turns and needs_partners(puzzle):
        return pair_up(puzzle, answers).order
    return story_order(puzzle, answers)


def _central_revealer(puzzle: Puzzle, answers: Sequence[str]) -> str | None:
    if len(answers) % 2 == 0 or not puzzle.theme_by_answer[answers[len(answers) // 2]].is_revealer:
        return None
    lengths = [len(puzzle.squares_of(answer)) for answer in answers]
    return answers[len(answers) // 2] if lengths.count(lengths[len(answers) // 2]) % 2 else None
