"""Shows the grid with its cursor and overlays, or a frame of an animation. It edits nothing."""

from collections.abc import Iterable
from typing import NamedTuple, cast

from PySide6.QtCore import QEvent, QPointF, QRect, QRectF, Qt, Signal, Slot
from PySide6.QtGui import QColor, QHelpEvent, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame, QToolTip

from crossword_studio.model.grid import Position
from crossword_studio.render.geometry import GridGeometry
from crossword_studio.render.grid_painter import Letter
from crossword_studio.ui.context import Context
from crossword_studio.ui.grid.picture import Picture, paint_picture, paint_roughly, translucent
from crossword_studio.ui.grid.sweep import Sweep
from crossword_studio.ui.look import DARK, colours
from crossword_studio.ui.widgets import plain_tip

ZOOM_STEP = 1.25
_MARGIN = 12
_LARGEST_FITTED_SIDE = 84
_LARGEST_SIDE = 140
_SMALLEST_ZOOM = 0.5
_WHEEL_NOTCH = 120
_MOST_PATCHES = 40  # past this, one large repaint is quicker than many small ones
_MOST_SQUARES_AT_ONCE = 2500  # about 15 ms of painting
_CURSOR, _CURSOR_IN_DARK = "#ffd43b", "#1f6bff"


class _Hold(NamedTuple):
    """Where the grid lay when a mouse button went down on it."""

    side: float
    centre: QPointF  # of the view, in the window


