"""Finds slots for the theme words, and proves each arrangement by filling around it.

Slots are ranked as a constructor would: symmetric pairs, across, well apart. A round first places
the whole theme by rank, with more and more noise, and looks for a fill: with the words in their
order, and then in any. If that fails, it adds a word at a time and leaves out those that spoil the
fill. Rounds go on with doubled steps. Until every word has a place, alternate rounds do without the
minimum score.
"""

import random
from collections.abc import Iterator, Mapping
from itertools import count, takewhile
from typing import NamedTuple

from crossword_studio.generate.fill.theme_slots import Placement, ThemeSlots
from crossword_studio.generate.solver.optimiser import is_below_minimum
from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.generate.solver.slices import Slicer
from crossword_studio.generate.solver.solver import Verdict
from crossword_studio.generate.solver.state import Fill
from crossword_studio.model.grid import Slot

_WHOLE_THEME_TRIES = 40  # in a round; more finds odd placements, and delays leaving a word out
_FIRST_STEPS = 600  # for each search in the first round, besides two for each slot
_STRICT_ROUNDS = 2  # before the minimum score may be given up for the sake of a theme word
_ORDERLY_ROUNDS = 3  # in these, a placement in order that was not decided earns another round
_SLOTS_TRIED = 8  # for each word, when adding one at a time; as many more in each later round
_LAST_NOISE = 6.0  # in the last try, on the scale of the ranks in theme_slots.py
_SETTLED_ROUNDS = 4  # after these, go on only while some search ran out of steps


class FilledPlacement(NamedTuple):
    """A placement of theme words, with the fill that proves it."""

    merit: tuple[int, ...]
    is_strict: bool  # its fill keeps to the minimum score
    theme: Mapping[Slot, str]
    fill: Fill


class ThemePlacer:
    """Searches on one thread for the best placement that fills, within its share of the run."""

    def __init__(
        self, slicer: Slicer, problem: FillProblem, slots: ThemeSlots, until: float
    ) -> None:
        self._slicer, self._problem, self._slots, self._until = slicer, problem, slots, until
        self._budget, self._solver = slicer.budget, problem.solver()
        self._random = random.Random(problem.seed)
        self._refuted: set[tuple[bool, frozenset[tuple[Slot, str]]]] = set()
        self._steps, self._lenient, self._ran_out = 0, False, False
        self.best: FilledPlacement | None = None

    def run(self) -> None:
        for round_number in count():
            self._steps = (_FIRST_STEPS + 2 * len(self._solver.slots)) << round_number
            is_lenient_round = round_number >= _STRICT_ROUNDS and round_number % 2 == 0
            self._lenient = is_lenient_round and not self._has_every_word()
            self._ran_out = False
            is_done = self._try_whole_theme() or self._try_word_by_word(round_number)
            is_in_order = self.best is not None and self._slots.is_in_order(self.best.theme)
            may_improve = self._ran_out and round_number < _ORDERLY_ROUNDS and not is_in_order
            if is_done and not self._lenient and not may_improve:
                return
            is_settled = round_number >= _SETTLED_ROUNDS and not self._ran_out
            if is_settled or not self._budget.may_run(self._until):
                return

    def _try_whole_theme(self) -> bool:
        tried = set()
        for placement in self._whole_placements():
            key = frozenset(placement.theme.items())
            if key not in tried and self._fills(placement) and self._is_complete():
                return True
            tried.add(key)
        return False

    def _whole_placements(self) -> Iterator[Placement]:
        """Those that can be put in order come first."""
        drawn = []
        for attempt in range(_WHOLE_THEME_TRIES):
            placement = Placement.of(self._problem)
            for answer in self._slots.answers:
                if not self._budget.may_run(self._until):
                    return
                noise = _LAST_NOISE * attempt / _WHOLE_THEME_TRIES
                ranked = self._slots.ranked(answer, placement, self._random, noise)
                if ranked:
                    placement = placement.adding(ranked[0], answer, self._problem)
            drawn.append(placement)
            if in_order := self._slots.in_order(placement):
                yield in_order
        yield from takewhile(lambda _: self._budget.may_run(self._until), drawn)

    def _try_word_by_word(self, round_number: int) -> bool:
        placement = Placement.of(self._problem)
        for answer in self._slots.answers:
            if not self._budget.may_run(self._until):
                return False
            ranked = self._slots.ranked(answer, placement, self._random, round_number)
            for slot in ranked[: _SLOTS_TRIED * (1 + round_number)]:
                larger = placement.adding(slot, answer, self._problem)
                if self._fills(larger) or slot in self._slots.theme_only:
                    placement = larger
                    break
        return self._is_complete()

    def _has_every_word(self) -> bool:
        """Whether the best arrangement has as many words as there are slots to take."""
        most = len(self._problem.theme) + self._slots.room
        return self.best is not None and len(self.best.theme) >= most

    def _is_complete(self) -> bool:
        """Whether this round can do no better."""
        is_strict = self.best is not None and self.best.is_strict
        return self._has_every_word() and (is_strict or self._lenient)

    def _fills(self, placement: Placement) -> bool:
        key = (self._lenient, frozenset(placement.theme.items()))
        if key in self._refuted:
            return False
        problem = self._problem.with_theme(placement.theme)
        solver = self._solver if problem.grid is self._problem.grid else problem.solver()
        problem.configure(solver, self._lenient)
        steps = self._budget.capped(self._steps, self._until)
        verdict = self._slicer.solve(solver, steps, problem, until=self._until)
        self._ran_out |= verdict is Verdict.UNDECIDED
        if verdict is Verdict.IMPOSSIBLE:
            self._refuted.add(key)
        if verdict is Verdict.FILLED:
            musts, words, paired = self._slots.merit(placement)
            is_strict = not is_below_minimum(solver, solver.fill()).any()
            merit = (musts, is_strict, words, paired, self._slots.is_in_order(placement.theme))
            if self.best is None or merit > self.best.merit:
                self.best = FilledPlacement(merit, is_strict, placement.theme, solver.fill())
                self._budget.monitor.best = problem.finish(solver, self.best.fill)
        return verdict is Verdict.FILLED
