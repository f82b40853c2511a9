"""The limits that a puzzle puts on its words: a slot's minimum score, and rejected words."""

from dataclasses import replace

from PySide6.QtCore import QObject, Slot
from PySide6.QtWidgets import QDialog, QListWidget

from crossword_studio.model.grid import Direction, Position
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.ui.context import Context
from crossword_studio.ui.grid.edits import edit_puzzle
from crossword_studio.ui.messages import run_dialog
from crossword_studio.ui.overlays import Overlay
from crossword_studio.ui.widgets import form, label, lay_out_dialog, named
from crossword_studio.ui.wordlists.prompts import score_box

_TAGS = "slot minimums"


def set_slot_minimum(context: Context) -> None:
    """For the entries that lie wholly in the selection, or else the cursor's."""
    puzzle, cursor = context.document.puzzle, context.cursor
    selected = [e for e in puzzle.grid.entries if cursor.selection.issuperset(e.slot.cells)]
    entries = selected or ([cursor.entry] if cursor.entry else [])
    if not entries:
        context.messages.notify("Put the cursor in an entry to give it a minimum score.")
        return
    dialog = QDialog(context.window)
    dialog.setWindowTitle("Minimum Score")
    box = score_box(puzzle.minimum(entries[0].slot))
    subject = entries[0].label if len(entries) == 1 else f"{len(entries)} entries"
    usual = puzzle.usual_minimum(entries[0].slot.length)
    advice = label(f"The puzzle's own minimum is {usual}, under Options.", "muted")
    lay_out_dialog(dialog, "Set", label(subject, "heading"), form({"&Minimum score": box}), advice)
    box.selectAll()

    def change(old: Puzzle) -> Puzzle:
        slots = {entry.slot for entry in entries}
        kept = {slot: score for slot, score in old.slot_min_scores.items() if slot not in slots}
        own = {slot: box.value() for slot in slots if box.value() != old.usual_minimum(slot.length)}
        return replace(old, slot_min_scores=kept | own)

    if run_dialog(dialog):
        edit_puzzle(context, "Minimum Score", change)


def review_rejected(context: Context) -> None:
    rejected = context.document.puzzle.rejected
    if not rejected:
        context.messages.inform("No word is rejected for this puzzle.", "F8 rejects a word.")
        return
    dialog = QDialog(context.window)
    dialog.setWindowTitle("Rejected Words")
    words = named(QListWidget(), "Rejected words")
    words.setSelectionMode(QListWidget.SelectionMode.ExtendedSelection)
    words.addItems(sorted(rejected))
    words.setCurrentRow(0)
    lay_out_dialog(dialog, "Allow Again", label("Fills of this puzzle leave these out."), words)
    if run_dialog(dialog):
        kept = rejected - {item.text() for item in words.selectedItems()}
        edit_puzzle(context, "Allow Words", lambda old: replace(old, rejected=kept))


class MinimumTags(QObject):
    """Shows each slot's own minimum in one of its squares."""

    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._context = context
        context.document.changed.connect(self._follow)

    @Slot()
    def _follow(self) -> None:
        marks, overlays = _tagged(self._context.document.puzzle), self._context.overlays
        if not marks.tags:
            overlays.clear(_TAGS)
        elif overlays.get(_TAGS) != marks:
            overlays.set(_TAGS, marks)


def _tagged(puzzle: Puzzle) -> Overlay:
    """A tag goes in the last of its entry's squares that has the least else in it."""
    grid = puzzle.grid
    tags: dict[Position, str] = {}
    notes: dict[Position, str] = {}

    def crowding(at: Position) -> tuple[bool, ...]:
        return bool(grid[at].locks), grid[at].circled, at in grid.numbers

    for entry in grid.entries if puzzle.slot_min_scores else ():
        if (score := puzzle.slot_min_scores.get(entry.slot)) is not None:
            # As on a chessboard, each direction has its own colour, so no two tags meet.
            is_down = entry.slot.direction is Direction.DOWN
            squares = [at for at in reversed(entry.slot.cells) if sum(at) % 2 == is_down]
            square = min(squares, key=crowding)
            tags[square] = f"≥{score}"
            notes[square] = (
                f"{entry.label} has a minimum score of {score}. Ctrl+Shift+N changes it."
            )
    return Overlay(tags=tags, notes=notes)
