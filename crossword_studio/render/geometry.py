"""Where a grid's squares lie on a screen or a page."""

from __future__ import annotations

import math
from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF

from crossword_studio.model.grid import Position

LINE_SHARE = 1 / 44  # of a square's side
FRAME_SHARE = 3 * LINE_SHARE  # what the last line and the frame add to a row of squares
SMALLEST_SIDE_PIXELS = 2


@dataclass(frozen=True)
class GridGeometry:
    """Squares repeat every `side`. Each shares its lines, `line` thick, with its neighbours."""

    height: int
    width: int
    left: float
    top: float
    side: float
    line: float
    right_to_left: bool = False

    @classmethod
    def with_side(
        cls,
        height: int,
        width: int,
        side: float,
        centre: QPointF,
        right_to_left: bool = False,
        pixel_ratio: float | None = None,
    ) -> GridGeometry:
        """With a `pixel_ratio`, every edge falls on a device pixel. Paper has none."""
        line = side * LINE_SHARE
        if pixel_ratio:
            pixels = max(SMALLEST_SIDE_PIXELS, math.floor(side * pixel_ratio + 1e-6))
            side = pixels / pixel_ratio
            line = max(1, math.floor(pixels * LINE_SHARE)) / pixel_ratio
        left = centre.x() - (width * side + line) / 2
        top = centre.y() - (height * side + line) / 2
        if pixel_ratio:
            left, top = (round(edge * pixel_ratio) / pixel_ratio for edge in (left, top))
        return cls(height, width, left, top, side, line, right_to_left)

    @classmethod
    def fit(
        cls,
        height: int,
        width: int,
        bounds: QRectF,
        right_to_left: bool = False,
        pixel_ratio: float | None = None,
        max_side: float = math.inf,
    ) -> GridGeometry:
        """The largest grid that fits in the middle of `bounds`, frame included."""
        slack = 4 / pixel_ratio if pixel_ratio else 0  # for the frame and for rounding
        side = min(
            max_side,
            (bounds.width() - slack) / (width + FRAME_SHARE),
            (bounds.height() - slack) / (height + FRAME_SHARE),
        )
        return cls.with_side(height, width, side, bounds.center(), right_to_left, pixel_ratio)

    @property
    def rect(self) -> QRectF:
        """Everything that is painted: the squares, their lines and the frame around them."""
        return QRectF(
            self.left - self.line,
            self.top - self.line,
            self.width * self.side + 3 * self.line,
            self.height * self.side + 3 * self.line,
        )

    def column_left(self, col: int) -> float:
        """The left edge of a column's inside."""
        shown = self.width - 1 - col if self.right_to_left else col
        return self.left + self.line + shown * self.side

    def row_top(self, row: int) -> float:
        return self.top + self.line + row * self.side

    def cell_rect(self, position: Position) -> QRectF:
        """The inside of a square, without its lines."""
        inside = self.side - self.line
        return QRectF(self.column_left(position[1]), self.row_top(position[0]), inside, inside)

    def cell_at(self, point: QPointF) -> Position | None:
        row, col = self._row_at(point.y()), self._col_at(point.x())
        return (row, col) if 0 <= row < self.height and 0 <= col < self.width else None

    def cells_near(self, rect: QRectF) -> tuple[range, range]:
        """The rows and columns whose squares, lines or bars may reach into `rect`."""
        reach = self.side / 4 + 2 * self.line
        near = rect.adjusted(-reach, -reach, reach, reach)
        first, last = sorted((self._col_at(near.left()), self._col_at(near.right())))
        top, bottom = self._row_at(near.top()), self._row_at(near.bottom())
        return (
            range(max(0, top), min(self.height, bottom + 1)),
            range(max(0, first), min(self.width, last + 1)),
        )

    def _row_at(self, y: float) -> int:
        return math.floor((y - self.top - self.line / 2) / self.side)

    def _col_at(self, x: float) -> int:
        shown = math.floor((x - self.left - self.line / 2) / self.side)
        return self.width - 1 - shown if self.right_to_left else shown
