"""One frame of the grid as a value, so that two can be compared and only the change repainted."""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from PySide6.QtCore import QLineF, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QImage, QPainter, QPen, QPixmap
from PySide6.QtWidgets import QWidget

from crossword_studio.model.grid import Direction, Grid, Kind, Position
from crossword_studio.render import colours as schemes
from crossword_studio.render.fonts import make_font
from crossword_studio.render.geometry import GridGeometry
from crossword_studio.render.grid_painter import GridLook, Letter, paint_grid
from crossword_studio.ui import look

# In pixels a square.
_SMALLEST_BADGED = 22
_SMALLEST_LETTERED = 10
_SMALLEST_RULED = 6
_MAT_SHARE = 0.035  # of a miniature; without this margin its outer blocks vanish into a dark window


@dataclass(frozen=True)
class Picture:
    grid: Grid
    numbers: bool = True
    tints: Mapping[Position, QColor] = field(default_factory=dict)
    letters: Mapping[Position, Letter] = field(default_factory=dict)
    outlines: Mapping[Position, QColor] = field(default_factory=dict)
    badges: Mapping[Position, str] = field(default_factory=dict)
    tags: Mapping[Position, str] = field(default_factory=dict)
    cursor: tuple[Position, Direction, bool] | None = None  # the last: whether it has the keyboard
    sliding: tuple[Grid, float, float] | None = None  # drawn on top, off by rows and columns
    extent: tuple[float, float] | None = None  # the size to make room for, while it grows

    def changes_from(self, old: Picture) -> set[Position] | None:
        """The squares that look different, or None if all may."""
        moving = self.sliding or self.extent or old.sliding or old.extent
        same_size = (self.grid.height, self.grid.width) == (old.grid.height, old.grid.width)
        if moving or not same_size or self.numbers != old.numbers:
            return None
        changed = {
            (row, col)
            for row, (new_row, old_row) in enumerate(
                zip(self.grid.rows, old.grid.rows, strict=True)
            )
            if new_row != old_row
            for col, cell in enumerate(new_row)
            if cell != old_row[col]
        }
        if changed and self.numbers:
            changed.update(_differing(self.grid.numbers, old.grid.numbers))
        for name in ("tints", "letters", "outlines", "badges", "tags"):
            changed.update(_differing(getattr(self, name), getattr(old, name)))
        if self.cursor != old.cursor:
            changed.update(cursor[0] for cursor in (self.cursor, old.cursor) if cursor)
        return changed


def _differing(
    new: Mapping[Position, object], old: Mapping[Position, object]
) -> Iterator[Position]:
    return (at for at in new.keys() | old.keys() if new.get(at) != old.get(at))


def scheme() -> schemes.GridColours:
    return schemes.DARK if look.colours() is look.DARK else schemes.LIGHT


def translucent(colour: str, opacity: float) -> QColor:
    made = QColor(colour)
    made.setAlphaF(opacity)
    return made


def miniature(
    grid: Grid,
    side: int,
    shown_in: QWidget,
    right_to_left: bool = False,
    tints: Mapping[Position, QColor] | None = None,
) -> QPixmap:
    ratio = shown_in.devicePixelRatioF()
    letters = side / max(grid.height, grid.width) >= _SMALLEST_LETTERED
    style = GridLook(schemes.LIGHT, letters, numbers=False, tints=tints or {})
    return QPixmap.fromImage(miniature_image(grid, side, ratio, right_to_left, style))


def miniature_image(
    grid: Grid, side: int, pixel_ratio: float, right_to_left: bool, style: GridLook
) -> QImage:
    """Drawn on whole pixels and then shrunk, so that the squares come out even."""
    pixels, longest = round(side * pixel_ratio), max(grid.height, grid.width)
    square = max(_SMALLEST_RULED, math.ceil(2 * pixels / longest))
    mat = max(2, round(square * longest * _MAT_SHARE))
    large = QImage(
        QSize(1, 1) * (square * longest + 2 * mat), QImage.Format.Format_ARGB32_Premultiplied
    )
    large.fill(Qt.GlobalColor.transparent)
    centre = QRectF(large.rect()).center()
    geometry = GridGeometry.with_side(grid.height, grid.width, square, centre, right_to_left, 1)
    with QPainter(large) as painter:
        painter.fillRect(geometry.rect.adjusted(-mat, -mat, mat, mat), style.colours.square)
        paint_grid(painter, grid, geometry, style)
    small = large.scaledToWidth(pixels, Qt.TransformationMode.SmoothTransformation)
    small.setDevicePixelRatio(pixel_ratio)
    return small


