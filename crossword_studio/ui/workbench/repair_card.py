"""The top of the Fill panel when the grid has no fill: the reason, and repairs to choose from."""

from __future__ import annotations

from functools import partial
from itertools import chain
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer, Signal, Slot
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QFrame

from crossword_studio.generate.assist.lookahead.state import DeadArea, Fillability
from crossword_studio.generate.assist.replace.free_squares import is_inked
from crossword_studio.generate.protocol import Request
from crossword_studio.model.grid import Position
from crossword_studio.model.grid import Slot as GridSlot
from crossword_studio.model.history import History
from crossword_studio.model.problem import Problem
from crossword_studio.model.stand_ins import spelled_out
from crossword_studio.ui.context import Context
from crossword_studio.ui.grid.edits import edit_puzzle
from crossword_studio.ui.grid.picture import translucent
from crossword_studio.ui.look import GAP, colours
from crossword_studio.ui.overlays import Overlay
from crossword_studio.ui.tasks import Job
from crossword_studio.ui.widgets import column, label, set_role
from crossword_studio.ui.workbench.look_ahead import LookAhead
from crossword_studio.ui.workbench.repair_list import RepairList
from crossword_studio.ui.workbench.replacing import draft_new_clues
from crossword_studio.ui.workbench.requests import asks_the_same, request_for

if TYPE_CHECKING:
    from crossword_studio.generate.assist.repair.diagnose import Diagnosis
    from crossword_studio.generate.assist.repair.offers import Repair

_JOB = "explain and repair"
_CONFLICT, _PREVIEW = "conflict", "repair preview"
_STEP = "Repair"
_PAUSE_MS = 350  # a half-typed word often has no fill, and needs no explaining
_SECONDS = 10.0
_STEPS_TO_PROVE, _STEPS_TO_TRY = 1_000_000, 30_000  # before a grid is called merely hard
_STEPS_RECALLED = 40  # of the undo history, in looking for the word last placed
_UNBROKEN = str.maketrans({"-": "-\u2060", "?": "?\u2060"})  # no line ends in 17-Across or A?E


def last_placed(history: History) -> GridSlot | None:
    """Of the user's whole words, the one that came last. A word may complete shorter ones too."""
    grid = history.puzzle.grid
    words = [entry for entry in grid.entries if is_inked(grid, entry)]
    for step in reversed(history.steps[max(0, history.index - _STEPS_RECALLED) : history.index]):
        before = {
            entry.answer for entry in step.puzzle.grid.entries if is_inked(step.puzzle.grid, entry)
        }
        if newer := [entry.slot for entry in words if entry.answer not in before]:
            return max(newer, key=lambda slot: slot.length)
    return None


