"""The best finished grids so far, no two alike."""

from __future__ import annotations

import threading
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from crossword_studio.generate.design.draft import Draft
from crossword_studio.generate.fill.costs import BELOW_MINIMUM
from crossword_studio.generate.fill.job import Job
from crossword_studio.generate.fill.state import Fill
from crossword_studio.generate.monitor import Monitor
from crossword_studio.model.grid import Grid

# The rate of exchange with the optimiser's costs. At it, a pair of cheaters must earn its place
# by saving about one entry that scores 50, or two that score 60.
_FILL_COST_PER_SHAPE_COST = 30
_KEPT = 8
_LEAST_DIFFERENCE = 0.3  # the share of a pattern's own blocks that must be elsewhere


@dataclass(frozen=True, eq=False)
class Candidate:
    draft: Draft
    job: Job
    fill: Fill
    fill_cost: int
    is_optimal: bool  # no fill of this pattern is better
    grid: Grid

    @property
    def meets_minimum(self) -> bool:
        return self.fill_cost < BELOW_MINIMUM

    @cached_property
    def cost(self) -> float:
        """The mean entry counts, so that having fewer words is no merit by itself."""
        words = max(1, np.count_nonzero(self.fill >= 0))
        usual_words = len(self.draft.board.squares) / (7.5 if self.draft.board.is_lattice else 3)
        shape = _FILL_COST_PER_SHAPE_COST * self.draft.shape_cost
        usual_cost = self.fill_cost % BELOW_MINIMUM
        return self.fill_cost - usual_cost + usual_cost * usual_words / words + shape

    def resembles(self, other: Candidate) -> bool:
        if self.draft.frame.answers != other.draft.frame.answers:
            return False
        mine, theirs = self.draft.board, other.draft.board
        own_blocks = np.count_nonzero(mine.black[self.draft.free_squares()])
        return np.count_nonzero(mine.black != theirs.black) <= 2 * _LEAST_DIFFERENCE * own_blocks


class Shortlist:
    """Any thread may offer a candidate. The monitor always has the best."""

    def __init__(self, monitor: Monitor) -> None:
        self.ranked: tuple[Candidate, ...] = ()
        self._monitor = monitor
        self._lock = threading.Lock()

    def offer(self, new: Candidate | None) -> None:
        if new is None:
            return
        with self._lock:
            alike = [old for old in self.ranked if new.resembles(old)]
            if any(old.cost < new.cost for old in alike):
                return
            kept = [new, *(old for old in self.ranked if old not in alike)]
            self.ranked = tuple(sorted(kept, key=lambda candidate: candidate.cost)[:_KEPT])
            self._monitor.best = self.ranked[0].grid
