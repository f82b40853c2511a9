"""Users' text, made safe for HTML and XML, with its italics and underlining."""

import html
import re
from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

from crossword_studio.model.clue import in_spans
from crossword_studio.model.listing import ListedEntry

_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]")
_NOT_CHARACTERS = re.compile(r"[\ud800-\udfff\ufffe\uffff]")


class Phrase(NamedTuple):
    text: str
    italic: bool = False
    underlined: bool = False


def clean(text: str) -> str:
    """On one line, and with only what XML can hold. The length stays the same."""
    return _NOT_CHARACTERS.sub("\ufffd", _CONTROLS.sub(" ", text))


def paragraphs_of(text: str) -> list[str]:
    return [clean(line) for line in text.splitlines() if line.strip()]


def escaped(text: str) -> str:
    """For HTML, in an element or an attribute."""
    return html.escape(clean(text))


def clue_phrases(line: ListedEntry, shows_definitions: bool = False) -> list[Phrase]:
    """The clue with its enumeration."""
    text, definitions = clean(line.printed), line.definitions if shows_definitions else ()

    looks = groupby(
        range(len(text)), lambda i: (in_spans(line.italics, i), in_spans(definitions, i))
    )
    return [Phrase("".join(text[index] for index in indexes), *look) for look, indexes in looks]


def as_html(phrases: Iterable[Phrase]) -> str:
    def marked_up(phrase: Phrase) -> str:
        text = f"<i>{escaped(phrase.text)}</i>" if phrase.italic else escaped(phrase.text)
        return f"<u>{text}</u>" if phrase.underlined else text

    return "".join(map(marked_up, phrases))
