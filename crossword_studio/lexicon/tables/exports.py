"""Files in which another program says what it wrote: Anki's decks and Hunspell's dictionaries."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from crossword_studio.lexicon.tables.fields import is_blank

_ANKI_SETTING = re.compile(
    r'"?#(separator|html|columns|tags|deck|notetype|if matches|(?:tags|deck|notetype|guid) column):'
    r"(.*)"
)
_ANKI_SEPARATORS = {"tab": "\t", "comma": ",", "semicolon": ";", "pipe": "|", "colon": ":"}
# Elsewhere, "<b>" in a clue may be just what its writer meant the solver to see.
_CARD_MARKUP = re.compile(
    r"\[sound:|&nbsp;|<img src|<div>|\{\{c\d+::|\w<br ?/?>\w|\t.*</\w+>|</\w+>.*\t"
)
_HUNSPELL_FLAGS = re.compile(r"[^\s/]+/\S+(?:\s+\w\w:\S+)*\s*")
_HUNSPELL_EXTRAS = re.compile(r"(?<!\\)/|\t| +\w\w:| +#")


class Deck(NamedTuple):
    """What the settings at the top of an Anki export say. Any other file has none."""

    setting_lines: int = 0
    separator: str = ""
    other_columns: frozenset[int] = frozenset()  # tags and the like, counted from 0
    headings: str = ""
    has_markup: bool = False


def deck_of(lines: Sequence[str]) -> Deck:
    top = takewhile(lambda line: is_blank(line) or _ANKI_SETTING.match(line), lines)
    found = {n: each for n, line in enumerate(top, 1) if (each := _ANKI_SETTING.match(line))}
    settings = {each[1]: each[2] for each in found.values()}
    count, named = max(found, default=0), settings.get("separator", "")
    separator = _ANKI_SEPARATORS.get(named.lower().strip(' \t,;"'), named)
    # A spreadsheet may have saved the deck again with another separator.
    is_used = separator in _ANKI_SEPARATORS.values() and any(separator in x for x in lines[count:])
    numbers = (
        value.strip(' \t,;"') for name, value in settings.items() if name.endswith(" column")
    )
    is_html = settings.get("html", "").lower().startswith("true")
    return Deck(
        count,
        separator if is_used else "",
        frozenset(int(number) - 1 for number in numbers if re.fullmatch("[0-9]{1,3}", number)),
        settings.get("columns", ""),
        is_html or any(_CARD_MARKUP.search(line[:1000]) for line in lines),
    )


def is_hunspell(lines: Sequence[str], name: str, is_scored: bool) -> bool:
    """It starts with the number of its words, many of which have flags, as in casa/S."""
    first, *rest = [line for line in lines if line.strip()] or [""]
    if not re.fullmatch(r"\s*[0-9]+\s*(?:#.*)?", first) or not rest:
        return False
    flagged = sum(bool(_HUNSPELL_FLAGS.fullmatch(line[:500])) for line in rest)
    # Without flags, 1984 above some words may be a theme's first answer.
    could_count = first.strip() == str(len(rest)) or (is_scored and any(map(str.islower, rest)))
    is_counted = could_count and all(line.strip().isalpha() for line in rest)
    return name.lower().endswith(".dic") or 5 * flagged >= len(rest) or is_counted


def hunspell_words(lines: Iterable[str]) -> Iterator[str]:
    """A line for each line. The count, and the comments that some start with, become blank."""
    has_begun = False
    for line in lines:
        is_word = has_begun and not line.startswith(("#", "\t"))
        yield _HUNSPELL_EXTRAS.split(line, 1)[0].replace("\\/", " ") if is_word else ""
        has_begun = has_begun or bool(line.strip())
