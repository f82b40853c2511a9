"""Setting paragraphs and numbered lists as blocks that can flow into columns."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import zip_longest

from crossword_studio.model.labels import Labels
from crossword_studio.model.languages import script_of
from crossword_studio.render.flow import Row, TextBlock
from crossword_studio.render.fonts import SANS
from crossword_studio.render.page_text import Numbered, PrintedList
from crossword_studio.render.paper import POINT
from crossword_studio.render.typesetting import (
    Face,
    Line,
    Word,
    widest_word,
    width_of,
    words_of,
    wrap,
)

# In sizes of type.
_LEADING = 1.17
_TALL_LEADING = 1.4  # for scripts that reach further above and below the line, as Arabic does
_TALL_SCRIPTS = ("DEVANAGARI", "BENGALI", "TELUGU", "THAI", "MYANMAR")
_BETWEEN_CLUES = 0.27
_AFTER_NUMBER = 0.5
_BEFORE_HEADING = 1.0
_TAB_STOP = 6.0  # holds an answer of seven letters or so

_ASIDE_SHARE = 0.36  # of a manuscript's width, for the answers
_LONGEST_UNPARTED = 6  # lines; a longer text may run on into the next column


@dataclass(frozen=True)
class Setter:
    """Sets text for columns of one width."""

    width: float
    right_to_left: bool
    labels: Labels
    typeface: str = SANS

    def face(self, size: float, bold: bool = False) -> Face:
        return Face(size, bold, self.typeface)

    def leading(self, face: Face) -> float:
        is_tall = self.right_to_left or script_of(self.labels.across) in _TALL_SCRIPTS
        return face.size * (_TALL_LEADING if is_tall else _LEADING)

    def lines(self, text: str, face: Face) -> list[Line]:
        return wrap(words_of(text), face, self.width, self.right_to_left)

    def elided(self, text: str, face: Face) -> Line:
        """As much as one line holds."""
        lines = self.lines(text, face)
        if len(lines) == 1:
            return lines[0]
        start = replace(self, width=self.width - width_of("…", face)).lines(text, face)[0]
        return replace(self, width=math.inf).lines(f"{start.text}…", face)[0]

    def paragraphs(self, text: str, face: Face, space_before: float = 0) -> list[TextBlock]:
        """Text that keeps its own line breaks."""
        lines = [line for part in text.strip().splitlines() for line in self.lines(part, face)]
        return _parted([((0, line),) for line in lines], self.leading(face), space_before)

    def run_in(self, words: tuple[Word, ...], face: Face) -> list[TextBlock]:
        """Words or phrases one after another, well apart."""
        lines = wrap(words, face, self.width, self.right_to_left, space="  ·  ")
        return _parted([((0, line),) for line in lines], face.size * 1.5, face.size * 0.2)

    def heading(self, text: str, size: float, ruled: bool = True) -> TextBlock:
        face = self.face(size, bold=True)
        rows = tuple(((0.0, line),) for line in self.lines(text, face))
        leading = self.leading(face) * 1.1
        return TextBlock(
            rows, leading, size * _BEFORE_HEADING, POINT / 2 if ruled else 0, is_heading=True
        )

    def listings(
        self, listings: Sequence[PrintedList], size: float, double_spaced: bool = False
    ) -> list[TextBlock]:
        """Numbers hang in a margin of their own, lined up by their last digit."""
        indent = self._indent(listings, size)
        leading = size * 2 if double_spaced else self.leading(self.face(size))
        gap = 0 if double_spaced else size * _BETWEEN_CLUES
        blocks = []
        for heading, entries in listings:
            blocks.append(self.heading(heading, size))
            reminder = self.heading(self.labels.continued.format(heading), size)
            for entry in entries:
                blocks += _parted(self._rows(entry, size, indent), leading, gap, reminder)
        return blocks

    def table(self, listings: Sequence[PrintedList], size: float) -> list[TextBlock]:
        """Entries side by side at tab stops. A long one takes several, and is not broken."""
        indent, leading = self._indent(listings, size), self.leading(self.face(size))
        blocks = []
        for heading, entries in listings:
            blocks.append(self.heading(heading, size))
            reminder = self.heading(self.labels.continued.format(heading), size)
            for row in self._tabbed_rows(entries, size, indent):
                blocks += _parted([row], leading, size * _BETWEEN_CLUES, reminder)
        return blocks

    def _tabbed_rows(self, entries: list[Numbered], size: float, indent: float) -> Iterator[Row]:
        stops = int(self.width / (indent + size * _TAB_STOP))
        step = self.width / stops
        row: list[tuple[float, Line]] = []
        used = 0
        for entry in entries:
            for pieces in self._rows(entry, size, indent):
                offset, line = pieces[-1]
                needed = math.ceil((offset + line.width + size / 2) / step)
                if row and used + needed > stops:
                    yield tuple(row)
                    row, used = [], 0
                row += [(used * step + offset, line) for offset, line in pieces]
                used += needed
        yield tuple(row)

    def _rows(self, entry: Numbered, size: float, indent: float) -> list[Row]:
        face, backwards = self.face(size), self.right_to_left
        aside_width = self.width * _ASIDE_SHARE if entry.aside else 0
        text_width = self.width - indent - (aside_width + size if entry.aside else 0)
        number = _label(str(entry.number), self.face(size, bold=True), self.width, backwards)[0]
        # A linked answer's other numbers run on from its first, and the clue starts after them.
        margin = indent - size * _AFTER_NUMBER
        others = _label(entry.linked, number.face, text_width, backwards)
        lines = wrap(entry.words, face, text_width, backwards, indent=others[-1].width)
        above: list[tuple[float, Line] | None] = [None] * (len(others) - 1)
        columns: list[list[tuple[float, Line] | None]] = [
            [(margin - number.width, number)],
            [(margin, line) for line in others if line.runs],
            [
                *above,
                (indent + others[-1].width, lines[0]),
                *((indent, line) for line in lines[1:]),
            ],
        ]
        for note in entry.notes:
            columns[-1] += [(indent, line) for line in wrap(note, face, text_width, backwards)]
        if entry.aside:
            aside = wrap(entry.aside, face, aside_width, backwards)
            columns.append([(self.width - aside_width, line) for line in aside])
        return [tuple(filter(None, row)) for row in zip_longest(*columns)]

    def narrowest_unbroken(self, listings: Sequence[PrintedList]) -> float:
        """The least width of column, in sizes of type, that breaks no word."""
        words = (word for listing in listings for entry in listing.entries for word in entry.words)
        return self._indent(listings, 1) + widest_word(words, self.face(1))

    def _indent(self, listings: Sequence[PrintedList], size: float) -> float:
        digits = max((len(str(listing.entries[-1].number)) for listing in listings), default=0)
        return width_of("0" * digits, self.face(size, bold=True)) + size * _AFTER_NUMBER


@lru_cache(8192)
def _label(text: str, face: Face, width: float, right_to_left: bool) -> tuple[Line, ...]:
    """The same few numbers are set for every plan of every puzzle in a book."""
    return tuple(wrap(words_of(text), face, width, right_to_left))


def _parted(
    rows: list[Row], leading: float, space_before: float, reminder: TextBlock | None = None
) -> list[TextBlock]:
    """One block; or for a long text, blocks of two lines, so that any column can take one."""
    step = 2 if len(rows) > _LONGEST_UNPARTED else _LONGEST_UNPARTED
    return [
        TextBlock(
            tuple(rows[at : at + step]), leading, 0 if at else space_before, reminder=reminder
        )
        for at in range(0, len(rows), step)
    ]
