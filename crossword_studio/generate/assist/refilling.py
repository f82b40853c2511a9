"""Changes as few pencilled letters as it can, after one word has been placed or rejected."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from crossword_studio.generate.assist.loosening import lifted, loosened, with_grid
from crossword_studio.generate.assist.spelling import by_square
from crossword_studio.generate.fill.crew import Crew
from crossword_studio.generate.fill.job import Job
from crossword_studio.generate.fill.mending import Mender
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request
from crossword_studio.model.grid import Position, Slot

Letters = Mapping[Position, str]


@dataclass(frozen=True)
class Care:
    reaches: tuple[int, ...]  # how far from the slot letters may change, in successive tries
    attempts: int
    steps: int  # for each try


QUICK = Care(reaches=(4,), attempts=2, steps=4000)
THOROUGH = Care(reaches=(4, 14), attempts=16, steps=60_000)


def refill_around(request: Request, slot: Slot, care: Care, monitor: Monitor) -> Letters | None:
    """New letters for the pencilled squares that must change. Empty squares stay empty."""
    grid = request.puzzle.grid
    (top, left), (bottom, right) = slot.cells[0], slot.cells[-1]
    for reach in care.reaches:
        region = frozenset(
            (row, col)
            for row in range(max(0, top - reach), min(grid.height, bottom + reach + 1))
            for col in range(max(0, left - reach), min(grid.width, right + reach + 1))
            if grid[row, col].pencilled and grid[row, col].text
        )
        limited = replace(request, region=region, steps=care.steps, threads=1)
        job = Job.of(limited)
        mender = Mender(Crew(limited, monitor), job, False, 1.0)
        if (fill := mender.nearest(care.attempts)) is not None:
            letters = job.solver().letters(mender.polish(fill) if care is THOROUGH else fill)
            return {
                at: letters[at] for at in region if letters.get(at, "") not in ("", grid[at].text)
            }
    return None


def refill_with(
    request: Request, slot: Slot, answer: str, care: Care, monitor: Monitor
) -> Letters | None:
    """The letters outside the slot that must change if it is to hold this answer."""
    grid = request.puzzle.grid
    texts = by_square(grid, slot, answer)
    disturbed = [at for at in slot.cells if grid[at].text != texts[at]]
    crossings = [grid.entry_at(at, slot.direction.other) for at in disturbed]
    squares = {at for each in crossings if each for at in each.slot.cells} - texts.keys()
    if not any(grid[at].pencilled for at in squares):
        return {}
    placed = {at: grid[at]._replace(text=text, pencilled=False) for at, text in texts.items()}
    return refill_around(with_grid(request, grid.with_cells(placed)), slot, care, monitor)


def refill_without(request: Request, slot: Slot, monitor: Monitor) -> Letters | None:
    """Replace the slot's rejected word. The user's other words change only as a last resort."""
    for grid in dict.fromkeys((lifted(request.puzzle.grid, slot), loosened(request, slot))):
        letters = refill_around(with_grid(request, grid), slot, THOROUGH, monitor)
        if letters and not letters.keys().isdisjoint(slot.cells):
            return letters
    return None
