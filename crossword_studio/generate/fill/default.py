"""The default filler: place the theme, find a first fill, then improve it."""

from __future__ import annotations

import mmap
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from crossword_studio.generate.events import Progress
from crossword_studio.generate.fill.methods import AFRESH, IMPROVE, MEND, PANGRAM
from crossword_studio.generate.fill.pangram import PangramSearch, pangram_problems
from crossword_studio.generate.fill.theme import ThemePlacer
from crossword_studio.generate.fill.theme_slots import ThemeSlots
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Request, Status
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.generate.solver.costs import BELOW_MINIMUM
from crossword_studio.generate.solver.lexicon_arrays import arrays_of
from crossword_studio.generate.solver.nearest_fill import NearestFill
from crossword_studio.generate.solver.optimiser import Optimiser, is_below_minimum
from crossword_studio.generate.solver.portfolio import Portfolio, improve_in_parallel
from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.generate.solver.slices import Slicer
from crossword_studio.generate.solver.solver import Solver, Verdict
from crossword_studio.generate.solver.state import Fill
from crossword_studio.lexicon.duplicates import KEYS_PER_WORD
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import Grid
from crossword_studio.model.problem import Problem
from crossword_studio.model.prose import joined
from crossword_studio.model.puzzle import Puzzle

# When each stage must end, as a share of the run. A later end helps hard grids through that
# stage, and leaves less time for improving the scores.
_THEME_UNTIL = 0.4
_MENDING_UNTIL = 0.5
_STRICT_UNTIL = 0.1  # then a fill with low entries is better than an empty grid
_RAISING_UNTIL = 0.5  # then, if low entries remain, the strict search has a second turn
_SECOND_STRICT_UNTIL = 0.75
_BEFORE_PANGRAM_UNTIL = 0.15

_MENDING_ATTEMPTS = 24  # more may find a fill with fewer letters changed, and takes longer
_IDLE_MOVES = 1000  # when only a first fill is wanted, stop raising low entries after these
_NAMED_ENTRIES = 8  # in a message


def generate(request: Request, monitor: Monitor) -> Outcome:
    return _FillRun(request, monitor).outcome()


