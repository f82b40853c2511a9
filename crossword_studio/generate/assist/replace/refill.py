"""Changes as few pencilled words as it can, after one word has been placed or rejected."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from crossword_studio.generate.assist.replace.free_squares import (
    lifted,
    loosened,
    squares_near,
    with_grid,
)
from crossword_studio.generate.assist.slots import by_square
from crossword_studio.generate.assist.small_searches import polish
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.solver.nearest_fill import NearestFill
from crossword_studio.generate.solver.optimiser import cost_of
from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.generate.solver.slices import Slicer
from crossword_studio.generate.solver.solver import Solver
from crossword_studio.generate.solver.state import Fill
from crossword_studio.model.grid import Grid, Position, Slot

Letters = Mapping[Position, str]

_POLISH_STEPS = 1500  # more gives the changed words better scores, and keeps the user waiting
_WORD_PRICE = 300  # for changing a word: more than the optimiser's cost of any acceptable one


class _Refill(NamedTuple):
    """The letters that one refill changes. The lowest price is the least disturbance."""

    letters: Letters
    price: int


@dataclass(frozen=True)
class RefillLimits:
    """How hard to try. More finds smaller changes, and keeps the user waiting."""

    reaches: tuple[int, ...]  # how far from the slot letters may change, in successive tries
    attempts: int
    steps: int  # for each try


QUICK = RefillLimits(reaches=(4, 9), attempts=2, steps=4000)  # for each candidate in view
THOROUGH = RefillLimits(reaches=(4, 14), attempts=24, steps=60_000)  # for the word chosen


def refill_around(
    request: Request, slot: Slot, limits: RefillLimits, monitor: Monitor
) -> Letters | None:
    """New letters for the pencilled squares that must change. Empty squares stay empty."""
    grid = request.puzzle.grid
    for reach in limits.reaches:
        near = squares_near(grid, slot, reach)
        region = frozenset(at for at in near if grid[at].pencilled and grid[at].text)
        limited = replace(request, region=region, steps=limits.steps, threads=1)
        if refills := list(_refills(limited, limits.attempts, monitor)):
            return min(refills, key=lambda refill: refill.price).letters
    return None


def nearest_fill(request: Request, monitor: Monitor) -> Grid | None:
    """The whole grid, filled with as many of its pencilled letters as will stay."""
    request = replace(request, steps=THOROUGH.steps, threads=1)
    problem = FillProblem.of(request)
    nearest = NearestFill(Slicer(Budget.of(request, monitor)), problem, False, 1.0)
    fill = nearest.find(1)
    return None if fill is None else problem.finish(problem.solver(), nearest.polish(fill))


def _refills(request: Request, attempts: int, monitor: Monitor) -> Iterator[_Refill]:
    problem = FillProblem.of(request)
    nearest = NearestFill(Slicer(Budget.of(request, monitor)), problem, False, 1.0)
    solver = problem.solver()
    polished: set[frozenset[Slot]] = set()
    for _ in range(attempts):
        if (fill := nearest.find(1)) is None:
            return
        changed = _slots_changed(solver, _letters_changed(problem, solver, fill))
        if changed not in polished:
            polished.add(changed)
            yield _polished(problem, fill, changed, monitor)


def _polished(
    problem: FillProblem, fill: Fill, changed: frozenset[Slot], monitor: Monitor
) -> _Refill:
    """A word that has to change may as well change for the best one that fits."""
    solver = problem.solver()
    staying = (at for slot in solver.slots if slot not in changed for at in slot.cells)
    problem.configure(
        solver, False, {at: problem.pencil[at] for at in staying if at in problem.pencil}
    )
    fill = polish(solver, fill, _POLISH_STEPS, monitor)
    letters = _letters_changed(problem, solver, fill)
    words = len(_slots_changed(solver, letters))
    return _Refill(letters, _WORD_PRICE * words + len(letters) + cost_of(solver, fill))


def _letters_changed(problem: FillProblem, solver: Solver, fill: Fill) -> Letters:
    letters = solver.letters(fill)
    return {at: letters[at] for at, old in problem.pencil.items() if letters.get(at, old) != old}


def _slots_changed(solver: Solver, letters: Letters) -> frozenset[Slot]:
    return frozenset(solver.slots_touching(letters.keys()))


def refill_with(
    request: Request, slot: Slot, answer: str, limits: RefillLimits, monitor: Monitor
) -> Letters | None:
    """The letters outside the slot that must change if it is to hold this answer."""
    grid = request.puzzle.grid
    texts = by_square(grid, slot, answer)
    squares: set[Position] = set()
    for at in slot.cells:
        crossing = grid.crossing(slot, at)
        # Typing over a fill may have spoilt the crossing already.
        is_spoilt = crossing and crossing.is_complete and crossing.answer not in request.lexicon
        if crossing and (grid[at].text != texts[at] or is_spoilt):
            squares |= set(crossing.slot.cells) - {at}
    if not any(grid[at].pencilled for at in squares):
        return {}
    placed = {at: grid[at]._replace(text=text, pencilled=False) for at, text in texts.items()}
    return refill_around(with_grid(request, grid.with_cells(placed)), slot, limits, monitor)


def refill_without(request: Request, slot: Slot, monitor: Monitor) -> Letters | None:
    """Replace the slot's rejected word. The user's other words change only as a last resort."""
    for grid in dict.fromkeys((lifted(request.puzzle.grid, slot), loosened(request, slot))):
        letters = refill_around(with_grid(request, grid), slot, THOROUGH, monitor)
        if letters and not letters.keys().isdisjoint(slot.cells):
            return letters
    return None
