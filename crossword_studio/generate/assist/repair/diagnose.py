"""Explains a grid that will not fill, and then gathers repairs for it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from crossword_studio.generate.assist.repair.changes import ChangeKind
from crossword_studio.generate.assist.repair.conflicts import Conflict, find_conflict, shrunk
from crossword_studio.generate.assist.repair.explain import explain
from crossword_studio.generate.assist.repair.offers import Repair, ranked, request_after
from crossword_studio.generate.assist.repair.search import find_repairs
from crossword_studio.generate.assist.repair.unproved import obvious_changes, tried_briefly
from crossword_studio.generate.assist.replace.free_squares import with_grid
from crossword_studio.generate.assist.replace.refill import nearest_fill
from crossword_studio.generate.assist.small_searches import fill_in
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.generate.solver.optimiser import Optimiser
from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.generate.solver.slices import Slicer
from crossword_studio.model.grid import Slot
from crossword_studio.model.problem import Problem

_MOST_OFFERED = 6
_MOST_LOWERED = 2  # minimums in one repair; more are offered only as a last resort
_SEARCHING_SHARE = 0.75  # of the time; the rest is for improving the offers' fills
_GLANCE_STEPS, _LAST_LOOK_STEPS = 4000, 100_000  # for the obvious changes, first and last
_ALLOWING_STEPS = 10_000
_IMPROVING_STEPS = 25_000  # for each offer; with fewer, their order is mostly chance


@dataclass(frozen=True)
class Diagnosis:
    """Why a grid does not fill, and the repairs found so far."""

    problem: Problem
    is_proved: bool  # otherwise the grid is only hard
    repairs: tuple[Repair, ...] = ()  # best first


def diagnose(
    request: Request,
    monitor: Monitor,
    seconds: float,
    steps: int,
    last_placed: Slot | None = None,
    dead: tuple[Slot, ...] = (),
) -> Iterator[Diagnosis]:
    """Yield it again as repairs are found and improved, or nothing if `steps` fill the grid.

    `dead` are slots that are known to have no fill together, if any are.
    """
    solver = FillProblem.of(request).solver()
    conflict = (
        shrunk(solver, Conflict(dead, is_proved=True), Budget(monitor))
        if dead
        else find_conflict(solver, Budget(monitor), steps)
    )
    problem = conflict and explain(solver, conflict, Budget(monitor))
    if not (conflict and problem and monitor.running()):
        return
    yield (diagnosis := Diagnosis(problem, conflict.is_proved))
    whole = Budget.from_now(monitor, seconds)
    searching = Budget.from_now(monitor, _SEARCHING_SHARE * seconds, request.steps)
    obvious = obvious_changes(request, conflict, last_placed)
    glanced = tried_briefly(request, conflict, obvious, whole, _GLANCE_STEPS)
    unproved = [repair for repair in glanced if not repair.is_proved]
    yield replace(diagnosis, repairs=_best_of(unproved))
    repairs: list[Repair] = []
    for repair in _found(request, conflict, searching, last_placed):
        repairs.append(_keeping_pencil(request, repair, monitor))
        yield replace(diagnosis, repairs=_best_of([*repairs, *unproved]))
    for index, repair in enumerate(repairs := ranked(repairs)):
        if whole.may_run():
            repairs[index] = _improved(request, repair, whole)
            yield replace(diagnosis, repairs=_best_of([*repairs, *unproved]))
    # A longer look may prove or refute those that the search has not.
    open_ones = {each.instructions for each in unproved} - {each.instructions for each in repairs}
    obvious = [change for change in obvious if (change.description,) in open_ones]
    for repair in tried_briefly(request, conflict, obvious, whole, _LAST_LOOK_STEPS):
        repairs.append(_keeping_pencil(request, repair, monitor) if repair.is_proved else repair)
    yield replace(diagnosis, repairs=_best_of(repairs))


def _found(
    request: Request, conflict: Conflict, budget: Budget, last_placed: Slot | None
) -> Iterator[Repair]:
    """Taking back a rejection nearly always works, and must not end the search for better."""
    if request.puzzle.rejected:
        allowing = Budget(budget.monitor, step_limit=_ALLOWING_STEPS)
        yield from find_repairs(request, conflict, allowing, {ChangeKind.REJECTION})
    others = set(ChangeKind) - {ChangeKind.REJECTION}
    yield from find_repairs(request, conflict, budget, others, last_placed)


def _best_of(repairs: list[Repair]) -> tuple[Repair, ...]:
    """Different changes may come to the same thing, as when a fill needs no lowering after all."""
    distinct: dict[object, Repair] = {}
    for repair in ranked(repairs):
        distinct.setdefault(repair.instructions, repair)
    offers = list(distinct.values())
    modest = [each for each in offers if each.lowered <= _MOST_LOWERED]
    if any(not each.allows_rejected for each in modest):
        offers = modest
    return tuple(offers[:_MOST_OFFERED])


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
    changed, grid = request_after(request, repair.changes), grid.with_cells(restored)
    # The old letters may spell new words now, and only the old words may stay under the minimum.
    old, rules = {entry.answer for entry in request.puzzle.grid.entries}, WordRules.of(changed)
    weak = (
        entry.slot
        for entry in grid.entries
        if entry.answer not in old and entry.answer in request.lexicon
        if not rules.allows(entry.answer, entry.slot)
    )
    squares = [at for slot in weak for at in slot.cells if grid[at].pencilled]
    grid = grid.with_cells({at: grid[at]._replace(text="", pencilled=False) for at in squares})
    nearest = nearest_fill(with_grid(changed, grid), monitor)
    return Repair.of(request, repair.changes, nearest or repair.grid)


def _improved(request: Request, repair: Repair, budget: Budget) -> Repair:
    """The pencilled letters that the repair has kept go on being kept."""
    grid, pencil = repair.grid, FillProblem.of(request).pencil
    problem = FillProblem.of(request_after(request, repair.changes))
    solver = problem.solver()
    kept = {at: text for at, text in pencil.items() if grid[at].text == text and grid[at].pencilled}
    problem.configure(solver, False, kept)
    fill = Slicer(budget).improve(Optimiser(solver, fill_in(solver, grid)), _IMPROVING_STEPS)
    return Repair.of(request, repair.changes, problem.finish(solver, fill))
