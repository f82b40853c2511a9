"""What can be done with results. Each change to the puzzle is one undo step."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QObject, Qt, QTimer, Slot

from crossword_studio.errors import InputError
from crossword_studio.finder.results import FoundWord, Results
from crossword_studio.generate.method import Task
from crossword_studio.model.editing import write
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.symmetry import Symmetry
from crossword_studio.model.text import letters_of
from crossword_studio.ui.context import STANDARD_SIDE, Context
from crossword_studio.ui.generation.preferences import MAY_RESIZE
from crossword_studio.ui.generation.runner import Run
from crossword_studio.ui.theme import edits
from crossword_studio.workflow.finding import WORKSHEET_WORDS, theme_words, titled, worksheet_words


def add_to_theme(context: Context, rows: Sequence[FoundWord]) -> None:
    """In a freeform puzzle they are nice to have, so that one stubborn word does not hold it up."""
    edits.add_words(context, theme_words(rows, context.document.puzzle.style is not Style.FREEFORM))


def toggle_in_theme(context: Context, found: FoundWord) -> None:
    puzzle = context.document.puzzle
    if rows := [n for n, word in enumerate(puzzle.theme) if puzzle.answer_of(word) == found.answer]:
        edits.remove_words(context, rows)
    else:
        add_to_theme(context, [found])


def place_in_grid(context: Context, found: FoundWord) -> None:
    entry, document = context.cursor.entry, context.document
    squares = letters_of(found.answer, document.puzzle.lettering)
    if entry and entry.slot.length == len(squares):
        letters = dict(zip(entry.slot.cells, squares, strict=True))
        document.edit_grid(f"Place {found.answer}", write(document.grid, letters))


def use_as_theme(context: Context, rows: Sequence[FoundWord], generates: bool) -> None:
    document = context.document
    document.commit_pending()
    document.edit("Use Theme Set", document.puzzle.with_theme(theme_words(rows, must=True)))
    if generates:
        context.runner.start(Task.DESIGN)
    else:
        context.messages.notify(f"The theme is now these {len(rows)} answers. Press Generate.")


def make_worksheet(
    context: Context, topic: str, results: Results, chosen: Sequence[FoundWord]
) -> bool:
    """Lay out the chosen words, or else the best, and then offer to print. False if called off.

    An empty freeform puzzle is used, with its shape and theme. Any other gives way to a new one.
    """
    document = context.document
    document.commit_pending()
    puzzle = document.puzzle
    is_usable = puzzle.style is Style.FREEFORM and not any(
        cell.text for _, cell in puzzle.grid.items()
    )
    kept = puzzle.theme_by_answer if is_usable else {}
    rows = chosen
    if not rows:
        best = [row for row in worksheet_words(results, WORKSHEET_WORDS) if row.answer not in kept]
        rows = best[: max(0, WORKSHEET_WORDS - len(kept))]
    if not rows and not kept:
        raise InputError("None of these words has a clue, so they cannot make a worksheet.")
    if not is_usable:
        if not context.window.may_discard():
            return False
        blank = Puzzle(Grid.blank(STANDARD_SIDE, STANDARD_SIDE), Style.FREEFORM, Symmetry.NONE)
        document.load(replace(blank, uses_clue_book=puzzle.uses_clue_book))
        context.runner.preferences.set_for_this_puzzle({MAY_RESIZE.name: True})
    puzzle = titled(document.puzzle, topic)
    added = theme_words((row for row in rows if row.answer not in kept), must=False)
    document.edit("Make Worksheet", puzzle.with_theme((*puzzle.theme, *added)))
    context.runner.start(Task.LAYOUT)
    _PrintAfterRun(context)
    return True


class _PrintAfterRun(QObject):
    """Opens the print preview once the present run has a result."""

    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._print = context.window.action("Print")
        context.runner.ended.connect(self._end, Qt.ConnectionType.SingleShotConnection)

    @Slot(Run)
    def _end(self, run: Run) -> None:
        if run.result is not None and run.result.puzzle is not None:
            QTimer.singleShot(0, self._print, self._print.trigger)
        self.deleteLater()
