"""The colours of a grid, on paper and on light and dark screens."""

from dataclasses import dataclass, replace
from functools import lru_cache

from PySide6.QtGui import QColor

from crossword_studio.model.colour import legible


@dataclass(frozen=True)
class GridColours:
    square: QColor
    shaded: QColor
    block: QColor
    line: QColor
    frame: QColor  # also the bars
    circle: QColor
    number: QColor
    letter: QColor
    pencilled_letter: QColor
    pencilled_block: QColor
    pencilled_dot: QColor

    def shading(self, colour: str) -> QColor:
        """A square's own colour, made as light or as dark as this scheme's letters need."""
        return _legible(colour, self.letter.lightnessF() > 0.5) or self.shaded


@lru_cache(256)
def _legible(colour: str, under_light_letters: bool) -> QColor | None:
    """Cached, since the painter fills squares together when they have the very same colour."""
    return QColor(name) if (name := legible(colour, under_light_letters)) else None


_BLACK = QColor("#000000")

PAPER = GridColours(
    square=QColor("#ffffff"),
    shaded=QColor("#d4d4d4"),
    block=_BLACK,
    line=_BLACK,
    frame=_BLACK,
    circle=_BLACK,
    number=_BLACK,
    letter=_BLACK,
    pencilled_letter=_BLACK,
    pencilled_block=_BLACK,
    pencilled_dot=_BLACK,
)
# Blocks stay far darker than shading, so that neither is taken for the other.
INK_SAVER = replace(PAPER, block=QColor("#8c8c8c"))
LIGHT = GridColours(
    square=QColor("#ffffff"),
    shaded=QColor("#d9dce1"),
    block=QColor("#16181d"),
    line=QColor("#8b9099"),
    frame=QColor("#16181d"),
    circle=QColor("#5b616b"),
    number=QColor("#3d424b"),
    letter=QColor("#101216"),
    pencilled_letter=QColor("#27508f"),
    pencilled_block=QColor("#465063"),
    pencilled_dot=QColor("#8793a8"),
)
DARK = GridColours(
    square=QColor("#535a67"),
    shaded=QColor("#727a89"),
    block=QColor("#0b0c0f"),
    line=QColor("#1b1d22"),
    frame=QColor("#a9b0bc"),
    circle=QColor("#c3c9d3"),
    number=QColor("#dde1e8"),
    letter=QColor("#ffffff"),
    pencilled_letter=QColor("#c5dcff"),
    pencilled_block=QColor("#1a202c"),
    pencilled_dot=QColor("#566178"),
)
