"""Cut, copy and paste of rectangles. Other programs see rows of text."""

import re
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtGui import QGuiApplication, QKeySequence

from crossword_studio.errors import InputError
from crossword_studio.formats.plain import rows_of
from crossword_studio.model import editing
from crossword_studio.model.grid import BLANK, BLOCK_SIGN, MAX_SIDE, Direction, Grid, Position
from crossword_studio.model.text import letters_of, to_answer
from crossword_studio.ui.context import Context
from crossword_studio.ui.grid.edits import edit_grid

_PART = re.compile(r"[.#]|[^.#\s]+")


class Clipboard(QObject):
    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._context = context
        self._copied: Grid | None = None  # with the circles, bars and rebuses that text loses
        add, key = partial(context.window.add_action, "Edit", group=20), QKeySequence.StandardKey
        add("Cu&t", self._cut, key.Cut)
        add("&Copy", self._copy, key.Copy)
        add("&Paste", self._paste, key.Paste)
        add("Select &All", self._select_all, key.SelectAll)

    def _chosen(self) -> list[Position]:
        cursor = self._context.cursor
        entry = None if cursor.selection else cursor.entry
        return list(entry.slot.cells if entry else cursor.squares)

    def _copy(self) -> None:
        self._copied = editing.copy(self._context.document.grid, self._chosen())
        QGuiApplication.clipboard().setText(self._as_text(self._copied))

    def _cut(self) -> None:
        self._copy()
        edit_grid(self._context, "Cut", lambda grid: editing.cut(grid, self._chosen()))

    def _paste(self) -> None:
        text, corner = QGuiApplication.clipboard().text(), min(self._context.cursor.squares)
        edit_grid(
            self._context, "Paste", lambda grid: editing.paste(grid, corner, self._read(text))
        )

    def _select_all(self) -> None:
        self._context.cursor.select(at for at, _ in self._context.document.grid.items())

    def _read(self, text: str) -> Grid:
        """A single line of text runs in the typing direction."""
        if self._copied and text == self._as_text(self._copied):
            return self._copied
        lines = [self._squares(line[:1000]) for line in text.split("\n", MAX_SIDE)[:MAX_SIDE]]
        rows = [line[:MAX_SIDE] for line in lines if line]
        if not rows:
            raise InputError("there are no letters or squares on the clipboard")
        if len(rows) == 1 and self._context.cursor.direction is Direction.DOWN:
            rows = [[letter] for letter in rows[0]]
        return Grid.from_strings(rows)

    def _squares(self, line: str) -> list[str]:
        lettering = self._context.document.puzzle.lettering
        return [
            letter
            for part in _PART.findall(line)
            for letter in (
                part
                if part in (BLANK, BLOCK_SIGN)
                else letters_of(to_answer(part, lettering), lettering)
            )
        ]

    def _as_text(self, piece: Grid) -> str:
        rows = rows_of(piece, self._context.document.puzzle.lettering)
        return ("" if piece.width == 1 else "\n").join(rows)
