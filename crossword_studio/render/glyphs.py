"""Letters and numbers shaped once for a size of square, then stamped wherever they occur."""

import math
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QStaticText, QTextLayout

from crossword_studio.model.stand_ins import spelled_out
from crossword_studio.model.text import clusters_of, is_right_to_left
from crossword_studio.render.fonts import cache_per_thread, make_font

# Shares of the inside of a square.
LETTER_SIZE = 0.62
LETTER_SIZE_ALONE = 0.74  # with no numbers to keep clear of
NUMBER_SIZE = 0.29
_TEXT_WIDTH = 0.88
_TEXT_HEIGHT = 0.72
_TEXT_MIDDLE = 0.60
_TEXT_BOTTOM = 0.96
_NUMBER_INSET = 0.065
_TAB_INSET = 0.16  # of the size of its number
_REBUS_LINE_HEIGHT = 0.62  # divided among its lines
_LONGEST_REBUS_LINE = 4


class Stamp(NamedTuple):
    """Text ready to draw, and where it goes from the top left of a square."""

    text: QStaticText
    font: QFont
    x: float
    y: float


@cache_per_thread(4096)
def letter_stamps(
    text: str, inside: float, bold: bool, numbered: bool, typeface: str
) -> tuple[Stamp, ...]:
    """A square's text, which shrinks to fit. A long rebus takes several lines."""
    lines = _rebus_lines(spelled_out(text))  # a search is drawn as it runs
    size = inside * (LETTER_SIZE if numbered else LETTER_SIZE_ALONE)
    if len(lines) > 1:
        size = inside * _REBUS_LINE_HEIGHT / len(lines)
    metrics = QFontMetricsF(make_font(size, bold, typeface))
    widest = max(metrics.horizontalAdvance(line) for line in lines)
    tallest = max(metrics.tightBoundingRect(line).height() for line in lines)
    height = _TEXT_HEIGHT if numbered else _TEXT_WIDTH
    excess = max(widest / _TEXT_WIDTH, tallest / height) / inside
    if excess > 1:
        size = math.floor(size / excess)
    font = _font(max(1, round(size)), bold, typeface)
    metrics = QFontMetricsF(font)
    middle = inside * (_TEXT_MIDDLE if numbered else 0.5)
    stamps = []
    for index, line in enumerate(lines):
        ink = metrics.tightBoundingRect(line)
        # Arabic and Hebrew have no capitals to line up, and hang far below the baseline.
        drop = -ink.center().y() if is_right_to_left(line) else metrics.capHeight() / 2
        baseline = middle + (index - (len(lines) - 1) / 2) * size + drop
        baseline = min(baseline, inside * _TEXT_BOTTOM - ink.bottom())
        stamps.append(_stamp(line, font, (inside - metrics.horizontalAdvance(line)) / 2, baseline))
    return tuple(stamps)


@cache_per_thread(8192)
def number_stamp(
    number: int, inside: float, size: int, right_to_left: bool, typeface: str
) -> Stamp:
    """A clue number, in the corner where reading starts."""
    text, inset = str(number), inside * _NUMBER_INSET
    font = _font(size, False, typeface)
    width = QFontMetricsF(font).horizontalAdvance(text)
    if width > inside - 2 * inset:
        font = _font(max(1, math.floor(size * (inside - 2 * inset) / width)), False, typeface)
        width = QFontMetricsF(font).horizontalAdvance(text)
    x = inside - inset - width if right_to_left else inset
    return _stamp(text, font, x, inset + QFontMetricsF(font).capHeight())


@cache_per_thread(256)
def tab_stamp(
    number: int, inside: float, size: int, right_to_left: bool, typeface: str
) -> tuple[Stamp, QRectF]:
    """A number in the corner opposite a clue number's, and the patch that it stands on."""
    text, font = str(number), _font(max(1, size), True, typeface)
    metrics, inset = QFontMetricsF(font), size * _TAB_INSET
    width, height = metrics.horizontalAdvance(text) + 2 * inset, metrics.capHeight() + 2 * inset
    tab = QRectF(0 if right_to_left else inside - width, inside - height, width, height)
    return _stamp(text, font, tab.left() + inset, inside - inset), tab


def _rebus_lines(text: str) -> list[str]:
    letters = clusters_of(text)
    if len(letters) <= _LONGEST_REBUS_LINE:
        return [text]
    count = max(2, round(math.sqrt(len(letters) / 2.5)))
    length = math.ceil(len(letters) / count)
    return ["".join(letters[start : start + length]) for start in range(0, len(letters), length)]


@cache_per_thread(256)
def _font(size: int, bold: bool, typeface: str) -> QFont:
    return make_font(size, bold, typeface)


def _stamp(text: str, font: QFont, x: float, baseline: float) -> Stamp:
    # A letter borrowed from another font can stand taller than this font's own.
    layout = QTextLayout(text, font)
    layout.beginLayout()
    line = layout.createLine()
    layout.endLayout()
    static = QStaticText(text)
    static.setTextFormat(Qt.TextFormat.PlainText)
    return Stamp(static, font, x, baseline - line.ascent())
