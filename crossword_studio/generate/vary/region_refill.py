"""A walk that replaces one of the start's answers at a time, by refilling a region around it.

The region is at first the answer's own squares. Each proof that it has no other fill names some
slots, and their squares join it. An answer that has left never comes back, so the walk ends.
"""

import random
from collections import Counter
from collections.abc import Callable, Collection, Iterable
from dataclasses import replace
from functools import cached_property

import numpy as np

from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.solver.costs import cost_tables, costs_of
from crossword_studio.generate.solver.lexicon_arrays import word_id
from crossword_studio.generate.solver.optimiser import Optimiser
from crossword_studio.generate.solver.slices import Slicer
from crossword_studio.generate.solver.solver import Solver, Verdict
from crossword_studio.generate.solver.state import NONE
from crossword_studio.generate.vary.problem import Letters, VaryProblem
from crossword_studio.model.grid import Entry, Position, Slot
from crossword_studio.model.puzzle import ACCEPTABLE_SCORE

_FIRST_STEPS = 400  # for each region in the first round
_STEPS_GROWTH = 5  # from round to round; more reaches hard regions sooner, and wastes more on each
_GREED = 0.4  # as Solver's; more keeps the scores up, and makes each refill harder to find
_MOST_IDLE_MOVES = 2000  # of the optimiser, after which a fill is as clean as it will get
_ENTRIES_PER_TARGET = 150  # a large grid replaces several answers with one region


