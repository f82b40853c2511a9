"""A clue, and how clues follow their answers when the grid changes."""

from collections.abc import Mapping
from dataclasses import dataclass

from crossword_studio.model.grid import Entry, Grid, Slot


@dataclass(frozen=True)
class Clue:
    text: str  # plain text, never markup
    answer: str  # the answer it was written for, which the slot may no longer hold
    is_draft: bool = False  # drafts may be replaced; the user's own words never are
    italics: tuple[tuple[int, int], ...] = ()  # [start, end) ranges of the text
    enumeration: str = ""  # such as "3,5"


def carry_clues(
    clues: Mapping[Slot, Clue], spare: tuple[Clue, ...], grid: Grid, keep_stale: bool
) -> tuple[dict[Slot, Clue], tuple[Clue, ...]]:
    """Attach clues to the entries of a changed grid; the user's that fit nowhere become spare."""
    loose = dict(clues)
    carried: dict[Slot, Clue] = {}
    for entry in grid.entries:
        if entry.slot in loose and loose[entry.slot].answer == entry.answer:
            carried[entry.slot] = loose.pop(entry.slot)

    waiting: dict[str, list[tuple[Slot | None, Clue]]] = {}
    for slot, clue in [*loose.items(), *((None, clue) for clue in reversed(spare))]:
        waiting.setdefault(clue.answer, []).append((slot, clue))
    for entry in grid.entries:
        if entry.slot not in carried and entry.is_complete and waiting.get(entry.answer):
            candidates = waiting[entry.answer]
            candidates.sort(key=lambda pair: pair[1].is_draft)
            carried[entry.slot] = candidates.pop(0)[1]

    homeless = [pair for pairs in waiting.values() for pair in pairs if not pair[1].is_draft]
    by_slot = {entry.slot: entry for entry in grid.entries}
    left: list[Clue] = []
    for slot, clue in homeless:
        if slot in by_slot and slot not in carried and (keep_stale or _fits(clue, by_slot[slot])):
            carried[slot] = clue
        else:
            left.append(clue)
    return carried, tuple(reversed(left))


def _fits(clue: Clue, entry: Entry) -> bool:
    """Whether the clue was written for this slot before its letters were all in."""
    return len(clue.answer) == len(entry.answer) and all(
        old in (".", new) for old, new in zip(clue.answer, entry.answer, strict=True)
    )
