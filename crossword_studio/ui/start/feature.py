"""File ▸ New."""

from dataclasses import replace
from functools import partial

from crossword_studio.model.puzzle import Style
from crossword_studio.ui.context import Context
from crossword_studio.ui.generation.preferences import CLUE_BOOK_SETTING
from crossword_studio.ui.messages import run_dialog
from crossword_studio.ui.start.dialog import NewPuzzleDialog
from crossword_studio.ui.start.samples import Start

_STYLE_SETTING = "window/new-style"


def install(context: Context) -> None:
    context.window.add_action("File", "&New…", partial(_ask, context), "Ctrl+N", group=10)


def begin(context: Context, start: Start) -> None:
    uses_book = context.settings.get(CLUE_BOOK_SETTING, True)
    context.document.load(replace(start.puzzle, uses_clue_book=uses_book))
    context.runner.preferences.set_for_this_puzzle(start.options)
    needs_words = start.puzzle.style is Style.FREEFORM and not start.puzzle.title
    context.window.action("Theme Panel").trigger()
    if needs_words:
        context.messages.notify("Add your words on the left, then press Generate.")
    else:
        context.window.canvas.setFocus()
        context.messages.notify("Press Generate (Ctrl+G) when you are ready.")


def _ask(context: Context) -> None:
    last = context.settings.get(_STYLE_SETTING, "")
    dialog = NewPuzzleDialog(context.window, next((s for s in Style if s == last), Style.FREEFORM))
    if run_dialog(dialog):
        start = dialog.start()
        context.settings.set(_STYLE_SETTING, dialog.chosen_style.value)
        if context.window.may_discard():
            begin(context, start)
    elif dialog.wants_file:
        context.window.action("Open").trigger()
