"""Changes to a puzzle that let its theme answers be placed symmetrically, each one checked."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from crossword_studio.generate.design.theme.pairing import plan_theme
from crossword_studio.model.grid import EMPTY, MAX_SIDE, Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.symmetry import Symmetry

_MOST_TO_LEAVE_OUT = 4  # offers of that kind
_MOST_SEEDS = 2  # more answers are likely to be meant as a theme
_MOST_NAMED = 3  # in a label


@dataclass(frozen=True)
class Offer:
    """One change that would let the theme be placed."""

    label: str  # an imperative, for a button and for the undo step
    puzzle: Puzzle  # the puzzle with the change made


def offers_for(puzzle: Puzzle) -> list[Offer]:
    """What would work, if the theme cannot be placed as it is. Offers that keep it whole lead."""
    plan = plan_theme(puzzle)
    if not plan.obstacles:
        return []
    offers = [offer for offer in _other_grids(puzzle) if _works(offer)]
    needed = [answer for answer, word in puzzle.theme_by_answer.items() if word.must]
    if len(needed) <= _MOST_SEEDS and not any(word.is_revealer for word in puzzle.theme):
        seeded = Offer("Make it a themeless", replace(puzzle, is_themeless=True))
        offers += [seeded] if _works(seeded) else []
    lengths = {len(puzzle.squares_of(answer)) for answer in plan.unplaced}
    suspects = [a for a in needed if len(puzzle.squares_of(a)) in lengths][-_MOST_TO_LEAVE_OUT:]
    shorter = [offer for answer in suspects if _works(offer := _leaving_out(puzzle, [answer]))]
    return offers + (shorter or _keeping_what_fits(puzzle, needed))


def _works(offer: Offer) -> bool:
    return not plan_theme(offer.puzzle).obstacles


def _other_grids(puzzle: Puzzle) -> Iterator[Offer]:
    if puzzle.symmetry is not Symmetry.MIRROR:
        yield Offer("Use mirror symmetry", replace(puzzle, symmetry=Symmetry.MIRROR))
    if puzzle.symmetry is not Symmetry.HALF_TURN:
        yield Offer("Use 180° symmetry", replace(puzzle, symmetry=Symmetry.HALF_TURN))
    own = puzzle.grid.without_pencil()
    # Another column would move the partner of every block that the user has painted.
    if own.width < MAX_SIDE and all(cell.is_white for _, cell in own.items()):
        wider = puzzle.with_grid(Grid(tuple((*row, EMPTY) for row in own.rows)), keep_stale=False)
        label = f"Use a {own.width + 1}-wide grid"
        if not puzzle.symmetry.suits(own.height, own.width + 1):
            wider = replace(wider, symmetry=Symmetry.HALF_TURN)
            label += " with 180° symmetry"
        if _works(offer := Offer(label, wider)):
            yield offer
        elif puzzle.symmetry is Symmetry.HALF_TURN:
            yield Offer(f"{label} with mirror symmetry", replace(wider, symmetry=Symmetry.MIRROR))


def _keeping_what_fits(puzzle: Puzzle, needed: list[str]) -> list[Offer]:
    """When leaving out one is not enough."""
    plan = plan_theme(_leaving_out(puzzle, needed).puzzle)
    dropped = [answer for answer in needed if answer in plan.unplaced]
    if plan.obstacles or not 0 < len(dropped) < len(needed):
        return []
    return [offer] if _works(offer := _leaving_out(puzzle, dropped)) else []


def _leaving_out(puzzle: Puzzle, answers: Collection[str]) -> Offer:
    """The answers stay in the theme list with their clues, but only as nice to have."""
    theme = tuple(
        replace(word, must=False) if puzzle.answer_of(word) in answers else word
        for word in puzzle.theme
    )
    names = ", ".join(answers) if len(answers) <= _MOST_NAMED else f"{len(answers)} of the answers"
    return Offer(f"Leave out {names}", puzzle.with_theme(theme))
