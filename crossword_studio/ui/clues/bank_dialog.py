"""Shows what the clue bank holds, imports into it with progress, and removes imports."""

from pathlib import Path

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QDialog, QFileDialog, QListWidget, QProgressBar

from crossword_studio.clues.bank import store
from crossword_studio.clues.bank.importing import TABLE_SUFFIXES, ClueImport
from crossword_studio.errors import InputError
from crossword_studio.formats.files import read_puzzle
from crossword_studio.lexicon.tables.table import AmbiguousTableError, TableLayout
from crossword_studio.ui.context import Context
from crossword_studio.ui.look import MARGIN
from crossword_studio.ui.tasks import Job
from crossword_studio.ui.widgets import button, column, label, named, row
from crossword_studio.ui.wordlists.preview import choose_layout

_TASK = "clue import"
_ABOUT = (
    "Clues that you write are remembered here, and offered first in later puzzles. You can also "
    "import a file with an answer and its clue on each line (OBOE|Double-reed instrument, CSV, "
    "TSV or Excel), or a folder of puzzles."
)
_FILE_FILTER = f"Clue files ({' '.join('*' + suffix for suffix in TABLE_SUFFIXES)});;All files (*)"
_MOST_REFUSALS_SHOWN = 8


class BankDialog(QDialog):
    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._context = context
        self._collections: list[store.Collected] = []
        self.setWindowTitle("Clue Bank")
        self.own_count = label(role="heading")
        self.imports = named(QListWidget(), "Imported clues")
        self.progress = named(QProgressBar(textVisible=False), "Import progress")
        self.progress.setFixedHeight(8)
        self.report = label(wrap=True)
        self.stop_button = button("&Stop", self.stop)
        self.remove_button = button("&Remove", self._remove)
        self._starters = [
            button("Import &File…", self._choose_file),
            button("Import F&older…", self._choose_folder),
        ]
        self.setLayout(
            column(
                label(_ABOUT, "muted", wrap=True),
                self.own_count,
                self.imports,
                self.report,
                row(self.progress, self.stop_button),
                row(*self._starters, self.remove_button, None, button("Close", self.reject)),
                margin=MARGIN,
            )
        )
        self.resize(540, 380)
        self.finished.connect(self.stop)
        self._show_idle("")

    def start_import(self, source: Path, layout: TableLayout | None = None) -> None:
        def work(job: Job) -> ClueImport:
            reported = 0

            def report(share: float) -> None:
                nonlocal reported
                if (percent := int(100 * share)) > reported:
                    reported = percent
                    job.report(percent)

            importing = ClueImport(
                source, lambda path: read_puzzle(path).puzzle, layout, report, lambda: job.cancelled
            )
            importing.run()
            return importing

        self._set_busy(True)
        self.report.setText(f"Importing {source.name}…")
        self._context.tasks.start(
            work,
            self._finish,
            failed=lambda error: self._fail(source, error),
            progress=self.progress.setValue,
            key=_TASK,
        )

    @Slot()
    def stop(self) -> None:
        if not self.progress.isHidden():
            self._context.tasks.cancel(_TASK)
            self._show_idle("The import was stopped.")

    def _choose_file(self) -> None:
        name, _ = QFileDialog.getOpenFileName(self, "Import Clues", "", _FILE_FILTER)
        if name:
            self.start_import(Path(name))

    def _choose_folder(self) -> None:
        if name := QFileDialog.getExistingDirectory(self, "Import a Folder of Puzzles"):
            self.start_import(Path(name))

    def _remove(self) -> None:
        collected, messages = self._collections[self.imports.currentRow()], self._context.messages
        question = f"Remove the clues of {collected.name} from the bank?"
        if messages.ask(question, ["Remove"], "What you imported them from is not touched."):
            with messages.reporting():
                store.remove(collected)
            self._show_idle("")

    def _finish(self, importing: ClueImport) -> None:
        report = f"Imported {_clues(importing.clues)} from {importing.source.name}."
        if importing.skipped:
            report += f" Left out {importing.skipped:,} that were empty or cross-references."
        self._show_idle(report)
        if refusals := importing.refusals:
            self._context.messages.error(
                f"{len(refusals)} of the files could not be read to the end.",
                "\n".join(refusals[:_MOST_REFUSALS_SHOWN]),
            )

    def _fail(self, source: Path, error: Exception) -> None:
        self._show_idle("")
        if isinstance(error, AmbiguousTableError):
            if layout := choose_layout(self, error):
                self.start_import(source, layout)
        elif isinstance(error, InputError):
            self._context.messages.error(str(error))
        else:
            raise error

    def _show_idle(self, report: str) -> None:
        self._collections = store.collections()
        self.own_count.setText(f"{_clues(store.own_clue_count())} of your own")
        self.imports.clear()
        self.imports.addItems([f"{each.name}: {_clues(each.clues)}" for each in self._collections])
        if not self._collections:
            self.imports.addItem("Nothing imported yet.")
        self.imports.setCurrentRow(0 if self._collections else -1)
        self.report.setText(report)
        self._set_busy(False)

    def _set_busy(self, busy: bool) -> None:
        self.progress.setValue(0)
        self.progress.setVisible(busy)
        self.stop_button.setVisible(busy)
        for starter in self._starters:
            starter.setEnabled(not busy)
        for control in (self.imports, self.remove_button):
            control.setEnabled(bool(self._collections) and not busy)


def _clues(count: int) -> str:
    return f"{count:,} clue{'' if count == 1 else 's'}"
