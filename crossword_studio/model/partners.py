"""A quick forecast, from lengths alone, of how the theme pairs up. Design has the last word."""

from collections.abc import Mapping
from enum import Enum, auto
from typing import NamedTuple

from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.symmetry import Symmetry
from crossword_studio.model.theme_order import needs_partners, pair_up


class Alone(Enum):
    CENTRED = auto()  # it is its own partner
    NO_PARTNER = auto()


class Partners(NamedTuple):
    of: Mapping[str, str | Alone]  # answers that need no partner are left out

    @property
    def lacking(self) -> list[str]:
        return [answer for answer, partner in self.of.items() if partner is Alone.NO_PARTNER]


def find_partners(puzzle: Puzzle) -> Partners:
    """For the musts. One that lacks a partner may borrow an answer that is only nice to have."""
    theme = puzzle.theme_by_answer
    if not needs_partners(puzzle) or len(theme) < 2:
        return Partners({})
    musts = {answer for answer, word in theme.items() if word.must and answer}
    partners = _partners(puzzle, musts)
    spare = {len(puzzle.squares_of(a)): a for a in reversed(list(theme)) if a and a not in musts}
    lengths = {len(puzzle.squares_of(answer)) for answer in partners.lacking}
    borrowed = {spare[length] for length in lengths & spare.keys()}
    return _partners(puzzle, musts | borrowed) if borrowed else partners


def _partners(puzzle: Puzzle, answers: set[str]) -> Partners:
    width = puzzle.grid.width
    found: dict[str, str | Alone] = {}
    if puzzle.symmetry is Symmetry.MIRROR:
        lengths = {answer: len(puzzle.squares_of(answer)) for answer in answers}
        found = {a: Alone.CENTRED for a, length in lengths.items() if _centres(length, width)}
    pairing = pair_up(puzzle, answers - found.keys())
    for first, last in pairing.pairs:
        found[first], found[last] = last, first
    central = _central(puzzle, pairing.odd)
    found |= {a: Alone.CENTRED if a in central else Alone.NO_PARTNER for a in pairing.odd}
    is_lone_seed = len(answers) == 1 and not central
    return Partners({} if is_lone_seed else found)


def _central(puzzle: Puzzle, odd: tuple[str, ...]) -> list[str]:
    """Those of the odd answers that the middle row and the middle column can take."""
    height, width = puzzle.grid.height, puzzle.grid.width
    squares = {answer: puzzle.squares_of(answer) for answer in odd}
    odd = tuple(sorted(odd, key=lambda answer: not puzzle.theme_by_answer[answer].is_revealer))
    if puzzle.symmetry is Symmetry.DIAGONAL:
        return []
    if puzzle.symmetry is Symmetry.MIRROR:
        return [a for a in odd if width % 2 and len(squares[a]) <= height][:1]
    across = [a for a in odd if height % 2 and _centres(len(squares[a]), width)]
    down = [a for a in odd if width % 2 and _centres(len(squares[a]), height)]
    middle = {answer: texts[len(texts) // 2] for answer, texts in squares.items()}
    crossing = ([a, b] for a in across for b in down if a != b and middle[a] == middle[b])
    return next(crossing, [*across, *down][:1])


def _centres(length: int, side: int) -> bool:
    return length <= side and (side - length) % 2 == 0
