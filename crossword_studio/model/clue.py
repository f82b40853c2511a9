"""A clue, and how clues follow their answers when the grid changes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import StrEnum

from crossword_studio.model.grid import BLANK, Entry, Grid, Slot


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
    italics: tuple[tuple[int, int], ...] = ()  # [start, end) ranges of the text
    enumeration: str = ""  # such as "3,5"
    lost_targets: tuple[str, ...] = ()  # the answer that each "?-Across" in the text referred to
    drafted_from: ClueSource | None = None  # None for the user's words, and in older files

    @property
    def source(self) -> ClueSource:
        return self.drafted_from or (ClueSource.WORDNET if self.is_draft else ClueSource.OWN)

    def with_replaced(self, start: int, end: int, new: str) -> Clue:
        """Replace part of the text, keeping the italics on the same words."""
        new_end = start + len(new)

        def moved(index: int) -> int:
            return index + new_end - end if index >= end else min(index, new_end)

        italics = tuple((moved(first), moved(last)) for first, last in self.italics)
        return replace(self, text=self.text[:start] + new + self.text[end:], italics=italics)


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

    by_slot = {entry.slot: entry for entry in grid.entries}
    left: list[Clue] = []
    for index, (slot, clue) in enumerate(waiting):
        if index in rehomed or clue.is_draft:
            continue
        home = by_slot.get(slot) if slot and slot not in carried else None
        if home and _fits(clue, home):
            carried[home.slot] = replace(clue, answer=home.answer) if home.is_complete else clue
        elif home and keep_stale:
            carried[home.slot] = clue
        elif clue not in left:
            left.append(clue)
    return carried, tuple(reversed(left))


def _fits(clue: Clue, entry: Entry) -> bool:
    """Whether the clue was written for this slot before its letters were all in."""
    return len(clue.answer) == len(entry.answer) and all(
        old in (BLANK, new) for old, new in zip(clue.answer, entry.answer, strict=True)
    )
