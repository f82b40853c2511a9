"""Runs a walk in slices, within the request's limits and in the monitor's view."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from crossword_studio.generate.events import Event
from crossword_studio.generate.fill.published.backjumping import Trail, new_trail
from crossword_studio.generate.fill.published.board_map import Plan
from crossword_studio.generate.fill.published.fill_driver import Filling
from crossword_studio.generate.protocol import Outcome
from crossword_studio.generate.solver.state import FILLED, IMPOSSIBLE, NONE
from crossword_studio.model.grid import Grid
from crossword_studio.model.problem import Problem

# Each try is this much longer than the last, so that one of them is long enough for a proof.
_GROWTH = 1.25


class Walker(NamedTuple):
    levels: int
    advance: Callable[[Trail, int], int]  # takes so many steps, and returns the verdict
    events: Callable[[Grid, list[list[int]]], Iterable[Event]]  # from a scene's start and its log
    slice_steps: int  # a few milliseconds' worth
    first_try: int  # steps before the first restart


def walk(filling: Filling, plan: Plan, walker: Walker) -> Outcome:
    request, budget, monitor = filling.request, filling.budget, filling.budget.monitor
    trail = new_trail(walker.levels, request.options["backtracking"] == "optimal", request.seed)
    tally = trail.tally[0]
    length = walker.first_try if request.options["restarts"] else budget.steps_left(1.0)
    restart_at = 0
    while budget.may_run():
        before = int(tally["steps"])
        if before >= restart_at:
            _clear(plan, trail)
            restart_at, length = before + length, int(length * _GROWTH)
        start = plan.grid.with_pencilled(plan.letters()) if monitor.wants_scene else None
        tally["logged"] = 0
        verdict = walker.advance(trail, budget.slice(min(walker.slice_steps, restart_at - before)))
        budget.spend(tally["steps"] - before)
        if start is not None:
            monitor.show(start, walker.events(start, trail.log[: tally["logged"]].tolist()))
        monitor.progress = plan.progress(int(tally["backtracks"]), "Walking")
        if verdict == FILLED:
            return filling.success(plan.letters(), {})
        if verdict == IMPOSSIBLE:
            return filling.failure(Problem("The walk ruled out every way to fill the grid."))
    return filling.failure()


def _clear(plan: Plan, trail: Trail) -> None:
    plan.board.letters[:] = plan.board.words[:] = NONE
    trail.tally["level"], trail.tally["is_new"] = 0, True
