"""Breaking plain text into lines, and drawing them.

Lines break only at spaces, unless a word is wider than the column, so that text copied from a
PDF is the text that was written. Words are measured once and scaled, which makes trying many
sizes of type cheap. Nothing here reads markup.
"""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPainter, QTextLayout, QTextOption

from crossword_studio.model.clue import Spans, in_spans
from crossword_studio.model.text import clusters_of, is_right_to_left
from crossword_studio.render.fonts import SANS, cache_per_thread, make_font

_MEASURING_SIZE = 500
_JOINTS = "-–—/"
_WORD = re.compile(r"(?:[^\s\x00-\x1f\x7f-\x9f]|[\u00a0\u202f])+")
_UNPRINTABLE = re.compile(r"[\u00ad\ud800-\udfff\ufffe\uffff]")


class Face(NamedTuple):
    size: float
    bold: bool = False
    typeface: str = SANS


class TextRun(NamedTuple):
    text: str
    italic: bool = False
    underlined: bool = False


Word = tuple[TextRun, ...]


class Line(NamedTuple):
    runs: tuple[TextRun, ...]
    face: Face
    width: float
    right_to_left: bool

    @property
    def text(self) -> str:
        return "".join(run.text for run in self.runs)


def words_of(text: str, italics: Spans = (), underlined: Spans = ()) -> tuple[Word, ...]:
    """Split at spaces and control characters. The spans are [start, end) ranges of the text."""

    def style(index: int) -> tuple[bool, bool]:
        return in_spans(italics, index), in_spans(underlined, index)

    def runs(word: re.Match[str]) -> Iterator[TextRun]:
        for marks, indexes in groupby(range(*word.span()), style):
            yield TextRun(_UNPRINTABLE.sub("", "".join(text[index] for index in indexes)), *marks)

    return tuple(tuple(runs(word)) for word in _WORD.finditer(text))


def tied(words: tuple[Word, ...]) -> Word:
    """Words that stay on one line, if any line can hold them."""
    runs: list[TextRun] = []
    for word in words:
        runs += [_space(" ", runs[-1], word[0]), *word] if runs else word
    return tuple(runs)


def _space(text: str, before: TextRun, after: TextRun) -> TextRun:
    return TextRun(text, before.italic and after.italic, before.underlined and after.underlined)


def one_line(text: str) -> str:
    """The text without line breaks or characters that PDF and XML cannot hold."""
    return _UNPRINTABLE.sub("", " ".join(_WORD.findall(text)))


def width_of(text: str, face: Face, italic: bool = False) -> float:
    return _width_per_unit(text, face.bold, face.typeface, italic) * face.size


def widest_word(words: Iterable[Word], face: Face) -> float:
    return max((_word_width(part, face) for word in words for part in _untied(word)), default=0)


def wrap(
    words: tuple[Word, ...],
    face: Face,
    width: float,
    right_to_left: bool,
    space: str = " ",
    indent: float = 0,
) -> list[Line]:
    """At least one line. `right_to_left` is the page's direction, which the text may overrule.

    The first line is shorter by `indent`, and is left empty if no word fits there.
    """
    backwards = _reads_backwards("".join(run.text for word in words for run in word), right_to_left)
    gap = width_of(space, face)
    lines: list[Line] = []
    runs: list[TextRun] = []
    used = 0.0
    for word in words:
        for piece, advance in _pieces(word, face, width):
            room = width if lines else width - indent
            if used + gap * bool(runs) + advance > room and (runs or room < width):
                lines.append(Line(tuple(runs), face, used, backwards))
                runs, used = [], 0.0
            if runs:
                runs.append(_space(space, runs[-1], piece[0]))
                used += gap
            runs += piece
            used += advance
    return [*lines, Line(tuple(runs), face, used, backwards)]


def draw_line(painter: QPainter, line: Line, left: float, baseline: float) -> None:
    layout = QTextLayout(line.text, _font(line.face, False))
    option = QTextOption(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignAbsolute)
    option.setWrapMode(QTextOption.WrapMode.NoWrap)
    option.setUseDesignMetrics(True)
    directions = Qt.LayoutDirection
    option.setTextDirection(
        directions.RightToLeft if line.right_to_left else directions.LeftToRight
    )
    layout.setTextOption(option)
    layout.setFormats(list(_styled_ranges(line.runs)))
    layout.beginLayout()
    shaped = layout.createLine()
    layout.endLayout()
    layout.draw(painter, QPointF(left, baseline - shaped.ascent()))


def _styled_ranges(runs: tuple[TextRun, ...]) -> Iterator[QTextLayout.FormatRange]:
    start = 0
    for (italic, underlined), group in groupby(runs, lambda run: run[1:]):
        length = sum(len(run.text.encode("utf-16-le")) for run in group) // 2  # as Qt counts
        if italic or underlined:
            span = QTextLayout.FormatRange()
            span.start, span.length = start, length
            span.format.setFontItalic(italic)
            span.format.setFontUnderline(underlined)
            yield span
        start += length


def _reads_backwards(text: str, page_is_backwards: bool) -> bool:
    first = next((letter for letter in text if letter.isalpha()), None)
    if first is None:
        return page_is_backwards
    return not text.isascii() and is_right_to_left(text if page_is_backwards else first)


def _pieces(word: Word, face: Face, width: float) -> Iterator[tuple[Word, float]]:
    """The word and its width; or, if no line could hold it, the parts that fill a line each."""
    advance = _word_width(word, face)
    if advance <= width:
        yield word, advance
    elif len(parts := _untied(word)) > 1:
        for part in parts:
            yield from _pieces(part, face, width)
    else:
        yield from ((part, _word_width(part, face)) for part in _broken(word, face, width))


def _untied(word: Word) -> list[Word]:
    return [
        tuple(runs) for is_space, runs in groupby(word, lambda run: run.text == " ") if not is_space
    ]


def _broken(word: Word, face: Face, width: float) -> Iterator[Word]:
    """Break after the last hyphen or slash that fits, or failing that after the last letter."""
    letters: list[TextRun] = []
    used = 0.0
    for letter in (run._replace(text=text) for run in word for text in clusters_of(run.text)):
        advance = _word_width((letter,), face)
        while letters and advance and used + advance > width:
            joints = [at for at, other in enumerate(letters, 1) if other.text in _JOINTS]
            cut = joints[-1] if joints else len(letters)
            yield _joined(letters[:cut])
            letters = letters[cut:]
            used = _word_width(tuple(letters), face)
        letters.append(letter)
        used += advance
    yield _joined(letters)


def _joined(letters: list[TextRun]) -> Word:
    groups = groupby(letters, lambda run: run[1:])
    return tuple(TextRun("".join(run.text for run in group), *marks) for marks, group in groups)


def _word_width(word: Word, face: Face) -> float:
    return sum(width_of(run.text, face, run.italic) for run in word)


@lru_cache(maxsize=65536)
def _width_per_unit(text: str, bold: bool, typeface: str, italic: bool) -> float:
    font = _font(Face(_MEASURING_SIZE, bold, typeface), italic)
    return QFontMetricsF(font).horizontalAdvance(text) / _MEASURING_SIZE


@cache_per_thread(256)
def _font(face: Face, italic: bool) -> QFont:
    font = make_font(face.size, face.bold, face.typeface)
    font.setItalic(italic)
    return font
