"""The best finished grids so far, no two alike."""

from __future__ import annotations

import threading
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from crossword_studio.generate.design.pattern.candidate import CandidatePattern
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.solver.costs import BELOW_MINIMUM, dullness_cost
from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.generate.solver.state import NONE, Fill
from crossword_studio.lexicon.lexicon import LONG_ENTRY
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Style

# The rate of exchange with the optimiser's costs. At it, a pair of cheaters must earn its place
# by saving about one entry that scores 50, or two that score 60.
_FILL_COST_PER_SHAPE_COST = 30
_SQUARES_PER_WORD = {
    Style.AMERICAN: 3.0,
    Style.BRITISH: 7.5,
    Style.BARRED: 4.0,
}  # in a typical grid
_LONG_ENTRY_CREDIT = 0.5  # of the cost of dullness; more favours patterns with many long slots
_MUST_PLACED = 20_000  # a ghost word that must go in outweighs any fill at the minimum score
_MISSING_LETTER = 2000  # more than a pangram's hardest letter costs, and less than a must
_KEPT = 8  # more keeps more patterns in the running, and gives each less work
_LEAST_DIFFERENCE = 0.3  # the share of a pattern's own blocks that must be elsewhere


@dataclass(frozen=True, eq=False)
class FilledPattern:
    """A pattern with its best fill so far."""

    pattern: CandidatePattern
    problem: FillProblem
    fill: Fill
    fill_cost: int
    is_optimal: bool  # no fill of this pattern is better
    grid: Grid
    missing: int = 0  # letters of the alphabet, if a pangram is wanted

    @property
    def meets_minimum(self) -> bool:
        return self.fill_cost < BELOW_MINIMUM

    @cached_property
    def cost(self) -> float:
        """The mean entry counts, so that having fewer words is no merit by itself."""
        words = max(1, int(np.count_nonzero(self.fill != NONE)))
        usual_words = len(self.pattern.board.squares) / _SQUARES_PER_WORD[self.pattern.givens.style]
        shape = _FILL_COST_PER_SHAPE_COST * self.pattern.shape_cost
        low_entries, word_costs = divmod(self.fill_cost, BELOW_MINIMUM)
        word_costs -= self._long_entry_credit()
        wishes = _MISSING_LETTER * self.missing - _MUST_PLACED * self.musts_placed
        return BELOW_MINIMUM * low_entries + word_costs * usual_words / words + shape + wishes

    @cached_property
    def ghosts_placed(self) -> dict[str, bool]:
        """The answers of a ghost theme that are in, and whether each is a must."""
        return {word.answer.answer: word.answer.must for word in self.pattern.ghost_slots.values()}

    @property
    def musts_placed(self) -> int:
        return sum(self.ghosts_placed.values())

    def _long_entry_credit(self) -> int:
        """The optimiser charges for a dull long entry. Here a lively one must earn something too,
        or the best pattern would be one with no long slots."""
        rules = self.problem.rules
        long_entries = np.count_nonzero(self.fill >= rules.lexicon.words.first_id[LONG_ENTRY])
        return round(_LONG_ENTRY_CREDIT * dullness_cost(rules.liveliness) * long_entries)

    def resembles(self, other: FilledPattern) -> bool:
        if self.pattern.givens.answers != other.pattern.givens.answers:
            return False
        mine, theirs = self.pattern.board, other.pattern.board
        own_blocks = np.count_nonzero(mine.black[mine.fixed == 0])
        moved_blocks = np.count_nonzero(mine.black != theirs.black) / 2
        return bool(moved_blocks <= _LEAST_DIFFERENCE * own_blocks)


class Shortlist:
    """Any thread may offer a candidate. The monitor always has the best."""

    def __init__(self, monitor: Monitor) -> None:
        self.ranked: tuple[FilledPattern, ...] = ()
        self._monitor = monitor
        self._lock = threading.Lock()

    def offer(self, new: FilledPattern | None) -> None:
        if new is None:
            return
        with self._lock:
            alike = [old for old in self.ranked if new.resembles(old)]
            if any(old.cost < new.cost for old in alike):
                return
            kept = [new, *(old for old in self.ranked if old not in alike)]
            self.ranked = tuple(sorted(kept, key=lambda candidate: candidate.cost)[:_KEPT])
            self._monitor.best = self.ranked[0].grid
