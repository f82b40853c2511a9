"""Proves patterns by filling them, and sends what the filler learns back to the pattern search."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from crossword_studio.generate.design.pattern.candidate import Draft
from crossword_studio.generate.design.pattern.search import DesignCrew, Drafter
from crossword_studio.generate.design.shortlist import Candidate
from crossword_studio.generate.solver.costs import COSTS
from crossword_studio.generate.solver.lexicon_arrays import WordRules
from crossword_studio.generate.solver.optimiser import Optimiser
from crossword_studio.generate.solver.problem import Job
from crossword_studio.generate.solver.solver import Solver, Verdict
from crossword_studio.generate.solver.state import NONE, Fill
from crossword_studio.model.grid import Position

# For a 15×15. A pattern that resists longer than this would not fill cleanly anyway.
_PROOF_STEPS = 4000
_TRIAL_STEPS = 12_000  # of the optimiser: enough to rank patterns
_POLISH_STEPS = 30_000
_REPAIRS = 4
_FAILURE_HARDSHIP = 4.0  # shared among the squares where a fill failed
_MOST_HARDSHIP = 0.5  # for one square, from one failure
_WEAK_ENTRY_HARDSHIP = 0.3
_WEAKNESS_POWER = 3  # an entry is reworked with odds of its cost to this power


class Prover:
    """It belongs to one thread."""

    def __init__(self, crew: DesignCrew, drafter: Drafter, thread: int) -> None:
        self._crew, self._drafter, self._thread = crew, drafter, thread
        self._rules = WordRules.of(crew.request)

    def prove(self, draft: Draft, patience: float = 1, lenient: bool = False) -> Candidate | None:
        """Fill the draft, repairing it where it fails. `lenient` lets the last try score low."""
        tried = set()
        for repairs_left in range(_REPAIRS, -1, -1):
            if draft.faults or not self._crew.may_run():
                return None
            job = self._job(draft)
            if draft.board.black.tobytes() not in tried:
                tried.add(draft.board.black.tobytes())
                solver = job.solver()
                verdict = self._solve(job, solver, patience)
                if verdict is Verdict.FILLED:
                    return self._optimised(draft, job, solver, solver.fill(), _TRIAL_STEPS)
                hardships = _hardships(solver, verdict)
            if repairs_left:
                self._drafter.repair(draft, hardships)
        if lenient and self._solve(job, solver := job.solver(0, True), patience) is Verdict.FILLED:
            return self._optimised(draft, job, solver, solver.fill(), _TRIAL_STEPS)
        return None

    def rework(self, old: Candidate) -> Candidate | None:
        """Move blocks around one of the weakest entries, and refill what that disturbs."""
        slots = [entry.slot for entry in old.grid.entries]
        costs = np.where(old.fill == NONE, 0, COSTS[self._rules.lexicon.words.scores[old.fill]])
        odds = (costs.astype(float) ** _WEAKNESS_POWER + 1).tolist()
        [weak] = self._drafter.random.choices(slots, odds)
        crossings = (old.grid.entry_at(at, weak.direction.other) for at in weak.cells)
        around = [at for entry in crossings if entry for at in entry.slot.cells]
        hardships = dict.fromkeys([*weak.cells, *around], _WEAK_ENTRY_HARDSHIP)
        draft = old.draft.copy()
        draft.board.hardship[:] = 0
        for _ in range(_REPAIRS):
            self._drafter.repair(draft, hardships)
            if not np.array_equal(draft.board.black, old.draft.board.black):
                break
        if draft.faults:
            return None
        job = self._job(draft)
        solver = job.solver(0, lenient=not old.meets_minimum)
        words = dict(zip(slots, old.fill.tolist(), strict=True))
        solver.prefer(np.array([words.get(slot, NONE) for slot in solver.slots]))
        if self._solve(job, solver, 1) is not Verdict.FILLED:
            return None
        return self._optimised(draft, job, solver, solver.fill(), _TRIAL_STEPS)

    def polish(self, old: Candidate) -> Candidate:
        solver = old.job.solver(self._drafter.random.getrandbits(30))
        return self._optimised(old.draft, old.job, solver, old.fill, _POLISH_STEPS)

    def _job(self, draft: Draft) -> Job:
        return Job(draft.to_grid(), self._rules, self._drafter.random.getrandbits(30), {})

    def _solve(self, job: Job, solver: Solver, patience: float) -> Verdict:
        crew, verdict = self._crew, Verdict.UNDECIDED
        last = round(_PROOF_STEPS * patience * max(1, crew.scale))
        while verdict is Verdict.UNDECIDED and solver.steps < last and crew.may_run():
            verdict = crew.search(self._thread, job, solver, last - solver.steps)
        return verdict

    def _optimised(
        self, draft: Draft, job: Job, solver: Solver, fill: Fill, steps: int
    ) -> Candidate:
        crew, optimiser = self._crew, Optimiser(solver, fill)
        last = solver.steps + round(steps * crew.scale)
        while solver.steps < last and not optimiser.is_optimal and crew.may_run():
            crew.run_slice(
                self._thread, job, solver, lambda: optimiser.improve(last - solver.steps)
            )
        best = optimiser.best
        return Candidate(
            draft, job, best, optimiser.cost, optimiser.is_optimal, job.finish(solver, best)
        )


def _hardships(solver: Solver, verdict: Verdict) -> dict[Position, float]:
    """Blame the squares of a proved conflict, or else those where the search met dead ends."""
    shares: dict[Position, float] = defaultdict(float, solver.trouble())
    if verdict is Verdict.IMPOSSIBLE:
        squares = [at for slot in solver.conflict() for at in slot.cells]
        for position in squares:
            shares[position] += 1 / len(squares)
    total = sum(shares.values()) or 1
    return {
        position: min(_MOST_HARDSHIP, _FAILURE_HARDSHIP * share / total)
        for position, share in shares.items()
    }
