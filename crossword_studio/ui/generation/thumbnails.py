"""A strip of a run's best distinct results. A click takes one."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QEvent, QObject, QSignalBlocker, QSize, Qt, Slot
from PySide6.QtGui import QColor, QIcon, QImage, QPixmap, QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QListView, QListWidget, QListWidgetItem

from crossword_studio.generate.method import Task
from crossword_studio.model.answer_marks import AnswerMarks
from crossword_studio.model.clued_answers import lost_by
from crossword_studio.model.grid import Grid, Position
from crossword_studio.model.statistics import count_crossings
from crossword_studio.render.colours import LIGHT
from crossword_studio.render.grid_painter import GridLook
from crossword_studio.ui.context import Context
from crossword_studio.ui.generation.report import named_answers
from crossword_studio.ui.generation.runner import Run
from crossword_studio.ui.grid.picture import miniature_image, translucent
from crossword_studio.ui.look import colours
from crossword_studio.ui.overlays import Overlay
from crossword_studio.ui.tasks import Job
from crossword_studio.ui.widgets import counted

_SIDE = 84
_PADDING = 12
_SMALL_SIDE, _SMALL_PADDING = 44, 4
_SCROLL_BAR = 20
_LEAST_WIDTH_TO_HEIGHT = 0.76  # of what a column of pictures leaves for the grid and its caption
_ANY_SIZE = 2**24 - 1
_CHANGES = "variation"
_CHANGED_TINT = "#f0a020"
_JOB = "thumbnails"


class Thumbnails(QListWidget):
    """It shows only while the grid is one of these, so a click never undoes the user's edits."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self.setObjectName("thumbnails")
        self.setAccessibleName("Results to choose from")
        self._context = context
        self._run: Run | None = None
        self.grids: list[Grid] = []
        self._marks: Mapping[str, AnswerMarks] | None = None  # that those grids have
        self.setViewMode(QListView.ViewMode.IconMode)
        self.setMovement(QListView.Movement.Static)
        self.setWrapping(False)
        self.setSpacing(4)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._fit()
        context.window.canvas.installEventFilter(self)
        self.hide()
        self.itemSelectionChanged.connect(self._take)
        context.runner.started.connect(self._wait)
        context.runner.ended.connect(self._offer)
        context.document.replaced.connect(self._forget)
        context.document.changed.connect(self._follow_document)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QResizeEvent) and watched is self.parentWidget():
            self._fit()
        return super().eventFilter(watched, event)

    def _fit(self) -> None:
        """Where a column would squeeze the grid, it becomes a row of small pictures above it."""
        canvas, breadth = self._context.window.canvas, _SIDE + 2 * _PADDING + _SCROLL_BAR
        is_roomy = canvas.width() - breadth >= _LEAST_WIDTH_TO_HEIGHT * canvas.height()
        side, padding = (_SIDE, _PADDING) if is_roomy else (_SMALL_SIDE, _SMALL_PADDING)
        self.setIconSize(QSize(side, side))
        self.setFlow(QListView.Flow.TopToBottom if is_roomy else QListView.Flow.LeftToRight)
        self.setMinimumWidth(breadth if is_roomy else 0)
        self.setMaximumWidth(breadth if is_roomy else _ANY_SIZE)
        self.setMaximumHeight(_ANY_SIZE if is_roomy else side + 2 * padding + 2 * self.spacing())
        policies = Qt.ScrollBarPolicy
        self.setVerticalScrollBarPolicy(
            policies.ScrollBarAsNeeded if is_roomy else policies.ScrollBarAlwaysOff
        )
        if isinstance(layout := canvas.layout(), QBoxLayout):
            ways = QBoxLayout.Direction
            layout.setDirection(ways.LeftToRight if is_roomy else ways.BottomToTop)
        for item in map(self.item, range(self.count())):
            summary = item.data(Qt.ItemDataRole.AccessibleTextRole)
            item.setText(summary if is_roomy else "")
            lines = len(item.text().splitlines()) * self.fontMetrics().lineSpacing()
            item.setSizeHint(
                QSize(side + 2 * padding, side + lines + max(padding, 2 * _SMALL_PADDING))
            )

    @Slot()
    def _forget(self) -> None:
        self._run, self.grids = None, []
        self._redraw()

    @Slot()
    def _wait(self) -> None:
        self.setEnabled(False)

    @Slot(Run)
    def _offer(self, run: Run) -> None:
        self.setEnabled(True)
        if run.result is not None and (best := run.result.outcome.grid) is not None:
            original = [run.puzzle.grid] if run.method.task is Task.VARY else []
            self._run, self.grids = run, [*original, best, *run.result.outcome.alternatives]
            self._marks = None
            self._redraw()

    @Slot()
    def _redraw(self) -> None:
        with QSignalBlocker(self):
            self.clear()
        self._context.tasks.cancel(_JOB)
        if self._run is not None and len(self.grids) > 1:
            style = GridLook(LIGHT, letters=False, numbers=False)
            mirrored = self._context.document.puzzle.right_to_left
            draw = partial(_draw, self._run, self.grids, self.devicePixelRatioF(), mirrored, style)
            self._context.tasks.start(draw, progress=self._add, key=_JOB)
        self._follow_document()

    def _add(self, drawn: tuple[QImage, str]) -> None:
        image, text = drawn
        icon = QIcon(pixmap := QPixmap.fromImage(image))
        icon.addPixmap(pixmap, QIcon.Mode.Selected)
        item = QListWidgetItem(icon, text, self)
        item.setData(Qt.ItemDataRole.AccessibleTextRole, text)
        item.setToolTip(text)
        self._fit()
        self._follow_document()

    @Slot()
    def _follow_document(self) -> None:
        puzzle, grid = self._context.document.puzzle, self._context.document.grid
        if self.grids and puzzle.answer_marks != self._marks:  # the results all take the new ones
            self.grids, self._marks = list(map(puzzle.marked, self.grids)), puzzle.answer_marks
        shown = len(self.grids) > 1 and grid in self.grids
        self.setVisible(shown)
        if shown and self.grids.index(grid) < self.count():
            with QSignalBlocker(self):  # it is not the user's choice, and must cancel nothing
                self.setCurrentRow(self.grids.index(grid))
        if shown and self._run and (tints := _changes(self._run, grid)):
            outlines = dict.fromkeys(tints, QColor(colours().warning))
            dots = dict.fromkeys(tints, "•")  # these show inside a selection too
            self._context.overlays.set(_CHANGES, Overlay(tints, outlines=outlines, badges=dots))
        else:
            self._context.overlays.clear(_CHANGES)

    @Slot()
    def _take(self) -> None:
        if self._run and self._run.result and (items := self.selectedItems()):
            grid = self.grids[self.row(items[0])]
            if grid == self._context.document.grid:
                self._context.runner.cancel()
            elif self._run.method.task is Task.VARY or self._may_lose_clued(grid):
                self._context.runner.take("Choose Result", grid, self._run.result.outcome)
            else:
                self._follow_document()

    def _may_lose_clued(self, grid: Grid) -> bool:
        self._context.document.commit_pending()
        if not (lost := lost_by(self._context.document.puzzle, grid)):
            return True
        question = f"That grid lacks {counted(len(lost), 'answer')} that you have clued."
        detail = f"Your clues for {named_answers(lost)} would wait in Clues ▸ Spare Clues."
        return bool(self._context.messages.ask(question, ["Take It Anyway"], detail))


