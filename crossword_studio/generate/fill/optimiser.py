"""Improves a fill for as long as it is given, a slice at a time."""

import numpy as np

from crossword_studio.generate.fill.costs import BELOW_MINIMUM, COSTS, appeal_table
from crossword_studio.generate.fill.regions import TALLY, Walk, anneal
from crossword_studio.generate.fill.solver import SLICE_WORK, Solver
from crossword_studio.generate.fill.state import NONE, Fill

_FIRST_REACH = 20  # squares
TUNE = [1, 2, 200, 4, 60, 0.6, 1.5, 1000]


def is_below_minimum(solver: Solver, fill: Fill) -> np.ndarray:
    """For each slot, whether the fill has a word there that scores too little."""
    return (fill != NONE) & (solver.words.scores[fill] < solver.state.slots["min_score"])


def cost_of(solver: Solver, fill: Fill) -> int:
    costs = COSTS[solver.words.scores[fill[fill != NONE]]]
    return int(costs.sum() + BELOW_MINIMUM * is_below_minimum(solver, fill).sum())


class Optimiser:
    def __init__(self, solver: Solver, fill: Fill) -> None:
        """It takes the solver over. The fill must solve the problem that the solver last began."""
        self.solver = solver
        solver.state = state = solver.state._replace(appeal=appeal_table(TUNE[6]))
        wanted = np.flatnonzero(fill != NONE)
        self._walk = Walk(
            tally=np.zeros(1, TALLY),
            wanted=wanted,
            current=fill.copy(),
            best=fill.copy(),
            base=state.lanes["start"].copy(),
            free=np.empty(len(state.lanes), np.int64),
            is_free=np.zeros(len(state.lanes), np.bool_),
            group=np.empty(len(fill), np.int64),
            grouped=np.empty(len(fill), np.int64),
        )
        self._tally = self._walk.tally[0]
        self._tally["reach"], self._tally["is_optimal"] = _FIRST_REACH, not len(wanted)
        self._tally["tune"] = TUNE
        self._least_cost = cost_of(solver, np.where(fill == NONE, NONE, state.slots["first_id"]))
        state.slots["active"], state.slots["favourite"] = False, NONE
        solver.counters["actives"], solver.counters["is_lenient"] = 0, True
        solver.counters["list_below"] = TUNE[7]

    def improve(self, steps: int, work: int = SLICE_WORK, donor: Fill | None = None) -> None:
        """`donor` is another optimiser's fill of the same problem, to take the best parts of."""
        solver, walk = self.solver, self._walk
        anneal(solver.state, solver.words, walk, walk.best if donor is None else donor, steps, work)

    @property
    def best(self) -> Fill:
        return self._walk.best.copy()

    @property
    def cost(self) -> int:
        return cost_of(self.solver, self._walk.best)

    @property
    def is_optimal(self) -> bool:
        return bool(self._tally["is_optimal"]) or self.cost == self._least_cost

    @property
    def idle_moves(self) -> int:
        """Moves since the best fill last got better."""
        return int(self._tally["moves"] - self._tally["last_gain"])
