"""Finds the few slots that stand in the way of a fill."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from crossword_studio.generate.assist.small_searches import try_to_fill
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.solver.solver import Solver, Verdict
from crossword_studio.model.grid import Position, Slot

_QUICK_STEPS = 100  # for each slot in a first pass, which spares the easy ones cheaply
_PATIENT_STEPS = 3000  # or as many as the first proof took
_MOST_SHRINKING = 50_000  # steps in all; more gives a smaller conflict, later
_FIRST_CORE = 6  # slots tried alone at first; then half as many again each time
_FAILURES_COVERED = 0.75  # without a proof, the slots named hold this share of the dead ends,
_MOST_SUSPECTS = 16  # unless that takes more slots than this


@dataclass(frozen=True)
class Conflict:
    """Slots that have no fill together: an unsatisfiable core, if it is proved."""

    slots: tuple[Slot, ...]  # those with most dead ends first
    is_proved: bool  # otherwise they are only where a search struggled

    @cached_property
    def cells(self) -> tuple[Position, ...]:
        return tuple(dict.fromkeys(at for slot in self.slots for at in slot.cells))


def find_conflict(solver: Solver, budget: Budget, steps: int) -> Conflict | None:
    """Search for so many steps. None if that finds a fill."""
    verdict = try_to_fill(solver, budget, steps)
    if verdict is Verdict.FILLED:
        return None
    return shrunk(solver, conflict_of(solver, verdict), budget)


def conflict_of(solver: Solver, verdict: Verdict) -> Conflict:
    """What stopped a search that found no fill."""
    weights, is_proved = solver.failure_weights(), verdict is Verdict.IMPOSSIBLE
    suspects = solver.conflict() if is_proved else solver.slots
    shares = Counter({slot: sum(weights.get(at, 0) for at in slot.cells) for slot in suspects})
    if is_proved:
        return Conflict(tuple(slot for slot, _ in shares.most_common()), is_proved)
    slots, uncovered = [], _FAILURES_COVERED * shares.total()
    for slot, share in shares.most_common(_MOST_SUSPECTS):
        if uncovered > 0:
            slots.append(slot)
            uncovered -= share
    return Conflict(tuple(slots), is_proved)


def shrunk(
    solver: Solver, conflict: Conflict, budget: Budget, most_steps: int = _MOST_SHRINKING
) -> Conflict:
    """Try the slots with most dead ends alone. Then leave out each that the proof can spare."""
    if not conflict.is_proved:
        return conflict
    slots, needed = list(conflict.slots), set()
    patient = max(_PATIENT_STEPS, solver.steps)
    last = budget.steps + most_steps

    def narrow_to(fewer: list[Slot], steps: int) -> Verdict:
        if not fewer or budget.steps > last or not budget.may_run():
            return Verdict.UNDECIDED
        solver.begin(only=fewer)
        verdict = try_to_fill(solver, budget, steps)
        if verdict is Verdict.IMPOSSIBLE:
            blamed = set(solver.conflict())
            slots[:] = [slot for slot in fewer if slot in blamed]
        return verdict

    size = _FIRST_CORE
    while size < len(slots):
        narrow_to(slots[:size], patient)
        size += size // 2
    for steps in (_QUICK_STEPS, patient):
        for slot in slots[::-1]:
            if slot in slots and slot not in needed:
                others = [other for other in slots if other != slot]
                needed |= {slot} if narrow_to(others, steps) is Verdict.FILLED else set()
    return Conflict(tuple(slots), is_proved=True)
