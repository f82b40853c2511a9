"""Finds the parts of a grid that have no fill, so that looking ahead can go on without them."""

from collections.abc import Collection

from crossword_studio.generate.assist.lookahead.state import DeadArea, slots_in
from crossword_studio.generate.assist.repair.conflicts import conflict_of, shrunk
from crossword_studio.generate.assist.repair.explain import explain
from crossword_studio.generate.assist.small_searches import try_to_fill
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.generate.solver.solver import Solver, Verdict
from crossword_studio.model.grid import Slot
from crossword_studio.model.problem import Problem

_MOST_AREAS = 12  # with more, too little of the grid is left to be worth looking ahead in
_SHRINKING_STEPS = 8000  # the candidates wait for this


def live_slots(solver: Solver, dead: Collection[DeadArea]) -> list[Slot] | None:
    """For `Solver.begin`."""
    left_out = slots_in(dead)
    return [slot for slot in solver.slots if slot not in left_out] if dead else None


def with_more_dead_areas(
    request: Request, known: tuple[DeadArea, ...], steps: int, monitor: Monitor
) -> tuple[DeadArea, ...]:
    """The grid has no fill even without the `known` areas. `steps` are for proving that again."""
    solver, budget, dead = FillProblem.of(request).solver(), Budget(monitor), known
    while len(dead) < _MOST_AREAS:
        solver.begin(only=live_slots(solver, dead))
        verdict = try_to_fill(solver, budget, steps if dead is known else 0)
        if verdict is not Verdict.IMPOSSIBLE:
            break
        conflict = shrunk(solver, conflict_of(solver, verdict), budget, _SHRINKING_STEPS)
        if (reason := explain(solver, conflict, budget)) is None:
            break
        dead += (DeadArea(conflict.slots, reason),)
    if dead is not known:
        return dead
    rest = tuple(live_slots(solver, known) or solver.slots)
    return (*known, DeadArea(rest, Problem(f"The {'rest of the ' * bool(known)}grid has no fill.")))
