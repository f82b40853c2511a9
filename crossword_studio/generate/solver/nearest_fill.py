"""The valid fill nearest to the pencilled letters.

All the letters are held at first. Each proof that this cannot work names some slots, and one held
letter in them is let go, until a fill appears. Then each changed letter is offered back in turn.
"""

import random
from collections.abc import Mapping

from crossword_studio.generate.solver.lexicon_arrays import word_id
from crossword_studio.generate.solver.optimiser import Optimiser, cost_of
from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.generate.solver.slices import Slicer
from crossword_studio.generate.solver.solver import Solver, Verdict
from crossword_studio.generate.solver.state import NONE, Fill
from crossword_studio.model.grid import Position

_STEPS = 500  # for each small search, besides one for each slot
_POLISH_STEPS = 2000  # more gives the changed words better scores, and keeps the user waiting


class NearestFill:
    """Finds a fill that changes few of a problem's pencilled letters, on one thread."""

    def __init__(self, slicer: Slicer, problem: FillProblem, lenient: bool, until: float) -> None:
        self._slicer, self._problem, self._lenient, self._until = slicer, problem, lenient, until
        self._random = random.Random(problem.seed)
        self._solver = self._new_solver()

    def find(self, attempts: int) -> Fill | None:
        """The best of some attempts: fewest letters changed, then lowest cost."""
        found = []
        for _ in range(attempts):
            fill = self._loosen()
            if fill is None:
                break
            fill = self._tighten(fill)
            changed = len(self._problem.pencil) - len(self._unchanged(fill))
            found.append((changed, cost_of(self._solver, fill), fill))
            if not changed:
                break
        return min(found, key=lambda attempt: attempt[:2])[2] if found else None

    def polish(self, fill: Fill) -> Fill:
        """Raise the score, touching only the squares that changed or were empty."""
        solver = self._new_solver()
        self._problem.configure(solver, self._lenient, self._unchanged(fill))
        return self._slicer.improve(Optimiser(solver, fill), _POLISH_STEPS, self._problem)

    def _new_solver(self) -> Solver:
        """A pencilled word that is already below the minimum is no reason to change anything."""
        solver, rules = self._problem.solver(), self._problem.rules
        minimums = solver.state.slots["min_score"]
        for index, slot in enumerate(solver.slots):
            answer = self._problem.pencilled_answer(slot)
            word = word_id(rules.lexicon, answer)
            if word != NONE and answer not in rules.rejected:
                minimums[index] = min(minimums[index], solver.words.scores[word])
        return solver

    def _try(self, held: Mapping[Position, str]) -> Verdict:
        self._problem.configure(self._solver, self._lenient, held)
        steps = self._slicer.budget.capped(_STEPS + len(self._solver.slots), self._until)
        return self._slicer.solve(self._solver, steps, self._problem, until=self._until)

    def _unchanged(self, fill: Fill) -> dict[Position, str]:
        signs, width = self._solver.signs(fill), self._problem.grid.width
        pencil = self._problem.pencil.items()
        return {at: letter for at, letter in pencil if signs[at[0] * width + at[1]] == letter}

    def _loosen(self) -> Fill | None:
        held = {at: letter for at, letter in self._problem.pencil.items() if len(letter) == 1}
        while (verdict := self._try(held)) is not Verdict.FILLED:
            solver = self._solver
            if verdict is Verdict.IMPOSSIBLE:
                slots = solver.conflict()
            else:
                slots = [slot for slot in solver.slots if not held.keys() >= set(slot.cells)]
            suspects = [at for slot in slots for at in slot.cells if at in held]
            if not suspects or not self._slicer.budget.may_run(self._until):
                return None
            # The more slots are in conflict, the less one letter is likely to be enough.
            for at in self._random.sample(suspects, min(len(suspects), 1 + len(slots) // 4)):
                held.pop(at, None)
        return self._solver.fill()

    def _tighten(self, fill: Fill) -> Fill:
        held = self._unchanged(fill)
        changed = [
            at for at, text in self._problem.pencil.items() if at not in held and len(text) == 1
        ]
        self._random.shuffle(changed)
        for at in changed:
            if (
                at not in held
                and self._try(held | {at: self._problem.pencil[at]}) is Verdict.FILLED
            ):
                fill = self._solver.fill()
                held = self._unchanged(fill)
        return fill
