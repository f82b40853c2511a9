"""A strip of a run's best distinct results. A click takes one."""

from collections import Counter

from PySide6.QtCore import QSize, Qt, QTimer, Slot
from PySide6.QtGui import QColor, QIcon
from PySide6.QtWidgets import QListView, QListWidget, QListWidgetItem

from crossword_studio.generate.method import Task
from crossword_studio.model.grid import Grid, Position
from crossword_studio.ui.context import Context
from crossword_studio.ui.generation.runner import Run
from crossword_studio.ui.grid.picture import miniature, translucent
from crossword_studio.ui.look import colours
from crossword_studio.ui.overlays import Overlay
from crossword_studio.ui.widgets import counted

_SIDE = 84
_PADDING = 12
_CHANGES = "variation"


class Thumbnails(QListWidget):
    """It shows only while the grid is one of these, so a click never undoes the user's edits."""

    def __init__(self, context: Context) -> None:
        super().__init__(objectName="thumbnails", accessibleName="Results to choose from")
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
        self._drawing = QTimer(self)  # one at a time, since large grids are slow to draw
        self._drawing.timeout.connect(self._draw_next)
        self.itemSelectionChanged.connect(self._take)
        context.runner.started.connect(self._wait)
        context.runner.ended.connect(self._offer)
        context.document.replaced.connect(self._forget)
        context.document.changed.connect(self._follow_document)
        context.look.changed.connect(self._redraw)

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
        self.blockSignals(True)
        self.clear()
        self.blockSignals(False)
        self._drawing.start()
        self._follow_document()

    @Slot()
    def _draw_next(self) -> None:
        if len(self.grids) < 2 or self.count() == len(self.grids):
            self._drawing.stop()
            return
        grid = self.grids[self.count()]
        text = self._summary(grid)
        item = QListWidgetItem(self._icon(grid), text, self)
        lines = len(text.splitlines()) * self.fontMetrics().lineSpacing()
        item.setSizeHint(QSize(_SIDE + 2 * _PADDING, _SIDE + lines + _PADDING))
        self._follow_document()

    @Slot()
    def _follow_document(self) -> None:
        grid = self._context.document.grid
        shown = len(self.grids) > 1 and grid in self.grids
        self.setVisible(shown)
        if shown and self.grids.index(grid) < self.count():
            self.setCurrentRow(self.grids.index(grid))
        if shown and (changes := self._changes(grid)):
            marks = dict.fromkeys(changes, QColor(colours().warning))
            self._context.overlays.set(_CHANGES, Overlay(self._tints(grid), outlines=marks))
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

    def _changes(self, grid: Grid) -> list[Position]:
        """The squares in which a variation differs from the grid that it varies."""
        if self._run is None or self._run.method.task is not Task.VARY:
            return []
        return [at for at, cell in grid.items() if cell.text != self._run.puzzle.grid[at].text]

    def _tints(self, grid: Grid) -> dict[Position, QColor]:
        return dict.fromkeys(self._changes(grid), translucent("#f0a020", 0.3))

    def _summary(self, grid: Grid) -> str:
        task = self._run.method.task if self._run else None
        if task is Task.VARY:
            changed = len(self._changes(grid))
            return f"{changed} changed" if changed else "Original"
        words = [entry for entry in grid.entries if entry.is_complete]
        lines = [counted(len(words), "word")]
        if task is Task.LAYOUT:
            uses = Counter(at for entry in words for at in entry.slot.cells)
            crossings = sum(count > 1 for count in uses.values())
            lines += [counted(crossings, "crossing"), f"{grid.density:.0%} density"]
        else:
            lines.append(counted(sum(not cell.is_white for _, cell in grid.items()), "block"))
        return "\n".join(lines)

    def _icon(self, grid: Grid) -> QIcon:
        mirrored = self._context.document.puzzle.right_to_left
        pixmap = miniature(grid, _SIDE, self, mirrored, self._tints(grid))
        made = QIcon(pixmap)
        made.addPixmap(pixmap, QIcon.Mode.Selected)
        return made
