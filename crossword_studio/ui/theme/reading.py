"""Gets theme words from text or a file, and adds them to the puzzle."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QFileDialog

from crossword_studio.lexicon.tables.table import (
    AmbiguousTableError,
    Notes,
    TableKind,
    TableLayout,
    raise_any_doubt,
)
from crossword_studio.lexicon.tables.theme_file import PASTED, parse_theme, read_theme
from crossword_studio.model.puzzle import Puzzle, ThemeWord
from crossword_studio.ui.context import Context
from crossword_studio.ui.messages import run_dialog
from crossword_studio.ui.theme.dialogs import ListDialog
from crossword_studio.ui.theme.edits import add_words
from crossword_studio.ui.wordlists.preview import choose_layout, read_with_preview

_FILE_KINDS = "Word lists (*.txt *.csv *.tsv *.xlsx *.dic);;All files (*)"


def add_text(context: Context, text: str) -> bool:
    with context.messages.reporting():
        notes, puzzle = Notes(PASTED, is_typed="\n" not in text.strip()), context.document.puzzle
        words = read_with_preview(
            context.window, partial(parse_theme, text, puzzle=puzzle, notes=notes)
        )
        if words:
            add_words(context, words)
            notes.post()
            return True
        if words is not None:
            context.messages.notify("There are no letters or digits in that.")
    return False


def ask_for_list(context: Context) -> None:
    if run_dialog(dialog := ListDialog(context)):
        with context.messages.reporting():
            add_words(context, dialog.words)


def import_file(context: Context) -> None:
    name, _ = QFileDialog.getOpenFileName(context.window, "Import Theme Words", "", _FILE_KINDS)
    if name:
        add_file(context, Path(name))


def add_file(context: Context, path: Path, layout: TableLayout | None = None) -> None:
    def add(words: tuple[ThemeWord, ...]) -> None:
        with context.messages.reporting():
            add_words(context, words)

    def ask_or_refuse(error: Exception) -> None:
        if not isinstance(error, AmbiguousTableError):
            context.tasks.fail(error)
        elif chosen := choose_layout(context.window, error):
            add_file(context, path, chosen)

    def read(puzzle: Puzzle) -> tuple[ThemeWord, ...]:
        if layout is None:
            raise_any_doubt(path, TableKind.THEME)
        return read_theme(path, layout, puzzle)

    puzzle = context.document.puzzle
    context.tasks.start(lambda _: read(puzzle), add, failed=ask_or_refuse, key="import theme")
