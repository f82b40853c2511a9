"""The puzzles of a book, in the order that the user puts them."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QAbstractItemView, QListWidget, QListWidgetItem, QWidget

from crossword_studio.errors import InputError
from crossword_studio.render.book.options import check_length
from crossword_studio.render.typesetting import one_line
from crossword_studio.ui.context import Context
from crossword_studio.ui.files.choosing import choose_several
from crossword_studio.ui.tasks import Job
from crossword_studio.ui.widgets import button, column, counted, label, named, plain_tip, row
from crossword_studio.workflow.books import Source, puzzle_files, read_sources

_INDEX = Qt.ItemDataRole.UserRole


class PuzzleList(QWidget):
    changed = Signal()

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._added: list[Source] = []  # an item holds its index here
        self._jobs: list[Job] = []
        self.refused: list[str] = []  # why some of the files last added were left out
        self.heading = label("Puzzles", "heading")
        self.list = named(QListWidget(), "Puzzles in the book", "Drag to change their order.")
        self.list.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.list.setDragDropMode(QAbstractItemView.DragDropMode.InternalMove)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.model().rowsMoved.connect(self._renumber)
        self.list.itemSelectionChanged.connect(self._enable_buttons)
        self.add_button = button("&Add Files…", lambda: self.add_files(choose_several(context)))
        self.remove = button("&Remove", self._remove)
        self.up = button("Move &Up", lambda: self._move(-1), "quiet")
        self.down = button("Move &Down", lambda: self._move(1), "quiet")
        delete = QShortcut(QKeySequence(QKeySequence.StandardKey.Delete), self.list)
        delete.setContext(Qt.ShortcutContext.WidgetShortcut)
        delete.activated.connect(self._remove)
        self.setLayout(
            column(
                self.heading, self.list, row(self.up, self.down), row(self.add_button, self.remove)
            )
        )
        self._enable_buttons()

    @property
    def sources(self) -> list[Source]:
        return [self._added[self.list.item(at).data(_INDEX)] for at in range(self.list.count())]

    def add_files(self, paths: Sequence[Path]) -> None:
        if paths:
            self.heading.setText("Reading…")
            present = self.list.count()
            work = self._context.tasks.start(
                lambda job: _read(paths, present, job), lambda read: self.add(*read)
            )
            self._jobs.append(work)

    def add(self, sources: Sequence[Source], refused: Sequence[str] = ()) -> None:
        self.refused = list(refused)
        for source in sources:
            item = QListWidgetItem(self.list)
            item.setData(_INDEX, len(self._added))
            item.setToolTip(plain_tip(source.name))
            self._added.append(source)
        self._renumber()

    def stop_reading(self) -> None:
        for job in self._jobs:
            job.cancel()

    def _remove(self) -> None:
        for item in self.list.selectedItems():
            self.list.takeItem(self.list.row(item))
        self._renumber()

    def _move(self, step: int) -> None:
        rows = sorted(map(self.list.row, self.list.selectedItems()), reverse=step > 0)
        for at in rows:
            self.list.insertItem(at + step, self.list.takeItem(at))
        self.list.setCurrentRow(rows[0] + step)
        for at in rows:
            self.list.item(at + step).setSelected(True)
        self._renumber()

    def _renumber(self) -> None:
        sources = self.sources
        for at, (name, puzzle) in enumerate(sources):
            self.list.item(at).setText(f"{at + 1}.  {one_line(puzzle.title) or Path(name).stem}")
        self.heading.setText(counted(len(sources), "puzzle") if sources else "Puzzles")
        self._enable_buttons()
        self.changed.emit()

    def _enable_buttons(self) -> None:
        rows = [self.list.row(item) for item in self.list.selectedItems()]
        self.remove.setEnabled(bool(rows))
        self.up.setEnabled(bool(rows) and min(rows) > 0)
        self.down.setEnabled(bool(rows) and max(rows) < self.list.count() - 1)


def _read(paths: Sequence[Path], present: int, job: Job) -> tuple[list[Source], list[str]]:
    try:
        files = puzzle_files(paths)
        check_length(present + len(files))
    except InputError as error:
        return [], [str(error)]
    return read_sources(files, job.monitor)
