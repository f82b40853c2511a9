"""Improves a fill for as long as it is given, a slice at a time."""

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.solver.anneal_state import TALLY, AnnealState
from crossword_studio.generate.solver.annealing import anneal
from crossword_studio.generate.solver.costs import BELOW_MINIMUM, costs_of, score_preference
from crossword_studio.generate.solver.solver import SLICE_WORK, Solver
from crossword_studio.generate.solver.state import NONE, Fill

_FIRST_REACH = 20  # squares
_GREED = 1.0  # as Solver's; trying high scores first tightens the cost bound sooner
_LIST_BELOW = 1000  # a listed slot gives a better bound on its cost than an estimate does


def is_below_minimum(solver: Solver, fill: Fill) -> NDArray[np.bool_]:
    """For each slot, whether the fill has a word there that scores too little."""
    return (fill != NONE) & (solver.words.scores[fill] < solver.state.slots["min_score"])


def cost_of(solver: Solver, fill: Fill) -> int:
    costs = costs_of(solver.rules, fill[fill != NONE])
    return int(costs.sum() + BELOW_MINIMUM * is_below_minimum(solver, fill).sum())


def _least_cost(solver: Solver, slots: NDArray[np.int64]) -> int:
    """If each slot had a word of its best score, with no surcharge."""
    best, words = solver.state.slots["first_id"][slots], solver.words
    return int((costs_of(solver.rules, best) - words.surcharges[words.flags[best]]).sum())


class Optimiser:
    """Lowers the cost of one fill, on one thread. Its kernel is in annealing.py."""

    def __init__(self, solver: Solver, fill: Fill) -> None:
        """It takes the solver over. The fill must solve the problem that the solver last began."""
        self.solver = solver
        preference = score_preference(_GREED, solver.rules.liveliness)
        solver.state = state = solver.state._replace(preference=preference)
        wanted = np.flatnonzero(fill != NONE)
        self._chain = AnnealState(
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
        self._tally = self._chain.tally[0]
        self._tally["reach"], self._tally["is_optimal"] = _FIRST_REACH, not len(wanted)
        self._least_cost = _least_cost(solver, wanted)
        state.slots["active"], state.slots["saved_word"] = False, NONE
        solver.counters["actives"], solver.counters["is_lenient"] = 0, True
        solver.counters["list_below"] = _LIST_BELOW
        solver.make_room()

    def improve(self, steps: int, work: int = SLICE_WORK, donor: Fill | None = None) -> None:
        """`donor` is another optimiser's fill of the same problem, to take the best parts of."""
        solver, chain = self.solver, self._chain
        anneal(
            solver.state, solver.words, chain, chain.best if donor is None else donor, steps, work
        )

    @property
    def best(self) -> Fill:
        return self._chain.best.copy()

    @property
    def cost(self) -> int:
        return cost_of(self.solver, self._chain.best)

    @property
    def is_optimal(self) -> bool:
        return bool(self._tally["is_optimal"]) or self.cost == self._least_cost

    @property
    def idle_moves(self) -> int:
        """Moves since the best fill last got better."""
        return int(self._tally["moves"] - self._tally["last_gain"])
