"""Searches for small changes that make a grid fillable, and proves each with a fill.

Every change that could end the conflict is a trial. Trials take turns: one that is neither filled
nor refuted comes back later with more steps, and the larger the change, the longer it waits. So
small repairs are found first, and no hard trial holds up an easy one. When no single change will
do, the most promising is kept and the search goes on from there.
"""

from __future__ import annotations

import heapq
import math
from collections import Counter
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain

from crossword_studio.generate.assist.repair.block_changes import block_changes
from crossword_studio.generate.assist.repair.changes import Change, ChangeKind
from crossword_studio.generate.assist.repair.conflicts import Conflict, conflict_of, shrunk
from crossword_studio.generate.assist.repair.legality import LegalityCheck, symmetry_to_keep
from crossword_studio.generate.assist.repair.minimums import least_lowered, score_changes
from crossword_studio.generate.assist.repair.offers import Repair, request_after
from crossword_studio.generate.assist.repair.theme_changes import theme_changes
from crossword_studio.generate.assist.repair.word_changes import (
    letter_changes,
    rejection_changes,
    word_changes,
)
from crossword_studio.generate.assist.small_searches import polish, try_to_fill
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.generate.solver.solver import Solver, Verdict
from crossword_studio.model.grid import Slot
from crossword_studio.model.puzzle import Puzzle

_FIRST_STEPS = 400  # of a trial's first turn; fewer gets round all the trials sooner
_GROWTH = 4  # of a trial's steps, each turn
_PATIENCE = 6  # a change that is larger by one gets this many times fewer steps
_MOST_HANDICAP = 3.0  # the like, for a change that leaves the grid much tighter
_LOOSENESS_UNIT = 10.0  # the gain in `_looseness` that earns about three quarters of that
_AGREEMENT = 0.06  # the chance that two words have the same letter where they cross
_WARNING_SIZE = 1.5  # added to a change's size for each warning that it carries
_STEPS_A_LEVEL = 150_000  # before going on from the most promising change
_STEPS_DEEPER = 40_000  # the like, once a change has been made
_STEPS_FOR_MORE = 200_000  # after the first repair
_MOST_CHANGES = 6  # in one repair; a larger one is hardly the user's grid any more
_LEADS = 3  # changes to go on from, one after another
_MOST_OF_A_KIND = 4  # repairs offered; more would crowd out the other kinds
_POLISH_STEPS = 6000  # more gives a repair's fill better scores, and delays the next repair
_RESHAPING = frozenset({ChangeKind.BLOCKS, ChangeKind.THEME})  # only these can break a rule


@dataclass(frozen=True)
class _RepairQuestion:
    """What stays the same at every level of one search."""

    request: Request  # before any change
    budget: Budget
    kinds: Collection[ChangeKind]
    last_placed: Slot | None


@dataclass(order=True)
class _RepairTrial:
    """A change that waits for its next turn with the solver. The lowest `due` goes first."""

    due: float
    order: int
    change: Change = field(compare=False)
    steps: int = field(default=_FIRST_STEPS, compare=False)
    is_vetted: bool = field(default=False, compare=False)
    handicap: float = field(default=1.0, compare=False)  # below 1 if it loosens the grid
    progress: float = field(default=0.0, compare=False)  # the most that a turn has filled
    obstacle: Conflict | None = field(default=None, compare=False)

    def postponed(self) -> _RepairTrial:
        return replace(self, due=self.steps * self.handicap * _PATIENCE**self.change.size)


def find_repairs(
    request: Request,
    conflict: Conflict,
    budget: Budget,
    kinds: Collection[ChangeKind] = tuple(ChangeKind),
    last_placed: Slot | None = None,
) -> Iterator[Repair]:
    """Roughly smallest first, and a few of each kind. Pencilled letters count for nothing."""
    puzzle = replace(request.puzzle, grid=FillProblem.of(request).grid)
    puzzle = replace(puzzle, symmetry=symmetry_to_keep(puzzle))
    question = _RepairQuestion(replace(request, puzzle=puzzle), budget, kinds, last_placed)
    return _Level(question, conflict, ()).repairs()


