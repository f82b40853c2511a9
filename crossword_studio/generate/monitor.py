"""The link between a running search and whoever watches it, safe across threads."""

from __future__ import annotations

import math
import threading
import time
from collections.abc import Iterable
from itertools import islice

from crossword_studio.generate.events import Event, Progress, Scene
from crossword_studio.model.grid import Grid

MAX_SCENE_EVENTS = 256  # longer scenes skip ahead less often, and lag further behind the search


class Monitor:
    """The search calls `running` between slices of a few milliseconds; the watcher polls."""

    def __init__(self, watched: bool = False) -> None:
        self.watched = watched
        self.progress = Progress()
        self.best: Grid | None = None  # the search sets it on each new best
        self.compiled: float | None = None  # the share that is done, if kernels must be compiled
        self.has_begun = False  # before that, there is no best for Stop to keep
        self._scene: Scene | None = None
        self._changed = threading.Condition()
        self._stopped = False
        self._started = time.perf_counter()
        self._paused_at: float | None = None

    # The search's side.

    def running(self, seconds: float = math.inf) -> bool:
        """False once stopped, or `seconds` into the run.

        While paused it waits here, except to let the search make a scene for single-stepping.
        """
        if self._paused_at is not None:
            with self._changed:
                self._changed.wait_for(
                    lambda: self._paused_at is None or self._stopped or self.wants_scene
                )
        return not self._stopped and self.elapsed < seconds

    @property
    def wants_scene(self) -> bool:
        """Whether to record the next slice's events. Recording must not change the search."""
        return self.watched and self._scene is None

    def show(self, start: Grid, events: Iterable[Event]) -> None:
        if self.wants_scene and (shown := tuple(islice(events, MAX_SCENE_EVENTS))):
            self._scene = Scene(start, shown)

    @property
    def elapsed(self) -> float:
        """Seconds since the run began, not counting pauses."""
        return (self._paused_at or time.perf_counter()) - self._started

    # The watcher's side.

    def take_scene(self) -> Scene | None:
        with self._changed:
            scene, self._scene = self._scene, None
            self._changed.notify_all()
        return scene

    def restart_clock(self) -> None:
        """Called as the search begins, so that loading and compiling cost it no time."""
        with self._changed:
            self._started = self._paused_at or time.perf_counter()
            self.has_begun = True

    def pause(self) -> None:
        with self._changed:
            self._paused_at = self._paused_at or time.perf_counter()

    def resume(self) -> None:
        with self._changed:
            if self._paused_at is not None:
                self._started += time.perf_counter() - self._paused_at
                self._paused_at = None
            self._changed.notify_all()

    def stop(self) -> None:
        with self._changed:
            self._stopped = True
            self._changed.notify_all()

    @property
    def stopped(self) -> bool:
        return self._stopped
