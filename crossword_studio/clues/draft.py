"""A clue on offer for an answer."""

from enum import StrEnum
from typing import NamedTuple

from crossword_studio.model.clue import Clue

MAX_DRAFT_LENGTH = 100
BLANK_MARK = "___"
_COMFORTABLE_LENGTH = 48
_COST_PER_EXTRA_LETTER = 0.008


class DraftKind(StrEnum):
    """The values are what the clue panel shows."""

    OWN = "yours"
    IMPORTED = "bank"
    SUPPLEMENT = "stock clue"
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


class Draft(NamedTuple):
    text: str
    kind: DraftKind
    merit: float = 0.0  # drafts are offered in this order, highest first
    difficulty: float = 0.5  # 0 all but gives the answer; 1 needs most of its crossings
    enumeration: str = ""
    italics: tuple[tuple[int, int], ...] = ()

    def as_clue(self, answer: str) -> Clue:
        return Clue(self.text, answer, True, self.italics, self.enumeration)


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