class RegionRefill:
    """One variation in the making. Every fill that it passes to `on_move` is valid."""

    def __init__(
        self,
        problem: VaryProblem,
        budget: Budget,
        stream: int,
        tabu: Collection[str],
        on_move: Callable[[Letters], None],
    ) -> None:
        self._problem, self._budget, self._stream, self._on_move = problem, budget, stream, on_move
        # A verdict may take no step, but a walk of such verdicts must still use up its budget.
        self._slicer = Slicer(budget, price=lambda steps: max(1, steps))
        self._banned = problem.rules.rejected | problem.answers
        self._tabu = frozenset(tabu)
        self._random = random.Random(f"{problem.request.seed} {stream}")
        self.letters = dict(problem.start)
        self.stale = problem.stale(self.letters)
        self.stuck: set[Entry] = set()  # no region gave these another answer
        self.is_proved = True  # that they have none

    @property
    def cost(self) -> int:
        return cost_of(self._problem, self.letters)

    def replace_answers(self) -> None:
        """Longest first, in rounds of growing effort, until no wanted answer is left."""
        steps, wanted = _FIRST_STEPS, set(self._problem.wanted)
        while targets := [entry for entry in self.stale if entry not in self.stuck]:
            if steps > _FIRST_STEPS and self.letters != self._problem.start:
                targets = [entry for entry in targets if entry in wanted]
            self._random.shuffle(targets)
            for target in sorted(targets, key=lambda entry: -entry.slot.length):
                if target in self.stale and self._budget.may_run():
                    self._replace(self._with_neighbours(target, steps), steps)
            if not targets or not self._budget.may_run():
                return
            steps *= _STEPS_GROWTH

    def polish(self, steps: int, goal: float = 0) -> None:
        """Improve the new answers for so many steps, or until the cost is down to `goal`."""
        budget, rules = self._budget, self._problem.rules
        free = self.letters.keys() - self._squares(entry.slot for entry in self.stale)
        if not free or not budget.may_run():
            return
        solver = self._solver(free, self._banned)
        answers = (self._problem.spell(entry, self.letters) for entry in self._problem.grid.entries)
        ids = [word_id(rules.lexicon, answer) for answer in answers]
        optimiser = Optimiser(solver, np.where(solver.state.slots["active"], ids, NONE))
        cost, unchanging = optimiser.cost, self.cost - optimiser.cost
        while solver.steps < steps and unchanging + cost > goal and budget.may_run():
            self._slicer.improve_slice(optimiser, budget.capped(steps - solver.steps))
            if optimiser.cost < cost:
                cost = optimiser.cost
                self._move(solver.letters(optimiser.best))
            if optimiser.is_optimal or optimiser.idle_moves > _MOST_IDLE_MOVES:
                return

    def _with_neighbours(self, target: Entry, steps: int) -> list[Entry]:
        count = len(self._problem.entries) // _ENTRIES_PER_TARGET if steps == _FIRST_STEPS else 0
        if not count:
            return [target]
        row, col = target.slot[:2]
        others = (entry for entry in self.stale if entry not in self.stuck)
        return sorted(others, key=lambda e: abs(e.slot.row - row) + abs(e.slot.col - col))[:count]

    def _replace(self, targets: list[Entry], steps: int) -> None:
        problem, aims = self._problem, {entry.slot for entry in targets}
        staying = {problem.spell(entry, self.letters) for entry in self.stale}
        staying -= {problem.spell(entry, self.letters) for entry in targets}
        banned = (self._banned - staying) | problem.rules.rejected
        region, spared = self._squares(aims), set[Position]()
        verdict = Verdict.UNDECIDED
        while self._squares(aims) - spared:
            if not self._budget.may_run():
                return
            solver = self._solver(region - spared, banned)
            verdict = self._slicer.solve(solver, self._budget.capped(steps))
            if verdict is Verdict.FILLED:
                self._move(solver.letters())
                return
            blamed = solver.conflict() if verdict is Verdict.IMPOSSIBLE else []
            # An answer that the rules would not allow must change if the region touches it. If
            # that is the obstacle, leave it alone.
            obstacles = [slot for slot in blamed if slot in self._irregular and slot not in aims]
            if more := self._squares(blamed) - region:
                region |= more
            elif more := self._squares(self._untouched(obstacles)) - spared:
                spared |= more
            elif more := self._squares(solver.slots_touching(region)) - region:
                region |= more
            else:
                break
        if verdict is Verdict.IMPOSSIBLE and len(targets) == 1:
            self.stuck.update(targets)
            self.is_proved &= not spared and region == self.letters.keys()

    def _solver(self, region: Collection[Position], banned: frozenset[str]) -> Solver:
        problem = self._problem
        held = {at: letter for at, letter in self.letters.items() if at not in region}
        rules = replace(problem.rules, rejected=banned | self._tabu)
        self._stream += 1
        grid = problem.blank.with_pencilled(held)
        return Solver(grid, rules, self._problem.request.seed, self._stream, _GREED)

    def _move(self, letters: Letters) -> None:
        self.letters |= letters
        self.stale = self._problem.stale(self.letters)
        self._on_move(self.letters)

    def _squares(self, slots: Iterable[Slot]) -> set[Position]:
        return {at for slot in slots for at in slot.cells if at in self.letters}

    def _untouched(self, slots: Iterable[Slot]) -> list[Slot]:
        start = self._problem.start
        return [s for s in slots if all(self.letters[at] == start[at] for at in self._squares([s]))]

    @cached_property
    def _irregular(self) -> set[Slot]:
        """The start's entries that are unlisted, or otherwise against the rules."""
        problem, rules = self._problem, self._problem.rules
        marks = {
            entry: {
                entry.answer,
                *rules.taken_keys([entry.answer]).tolist(),
                *rules.taken_runs([entry.answer]).tolist(),
            }
            for entry in problem.grid.entries
        }
        uses = Counter(mark for own in marks.values() for mark in own)
        return {
            entry.slot
            for entry in problem.entries
            if any(uses[mark] > 1 for mark in marks[entry])
            or not rules.allows(entry.answer, entry.slot)
        }


def cost_of(problem: VaryProblem, letters: Letters) -> int:
    """As the default filler counts it. An unlisted answer counts as barely acceptable."""
    lexicon = problem.rules.lexicon
    ids = np.array([word_id(lexicon, problem.spell(entry, letters)) for entry in problem.entries])
    unlisted = (
        np.count_nonzero(ids == NONE) * cost_tables(problem.rules).by_score[0, ACCEPTABLE_SCORE]
    )
    return int(costs_of(problem.rules, ids[ids != NONE].astype(np.int64)).sum() + unlisted)
