"""Typing and moving about in the grid."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QInputMethodEvent, QKeyEvent

from crossword_studio.model import editing
from crossword_studio.model.grid import Direction, Grid, Kind, Position
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.text import is_mark, is_right_to_left, letters_of, to_answer
from crossword_studio.ui.context import Context
from crossword_studio.ui.grid.composing import ComposedText
from crossword_studio.ui.grid.edits import edit_grid, edit_puzzle
from crossword_studio.ui.grid.view import GridView
from crossword_studio.ui.keys import is_command

Key = Qt.Key
_ARROWS: dict[int, Position] = {
    Key.Key_Left: (0, -1),
    Key.Key_Right: (0, 1),
    Key.Key_Up: (-1, 0),
    Key.Key_Down: (1, 0),
}


class _Keystroke(NamedTuple):
    """The last letter typed. While the grid and cursor stay as it left them, it may grow."""

    square: Position
    text: str  # with any joiner typed since
    grid: Grid
    cursor: Position


class Keyboard(QObject):
    def __init__(self, context: Context, view: GridView) -> None:
        super().__init__(view)
        self._context, self._view = context, view
        self._document, self._cursor = context.document, context.cursor
        self._composed = ComposedText(view.viewport())
        self._last: _Keystroke | None = None
        self._commands: dict[int, Callable[[], object]] = {
            Key.Key_Space: self._cursor.turn,
            Key.Key_Tab: lambda: self._jump(1),
            Key.Key_Return: lambda: self._jump(1),
            Key.Key_Enter: lambda: self._jump(1),
            Key.Key_Backtab: lambda: self._jump(-1),
            Key.Key_Home: lambda: self._go_to_end(0),
            Key.Key_End: lambda: self._go_to_end(-1),
            Key.Key_Backspace: self._backspace,
            Key.Key_Delete: self._delete,
            Key.Key_Escape: lambda: self._cursor.select(()),
            Key.Key_Period: self._toggle_block,
            Key.Key_NumberSign: self._toggle_block,
        }
        view.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QInputMethodEvent):
            self._type(event.commitString())
            self._composed.show_at(self._view.cursor_box(), event.preeditString())
            return True
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            return self._press(event)
        return False

    def _press(self, event: QKeyEvent) -> bool:
        if is_command(event):
            return event.key() == Key.Key_Tab and self._view.focusNextChild()
        key, shifted = event.key(), bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        if event.text() or key in _ARROWS:
            self._view.touched.emit()
        if key in _ARROWS:
            self._arrow(*_ARROWS[key], extend=shifted)
        elif key in self._commands:
            self._commands[Key.Key_Backtab if key == Key.Key_Tab and shifted else key]()
        else:
            return self._type(event.text())
        return True

    def _arrow(self, down: int, across: int, extend: bool) -> None:
        """An arrow across the typing direction turns the cursor first."""
        cursor = self._cursor
        if self._document.puzzle.right_to_left:
            across = -across
        direction = Direction.DOWN if down else Direction.ACROSS
        target = (cursor.position[0] + down, cursor.position[1] + across)
        if extend:
            cursor.extend_to(target)
        elif direction != cursor.direction and self._document.grid.entry_at(
            cursor.position, direction
        ):
            cursor.move_to(cursor.position, direction)
        else:
            cursor.move_to(target if target in self._document.grid else cursor.position, direction)

    def _jump(self, by: int) -> None:
        """To the next or previous entry, at its first empty square."""
        grid, cursor = self._document.grid, self._cursor
        if not grid.entries:
            return
        square, way = (
            cursor.entry.slot.path[0] if cursor.entry else (cursor.position, cursor.direction)
        )
        here = (way, square)
        order = grid.entries[::by]
        starts = ((entry, (entry.slot.direction, entry.slot.cells[0])) for entry in order)
        beyond = (entry for entry, start in starts if (start > here if by > 0 else start < here))
        path = next(beyond, order[0]).slot.path
        cursor.move_to(*next((step for step in path if not grid[step[0]].text), path[0]))

    def _go_to_end(self, index: int) -> None:
        if entry := self._cursor.entry:
            self._cursor.move_to(*entry.slot.path[index])

    def _type(self, text: str) -> bool:
        """A vowel sign, a stacked consonant or the J of Dutch IJ joins the letter before it."""
        if not text.strip():
            return False
        square, before = self._letter_before(text)
        old, letters = self._letters(before), self._letters(before + text)
        if letters[: len(old)] != old:
            self._cursor.move_to(square)
        elif not (letters := letters[len(old) :]):
            if self._last and text == "\N{ZERO WIDTH JOINER}":
                self._last = self._last._replace(text=before + text)
            return False
        for letter in letters:
            square = self._cursor.position
            self._type_letter(letter)
        self._last = _Keystroke(square, letters[-1], self._document.grid, self._cursor.position)
        return True

    def _letters(self, text: str) -> list[str]:
        lettering = self._document.puzzle.lettering
        return list(letters_of(to_answer(text, lettering), lettering))

    def _letter_before(self, typed: str) -> tuple[Position, str]:
        """The square that has just been typed in. A mark alone goes on the cursor's letter."""
        grid, here, last = self._document.grid, self._cursor.position, self._last
        if last and (last.grid, last.cursor) == (grid, here) and grid[last.square].text:
            return last.square, last.text
        return here, grid[here].text if is_mark(typed[0]) and self._is_single(here) else ""

    def _is_single(self, square: Position) -> bool:
        return len(self._letters(self._document.grid[square].text)) == 1

    def _type_letter(self, letter: str) -> None:
        position, entry = self._cursor.position, self._cursor.entry

        def write(puzzle: Puzzle) -> Puzzle:
            if is_right_to_left(letter) and not puzzle.grid.density:
                puzzle = replace(puzzle, right_to_left=True)
            return puzzle.with_grid(editing.write(puzzle.grid, {position: letter}, puzzle.symmetry))

        if edit_puzzle(self._context, "Typing", write, entry and ("typing", entry.slot)):
            step_cursor(self._context, 1)

    def _toggle_block(self) -> None:
        squares, puzzle = self._cursor.squares, self._document.puzzle
        kind = Kind.BLOCK if puzzle.grid[self._cursor.position].is_white else Kind.WHITE
        name = "Add Block" if kind is Kind.BLOCK else "Remove Block"
        if edit_grid(
            self._context, name, lambda grid: editing.paint(grid, squares, kind, puzzle.symmetry)
        ):
            step_cursor(self._context, 1)

    def _backspace(self) -> None:
        cell = self._document.grid[self._cursor.position]
        if (
            self._cursor.selection
            or cell.text
            or not cell.is_white
            or step_cursor(self._context, -1)
        ):
            self._delete()

    def _delete(self) -> None:
        position, selection = self._cursor.position, self._cursor.selection
        puzzle, entry = self._document.puzzle, self._cursor.entry
        if selection:
            edit_grid(self._context, "Erase", lambda grid: editing.erase(grid, selection))
        else:
            edit_grid(
                self._context,
                "Erase",
                lambda grid: editing.write(grid, {position: ""}, puzzle.symmetry),
                entry and ("erasing", entry.slot),
            )


def step_cursor(context: Context, by: int) -> bool:
    """Along the typing direction, but never on to a block of the pattern."""
    cursor = context.cursor
    if (entry := cursor.entry) and entry.linked:
        index = entry.slot.path.index((cursor.position, cursor.direction)) + by
        if 0 <= index < entry.slot.length:
            cursor.move_to(*entry.slot.path[index])
            return True
    (row, col), (down, across) = context.cursor.position, context.cursor.direction.step
    target, puzzle = (row + by * down, col + by * across), context.document.puzzle
    is_open = target in puzzle.grid and (
        puzzle.grid[target].is_white
        or (by > 0 and puzzle.style is Style.FREEFORM and puzzle.grid[target].pencilled)
    )
    context.cursor.move_to(target if is_open else (row, col))
    return is_open
