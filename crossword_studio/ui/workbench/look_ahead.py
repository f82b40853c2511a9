"""Keeps one background search looking ahead from the puzzle as it now stands."""

import time
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal, Slot

from crossword_studio.generate.assist.lookahead.listing import Listing
from crossword_studio.generate.assist.lookahead.search import look_ahead
from crossword_studio.generate.assist.lookahead.state import LookAheadState
from crossword_studio.generate.method import Task
from crossword_studio.generate.protocol import Request
from crossword_studio.model.puzzle import Style
from crossword_studio.ui.context import Context
from crossword_studio.ui.tasks import Job
from crossword_studio.ui.workbench.requests import Kernels, asks_the_same, request_builder

_JOB = "look ahead"
_ENABLED_SETTING = "workbench/look-ahead"
# Propagation over a huge grid cannot be cut short, so there it waits for a pause in the typing.
_LARGE_GRID_DELAY_MS = 300
_PAINTING_SECONDS = 0.025  # the window has the interpreter to itself while it draws a new list


class LookAhead(QObject):
    """It rests while a generator runs, and lists candidates only while they are wanted."""

    changed = Signal()  # `state` or `is_searching` is new
    restarted = Signal()  # the puzzle has changed, and nothing is known about it yet

    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._context = context
        self.kernels = Kernels(context)
        self.state: LookAheadState | None = None
        self.is_searching = False
        self.is_enabled: bool = context.settings.get(_ENABLED_SETTING, True)
        self._wants_candidates = self._awaits_request = False
        self._listing = Listing()
        self._hint = ""
        self._has_pattern: bool | None = None
        # One keystroke both edits and moves the cursor.
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._follow)
        runner = context.runner
        for signal in (context.document.changed, context.cursor.moved, context.words.changed):
            signal.connect(self._follow_soon)
        runner.preferences.changed.connect(self._follow_soon)
        runner.started.connect(self._follow)
        runner.ended.connect(self._follow_soon)
        context.document.replaced.connect(self._forget)
        context.window.closing.connect(self._timer.stop)

    @property
    def is_current(self) -> bool:
        """False for the moment between an edit and the new search."""
        return not (self._timer.isActive() or self._awaits_request)

    def set_enabled(self, is_enabled: bool) -> None:
        self.is_enabled = is_enabled
        self._context.settings.set(_ENABLED_SETTING, is_enabled)
        self._follow()

    def want_candidates(self, wanted: bool) -> None:
        self._wants_candidates = wanted
        self._follow_soon()

    def set_listing(self, listing: Listing) -> None:
        self._listing = listing
        self._follow_soon()

    def prove_from(self, row: int) -> None:
        if self.state and self.is_current and row != self.state.first_row:
            self._start(replace(self.state, first_row=row))

    def remember_fill(self, fill: str) -> None:
        """A fill that is known to suit the edit about to be made."""
        self._hint = fill

    @Slot()
    def _follow_soon(self) -> None:
        """The search stops at once, to leave the window free, and goes on from what it knew."""
        self._context.tasks.cancel(_JOB)
        self._timer.start(_LARGE_GRID_DELAY_MS if self._context.has_large_grid else 0)

    @Slot()
    def _follow(self) -> None:
        context = self._context
        self._timer.stop()
        build = request_builder(context) if self.is_enabled and not context.runner.running else None
        if build is None:
            self._forget()
        elif context.has_large_grid:
            self._awaits_request = True
            context.tasks.start(lambda _: build(), self._follow_request, key=_JOB)
        else:
            self._follow_request(build())

    def _follow_request(self, request: Request) -> None:
        context, old, self._awaits_request = self._context, self.state, False
        entry = context.cursor.entry
        slot = entry.slot if entry and self._wants_candidates else None
        has_pattern = self._chosen_pattern()
        is_new = not (old and asks_the_same(old.request, request))
        if old is None or is_new or has_pattern != self._has_pattern:
            self._has_pattern = has_pattern
            listing, hint = self._listing, self._hint
            self._start(LookAheadState(request, slot, listing, has_pattern=has_pattern, hint=hint))
            self.restarted.emit()
            return
        state = old if slot == old.slot else old.for_slot(slot)
        if self._listing != old.listing:
            state = state.for_listing(self._listing)
        if state is not old or self.is_searching:
            self._start(state)

    def _chosen_pattern(self) -> bool | None:
        """The user may have told Generate to fill the grid as it is, however open."""
        is_fill = self._context.runner.preferences.chosen_task is Task.FILL
        return (is_fill and self._context.document.puzzle.style is not Style.FREEFORM) or None

    @Slot()
    def _forget(self) -> None:
        self._context.tasks.cancel(_JOB)
        self.state, self.is_searching, self._awaits_request = None, False, False
        self.restarted.emit()
        self.changed.emit()

    def _start(self, state: LookAheadState) -> None:
        def search(job: Job) -> None:
            shown = state.shown
            for found in look_ahead(state, job.monitor, partial(self.kernels.are_ready, job)):
                job.report(found)
                if found.shown is not shown:
                    shown = found.shown
                    time.sleep(_PAINTING_SECONDS)

        self.state, self.is_searching = state, True
        self._context.tasks.start(search, self._rest, progress=self._take, key=_JOB)
        self.changed.emit()

    def _take(self, state: LookAheadState) -> None:
        if state.proof.fill:
            self._hint = state.proof.fill
        self.state = state
        self.changed.emit()

    def _rest(self, _: None) -> None:
        self.is_searching = False
        self.changed.emit()
