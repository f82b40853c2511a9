"""Adds the commands. The exporters are imported when first used, to keep start-up short."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QMimeData, QUrl
from PySide6.QtGui import QDesktopServices, QGuiApplication, QImage

from crossword_studio.errors import InputError
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.render.options import PageStyle, PrintOptions
from crossword_studio.storage.atomic import write_atomically
from crossword_studio.storage.paths import cache_folder
from crossword_studio.ui.context import Context
from crossword_studio.ui.files.choosing import choose_to_export
from crossword_studio.ui.messages import run_dialog
from crossword_studio.ui.printing.remembered import recall, remember
from crossword_studio.ui.publishing.dialogs import ExportDialog, Tick
from crossword_studio.ui.widgets import counted
from crossword_studio.workflow.exporting import WEB_SUFFIX, WORD_SUFFIX, write_any

_ABOUT_WEB = (
    "One file that people solve in a browser, on a phone or a computer. Send it by email, or put "
    "it on any site. It needs no network."
)
_ABOUT_WORD = (
    "The grid as a picture, with clues that you can edit. The paper and the typeface are those "
    "last chosen in Print."
)


def install(context: Context) -> None:
    add = partial(context.window.add_action, "File", group=45)
    add(
        "Test So&lve",
        partial(_test_solve, context),
        "Ctrl+Shift+E",
        tip="Solve the puzzle in your browser, as others will",
    )
    add(
        "Export &Web Page…",
        partial(_export_web_page, context),
        tip="One file to solve in a browser",
    )
    add("Export Word Docu&ment…", partial(_export_word, context), tip="For handouts")
    add = partial(context.window.add_action, "Edit", group=25)
    add(
        "Copy &Grid as Picture",
        partial(_copy_grid, context),
        tip="The empty, numbered grid, to paste into a document",
    )
    add("Copy C&lues as Text", partial(_copy_clues, context), tip="Both lists, with their numbers")


def _puzzle(context: Context) -> Puzzle:
    context.document.commit_pending()
    return context.document.puzzle


def _options(context: Context, puzzle: Puzzle) -> PrintOptions:
    """Those of Print, for the solver's page. Only a freeform puzzle is offered a word bank here."""
    options = recall(context.settings)
    has_bank = options.word_bank and puzzle.style is Style.FREEFORM
    return replace(options, page=PageStyle.SOLVER, word_bank=has_bank)


def _worksheet_ticks(puzzle: Puzzle, options: PrintOptions) -> dict[str, Tick]:
    tick = Tick("Word &bank", options.word_bank, "Lists the answers for the solver")
    return {"word_bank": tick} if puzzle.style is Style.FREEFORM else {}


def _test_solve(context: Context) -> None:
    from crossword_studio.publish.web.page import web_page

    puzzle, path = _puzzle(context), cache_folder() / "test-solve.html"
    options = _options(context, puzzle)

    def open_in_browser(_: None) -> None:
        if QDesktopServices.openUrl(QUrl.fromLocalFile(path)):
            context.messages.notify(f"Opened {path} in your browser")
        else:
            context.messages.error("No browser could be started.", f"Open {path} in one.")

    context.tasks.start(
        lambda _: write_atomically(path, web_page(puzzle, options), make_folder=True),
        open_in_browser,
    )


def _export_web_page(context: Context) -> None:
    puzzle = _puzzle(context)
    options = _options(context, puzzle)
    tip = "The file then holds no answers, so solvers cannot check or reveal them"
    ticks = {"competition": Tick("&Leave out the answers, for a competition", False, tip)}
    ticks |= _worksheet_ticks(puzzle, options)
    dialog = ExportDialog(context, puzzle, "Export Web Page", _ABOUT_WEB, ticks)
    if run_dialog(dialog):
        options, answers = (
            _with_choices(context, options, dialog),
            not dialog.is_ticked("competition"),
        )
        if path := choose_to_export(context, "Web page", WEB_SUFFIX):
            _write(context, puzzle, path, options, answers)


def _export_word(context: Context) -> None:
    puzzle = _puzzle(context)
    options = _options(context, puzzle)
    ticks = {
        "key": Tick("Answer &key, on a page of its own", True),
        "name_line": Tick("Line for &name and date", options.name_line),
        **_worksheet_ticks(puzzle, options),
    }
    dialog = ExportDialog(context, puzzle, "Export Word Document", _ABOUT_WORD, ticks)
    if run_dialog(dialog):
        page = None if dialog.is_ticked("key") else PageStyle.SOLVER
        options = replace(_with_choices(context, options, dialog), page=page)
        if path := choose_to_export(context, "Word document", WORD_SUFFIX):
            _write(context, puzzle, path, options, True)


def _with_choices(context: Context, options: PrintOptions, dialog: ExportDialog) -> PrintOptions:
    """The choices that Print has too are remembered for it."""
    shared = dialog.boxes.keys() & vars(options).keys()
    chosen: dict[str, Any] = {name: dialog.is_ticked(name) for name in shared}
    remember(context.settings, replace(recall(context.settings), **chosen))
    return replace(options, **chosen)


def _write(
    context: Context, puzzle: Puzzle, path: Path, options: PrintOptions, with_answers: bool
) -> None:
    context.tasks.start(
        lambda _: write_any(puzzle, path, options, with_answers=with_answers),
        lambda _: context.messages.notify(f"Exported {path}"),
    )


def _copy_grid(context: Context) -> None:
    from crossword_studio.render.export import grid_image

    def copy(image: QImage) -> None:
        QGuiApplication.clipboard().setImage(image)
        context.messages.notify("Copied a picture of the empty grid")

    puzzle = _puzzle(context)
    options = _options(context, puzzle)
    context.tasks.start(lambda _: grid_image(puzzle, options), copy)


def _copy_clues(context: Context) -> None:
    from crossword_studio.publish.clue_text import clues_as_html, clues_as_text

    puzzle = _puzzle(context)
    count = sum(bool(puzzle.clue_text(entry).strip()) for entry in puzzle.grid.entries)
    if not count:
        raise InputError("there are no clues to copy yet")
    data = QMimeData()
    data.setText(clues_as_text(puzzle))
    data.setHtml(clues_as_html(puzzle))
    QGuiApplication.clipboard().setMimeData(data)
    context.messages.notify(f"Copied {counted(count, 'clue')}")
