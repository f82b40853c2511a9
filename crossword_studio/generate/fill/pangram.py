"""Working every letter of the alphabet into a fill.

It is a hill climb. A move holds a missing letter in a square where good words have it, or moves a
scarce one there, holds the other scarce letters where they are, and refills and optimises the rest.
"""

from __future__ import annotations

from collections import defaultdict
from random import Random
from string import ascii_uppercase

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.solver.costs import BELOW_MINIMUM, costs_of
from crossword_studio.generate.solver.optimiser import Optimiser, cost_of
from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.generate.solver.slices import Slicer
from crossword_studio.generate.solver.solver import Verdict
from crossword_studio.generate.solver.state import NONE, Fill
from crossword_studio.model.grid import Grid, Position
from crossword_studio.model.problem import Problem
from crossword_studio.model.prose import joined

_SCARCE = 3  # a letter with at most this many squares might be lost in a refill
_FILL_STEPS_PER_SLOT = 20  # a move that needs more than this is given up
_OPTIMISER_STEPS_PER_SLOT = 50
_SETTING_UP_STEPS = 100  # about what making a move's solver takes


def missing_letters(grid: Grid, alphabet: str) -> list[str]:
    """An English list may have stray digits and accents, which a pangram need not."""
    wanted = ascii_uppercase if set(ascii_uppercase) <= set(alphabet) else alphabet
    used = {letter for _, cell in grid.items() for letter in cell.text}
    return [letter for letter in wanted if letter.isalpha() and letter not in used]


def pangram_problems(grid: Grid, alphabet: str) -> tuple[Problem, ...]:
    missing = joined(missing_letters(grid, alphabet))
    return (Problem(f"It is not a pangram: no place was found for {missing}"),) if missing else ()


class PangramSearch:
    """Improves one fill, on one thread: first in the letters that it lacks, then in cost."""

    def __init__(self, slicer: Slicer, problem: FillProblem, fill: Fill, thread: int = 0) -> None:
        self._slicer, self._problem, self._thread = slicer, problem, thread
        self._random = Random(f"{problem.seed} {thread} {slicer.budget.steps}")
        self._solver = problem.solver(thread)
        self._alphabet = problem.rules.lexicon.alphabet
        self._open, self._odds = self._letter_odds(fill)
        self.fill, self.cost = fill, cost_of(self._solver, fill)
        self.grid = problem.finish(self._solver, fill)
        self.missing = missing_letters(self.grid, self._alphabet)

    @property
    def rank(self) -> tuple[int, int, int]:
        """Lower is better. No letter is worth an entry below the minimum score."""
        return self.cost // BELOW_MINIMUM, len(self.missing), self.cost

    def move(self) -> bool:
        """False if there is no move left to try."""
        held = self._scarce_letters()
        letters = [each for each in self.missing if self._odds_of(each).any()] or [*held]
        if not letters:
            return False
        letter = self._random.choice(letters)
        self._slicer.budget.spend(_SETTING_UP_STEPS, self._thread)
        if self._odds_of(letter).any():
            [held[letter]] = self._random.choices(self._open, self._odds_of(letter).tolist())
            if len(set(held.values())) == len(held):
                self._refill({square: each for each, square in held.items()})
        return True

    def _refill(self, held: dict[Position, str]) -> None:
        problem, slicer, slots = self._problem, self._slicer, len(self.fill)
        solver = problem.solver(self._random.getrandbits(30))
        problem.configure(solver, self.cost >= BELOW_MINIMUM, held)
        solver.prefer(self.fill)
        verdict = slicer.solve(solver, _FILL_STEPS_PER_SLOT * slots, problem, self._thread)
        if verdict is not Verdict.FILLED:
            return
        optimiser = Optimiser(solver, solver.fill())
        fill = slicer.improve(optimiser, _OPTIMISER_STEPS_PER_SLOT * slots, problem, self._thread)
        grid, cost = problem.finish(solver, fill), optimiser.cost
        missing = missing_letters(grid, self._alphabet)
        if (cost // BELOW_MINIMUM, len(missing), cost) < self.rank:
            self.fill, self.cost, self.grid, self.missing = fill, cost, grid, missing

    def _odds_of(self, letter: str) -> NDArray[np.float64]:
        return self._odds[:, self._alphabet.index(letter)]

    def _scarce_letters(self) -> dict[str, Position]:
        """A square of each, but for those that the givens supply."""
        squares = defaultdict(list)
        for at in self._open:
            squares[self.grid[at].text].append(at)
        given = {x for at, cell in self.grid.items() if at not in self._open for x in cell.text}
        return {
            letter: self._random.choice(places)
            for letter, places in squares.items()
            if len(places) <= _SCARCE and letter not in given
        }

    def _letter_odds(self, fill: Fill) -> tuple[list[Position], NDArray[np.float64]]:
        """The open squares, and the chance of each letter there if its slots took good words."""
        problem, solver = self._problem, self._solver
        rules, given = problem.rules, problem.draw(solver, np.full_like(fill, NONE))
        words, odds = rules.lexicon.words, dict[Position, NDArray[np.float64]]()
        for entry, word in zip(given.entries, fill.tolist(), strict=True):
            if word == NONE:
                continue
            ids = rules.lexicon.matching(entry.answer)
            ids = ids[rules.usable(ids, rules.minimum(entry.slot))]
            weights, index = costs_of(rules, ids) ** -2.0, 0
            spelt = words.of_length(len(entry.answer))[ids - words.first_id[len(entry.answer)]]
            for at in entry.slot.cells:
                if not given[at].text:
                    tally = np.bincount(spelt[:, index], weights, len(self._alphabet))
                    odds[at] = odds.get(at, 1) * tally / (weights.sum() or 1)
                index += len(given[at].text) or 1
        return list(odds), np.reshape([*odds.values()], (len(odds), len(self._alphabet)))
