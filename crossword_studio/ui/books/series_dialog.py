"""The dialog that generates several puzzles like the open one, saving each as it is made."""

import os
from dataclasses import replace
from enum import Enum, auto
from functools import partial
from itertools import count
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QFileDialog, QLineEdit, QListWidget, QSpinBox

from crossword_studio.errors import InputError
from crossword_studio.formats.files import NATIVE, write_puzzle
from crossword_studio.generate.method import Method, Task, load_kernels
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.worksheet import hint_squares, with_hint_count
from crossword_studio.storage.atomic import cause_of
from crossword_studio.ui.books.job_bar import JobBar
from crossword_studio.ui.context import Context
from crossword_studio.ui.files.choosing import usual_folder
from crossword_studio.ui.look import GAP, MARGIN
from crossword_studio.ui.printing.destination import file_stem
from crossword_studio.ui.tasks import Job
from crossword_studio.ui.widgets import button, column, counted, form, label, named, row, set_role
from crossword_studio.workflow.explaining import run_explaining
from crossword_studio.workflow.generating import RunResult
from crossword_studio.workflow.requests import RequestFields, build_request, lexicon_for
from crossword_studio.workflow.series import MOST_IN_A_SERIES, generate_series, series_task

_USUAL_COUNT = 4
_WIDTH = 520
_PURPOSES = {
    Task.LAYOUT: "Each has these words in a different arrangement.",
    Task.DESIGN: "Each has a pattern and a fill of its own.",
    Task.FILL: "Each is a different fill of this pattern.",
    Task.VARY: "Each is a different fill of this pattern.",
}


class Sequel(Enum):
    PRINT = auto()
    BOOK = auto()


