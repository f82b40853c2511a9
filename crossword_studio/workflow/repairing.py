"""A fill that repairs the grid instead of failing.

The search modules are imported late, because they load numba.
"""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import islice
from typing import TYPE_CHECKING

from crossword_studio.generate.fill.methods import IMPROVE
from crossword_studio.generate.method import Method, Task
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Request, Status
from crossword_studio.generate.registry import find_method
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.runtime.coding import coded_puzzle, coded_request
from crossword_studio.model.grid import Grid
from crossword_studio.model.problem import Problem
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.stand_ins import spelled_out
from crossword_studio.workflow.explaining import explained
from crossword_studio.workflow.generating import RunResult, adopt, run, variety_of
from crossword_studio.workflow.precompile import compile_here

if TYPE_CHECKING:
    from crossword_studio.generate.assist.repair.offers import Repair

_GLANCE_STEPS = 3000
_CONFLICT_STEPS = 20_000

# Shares of a repairing run's time and steps. The search for a repair has all that is left.
_PLAIN_SHARE = 0.3
_HOPELESS_SHARE = 0.02  # only for a fill below the minimum scores, in case no repair is found
_IMPROVING_SHARE = 0.15


def fill_repairing(method: Method, request: Request, monitor: Monitor) -> RunResult:
    """Fill the grid as it is if that can be done, and otherwise after the smallest repair.

    A repair keeps every given letter and the style's rules. The first problem says what it was.
    """
    compile_here([find_method(Task.FILL).module, *method.modules(request.options)], monitor)
    monitor.restart_clock()
    coded = coded_request(request)
    share = _HOPELESS_SHARE if _is_plainly_impossible(coded, monitor) else _PLAIN_SHARE
    spent, repair = monitor.elapsed, None
    plain = run(method, replace(_share_of(request, share), first_only=True), monitor)
    spent += plain.search_seconds
    if plain.puzzle is None or plain.outcome.problems:
        monitor.restart_clock()
        low_fill = coded_puzzle(plain.puzzle).grid if plain.puzzle else None
        repair = spelled_out(_smallest_repair(coded, low_fill, request.seconds - spent, monitor))
        spent += monitor.elapsed
    if repair is not None:
        puzzle = adopt(repair.applied_to(request.puzzle), repair.grid, None, variety_of(request))
        result = RunResult(Outcome(Status.DONE, repair.grid), puzzle, spent)
    else:
        result = explained(request, replace(plain, search_seconds=spent), monitor)
    if result.puzzle is None:
        return _noting(result, Problem("No repair was found."), first=False)
    if repair is None or not repair.changes:
        return _improved(method, request, result, monitor)
    request = _share_of(request, _IMPROVING_SHARE, spent)
    result = _improved(method, replace(request, puzzle=_unfilled(puzzle)), result, monitor)
    note = Problem(f"Repaired: {repair.description}.", repair.squares)
    return _noting(result, note, first=True)


def _is_plainly_impossible(request: Request, monitor: Monitor) -> bool:
    from crossword_studio.generate.assist.small_searches import try_to_fill
    from crossword_studio.generate.solver.problem import FillProblem
    from crossword_studio.generate.solver.solver import Verdict

    budget = Budget.from_now(monitor, _HOPELESS_SHARE * request.seconds)
    verdict = try_to_fill(FillProblem.of(request).solver(), budget, _GLANCE_STEPS)
    return verdict is Verdict.IMPOSSIBLE and not request.puzzle.theme


def _smallest_repair(
    request: Request, low_fill: Grid | None, seconds: float, monitor: Monitor
) -> Repair | None:
    """A fill with low entries is one repair already. One with no changes means none was needed."""
    from crossword_studio.generate.assist.repair.changes import KEEPING_LETTERS
    from crossword_studio.generate.assist.repair.conflicts import find_conflict
    from crossword_studio.generate.assist.repair.minimums import least_lowered, lowering_to_suit
    from crossword_studio.generate.assist.repair.offers import Repair
    from crossword_studio.generate.assist.repair.search import find_repairs
    from crossword_studio.generate.solver.problem import FillProblem

    budget, problem = Budget.from_now(monitor, seconds, request.steps), FillProblem.of(request)
    solver = problem.solver(stream=request.threads)
    conflict = find_conflict(solver, budget, _CONFLICT_STEPS)
    if conflict is None:
        return Repair((), problem.finish(solver, solver.fill()))
    known = []
    if low_fill and lowering_to_suit(request.puzzle, low_fill, request.lexicon):
        low_fill = least_lowered(request, low_fill, budget)
        lowering = lowering_to_suit(request.puzzle, low_fill, request.lexicon)
        known = [Repair((lowering,) if lowering else (), low_fill)]
    found = islice(find_repairs(request, conflict, budget, KEEPING_LETTERS), 1)
    return min([*found, *known], key=lambda repair: repair.size, default=None)


def _improved(method: Method, request: Request, first: RunResult, monitor: Monitor) -> RunResult:
    """Spend the rest of the time on a first fill, which stands if nothing better comes of it."""
    assert first.puzzle is not None
    seconds = request.seconds - first.search_seconds
    placed = {entry.answer for entry in first.puzzle.grid.entries}
    lacks_theme = not placed >= request.puzzle.theme_by_answer.keys()
    if seconds <= 0 or monitor.stopped or (request.first_only and not lacks_theme):
        return first
    if not lacks_theme:
        method = find_method(Task.FILL)
        puzzle = replace(request.puzzle, grid=first.puzzle.grid)
        request = replace(request, puzzle=puzzle, options={"start": IMPROVE})
    second = run(method, replace(request, seconds=seconds), monitor)
    is_worse = second.puzzle is None or len(second.outcome.problems) > len(first.outcome.problems)
    best = first if is_worse else second
    return replace(best, search_seconds=first.search_seconds + second.search_seconds)


def _unfilled(puzzle: Puzzle) -> Puzzle:
    return puzzle.with_grid(puzzle.grid.without_pencil(), keep_stale=False)


def _share_of(request: Request, share: float, spent: float = 0.0) -> Request:
    """The request with its limits cut to a share, counted from the seconds already spent."""
    steps = request.steps and math.ceil(share * request.steps)
    seconds = min(request.seconds, spent + share * request.seconds)
    return replace(request, seconds=seconds, steps=steps)


def _noting(result: RunResult, note: Problem, first: bool) -> RunResult:
    problems = result.outcome.problems
    noted = (note, *problems) if first else (*problems, note)
    return replace(result, outcome=replace(result.outcome, problems=noted))
