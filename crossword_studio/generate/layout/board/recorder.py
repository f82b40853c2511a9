"""Turning a search's changes into scenes for the animation."""

from collections.abc import Callable, Iterable

from crossword_studio.generate.events import Event
from crossword_studio.generate.layout.board.board import LOG_SIZE
from crossword_studio.generate.layout.problem.outcome import to_grid
from crossword_studio.generate.layout.problem.problem import Layout, LayoutProblem
from crossword_studio.generate.monitor import Monitor

Snapshot = Callable[[], Layout]  # called only when a scene starts, since it is slow


class EventRecorder:
    """Records short scenes of consecutive events, and hands one over when the watcher asks.

    Repacks, resizes and restarts are rare among the moves, so a scene begins at each.
    """

    def __init__(self, problem: LayoutProblem, monitor: Monitor | None) -> None:
        self._problem = problem
        self._monitor = monitor if monitor and monitor.watched else None
        self._start: Layout | None = None
        self._events: list[Event] = []

    @property
    def is_recording(self) -> bool:
        return self._start is not None and len(self._events) < LOG_SIZE

    def start_scene(self, now: Snapshot) -> None:
        self._start, self._events = now() if self._monitor else None, []

    def record(self, events: Iterable[Event]) -> None:
        self._events.extend(events)

    def record_rare(self, event: Event, now: Snapshot) -> None:
        """Record an event that is about to happen."""
        if not self.is_recording:
            self.start_scene(now)
        if self.is_recording:
            self._events.append(event)

    def deliver(self, now: Snapshot) -> None:
        if self._monitor and self._monitor.wants_scene and not self.is_recording:
            self.finish()
            self.start_scene(now)

    def finish(self) -> None:
        """Hand over the scene, however short."""
        if self._monitor and self._monitor.wants_scene and self._start and self._events:
            self._monitor.show(to_grid(self._problem, self._start, finished=False), self._events)
