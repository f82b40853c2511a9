"""The sizes of grid and type that keep a page's contents on one sheet. Lengths are in points.

Word does its own layout. These estimates use fonts of the same widths, and leave some room over.
"""

from collections.abc import Sequence
from typing import NamedTuple

from crossword_studio.render.paper import POINT
from crossword_studio.render.typesetting import Face, widest_word, words_of, wrap

LEADING = 1.16  # of Arial, as a share of its size
COLUMN_GAP = 14
CLUE_GAP = 0.12  # after each clue, as a share of the type's size
HANGING_INDENT = 1.9  # likewise
_LARGEST_SQUARE = 36
_SPARE_LINES = 4  # for the headings, and because a clue is never split between columns


class Setting(NamedTuple):
    size: float  # of the type
    columns: int
    smallest_square: float = 0


def text_height(texts: Sequence[str], size: float, width: float, typeface: str) -> float:
    face = Face(size * POINT, typeface=typeface)
    lines = sum(len(wrap(words_of(text), face, width * POINT, False)) for text in texts)
    return size * (lines * LEADING + len(texts) * CLUE_GAP)


def fit(
    settings: Sequence[Setting],
    texts: Sequence[str],
    room: tuple[float, float],
    squares: tuple[int, int],
    typeface: str,
) -> tuple[Setting, float]:
    """The first setting that leaves the grid its smallest square, and the side of the squares.

    `room` and `squares` are widths and heights. No word may be wider than its column. If nothing
    fits, the last setting's lists run on.
    """
    width, height = room
    largest = min(_LARGEST_SQUARE, width / squares[0], height / squares[1])
    face = Face(POINT, typeface=typeface)
    widest = widest_word((word for text in texts for word in words_of(text)), face) / POINT
    for setting in settings[:-1]:
        size, columns = setting.size, setting.columns
        column = (width - COLUMN_GAP * (columns - 1)) / columns - HANGING_INDENT * size
        lists = text_height(texts, size, column, typeface) / columns + _SPARE_LINES * size * LEADING
        side = min(largest, (height - lists) / squares[1])
        if side >= min(largest, setting.smallest_square) and size * widest <= column:
            return setting, side
    return settings[-1], largest
