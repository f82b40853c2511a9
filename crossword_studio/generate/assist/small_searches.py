"""The two searches that assistance makes by the hundred. Neither is shown to a watcher."""

import numpy as np

from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.solver.lexicon_arrays import word_id
from crossword_studio.generate.solver.optimiser import Optimiser
from crossword_studio.generate.solver.slices import Slicer
from crossword_studio.generate.solver.solver import Solver, Verdict
from crossword_studio.generate.solver.state import NONE, Fill
from crossword_studio.model.grid import Grid

_STEPS_TO_START = 30  # what setting up a problem costs, so that instant verdicts are not free
_STEPS_PER_SLOT = 4  # an easy fill takes about half of this
_MOST_POLISHING_SLICES = 40  # a large grid's steps are slow, and the user is waiting


def try_to_fill(solver: Solver, budget: Budget, steps: int) -> Verdict:
    """Search for so many steps beyond what an easy fill of this size needs."""
    verdict = Slicer(budget).solve(solver, steps + _STEPS_PER_SLOT * len(solver.state.slots))
    budget.spend(_STEPS_TO_START)
    return verdict


def fill_in(solver: Solver, filled: Grid) -> Fill:
    """The words that a full grid has in the slots that the solver is to fill."""
    words = [word_id(solver.rules.lexicon, entry.answer) for entry in filled.entries]
    return np.where(solver.state.slots["active"], words, NONE).astype(solver.fill().dtype)


def polish(solver: Solver, fill: Fill, steps: int, monitor: Monitor) -> Fill:
    """Briefly raise the scores in a fill of the solver's problem. This uses the solver up."""
    slices = Budget(monitor, step_limit=_MOST_POLISHING_SLICES)
    return Slicer(slices, price=lambda _: 1).improve(Optimiser(solver, fill), steps)
