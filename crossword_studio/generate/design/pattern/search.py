"""One thread's pattern search: successive halving over theme arrangements, and local repairs."""

from __future__ import annotations

from collections.abc import Mapping
from random import Random
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.design.pattern.annealing import anneal, new_workspace
from crossword_studio.generate.design.pattern.candidate import CandidatePattern, board_size
from crossword_studio.generate.design.pattern.ghost_theme import GhostTheme
from crossword_studio.generate.design.pattern.run import STANDARD_SQUARES, DesignRun
from crossword_studio.generate.design.theme.placement import Arrangement
from crossword_studio.generate.events import Event, Place, Progress, Reblock
from crossword_studio.generate.runtime.rng import new_random_state
from crossword_studio.model.grid import Position


class Schedule(NamedTuple):
    """A cooling schedule, sized for a 15×15. Faults grow dearer as it cools."""

    patterns: int
    moves: int
    temperatures: tuple[float, float]
    fault_prices: tuple[float, float]


# How good an arrangement is shows early, so many are annealed briefly and the best for longer.
_ROUNDS = (
    Schedule(12, 3000, (25, 6), (4, 7)),
    Schedule(4, 8000, (9, 3), (5, 10)),
    Schedule(2, 8000, (4, 0.6), (7, 25)),
)
_REPAIR = Schedule(1, 3000, (6, 0.7), (7, 25))  # cool enough to keep most of the pattern
# A ghost word's reward must stay under the price of a fault, or words would go in at any cost.
_GHOST_ROUNDS = (
    Schedule(6, 8000, (9, 4), (12, 20)),
    Schedule(2, 30000, (5, 2.5), (14, 28)),
    Schedule(2, 8000, (2.5, 0.6), (28, 40)),
)
_GHOST_REPAIR = Schedule(1, 3000, (3.5, 0.7), (20, 40))
_REPAIR_REACH = 3  # squares from the hard spot; further finds more repairs, and disturbs more
_MOVES_PER_SLICE = 300  # a few milliseconds
_MOVES_PER_SECOND = 140_000  # roughly; only for fitting the rounds into a short run
_LARGEST_SEARCH_SHARE = 0.2  # of the run, for one set of rounds; more leaves less for filling
_ARRANGEMENTS_PER_PATTERN = 2  # drawn for each one kept; more is choosier, and less varied
_FORCED_BLOCK_COST = 0.5  # in choosing arrangements, before any pattern is known
_FAULT_COST = 15.0  # in comparing patterns that may yet lose their faults


