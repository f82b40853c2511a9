"""Runs searches in slices, on every thread, within the request's limits, for a watcher to see."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from crossword_studio.generate.events import Event, Place, Progress, Remove
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.solver.optimiser import Optimiser
from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.generate.solver.solver import SLICE_WORK, Solver, Verdict
from crossword_studio.generate.solver.state import NONE, Fill

Result = TypeVar("Result")

_REPORT_SECONDS = 0.02
# Threads start a slice late, and the winner waits out the others' slices: keep theirs short.
_PARALLEL_SLICE_WORK = SLICE_WORK // 12


class Crew:
    """A run's budget is shared out by `until`, a share of its steps if it has any, or its time."""

    def __init__(self, request: Request, monitor: Monitor) -> None:
        self.request, self.monitor = request, monitor
        self.threads = max(1, request.threads)
        self.stage = "Filling"
        self._steps, self._backtracks = [0] * self.threads, [0] * self.threads
        self._has_failed = False
        self._next_report = _REPORT_SECONDS

    @property
    def steps(self) -> int:
        return sum(self._steps)

    @property
    def backtracks(self) -> int:
        return sum(self._backtracks)

    def may_run(self, until: float = 1.0) -> bool:
        share_of_time = until if self.request.steps is None else 1.0
        is_in_time = self.monitor.running(share_of_time * self.request.seconds)
        return is_in_time and self.steps_left(until) > 0 and not self._has_failed

    def steps_left(self, until: float) -> int:
        budget = self.request.steps
        return sys.maxsize >> 2 if budget is None else int(until * budget) - self.steps

    def solve(
        self, problem: FillProblem, solver: Solver, steps: int, until: float = 1.0
    ) -> Verdict:
        """Search on this thread alone, for at most so many steps."""
        verdict, last = Verdict.UNDECIDED, solver.steps + steps
        while verdict is Verdict.UNDECIDED and solver.steps < last and self.may_run(until):
            verdict = self.search(
                0, problem, solver, min(last - solver.steps, self.steps_left(until))
            )
        return verdict

    def search(self, thread: int, problem: FillProblem, solver: Solver, steps: int) -> Verdict:
        work = SLICE_WORK if self.threads == 1 else _PARALLEL_SLICE_WORK
        return self.run_slice(thread, problem, solver, lambda: solver.solve(steps, work))

    def run_slice(
        self, thread: int, problem: FillProblem, solver: Solver, work: Callable[[], Result]
    ) -> Result:
        """Do a slice of work and count it. The first thread is the one on show."""
        steps, backtracks = solver.steps, solver.backtracks
        is_shown = thread == 0 and self.monitor.watched
        before = solver.record_events() if is_shown and self.monitor.wants_scene else None
        result = work()
        self._steps[thread] += solver.steps - steps
        self._backtracks[thread] += solver.backtracks - backtracks
        if before is not None:
            self.monitor.show(problem.draw(solver, before), _events(problem, solver, before))
        if thread == 0 and (before is not None or self.monitor.elapsed > self._next_report):
            self._next_report = self.monitor.elapsed + _REPORT_SECONDS
            self.report(solver)
        return result

    def report(self, solver: Solver, fill: Fill | None = None) -> None:
        self.monitor.progress = Progress(*solver.extent(fill), self.backtracks, self.stage)

    def together(self, work: Callable[[int], None]) -> None:
        """Call `work` with each thread's number, and wait for them all."""

        def guarded(thread: int) -> None:
            try:
                work(thread)
            except BaseException:
                self._has_failed = True
                raise

        with ThreadPoolExecutor(self.threads, "fill") as pool:
            helpers = [pool.submit(guarded, thread) for thread in range(1, self.threads)]
            guarded(0)
            for helper in helpers:
                helper.result()


class Portfolio:
    """Each thread searches the whole problem in its own random way. The first verdict wins."""

    def __init__(self, crew: Crew, problem: FillProblem, lenient: bool = False) -> None:
        self._crew, self._problem, self._lenient = crew, problem, lenient
        self.winner = problem.solver(0, lenient)
        self._solvers = {0: self.winner}
        self.verdict = Verdict.UNDECIDED

    def run(self, until: float) -> Verdict:
        """It can be run again with a later limit."""
        # Most grids are done in one slice, sooner than a thread could be started.
        self._take_turn(0, until)
        if self.verdict is Verdict.UNDECIDED:
            self._crew.together(lambda thread: self._take_turns(thread, until))
        return self.verdict

    def _take_turns(self, thread: int, until: float) -> None:
        if thread not in self._solvers:
            self._solvers[thread] = self._problem.solver(thread, self._lenient)
        while self._take_turn(thread, until):
            pass

    def _take_turn(self, thread: int, until: float) -> bool:
        crew, solver = self._crew, self._solvers[thread]
        if self.verdict is not Verdict.UNDECIDED or not crew.may_run(until):
            return False
        verdict = crew.search(thread, self._problem, solver, crew.steps_left(until))
        if verdict is not Verdict.UNDECIDED:
            self.winner, self.verdict = solver, verdict
        return True


def improve_in_parallel(
    crew: Crew,
    problem: FillProblem,
    fill: Fill,
    until: float,
    is_enough: Callable[[Optimiser], bool],
) -> Fill:
    """Each thread anneals by itself, and takes the best parts of its neighbour's best fill."""
    bests = [fill] * crew.threads
    is_over = False

    def improve(thread: int) -> None:
        nonlocal is_over
        optimiser = Optimiser(problem.solver(crew.threads + thread), fill)
        shown_cost = optimiser.cost

        def take_turn() -> None:
            optimiser.improve(crew.steps_left(until), donor=bests[thread - 1])

        while not is_over and crew.may_run(until):
            crew.run_slice(thread, problem, optimiser.solver, take_turn)
            bests[thread] = optimiser.best
            is_over |= optimiser.is_optimal or is_enough(optimiser)
            if thread == 0 and optimiser.cost < shown_cost:
                shown_cost, crew.monitor.best = (
                    optimiser.cost,
                    problem.finish(optimiser.solver, bests[0]),
                )
        optimisers[thread] = optimiser

    optimisers: dict[int, Optimiser] = {}
    crew.together(improve)
    return min(optimisers.values(), key=lambda optimiser: optimiser.cost).best


def _events(problem: FillProblem, solver: Solver, before: Fill) -> Iterator[Event]:
    shown = before.tolist()
    for index, word in solver.events():
        slot = solver.slots[index]
        if shown[index] != NONE:
            yield Remove(slot, _by_square(problem, solver, index, shown[index]))
        if word != NONE:
            yield Place(slot, _by_square(problem, solver, index, word))
        shown[index] = word


def _by_square(problem: FillProblem, solver: Solver, index: int, word: int) -> str:
    """A word with one character for each square: a rebus shows its first letter."""
    answer, slot = problem.rules.lexicon.answer(word), solver.slots[index]
    if len(answer) == slot.length:
        return answer
    letters, at = [], 0
    for square in slot.cells:
        letters.append(answer[at])
        at += len(problem.grid[square].text) or 1
    return "".join(letters)
