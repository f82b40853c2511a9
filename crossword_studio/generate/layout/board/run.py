"""One search over one job: its budget, its results, and what the watcher is told."""

from __future__ import annotations

from crossword_studio.generate.events import Progress
from crossword_studio.generate.layout.board.canvas import Canvas
from crossword_studio.generate.layout.board.recorder import EventRecorder
from crossword_studio.generate.layout.board.top_layouts import TopLayouts
from crossword_studio.generate.layout.problem.outcome import to_grid
from crossword_studio.generate.layout.problem.problem import Layout, LayoutProblem
from crossword_studio.generate.layout.problem.sizes import Size
from crossword_studio.generate.layout.problem.word_arrays import MUST, NICE
from crossword_studio.generate.monitor import Monitor

SLICE_STEPS = 256  # a few milliseconds of the default search
# Making a grid for the watcher is slow, so it waits this long for each of its squares.
SECONDS_PER_SQUARE = 5e-5


class LayoutRun:
    """Only stream 0 counts its steps for the outcome and shows itself to the watcher."""

    def __init__(
        self,
        problem: LayoutProblem,
        monitor: Monitor,
        seconds: float,
        step_limit: int | None,
        stream: int = 0,
        top: TopLayouts | None = None,
    ) -> None:
        self.problem, self.stream = problem, stream
        self.top = top or TopLayouts(problem)
        self.steps = 0
        self._monitor, self._seconds, self._step_limit = monitor, seconds, step_limit
        self._began = monitor.elapsed
        self._recorder = EventRecorder(problem, None if stream else monitor)
        self._shown: Layout | None = None
        self._next_showing = 0.0

    def fork(self, stream: int) -> LayoutRun:
        """The same stage, for another thread."""
        return LayoutRun(
            self.problem, self._monitor, self._seconds, self._step_limit, stream, self.top
        )

    def new_canvas(self, size: Size) -> Canvas:
        return Canvas(self.problem, size, self._recorder)

    def running(self) -> bool:
        """The first step is always allowed, so that even an instant Stop has a result."""
        if not self.steps:
            return True
        if self._step_limit is not None and self.steps >= self._step_limit:
            return False
        return self._monitor.running(self._seconds)

    @property
    def spent(self) -> float:
        """The share of the budget used: of the steps if they are limited, else of the time."""
        if self._step_limit is not None:
            return self.steps / max(1, self._step_limit)
        return (self._monitor.elapsed - self._began) / max(1e-9, self._seconds - self._began)

    def report(self, canvas: Canvas, stage: str) -> None:
        best = self.top.best_or_none
        if self.stream or best is None:
            return
        problem, monitor = self.problem, self._monitor
        listed = problem.request.puzzle.theme
        typed = self.problem.typed_theme_words
        placed, wanted = (
            best.placed[MUST] + best.placed[NICE],
            sum(problem.wanted) + len(problem.left_out),
        )
        if not listed:
            placed, wanted = (
                sum(best.placed),
                problem.words_allowed(best.size) if problem.clues else 0,
            )
        density = best.letters / max(1, problem.squares(best.size))
        monitor.progress = Progress(placed + typed, wanted + typed, density, canvas.removals, stage)
        if best is not self._shown and monitor.elapsed >= self._next_showing:
            self._shown, monitor.best = best, to_grid(problem, best)
            self._next_showing = monitor.elapsed + SECONDS_PER_SQUARE * problem.squares(best.size)

    def finish(self) -> None:
        self._recorder.finish()
