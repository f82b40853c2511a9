"""Obvious changes that end a conflict, though no fill of the whole grid proves them.

In a hard pattern, or with a second dead area, they may be all that there is to offer.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from crossword_studio.generate.assist.repair.changes import Change
from crossword_studio.generate.assist.repair.conflicts import Conflict
from crossword_studio.generate.assist.repair.offers import Repair, request_after
from crossword_studio.generate.assist.repair.word_changes import letter_changes, word_changes
from crossword_studio.generate.assist.small_searches import try_to_fill
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.generate.solver.solver import Verdict
from crossword_studio.model.grid import Slot

_MOST_TRIED = 4
_AREA_STEPS = 2000
_NOTES = {
    Verdict.UNDECIDED: "no fill found yet, and none ruled out",
    Verdict.IMPOSSIBLE: "another area still has no fill",
}


def obvious_changes(request: Request, conflict: Conflict, last_placed: Slot | None) -> list[Change]:
    if not conflict.is_proved:
        return []
    puzzle = request_after(request, ()).puzzle
    words = word_changes(puzzle, conflict, request.lexicon, last_placed)
    changes = chain(words, letter_changes(puzzle, conflict))
    obvious = [change for change in changes if change.is_obvious and not change.altered]
    return sorted(obvious, key=lambda change: change.size)[:_MOST_TRIED]


def tried_briefly(
    request: Request, conflict: Conflict, changes: list[Change], budget: Budget, steps: int
) -> Iterator[Repair]:
    """The changes that end the conflict, proved if so many steps find a fill."""
    for change in changes:
        problem = FillProblem.of(request_after(request, [change]))
        solver = problem.solver()
        area = solver.slots_touching([*conflict.cells, *change.cells])
        verdict = solver.solve(0)  # even with no time left
        if verdict is Verdict.UNDECIDED:
            verdict = try_to_fill(solver, budget, steps)
        if verdict is Verdict.FILLED:
            yield Repair.of(request, [change], problem.finish(solver, solver.fill()))
        elif verdict is Verdict.UNDECIDED or set(area).isdisjoint(solver.conflict()):
            solver.begin(only=area)
            if try_to_fill(solver, Budget(budget.monitor), _AREA_STEPS) is Verdict.FILLED:
                noted = replace(change, notes=(_NOTES[verdict],))
                yield Repair(
                    (noted,), request.puzzle.grid.with_cells(change.cells), is_proved=False
                )
