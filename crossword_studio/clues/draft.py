"""A clue on offer for an answer."""

from enum import StrEnum
from typing import NamedTuple

from crossword_studio.model.clue import Clue, ClueLevel, ClueSource
from crossword_studio.model.grid import Entry

MAX_DRAFT_LENGTH = 100
BLANK_MARK = "___"
_COMFORTABLE_LENGTH = 48
_COST_PER_EXTRA_LETTER = 0.008


class DraftKind(StrEnum):
    OWN = "yours"
    IMPORTED = "bank"
    BOOK = "book"
    RULE = "by rule"
    DEFINITION = "definition"
    SYNONYM = "synonym"
    USAGE = "usage"
    PHRASE = "phrase"
    EXAMPLE = "example"
    KIND_OF = "kind of"
    PART_OF = "part of"
    OPPOSITE = "opposite"
    DESCRIPTION = "description"


_SOURCES = {
    DraftKind.OWN: ClueSource.OWN,
    DraftKind.IMPORTED: ClueSource.BANK,
    DraftKind.BOOK: ClueSource.BOOK,
    DraftKind.RULE: ClueSource.RULE,
}
_ORIGINS = {
    ClueSource.OWN: "A clue of your own, from your clue bank",
    ClueSource.BANK: "A clue that you imported into your clue bank",
    ClueSource.BOOK: "From the clue book, which is model-written",
    ClueSource.RULE: "Worked out by rule",
}
DIFFICULTIES = {ClueLevel.EASY: 0.1, ClueLevel.MEDIUM: 0.5, ClueLevel.HARD: 0.9}


class Draft(NamedTuple):
    text: str
    kind: DraftKind
    merit: float = 0.0  # drafts are offered in this order, highest first
    difficulty: float = 0.5  # 0 all but gives the answer; 1 needs most of its crossings
    enumeration: str = ""
    italics: tuple[tuple[int, int], ...] = ()

    @property
    def source(self) -> ClueSource:
        return _SOURCES.get(self.kind, ClueSource.WORDNET)

    @property
    def label(self) -> str:
        """Where it comes from, in a word or two."""
        if self.kind is DraftKind.BOOK:
            level = next(level for level, at in DIFFICULTIES.items() if at == self.difficulty)
            return f"book, {level}"
        return "WordNet" if self.source is ClueSource.WORDNET else self.kind

    @property
    def origin(self) -> str:
        """Where it comes from, in full."""
        return _ORIGINS.get(self.source, f"Made from WordNet ({self.kind})")

    def as_clue(self, answer: str) -> Clue:
        drafted_from = None if self.kind is DraftKind.OWN else self.source
        return Clue(self.text, answer, True, self.italics, self.enumeration, (), drafted_from)

    def for_entry(self, entry: Entry) -> Clue:
        """With no enumeration, a linked answer would be taken for a word in each part."""
        lengths = self.enumeration or (str(len(entry.answer)) if entry.linked else "")
        return self._replace(enumeration=lengths).as_clue(entry.answer)


def blanked(text: str, word: str) -> str:
    """The text with a blank for the word; "" unless the word is in it just once, and whole."""
    start = text.lower().find(word.lower())
    before, after = text[:start], text[start + len(word) :]
    is_whole = not (before[-1:].isalnum() or after[:1].isalnum() or after.startswith("'"))
    is_once = start >= 0 and word.lower() not in after.lower()
    return before + BLANK_MARK + after if is_whole and is_once else ""


def length_cost(text: str) -> float:
    return max(0, len(text) - _COMFORTABLE_LENGTH) * _COST_PER_EXTRA_LETTER


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
