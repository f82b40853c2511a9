"""Finds the few slots that stand in the way of a fill."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from crossword_studio.generate.assist.effort import Effort
from crossword_studio.generate.fill.solver import Solver, Verdict
from crossword_studio.model.grid import Position, Slot

_SHRINKING_STEPS = (100, 3000)  # a quick pass removes most slots, and a patient one the rest
_MOST_SHRINKING = 40_000
_TROUBLE_COVERED = 0.75
_MOST_TROUBLED = 16


@dataclass(frozen=True)
class Conflict:
    slots: tuple[Slot, ...]
    is_proved: bool  # otherwise these are only where a search met most dead ends, worst first

    @cached_property
    def cells(self) -> tuple[Position, ...]:
        return tuple(dict.fromkeys(at for slot in self.slots for at in slot.cells))


def find_conflict(solver: Solver, effort: Effort, steps: int) -> Conflict | None:
    """Search for so many steps. None if that finds a fill."""
    verdict = effort.solve(solver, steps)
    if verdict is Verdict.FILLED:
        return None
    return shrunk(solver, conflict_of(solver, verdict), effort)


def conflict_of(solver: Solver, verdict: Verdict) -> Conflict:
    """What stopped a search that found no fill."""
    if verdict is Verdict.IMPOSSIBLE:
        return Conflict(tuple(solver.conflict()), is_proved=True)
    trouble = solver.trouble()
    shares = Counter({slot: sum(trouble.get(at, 0) for at in slot.cells) for slot in solver.slots})
    slots, uncovered = [], _TROUBLE_COVERED * shares.total()
    for slot, share in shares.most_common(_MOST_TROUBLED):
        if uncovered > 0:
            slots.append(slot)
            uncovered -= share
    return Conflict(tuple(slots), is_proved=False)


def shrunk(solver: Solver, conflict: Conflict, effort: Effort) -> Conflict:
    """Leave out each slot in turn, for good if the others still have no fill."""
    if not conflict.is_proved:
        return conflict
    slots, needed = list(conflict.slots), set()
    last = effort.spent + _MOST_SHRINKING
    for steps in _SHRINKING_STEPS:
        for slot in sorted(slots, key=lambda slot: _given_letters(solver, slot)):
            if len(slots) == 1 or effort.spent > last or not effort.remains:
                break
            if slot in needed or slot not in slots:
                continue
            solver.begin(only=[other for other in slots if other != slot])
            verdict = effort.solve(solver, steps)
            if verdict is Verdict.IMPOSSIBLE:
                slots = solver.conflict()
            elif verdict is Verdict.FILLED:
                needed.add(slot)
    return Conflict(tuple(slots), is_proved=True)


def _given_letters(solver: Solver, slot: Slot) -> int:
    """Slots with given letters are left out last, since they explain the most."""
    return sum(bool(solver.grid[at].text) for at in slot.cells)
