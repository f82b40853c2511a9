"""What all the pages of a book share: their size, their margins and their type."""

from dataclasses import dataclass, replace
from functools import cached_property

from PySide6.QtCore import QPointF, QRectF, QSizeF

from crossword_studio.model.labels import Labels, labels_for
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.render.blocks import Setter
from crossword_studio.render.book.options import BookOptions, Trim
from crossword_studio.render.figure import Figure
from crossword_studio.render.flow import Sheets
from crossword_studio.render.fonts import SANS, SERIF
from crossword_studio.render.options import PrintOptions
from crossword_studio.render.paper import POINT, UNITS_PER_INCH
from crossword_studio.render.typesetting import Face

LARGE_TYPE = 16 * POINT  # the least that booksellers call large print
_POINTS = {
    Trim.TRADE: (432, 648),
    Trim.LETTER: (612, 792),
    Trim.A5: (420, 595),
    Trim.A4: (595, 842),
}
# Up to so many pages, the inner margin in inches. Each is a quarter of an inch more than
# print-on-demand binders require, because a solver has to write near the spine.
_GUTTERS = ((150, 0.625), (300, 0.75), (500, 0.875), (700, 1.0))
_WIDEST_GUTTER = 1.125
_OUTER_MARGIN = 0.5 * UNITS_PER_INCH
_FOOT_MARGIN = 0.42 * UNITS_PER_INCH  # under the page number
_FOOT_LINES = 2.1


def gutter_for(page_count: int) -> float:
    inches = next((width for most, width in _GUTTERS if page_count <= most), _WIDEST_GUTTER)
    return inches * UNITS_PER_INCH


@dataclass(frozen=True)
class BookDesign:
    """Pages are laid out with equal side margins, and moved by `shift` once their side is known."""

    options: BookOptions
    gutter: float
    labels: Labels
    right_to_left: bool  # then the book opens from the other end

    @property
    def size(self) -> QSizeF:
        return QSizeF(*_POINTS[self.options.trim]) * POINT

    @property
    def shift(self) -> float:
        return (self.gutter - _OUTER_MARGIN) / 2

    @cached_property
    def body(self) -> QRectF:
        side = _OUTER_MARGIN + self.shift
        top = _OUTER_MARGIN * (1.1 if self.options.trim.is_small else 1.25)
        foot = _FOOT_MARGIN + _FOOT_LINES * self.type_size(8)
        return QRectF(QPointF(), self.size).adjusted(side, top, -side, -foot)

    @property
    def setter(self) -> Setter:
        typeface = self.options.typeface or SANS
        return Setter(self.body.width(), self.right_to_left, self.labels, typeface)

    def setter_for(self, puzzle: Puzzle) -> Setter:
        return replace(self.setter, right_to_left=puzzle.right_to_left, labels=labels_for(puzzle))

    def new_sheets(self) -> Sheets:
        return Sheets(self.size, self.body)

    def type_size(self, points: float) -> float:
        """From the size that suits a small trim in ordinary print."""
        size = round(2 * points * (1 if self.options.trim.is_small else 1.15)) * POINT / 2
        return max(size, LARGE_TYPE) if self.options.large_print else size

    def face(self, points: float, bold: bool = False) -> Face:
        return self.setter.face(self.type_size(points), bold)

    def display_face(self, points: float, bold: bool = True) -> Face:
        typeface = self.options.typeface or (SANS if self.options.large_print else SERIF)
        return Face(self.type_size(points), bold, typeface)

    def figure(self, puzzle: Puzzle, letters: bool) -> Figure:
        book = self.options
        options = PrintOptions(
            ink_saver=book.ink_saver, blank_blocks=book.blank_blocks, typeface=book.typeface
        )
        return replace(Figure.of(puzzle, options, letters), large_numbers=book.large_print)
