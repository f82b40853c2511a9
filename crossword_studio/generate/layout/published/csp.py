"""The constraint method of Agrawal, Robert and Nihezagirwe: best slot first, random backtracking.

Their position-letter index is `LayoutWords.masks`. A slot is a stretch that crosses a letter
and touches no other word, so no accidental word can form.
"""

import math
from collections import Counter

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.layout.board.run import LayoutRun
from crossword_studio.generate.layout.driver import run_layout
from crossword_studio.generate.layout.published.moves import Moves
from crossword_studio.generate.layout.published.stepwise import (
    TYPICAL_LOAD,
    StepwiseSearch,
    load_stepwise_kernels,
)
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Request


def generate(request: Request, monitor: Monitor) -> Outcome:
    return run_layout(request, monitor, lambda run: SlotSearch(run).search())


def warm_up() -> None:
    load_stepwise_kernels()


def word_scores(answers: list[str]) -> NDArray[np.float64]:
    """Higher for longer words, and for letters that the list has many of."""
    counts = Counter("".join(answers))
    return np.array([sum(counts[letter] for letter in answer) for answer in answers], np.float64)


def backtrack_odds(placed: int, decay: float) -> list[float]:
    """The relative odds of taking back 1, 2, ... up to all of the words."""
    return [math.exp(-decay * extra) for extra in range(placed)]


class SlotSearch(StepwiseSearch):
    """Each step fills one of the best slots, or takes back the last few words."""

    def __init__(self, run: LayoutRun) -> None:
        super().__init__(run, run.problem.size_for(TYPICAL_LOAD))
        self._scores = word_scores(self.problem.answers)
        self._history: list[int] = []

    def start_over(self) -> None:
        super().start_over()
        self._history = []

    def step(self) -> bool:
        if not self.canvas.letters:
            return self._place_first()
        moves = self.most_wanted(self.moves())
        if not len(moves.words):
            return self._backtrack()
        moves = self._choose_slot(moves)
        self._history.append(int(moves.words[self._one_of_top(self._scores[moves.words])]))
        self.canvas.put(self._history[-1], int(moves.spots[0]))
        return True

    def _one_of_top(self, scores: NDArray[np.float64]) -> int:
        return int(
            self.chance.choice(np.argsort(-scores, kind="stable")[: self.problem.option("top")])
        )

    def _place_first(self) -> bool:
        words = np.flatnonzero(self.problem.words.tiers == self.problem.words.tiers.min())
        word = int(words[self._one_of_top(self._scores[words])])
        self._history.append(word)
        return self.place_centrally(word)

    def _choose_slot(self, moves: Moves) -> Moves:
        """The moves of one of the slots that the heuristic likes best."""
        option, lengths = self.problem.option, self.problem.words.lengths[moves.words]
        is_first = np.diff(moves.spots, prepend=-1) | np.diff(lengths, prepend=0)
        firsts = np.flatnonzero(is_first)
        domains = np.diff(firsts, append=len(lengths))
        heuristic = (
            option("crossing-weight") * self._future_crossings(moves.spots[firsts], lengths[firsts])
            + option("feasibility-weight") * np.log(domains)
            + option("constraint-weight") * moves.crossed[firsts]
            - option("length-weight") * abs(lengths[firsts] - option("length"))
        )
        chosen = self._one_of_top(heuristic)
        return moves.where(slice(firsts[chosen], firsts[chosen] + domains[chosen]))

    def _future_crossings(
        self, spots: NDArray[np.int64], lengths: NDArray[np.int64]
    ) -> NDArray[np.float64]:
        """For each slot, the share of its squares that a later word could run through."""
        board = self.canvas.board
        clear = (board.barred == 0) & (board.letters == 0)
        steps = np.where(spots & 1, board.stride, 1)[:, None]
        sides = board.stride + 1 - steps
        positions = np.arange(lengths.max())
        inside = positions < lengths[:, None]
        cells = (spots >> 1)[:, None] + positions * inside * steps
        return (clear[cells - sides] & clear[cells + sides] & inside).sum(axis=1) / lengths

    def _backtrack(self) -> bool:
        if not self._history:
            return False
        odds = backtrack_odds(len(self._history), self.problem.option("decay"))
        for _ in range(1 + self.chance.choices(range(len(odds)), odds)[0]):
            self.canvas.lift(self._history.pop())
        return True
