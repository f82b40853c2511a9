"""A clue on offer for an answer."""

from dataclasses import dataclass
from enum import StrEnum

from crossword_studio.model.clue import Clue

MAX_DRAFT_LENGTH = 100
BLANK_MARK = "___"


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


@dataclass(frozen=True)
class Draft:
    text: str
    kind: DraftKind
    merit: float = 0.0  # drafts are offered in this order, highest first
    difficulty: float = 0.5  # 0 all but gives the answer; 1 needs most of its crossings
    enumeration: str = ""
    italics: tuple[tuple[int, int], ...] = ()

    def as_clue(self, answer: str) -> Clue:
        return Clue(self.text, answer, True, self.italics, self.enumeration)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
