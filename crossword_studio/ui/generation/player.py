"""Plays a run's real events at a pace that a person can follow, skipping ahead to keep up."""

import time
from collections import deque
from dataclasses import replace

from PySide6.QtCore import QObject, QTimer, Signal, Slot

from crossword_studio.generate.events import Event, Repack, Resize
from crossword_studio.generate.method import Task
from crossword_studio.ui.context import Context
from crossword_studio.ui.generation.effects import describe, picture_of
from crossword_studio.ui.generation.playback_grid import PlaybackChange, PlaybackGrid
from crossword_studio.ui.generation.runner import Run
from crossword_studio.ui.grid.picture import Picture
from crossword_studio.ui.grid.view import GridView

SPEEDS = range(17)  # each is √2 times the one before, from one event a second
USUAL_SPEED = 7
_FRAME_MS = 25
_SCENE_SECONDS = 3.0  # then it skips to where the search is now
_ENCORE_SECONDS = 1.6  # the least that a run is on show, however quickly it ends
_FIRST_GRID_SECONDS = 1.0
_EFFECT_SECONDS = 0.55
_MOST_EFFECTS = 24
_MOST_NUMBERED_SQUARES = 900  # numbering a larger grid afresh for each event costs too much
_MOVE_PAUSE = 3  # events' worth of time left clear for a slide or a resize


class Player(QObject):
    """A run that ends at once is already in the puzzle while its last scene plays on."""

    changed = Signal()  # on every frame, and when it starts, pauses or ends

    def __init__(self, context: Context, view: GridView) -> None:
        super().__init__(view)
        self._context, self._view = context, view
        self.run: Run | None = None  # while there is something to show
        self.paused = False
        self.speed = USUAL_SPEED
        self.last_event = ""
        self._has_ended = False
        self._awaits_first_grid = False
        self._playback: PlaybackGrid | None = None
        self._events: deque[Event] = deque()
        self._effects: deque[tuple[PlaybackChange, float]] = deque(maxlen=_MOST_EFFECTS)
        self._due = 0.0  # events owed to the clock, or to the Step button
        self._played = self._scene_played = self._last_tick = 0.0
        self._timer = QTimer(self, interval=_FRAME_MS)
        self._timer.timeout.connect(self._tick)
        context.runner.started.connect(self._begin)
        context.runner.ended.connect(self._wind_down)
        context.document.changed.connect(self.skip)
        view.touched.connect(self.skip)

    @property
    def in_encore(self) -> bool:
        return self.run is not None and self._has_ended

    def set_paused(self, paused: bool) -> None:
        if self.run is not None:
            self.paused, self._due = paused, 0.0
            if paused:
                self.run.monitor.pause()
            elif not self.in_encore:
                self.run.monitor.resume()
            self.changed.emit()

    def step(self) -> None:
        self.set_paused(True)
        self._due = 1.0
        self._tick()

    def stop(self) -> None:
        """Stop the search, showing its best at once, or skip what is left of the animation."""
        if self.in_encore:
            self._finish()
        else:
            self._context.runner.stop()
            self._tick()

    @Slot()
    def skip(self) -> None:
        if self.in_encore:
            self._finish()

    @Slot(Run)
    def _begin(self, run: Run) -> None:
        self._finish()
        self.run, self._has_ended = run, False
        self._awaits_first_grid = run.method.task is Task.DESIGN and run.monitor.watched
        self._played, self._due, self._last_tick = 0.0, 1.0, time.monotonic()
        self._timer.start()
        self.changed.emit()

    @Slot(Run)
    def _wind_down(self, run: Run) -> None:
        self._has_ended = True
        if (
            run.result is None
            or run.monitor.stopped
            or not run.monitor.watched
            or (self._played > _ENCORE_SECONDS and not self.paused and self.speed >= USUAL_SPEED)
        ):
            self._finish()
        else:
            self._tick()

    def _finish(self) -> None:
        self._timer.stop()
        self.run, self._playback, self.paused, self.last_event = None, None, False, ""
        self._events.clear()
        self._effects.clear()
        self._view.show_frame(None)
        self.changed.emit()

    @Slot()
    def _tick(self) -> None:
        if (run := self.run) is None:
            return
        now = time.monotonic()
        passed, self._last_tick = now - self._last_tick, now
        if self._playback is not None and not self.paused:
            self._played += passed
            self._scene_played += passed
            self._due += passed * self._rate()
        self._cut_to_first_grid(run)
        self._advance(run, now)
        while self._effects and now - self._effects[0][1] > _EFFECT_SECONDS:
            self._effects.popleft()
        if self.in_encore and not self._events and not self._effects:
            self._finish()
            return
        frame = self._frame(run, now)
        if frame is not None and run.puzzle.answer_marks:
            frame = replace(frame, grid=run.puzzle.marked(frame.grid))
        self._view.show_frame(frame)
        self.changed.emit()

    def _rate(self) -> float:
        """Events a second. An encore hurries, unless the user has asked for slow motion."""
        rate = 2 ** (self.speed / 2)
        if self.in_encore and self.speed >= USUAL_SPEED:
            return max(rate, len(self._events) / max(0.05, _ENCORE_SECONDS - self._played))
        return rate

    def _cut_to_first_grid(self, run: Run) -> None:
        """A design shows its first finished grid as soon as it has one, and lingers on it."""
        best = run.monitor.best
        if self._awaits_first_grid and best is not None and not (self.paused or self.in_encore):
            self._awaits_first_grid = False
            run.monitor.take_scene()  # it is from before that grid
            self._playback, self._scene_played = PlaybackGrid(best, freeform=False), 0.0
            self._events.clear()
            self._effects.clear()
            self._due = 1 - _FIRST_GRID_SECONDS * self._rate()

    def _advance(self, run: Run, now: float) -> None:
        is_behind = self._scene_played > _SCENE_SECONDS and not self.in_encore and not self.paused
        wants_scene = (is_behind or not self._events) and self._due >= 1
        if wants_scene and (scene := run.monitor.take_scene()):
            self._playback = PlaybackGrid(scene.start, freeform=run.method.task is Task.LAYOUT)
            self._events, self._scene_played = deque(scene.events), 0.0
            self._effects.clear()
        while self._playback is not None and self._events and self._due >= 1:
            event = self._events.popleft()
            self._effects.append((self._playback.apply(event), now))
            self.last_event = describe(event)
            self._due -= _MOVE_PAUSE if isinstance(event, Repack | Resize) else 1
        self._due = min(self._due, 1.0)

    def _frame(self, run: Run, now: float) -> Picture | None:
        start = run.puzzle.grid
        numbers = run.method.task is not Task.LAYOUT
        numbers &= start.height * start.width <= _MOST_NUMBERED_SQUARES
        best = run.monitor.best
        if self._playback is None or (run.monitor.stopped and best is not None):
            return None if best is None else Picture(best, numbers)
        recent = [(change, (now - began) / _EFFECT_SECONDS) for change, began in self._effects]
        return picture_of(self._playback, recent, numbers)
