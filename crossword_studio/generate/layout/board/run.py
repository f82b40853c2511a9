"""One search over one job: its budget, its results, and what the watcher is told."""

from __future__ import annotations

from crossword_studio.generate.events import Progress
from crossword_studio.generate.layout.board.canvas import Canvas
from crossword_studio.generate.layout.board.recorder import Camera
from crossword_studio.generate.layout.board.top_layouts import Gallery
from crossword_studio.generate.layout.problem.outcome import to_grid
from crossword_studio.generate.layout.problem.problem import Job, Layout
from crossword_studio.generate.layout.problem.sizes import Size
from crossword_studio.generate.layout.problem.word_arrays import MUST, NICE
from crossword_studio.generate.monitor import Monitor

SLICE_STEPS = 256  # a few milliseconds of the default search
# Making a grid for the watcher is slow, so it waits this long for each of its squares.
SECONDS_PER_SQUARE = 5e-5


class Stage:
    """Only stream 0 counts its steps for the outcome and shows itself to the watcher."""

    def __init__(
        self,
        job: Job,
        monitor: Monitor,
        seconds: float,
        step_limit: int | None,
        stream: int = 0,
        gallery: Gallery | None = None,
    ) -> None:
        self.job, self.stream = job, stream
        self.gallery = gallery or Gallery(job)
        self.steps = 0
        self._monitor, self._seconds, self._step_limit = monitor, seconds, step_limit
        self._began = monitor.elapsed
        self._camera = Camera(job, None if stream else monitor)
        self._shown: Layout | None = None
        self._next_showing = 0.0

    def fork(self, stream: int) -> Stage:
        """The same stage, for another thread."""
        return Stage(self.job, self._monitor, self._seconds, self._step_limit, stream, self.gallery)

    def new_canvas(self, size: Size) -> Canvas:
        return Canvas(self.job, size, self._camera)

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

    def report(self, canvas: Canvas, doing: str) -> None:
        best = self.gallery.best
        if self.stream or best is None:
            return
        job, monitor = self.job, self._monitor
        listed = job.request.puzzle.theme
        typed = self.job.typed_theme_words
        placed, wanted = best.placed[MUST] + best.placed[NICE], sum(job.wanted) + len(job.left_out)
        if not listed:
            placed, wanted = sum(best.placed), job.words_allowed(best.size) if job.clues else 0
        density = best.letters / max(1, job.squares(best.size))
        monitor.progress = Progress(placed + typed, wanted + typed, density, canvas.removals, doing)
        if best is not self._shown and monitor.elapsed >= self._next_showing:
            self._shown, monitor.best = best, to_grid(job, best)
            self._next_showing = monitor.elapsed + SECONDS_PER_SQUARE * job.squares(best.size)

    def finish(self) -> None:
        self._camera.finish()
