"""A clue, and how clues follow their answers when the grid changes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Any

from crossword_studio.model.grid import BLANK, Entry, Grid, Slot
from crossword_studio.model.text import clusters_of

Spans = tuple[tuple[int, int], ...]  # [start, end) ranges of a text
# The fields of a Clue that are spans of its text.
SPAN_FIELDS = ("italics", "definitions", "marked_references", "plain_numbers")


class ClueLevel(StrEnum):
    EASY = "easy"
    MEDIUM = "medium"
    HARD = "hard"


class ClueSource(StrEnum):
    """Who worded a clue. Editing it makes it the user's own; accepting it does not."""

    OWN = "own"
    BANK = "bank"
    BOOK = "book"
    WORDNET = "wordnet"
    RULE = "rule"


@dataclass(frozen=True)
class Clue:
    text: str  # plain text, never markup
    answer: str  # the answer it was written for, which the slot may no longer hold
    is_draft: bool = False  # drafts may be replaced; the user's own words never are
    italics: Spans = ()
    enumeration: str = ""  # such as "3,5"
    lost_targets: tuple[str, ...] = ()  # the answer that each "?-Across" in the text referred to
    drafted_from: ClueSource | None = None  # None for the user's words, and in older files
    explanation: str = ""  # of the wordplay, for the editor and the key
    definitions: Spans = ()  # the words that define the answer
    marked_references: Spans = ()  # numbers that the setter says are those of entries
    plain_numbers: Spans = ()  # numbers that only look as if they were

    @property
    def source(self) -> ClueSource:
        return self.drafted_from or (ClueSource.WORDNET if self.is_draft else ClueSource.OWN)

    def with_replaced(self, start: int, end: int, new: str) -> Clue:
        """Replace part of the text, keeping the italics and other marks on the same words."""
        new_end = start + len(new)

        def moved(index: int) -> int:
            return index + new_end - end if index >= end else min(index, new_end)

        spans: dict[str, Any] = {
            name: tuple((moved(a), moved(b)) for a, b in getattr(self, name) if moved(a) < moved(b))
            for name in SPAN_FIELDS
        }
        return replace(self, text=self.text[:start] + new + self.text[end:], **spans)

    def fits(self, entry: Entry) -> bool:
        """Whether it was written for this answer, perhaps before its letters were all in."""
        before, now = clusters_of(self.answer), clusters_of(entry.answer)
        return len(before) == len(now) and all(
            old in (BLANK, new) for old, new in zip(before, now, strict=True)
        )


def carry_clues(
    clues: Mapping[Slot, Clue], spare: tuple[Clue, ...], grid: Grid, keep_stale: bool
) -> tuple[dict[Slot, Clue], tuple[Clue, ...]]:
    """Attach clues to the entries of a changed grid; the user's that fit nowhere become spare."""
    loose = dict(clues)
    carried: dict[Slot, Clue] = {}
    for entry in grid.entries:
        if entry.slot in loose and loose[entry.slot].answer == entry.answer:
            carried[entry.slot] = loose.pop(entry.slot)

    # Clues that still have a slot come first, then the spare ones, the latest first.
    waiting: list[tuple[Slot | None, Clue]] = [*loose.items()]
    waiting += [(None, clue) for clue in reversed(spare)]
    by_answer: dict[str, list[int]] = {}
    for index in sorted(range(len(waiting)), key=lambda index: waiting[index][1].is_draft):
        by_answer.setdefault(waiting[index][1].answer, []).append(index)
    rehomed = set()
    for entry in grid.entries:
        if entry.is_complete and by_answer.get(entry.answer):
            index = by_answer[entry.answer][0]
            clue, present = waiting[index][1], carried.get(entry.slot)
            if present is None or (present.is_draft and not clue.is_draft and waiting[index][0]):
                carried[entry.slot] = clue
                rehomed.add(by_answer[entry.answer].pop(0))

    # By its first part, so that a clue stays put when its entry is linked or parted.
    by_start = {entry.slot.parts[0]: entry for entry in grid.entries}
    left: list[Clue] = []
    for index, (slot, clue) in enumerate(waiting):
        if index in rehomed or clue.is_draft:
            continue
        home = by_start.get(slot.parts[0]) if slot else None
        home = None if home is None or home.slot in carried else home
        if home and clue.fits(home):
            carried[home.slot] = replace(clue, answer=home.answer) if home.is_complete else clue
        elif home and keep_stale:
            carried[home.slot] = clue
        elif clue not in left:
            left.append(clue)
    return carried, tuple(reversed(left))


def in_spans(spans: Spans, index: int) -> bool:
    return any(start <= index < end for start, end in spans)
