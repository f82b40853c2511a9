"""The one dialog for printing, PDFs and pictures of the grid."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QStandardPaths, QTimer
from PySide6.QtWidgets import QDialog, QWidget

from crossword_studio.errors import InputError
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.worksheet import with_hint_count
from crossword_studio.render.export import export, export_several, font_warnings
from crossword_studio.render.options import PrintOptions, contact_warnings, print_warnings
from crossword_studio.render.page import Page
from crossword_studio.render.styles import lay_out, lay_out_several
from crossword_studio.render.typesetting import one_line
from crossword_studio.ui.context import Context
from crossword_studio.ui.look import MARGIN
from crossword_studio.ui.printing.destination import choose_destination, file_stem
from crossword_studio.ui.printing.form import OptionsForm
from crossword_studio.ui.printing.preview import Preview
from crossword_studio.ui.printing.remembered import recall, remember
from crossword_studio.ui.widgets import button, column, label, resize_within_screen, row

_SIZE = (860, 660)  # with its frame, fits a screen of 1280×720
_SIDEBAR_WIDTH = 290
_REFRESH_DELAY_MS = 80  # lets a burst of typing end before the pages are laid out again
_LAYOUT_JOB = "page layout"
_FOLDER_KEY = "print/folder"
_SHOWN_WARNINGS = 5


class PrintDialog(QDialog):
    """Shows the puzzle as it was when the dialog opened. Only its title, its hints and its
    solution word can change here.

    Given `versions`, it prints those instead, and leaves the open puzzle alone.
    """

    def __init__(
        self, context: Context, prefer_pdf: bool = False, versions: Sequence[Puzzle] = ()
    ) -> None:
        super().__init__(context.window)
        self.setWindowTitle("Print and Export")
        self._context = context
        self._versions = list(versions)
        self._puzzle = versions[0] if versions else context.document.puzzle
        self._font_warnings = font_warnings(self._puzzle)
        self._shown: PrintOptions | None = None
        self._is_sending = False
        self.wants_clues = False

        self.form = OptionsForm(recall(context.settings), self._puzzle)
        self.form.title.textEdited.connect(self._retitle)
        self.form.hints.valueChanged.connect(self._give_hints)
        self.form.solution_word.textEdited.connect(self._hide_word)
        self.preview = Preview()
        self.warning = label(role="warning", wrap=True)
        self.clues_button = button("Write the &Missing Clues", self._leave_for_clues)
        self._picture_note = label(role="muted", wrap=True)
        self.svg_button = button("Save S&VG…", lambda: self._save(".svg"))
        self.png_button = button("Save P&NG…", lambda: self._save(".png"))
        self.pdf_button = button("&Save PDF…", lambda: self._save(".pdf"))
        self.print_button = button("&Print…", self._print)
        main = self.pdf_button if prefer_pdf else self.print_button
        main.setProperty("role", "primary")
        self._build_layout()
        main.setDefault(True)
        entries = self._puzzle.grid.entries
        self.clues_button.setVisible(
            not versions
            and any(e.is_complete and not self._puzzle.clue_text(e).strip() for e in entries)
        )
        for widget in (self._picture_note, self.svg_button, self.png_button):
            widget.setVisible(not versions)
        resize_within_screen(self, *_SIZE)

        self._refresher = QTimer(self, singleShot=True, interval=_REFRESH_DELAY_MS)
        self._refresher.timeout.connect(self._refresh)
        self.form.changed.connect(self._refresher.start)
        self._refresh()
        self.form.page.setFocus()

    def done(self, result: int) -> None:
        if self._is_sending:
            return
        self._refresher.stop()
        self._context.tasks.cancel(_LAYOUT_JOB)
        remember(self._context.settings, self.form.options)
        super().done(result)

    def _build_layout(self) -> None:
        pictures = column(self._picture_note, row(self.svg_button, self.png_button))
        actions = row(button("Close", self.reject), self.pdf_button, self.print_button)
        sidebar = QWidget()
        check = column(self.warning, self.clues_button)
        sidebar.setLayout(column(self.form, None, check, pictures, actions, gap=MARGIN))
        sidebar.setFixedWidth(max(_SIDEBAR_WIDTH, sidebar.minimumSizeHint().width()))
        self.setLayout(row(sidebar, self.preview, margin=MARGIN, gap=MARGIN))

    @property
    def _warnings(self) -> list[str]:
        options = self.form.options
        warnings = [] if self._versions else print_warnings(self._puzzle, options.page)
        for number, version in enumerate(self._versions, 1):
            warnings += [f"Puzzle {number}: {w}" for w in print_warnings(version, options.page)]
        return contact_warnings(options) + warnings[:_SHOWN_WARNINGS] + self._font_warnings

    def _show_warnings(self) -> None:
        warnings = self._warnings
        self.warning.setText("\n".join(["⚠ Check before printing", *(f"• {w}" for w in warnings)]))
        self.warning.setVisible(bool(warnings))

    def _retitle(self, title: str) -> None:
        self._edit("Title", lambda puzzle: replace(puzzle, title=title.strip()))

    def _give_hints(self, count: int) -> None:
        self._edit("Hints", lambda puzzle: with_hint_count(puzzle, count))

    def _hide_word(self, text: str) -> None:
        self._edit("Solution Word", lambda puzzle: replace(puzzle, solution_word=text.strip()))

    def _edit(self, name: str, change: Callable[[Puzzle], Puzzle]) -> None:
        document = self._context.document
        self._puzzle = change(self._puzzle)
        self._versions = list(map(change, self._versions))
        if not self._versions:
            document.edit(name, change(document.puzzle), name.lower())
        self._refresher.start()

    def _leave_for_clues(self) -> None:
        self.wants_clues = True
        self.reject()

    def _show_pages(self, options: PrintOptions, pages: list[Page]) -> None:
        is_new_style = self._shown is None or self._shown.page is not options.page
        self._shown = options
        self.preview.show_pages(pages, from_start=is_new_style)

    def _refresh(self) -> None:
        self._show_warnings()
        options, pages = self.form.options, self._layout_job()
        self._context.tasks.start(
            lambda _: pages(), partial(self._show_pages, options), key=_LAYOUT_JOB
        )
        self._picture_note.setText(
            f"The {'filled' if options.shows_answers else 'empty'} grid alone, as a picture:"
        )

    def _layout_job(self) -> Callable[[], list[Page]]:
        if self._versions:
            return partial(lay_out_several, self._versions, self.form.options)
        return partial(lay_out, self._puzzle, self.form.options)

    def _may_go_ahead(self, choice: str) -> bool:
        if not self._warnings:
            return True
        question = "This puzzle may not be ready to print."
        return bool(self._context.messages.ask(question, [choice], "\n".join(self._warnings)))

    def _print(self) -> None:
        with self._context.messages.reporting():
            try:
                from crossword_studio.ui.printing.printer import choose_printer, send_to_printer
            except ImportError as error:  # Qt's print support needs system libraries of its own
                raise InputError(f"printing is not available ({error}): save a PDF") from error
            if not self._may_go_ahead("Print Anyway"):
                return
            options, pages = self.form.options, self._layout_job()
            if printer := choose_printer(
                self, options.paper, one_line(self._context.document.name)
            ):
                self._send(
                    lambda: send_to_printer(printer, pages()),
                    "Sent to the printer.",
                )

    def _save(self, suffix: str) -> None:
        if not self._may_go_ahead("Save Anyway"):
            return
        if path := choose_destination(self, self._context, self._suggested_stem(), suffix):
            self._context.settings.set(_FOLDER_KEY, str(path.parent))
            write = (
                partial(export_several, self._versions)
                if self._versions
                else partial(export, self._puzzle)
            )
            self._send(partial(write, path, self.form.options), f"Saved {path}")

    def _send(self, work: Callable[[], None], report: str) -> None:
        """The dialog stays until the work is done, so that a failure can be tried again."""

        def succeeded(_: None) -> None:
            self._set_sending(False)
            self._context.messages.notify(report)
            self.accept()

        def failed(error: Exception) -> None:
            self._set_sending(False)
            self._context.tasks.fail(error)

        self._set_sending(True)
        self._context.tasks.start(lambda _: work(), succeeded, failed=failed)

    def _set_sending(self, is_sending: bool) -> None:
        self._is_sending = is_sending
        self.setEnabled(not is_sending)

    def _suggested_stem(self) -> Path:
        """Beside the puzzle's file if it has one, and named for the style of page."""
        source, page = self._context.document.path, self.form.options.page
        documents = QStandardPaths.writableLocation(
            QStandardPaths.StandardLocation.DocumentsLocation
        )
        folder = (
            source.parent if source else Path(self._context.settings.get(_FOLDER_KEY, documents))
        )
        stem = source.stem if source else file_stem(self._puzzle.title) or "Crossword"
        return folder / (f"{stem}-{page}" if page else stem)
