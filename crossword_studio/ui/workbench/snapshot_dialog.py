"""Two versions of the grid side by side, with what differs between them."""

from dataclasses import replace

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import QComboBox, QDialog, QLabel, QPlainTextEdit, QWidget

from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Snapshot
from crossword_studio.model.statistics import measure
from crossword_studio.ui.context import Context
from crossword_studio.ui.grid.picture import miniature, translucent
from crossword_studio.ui.look import MARGIN, colours
from crossword_studio.ui.widgets import button, column, counted, label, named, row
from crossword_studio.ui.workbench import snapshots

_PICTURE_SIDE = 340
_WORDS_HEIGHT = 78
_PRESENT = "The grid as it is now"


class _Version(QWidget):
    """One side: a choice of version, its picture and figures, and the words that only it has."""

    def __init__(self, context: Context, name: str) -> None:
        super().__init__()
        self._context = context
        self.choice = named(QComboBox(), name)
        self.picture = named(QLabel(alignment=Qt.AlignmentFlag.AlignCenter), f"{name}: its grid")
        self.picture.setFixedSize(_PICTURE_SIDE, _PICTURE_SIDE)
        self.figures = label(role="muted")
        self.words = named(QPlainTextEdit(readOnly=True), f"{name}: words that only it has")
        self.words.setPlaceholderText("No word that the other lacks")
        self.words.setTabChangesFocus(True)
        self.words.setFixedHeight(_WORDS_HEIGHT)
        self.setLayout(column(self.choice, self.picture, self.figures, self.words))
        self.setFixedWidth(_PICTURE_SIDE)

    def show_grid(self, grid: Grid, other: Grid) -> None:
        lexicon, puzzle = self._context.words.lexicon, self._context.document.puzzle
        score = (lambda _: None) if lexicon is None else lexicon.score
        tints = {
            at: translucent(colours().accent, 0.35)
            for at, cell in grid.items()
            if at not in other or (cell.kind, cell.text) != (other[at].kind, other[at].text)
        }
        self.picture.setPixmap(miniature(grid, _PICTURE_SIDE, self, puzzle.right_to_left, tints))
        found = measure(grid, score)
        figures = [counted(found.words, "word"), counted(found.blocks, "block")]
        figures += [] if found.mean_score is None else [f"mean score {found.mean_score:.1f}"]
        self.figures.setText("  ·  ".join(figures))
        own = {e.answer for e in grid.entries if e.is_complete} - {e.answer for e in other.entries}
        scored = sorted((score(answer) or 0, answer) for answer in own)
        listed = ", ".join(f"{answer}\xa0{points or ''}".rstrip() for points, answer in scored)
        self.words.setPlainText(listed and f"Only here: {listed}")


class SnapshotDialog(QDialog):
    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._context = context
        self.setWindowTitle("Snapshots")
        self.left, self.right = _Version(context, "Snapshot"), _Version(context, "Compared with")
        self.back_button = button("&Go Back to This", self._go_back, "primary")
        self.rename_button = button("&Rename…", self._rename)
        self.delete_button = button("&Delete", self._delete)
        commands = (self.back_button, self.rename_button, self.delete_button)
        sides = row(self.left, self.right, gap=2 * MARGIN)
        buttons = row(*commands, None, button("Close", self.reject))
        self.setLayout(column(sides, buttons, margin=MARGIN + 4, gap=MARGIN))
        for side in (self.left, self.right):
            side.choice.activated.connect(self._compare)
        self._list(len(self._snapshots) - 1)

    @property
    def _snapshots(self) -> tuple[Snapshot, ...]:
        return self._context.document.puzzle.snapshots

    def _list(self, chosen: int) -> None:
        names = [snapshot.name for snapshot in self._snapshots]
        if not names:
            self.reject()
            return
        for side, items in ((self.left, names), (self.right, [_PRESENT, *names])):
            side.choice.clear()
            side.choice.addItems(items)
        self.left.choice.setCurrentIndex(min(chosen, len(names) - 1))
        self._compare()

    @Slot()
    def _compare(self) -> None:
        grids = [self._context.document.grid, *(snapshot.grid for snapshot in self._snapshots)]
        left = grids[self.left.choice.currentIndex() + 1]
        right = grids[self.right.choice.currentIndex()]
        self.left.show_grid(left, right)
        self.right.show_grid(right, left)

    def _go_back(self) -> None:
        snapshots.go_back(self._context, self._snapshots[self.left.choice.currentIndex()])
        self.accept()

    def _rename(self) -> None:
        index = self.left.choice.currentIndex()
        old = self._snapshots[index]
        if name := snapshots.ask_name(self._context, "Rename Snapshot", old.name):
            renamed = replace(old, name=name)
            snapshots.change_snapshot(self._context, "Rename Snapshot", index, renamed)
            self._list(index)

    def _delete(self) -> None:
        index = self.left.choice.currentIndex()
        snapshots.change_snapshot(self._context, "Delete Snapshot", index)
        self._list(index)
