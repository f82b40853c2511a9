"""The lines of a grid: thin ones between squares, a frame around its shape, and bars."""

from collections.abc import Iterator
from itertools import groupby

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from crossword_studio.model.grid import Direction, Grid, Kind
from crossword_studio.render.colours import GridColours
from crossword_studio.render.geometry import GridGeometry

_BAR_SHARE = 0.11  # of a square's side


def paint_rules(
    painter: QPainter,
    grid: Grid,
    geometry: GridGeometry,
    colours: GridColours,
    window: tuple[range, range],
    shows_pencil: bool = False,
) -> None:
    """Rule the rows and columns of `window`. The frame follows the edge of any voids."""
    rows, cols = window
    left_to_right = cols[::-1] if geometry.right_to_left else cols
    shape = [[grid.rows[row][col].kind is not Kind.VOID for col in left_to_right] for row in rows]
    side, line = geometry.side, geometry.line
    x = geometry.column_left(left_to_right[0]) - line / 2
    y = geometry.row_top(rows[0]) - line / 2
    inner: list[QLineF] = []
    frame: list[QRectF] = []
    for across, lanes in ((True, shape), (False, list(map(list, zip(*shape, strict=True))))):
        along, aside = (x, y) if across else (y, x)
        for index, start, end, outward in _edges(lanes):
            a, b, at = along + start * side, along + end * side, aside + index * side
            if outward:
                # The frame is twice as thick, and grows away from the squares.
                before = _is_corner(lanes, index, start - 1)
                after = _is_corner(lanes, index, end)
                a, b = a - line * (0.5 + before), b + line * (0.5 + after)
                at += (outward / 2 - 1) * line
                box = (a, at, b - a, 2 * line) if across else (at, a, 2 * line, b - a)
                frame.append(QRectF(*box))
            else:
                inner.append(QLineF(a, at, b, at) if across else QLineF(at, a, at, b))
    # Strokes, not thin boxes: PDF viewers keep strokes of one width equally thick at any zoom.
    painter.setPen(QPen(colours.line, line, Qt.PenStyle.SolidLine, Qt.PenCapStyle.FlatCap))
    if inner:
        painter.drawLines(inner)
    pencil = colours.pencilled_letter if shows_pencil else colours.frame
    for rect, is_pencilled in _bars(grid, geometry, window):
        painter.fillRect(rect, pencil if is_pencilled else colours.frame)
    for rect in frame:
        painter.fillRect(rect, colours.frame)


def _edges(lanes: list[list[bool]]) -> Iterator[tuple[int, int, int, int]]:
    """Runs of edge before each lane: its index, start, end, and the side (±1) that is outside."""
    nothing = [False] * len(lanes[0])
    for index, pair in enumerate(zip([nothing, *lanes], [*lanes, nothing], strict=True)):
        start = 0
        for (before, after), run in groupby(zip(*pair, strict=True)):
            end = start + len(list(run))
            if before or after:
                yield index, start, end, before - after
            start = end


def _is_corner(lanes: list[list[bool]], index: int, offset: int) -> bool:
    """Whether there is no square on either side of an edge at `offset`."""
    if not 0 <= offset < len(lanes[0]):
        return True
    return not any(lane[offset] for lane in lanes[max(0, index - 1) : index + 1])


def _bars(
    grid: Grid, geometry: GridGeometry, window: tuple[range, range]
) -> Iterator[tuple[QRectF, bool]]:
    """Each with whether it is pencilled."""
    side, line = geometry.side, geometry.line
    # A whole number of lines on each side keeps a bar on the pixel grid.
    spread = line * max(1, round((side * _BAR_SHARE / line - 1) / 2))
    thickness = line + 2 * spread
    for row in window[0]:
        for col in window[1]:
            cell = grid.rows[row][col]
            if not (cell.bar_after or cell.bar_below) or not cell.is_white:
                continue
            x, y = geometry.column_left(col) - line, geometry.row_top(row) - line
            if cell.bar_after and col < grid.width - 1:
                edge = x if geometry.right_to_left else x + side
                yield (
                    QRectF(edge - spread, y, thickness, side + line),
                    Direction.ACROSS in cell.pencilled_bars,
                )
            if cell.bar_below and row < grid.height - 1:
                yield (
                    QRectF(x, y + side - spread, side + line, thickness),
                    Direction.DOWN in cell.pencilled_bars,
                )
