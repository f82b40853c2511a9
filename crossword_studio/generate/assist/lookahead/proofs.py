"""The searches behind looking ahead: is there a fill, and is there one with this word?"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from crossword_studio.generate.assist.lookahead.dead_areas import live_slots, with_more_dead_areas
from crossword_studio.generate.assist.lookahead.state import (
    Candidates,
    DeadArea,
    Fillability,
    LookAheadState,
    Proof,
    Propagation,
)
from crossword_studio.generate.assist.replace.refill import QUICK, refill_with
from crossword_studio.generate.assist.slots import by_square
from crossword_studio.generate.assist.small_searches import try_to_fill
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.solver.lexicon_arrays import word_id
from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.generate.solver.solver import Solver, Verdict
from crossword_studio.generate.solver.state import Fill
from crossword_studio.lexicon.search import Ids
from crossword_studio.model.grid import BLANK, Slot

# Steps in each round: for the grid as it stands, and for each candidate.
ROUNDS = ((3000, 400), (40_000, 4000), (300_000, 20_000))
PROVED_ROWS = 24  # a little more than the list shows at once
_STEPS_FOR_CANDIDATES = 400_000  # in one round, however many are refuted
_REPORT_SECONDS = 0.08  # sooner shows ticks earlier, and repaints the list more often
_FILLABILITY = {
    Verdict.FILLED: Fillability.FILLABLE,
    Verdict.IMPOSSIBLE: Fillability.IMPOSSIBLE,
    Verdict.UNDECIDED: Fillability.UNKNOWN,
}


def propagated_candidates(candidates: Candidates, slot: Slot) -> Ids | None:
    """The slot's words after propagation over the whole grid. None if that leaves no fill."""
    solver = _solver_without(candidates.request, candidates.left_out)
    ids = solver.candidates(slot) if solver.propagate() else None
    return ids if ids is not None and len(ids) else None


def propagate_grid(state: LookAheadState) -> Propagation:
    solver = _solver_without(state.request, state.dead)
    return (
        Propagation(solver.letter_sets(), solver.sizes()) if solver.propagate() else Propagation()
    )


def _solver_without(request: Request, dead: tuple[DeadArea, ...], stream: int = 0) -> Solver:
    solver = FillProblem.of(request).solver(stream)
    if dead:
        solver.begin(only=live_slots(solver, dead))
    return solver


def prove(state: LookAheadState, monitor: Monitor) -> Iterator[LookAheadState]:
    """It ends early if the live part of the grid has no fill."""
    for number, (grid_steps, word_steps) in enumerate(ROUNDS, 1):
        if not monitor.running():
            return
        if state.live_proof.fillability is Fillability.UNKNOWN and state.live_proof.rounds < number:
            search = _ProofSearch(state.request, state.dead, state.hint, number, monitor)
            proof = search.of_grid(grid_steps)
            if not monitor.running():
                return
            yield (state := state.with_live_proof(proof))
        if state.live_proof.fillability is Fillability.IMPOSSIBLE:
            return
        for latest in _prove_candidates(state, number, word_steps, monitor):
            yield (state := latest)


def without_dead_areas(state: LookAheadState, monitor: Monitor) -> LookAheadState:
    steps = ROUNDS[-1][0]
    return state.without(with_more_dead_areas(state.request, state.dead, steps, monitor))


def _prove_candidates(
    state: LookAheadState, number: int, steps: int, monitor: Monitor
) -> Iterator[LookAheadState]:
    """One round, down the list until enough rows are not refuted."""
    candidates, slot = state.candidates, state.slot
    if not (slot and candidates and candidates.is_propagated) or state.is_hopeless:
        return
    search = _ProofSearch(candidates.request, candidates.left_out, state.hint, number, monitor)
    proofs, unrefuted, reported = dict(state.proofs), 0, monitor.elapsed
    for word in map(int, state.rows[state.first_row :]):
        proof = proofs.get(word, Proof())
        if proof.fillability is Fillability.UNKNOWN and proof.rounds < number:
            proof = proofs[word] = search.of_word(slot, word, steps)
        if not monitor.running():
            return
        unrefuted += proof.fillability is not Fillability.IMPOSSIBLE
        if unrefuted == PROVED_ROWS or search.budget.steps > _STEPS_FOR_CANDIDATES:
            break
        if monitor.elapsed - reported > _REPORT_SECONDS:
            reported = monitor.elapsed
            yield (state := _with_proofs(state, candidates, proofs))
    if proofs != state.proofs:
        yield _with_proofs(state, candidates, proofs)


def _with_proofs(
    state: LookAheadState, candidates: Candidates, proofs: dict[int, Proof]
) -> LookAheadState:
    """A fill with a candidate is also a fill of the grid, unless it replaces the user's word."""
    state = replace(state, proofs=dict(proofs))
    if state.live_proof.fillability is Fillability.UNKNOWN and not candidates.is_alternative:
        for proof in proofs.values():
            if proof.fill:
                return state.with_live_proof(replace(proof, changes=None))
    return state


class _ProofSearch:
    """Each search starts from the last fill found, which usually needs mending in one corner."""

    def __init__(
        self, request: Request, dead: tuple[DeadArea, ...], hint: str, number: int, monitor: Monitor
    ) -> None:
        self._request, self._number, self._monitor = request, number, monitor
        self.budget = Budget(monitor)
        self._problem = FillProblem.of(request)
        self._solver = _solver_without(request, dead, stream=number)
        self._live = live_slots(self._solver, dead)
        self._saved_words = self._words_of(hint)

    def of_grid(self, steps: int) -> Proof:
        return self._solve(steps)

    def of_word(self, slot: Slot, word: int, steps: int) -> Proof:
        grid, answer = self._request.puzzle.grid, self._request.lexicon.answer(word)
        self._solver.begin(self._live, self._problem.spelling(slot, answer))
        proof = self._solve(steps)
        # In a full grid, mending the words around the slot is a proof too, and often easier.
        may_mend = proof.fillability is Fillability.UNKNOWN and self._number == 1 and grid.is_full
        if proof.fillability is not Fillability.FILLABLE and not may_mend:
            return proof
        changes = refill_with(self._request, slot, answer, QUICK, self._monitor)
        if changes is not None and grid.is_full:
            texts = {**changes, **by_square(grid, slot, answer)}
            signs = "".join((texts.get(at) or cell.text or BLANK)[0] for at, cell in grid.items())
            proof = Proof(Fillability.FILLABLE, self._number, signs)
        return replace(proof, changes=changes)

    def _solve(self, steps: int) -> Proof:
        solver = self._solver
        solver.prefer(self._saved_words)
        verdict = try_to_fill(solver, self.budget, steps)
        if verdict is not Verdict.FILLED:
            return Proof(_FILLABILITY[verdict], self._number)
        self._saved_words = solver.fill()
        return Proof(Fillability.FILLABLE, self._number, solver.signs())

    def _words_of(self, hint: str) -> Fill:
        """The words that the grid's letters spell, with the hint's in the empty squares."""
        grid, solver = self._request.puzzle.grid, self._solver
        if len(hint) != grid.height * grid.width:
            hint = BLANK * (grid.height * grid.width)
        answers = (
            "".join(grid[row, col].text or hint[row * grid.width + col] for row, col in slot.cells)
            for slot in solver.slots
        )
        return np.array([word_id(self._request.lexicon, answer) for answer in answers], np.int64)