class GridView(QAbstractScrollArea):
    touched = Signal()  # a key or a click, whatever came of it

    def __init__(self, context: Context) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self._context = context
        self.zoom = 1.0  # 1 fits the grid to the view
        self._frame: Picture | None = None
        self._hold: _Hold | None = None
        self._is_pressed = False
        self.picture = self._compose()
        self._mirrored = False
        self._sweep = Sweep(self.viewport())
        self.setAccessibleName("Crossword grid")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)
        self.setMinimumSize(240, 200)
        context.document.changed.connect(self._refresh)
        context.document.replaced.connect(self.zoom_to_fit)
        context.overlays.changed.connect(self._refresh)
        context.look.changed.connect(self._refresh)
        context.cursor.moved.connect(self._follow_cursor)

    def show_frame(self, frame: Picture | None) -> None:
        """Show a frame of an animation in place of the puzzle, or None for the puzzle again."""
        self._frame = frame
        if frame is not None:
            self._refit()
        self._refresh()

    def hold_still(self) -> None:
        """An edit may close a banner or the strip of results. The grid must not move for that."""
        view = self.viewport()
        centre = view.mapTo(self.window(), QRectF(view.rect()).center())
        self._hold, self._is_pressed = self._hold or _Hold(self._side(), centre), True

    def let_go(self) -> None:
        """Another click may follow, so the grid waits until the pointer leaves, if it fits."""
        self._is_pressed = False
        if self.zoom <= 1 and not QRectF(self.viewport().rect()).contains(self.squares.rect):
            self._refit()

    @property
    def squares(self) -> GridGeometry:
        """Where the squares now lie in the viewport."""
        grid, view = self.picture.grid, self.viewport()
        centre = QRectF(view.rect()).center()
        if self._hold:
            centre = view.mapFrom(self.window(), self._hold.centre)
        across, down = self.horizontalScrollBar(), self.verticalScrollBar()
        centre += QPointF(across.maximum() / 2 - across.value(), down.maximum() / 2 - down.value())
        return GridGeometry.with_side(
            grid.height, grid.width, self._side(), centre, self._mirrored, view.devicePixelRatioF()
        )

    def cursor_box(self) -> QRect:
        """In the viewport."""
        return self.squares.cell_rect(self._context.cursor.position).toAlignedRect()

    def inputMethodQuery(self, query: Qt.InputMethodQuery) -> object:
        """An input method opens its list of candidates beside the cursor's square."""
        if query == Qt.InputMethodQuery.ImCursorRectangle:
            return self.cursor_box().translated(self.viewport().pos())
        return super().inputMethodQuery(query)

    def zoom_by(self, factor: float) -> None:
        self._hold = None
        largest = _LARGEST_SIDE * self.zoom / self._side()
        self.zoom = max(_SMALLEST_ZOOM, min(self.zoom * factor, largest))
        self._lay_out()
        self._reveal(self._context.cursor.position)

    @Slot()
    def zoom_to_fit(self) -> None:
        self.zoom, self._hold = 1.0, None
        self._lay_out()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            painter.fillRect(event.rect(), QColor(colours().canvas))
            squares = self.squares
            parts = cast(Iterable[QRect], event.region())
            for part in parts if self._is_too_much(event.rect()) else [event.rect()]:
                if self._is_too_much(part):
                    painter.setClipRect(part)
                    paint_roughly(painter, self.picture.grid, squares)
                    painter.setClipping(False)
                    self._sweep.start()
                else:
                    paint_picture(painter, self.picture, squares, QRectF(part))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._refit()
        self._lay_out()

    def leaveEvent(self, event: QEvent) -> None:
        self._refit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom_by(ZOOM_STEP ** (event.angleDelta().y() / _WHEEL_NOTCH))
        else:
            super().wheelEvent(event)

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.FocusIn, QEvent.Type.FocusOut):
            self._refresh()
        return super().event(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            square = self.squares.cell_at(QPointF(event.pos()))
            note = self._context.overlays.note_at(square) if square else ""
            QToolTip.showText(event.globalPos(), note and plain_tip(note), self)
            return True
        return super().viewportEvent(event)

    def _is_too_much(self, area: QRect) -> bool:
        """To paint at once, as when a huge grid is resized. It is left to the sweep."""
        rows, cols = self.squares.cells_near(QRectF(area))
        is_band = area.height() <= self._sweep.band_height
        return len(rows) * len(cols) > _MOST_SQUARES_AT_ONCE and not is_band

    def _refit(self) -> None:
        if self._hold and not self._is_pressed:
            self._hold = None
            self._lay_out()

    def _side(self) -> float:
        if self._hold:
            return self._hold.side
        grid, room = self.picture.grid, self.size()
        height, width = self.picture.extent or (grid.height, grid.width)
        fitted = min((room.width() - 2 * _MARGIN) / width, (room.height() - 2 * _MARGIN) / height)
        return max(1.0, min(fitted, _LARGEST_FITTED_SIDE)) * self.zoom

    def _lay_out(self) -> None:
        self._set_scroll_ranges()
        self.viewport().update()

    def _set_scroll_ranges(self) -> None:
        if self._hold:
            return
        needed, room = self.squares.rect, self.viewport().size()
        for bar, length, shown in (
            (self.horizontalScrollBar(), needed.width(), room.width()),
            (self.verticalScrollBar(), needed.height(), room.height()),
        ):
            excess = round(length) + 2 * _MARGIN - shown if self.zoom > 1 else 0
            bar.setRange(0, max(0, excess))
            bar.setPageStep(shown)
            bar.setSingleStep(round(self._side()))

    def _repaint_all(self) -> None:
        if self.picture.grid.height * self.picture.grid.width > _MOST_SQUARES_AT_ONCE:
            self._sweep.start()
        else:
            self.viewport().update()

    @Slot()
    def _follow_cursor(self) -> None:
        self._refresh()
        self._reveal(self._context.cursor.position)

    def _reveal(self, position: Position) -> None:
        box = self._patch(self.squares, position).adjusted(-_MARGIN, -_MARGIN, _MARGIN, _MARGIN)
        room = self.viewport().rect()
        for bar, before, after in (
            (self.horizontalScrollBar(), box.left(), box.right() - room.right()),
            (self.verticalScrollBar(), box.top(), box.bottom() - room.bottom()),
        ):
            bar.setValue(bar.value() + min(0, before) + max(0, after))

    @Slot()
    def _refresh(self) -> None:
        old, self.picture = self.picture, self._frame or self._compose()
        was_mirrored, self._mirrored = self._mirrored, self._context.document.puzzle.right_to_left
        changed = self.picture.changes_from(old)
        if changed is None or was_mirrored != self._mirrored:
            self._refit()
            self._set_scroll_ranges()
            self._repaint_all()
        elif len(changed) > _MOST_PATCHES:
            self._repaint_all()
        else:
            squares = self.squares
            for position in changed:
                self.viewport().update(self._patch(squares, position))

    @staticmethod
    def _patch(squares: GridGeometry, position: Position) -> QRect:
        """A square, with room for its bars, outline and the cursor's arrowhead."""
        reach = squares.side / 4 + 2
        return squares.cell_rect(position).adjusted(-reach, -reach, reach, reach).toAlignedRect()

    def _compose(self) -> Picture:
        cursor, overlays = self._context.cursor, list(self._context.overlays)
        previews = [overlay.preview for overlay in overlays if overlay.preview]
        grid = previews[-1] if previews else self._context.document.grid
        accent = colours().accent
        tints = {at: tint for overlay in overlays for at, tint in overlay.tints.items()}
        outlines = {at: ink for overlay in overlays for at, ink in overlay.outlines.items()}
        entry = cursor.entry
        highlight = translucent(accent, 0.26)
        if cursor.selection:  # its outline shows it, so the overlays' tints may show through
            tints = dict.fromkeys(cursor.selection, highlight) | tints
        elif entry:
            tints.update(dict.fromkeys(entry.slot.cells, highlight))
        outlines.update(dict.fromkeys(cursor.selection, QColor(accent)))
        tints = {at: tint for at, tint in tints.items() if at in grid}
        if cursor.position in grid and grid[cursor.position].is_white:
            is_dark = colours() is DARK
            tints[cursor.position] = translucent(_CURSOR_IN_DARK if is_dark else _CURSOR, 0.6)
        ghost = QColor(colours().muted)
        return Picture(
            grid,
            tints=tints,
            letters={
                at: Letter(text, ghost, 0.75)
                for overlay in overlays
                for at, text in overlay.letters.items()
                if at in grid and grid[at].is_white and (grid[at].pencilled or not grid[at].text)
            },
            outlines=outlines,
            badges={at: text for overlay in overlays for at, text in overlay.badges.items()},
            tags={at: text for overlay in overlays for at, text in overlay.tags.items()},
            cursor=(cursor.position, cursor.direction, self.hasFocus()),
        )
