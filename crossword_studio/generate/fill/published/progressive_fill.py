"""Progressive search on a given pattern. When it stalls, it starts again from new row words."""

from crossword_studio.generate.fill.published.board_map import BoardMap
from crossword_studio.generate.fill.published.fill_driver import FillDriver, warm_up_with
from crossword_studio.generate.fill.published.methods import PROGRESSIVE_FILL
from crossword_studio.generate.fill.published.progressive import (
    ProgressiveSearch,
    Solution,
    anagram_clues,
)
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Request
from crossword_studio.model.grid import Direction
from crossword_studio.model.problem import Problem

_PATIENCE = 1000  # idle mutations for each slot before a restart; more suits larger grids


def generate(request: Request, monitor: Monitor) -> Outcome:
    driver = FillDriver(request, monitor)
    board_map = BoardMap(driver.grid, driver.entries, driver.sets)
    for entry in board_map.wordless():
        may_scramble = request.options["scrambled"] and entry.slot.direction is Direction.DOWN
        if not (may_scramble and driver.sets.ids(len(entry.answer))):
            message = f"No usable word fits {entry.label} ({entry.answer})"
            return driver.failure(Problem(message, entry.slot.cells))
    closest: Solution | None = None
    while driver.budget.may_run():
        search = ProgressiveSearch(board_map, request, driver.budget, {})
        solution = search.run(_PATIENCE * len(driver.entries))
        if not solution.faults:
            return driver.success(solution.letters, anagram_clues(solution))
        if closest is None or len(solution.faults) < len(closest.faults):
            closest = solution
    return driver.failure(_shortfall(closest) if closest else None, is_proved=False)


def warm_up() -> None:
    warm_up_with(generate, PROGRESSIVE_FILL.settle({}))


def _shortfall(closest: Solution) -> Problem:
    return Problem(
        f"At best, {len(closest.faults)} of the entries were not words. Progressive search suits "
        "small or lightly crossed grids; the default method fills far harder ones."
    )
