"""Network-guided sampling: a change is proposed in proportion to the network's belief in it."""

from collections.abc import Sequence
from itertools import product

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.fill import default as default_fill
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Request, Status
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.solver.state import NONE
from crossword_studio.generate.vary.problem import NOTHING_FREE, VaryProblem
from crossword_studio.generate.vary.published import uniform
from crossword_studio.generate.vary.published.network import SIDE, Network, one_hot
from crossword_studio.generate.vary.published.random_walk import new_walk, run_walk
from crossword_studio.generate.vary.published.training import network_for
from crossword_studio.model.grid import Position

_STRIDE = 2  # between windows; 1 would average more opinions, at four times the work


def generate(request: Request, monitor: Monitor) -> Outcome:
    problem, budget = VaryProblem(request), Budget.of(request, monitor)
    if not problem.start:
        return NOTHING_FREE
    network = network_for(problem.rules, monitor)
    if network is None:
        return Outcome(Status.TIMEOUT)
    monitor.restart_clock()  # training is done once for a list, and is no part of the time limit
    walk = new_walk(problem)
    return run_walk(problem, walk, Windows(network, problem, walk.board_map.squares), budget)


def warm_up() -> None:
    default_fill.warm_up()
    uniform.warm_up()


class Windows:
    """A guide for a grid of any size: the network's mean opinion over overlapping 4×4 windows.

    The network sees a block, or a square past the edge, as no letter at all.
    """

    def __init__(self, network: Network, problem: VaryProblem, squares: Sequence[Position]) -> None:
        grid, alphabet = problem.grid, problem.rules.lexicon.alphabet
        self._network, self._alphabet = network, len(alphabet)
        codes = {letter: code for code, letter in enumerate(alphabet)}
        height, width = max(SIDE, grid.height), max(SIDE, grid.width)
        self._codes = np.full(height * width, NONE)
        for (row, col), cell in grid.items():
            self._codes[row * width + col] = codes.get(cell.text, NONE)
        self._free = np.array([row * width + col for row, col in squares])
        numbers = np.arange(height * width).reshape(height, width)
        corners = product(_starts(height), _starts(width))
        windows = np.array([numbers[r : r + SIDE, c : c + SIDE].ravel() for r, c in corners])
        self._windows = windows[np.isin(windows, self._free).any(axis=1)]
        self._cover = np.bincount(self._windows.ravel())[self._free, None]
        self._seen = np.full(self._windows.shape, len(alphabet))  # as no window can be
        self._opinions = np.zeros((*self._windows.shape, len(alphabet)))
        self._sums = np.zeros((height * width, len(alphabet)))

    def __call__(self, letters: NDArray[np.int64]) -> NDArray[np.float64]:
        """Only the windows that changed are judged again."""
        self._codes[self._free] = letters
        views = self._codes[self._windows]
        stale = np.flatnonzero((views != self._seen).any(axis=1))
        inputs = one_hot(views[stale], self._alphabet).astype(np.float32)
        opinions = self._network.predict(inputs).reshape(len(stale), SIDE * SIDE, self._alphabet)
        np.add.at(self._sums, self._windows[stale], opinions - self._opinions[stale])
        self._seen, self._opinions[stale] = views, opinions
        return self._sums[self._free] / self._cover


def _starts(side: int) -> list[int]:
    return [*range(0, side - SIDE, _STRIDE), side - SIDE]
