"""One search of one layout problem: its budget, its results, and what the watcher is told."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from crossword_studio.generate.events import Progress
from crossword_studio.generate.layout.board.canvas import Canvas
from crossword_studio.generate.layout.board.recorder import EventRecorder
from crossword_studio.generate.layout.board.top_layouts import TopLayouts
from crossword_studio.generate.layout.problem.outcome import to_grid
from crossword_studio.generate.layout.problem.problem import Layout, LayoutProblem
from crossword_studio.generate.layout.problem.sizes import Size
from crossword_studio.generate.layout.problem.word_arrays import MUST, NICE
from crossword_studio.generate.runtime.budget import Budget

SLICE_STEPS = 256  # a few milliseconds of the default search
# Making a grid for the watcher is slow, so it waits this long for each of its squares.
SECONDS_PER_SQUARE = 5e-5


class LayoutRun:
    """One thread's share of a layout search: its budget, and the threads' common best layouts.

    Each thread has the whole step limit. Only thread 0 shows itself to the watcher, and only its
    steps count in the outcome.
    """

    def __init__(
        self, problem: LayoutProblem, budget: Budget, top: TopLayouts | None = None, thread: int = 0
    ) -> None:
        self.problem, self.budget, self.thread = problem, budget, thread
        self.top = top or TopLayouts(problem)
        self._recorder = EventRecorder(problem, None if thread else budget.monitor)
        self._shown: Layout | None = None
        self._next_showing = 0.0

    def on_threads(self, work: Callable[[LayoutRun], None]) -> None:
        """Call `work` on each of the budget's threads, with a run of that thread's own."""

        def run_of(thread: int) -> LayoutRun:
            return LayoutRun(self.problem, self.budget.fork(), self.top, thread) if thread else self

        self.budget.on_threads(lambda thread: work(run_of(thread)))

    def seek_crossings(self) -> None:
        """Rank the layouts so far, and those to come, by their interlock."""
        layouts, self.problem = self.top.layouts(), replace(self.problem, seeks_crossings=True)
        self.top = TopLayouts(self.problem)
        for layout in layouts:
            self.top.add(layout)

    def new_canvas(self, size: Size) -> Canvas:
        return Canvas(self.problem, size, self._recorder)

    def may_run(self, until: float = 1.0) -> bool:
        """The first step is always allowed, so that even an instant Stop has a result."""
        return not self.budget.steps or self.budget.may_run(until)

    def report(self, canvas: Canvas, stage: str) -> None:
        best = self.top.best_or_none
        if self.thread or best is None:
            return
        problem, monitor = self.problem, self.budget.monitor
        if problem.request.puzzle.theme:
            placed = best.placed[MUST] + best.placed[NICE]
            wanted = sum(problem.wanted) + len(problem.left_out)
        else:
            placed = sum(best.placed)
            wanted = problem.words_allowed(best.size) if problem.clues else 0
        typed = problem.typed_theme_words
        density = best.letters / max(1, problem.squares(best.size))
        monitor.progress = Progress(placed + typed, wanted + typed, density, canvas.removals, stage)
        if best is not self._shown and monitor.elapsed >= self._next_showing:
            self._shown, monitor.best = best, to_grid(problem, best)
            self._next_showing = monitor.elapsed + SECONDS_PER_SQUARE * problem.squares(best.size)

    def finish(self) -> None:
        self._recorder.finish()
