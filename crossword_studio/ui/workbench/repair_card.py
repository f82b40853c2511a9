"""The top of the Fill panel when the grid has no fill: the reason, and repairs to choose from."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QItemSelectionModel, QObject, Qt, QTimer, Slot
from PySide6.QtGui import QColor, QKeyEvent
from PySide6.QtWidgets import QFrame, QListWidget, QListWidgetItem

from crossword_studio.generate.assist.lookahead.state import Fillability
from crossword_studio.generate.protocol import Request
from crossword_studio.model.problem import Problem
from crossword_studio.ui.context import Context
from crossword_studio.ui.grid.edits import edit_puzzle
from crossword_studio.ui.grid.picture import translucent
from crossword_studio.ui.look import GAP, colours
from crossword_studio.ui.overlays import Overlay
from crossword_studio.ui.tasks import Job
from crossword_studio.ui.widgets import column, label, named, set_role
from crossword_studio.ui.workbench.look_ahead import LookAhead
from crossword_studio.ui.workbench.replacing import draft_new_clues
from crossword_studio.ui.workbench.requests import asks_the_same, request_for

if TYPE_CHECKING:
    from crossword_studio.generate.assist.repair.diagnose import Diagnosis
    from crossword_studio.generate.assist.repair.search import Repair

_JOB = "explain and repair"
_CONFLICT, _PREVIEW = "conflict", "repair preview"
_STEP = "Repair"
_PAUSE_MS = 350  # a half-typed word often has no fill, and needs no explaining
_SECONDS = 10.0
_STEPS_TO_PROVE, _STEPS_TO_TRY = 1_000_000, 30_000  # before a grid is called merely hard
_LIST_HEIGHT = 190
_UNBROKEN = str.maketrans({"-": "-\u2060", "?": "?\u2060"})  # no line ends in 17-Across or A?E


class RepairCard(QFrame):
    """Diagnoses the grid on a worker once look-ahead finds it impossible, or when asked."""

    def __init__(self, context: Context, look_ahead: LookAhead) -> None:
        super().__init__()
        self.setObjectName("card")
        self._context, self._look_ahead = context, look_ahead
        self.repairs: list[Repair] = []
        self._problem: Problem | None = None
        self._request: Request | None = None  # the one being diagnosed, or already so
        self._is_wanted = self._is_asked = False
        self.heading, self.reason = label(role="danger"), label(wrap=True)
        self.advice = label(role="muted", wrap=True)
        self.list = named(QListWidget(), "Repairs")
        self.list.setWordWrap(True)
        self.list.setMouseTracking(True)
        self.list.setSpacing(2)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setMaximumHeight(_LIST_HEIGHT)
        self.list.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        self.setLayout(column(self.heading, self.reason, self.list, self.advice, margin=GAP, gap=6))
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._begin)
        self.list.itemEntered.connect(self._point_at)
        self.list.itemSelectionChanged.connect(self._preview)
        self.list.itemClicked.connect(lambda item: self.apply(self.list.row(item)))
        self.list.installEventFilter(self)
        look_ahead.restarted.connect(self._clear)
        look_ahead.changed.connect(self._follow)
        context.look.changed.connect(self._mark)
        context.window.closing.connect(self._pause.stop)
        self.hide()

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
            context.messages.notify("Repaired, with a fill pencilled in. Ctrl+Shift+X clears it.")
            context.window.canvas.setFocus()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Leave, QEvent.Type.FocusOut):
            self.list.clearSelection()
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        is_enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if is_enter and self.list.selectedIndexes():
            self.apply(self.list.currentRow())
        elif not self.list.selectedIndexes() and (is_enter or event.key() == Qt.Key.Key_Down):
            self.list.setCurrentRow(0, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        else:
            return False
        return True

    @Slot()
    def _clear(self) -> None:
        latest = self._request and not self._context.runner.running and request_for(self._context)
        if latest and self._request and asks_the_same(latest, self._request):
            return
        self._context.tasks.cancel(_JOB)
        self._pause.stop()
        self._problem, self._request, self._is_asked = None, None, False
        self.list.clearSelection()
        self.list.clear()
        self.repairs = []
        self._mark()
        self.hide()

    @property
    def _is_impossible(self) -> bool:
        state = self._look_ahead.state
        return state is not None and state.proof.fillability is Fillability.IMPOSSIBLE

    @Slot()
    def _follow(self) -> None:
        is_under_way = self._request is not None or self._pause.isActive()
        if self._is_impossible and self._is_wanted and not is_under_way:
            self._pause.start()

    @Slot()
    def _begin(self) -> None:
        self._pause.stop()
        request = request_for(self._context)
        if request is not None and not self._context.runner.running:
            self._request = request
            steps = _STEPS_TO_PROVE if self._is_impossible else _STEPS_TO_TRY
            work = partial(self._diagnose, request, steps)
            self._context.tasks.start(work, self._finish, progress=self._show, key=_JOB)
            if self._is_asked:
                self._context.messages.notify("Looking for what stands in the way of a fill…")

    def _diagnose(self, request: Request, steps: int, job: Job) -> None:
        if self._look_ahead.kernels.are_ready(job):
            from crossword_studio.generate.assist.repair.diagnose import diagnose

            for diagnosis in diagnose(request, job.monitor, _SECONDS, steps):
                job.report(diagnosis)

    def _show(self, diagnosis: Diagnosis) -> None:
        """New repairs go at the end, so that none moves from under the mouse."""
        if self._problem is None:
            self._problem = diagnosis.problem
            is_proved = diagnosis.is_proved
            self.heading.setText("This grid cannot be filled" if is_proved else "A hard grid")
            set_role(self.heading, "danger" if is_proved else "warning")
            self.reason.setText(diagnosis.problem.message.translate(_UNBROKEN))
            self.advice.setText("Looking for repairs…")
            self._context.messages.notify("")
            self._mark()
        self.list.addItems([each.description for each in diagnosis.repairs[len(self.repairs) :]])
        self.repairs = list(diagnosis.repairs)
        self.list.setVisible(bool(self.repairs))
        self.show()
        if self.repairs:
            self.advice.setText("Each has a fill. Point to preview, and click to apply.")
            self._fit_list()
        if self._is_asked and len(self.repairs) == 1:
            self.list.setFocus()

    def _fit_list(self) -> None:
        self.list.doItemsLayout()
        bottom = self.list.visualItemRect(self.list.item(self.list.count() - 1)).bottom()
        self.list.setFixedHeight(min(_LIST_HEIGHT, bottom + GAP))

    def _finish(self, _: None) -> None:
        if self._problem is None:
            self._request = None
            self._context.messages.notify("This grid has a fill, so there is nothing to repair.")
        elif not self.repairs:
            self.advice.setText("No small repair was found. Try changing the outlined entries.")

    @Slot(QListWidgetItem)
    def _point_at(self, item: QListWidgetItem) -> None:
        self.list.setCurrentItem(item, QItemSelectionModel.SelectionFlag.ClearAndSelect)

    @Slot()
    def _preview(self) -> None:
        self._mark()
        chosen = self.list.selectedIndexes()
        if not chosen:
            self._context.overlays.clear(_PREVIEW)
            return
        repair, good = self.repairs[chosen[0].row()], colours().good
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
