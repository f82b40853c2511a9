"""A budget of time and steps, shared by many small searches."""

import math

from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.solver.optimiser import Optimiser
from crossword_studio.generate.solver.solver import SLICE_WORK, Solver, Verdict
from crossword_studio.generate.solver.state import Fill

_STEPS_TO_START = 30  # what posing a problem costs, so that instant verdicts are not free
_MOST_POLISHING_SLICES = 40
_STEPS_PER_SLOT = 4  # an easy fill takes about half of this


def polish(solver: Solver, fill: Fill, steps: int, monitor: Monitor) -> Fill:
    """Briefly raise the scores in a fill of the solver's problem. This uses the solver up."""
    optimiser, last = Optimiser(solver, fill), solver.steps + steps
    for _ in range(_MOST_POLISHING_SLICES):
        if solver.steps >= last or optimiser.is_optimal or monitor.stopped:
            break
        optimiser.improve(last - solver.steps)
    return optimiser.best


class Effort:
    def __init__(
        self, monitor: Monitor | None = None, seconds: float = math.inf, steps: float = math.inf
    ) -> None:
        self.monitor = monitor or Monitor()
        self.spent = 0
        self._deadline, self._steps = self.monitor.elapsed + seconds, steps

    @property
    def remains(self) -> bool:
        return self.spent < self._steps and self.monitor.running(self._deadline)

    def solve(self, solver: Solver, steps: int) -> Verdict:
        """Search for so many steps beyond what an easy fill of this size needs."""
        first, verdict = solver.steps, Verdict.UNDECIDED
        last = first + steps + _STEPS_PER_SLOT * len(solver.state.slots)
        while verdict is Verdict.UNDECIDED and solver.steps < last and self.remains:
            before = solver.steps
            verdict = solver.solve(last - before, SLICE_WORK)
            self.spent += solver.steps - before
        self.spent += _STEPS_TO_START
        return verdict
