"""Between HTML and a clue's plain text with italic ranges."""

import html
import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from crossword_studio.model.clue import Clue

ITALIC_TAGS = frozenset({"i", "em", "cite"})
# Only real tags count, since many writers leave a clue such as "<grin>" unescaped.
_TAG = re.compile(
    r"<(/?)(i|em|cite|b|strong|u|s|strike|del|sub|sup|big|small|span|div|p|br|a|img|font)"
    r"(?:\s[^<>]*)?/?>",
    re.IGNORECASE,
)
_ENTITY = re.compile(r"&#?\w{1,31};")
_SURROGATE = re.compile("[\ud800-\udfff]")


class Styled(NamedTuple):
    text: str
    italics: tuple[tuple[int, int], ...] = ()

    @classmethod
    def of(cls, clue: Clue | None) -> "Styled":
        return cls(clue.text, clue.italics) if clue else cls("")

    @classmethod
    def from_runs(cls, runs: Iterable[tuple[str, bool]]) -> "Styled":
        """Join pieces of (text, is italic), leaving out white space at either end."""
        pieces: list[str] = []
        ranges: list[tuple[int, int]] = []
        end = 0
        for piece, is_italic in runs:
            text = piece if end else piece.lstrip()
            start, end = end, end + len(text)
            pieces.append(text)
            if is_italic and text:
                ranges.append(
                    (ranges.pop()[0] if ranges and ranges[-1][1] == start else start, end)
                )
        whole = _SURROGATE.sub("\ufffd", "".join(pieces).rstrip())
        return cls(whole, tuple((a, min(b, len(whole))) for a, b in ranges if a < len(whole)))

    def runs(self) -> list[tuple[str, bool]]:
        runs = []
        done = 0
        for start, end in sorted(self.italics):
            runs += [(self.text[done:start], False), (self.text[max(done, start) : end], True)]
            done = max(done, end)
        return [run for run in [*runs, (self.text[done:], False)] if run[0]]

    def marked_up(self, opening: str, closing: str, escape: Callable[[str], str] = str) -> str:
        return "".join(
            opening + escape(text) + closing if is_italic else escape(text)
            for text, is_italic in self.runs()
        )


def from_html(source: str) -> Styled:
    runs = []
    depth = done = 0
    for tag in _TAG.finditer(source):
        runs.append((_unescape(source[done : tag.start()]), depth > 0))
        done = tag.end()
        is_closing, name = bool(tag[1]), tag[2].lower()
        if name in ITALIC_TAGS:
            depth = max(0, depth + (-1 if is_closing else 1))
        elif name == "br" or (is_closing and name in ("p", "div")):
            runs.append(("\n", depth > 0))
    return Styled.from_runs([*runs, (_unescape(source[done:]), depth > 0)])


def to_html(styled: Styled) -> str:
    return styled.marked_up("<i>", "</i>", _escape)


def one_line(text: str) -> str:
    """For formats with a clue a line. The length is kept, and with it any italic ranges."""
    return re.sub(r"[\x00-\x1f\x85\u2028\u2029]", " ", text)


def _escape(text: str) -> str:
    return html.escape(text, quote=False).replace("\n", "<br>")


def _unescape(text: str) -> str:
    return _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)
