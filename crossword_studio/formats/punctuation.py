"""Typewriter punctuation in place of a printer's, for formats and programs that lack it."""

import unicodedata
from collections.abc import Iterator
from dataclasses import replace

from crossword_studio.formats.markup import Styled
from crossword_studio.model.clue import Clue
from crossword_studio.model.listing import listed_entries
from crossword_studio.model.prose import joined
from crossword_studio.model.puzzle import Puzzle

_DETAILS = ("title", "author", "copyright", "notes")
_KINDS = {
    "curly quotes": {**dict.fromkeys("‘’‚‛′ʼ‹›", "'"), **dict.fromkeys("“”„‟″", '"')},
    "dashes": {**dict.fromkeys("—―", "--"), **dict.fromkeys("‐‑‒–−", "-")},
    "ellipses": {"…": "..."},
    "bullets": {"•": "·"},
    "trade mark signs": {"™": "(TM)"},
    "special spaces": {
        **dict.fromkeys(map(chr, (*range(0x2000, 0x200B), 0x202F, 0x205F, 0x3000)), " "),
        **dict.fromkeys("\u200b\u2060\ufeff", ""),
    },
}
_PLAIN = str.maketrans({sign: plain for kind in _KINDS.values() for sign, plain in kind.items()})


def with_plain_punctuation(puzzle: Puzzle) -> Puzzle:
    clues = {slot: _plain_clue(clue) for slot, clue in puzzle.clues.items()}
    title, author, rights, notes = (_plain(getattr(puzzle, name)) for name in _DETAILS)
    return replace(puzzle, clues=clues, title=title, author=author, copyright=rights, notes=notes)


def fancy_punctuation(puzzle: Puzzle) -> str:
    """What `with_plain_punctuation` would change, as in "dashes in 1-Across and the title"."""
    changed = {place: text for place, text in _texts(puzzle) if _plain(text) != text}
    signs = set("".join(changed.values()))
    kinds = [name for name, kind in _KINDS.items() if signs & kind.keys()] or ["loose accents"]
    return f"{joined(kinds)} in {joined(list(changed), most=3)}" if changed else ""


def signs_outside_latin_1(puzzle: Puzzle) -> list[str]:
    texts = [text for _, text in _texts(puzzle)] + [cell.text for _, cell in puzzle.grid.items()]
    signs = dict.fromkeys("".join(texts))
    return [sign for sign in signs if not (sign < "\x80" or "\xa0" <= sign <= "\xff")]


def plain_punctuation_helps(puzzle: Puzzle) -> bool:
    """Whether punctuation alone keeps the puzzle out of Latin-1."""
    return bool(fancy_punctuation(puzzle)) and not signs_outside_latin_1(
        with_plain_punctuation(puzzle)
    )


def _texts(puzzle: Puzzle) -> Iterator[tuple[str, str]]:
    yield from ((line.entry.label, line.printed) for line in listed_entries(puzzle))
    yield from ((f"the {name}", getattr(puzzle, name)) for name in _DETAILS)


def _plain(text: str) -> str:
    return unicodedata.normalize("NFC", text).translate(_PLAIN)


def _plain_clue(clue: Clue) -> Clue:
    text, italics = Styled.from_runs((_plain(run), style) for run, style in Styled.of(clue).runs())
    for index in reversed(range(len(clue.text))):  # so that the other marks keep to their words
        if len(plain := clue.text[index].translate(_PLAIN)) != 1:
            clue = clue.with_replaced(index, index + 1, plain)
    return replace(clue, text=text, italics=italics, enumeration=_plain(clue.enumeration))