class RepairCard(QFrame):
    """Diagnoses the grid on a worker once look-ahead finds a dead area, or when asked.

    It opens by itself once for each area, and after that only while the cursor is there.
    """

    previewing = Signal(bool)

    def __init__(self, context: Context, look_ahead: LookAhead) -> None:
        super().__init__()
        self.setObjectName("card")
        self._context, self._look_ahead = context, look_ahead
        self._explained: frozenset[Position] = frozenset()
        self._problem: Problem | None = None
        self._request: Request | None = None  # the one being diagnosed, or already so
        self._is_wanted = self._is_asked = False
        self.heading, self.reason = label(role="danger"), label(wrap=True)
        self.advice = label(role="muted", wrap=True)
        self.list = RepairList()
        self.setLayout(column(self.heading, self.reason, self.list, self.advice, margin=GAP, gap=6))
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._begin)
        self.list.itemSelectionChanged.connect(self._preview)
        self.list.chosen.connect(self.apply)
        context.document.replaced.connect(self._forget_areas)
        look_ahead.restarted.connect(self._clear)
        look_ahead.changed.connect(self._follow)
        context.look.changed.connect(self._mark)
        context.window.closing.connect(self._pause.stop)
        self.hide()

    @property
    def repairs(self) -> list[Repair]:
        return self.list.repairs

    def set_wanted(self, is_wanted: bool) -> None:
        """It searches, and marks the grid, only while its panel is showing."""
        self._is_wanted = is_wanted
        self.list.clearSelection()
        self._mark()
        self._follow()

    def ask(self) -> None:
        """Explain and repair now, even if the grid is not known to be impossible."""
        self._is_asked = True
        if self._request is None:
            self._begin()
        elif self.repairs:
            self.list.setFocus()

    def apply(self, row: int) -> None:
        repair, context = self.repairs[row], self._context
        if self._look_ahead.is_current and edit_puzzle(context, _STEP, repair.applied_to, _STEP):
            draft_new_clues(context, _STEP)
            if repair.is_proved:
                context.messages.notify(
                    "Repaired, with a fill pencilled in. Ctrl+Shift+X clears it."
                )
            context.window.canvas.setFocus()

    @Slot()
    def _clear(self) -> None:
        latest = self._request and not self._context.runner.running and request_for(self._context)
        if latest and self._request and asks_the_same(latest, self._request):
            return
        self._context.tasks.cancel(_JOB)
        self._pause.stop()
        self._problem, self._request, self._is_asked = None, None, False
        self.list.show_repairs(())
        self._mark()
        self.hide()

    @property
    def _is_impossible(self) -> bool:
        state = self._look_ahead.state
        return state is not None and state.proof.fillability is Fillability.IMPOSSIBLE

    @property
    def _area_due(self) -> DeadArea | None:
        """The one at the cursor, or else one that is new."""
        state, entry = self._look_ahead.state, self._context.cursor.entry
        areas, here = state.dead if state else (), entry.slot.cells if entry else ()
        near = (area for area in areas if not area.squares.isdisjoint(here))
        new = (area for area in areas if area.squares.isdisjoint(self._explained))
        return next(chain(near, new, areas if self._is_asked else ()), None)

    @Slot()
    def _forget_areas(self) -> None:
        self._explained = frozenset()

    @Slot()
    def _follow(self) -> None:
        state = self._look_ahead.state
        if state and state.proof.fillability in (Fillability.FILLABLE, Fillability.FULL):
            self._forget_areas()
        is_under_way = self._request is not None or self._pause.isActive()
        if self._is_wanted and not is_under_way and self._area_due:
            self._pause.start()

    @Slot()
    def _begin(self) -> None:
        self._pause.stop()
        request, state, area = request_for(self._context), self._look_ahead.state, self._area_due
        if request is not None and not self._context.runner.running:
            self._request = request
            self._explained = frozenset().union(
                *(each.squares for each in (state.dead if state else ()))
            )
            is_same = state is not None and asks_the_same(state.request, request)
            steps = _STEPS_TO_PROVE if self._is_impossible else _STEPS_TO_TRY
            history = self._context.document.history
            work = partial(
                self._diagnose, request, steps, history, area.slots if area and is_same else ()
            )
            self._context.tasks.start(work, self._finish, progress=self._show, key=_JOB)
            if self._is_asked:
                self._context.messages.notify("Looking for what stands in the way of a fill…")

    def _diagnose(
        self,
        request: Request,
        steps: int,
        history: History,
        dead: tuple[GridSlot, ...],
        job: Job,
    ) -> None:
        if self._look_ahead.kernels.are_ready(job):
            from crossword_studio.generate.assist.repair.diagnose import diagnose

            last = last_placed(history)
            for diagnosis in diagnose(request, job.monitor, _SECONDS, steps, last, dead):
                job.report(spelled_out(diagnosis))

    def _show(self, diagnosis: Diagnosis) -> None:
        if self._problem is None:
            self._problem = diagnosis.problem
            is_proved = diagnosis.is_proved
            self.heading.setText("This area cannot be filled" if is_proved else "A hard grid")
            set_role(self.heading, "danger" if is_proved else "warning")
            advice = self._context.runner.preferences.advice_for_more_words()
            self.reason.setText(f"{self._problem.message.translate(_UNBROKEN)} {advice}".strip())
            self.advice.setText("Looking for repairs…")
            self._context.messages.notify("")
            self._mark()
        is_first = bool(diagnosis.repairs) and not self.repairs
        self.list.show_repairs(diagnosis.repairs)
        self.show()
        if is_first:
            self.advice.setText("Point to preview, and click to apply.")
            if self._is_asked:
                self.list.setFocus()

    def _finish(self, _: None) -> None:
        if self._problem is None:
            self._request = None
            self._context.messages.notify("This grid has a fill, so there is nothing to repair.")
        elif not self.repairs:
            self.advice.setText("No small repair was found. Try changing the outlined entries.")

    @Slot()
    def _preview(self) -> None:
        self._mark()
        repair, good = self.list.pointed, colours().good
        self.previewing.emit(repair is not None)
        if repair is None:
            self._context.overlays.clear(_PREVIEW)
            return
        tints = dict.fromkeys(repair.squares, translucent(good, 0.35))
        outlines = dict.fromkeys(repair.squares, QColor(good))
        self._context.overlays.set(_PREVIEW, Overlay(tints, {}, outlines, preview=repair.grid))

    @Slot()
    def _mark(self) -> None:
        if self._problem is None or not self._is_wanted or self.list.selectedIndexes():
            self._context.overlays.clear(_CONFLICT)
            return
        cells, danger = self._problem.cells, colours().danger
        tints = dict.fromkeys(cells, translucent(danger, 0.2))
        marks = Overlay(tints, outlines=dict.fromkeys(cells, QColor(danger)))
        self._context.overlays.set(_CONFLICT, marks)
