"""File ▸ New."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QLocale

from crossword_studio.model.puzzle import Spelling, Style
from crossword_studio.ui.context import Context
from crossword_studio.ui.files.recent import recent_paths
from crossword_studio.ui.generation.preferences import CLUE_BOOK_SETTING
from crossword_studio.ui.messages import run_dialog
from crossword_studio.ui.start.dialog import NewPuzzleDialog
from crossword_studio.ui.start.samples import Start

_STYLE_SETTING = "window/new-style"
_BRITISH_SPELLING_COUNTRIES = frozenset({"GB", "IE", "AU", "NZ", "ZA", "IN", "SG", "HK", "MT"})


def install(context: Context, open_file: Callable[[Path], None]) -> None:
    context.window.add_action(
        "File", "&New…", partial(_ask, context, open_file), "Ctrl+N", group=10
    )


def begin(context: Context, start: Start) -> None:
    uses_book = context.settings.get(CLUE_BOOK_SETTING, True)
    puzzle = replace(start.puzzle, uses_clue_book=uses_book)
    context.document.load(replace(puzzle, spelling=_local_spelling(puzzle.style)))
    context.runner.preferences.set_for_this_puzzle(start.options)
    needs_words = start.puzzle.style is Style.FREEFORM and not start.puzzle.title
    context.window.action("Theme Panel").trigger()
    if needs_words:
        context.messages.notify("Add your words on the left, then press Generate.")
    else:
        context.window.canvas.setFocus()
        context.messages.notify("Press Generate (Ctrl+G) when you are ready.")


def _local_spelling(style: Style) -> Spelling | None:
    """The other styles have a spelling of their own, wherever they are made."""
    country = QLocale.territoryToCode(QLocale.system().territory())
    return (
        Spelling.UK if style is Style.FREEFORM and country in _BRITISH_SPELLING_COUNTRIES else None
    )


def _ask(context: Context, open_file: Callable[[Path], None]) -> None:
    last = context.settings.get(_STYLE_SETTING, "")
    style = next((each for each in Style if each == last), Style.FREEFORM)
    recent = [path for path in recent_paths(context.settings) if path != context.document.path]
    dialog = NewPuzzleDialog(context.window, style, recent)
    if run_dialog(dialog):
        start = dialog.start()
        context.settings.set(_STYLE_SETTING, dialog.chosen_style.value)
        if context.window.may_discard():
            begin(context, start)
    elif dialog.chosen_path:
        open_file(dialog.chosen_path)
    elif dialog.wants_file:
        context.window.action("Open").trigger()
