"""Sheets of paper, and the unit that pages are laid out in."""

import os

from PySide6.QtCore import QLocale, QSizeF
from PySide6.QtGui import QPageSize

from crossword_studio.render.options import Paper

# Qt's font sizes are whole numbers, so pages count in tenths of a point.
POINT = 10
UNITS_PER_INCH = 72 * POINT
LARGE_PRINT = 18 * POINT

_LETTER_COUNTRIES = frozenset(
    {"US", "CA", "MX", "BZ", "CL", "CO", "CR", "DO", "GT", "NI", "PA", "PH", "PR", "SV", "VE"}
)


def local_paper() -> Paper:
    name = os.environ.get("LC_ALL") or os.environ.get("LC_PAPER")
    locale = QLocale(name) if name else QLocale.system()
    country = QLocale.territoryToCode(locale.territory())
    return Paper.LETTER if country in _LETTER_COUNTRIES else Paper.A4


def page_size(paper: Paper | None) -> QPageSize:
    is_letter = (paper or local_paper()) is Paper.LETTER
    return QPageSize(QPageSize.PageSizeId.Letter if is_letter else QPageSize.PageSizeId.A4)


def size_in_units(paper: Paper | None) -> QSizeF:
    return QSizeF(page_size(paper).sizePoints()) * POINT
