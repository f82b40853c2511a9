"""Puts Make a Book in the File menu, and Generate Several Puzzles in the Generate menu."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from crossword_studio.ui.context import Context
from crossword_studio.ui.messages import run_dialog


def install(context: Context) -> None:
    context.window.add_action(
        "File",
        "Make a &Book…",
        partial(_make_book, context),
        group=40,
        tip="Bind many puzzles into one print-ready PDF, with the solutions at the back",
    )
    context.window.add_action(
        "Generate",
        "Generate Several Pu&zzles…",
        partial(_generate_several, context),
        group=10,
        tip="Different puzzles like this one: versions of a worksheet, or enough for a book.",
    )


def _make_book(context: Context, paths: Sequence[Path] = ()) -> None:
    from crossword_studio.ui.books.book_dialog import BookDialog  # not needed to start up

    context.document.commit_pending()
    run_dialog(BookDialog(context, paths))


def _generate_several(context: Context) -> None:
    from crossword_studio.ui.books.series_dialog import Sequel, SeriesDialog
    from crossword_studio.ui.printing.dialog import PrintDialog

    context.runner.cancel()
    context.runner.starting.emit()
    context.document.commit_pending()
    run_dialog(dialog := SeriesDialog(context))
    if dialog.sequel is Sequel.BOOK:
        _make_book(context, list(dialog.made))
    elif dialog.sequel is Sequel.PRINT:
        run_dialog(PrintDialog(context, versions=list(dialog.made.values())))
