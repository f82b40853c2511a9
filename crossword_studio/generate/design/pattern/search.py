"""One thread's pattern search: a race between theme arrangements, and local repairs."""

from __future__ import annotations

from collections.abc import Mapping
from random import Random
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.design.pattern.annealing import anneal, new_workspace
from crossword_studio.generate.design.pattern.candidate import Draft, board_size
from crossword_studio.generate.design.pattern.targets import taste_for, vocabulary_for
from crossword_studio.generate.design.theme.placement import Arrangement, Seating
from crossword_studio.generate.events import Event, Place, Progress, Reblock
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.runtime.rng import new_random_state
from crossword_studio.generate.solver.slices import Crew
from crossword_studio.model.grid import Position


class Heat(NamedTuple):
    """A cooling schedule, sized for a 15×15. Faults grow dearer as it cools."""

    drafts: int
    moves: int
    temperatures: tuple[float, float]
    fault_prices: tuple[float, float]


# How good an arrangement is shows early, so many get a short heat and only the best a long one.
_RACE = (
    Heat(12, 3000, (25, 6), (4, 7)),
    Heat(4, 8000, (9, 3), (5, 10)),
    Heat(2, 8000, (4, 0.6), (7, 25)),
)
_REPAIR = Heat(1, 3000, (6, 0.7), (7, 25))
_REPAIR_REACH = 3
_STANDARD_SQUARES = 225
_MOVES_PER_SLICE = 300  # a few milliseconds
_MOVES_PER_SECOND = 140_000  # roughly; only for fitting a race into a short run
_LARGEST_RACE_SHARE = 0.2
_ARRANGEMENTS_PER_DRAFT = 2
_FORCED_BLOCK_COST = 0.5  # in choosing arrangements, before any pattern is known
_FAULT_COST = 15.0  # in comparing drafts that may yet lose their faults


class DesignCrew(Crew):
    """What the threads of one design share. A move of the pattern search counts as a step."""

    def __init__(self, request: Request, monitor: Monitor, seating: Seating) -> None:
        super().__init__(request, monitor)
        self.seating = seating
        self.lattices = seating.frame.lattices()
        theme = request.puzzle.theme_by_answer
        standing = [answer for answer in seating.frame.answers.values() if answer in theme]
        self.taste = taste_for(request, [*standing, *seating.answers])
        self.vocabulary = vocabulary_for(request)
        # The work of a move, and the moves needed, both grow with the number of squares.
        self.scale = seating.frame.own.height * seating.frame.own.width / _STANDARD_SQUARES
        self.moves = [0] * self.threads

    @property
    def steps(self) -> int:
        return super().steps + sum(self.moves)