def paint_picture(
    painter: QPainter, picture: Picture, geometry: GridGeometry, exposed: QRectF
) -> None:
    plain = GridLook(scheme(), numbers=picture.numbers, working_marks=True)
    dressed = replace(plain, tints=picture.tints, overrides=picture.letters)
    paint_grid(painter, picture.grid, geometry, dressed, exposed)
    if picture.sliding:
        layer, rows, cols = picture.sliding
        forward = -geometry.side if geometry.right_to_left else geometry.side
        left, top = geometry.left + cols * forward, geometry.top + rows * geometry.side
        paint_grid(painter, layer, replace(geometry, left=left, top=top), plain)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    _paint_outlines(painter, picture.outlines, geometry)
    if picture.badges and geometry.side >= _SMALLEST_BADGED:
        painter.setFont(make_font(geometry.side * 0.26))
        painter.setPen(scheme().number)
        corner = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom
        for position, text in picture.badges.items():
            painter.drawText(geometry.cell_rect(position).adjusted(0, 0, -2, 0), corner, text)
    if picture.tags and geometry.side >= _SMALLEST_BADGED:
        _paint_tags(painter, picture.tags, geometry)
    if picture.cursor:
        _paint_cursor(painter, geometry, *picture.cursor)


def paint_roughly(painter: QPainter, grid: Grid, geometry: GridGeometry) -> None:
    """Only the squares' plain colours, as one stretched image."""
    colours, step = scheme(), -1 if geometry.right_to_left else 1
    shades = {Kind.WHITE: colours.square.rgba(), Kind.BLOCK: colours.block.rgba(), Kind.VOID: 0}
    pixels = array("I", [shades[cell.kind] for row in grid.rows for cell in row[::step]]).tobytes()
    painter.drawImage(
        geometry.rect, QImage(pixels, grid.width, grid.height, QImage.Format.Format_ARGB32)
    )


def _paint_tags(painter: QPainter, tags: Mapping[Position, str], geometry: GridGeometry) -> None:
    """In the numbers' line, which letters keep clear of, at the end that a number leaves free."""
    painter.setFont(make_font(geometry.side * 0.25))
    painter.setPen(QColor(look.colours().accent))
    metrics, inset = QFontMetricsF(painter.font()), geometry.side / 16
    for position, text in tags.items():
        box, width = geometry.cell_rect(position), metrics.horizontalAdvance(text)
        left = box.left() + inset if geometry.right_to_left else box.right() - inset - width
        painter.drawText(QPointF(left, box.top() + inset + metrics.capHeight()), text)


def _paint_outlines(
    painter: QPainter, outlines: Mapping[Position, QColor], geometry: GridGeometry
) -> None:
    thickness, half = max(1.5, geometry.side / 15), geometry.line / 2
    right = -1 if geometry.right_to_left else 1
    for (row, col), colour in outlines.items():
        box = geometry.cell_rect((row, col)).adjusted(-half, -half, half, half)
        sides = {
            (row - 1, col): QLineF(box.topLeft(), box.topRight()),
            (row + 1, col): QLineF(box.bottomLeft(), box.bottomRight()),
            (row, col - right): QLineF(box.topLeft(), box.bottomLeft()),
            (row, col + right): QLineF(box.topRight(), box.bottomRight()),
        }
        painter.setPen(QPen(colour, thickness))
        painter.drawLines([side for beyond, side in sides.items() if beyond not in outlines])


def _paint_cursor(
    painter: QPainter,
    geometry: GridGeometry,
    position: Position,
    direction: Direction,
    has_keyboard: bool,
) -> None:
    """A box, with an arrowhead on the side that typing will leave by."""
    colour = QColor(look.colours().accent)
    box = geometry.cell_rect(position)
    painter.setPen(QPen(colour, max(1.5, geometry.side / 14) if has_keyboard else 1))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRect(box)
    painter.save()
    painter.translate(box.center())
    painter.rotate(90 if direction is Direction.DOWN else 180 * geometry.right_to_left)
    edge, size = box.width() / 2, box.width() / 7
    corners = [(edge, -size), (edge + size * 1.3, 0), (edge, size)]
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    painter.drawPolygon([QPointF(*corner) for corner in corners])
    painter.restore()
