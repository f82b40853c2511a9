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
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from itertools import chain

from crossword_studio.generate.assist.repair.block_changes import block_changes
from crossword_studio.generate.assist.repair.changes import (
    Change,
    ChangeKind,
    letter_changes,
    lowering_to_suit,
    score_changes,
)
from crossword_studio.generate.assist.repair.conflicts import Conflict, conflict_of, shrunk
from crossword_studio.generate.assist.repair.legality import LegalityCheck, symmetry_to_keep
from crossword_studio.generate.assist.repair.theme_changes import theme_changes
from crossword_studio.generate.assist.small_searches import polish, try_to_fill
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.generate.solver.solver import Solver, Verdict
from crossword_studio.model.grid import Grid, Position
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
_STEPS_FOR_MORE = 100_000  # after the first repair
_MOST_CHANGES = 6  # in one repair; a larger one is hardly the user's grid any more
_LEADS = 3  # changes to go on from, one after another
_MOST_OF_A_KIND = 3  # repairs offered; more would crowd out the other kinds
_POLISH_STEPS = 6000  # more gives a repair's fill better scores, and delays the next repair


@dataclass(frozen=True)
class Repair:
    """Changes that make a grid fillable."""

    changes: tuple[Change, ...]
    grid: Grid  # changed, and with the fill that proves it pencilled in

    @property
    def size(self) -> float:
        return sum(change.size for change in self.changes)

    @property
    def description(self) -> str:
        first, *rest = (change.description for change in self.changes)
        return "; ".join([first, *(text[0].lower() + text[1:] for text in rest)])

    @property
    def squares(self) -> tuple[Position, ...]:
        return tuple(dict.fromkeys(at for change in self.changes for at in change.squares))

    def applied_to(self, puzzle: Puzzle) -> Puzzle:
        minimums = dict(puzzle.slot_min_scores)
        for change in self.changes:
            minimums |= change.minimums
        return replace(puzzle, slot_min_scores=minimums).with_grid(self.grid, keep_stale=False)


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
) -> Iterator[Repair]:
    """Roughly smallest first, and a few of each kind. Pencilled letters count for nothing."""
    puzzle = replace(request.puzzle, grid=FillProblem.of(request).grid)
    puzzle = replace(puzzle, symmetry=symmetry_to_keep(puzzle))
    return _Level(replace(request, puzzle=puzzle), conflict, budget, kinds, ()).repairs()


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
        self,
        request: Request,
        conflict: Conflict,
        budget: Budget,
        kinds: Collection[ChangeKind],
        made: tuple[Change, ...],
    ) -> None:
        self._request, self._conflict, self._budget = request, conflict, budget
        self._kinds, self._made = kinds, made
        self._legality = LegalityCheck(request.puzzle, WordRules.of(request))
        self._waiting = self._trials()
        self._looseness = _looseness(FillProblem.of(request).solver())
        self._blocked: list[_RepairTrial] = []  # refuted, but by a conflict somewhere else
        self._found: Counter[ChangeKind] = Counter()
        self._offered: set[object] = set()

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
        sources = {
            ChangeKind.BLOCKS: block_changes,
            ChangeKind.THEME: theme_changes,
            ChangeKind.SCORE: score_changes,
            ChangeKind.LETTERS: letter_changes,
        }
        settled = {at for change in self._made for at in change.cells}
        distinct: dict[object, Change] = {}
        for change in chain.from_iterable(
            sources[kind](puzzle, conflict) for kind in sources if kind in self._kinds
        ):
            if not self._budget.may_run():
                break
            if settled.isdisjoint(change.cells):
                key = frozenset(change.cells.items()), frozenset(change.minimums.items())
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
            if repair := self._turn(trial):
                if not self._found:
                    last = budget.steps + _STEPS_FOR_MORE
                is_new = _idea(repair.changes[-1]) not in self._offered
                self._offered |= {_idea(change), _idea(repair.changes[-1])}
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
        notes = self._legality.warnings(change.applied_to(self._request.puzzle))
        if notes is None:
            return None
        description = change.description + "".join(f" ({note})" for note in notes)
        size = change.size + _WARNING_SIZE * len(notes)
        change = replace(change, description=description, size=size)
        return replace(trial, change=change, is_vetted=True)

    def _repair(self, change: Change, problem: FillProblem, solver: Solver) -> Repair:
        puzzle = self._request.puzzle
        grid = problem.finish(
            solver, polish(solver, solver.fill(), _POLISH_STEPS, self._budget.monitor)
        )
        # A minimum need go no lower than the word that the fill has there.
        if change.minimums:
            change = lowering_to_suit(puzzle, grid, self._request.lexicon) or change
        return Repair((*self._made, change), grid)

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

    def _solver_after(self, change: Change) -> tuple[Request, Solver]:
        request = replace(self._request, puzzle=change.applied_to(self._request.puzzle))
        return request, FillProblem.of(request).solver()

    def _ends_conflict(self, change: Change) -> bool:
        """Whether the entries in and across the conflict can be filled by themselves."""
        if not self._conflict.is_proved:
            return True
        _, solver = self._solver_after(change)
        solver.begin(only=solver.slots_touching(self._conflict.cells))
        return try_to_fill(solver, self._budget, _FIRST_STEPS * _GROWTH) is Verdict.FILLED

    def _level_after(self, lead: _RepairTrial) -> _Level:
        request, solver = self._solver_after(lead.change)
        conflict = lead.obstacle or conflict_of(
            solver, try_to_fill(solver, self._budget, lead.steps)
        )
        conflict = shrunk(solver, conflict, self._budget)
        return _Level(request, conflict, self._budget, self._kinds, (*self._made, lead.change))