class Drafter:
    def __init__(self, crew: DesignCrew, thread: int) -> None:
        self._crew, self._thread = crew, thread
        self.random = Random(f"{crew.request.seed} {thread}")
        self._rng = new_random_state(crew.request.seed, thread)
        self._work = new_workspace(
            board_size(crew.seating.frame.own), crew.vocabulary.alphabet_size
        )

    def race(self, looseness: float) -> list[Draft]:
        """New patterns, best first. A larger looseness tries less usual theme arrangements."""
        heats = self._affordable_race()
        alphabet = self._crew.request.lexicon.alphabet
        drafts = [Draft(each, alphabet) for each in self._arrangements(heats[0].drafts, looseness)]
        for heat in heats:
            drafts = drafts[: heat.drafts]
            for draft in drafts:
                self._cool(draft, heat, draft.free_squares())
            drafts.sort(key=lambda draft: draft.cost + _FAULT_COST * draft.faults)
        return drafts

    def repair(self, draft: Draft, hardships: Mapping[Position, float]) -> None:
        """Make some squares count as harder to fill, and rework the pattern around them."""
        draft.add_hardship(hardships)
        worst = max(hardships.values(), default=0)
        hardest = [position for position, amount in hardships.items() if amount >= worst / 3]
        focus = draft.free_squares_near(hardest, _REPAIR_REACH)
        share = max(1, len(focus) / _STANDARD_SQUARES)
        self._cool(draft, _REPAIR._replace(moves=round(_REPAIR.moves * share)), focus)

    def _affordable_race(self) -> list[Heat]:
        """A large grid or a short run gets fewer drafts first, then shorter heats."""
        request, scale = self._crew.request, self._crew.scale
        budget = request.steps or request.seconds * _MOVES_PER_SECOND / max(1, scale)
        allowed = _LARGEST_RACE_SHARE * budget / scale
        share = min(1, allowed / sum(heat.drafts * heat.moves for heat in _RACE))
        heats = [heat._replace(drafts=max(1, int(heat.drafts * share))) for heat in _RACE]
        share = min(1, 2 * allowed / sum(heat.drafts * heat.moves for heat in heats))
        return [heat._replace(moves=round(heat.moves * share * scale)) for heat in heats]

    def _arrangements(self, count: int, looseness: float) -> list[Arrangement]:
        crew, found = self._crew, []
        keep_order = crew.request.options["keep-order"]
        for _ in range(count * _ARRANGEMENTS_PER_DRAFT * (2 if keep_order else 1)):
            if not crew.may_run():
                return []
            lattice = self.random.choice(crew.lattices)
            if arrangement := crew.seating.arrange(lattice, self.random, looseness, keep_order):
                forced = len(arrangement.frame.black) - len(lattice.black)
                found.append((arrangement.cost + _FORCED_BLOCK_COST * forced, arrangement))
        return [each for _, each in sorted(found, key=lambda pair: pair[0])[:count]]

    def _cool(self, draft: Draft, heat: Heat, focus: NDArray[np.int32]) -> None:
        crew = self._crew
        per_slice = max(1, round(_MOVES_PER_SLICE / max(1, crew.scale)))
        slices = max(heat.moves // per_slice, 6)
        temperatures = np.geomspace(*heat.temperatures, slices).tolist()
        fault_prices = np.geomspace(*heat.fault_prices, slices).tolist()
        for temperature, fault_price in zip(temperatures, fault_prices, strict=True):
            if not crew.may_run():
                break
            self._run_slice(draft, focus, temperature, fault_price, heat.moves // slices + 1)
        draft.return_to_best()

    def _run_slice(
        self, draft: Draft, focus: NDArray[np.int32], temperature: float, price: float, moves: int
    ) -> None:
        crew, monitor = self._crew, self._crew.monitor
        # Most slices move blocks. Once there is a grid, they would crowd its words off the screen.
        is_shown = self._thread == 0 and monitor.wants_scene and monitor.best is None
        before = draft.copy() if is_shown else None
        arrays = (draft.board, crew.taste, crew.vocabulary, self._work, draft.record)
        anneal(*arrays, focus, temperature, price, moves, self._rng)
        crew.moves[self._thread] += moves
        if self._thread == 0:
            self._report(draft)
        if before is None:
            return
        frame, reblocks = draft.frame, draft.recent_moves(before.board.black)
        if crew.moves[0] > moves:
            monitor.show(before.to_grid(), reblocks)
        else:  # the run's first slice: begin with the theme going in
            opening: list[Event] = [Place(*placed) for placed in frame.answers.items()]
            if forced := tuple(sorted(at for at in frame.black if frame.own[at].is_white)):
                opening.append(Reblock(forced, ()))
            monitor.show(frame.own, [*opening, *reblocks])

    def _report(self, draft: Draft) -> None:
        crew, frame = self._crew, draft.frame
        crew.monitor.progress = Progress(
            placed=len(frame.answers),
            wanted=crew.taste.max_words,
            density=len(frame.letters) / max(1, len(draft.board.squares)),
            backtracks=crew.monitor.progress.backtracks,
            stage=crew.stage,
        )
