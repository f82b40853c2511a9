"""The simulated annealing of Agrawal, Robert and Nihezagirwe, with no accidental words.

It may pass through layouts that are in pieces, but only a connected one can be the result.
"""

import math

import numpy as np

from crossword_studio.generate.layout.board.board import NOBODY
from crossword_studio.generate.layout.board.run import LayoutRun
from crossword_studio.generate.layout.driver import run_layout
from crossword_studio.generate.layout.problem.word_arrays import MUST
from crossword_studio.generate.layout.published.moves import Moves, count_groups
from crossword_studio.generate.layout.published.stepwise import (
    TYPICAL_LOAD,
    StepwiseSearch,
    load_stepwise_kernels,
)
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Request

FINAL_TEMPERATURE = 0.01  # the cooling stops here, where next to no setback is accepted
RESTART_CHECK = 300  # iterations
MUST_WORTH = 100.0  # added to the five parts for each must word, if there are nice ones too
TYPICAL_LENGTHS = 8  # this many different word lengths are full variety

Change = tuple[int, int, int]  # the word to take out, the word to put in, and its spot
NO_CHANGE = NOBODY, NOBODY, NOBODY


def generate(request: Request, monitor: Monitor) -> Outcome:
    return run_layout(request, monitor, lambda run: Annealer(run).search())


def warm_up() -> None:
    load_stepwise_kernels()


def temperature(start: float, cooling: float, iteration: int) -> float:
    return max(FINAL_TEMPERATURE, start * cooling**iteration)


class Annealer(StepwiseSearch):
    """Each step proposes a change of one word, and accepts it by the Metropolis rule."""

    def __init__(self, run: LayoutRun) -> None:
        super().__init__(run, run.problem.size_for(TYPICAL_LOAD))
        self.start_over()

    def start_over(self) -> None:
        super().start_over()
        self._iteration = 0
        self._energy = self.energy()

    def step(self) -> bool:
        canvas, option = self.canvas, self.problem.option
        self._iteration += 1
        if not canvas.letters:
            tiers = self.problem.words.tiers
            self.place_centrally(int(self.chance.choice(np.flatnonzero(tiers == tiers.min()))))
            self._energy = self.energy()
            return True
        if self._iteration % RESTART_CHECK == 0 and self._lacks_a_must():
            self.start_over()
            return True
        change = old, new, _ = self._propose()
        if change != NO_CHANGE:
            old_spot = int(canvas.board.spots[old])
            self._apply(change)
            energy = self.energy()
            heat = temperature(option("temperature"), option("cooling"), self._iteration)
            if energy <= self._energy or self.chance.random() < math.exp(
                (self._energy - energy) / heat
            ):
                self._energy = energy
            else:
                self._apply((new, old, old_spot))
        return True

    def _lacks_a_must(self) -> bool:
        """Nice words may have boxed a must word out, and a cold search cannot undo that."""
        return all(self.problem.wanted) and not self.problem.has_musts(self.run.top.best)

    def energy(self) -> float:
        canvas, option = self.canvas, self.problem.option
        if not canvas.letters:
            return 0.0
        height, width = canvas.size
        top, bottom, left, right = canvas.margins()
        lengths = set(self.problem.words.lengths[canvas.placed()].tolist())
        parts = {
            "connectivity": 2 - count_groups(canvas.board),
            "crossing": canvas.crossings / math.sqrt(height * width),
            "fill": canvas.letters / (height * width),
            "diversity": min(1.0, len(lengths) / TYPICAL_LENGTHS),
            "compactness": canvas.letters / ((height - top - bottom) * (width - left - right)),
        }
        fitness = sum(option(f"{name}-weight") * value for name, value in parts.items())
        return -fitness - MUST_WORTH * all(self.problem.wanted) * int(canvas.board.tally[MUST])

    def _apply(self, change: Change) -> None:
        old, new, spot = change
        if old != NOBODY:
            self.canvas.lift(old)
        if new != NOBODY:
            self.canvas.put(new, spot)

    def _propose(self) -> Change:
        """An empty grid is mostly added to; a full one is mostly rearranged."""
        fill = self.canvas.letters / math.prod(self.canvas.size)
        odds = [1.2 - fill, fill / 2, fill / 2, fill / 2]
        kind = self.chance.choices(["add", "remove", "swap", "relocate"], odds)[0]
        placed = self.canvas.placed()
        if kind == "add" or not placed:
            return self._one_of(self.moves(), NOBODY)
        word = self.chance.choice(placed)
        if kind == "remove":
            word = min(word, self.chance.choice(placed), key=self._crossings_of)
        if not self.can_lift(word):
            return NO_CHANGE
        if kind == "remove":
            return word, NOBODY, NOBODY
        moves = self.moves(without=word)
        same_word, same_spot = moves.words == word, moves.spots == self.canvas.board.spots[word]
        if kind == "relocate":
            return self._one_of(moves.where(same_word & ~same_spot), word)
        tiers = self.problem.words.tiers
        as_wanted = tiers[moves.words] <= tiers[word]
        return self._one_of(moves.where(same_spot & ~same_word & as_wanted), word)

    def _one_of(self, moves: Moves, replacing: int) -> Change:
        moves = self.most_wanted(moves)
        if not len(moves.words):
            return NO_CHANGE
        index = self.chance.randrange(len(moves.words))
        return replacing, int(moves.words[index]), int(moves.spots[index])

    def _crossings_of(self, word: int) -> int:
        owners = self.canvas.board.owners
        return int(((owners == word) & (owners[::-1] != NOBODY)).sum())
