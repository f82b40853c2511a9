"""What the three published methods share: they move one word at a time, on one thread."""

import random

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.layout.board import edits
from crossword_studio.generate.layout.board.board import MARGIN, NOBODY
from crossword_studio.generate.layout.board.run import LayoutRun
from crossword_studio.generate.layout.board.spans import new_spans
from crossword_studio.generate.layout.driver import load_shared_kernels
from crossword_studio.generate.layout.problem.problem import Layout
from crossword_studio.generate.layout.problem.sizes import Size
from crossword_studio.generate.layout.problem.word_arrays import TIERS
from crossword_studio.generate.layout.published.moves import (
    Moves,
    count_groups,
    list_moves,
    list_openings,
    new_moves,
    pieces_after,
)

PATIENCE = 10  # epochs without a gain, after which the search is over
EPOCH_PER_WORD = 30  # iterations at each size, when there is one to choose
TYPICAL_LOAD = 0.5  # letters of the list for each square of a grid that nearly takes them all


class StepwiseSearch:
    """A subclass supplies `step`, one iteration, and may extend `is_over` and `start_over`."""

    def __init__(self, run: LayoutRun, size: Size) -> None:
        self.run, self.problem = run, run.problem
        self.chance = random.Random(self.problem.request.seed)
        self.canvas = run.new_canvas(size)
        self.best = self.canvas.layout()
        self._best_counts: tuple[int, ...] = ()
        self._spans, self._moves = new_spans(), new_moves()

    def step(self) -> bool:
        """Make one iteration. False if there is nothing left to try at this size."""
        raise NotImplementedError

    def is_over(self) -> bool:
        """A density is where the published methods stop, whatever words are left."""
        wanted = self.problem.letters_wanted(self.best.size)
        return self.problem.is_met_by(self.best) or (
            0 < wanted <= self.best.letters and self.best.pieces == 1
        )

    def search(self) -> None:
        iterations, sizes = self.problem.option("iterations"), self.problem.sizes
        if len(sizes) == 1:
            self.iterate(iterations)
        else:
            epoch = min(iterations, EPOCH_PER_WORD * len(self.problem.tiers))
            self.run_epochs(epoch, sizes[-1])

    def run_epochs(self, iterations: int, largest: Size, keeps_words: bool = False) -> None:
        """Grow by one line after each epoch. At the largest size, go on until it stops paying."""
        sizes, idle = self.problem.sizes, 0
        while True:
            before = self.run.top.best_or_none
            alive = self.iterate(iterations)
            idle = 0 if before is None or self._holds_more(self.best, before) else idle + 1
            if idle == PATIENCE or self.is_over() or not self.run.may_run():
                return
            grows = self.canvas.size != largest
            if not keeps_words or not (alive or grows):
                self.start_over()
            if grows:
                self.canvas.resize(sizes[sizes.index(self.canvas.size) + 1])

    def iterate(self, iterations: int) -> bool:
        """False if the search came to a dead end."""
        run, alive = self.run, True
        for _ in range(iterations):
            if not alive or self.is_over() or not run.may_run():
                break
            alive = self.step()
            run.budget.spend(1)
            self._keep_if_best()
            run.report(self.canvas, "Placing")
        run.top.add(self.best)
        return alive

    def _holds_more(self, layout: Layout, other: Layout) -> bool:
        return self.problem.rank(layout)[:-2] > self.problem.rank(other)[:-2]

    def start_over(self) -> None:
        self.canvas.clear()
        self.best, self._best_counts = self.canvas.layout(), ()

    def _keep_if_best(self) -> None:
        canvas = self.canvas
        pieces = canvas.pieces()
        musts, nices, fillers = canvas.board.tally[:TIERS].tolist()
        letters = min(canvas.letters, self.problem.letters_wanted(canvas.size))
        counts = -max(1, pieces), musts, nices, letters, fillers, canvas.crossings
        if pieces != NOBODY and counts > self._best_counts:
            self._best_counts, self.best = counts, canvas.layout()
            self.run.top.update_best(self.best)

    def moves(self, without: int = NOBODY) -> Moves:
        """Valid until the next call."""
        canvas = self.canvas
        count = list_moves(canvas.board, canvas.words, self._spans, self._moves, without)
        return self._moves.where(slice(count))

    def most_wanted(self, moves: Moves) -> Moves:
        """The moves of must words if there are any, and so on down the tiers."""
        tiers = self.problem.words.tiers[moves.words]
        return moves.where(tiers == tiers.min(initial=TIERS))

    def openings(self, word: int) -> NDArray[np.int64]:
        count = list_openings(self.canvas.board, self.canvas.words, word, self._moves)
        return self._moves.spots[:count].copy()

    def place_centrally(self, word: int) -> bool:
        """Put a word as near the middle as it can go."""
        spots = self.openings(word)
        if not len(spots):
            return False
        height, width = self.canvas.size
        rows, cols = np.divmod(spots >> 1, width + 1)
        down, reach = spots & 1, len(self.problem.answers[word]) - 1
        off_centre = abs(2 * (rows - MARGIN) + down * reach - height + 1)
        off_centre += abs(2 * cols + (1 - down) * reach - width + 1)
        self.canvas.put(word, int(self.chance.choice(spots[off_centre == off_centre.min()])))
        return True

    def can_lift(self, word: int) -> bool:
        return edits.can_lift(self.canvas.board, self.canvas.words, word)

    def stays_joined(self, without: int, word: int = NOBODY, spot: int = 0) -> bool:
        """Whether replacing a word leaves the layout in no more pieces."""
        pieces = pieces_after(self.canvas.board, self.canvas.words, without, word, spot)
        return pieces != NOBODY and (pieces <= 1 or pieces <= self.canvas.pieces())


def load_stepwise_kernels() -> None:
    board, words = load_shared_kernels()
    moves = new_moves()
    list_openings(board, words, 0, moves)
    edits.put_words(board, words, np.array([0]), moves.spots[:1])
    pieces_after(board, words, 0, NOBODY, 0)
    list_moves(board, words, new_spans(), moves, NOBODY)
    count_groups(board)
