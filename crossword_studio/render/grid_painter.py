"""The one grid painter, for the screen and for paper."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPen

from crossword_studio.model.grid import Cell, Grid, Kind, Position
from crossword_studio.render.colours import PAPER, GridColours
from crossword_studio.render.fonts import SANS
from crossword_studio.render.geometry import GridGeometry
from crossword_studio.render.glyphs import (
    NUMBER_SIZE,
    Stamp,
    letter_stamps,
    number_stamp,
    tab_stamp,
)
from crossword_studio.render.grid_lines import paint_rules

# Below these sides, in the painter's units, the detail would be a smudge and is left out.
_SMALLEST_LETTERED = 6
_SMALLEST_NUMBERED = 19
_SMALLEST_PADLOCKED = 22
_LARGEST_SOLUTION_NUMBER = 0.3  # of a square


class Letter(NamedTuple):
    """Text shown in a square in place of the grid's own. Empty text hides the grid's."""

    text: str
    colour: QColor | None = None  # otherwise the scheme's
    opacity: float = 1.0
    offset: tuple[float, float] = (0.0, 0.0)  # in rows and columns, for sliding
    pencilled: bool = True


@dataclass(frozen=True)
class GridLook:
    colours: GridColours = PAPER
    letters: bool = True  # a numbered grid shows its hints even without
    numbers: bool = True
    clue_numbers: bool = True  # without, only those of the solution word
    working_marks: bool = False  # locks, hints, and what a generator pencilled in
    number_size: float = NUMBER_SIZE  # as a share of a square
    tints: Mapping[Position, QColor] = field(default_factory=dict)  # may be translucent
    overrides: Mapping[Position, Letter] = field(default_factory=dict)
    solution_numbers: Mapping[Position, int] = field(default_factory=dict)
    typeface: str = SANS


def paint_grid(
    painter: QPainter,
    grid: Grid,
    geometry: GridGeometry,
    look: GridLook,
    exposed: QRectF | None = None,
) -> None:
    """Paint the grid, or only as much of it as lies in `exposed`."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
    window = (range(grid.height), range(grid.width))
    if exposed is not None:
        painter.setClipRect(exposed, Qt.ClipOperation.IntersectClip)
        window = geometry.cells_near(exposed)
    if all(window):
        _Painting(painter, grid, geometry, look, window).paint()
    painter.restore()


