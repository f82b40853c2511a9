"""Solving and improving one problem on every thread of a run."""

from collections.abc import Callable

import numpy as np

from crossword_studio.generate.solver.optimiser import Optimiser
from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.generate.solver.slices import Slicer
from crossword_studio.generate.solver.solver import Verdict
from crossword_studio.generate.solver.state import NONE, Fill

_SHARING_TURNS = 8  # between offers of solved corners; fewer spends more of the time in Python
_PROVER_EVERY = 4  # of so many threads, one keeps to the plain search, which is quicker at proofs


class Portfolio:
    """Each thread searches the whole problem with its own random stream. The first verdict wins.

    On a hard grid, a corner that one thread has solved is passed to the others.
    """

    def __init__(self, slicer: Slicer, problem: FillProblem, lenient: bool = False) -> None:
        self._slicer, self._problem, self._lenient = slicer, problem, lenient
        self.winner = problem.solver(0, lenient)
        self._solvers = {0: self.winner}
        self._offers: dict[int, Fill] = {}
        self.verdict = Verdict.UNDECIDED

    def run(self, until: float) -> Verdict:
        """It can be run again with a later limit."""
        # Most grids are done in one slice, sooner than a thread could be started.
        self._take_turn(0, until)
        if self.verdict is Verdict.UNDECIDED:
            self._slicer.budget.on_threads(lambda thread: self._take_turns(thread, until))
        return self.verdict

    def _take_turns(self, thread: int, until: float) -> None:
        if thread not in self._solvers:
            self._solvers[thread] = self._problem.solver(thread, self._lenient)
        solver, turns = self._solvers[thread], 0
        enclosed = solver.enclosed_words()
        while self._take_turn(thread, until):
            turns += 1
            if turns % _SHARING_TURNS == 0 and len(self._solvers) > 1:
                before, enclosed = enclosed, solver.enclosed_words()
                self._share(thread, np.where(enclosed == before, enclosed, NONE))

    def _share(self, thread: int, lasting: Fill) -> None:
        """A word that stays enclosed from one offer to the next is likely in a solved corner."""
        self._offers[thread] = lasting
        for other, offer in list(self._offers.items()):
            if other != thread:
                self._solvers[thread].adopt(offer)

    def _take_turn(self, thread: int, until: float) -> bool:
        budget, solver = self._slicer.budget, self._solvers[thread]
        if self.verdict is not Verdict.UNDECIDED or not budget.may_run(until):
            return False
        if solver.has_turned_hard and (thread + 1) % _PROVER_EVERY:
            solver.treat_as_hard()
        verdict = self._slicer.solve_slice(solver, budget.steps_left(until), self._problem, thread)
        if verdict is not Verdict.UNDECIDED:
            self.winner, self.verdict = solver, verdict
        return True


def improve_in_parallel(
    slicer: Slicer,
    problem: FillProblem,
    fill: Fill,
    until: float,
    is_enough: Callable[[Optimiser], bool],
) -> Fill:
    """Each thread anneals by itself, and takes the best parts of its neighbour's best fill."""
    budget = slicer.budget
    bests = [fill] * budget.threads
    optimisers: dict[int, Optimiser] = {}
    is_over = False

    def improve(thread: int) -> None:
        nonlocal is_over
        optimiser = Optimiser(problem.solver(budget.threads + thread), fill)
        shown_cost = optimiser.cost
        while not is_over and budget.may_run(until):
            steps = budget.steps_left(until)
            slicer.improve_slice(optimiser, steps, problem, thread, donor=bests[thread - 1])
            bests[thread] = optimiser.best
            is_over |= optimiser.is_optimal or is_enough(optimiser)
            if thread == 0 and optimiser.cost < shown_cost:
                shown_cost = optimiser.cost
                budget.monitor.best = problem.finish(optimiser.solver, bests[0])
        optimisers[thread] = optimiser

    budget.on_threads(improve)
    return min(optimisers.values(), key=lambda optimiser: optimiser.cost).best