def _looseness(solver: Solver) -> float:
    """The logarithm of the number of fills to expect, if letters met by chance."""
    grid = solver.grid
    solver.solve(0)
    slots = solver.sizes()
    uses = Counter(at for slot in slots for at in slot.cells if not grid[at].text)
    crossings = sum(count > 1 for count in uses.values())
    return sum(math.log(max(1, size)) for size in slots.values()) + crossings * math.log(_AGREEMENT)


def _idea(change: Change) -> object:
    """Lowering the same slots further is not another repair."""
    return frozenset(change.minimums) or change.description


class _Level:
    """The trials of one more change, after those already made."""

    def __init__(
        self, question: _RepairQuestion, conflict: Conflict, made: tuple[Change, ...]
    ) -> None:
        self._question, self._conflict, self._made = question, conflict, made
        self._request = request = request_after(question.request, made)
        self._budget = question.budget
        self._legality = LegalityCheck(request.puzzle, WordRules.of(request))
        self._waiting = self._trials()
        self._looseness = _looseness(FillProblem.of(request).solver())
        self._blocked: list[_RepairTrial] = []  # refuted, but by a conflict somewhere else
        self._found: Counter[ChangeKind] = Counter()
        self._offered: set[object] = set()
        self._taken_out: set[str] = set()  # two words need not go where one of them is enough

    def repairs(self) -> Iterator[Repair]:
        yield from self._take_turns(_STEPS_DEEPER if self._made else _STEPS_A_LEVEL)
        for lead in self._leads():
            if not self._found and self._budget.may_run():
                for repair in self._level_after(lead).repairs():
                    self._found[lead.change.kind] += 1
                    yield repair
        while self._waiting and not self._found and not self._made and self._budget.may_run():
            yield from self._take_turns(_STEPS_A_LEVEL)

    def _trials(self) -> list[_RepairTrial]:
        puzzle, conflict = self._request.puzzle, self._conflict
        lexicon, kinds = self._request.lexicon, self._question.kinds
        sources: dict[ChangeKind, Callable[[Puzzle, Conflict], Iterator[Change]]] = {
            ChangeKind.WORDS: partial(
                word_changes, lexicon=lexicon, last_placed=self._question.last_placed
            ),
            ChangeKind.REJECTION: rejection_changes,
            ChangeKind.BLOCKS: block_changes,
            ChangeKind.THEME: theme_changes,
            ChangeKind.SCORE: score_changes,
            ChangeKind.LETTERS: letter_changes,
        }
        settled = {at for change in self._made for at in change.cells}
        distinct: dict[object, Change] = {}
        for change in chain.from_iterable(
            sources[kind](puzzle, conflict) for kind in sources if kind in kinds
        ):
            if not self._budget.may_run():
                break
            if settled.isdisjoint(change.cells):
                key = (
                    frozenset(change.cells.items()),
                    frozenset(change.minimums.items()),
                    change.allowed,
                )
                distinct.setdefault(key, change)
        return sorted(
            _RepairTrial(0, *numbered).postponed() for numbered in enumerate(distinct.values())
        )

    def _take_turns(self, steps: int) -> Iterator[Repair]:
        budget = self._budget
        last = budget.steps + steps
        while self._waiting and budget.steps < last and budget.may_run():
            trial = heapq.heappop(self._waiting)
            change = trial.change
            if self._found[change.kind] >= _MOST_OF_A_KIND or _idea(change) in self._offered:
                continue
            if len(change.taken_out) > 1 and not self._taken_out.isdisjoint(change.taken_out):
                continue
            if repair := self._turn(trial):
                if not self._found:
                    last = budget.steps + _STEPS_FOR_MORE
                outcome = tuple(map(_idea, repair.changes))
                is_new = outcome not in self._offered
                self._offered |= {_idea(change), outcome}
                self._taken_out |= change.taken_out
                if is_new:
                    self._found[change.kind] += 1
                    yield repair

    def _turn(self, trial: _RepairTrial) -> Repair | None:
        changed = trial.change.applied_to(self._request.puzzle)
        problem = FillProblem.of(replace(self._request, puzzle=changed))
        solver = problem.solver(stream=trial.steps)
        # Vetting costs more than most refutations do.
        if not trial.is_vetted and solver.solve(0) is not Verdict.IMPOSSIBLE:
            if vetted := self._vetted(trial):
                gain = (_looseness(solver) - self._looseness) / _LOOSENESS_UNIT
                vetted.handicap = _MOST_HANDICAP ** -math.tanh(gain)
                heapq.heappush(self._waiting, vetted.postponed())
            return None
        verdict = try_to_fill(solver, self._budget, trial.steps)
        if verdict is Verdict.FILLED:
            return self._repair(trial.change, problem, solver)
        if verdict is Verdict.UNDECIDED:
            placed, wanted, _ = solver.extent()
            trial.progress = max(trial.progress, placed / wanted)
            trial.steps *= _GROWTH
            heapq.heappush(self._waiting, trial.postponed())
        elif set(solver.conflict()).isdisjoint(self._conflict.slots):
            trial.obstacle = conflict_of(solver, verdict)
            self._blocked.append(trial)
        return None

    def _vetted(self, trial: _RepairTrial) -> _RepairTrial | None:
        change = trial.change
        if change.kind in _RESHAPING:
            notes = self._legality.warnings(change.applied_to(self._request.puzzle))
            if notes is None:
                return None
            size = change.size + _WARNING_SIZE * len(notes)
            change = replace(change, notes=tuple(notes), size=size)
        return replace(trial, change=change, is_vetted=True)

    def _repair(self, change: Change, problem: FillProblem, solver: Solver) -> Repair:
        request, changes = self._question.request, (*self._made, change)
        fill = polish(solver, solver.fill(), _POLISH_STEPS, self._budget.monitor)
        grid = problem.finish(solver, fill)
        if any(each.minimums for each in changes):
            strict = request_after(request, (each for each in changes if not each.minimums))
            grid = least_lowered(strict, grid, Budget(self._budget.monitor))
        return Repair.of(request, changes, grid)

    def _leads(self) -> Iterator[_RepairTrial]:
        """Changes that end this conflict and uncover another, then those that ease it most."""
        if self._found or len(self._made) + 1 >= _MOST_CHANGES:
            return
        blocked = sorted(self._blocked, key=lambda trial: (trial.change.size, trial.order))
        begun = [trial for trial in self._waiting if trial.progress]
        begun.sort(key=lambda trial: trial.change.size + trial.handicap - trial.progress)
        count = 0
        for trial in (*blocked, *begun):
            if count == _LEADS or not self._budget.may_run():
                return
            lead = trial if trial.is_vetted else self._vetted(trial)
            if lead and self._ends_conflict(lead.change):
                count += 1
                yield lead

    def _solver_after(self, change: Change) -> Solver:
        request = replace(self._request, puzzle=change.applied_to(self._request.puzzle))
        return FillProblem.of(request).solver()

    def _ends_conflict(self, change: Change) -> bool:
        """Whether the entries in and across the conflict can be filled by themselves."""
        if not self._conflict.is_proved:
            return True
        solver = self._solver_after(change)
        solver.begin(only=solver.slots_touching(self._conflict.cells))
        return try_to_fill(solver, self._budget, _FIRST_STEPS * _GROWTH) is Verdict.FILLED

    def _level_after(self, lead: _RepairTrial) -> _Level:
        solver = self._solver_after(lead.change)
        conflict = lead.obstacle or conflict_of(
            solver, try_to_fill(solver, self._budget, lead.steps)
        )
        conflict = shrunk(solver, conflict, self._budget)
        return _Level(self._question, conflict, (*self._made, lead.change))
