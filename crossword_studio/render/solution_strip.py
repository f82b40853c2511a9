"""The row of boxes under a grid, in which the solver gathers the hidden solution word."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QRectF

from crossword_studio.model.grid import Cell, Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.worksheet import SolutionBox, solution_boxes
from crossword_studio.render.blocks import Setter
from crossword_studio.render.grid_painter import GridLook
from crossword_studio.render.page import GridPicture, Item, Text
from crossword_studio.render.typesetting import Line

# In sizes of the caption's type.
_BOX = 2.8
_SMALLEST_BOX = 1.7
_ABOVE = 1.0
_CAPTION = 1.5
# In boxes.
_BETWEEN_WORDS = 0.5
_BETWEEN_ROWS = 0.3
_NUMBER_SIZE = 0.32

_Word = Sequence[SolutionBox]


@dataclass(frozen=True)
class SolutionStrip:
    words: Sequence[_Word]
    caption: Line
    shows_answer: bool
    right_to_left: bool

    @classmethod
    def of(
        cls, puzzle: Puzzle, setter: Setter, size: float, shows_answer: bool = False
    ) -> SolutionStrip | None:
        words = solution_boxes(puzzle)
        caption = setter.lines(setter.labels.solution_word, setter.face(size, bold=True))[0]
        return cls(words, caption, shows_answer, puzzle.right_to_left) if words else None

    @property
    def narrowest(self) -> float:
        """The least width that breaks no word."""
        longest = max(map(len, self.words)) + _BETWEEN_WORDS
        return max(self.caption.width, longest * _SMALLEST_BOX * self.caption.face.size)

    def height(self, width: float) -> float:
        side, rows = self._rows(width)
        heading = (_ABOVE + _CAPTION) * self.caption.face.size
        return heading + len(rows) * side * (1 + _BETWEEN_ROWS)

    def items(self, space: QRectF) -> Iterator[Item]:
        """Centred, from the top of `space`."""
        size, middle = self.caption.face.size, space.center().x()
        top, width = space.top() + _ABOVE * size, self.caption.width
        yield Text(QRectF(middle - width / 2, top, width, _CAPTION * size), self.caption)
        top += _CAPTION * size
        side, rows = self._rows(space.width())
        for row in rows:
            left = middle - (_length(row) - _BETWEEN_WORDS) * side / 2
            for word in row:
                yield self._picture(word, QRectF(left, top, len(word) * side, side))
                left += (len(word) + _BETWEEN_WORDS) * side
            top += side * (1 + _BETWEEN_ROWS)

    def _rows(self, width: float) -> tuple[float, list[list[_Word]]]:
        """Boxes shrink a little to keep to one row. After that, words go on to the next."""
        size = self.caption.face.size
        side = max(_SMALLEST_BOX * size, min(_BOX * size, width / _length(self.words)))
        most = max(1, int(width / side))
        rows: list[list[_Word]] = [[]]
        for word in self.words:
            for piece in (word[at : at + most] for at in range(0, len(word), most)):
                if rows[-1] and _length(rows[-1]) + len(piece) > width / side:
                    rows.append([])
                rows[-1].append(piece)
        return side, rows

    def _picture(self, word: _Word, rect: QRectF) -> GridPicture:
        cells = tuple(Cell(text=box.text, hint=box.square is None) for box in word)
        look = GridLook(
            letters=self.shows_answer,
            clue_numbers=False,
            number_size=_NUMBER_SIZE,
            solution_numbers={(0, at): box.number for at, box in enumerate(word) if box.square},
            typeface=self.caption.face.typeface,
        )
        grid = Grid((cells,))
        return GridPicture(rect, grid, look, self.right_to_left, range(1), range(len(word)))


def _length(words: Sequence[_Word]) -> float:
    return sum(len(word) + _BETWEEN_WORDS for word in words)
