"""What every published filler does around its own search: the theme, and the outcome."""

from collections.abc import Mapping

import numpy as np

from crossword_studio.generate.fill import default as default_fill
from crossword_studio.generate.fill.published.word_sets import WordSets
from crossword_studio.generate.fill.theme import ThemePlacer
from crossword_studio.generate.fill.theme_slots import ThemeSlots
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Generator, Outcome, Request, Status
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.generate.solver.slices import Slicer
from crossword_studio.generate.solver.state import NONE
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import Grid, Position
from crossword_studio.model.problem import Problem
from crossword_studio.model.puzzle import Puzzle

_THEME_UNTIL = 0.3  # of the run


class FillDriver:
    """The default filler places the theme words. Every other letter is left to the method."""

    def __init__(self, request: Request, monitor: Monitor) -> None:
        self.request, self.budget = request, Budget.of(request, monitor)
        problem, puzzle = FillProblem.afresh(request), request.puzzle
        if problem.region is not None:
            wanted = puzzle.theme_by_answer.keys() - puzzle.rejected
            problem = problem.with_theme(
                {e.slot: e.answer for e in puzzle.grid.entries if e.answer in wanted}
            )
        self._theme = ThemeSlots(puzzle, problem)
        if self._theme.answers:
            problem = self._place_theme(problem)
        solver = problem.solver()
        self.grid = problem.finish(solver, np.full(len(solver.slots), NONE))
        activity = zip(self.grid.entries, solver.state.slots["active"], strict=True)
        self.entries = [
            entry for entry, is_active in activity if is_active and not entry.is_complete
        ]
        self.sets = WordSets(problem.rules, [e.answer for e in self.grid.entries if e.is_complete])

    def success(self, letters: Mapping[Position, str], clues: Mapping[str, str]) -> Outcome:
        region, theme = self.request.region, self.request.puzzle.theme_by_answer
        inside = {at: text for at, text in letters.items() if region is None or at in region}
        grid = self.budget.monitor.best = self.grid.with_pencilled(inside)
        unplaced = self._theme.unplaced(grid, was_tried=True)
        lacks = region is None and any(theme[answer].must for answer in unplaced)
        status = Status.PARTIAL if lacks else Status.DONE
        return Outcome(status, grid, unplaced=unplaced, clues=clues, steps=self.budget.steps)

    def failure(self, reason: Problem | None = None, is_proved: bool = True) -> Outcome:
        # With theme words in other slots the grid might fill, so then nothing is proved.
        is_proved &= reason is not None and not self._theme.answers
        return Outcome(
            Status.IMPOSSIBLE if is_proved else Status.TIMEOUT,
            unplaced=self._theme.unplaced(None, was_tried=True),
            problems=(reason,) if reason else (),
            steps=self.budget.steps,
        )

    def _place_theme(self, problem: FillProblem) -> FillProblem:
        slicer = Slicer(self.budget)
        slicer.stage = "Placing the theme"
        placer = ThemePlacer(slicer, problem, self._theme, _THEME_UNTIL)
        placer.run()
        self.budget.monitor.best = None  # the placer's trial fill is not this method's work
        return problem if placer.best is None else problem.with_theme(placer.best.theme)


def warm_up_with(generate: Generator, options: Mapping[str, object]) -> None:
    """Load a method's kernels, and those that place the theme, by filling a tiny grid."""
    default_fill.warm_up()
    lexicon = Lexicon.from_words(["AB", "CD", "AC", "BD"])
    request = Request(Puzzle(Grid.blank(2, 2)), lexicon, seconds=np.inf, steps=50, options=options)
    generate(request, Monitor())
