"""A strip of a run's best distinct results. A click takes one."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSignalBlocker, QSize, Qt, Slot
from PySide6.QtGui import QColor, QIcon, QImage, QPixmap
from PySide6.QtWidgets import QListView, QListWidget, QListWidgetItem

from crossword_studio.generate.method import Task
from crossword_studio.model.grid import Grid, Position
from crossword_studio.model.statistics import count_crossings
from crossword_studio.render.colours import LIGHT
from crossword_studio.render.grid_painter import GridLook
from crossword_studio.ui.context import Context
from crossword_studio.ui.generation.runner import Run
from crossword_studio.ui.grid.picture import miniature_image, translucent
from crossword_studio.ui.look import colours
from crossword_studio.ui.overlays import Overlay
from crossword_studio.ui.tasks import Job
from crossword_studio.ui.widgets import counted

_SIDE = 84
_PADDING = 12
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
        self.setViewMode(QListView.ViewMode.IconMode)
        self.setMovement(QListView.Movement.Static)
        self.setFlow(QListView.Flow.TopToBottom)
        self.setWrapping(False)
        self.setSpacing(4)
        self.setIconSize(QSize(_SIDE, _SIDE))
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFixedWidth(_SIDE + 2 * _PADDING + 20)
        self.hide()
        self.itemSelectionChanged.connect(self._take)
        context.runner.started.connect(self._wait)
        context.runner.ended.connect(self._offer)
        context.document.replaced.connect(self._forget)
        context.document.changed.connect(self._follow_document)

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
        lines = len(text.splitlines()) * self.fontMetrics().lineSpacing()
        item = QListWidgetItem(icon, text, self)
        item.setSizeHint(QSize(_SIDE + 2 * _PADDING, _SIDE + lines + _PADDING))
        self._follow_document()

    @Slot()
    def _follow_document(self) -> None:
        grid = self._context.document.grid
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
            else:
                self._context.runner.take("Choose Result", grid, self._run.result.outcome)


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
