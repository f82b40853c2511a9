"""Runs solvers and optimisers a slice at a time, so that they can be stopped and watched."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from crossword_studio.generate.events import Event, Place, Progress, Remove
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.solver.optimiser import Optimiser
from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.generate.solver.solver import SLICE_WORK, Solver, Verdict
from crossword_studio.generate.solver.state import NONE, Fill

_REPORT_SECONDS = 0.02  # working out the progress is slow, and the window shows it no oftener
# A portfolio's threads start a slice late, and its winner waits out the others' slices. Shorter
# slices shorten both waits, and spend more of the time in Python.
_PARALLEL_SLICE_WORK = SLICE_WORK // 12


class Slicer:
    """Gives slices of a budget to the solvers of one run, on any of the budget's threads.

    Where a call names the problem to be `shown`, thread 0 sends the monitor its progress and
    scenes. `price` converts a slice's solver steps to the budget's, for a search of another kind.
    """

    def __init__(self, budget: Budget, price: Callable[[int], int] = lambda steps: steps) -> None:
        self.budget, self._price = budget, price
        self.stage = "Filling"
        self._backtracks = [0] * budget.threads
        self._next_report = _REPORT_SECONDS

    @property
    def backtracks(self) -> int:
        return sum(self._backtracks)

    def solve(
        self,
        solver: Solver,
        steps: int,
        shown: FillProblem | None = None,
        thread: int = 0,
        until: float = 1.0,
    ) -> Verdict:
        """Search until there is a verdict, or the steps or the budget have run out."""
        verdict, last = Verdict.UNDECIDED, solver.steps + steps
        while verdict is Verdict.UNDECIDED and solver.steps < last and self.budget.may_run(until):
            verdict = self.solve_slice(solver, last - solver.steps, shown, thread)
        return verdict

    def improve(
        self, optimiser: Optimiser, steps: int, shown: FillProblem | None = None, thread: int = 0
    ) -> Fill:
        """The best fill, once it is optimal, or the steps or the budget have run out."""
        solver = optimiser.solver
        last = solver.steps + steps
        while solver.steps < last and not optimiser.is_optimal and self.budget.may_run():
            self.improve_slice(optimiser, last - solver.steps, shown, thread)
        return optimiser.best

    def solve_slice(
        self, solver: Solver, steps: int, shown: FillProblem | None = None, thread: int = 0
    ) -> Verdict:
        work = SLICE_WORK if self.budget.threads == 1 else _PARALLEL_SLICE_WORK
        with self._slice(solver, shown, thread):
            return solver.solve(steps, work)

    def improve_slice(
        self,
        optimiser: Optimiser,
        steps: int,
        shown: FillProblem | None = None,
        thread: int = 0,
        donor: Fill | None = None,
    ) -> None:
        with self._slice(optimiser.solver, shown, thread):
            optimiser.improve(steps, donor=donor)

    def report(self, solver: Solver, fill: Fill | None = None) -> None:
        self.budget.monitor.progress = Progress(*solver.extent(fill), self.backtracks, self.stage)

    @contextmanager
    def _slice(self, solver: Solver, shown: FillProblem | None, thread: int) -> Iterator[None]:
        monitor, steps, backtracks = self.budget.monitor, solver.steps, solver.backtracks
        problem = shown if thread == 0 else None
        before = solver.record_events() if problem and monitor.wants_scene else None
        yield
        self.budget.spend(self._price(solver.steps - steps), thread)
        self._backtracks[thread] += solver.backtracks - backtracks
        if problem is None:
            return
        if before is not None:
            monitor.show(problem.draw(solver, before), _events(problem, solver, before))
        if before is not None or monitor.elapsed > self._next_report:
            self._next_report = monitor.elapsed + _REPORT_SECONDS
            self.report(solver)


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
