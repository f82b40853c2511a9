"""A random walk from valid grid to valid grid, by a few letters at a time."""

from collections import deque
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.events import Progress
from crossword_studio.generate.fill.published.board_map import BoardMap
from crossword_studio.generate.fill.published.word_sets import WordSets
from crossword_studio.generate.protocol import Outcome
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.runtime.rng import new_random_state
from crossword_studio.generate.runtime.scenes import DiffRecorder
from crossword_studio.generate.solver.state import NONE
from crossword_studio.generate.vary.problem import MOST_RESULTS, Letters, VaryProblem
from crossword_studio.generate.vary.published.sampling import FOREIGN, new_proposal, sample
from crossword_studio.model.problem import Problem

# From the letter in each free square to a weight for each square and letter.
Guide = Callable[[NDArray[np.int64]], NDArray[np.float64]]

_SLICE_STEPS = 4000  # a few milliseconds
_PATIENCE = 20_000  # proposals for each free square, with no grid that is further from the start


class RandomWalk:
    """The walk's present grid, and how far that is from the start."""

    def __init__(self, problem: VaryProblem, seed: int, fewest: int, most: int) -> None:
        """Each proposal changes from `fewest` to `most` letters."""
        lexicon = problem.rules.lexicon
        entries = [entry for entry in problem.blank.entries if not entry.is_complete]
        ids = [lexicon.find(entry.answer) for entry in problem.entries]
        # The board knows words by their ids, so those with none are ruled out from the start.
        settled = [entry.answer for entry in problem.blank.entries if entry.is_complete]
        settled += [e.answer for e, word in zip(problem.entries, ids, strict=True) if word is None]
        self.board_map = BoardMap(problem.blank, entries, WordSets(problem.rules, settled))
        board, self._start = self.board_map.board, problem.start
        codes = {letter: code for code, letter in enumerate(lexicon.alphabet)}
        board.letters[:] = [codes.get(problem.start[at], FOREIGN) for at in self.board_map.squares]
        board.words[:] = [NONE if word is None else word for word in ids]
        self._first_letters = board.letters.copy()
        self._is_old = np.zeros(len(lexicon) + 1, np.bool_)  # the last stands for NONE
        self._is_old[[*board.words, NONE]] = True
        squares = len(board.letters)
        self._proposal = new_proposal(
            min(fewest, squares), min(most, squares), new_random_state(seed)
        )
        self._odds: NDArray[np.float64] | None = None

    def step(self, guide: Guide, tries: int) -> tuple[int, Letters]:
        """Propose until one is valid. Returns how many it took, and the letters that changed."""
        board = self.board_map.board
        if self._odds is None:
            self._odds = cumulative_odds(guide, board.letters)
        if not self._odds[-1]:
            return tries, {}
        tried, count = sample(board, self._proposal, self._odds, tries)
        if count:
            self._odds = None
        alphabet = self.board_map.sets.lexicon.alphabet
        squares = self._proposal.squares[:count].tolist()
        return tried, {self.board_map.squares[at]: alphabet[board.letters[at]] for at in squares}

    @property
    def letters(self) -> Letters:
        return {**self._start, **self.board_map.letters()}

    @property
    def distance(self) -> tuple[int, int]:
        """How many answers are new, and how many letters."""
        board = self.board_map.board
        new = np.count_nonzero(~self._is_old[board.words])
        return int(new), int(np.count_nonzero(board.letters != self._first_letters))


def cumulative_odds(guide: Guide, letters: NDArray[np.int64]) -> NDArray[np.float64]:
    """By square and letter. The letter that a square has already is no change, and has none."""
    weights, known = guide(letters), np.flatnonzero(letters != FOREIGN)
    weights[known, letters[known]] = 0
    return weights.cumsum()


def new_walk(problem: VaryProblem) -> RandomWalk:
    options = problem.request.options
    fewest = options["changes"] if options["exact"] else 1
    return RandomWalk(problem, problem.request.seed, fewest, options["changes"])


def run_walk(problem: VaryProblem, walk: RandomWalk, guide: Guide, budget: Budget) -> Outcome:
    """Until every answer is new, or the walk gets no further. The furthest grids are the result."""
    monitor, total = budget.monitor, len(problem.entries)
    recorder = DiffRecorder(monitor, problem.blank, problem.start)
    furthest, records = (0, 0), deque[Letters](maxlen=MOST_RESULTS)
    give_up_at = patience = _PATIENCE * len(problem.start)
    while furthest[0] < total and budget.steps < give_up_at and budget.may_run():
        tried, changes = walk.step(guide, budget.capped(_SLICE_STEPS))
        budget.spend(tried)
        recorder.move(changes)
        if changes and (distance := walk.distance) > furthest:
            furthest, give_up_at = distance, budget.steps + patience
            records.appendleft(walk.letters)
            if problem.request.first_only:
                break
        monitor.progress = Progress(furthest[0], total, problem.density, 0, "Changing letters")
    recorder.flush()
    advice = Problem("No change of a few letters gave a valid grid. Try the default method.")
    outcome = problem.outcome(records, budget.steps, *(() if records else (advice,)))
    monitor.best = outcome.grid
    return outcome
