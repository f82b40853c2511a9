"""Runs a walk in slices, within the request's limits and in the monitor's view."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from crossword_studio.generate.events import Event
from crossword_studio.generate.fill.published.backjumping import Trail, new_trail
from crossword_studio.generate.fill.published.board_map import BoardMap
from crossword_studio.generate.fill.published.fill_driver import FillDriver
from crossword_studio.generate.protocol import Outcome
from crossword_studio.generate.solver.state import FILLED, IMPOSSIBLE, NONE
from crossword_studio.model.grid import Grid
from crossword_studio.model.problem import Problem

# Each try is this much longer than the last, so that one of them is long enough for a proof.
_GROWTH = 1.25


class Walker(NamedTuple):
    """What the word walk or the letter walk gives to `walk`."""

    levels: int
    advance: Callable[[Trail, int], int]  # takes so many steps, and returns the verdict
    events: Callable[[Grid, list[list[int]]], Iterable[Event]]  # from a scene's start and its log
    slice_steps: int  # a few milliseconds' worth
    first_try: int  # steps before the first restart


def walk(driver: FillDriver, board_map: BoardMap, walker: Walker) -> Outcome:
    request, budget, monitor = driver.request, driver.budget, driver.budget.monitor
    trail = new_trail(walker.levels, request.options["backtracking"] == "optimal", request.seed)
    tally = trail.tally[0]
    length = walker.first_try if request.options["restarts"] else budget.steps_left()
    restart_at = 0
    while budget.may_run():
        before = int(tally["steps"])
        if before >= restart_at:
            _clear(board_map, trail)
            restart_at, length = before + length, int(length * _GROWTH)
        start = board_map.grid.with_pencilled(board_map.letters()) if monitor.wants_scene else None
        tally["logged"] = 0
        verdict = walker.advance(trail, budget.capped(min(walker.slice_steps, restart_at - before)))
        budget.spend(tally["steps"] - before)
        if start is not None:
            monitor.show(start, walker.events(start, trail.log[: tally["logged"]].tolist()))
        monitor.progress = board_map.progress(int(tally["backtracks"]), "Walking")
        if verdict == FILLED:
            return driver.success(board_map.letters(), {})
        if verdict == IMPOSSIBLE:
            return driver.failure(Problem("The walk ruled out every way to fill the grid."))
    return driver.failure()


def _clear(board_map: BoardMap, trail: Trail) -> None:
    board_map.board.letters[:] = board_map.board.words[:] = NONE
    trail.tally["level"], trail.tally["is_new"] = 0, True