def _draw(
    run: Run, grids: list[Grid], pixel_ratio: float, mirrored: bool, style: GridLook, job: Job
) -> None:
    """On a worker, since large grids are slow to draw and count."""
    for grid in grids:
        if not job.cancelled:
            marked = replace(style, tints=_changes(run, grid))
            image = miniature_image(grid, _SIDE, pixel_ratio, mirrored, marked)
            job.report((image, _summary(run, grid)))


def _changes(run: Run, grid: Grid) -> dict[Position, QColor]:
    """Tints for the squares in which a variation differs from the grid that it varies."""
    if run.method.task is not Task.VARY:
        return {}
    changed = (at for at, cell in grid.items() if cell.text != run.puzzle.grid[at].text)
    return dict.fromkeys(changed, translucent(_CHANGED_TINT, 0.3))


def _summary(run: Run, grid: Grid) -> str:
    if run.method.task is Task.VARY:
        changed = len(_changes(run, grid))
        return f"{changed} changed" if changed else "Original"
    words = [entry for entry in grid.entries if entry.is_complete]
    lines = [counted(len(words), "word")]
    if run.method.task is Task.LAYOUT:
        lines += [counted(count_crossings(words), "crossing"), f"{grid.density:.0%} density"]
    else:
        lines.append(counted(sum(not cell.is_white for _, cell in grid.items()), "block"))
    return "\n".join(lines)
