"""The dialog that makes a book: its puzzles, its options and a preview of every page."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QDialog

from crossword_studio.render.book.binding import Book, bind
from crossword_studio.ui.books.book_form import BookForm
from crossword_studio.ui.books.job_bar import JobBar
from crossword_studio.ui.books.puzzle_list import PuzzleList
from crossword_studio.ui.context import Context
from crossword_studio.ui.files.choosing import usual_folder
from crossword_studio.ui.look import MARGIN
from crossword_studio.ui.messages import as_sentence
from crossword_studio.ui.printing.destination import choose_destination, file_stem
from crossword_studio.ui.printing.preview import Preview
from crossword_studio.ui.tasks import Job
from crossword_studio.ui.widgets import button, column, counted, label, resize_within_screen, row
from crossword_studio.workflow.books import BookResult, Source, book_warnings, has_clues, make_book

_SIZE = (1080, 660)
_LIST_WIDTH, _FORM_WIDTH = 230, 260
_REFRESH_DELAY_MS = 300
_LAYOUT_JOB = "book layout"
_SHOWN_WARNINGS = 3
_LONGEST_WARNING = 110  # letters; the question before saving has them whole
_ASKED_WARNINGS = 12


class BookDialog(QDialog):
    """It starts with the given files, or else with the open puzzle if that has clues."""

    def __init__(self, context: Context, paths: Sequence[Path] = ()) -> None:
        super().__init__(context.window)
        self.setWindowTitle("Make a Book")
        self.setAcceptDrops(True)
        self._context = context
        self._starts: list[int] = []
        self._warnings: list[str] = []
        self.puzzles = PuzzleList(context)
        self.form = BookForm(context.settings)
        self.preview = Preview()
        self.warning = label(role="warning", wrap=True)
        self.progress = JobBar("Make the book from the puzzles that are laid out so far.")
        self.save_button = button("&Save PDF…", self._save, "primary")
        self._close_button = button("Close", self.reject)
        self._build_layout()

        self._refresher = QTimer(self, singleShot=True, interval=_REFRESH_DELAY_MS)
        self._refresher.timeout.connect(self._refresh)
        self.form.changed.connect(self._refresher.start)
        self.puzzles.changed.connect(self._refresh)
        self.puzzles.list.currentRowChanged.connect(self._turn_to_puzzle)
        document = context.document
        is_ready = not paths and has_clues(document.puzzle)
        self.puzzles.add([Source(document.name, document.puzzle)] if is_ready else [])
        self.puzzles.add_files(paths)
        self.puzzles.add_button.setFocus()

    def done(self, result: int) -> None:
        """While the book is being written, Esc is Stop."""
        if self.progress.job:
            self.progress.stop.click()
            return
        self._refresher.stop()
        self._context.tasks.cancel(_LAYOUT_JOB)
        self.puzzles.stop_reading()
        self.form.remember()
        super().done(result)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if not self.progress.job and any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        urls = event.mimeData().urls()
        self.puzzles.add_files([Path(url.toLocalFile()) for url in urls if url.isLocalFile()])

    def _build_layout(self) -> None:
        self.puzzles.setFixedWidth(max(_LIST_WIDTH, self.puzzles.minimumSizeHint().width()))
        for widget in (self.form, self.warning, self.progress):
            widget.setFixedWidth(max(_FORM_WIDTH, self.form.minimumSizeHint().width()))
        actions = row(self._close_button, self.save_button)
        middle = column(self.form, None, self.warning, self.progress, actions, gap=MARGIN)
        self.setLayout(layout := row(self.puzzles, middle, self.preview, margin=MARGIN, gap=MARGIN))
        layout.setStretchFactor(self.preview, 1)
        self.save_button.setDefault(True)
        resize_within_screen(self, *_SIZE)

    def _refresh(self) -> None:
        sources = self.puzzles.sources
        puzzles = [source.puzzle for source in sources]
        self.form.offer_for(puzzles)
        self.save_button.setEnabled(bool(sources))
        self._starts = []
        self._context.tasks.cancel(_LAYOUT_JOB)
        if not sources:
            self.preview.clear("Add puzzle files, or drop them here.")
            self._show_warnings([])
            return
        options = self.form.options

        def lay_out(job: Job) -> tuple[Book, list[str]]:
            def goes_on(done: int) -> bool:
                job.report(f"Laying out {done} of {len(puzzles)}…")
                return not job.cancelled

            book = bind(puzzles, options, goes_on)
            return book, book_warnings(_briefly_named(sources), book)

        self._context.tasks.start(
            lay_out,
            lambda made: self._show(*made),
            progress=self.preview.position.setText,
            key=_LAYOUT_JOB,
        )

    def _show(self, book: Book, warnings: list[str]) -> None:
        self._starts = book.starts
        self.preview.show_pages(book.pages, from_start=False)
        self._show_warnings(warnings)

    def _show_warnings(self, warnings: list[str]) -> None:
        self._warnings = [f"Left out: {why}" for why in self.puzzles.refused] + warnings
        lines = _first(self._warnings, _SHOWN_WARNINGS)
        lines = [
            line if len(line) <= _LONGEST_WARNING else f"{line[:_LONGEST_WARNING]}…"
            for line in lines
        ]
        self.warning.setText("\n".join(["⚠ Check before printing", *(f"• {n}" for n in lines)]))
        self.warning.setVisible(bool(lines))

    def _turn_to_puzzle(self, index: int) -> None:
        if index in range(len(self._starts)):
            self.preview.turn(self._starts[index] - self.preview.index)

    def _save(self) -> None:
        context, sources, options = self._context, self.puzzles.sources, self.form.options
        detail = "\n".join(_first(self._warnings, _ASKED_WARNINGS))
        question = "This book may not be ready to print."
        if detail and not context.messages.ask(question, ["Save Anyway"], detail):
            return
        suggestion = usual_folder(context) / (file_stem(options.title) or "Book")
        if not (path := choose_destination(self, context, suggestion, ".pdf")):
            return
        self._refresher.stop()
        context.tasks.cancel(_LAYOUT_JOB)

        def write(job: Job) -> BookResult:
            return make_book(sources, path, options, job.monitor, lambda *step: job.report(step))

        job = context.tasks.start(
            write, partial(self._saved, path), failed=self._failed, progress=self._advance
        )
        self._set_busy(True)
        self.progress.begin(job, "Laying out…")

    def _advance(self, step: tuple[str, int, int]) -> None:
        stage, done, total = step
        self.progress.advance(f"{stage} {done} of {total}", done, total)

    def _saved(self, path: Path, result: BookResult) -> None:
        self._set_busy(False)
        size = f"{counted(result.puzzles, 'puzzle')} on {counted(result.pages, 'page')}"
        if result.stopped:
            self._context.messages.inform(f"Stopped. {path.name} has the first {size}.")
            self._refresh()
        else:
            self._context.messages.notify(f"Saved {path}: {size}")
            self.accept()

    def _failed(self, error: Exception) -> None:
        self._set_busy(False)
        self._refresh()
        self._context.tasks.fail(error)

    def _set_busy(self, is_busy: bool) -> None:
        self.progress.end()
        for widget in (self.puzzles, self.form, self.save_button, self._close_button):
            widget.setEnabled(not is_busy)


def _briefly_named(sources: Sequence[Source]) -> list[Source]:
    return [Source(f"Puzzle {number}", each.puzzle) for number, each in enumerate(sources, 1)]


def _first(lines: list[str], most: int) -> list[str]:
    rest = [f"… and {len(lines) - most} more."] if len(lines) > most else []
    return [*map(as_sentence, lines[:most]), *rest]
