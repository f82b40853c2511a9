"""Puts printing in the File menu."""

from PySide6.QtGui import QKeySequence

from crossword_studio.ui.context import Context
from crossword_studio.ui.messages import run_dialog

_MENU_GROUP = 40


def install(context: Context) -> None:
    def open_dialog(prefer_pdf: bool) -> None:
        from crossword_studio.ui.printing.dialog import PrintDialog  # not needed to start up

        context.document.commit_pending()
        run_dialog(dialog := PrintDialog(context, prefer_pdf))
        if dialog.wants_clues:
            puzzle = context.document.puzzle
            entries = (entry for entry in puzzle.grid.entries if entry.is_complete)
            if entry := next((e for e in entries if not puzzle.clue_text(e).strip()), None):
                context.cursor.go_to_entry(entry)
                context.window.action("Missing").trigger()
                context.window.action("Edit Clue").trigger()

    context.window.add_action(
        "File",
        "&Print…",
        lambda: open_dialog(prefer_pdf=False),
        QKeySequence.StandardKey.Print,
        group=_MENU_GROUP,
        tip="Preview the pages, then print them or save them",
    )
    context.window.add_action(
        "File",
        "Export P&DF or Picture…",
        lambda: open_dialog(prefer_pdf=True),
        "Ctrl+Shift+P",
        group=_MENU_GROUP,
        tip="Save the pages as PDF, or the grid alone as SVG or PNG",
    )