def prepare(lexicon: Lexicon) -> None:
    """Finish loading a lexicon, and bring in its mapped pages. Otherwise its first fill does."""
    for array in (*arrays_of(lexicon).words, lexicon.flags_in_use):
        array.reshape(-1)[:: mmap.PAGESIZE // array.itemsize].sum()


def warm_up_lexicon(scores: Mapping[str, int]) -> Lexicon:
    """It knows no near-duplicates, because set-up compiles before the word data is there."""
    no_keys = np.zeros((len(scores), KEYS_PER_WORD), np.uint32)
    return replace(Lexicon.from_scores(scores), stored_keys=no_keys)


def warm_up() -> None:
    """A fill that reaches every kernel: it rejects a word, and must fall back and optimise."""
    lexicon = warm_up_lexicon({"AB": 60, "CD": 50, "AC": 50, "BD": 40, "EE": 50})
    puzzle = Puzzle(Grid.from_strings(["..", ".."]), rejected=frozenset({"EE"}))
    generate(Request(puzzle, lexicon, seconds=np.inf, steps=100), Monitor())
    Solver(puzzle.grid, WordRules(lexicon, min_score=0)).treat_as_hard()


class _FillRun:
    """One run of the default filler. `outcome` takes it through its stages."""

    def __init__(self, request: Request, monitor: Monitor) -> None:
        self._request, self._monitor = request, monitor
        self._slicer = Slicer(Budget.of(request, monitor))
        start = request.options.get("start", AFRESH)
        self._problem = FillProblem.afresh(request) if start == AFRESH else FillProblem.of(request)
        self._start = start if self._problem.pencil else AFRESH
        is_whole = request.region is None and self._start != MEND
        self._wants_pangram = is_whole and request.options.get(PANGRAM.name, False)
        self._strict: Portfolio | None = None
        self._refutation: Solver | None = None

    def outcome(self) -> Outcome:
        theme_slots, fill = self._place_theme()
        is_mended = False
        if fill is None and self._start != AFRESH:
            fill = self._nearest_fill()
            is_mended = fill is not None and self._start == MEND
        if fill is None:
            fill = self._first_fill()
        if fill is None:
            return self._failure(theme_slots)
        solver = self._strict.winner if self._strict else self._problem.solver()
        grid = self._monitor.best = self._problem.finish(solver, fill)
        if not is_mended and (better := self._improved(solver, fill)) is not fill:
            fill = better
            grid = self._monitor.best = self._problem.finish(solver, fill)
        return self._success(solver, fill, grid, theme_slots)

    def _success(
        self, solver: Solver, fill: Fill, grid: Grid, theme_slots: ThemeSlots | None
    ) -> Outcome:
        backtracks = self._slicer.backtracks
        self._monitor.progress = Progress(len(fill), len(fill), grid.density, backtracks)
        problems = _low_entries(solver, fill, grid)
        if self._wants_pangram:
            problems += pangram_problems(grid, self._request.lexicon.alphabet)
        unplaced = theme_slots.unplaced(grid, self._start == AFRESH) if theme_slots else {}
        theme = self._request.puzzle.theme_by_answer
        is_partial = problems or (
            self._problem.region is None and any(theme[answer].must for answer in unplaced)
        )
        status = Status.PARTIAL if is_partial else Status.DONE
        return Outcome(status, grid, (), unplaced, problems, steps=self._slicer.budget.steps)

    def _place_theme(self) -> tuple[ThemeSlots | None, Fill | None]:
        puzzle = self._request.puzzle
        if not puzzle.theme:
            return None, None
        if self._start != AFRESH or self._problem.region is not None:
            wanted = puzzle.theme_by_answer.keys() - puzzle.rejected
            staying = {e.slot: e.answer for e in puzzle.grid.entries if e.answer in wanted}
            self._problem = self._problem.with_theme(staying)
        slots = ThemeSlots(puzzle, self._problem)
        if self._start != AFRESH or not slots.answers:
            return slots, None
        self._slicer.stage = "Placing the theme"
        placer = ThemePlacer(self._slicer, self._problem, slots, _THEME_UNTIL)
        placer.run()
        self._slicer.stage = "Filling"
        if placer.best is None:
            return slots, None
        self._problem = self._problem.with_theme(placer.best.theme)
        return slots, placer.best.fill

    def _nearest_fill(self) -> Fill | None:
        if self._start == IMPROVE:
            return NearestFill(self._slicer, self._problem, True, _MENDING_UNTIL).find(1)
        for lenient in (False, True):
            nearest = NearestFill(self._slicer, self._problem, lenient, _MENDING_UNTIL)
            if (fill := nearest.find(_MENDING_ATTEMPTS)) is not None:
                return nearest.polish(fill)
        return None

    def _first_fill(self) -> Fill | None:
        portfolio = self._strict = Portfolio(self._slicer, self._problem)
        if portfolio.run(_STRICT_UNTIL) is not Verdict.FILLED:
            if portfolio.winner.has_words_below_minimum():
                portfolio = Portfolio(self._slicer, self._problem, lenient=True)
            portfolio.run(1.0)
        if portfolio.verdict is Verdict.IMPOSSIBLE:
            self._refutation = portfolio.winner
        return portfolio.winner.fill() if portfolio.verdict is Verdict.FILLED else None

    def _improved(self, solver: Solver, fill: Fill) -> Fill:
        slicer, problem = self._slicer, self._problem
        if is_below_minimum(solver, fill).any():
            slicer.stage = "Raising low entries"
            fill = improve_in_parallel(
                slicer, problem, fill, _RAISING_UNTIL, _meets_minimum_or_idles
            )
        if is_below_minimum(solver, fill).any():
            strict = self._strict or Portfolio(slicer, problem)
            if strict.run(_SECOND_STRICT_UNTIL) is Verdict.FILLED:
                fill = strict.winner.fill()
                self._monitor.best = problem.finish(solver, fill)
            elif self._request.first_only:
                fill = improve_in_parallel(slicer, problem, fill, 1.0, _meets_minimum_or_idles)
        if self._wants_pangram:
            return self._as_pangram(fill)
        if self._request.first_only:
            return fill
        slicer.stage = "Improving"
        return improve_in_parallel(slicer, problem, fill, 1.0, lambda _: False)

    def _as_pangram(self, fill: Fill) -> Fill:
        slicer, problem, first_only = self._slicer, self._problem, self._request.first_only
        if not first_only:
            fill = improve_in_parallel(
                slicer, problem, fill, _BEFORE_PANGRAM_UNTIL, lambda _: False
            )
        slicer.stage = "Making a pangram"
        threads = range(slicer.budget.threads)
        searches = [PangramSearch(slicer, problem, fill, thread) for thread in threads]

        def climb(thread: int) -> None:
            while slicer.budget.may_run() and (not first_only or all(s.missing for s in searches)):
                if not searches[thread].move():
                    break
                self._monitor.best = min(searches, key=lambda search: search.rank).grid

        slicer.budget.on_threads(climb)
        return min(searches, key=lambda search: search.rank).fill

    def _failure(self, theme_slots: ThemeSlots | None) -> Outcome:
        unplaced = theme_slots.unplaced(None, self._start == AFRESH) if theme_slots else {}
        outcome = Outcome(Status.TIMEOUT, unplaced=unplaced, steps=self._slicer.budget.steps)
        if self._refutation is None:
            return outcome
        conflict = set(self._refutation.conflict())
        # A theme word in one of these slots might have saved the grid, so nothing is proved.
        is_proved = (
            theme_slots is None or self._start != AFRESH or not theme_slots.could_take(conflict)
        )
        conflict_found = _conflict(self._problem.grid, self._refutation)
        return replace(
            outcome,
            status=Status.IMPOSSIBLE if is_proved else Status.TIMEOUT,
            problems=(conflict_found,),
        )


def _meets_minimum_or_idles(optimiser: Optimiser) -> bool:
    return optimiser.cost < BELOW_MINIMUM or optimiser.idle_moves > _IDLE_MOVES


def _low_entries(solver: Solver, fill: Fill, grid: Grid) -> tuple[Problem, ...]:
    problems = []
    for index in np.flatnonzero(is_below_minimum(solver, fill)):
        entry, minimum = grid.entries[index], solver.state.slots["min_score"][index]
        if entry.is_complete:
            score = solver.words.scores[fill[index]]
            message = f"{entry.label}, {entry.answer}, scores {score}; the minimum is {minimum}"
            problems.append(Problem(message, entry.slot.cells))
    return tuple(problems)


def _conflict(grid: Grid, solver: Solver) -> Problem:
    entries = [grid.entries[solver.index_of[slot]] for slot in solver.conflict()]
    cells = tuple(dict.fromkeys(at for entry in entries for at in entry.slot.cells))
    if len(entries) == 1:
        return Problem(f"No usable word fits {entries[0].label} ({entries[0].answer})", cells)
    labels = joined([entry.label for entry in entries], most=_NAMED_ENTRIES)
    return Problem(f"No words fit {labels} together", cells)
