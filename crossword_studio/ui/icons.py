"""Line icons, drawn in the colours of the look in force."""

from PySide6.QtCore import QByteArray, QRectF, Qt
from PySide6.QtGui import QIcon, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer

from crossword_studio.ui.look import colours

_SIDE = 18
_SQUARE = "M3 3h12v12H3z"
_RING = "M9 2.5a6.5 6.5 0 1 0 .01 0z"
# SVG paths on an 18×18 canvas: one that is stroked, and one that is filled.
_PATHS = {
    "undo": ("M6.5 3.5L3 7l3.5 3.5M3 7h8a4 4 0 0 1 0 8H8", ""),
    "redo": ("M11.5 3.5L15 7l-3.5 3.5M15 7H7a4 4 0 0 0 0 8h3", ""),
    "type": ("M4 15L9 3l5 12M5.8 11h6.4", ""),
    "block": (_SQUARE, _SQUARE),
    "circle": (_RING, ""),
    "shade": (f"{_SQUARE}M3 9l6-6M3 15L15 3M9 15l6-6", ""),
    "bar": (_SQUARE, "M12 3h3v12h-3z"),
    "void": ("M3 6V3h3M12 3h3v3M15 12v3h-3M6 15H3v-3M7 7l4 4M11 7l-4 4", ""),
    "save": ("M3 3h9.5L15 5.5V15H3zM6 3v3.5h5V3M6 15v-5h6v5", ""),
    "print": ("M5 6.5V2.5h8v4M5 13H2.5V6.5h13V13H13M5 10.5h8v5H5z", ""),
    "close": ("M5 5l8 8M13 5l-8 8", ""),
    "placed": (f"{_RING}M6 9.2l2.1 2.1L12 7", ""),
    "waiting": (_RING, ""),
    "left-out": ("M9 2.5l7 12.5H2zM9 7v3.7M9 12.8v.1", ""),
}


def paint_icon(painter: QPainter, box: QRectF, name: str, colour: str) -> None:
    stroked, filled = _PATHS[name]
    drawing = (
        f'<svg viewBox="0 0 {_SIDE} {_SIDE}"><path d="{filled or "M0 0"}" fill="{colour}"/>'
        f'<path d="{stroked}" fill="none" stroke="{colour}" stroke-width="1.5"'
        ' stroke-linecap="round" stroke-linejoin="round"/></svg>'
    )
    QSvgRenderer(QByteArray(drawing.encode())).render(painter, box)


def icon(name: str) -> QIcon:
    made = QIcon()
    inks = {QIcon.Mode.Normal: colours().text, QIcon.Mode.Disabled: colours().disabled}
    for mode, ink in inks.items():
        for scale in (1, 2, 3):
            pixmap = QPixmap(_SIDE * scale, _SIDE * scale)
            pixmap.fill(Qt.GlobalColor.transparent)
            with QPainter(pixmap) as painter:
                paint_icon(painter, QRectF(pixmap.rect()), name, ink)
            made.addPixmap(pixmap, mode)
    return made
