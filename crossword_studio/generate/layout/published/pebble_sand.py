"""Agarwal and Joshi's method: a ranked queue of words, victim removal, wraparound and growth."""

import math

import numpy as np

from crossword_studio.generate.layout.board.run import LayoutRun
from crossword_studio.generate.layout.driver import run_layout
from crossword_studio.generate.layout.published.moves import Moves
from crossword_studio.generate.layout.published.ranking import ranked_order
from crossword_studio.generate.layout.published.stepwise import (
    StepwiseSearch,
    load_stepwise_kernels,
)
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Request

RECONNECTIONS_TRIED = 30  # for each victim that would split the layout
MAX_VICTIMS_TRIED = 100  # keeps an iteration short on a very large grid


def generate(request: Request, monitor: Monitor) -> Outcome:
    return run_layout(request, monitor, lambda run: PebbleSand(run).search())


def warm_up() -> None:
    load_stepwise_kernels()


class PebbleSand(StepwiseSearch):
    """Each step places the first word in the queue that fits, or else makes room for one."""

    def __init__(self, run: LayoutRun) -> None:
        problem = run.problem
        self._sizes = [
            s for s in problem.sizes if max(s) <= problem.option("max-size")
        ] or problem.sizes[:1]
        super().__init__(run, min(problem.size_for(math.inf), self._sizes[-1]))
        order = ranked_order(
            problem.answers, problem.option("ranking"), problem.option("order") != "ascending"
        )
        self._ranks = np.argsort(order)
        self._tier_offsets = problem.words.tiers << 40  # must words stay ahead in the queue
        self._backtracking = problem.option("backtracking")
        self.start_over()

    def start_over(self) -> None:
        super().start_over()
        self._turns = self._ranks.copy()  # the queue: the lowest turn is at its head
        self._last_turn = len(self._turns)
        self._tabu_until = np.zeros_like(self._turns)
        self._history: list[int] = []  # the placed words, oldest first
        self._may_repack = self._repacks = (
            self.problem.option("repack") and self.problem.givens.is_blank
        )

    def search(self) -> None:
        keeps_words = self.problem.option("growth") == "continue"
        self.run_epochs(self.problem.option("epoch"), self._sizes[-1], keeps_words)

    def is_over(self) -> bool:
        return super().is_over() or 0 < self.problem.option("stop-words") <= len(self.best.slots)

    def step(self) -> bool:
        if not self.canvas.letters:
            return self._place_first()
        if self._place_next() or self._repack():
            return True
        if self._backtracking in ("both", "victim") and self._remove_victim():
            return True
        return self._backtracking in ("both", "lifo") and self._wrap_around()

    def _place_first(self) -> bool:
        for word in np.argsort(self._turns + self._tier_offsets).tolist():
            if self.place_centrally(word):
                self._history.append(word)
                return True
        return False

    def _allowed(self, moves: Moves) -> Moves:
        return moves.where(self._tabu_until[moves.words] <= self.run.budget.steps)

    def _place_next(self) -> bool:
        """The first word in the queue that fits goes where it crosses most."""
        moves = self.moves()
        if len(self._history) < len(self.best.slots):  # a tabu gives way to a new best
            moves = self._allowed(moves)
        if not len(moves.words):
            return False
        turns = self._turns[moves.words] + self._tier_offsets[moves.words]
        moves = moves.where(turns == turns.min())
        spot = self.chance.choice(moves.spots[moves.crossed == moves.crossed.max()])
        self._place(int(moves.words[0]), int(spot))
        return True

    def _place(self, word: int, spot: int) -> None:
        self.canvas.put(word, spot)
        self._history.append(word)
        self._may_repack = self._repacks

    def _remove(self, word: int) -> None:
        self.canvas.lift(word)
        self._history.remove(word)
        self._last_turn += 1
        self._turns[word] = self._last_turn
        self._tabu_until[word] = self.run.budget.steps + 1 + self.problem.option("tabu")

    def _repack(self) -> bool:
        """Once between placements, move the empty edge lines to the opposite edges."""
        if not self._may_repack:
            return False
        self._may_repack = False
        top, bottom, left, right = self.canvas.margins()
        self.canvas.slide(-top or bottom, -left or right)
        return any((top, bottom, left, right))

    def _remove_victim(self) -> bool:
        """Remove a word whose going lets another in."""
        tried = min(len(self._history), MAX_VICTIMS_TRIED)
        for victim in self.chance.sample(self._history, tried):
            if not self.can_lift(victim):
                continue
            splits = not self.stays_joined(victim)
            if splits and not self.problem.option("reconnect"):
                continue
            moves = self._allowed(self.moves(without=victim))
            moves = moves.where(moves.words != victim)
            if splits and self._reconnect(victim, moves.where(moves.crossed > 1)):
                return True
            if not splits and len(moves.words):
                self._remove(victim)
                return True
        return False

    def _reconnect(self, victim: int, moves: Moves) -> bool:
        """Replace a victim with the first word in the queue that joins the pieces it leaves."""
        first = np.argsort(self._turns[moves.words], kind="stable")[:RECONNECTIONS_TRIED]
        for word, spot in zip(
            moves.words[first].tolist(), moves.spots[first].tolist(), strict=True
        ):
            if self.stays_joined(victim, word, spot):
                self._remove(victim)
                self._place(word, spot)
                return True
        return False

    def _wrap_around(self) -> bool:
        """Last in, first out. A word that reconnected others cannot go before they do."""
        for word in reversed(self._history):
            if self.can_lift(word) and self.stays_joined(word):
                self._remove(word)
                return True
        return bool((self._tabu_until > self.run.budget.steps).any())
