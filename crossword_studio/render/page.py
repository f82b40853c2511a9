"""A laid-out page: things with places, ready to paint on a PDF, a printer or a preview."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QPainter

from crossword_studio.model.grid import Grid
from crossword_studio.render.geometry import GridGeometry
from crossword_studio.render.grid_painter import GridLook, paint_grid
from crossword_studio.render.typesetting import Line, draw_line

_BASELINE_DROP = 0.33  # below the middle of a line's box, in sizes of type


@dataclass(frozen=True)
class Text:
    rect: QRectF
    line: Line

    def paint(self, painter: QPainter) -> None:
        baseline = self.rect.center().y() + _BASELINE_DROP * self.line.face.size
        draw_line(painter, self.line, self.rect.left(), baseline)


@dataclass(frozen=True)
class Rule:
    rect: QRectF

    def paint(self, painter: QPainter) -> None:
        painter.fillRect(self.rect, Qt.GlobalColor.black)


@dataclass(frozen=True)
class Badge:
    """White text in the middle of a black box."""

    rect: QRectF
    line: Line

    def paint(self, painter: QPainter) -> None:
        painter.fillRect(self.rect, Qt.GlobalColor.black)
        painter.setPen(Qt.GlobalColor.white)
        inset = (self.rect.width() - self.line.width) / 2
        Text(self.rect.translated(inset, 0), self.line).paint(painter)
        painter.setPen(Qt.GlobalColor.black)


@dataclass(frozen=True)
class GridPicture:
    """Some rows and columns of a grid: all of them, unless it is too large for one page."""

    rect: QRectF
    grid: Grid
    look: GridLook
    right_to_left: bool
    rows: range
    cols: range

    @property
    def geometry(self) -> GridGeometry:
        part = GridGeometry.fit(len(self.rows), len(self.cols), self.rect, self.right_to_left)
        skipped = self.grid.width - self.cols.stop if self.right_to_left else self.cols.start
        return replace(
            part,
            height=self.grid.height,
            width=self.grid.width,
            left=part.left - skipped * part.side,
            top=part.top - self.rows.start * part.side,
        )

    def paint(self, painter: QPainter) -> None:
        is_whole = (len(self.rows), len(self.cols)) == (self.grid.height, self.grid.width)
        paint_grid(painter, self.grid, self.geometry, self.look, None if is_whole else self.rect)


Item = Text | Rule | Badge | GridPicture


@dataclass
class Page:
    size: QSizeF
    items: list[Item] = field(default_factory=list)

    @property
    def has_colour(self) -> bool:
        grids = (item.grid for item in self.items if isinstance(item, GridPicture))
        return any(cell.colour for grid in grids for _, cell in grid.items())

    def mirrored(self) -> Page:
        """Pages are laid out from left to right, and turned over for Arabic and Hebrew."""

        def turned(rect: QRectF) -> QRectF:
            return QRectF(QPointF(self.size.width() - rect.right(), rect.top()), rect.size())

        return Page(self.size, [replace(item, rect=turned(item.rect)) for item in self.items])

    def moved(self, right: float) -> Page:
        return Page(
            self.size, [replace(item, rect=item.rect.translated(right, 0)) for item in self.items]
        )

    def paint(self, painter: QPainter, sheet: QRectF) -> None:
        """Paint as large as fits in the middle of `sheet`."""
        scale = min(sheet.width() / self.size.width(), sheet.height() / self.size.height())
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(sheet.center())
        painter.scale(scale, scale)
        painter.translate(-self.size.width() / 2, -self.size.height() / 2)
        painter.setPen(Qt.GlobalColor.black)
        for item in self.items:
            item.paint(painter)
        painter.restore()
