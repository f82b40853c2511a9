"""Proves patterns by filling them, and sends what the filler learns back to the pattern search."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

import numpy as np

from crossword_studio.generate.design.pattern.candidate import CandidatePattern
from crossword_studio.generate.design.pattern.run import DesignRun
from crossword_studio.generate.design.pattern.search import PatternSearch
from crossword_studio.generate.design.shortlist import FilledPattern
from crossword_studio.generate.fill.pangram import PangramSearch, missing_letters
from crossword_studio.generate.solver.costs import costs_of
from crossword_studio.generate.solver.optimiser import Optimiser
from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.generate.solver.solver import Solver, Verdict
from crossword_studio.generate.solver.state import NONE, Fill
from crossword_studio.model.grid import Position

# For a 15×15. A pattern that resists longer than this would not fill cleanly anyway.
_FILL_STEPS = 4000
_TRIAL_STEPS = 12_000  # of the optimiser: enough to rank patterns
_POLISH_STEPS = 30_000  # for one turn of a finalist; more is fewer turns for the others
_PANGRAM_MOVES = 30  # likewise
_REPAIRS = 4  # of one pattern; more saves a promising one, and less moves on to a new one
_FAILURE_PENALTY = 4.0  # shared among the squares where a fill failed
_MOST_PENALTY = 0.5  # for one square, from one failure
_WEAK_ENTRY_PENALTY = 0.3  # for each square near it; more moves more blocks, at a cost in shape
_WEAKNESS_POWER = 3  # an entry is reworked with odds of its cost to this power


class FillCheck:
    """One thread's use of the solver: it fills patterns, and has those that fail changed."""

    def __init__(self, run: DesignRun, search: PatternSearch, thread: int) -> None:
        self._run, self._search, self._thread = run, search, thread
        self._rules = run.rules

    def try_fill(
        self, pattern: CandidatePattern, effort: float = 1, lenient: bool = False
    ) -> FilledPattern | None:
        """Fill the pattern, repairing it where it fails. `lenient` lets the last try score low."""
        tried = set()
        for repairs_left in range(_REPAIRS, -1, -1):
            if pattern.faults or not self._run.budget.may_run():
                return None
            problem = self._problem(pattern)
            if pattern.key not in tried:
                tried.add(pattern.key)
                solver = problem.solver()
                verdict = self._solve(problem, solver, effort)
                if verdict is Verdict.FILLED:
                    return self._optimised(pattern, problem, solver, solver.fill(), _TRIAL_STEPS)
                penalties = _penalties(solver, verdict)
            if repairs_left:
                self._search.repair(pattern, penalties)
        if lenient:
            solver = problem.solver(0, lenient=True)
            if self._solve(problem, solver, effort) is Verdict.FILLED:
                return self._optimised(pattern, problem, solver, solver.fill(), _TRIAL_STEPS)
        return None

    def rework(self, old: FilledPattern) -> FilledPattern | None:
        """Change the pattern around one of the weakest entries, and refill what that disturbs."""
        slots = [entry.slot for entry in old.grid.entries]
        costs = np.where(old.fill == NONE, 0, costs_of(self._rules, old.fill))
        odds = (costs.astype(float) ** _WEAKNESS_POWER + 1).tolist()
        [weak] = self._search.random.choices(slots, odds)
        crossings = (old.grid.entry_at(at, weak.direction.other) for at in weak.cells)
        around = [at for entry in crossings if entry for at in entry.slot.cells]
        penalties = dict.fromkeys([*weak.cells, *around], _WEAK_ENTRY_PENALTY)
        pattern = old.pattern.copy()
        pattern.board.fill_penalty[:] = 0
        for _ in range(_REPAIRS):
            self._search.repair(pattern, penalties)
            if pattern.key != old.pattern.key:
                break
        if pattern.faults:
            return None
        problem = self._problem(pattern)
        solver = problem.solver(0, lenient=not old.meets_minimum)
        words = dict(zip(slots, old.fill.tolist(), strict=True))
        solver.prefer(np.array([words.get(slot, NONE) for slot in solver.slots]))
        if self._solve(problem, solver, 1) is not Verdict.FILLED:
            return None
        return self._optimised(pattern, problem, solver, solver.fill(), _TRIAL_STEPS)

    def polish(self, old: FilledPattern) -> FilledPattern:
        if self._run.wants_pangram:
            return self._towards_pangram(old)
        solver = old.problem.solver(self._search.random.getrandbits(30))
        return self._optimised(old.pattern, old.problem, solver, old.fill, _POLISH_STEPS)

    def _towards_pangram(self, old: FilledPattern) -> FilledPattern:
        search = PangramSearch(self._run.slicer, old.problem, old.fill, self._thread)
        for _ in range(_PANGRAM_MOVES):
            is_enough = self._run.request.first_only and not search.missing
            if is_enough or not self._run.budget.may_run():
                break
            if not search.move():
                return replace(old, is_optimal=True)
        missing = len(search.missing)
        return replace(
            old, fill=search.fill, fill_cost=search.cost, grid=search.grid, missing=missing
        )

    def _problem(self, pattern: CandidatePattern) -> FillProblem:
        return FillProblem(pattern.to_grid(), self._rules, self._search.random.getrandbits(30), {})

    def _solve(self, problem: FillProblem, solver: Solver, effort: float) -> Verdict:
        steps = round(_FILL_STEPS * effort * max(1, self._run.scale))
        return self._run.slicer.solve(solver, steps, problem, self._thread)

    def _optimised(
        self,
        pattern: CandidatePattern,
        problem: FillProblem,
        solver: Solver,
        fill: Fill,
        steps: int,
    ) -> FilledPattern:
        run, optimiser = self._run, Optimiser(solver, fill)
        best = run.slicer.improve(optimiser, round(steps * run.scale), problem, self._thread)
        grid = problem.finish(solver, best)
        alphabet = self._rules.lexicon.alphabet
        missing = len(missing_letters(grid, alphabet)) if run.wants_pangram else 0
        is_optimal = optimiser.is_optimal and not missing
        return FilledPattern(pattern, problem, best, optimiser.cost, is_optimal, grid, missing)


def _penalties(solver: Solver, verdict: Verdict) -> dict[Position, float]:
    """Blame the squares of a proved conflict, or else those where the search met dead ends."""
    shares: dict[Position, float] = defaultdict(float, solver.failure_weights())
    if verdict is Verdict.IMPOSSIBLE:
        squares = [at for slot in solver.conflict() for at in slot.cells]
        for position in squares:
            shares[position] += 1 / len(squares)
    total = sum(shares.values()) or 1
    return {
        position: min(_MOST_PENALTY, _FAILURE_PENALTY * share / total)
        for position, share in shares.items()
    }
