"""Explains a grid that will not fill, and then gathers repairs for it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from crossword_studio.generate.assist.repair.conflicts import find_conflict
from crossword_studio.generate.assist.repair.explain import explain
from crossword_studio.generate.assist.repair.search import Repair, find_repairs
from crossword_studio.generate.assist.replace.refill import nearest_fill
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.model.problem import Problem


@dataclass(frozen=True)
class Diagnosis:
    """Why a grid does not fill, and the repairs found so far."""

    problem: Problem
    is_proved: bool  # otherwise the grid is only hard
    repairs: tuple[Repair, ...] = ()


def diagnose(request: Request, monitor: Monitor, seconds: float, steps: int) -> Iterator[Diagnosis]:
    """Yield it again with each repair. A grid that is filled within `steps` yields nothing."""
    solver = FillProblem.of(request).solver()
    conflict = find_conflict(solver, Budget(monitor), steps)
    problem = conflict and explain(solver, conflict, Budget(monitor))
    if not (conflict and problem and monitor.running()):
        return
    yield (diagnosis := Diagnosis(problem, conflict.is_proved))
    for repair in find_repairs(request, conflict, Budget.from_now(monitor, seconds)):
        repairs = (*diagnosis.repairs, _keeping_pencil(request, repair, monitor))
        yield (diagnosis := replace(diagnosis, repairs=repairs))


def _keeping_pencil(request: Request, repair: Repair, monitor: Monitor) -> Repair:
    """A repair is proved with a fresh fill, but the user would rather keep the one they have."""
    grid = repair.grid
    restored = {
        at: grid[at]._replace(text=letter)
        for at, letter in FillProblem.of(request).pencil.items()
        if grid[at].pencilled and grid[at].text
    }
    if not restored:
        return repair
    puzzle = replace(repair.applied_to(request.puzzle), grid=grid.with_cells(restored))
    return replace(repair, grid=nearest_fill(replace(request, puzzle=puzzle), monitor) or grid)