class PatternSearch:
    """Makes new patterns, and changes old ones where they proved hard to fill."""

    def __init__(self, run: DesignRun, thread: int) -> None:
        self._run, self._thread, self._has_begun = run, thread, False
        self.random = Random(f"{run.request.seed} {thread}")
        self._rng = new_random_state(run.request.seed, thread)
        self._work = new_workspace(board_size(run.arranger.givens.own), run.words.alphabet_size)
        self._rounds = _GHOST_ROUNDS if run.ghost_answers else _ROUNDS
        self._repair = _GHOST_REPAIR if run.ghost_answers else _REPAIR

    def new_patterns(
        self, looseness: float, holds_order: bool, reward_share: float
    ) -> list[CandidatePattern]:
        """New patterns, best first. A larger looseness tries less usual theme arrangements.

        Without `holds_order`, the answers may leave an order that was to be kept. A ghost
        theme's words earn `reward_share` of their usual reward.
        """
        schedules = self._affordable_rounds()
        alphabet = self._run.request.lexicon.alphabet
        patterns = [
            CandidatePattern(
                each, GhostTheme(self._run.ghost_answers, self.random, reward_share), alphabet
            )
            for each in self._arrangements(schedules[0].patterns, looseness, holds_order)
        ]
        for schedule in schedules:
            patterns = patterns[: schedule.patterns]
            for pattern in patterns:
                self._cool(pattern, schedule, pattern.free_squares())
            patterns.sort(key=lambda pattern: pattern.cost + _FAULT_COST * pattern.faults)
        return patterns

    def repair(self, pattern: CandidatePattern, penalties: Mapping[Position, float]) -> None:
        """Make some squares count as harder to fill, and rework the pattern around them."""
        pattern.add_fill_penalty(penalties)
        worst = max(penalties.values(), default=0)
        hardest = [position for position, amount in penalties.items() if amount >= worst / 3]
        focus = pattern.free_squares_near(hardest, _REPAIR_REACH)
        share = max(1, len(focus) / STANDARD_SQUARES)
        self._cool(pattern, self._repair._replace(moves=round(self._repair.moves * share)), focus)

    def _affordable_rounds(self) -> list[Schedule]:
        """A large grid or a short run gets fewer patterns first, then fewer moves for each."""
        request, scale = self._run.request, self._run.scale
        budget = request.steps or request.seconds * _MOVES_PER_SECOND / max(1, scale)
        allowed = _LARGEST_SEARCH_SHARE * budget / scale
        share = min(
            1, allowed / sum(schedule.patterns * schedule.moves for schedule in self._rounds)
        )
        schedules = [
            schedule._replace(patterns=max(1, int(schedule.patterns * share)))
            for schedule in self._rounds
        ]
        share = min(
            1, 2 * allowed / sum(schedule.patterns * schedule.moves for schedule in schedules)
        )
        return [
            schedule._replace(moves=round(schedule.moves * share * scale)) for schedule in schedules
        ]

    def _arrangements(self, count: int, looseness: float, holds_order: bool) -> list[Arrangement]:
        run, found = self._run, []
        for _ in range(count * _ARRANGEMENTS_PER_PATTERN):
            if not run.budget.may_run():
                return []
            lattice = self.random.choice(run.lattices)
            arranger = (run.seeds and run.seeds.arranger(self.random)) or run.arranger
            keep_order = run.keeps_order and holds_order
            if arrangement := arranger.arrange(lattice, self.random, looseness, keep_order):
                forced = len(arrangement.givens.black) - len(lattice.black)
                found.append((arrangement.cost + _FORCED_BLOCK_COST * forced, arrangement))
        if not found and holds_order:  # the user's letters may rule that order out
            return self._arrangements(count, looseness, holds_order=False)
        ranked = [each for _, each in sorted(found, key=lambda pair: pair[0])]
        least = min((each.disorder for each in ranked), default=0)
        return [each for each in ranked if each.disorder == least or not holds_order][:count]

    def _cool(
        self, pattern: CandidatePattern, schedule: Schedule, focus: NDArray[np.int32]
    ) -> None:
        run = self._run
        per_slice = max(1, round(_MOVES_PER_SLICE / max(1, run.scale)))
        slices = max(schedule.moves // per_slice, 6)
        temperatures = np.geomspace(*schedule.temperatures, slices).tolist()
        fault_prices = np.geomspace(*schedule.fault_prices, slices).tolist()
        for temperature, fault_price in zip(temperatures, fault_prices, strict=True):
            if not run.budget.may_run():
                break
            self._run_slice(pattern, focus, temperature, fault_price, schedule.moves // slices + 1)
        pattern.return_to_best()

    def _run_slice(
        self,
        pattern: CandidatePattern,
        focus: NDArray[np.int32],
        temperature: float,
        price: float,
        moves: int,
    ) -> None:
        run, monitor = self._run, self._run.monitor
        # Most slices move blocks. Once there is a grid, they would crowd its words off the screen.
        is_shown = self._thread == 0 and monitor.wants_scene and monitor.best is None
        before = pattern.copy() if is_shown else None
        arrays = (pattern.board, pattern.ghosts, run.targets, run.words, self._work, pattern.record)
        anneal(*arrays, focus, temperature, price, moves, self._rng)
        is_first_slice = not self._has_begun
        self._has_begun = True
        run.budget.spend(moves, self._thread)
        if self._thread == 0:
            self._report(pattern)
        if before is None:
            return
        givens, reblocks = pattern.givens, pattern.changes_since(before)
        if not is_first_slice:
            monitor.show(before.to_grid(), reblocks)
        else:  # begin with the theme going in
            opening: list[Event] = [
                Place(slot, "".join(givens.letters[at][0] for at in slot.cells))
                for slot in givens.answers
            ]
            if forced := tuple(sorted(at for at in givens.black if givens.own[at].is_white)):
                opening.append(Reblock(forced, ()))
            monitor.show(givens.own, [*opening, *reblocks])

    def _report(self, pattern: CandidatePattern) -> None:
        run, givens = self._run, pattern.givens
        run.monitor.progress = Progress(
            placed=len(givens.answers) + len(pattern.ghost_slots),
            wanted=run.targets.max_words,
            density=len(givens.letters) / max(1, len(pattern.board.squares)),
            backtracks=run.monitor.progress.backtracks,
            stage=run.slicer.stage,
        )