class SeriesDialog(QDialog):
    """The open puzzle is only the start, and does not change."""

    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self.setWindowTitle("Generate Several Puzzles")
        self._context = context
        self._start = context.document.puzzle
        self._task = series_task(self._start, context.runner.preferences.task_for(self._start))
        path = context.document.path
        self._stem = file_stem(path.stem if path else context.document.name) or "Puzzle"
        self.made: dict[Path, Puzzle] = {}
        self.sequel: Sequel | None = None
        self.count = QSpinBox()
        self.count.setRange(2, MOST_IN_A_SERIES)
        self.count.setValue(_USUAL_COUNT)
        self.folder = QLineEdit(str(usual_folder(context) / f"{self._stem} series"))
        self._choose = button("C&hoose…", self._choose_folder)
        self.results = named(QListWidget(), "Puzzles made")
        self.results.setWordWrap(True)
        self.results.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.progress = JobBar("The puzzles that are finished stay.")
        self.generate_button = button("&Generate", self._generate, "primary")
        self.print_button = button("&Print Them…", partial(self._go_on, Sequel.PRINT))
        self.book_button = button("Make a &Book…", partial(self._go_on, Sequel.BOOK))
        self._build_layout()
        self._show_state()

    def done(self, result: int) -> None:
        """During a run, Esc is Stop."""
        if self.progress.job:
            self.progress.stop.click()
        else:
            super().done(result)

    def _build_layout(self) -> None:
        purpose = (
            f"{_PURPOSES[self._task]} They follow the Options panel, and repeat no draft clue."
        )
        fields = form({"How &many": self.count})
        self.count.setMaximumWidth(2 * self.count.sizeHint().width())
        caption = label("&Save in")
        caption.setBuddy(named(self.folder, "Folder"))
        fields.addRow(caption, row(self.folder, self._choose))
        actions = row(
            self.print_button,
            self.book_button,
            None,
            button("Close", self.reject),
            self.generate_button,
        )
        parts = (label(purpose, wrap=True), fields, self.results, self.progress, actions)
        self.setLayout(column(*parts, margin=MARGIN + GAP, gap=MARGIN))
        self.setMinimumWidth(_WIDTH)
        self.generate_button.setDefault(True)

    def _choose_folder(self) -> None:
        start = str(usual_folder(self._context))
        if name := QFileDialog.getExistingDirectory(self, "Save the Puzzles In", start):
            self.folder.setText(name)

    def _generate(self) -> None:
        preferences, wanted = self._context.runner.preferences, self.count.value()
        method = preferences.method_for(self._task)
        folder = usual_folder(self._context) / os.path.expanduser(self.folder.text().strip())  # noqa: PTH111
        fields = preferences.request_fields(method)
        # A grid that holds all the words may be just big enough for this one arrangement of them.
        answers = {entry.answer for entry in self._start.grid.entries}
        if self._start.theme and answers.issuperset(self._start.theme_by_answer):
            fields["may_resize"] = True
        self.made.clear()
        self.results.clear()
        job = self._context.tasks.start(
            partial(self._make_all, method, fields, wanted, folder),
            self._finish,
            failed=self._fail,
            progress=partial(self._show_one, wanted),
        )
        self.progress.begin(job, f"Making puzzle 1 of {wanted}")
        self._show_state()

    def _make_all(
        self, method: Method, fields: RequestFields, wanted: int, folder: Path, job: Job
    ) -> list[str]:
        """On a worker. Returns why the series ended early, if it did."""
        start, monitor = self._start, job.monitor
        for module in method.modules(fields["options"]):
            if not self._context.runner.precompiler.wait(module, lambda: monitor.stopped):
                return []
            load_kernels(module)
        lexicon = self._context.words.lexicon_if_loaded(start) or lexicon_for(start)

        def make(puzzle: Puzzle, seed: int) -> RunResult:
            request = build_request(method, puzzle, lexicon, **fields)
            return run_explaining(method, replace(request, seed=seed), monitor)

        _make_folder(folder)
        digits = len(str(wanted))
        paths = (folder / f"{self._stem}-{number:0{digits}}{NATIVE.suffix}" for number in count(1))
        for result in generate_series(self._task, start, wanted, make, fields["seed"], monitor):
            notes = [problem.message for problem in result.outcome.problems]
            if result.puzzle is None:
                return [] if monitor.stopped else notes or ["No puzzle was found in the time."]
            puzzle = with_hint_count(result.puzzle, len(hint_squares(start.grid)))
            write_puzzle(puzzle, path := next(each for each in paths if not os.path.lexists(each)))
            if left_out := result.outcome.unplaced:
                notes.append(f"{counted(len(left_out), 'word')} left out.")
            job.report((path, puzzle, notes))
        return []

    def _show_one(self, wanted: int, made: tuple[Path, Puzzle, list[str]]) -> None:
        path, puzzle, notes = made
        self.made[path] = puzzle
        grid, done = puzzle.grid, len(self.made)
        summary = f"{path.name}: {grid.height}×{grid.width}, {counted(len(grid.entries), 'word')}."
        self._list([" ".join([summary, *notes])])
        self.progress.advance(f"Making puzzle {min(done + 1, wanted)} of {wanted}", done, wanted)

    def _finish(self, reasons: list[str]) -> None:
        self._list(reasons)
        self.progress.end()
        self._show_state()
        (self.print_button if self.made else self.generate_button).setFocus()

    def _fail(self, error: Exception) -> None:
        self._finish([])
        self._context.tasks.fail(error)

    def _list(self, lines: list[str]) -> None:
        self.results.addItems(lines)
        self.results.scrollToBottom()

    def _show_state(self) -> None:
        is_idle = self.progress.job is None
        for widget in (self.count, self.folder, self._choose, self.generate_button):
            widget.setEnabled(is_idle)
        for widget in (self.print_button, self.book_button):
            widget.setEnabled(is_idle and bool(self.made))
        set_role(self.generate_button, "" if self.made else "primary")

    def _go_on(self, sequel: Sequel) -> None:
        self.sequel = sequel
        self.accept()


def _make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{folder}: cannot be made: {cause_of(error)}") from error
