"""Lowering entries' minimum scores: how far to try, and taking back what is not needed."""

from collections.abc import Iterator, Mapping

import numpy as np

from crossword_studio.generate.assist.repair.changes import Change, ChangeKind
from crossword_studio.generate.assist.repair.conflicts import Conflict
from crossword_studio.generate.assist.small_searches import fill_in, try_to_fill
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.solver.optimiser import is_below_minimum
from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.generate.solver.solver import Verdict
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import Grid, Slot
from crossword_studio.model.prose import joined
from crossword_studio.model.puzzle import Puzzle

_SCORE_DROPS = {5: 1.5, 10: 3.0, 20: 3.5, 100: 4.0}  # points, and the size of that change
_MOST_LOWERED = 12  # slots of a conflict whose minimum is lowered singly; each adds trials
_WIDE_LOWERING_SIZE = 5.0  # of dropping the minimum all round the conflict
_MOST_NAMED = 2  # entries in a description
_RAISING_STEPS = 4000  # for each try at a fill with one minimum higher


def lowering(puzzle: Puzzle, minimums: Mapping[Slot, int], size: float) -> Change:
    targets = [f"for {puzzle.grid.entry_in(s).label} to {score}" for s, score in minimums.items()]
    description = f"Lower the minimum score {joined(targets)}"
    if len(minimums) > _MOST_NAMED:
        description = (
            f"Lower {len(minimums)} minimum scores, the lowest to {min(minimums.values())}"
        )
    return Change(ChangeKind.SCORE, description, size, minimums=minimums)


def lowering_to_suit(puzzle: Puzzle, filled: Grid, lexicon: Lexicon) -> Change | None:
    """The change that would make a fill's low entries acceptable, if it has any."""
    scores = {
        new.slot: score
        for old, new in zip(puzzle.grid.entries, filled.entries, strict=True)
        if not old.is_complete and new.answer not in puzzle.theme_by_answer
        if (score := lexicon.score(new.answer)) is not None and score < puzzle.minimum(new.slot)
    }
    drops = (puzzle.minimum(slot) - score for slot, score in scores.items())
    size = sum(min(s for most, s in _SCORE_DROPS.items() if drop <= most) for drop in drops)
    return lowering(puzzle, scores, size) if scores else None


def score_changes(puzzle: Puzzle, conflict: Conflict) -> Iterator[Change]:
    """For one slot by more and more, and as a last resort for all that the conflict touches."""
    for slot in conflict.slots[:_MOST_LOWERED]:
        minimum = puzzle.minimum(slot)
        for drop, size in _SCORE_DROPS.items() if minimum else ():
            yield lowering(puzzle, {slot: max(0, minimum - drop)}, size)
            if drop >= minimum:
                break
    squares = set(conflict.cells)
    entries = [e for e in puzzle.grid.entries if not squares.isdisjoint(e.slot.cells)]
    near = {e.slot: 0 for e in entries if not e.is_complete and puzzle.minimum(e.slot)}
    if near and conflict.is_proved:
        yield lowering(puzzle, near, _WIDE_LOWERING_SIZE)


def least_lowered(request: Request, filled: Grid, budget: Budget) -> Grid:
    """A fill with entries under the request's minimums, with each raised as far as it will go.

    The lowest goes first. It gets its whole minimum back, or else rises for as long as that fills.
    """
    problem = FillProblem.of(request)
    solver = problem.solver()
    fill, limits = fill_in(solver, filled), solver.state.slots["min_score"]
    wanted, scores = limits.copy(), solver.words.scores
    low = is_below_minimum(solver, fill).nonzero()[0]

    def rises_to(index: int, minimum: int) -> bool:
        nonlocal fill
        limits[low] = np.minimum(wanted[low], scores[fill[low]])
        limits[index] = minimum
        solver.begin()
        solver.prefer(fill)
        is_filled = try_to_fill(solver, budget, _RAISING_STEPS) is Verdict.FILLED
        fill = solver.fill() if is_filled else fill
        return is_filled

    for index in low[scores[fill[low]].argsort()]:
        if scores[fill[index]] < wanted[index] and not rises_to(index, wanted[index]):
            while (higher := int(scores[fill[index]]) + 1) < wanted[index] and rises_to(
                index, higher
            ):
                pass
    return problem.finish(solver, fill)