class _Painting:
    def __init__(
        self,
        painter: QPainter,
        grid: Grid,
        geometry: GridGeometry,
        look: GridLook,
        window: tuple[range, range],
    ) -> None:
        self.painter = painter
        self.grid = grid
        self.geometry = geometry
        self.look = look
        self.colours = look.colours
        self.window = window
        self.inside = geometry.side - geometry.line
        self.numbered = look.numbers and geometry.side >= _SMALLEST_NUMBERED
        self._font: QFont | None = None

    def paint(self) -> None:
        self._fill_squares()
        for position, tint in self.look.tints.items():
            if position[0] in self.window[0] and position[1] in self.window[1]:
                self.painter.fillRect(self.geometry.cell_rect(position), tint)
        paint_rules(
            self.painter,
            self.grid,
            self.geometry,
            self.colours,
            self.window,
            self.look.working_marks,
        )
        self._draw_marks()
        if self.numbered:
            if self.look.clue_numbers:
                self._draw_numbers()
            self._draw_solution_numbers()
        if self.geometry.side >= _SMALLEST_LETTERED:
            self._draw_letters()
            self._draw_overrides()

    def _squares(self) -> Iterator[tuple[Position, Cell, float, float]]:
        lefts = [(col, self.geometry.column_left(col)) for col in self.window[1]]
        for row in self.window[0]:
            cells, y = self.grid.rows[row], self.geometry.row_top(row)
            for col, x in lefts:
                yield (row, col), cells[col], x, y

    def _fill_squares(self) -> None:
        """Neighbours of one colour are filled together: most of a row is one stroke."""
        side, line, cols = self.geometry.side, self.geometry.line, self.window[1]
        batches: dict[int, tuple[QColor, list[QRectF]]] = {}
        for row in self.window[0]:
            fills = [self._fill_of(cell) for cell in self.grid.rows[row][cols.start : cols.stop]]
            y, start = self.geometry.row_top(row) - line / 2, 0
            for end, fill in enumerate(fills, 1):
                if end < len(fills) and fills[end] is fill:
                    continue
                if fill is not None:
                    x = min(map(self.geometry.column_left, (cols[start], cols[end - 1])))
                    run = QRectF(x - line / 2, y, (end - start) * side, side)
                    batches.setdefault(id(fill), (fill, []))[1].append(run)
                start = end
        # The rules hide these edges, so they need no smoothing.
        self.painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        for colour, runs in batches.values():
            self._fill_all(runs, colour)
        self.painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def _fill_all(self, rects: list[QRectF], colour: QColor) -> None:
        """In one call: each call to Qt lets go of the GIL, which a busy worker then keeps."""
        self.painter.setPen(Qt.PenStyle.NoPen)
        self.painter.setBrush(colour)
        self.painter.drawRects(rects)

    def _fill_of(self, cell: Cell) -> QColor | None:
        if cell.kind is Kind.WHITE:
            return self.colours.shading(cell.colour) if cell.shaded else self.colours.square
        if cell.kind is Kind.VOID:
            return None
        generated = cell.pencilled and self.look.working_marks
        return self.colours.pencilled_block if generated else self.colours.block

    def _draw_marks(self) -> None:
        working = self.look.working_marks and self.geometry.side >= _SMALLEST_LETTERED
        dots = []
        for position, cell, x, y in self._squares():
            if cell.kind is Kind.WHITE:
                if cell.circled:
                    self._draw_circle(position, x, y)
                if working and cell.locks:
                    self._draw_lock(x, y)
                if working and cell.is_hint:
                    self._underline(x, y)
            elif working and cell.pencilled and cell.kind is Kind.BLOCK:
                dots.append(self._dot(x, y))
        if dots:
            self._fill_all(dots, self.colours.pencilled_dot)

    def _draw_circle(self, position: Position, x: float, y: float) -> None:
        """A numbered square's circle opens where it would strike through the number."""
        line = self.geometry.line
        self.painter.setPen(QPen(self.colours.circle, line))
        self.painter.setBrush(Qt.BrushStyle.NoBrush)
        box = QRectF(x + line / 2, y + line / 2, self.inside - line, self.inside - line)
        if not (self.numbered and position in self.grid.numbers):
            self.painter.drawEllipse(box)
            return
        start, span = (158, 322) if self.grid.numbers[position] < 10 else (158, 296)
        if self.geometry.right_to_left:
            start, span = 180 - start, -span
        self.painter.drawArc(box, start * 16, span * 16)  # Qt counts sixteenths of a degree

    def _dot(self, x: float, y: float) -> QRectF:
        """Tells a generated block from a painted one by more than its colour."""
        size = self.inside / 8
        corner = (self.inside - size) / 2
        return QRectF(x + corner, y + corner, size, size)

    def _draw_lock(self, x: float, y: float) -> None:
        """A padlock in the top corner that the number leaves free."""
        unit, colour = self.inside / 20, self.colours.circle
        x += unit * (1.2 if self.geometry.right_to_left else 15.2)
        self.painter.fillRect(QRectF(x, y + 2.9 * unit, 3.6 * unit, 2.7 * unit), colour)
        if self.geometry.side >= _SMALLEST_PADLOCKED:
            self.painter.setPen(QPen(colour, unit * 0.55))
            self.painter.setBrush(Qt.BrushStyle.NoBrush)
            self.painter.drawEllipse(QRectF(x + 0.75 * unit, y + 1.2 * unit, 2.1 * unit, 3 * unit))

    def _underline(self, x: float, y: float) -> None:
        unit = self.inside / 20
        line = QRectF(x + 4 * unit, y + 17.7 * unit, 12 * unit, 1.1 * unit)
        self.painter.fillRect(line, self.colours.letter)

    def _draw_solution_numbers(self) -> None:
        """Reversed out of a tab in the far corner, so that none is taken for a clue's number."""
        size = round(self.inside * min(self.look.number_size, _LARGEST_SOLUTION_NUMBER))
        self.painter.setPen(self.colours.square)
        for position, number in self.look.solution_numbers.items():
            square, mirrored = self.geometry.cell_rect(position), self.geometry.right_to_left
            stamp, tab = tab_stamp(number, self.inside, size, mirrored, self.look.typeface)
            self.painter.fillRect(tab.translated(square.topLeft()), self.colours.number)
            self._stamp(stamp, square.left(), square.top())

    def _draw_numbers(self) -> None:
        size = round(self.inside * self.look.number_size)
        numbers, mirrored = self.grid.numbers, self.geometry.right_to_left
        typeface = self.look.typeface
        self.painter.setPen(self.colours.number)
        for position, _, x, y in self._squares():
            if position in numbers:
                stamp = number_stamp(numbers[position], self.inside, size, mirrored, typeface)
                self._stamp(stamp, x, y)

    def _draw_letters(self) -> None:
        was_pencilled = None
        for position, cell, x, y in self._squares():
            is_shown = cell.text and (self.look.letters or (cell.hint and self.numbered))
            if is_shown and cell.kind is Kind.WHITE and position not in self.look.overrides:
                if cell.pencilled is not was_pencilled:
                    was_pencilled = cell.pencilled
                    self.painter.setPen(self._ink(cell.pencilled))
                self._draw_text(cell.text, cell.pencilled, x, y)

    def _draw_overrides(self) -> None:
        side, opacity = self.geometry.side, self.painter.opacity()
        forward = -side if self.geometry.right_to_left else side
        for (row, col), letter in self.look.overrides.items():
            down, across = letter.offset
            if not letter.text or not (
                any(letter.offset) or (row in self.window[0] and col in self.window[1])
            ):
                continue
            self.painter.setPen(letter.colour or self._ink(letter.pencilled))
            self.painter.setOpacity(opacity * letter.opacity)
            x = self.geometry.column_left(col) + across * forward
            y = self.geometry.row_top(row) + down * side
            self._draw_text(letter.text, letter.pencilled, x, y)

    def _ink(self, pencilled: bool) -> QColor:
        if pencilled and self.look.working_marks:
            return self.colours.pencilled_letter
        return self.colours.letter

    def _draw_text(self, text: str, pencilled: bool, x: float, y: float) -> None:
        bold = self.look.working_marks and not pencilled  # the user's own letters weigh more
        # Letters draw back from the corner of numbers that are larger than usual.
        inset = self.inside * max(0, self.look.number_size - NUMBER_SIZE) * self.numbered
        x, y = x + inset / 2, y + inset
        inside, typeface = self.inside - inset, self.look.typeface
        for stamp in letter_stamps(text, inside, bold, self.numbered, typeface):
            self._stamp(stamp, x, y)

    def _stamp(self, stamp: Stamp, x: float, y: float) -> None:
        if stamp.font is not self._font:
            self._font = stamp.font
            self.painter.setFont(stamp.font)
        self.painter.drawStaticText(QPointF(x + stamp.x, y + stamp.y), stamp.text)
