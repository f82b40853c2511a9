"""Finding a file's linked answers: those that it states, and those that "See 4" implies."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate, islice, permutations
from typing import TYPE_CHECKING

from crossword_studio.model.enumeration import enumerated_length, split_enumeration
from crossword_studio.model.grid import Direction, Entry, Grid, Link, Position, Slot
from crossword_studio.model.prose import joined
from crossword_studio.model.references import direction_named, redirection
from crossword_studio.model.text import clusters_of

if TYPE_CHECKING:
    from crossword_studio.formats.reading import ListedClue

Name = tuple[str, Direction | None]  # an entry as a file calls it

_JOINT = re.compile(r"\s*(?:[,/&+]|\band\b)\s*")
_NAME = re.compile(r"([0-9]{1,4})[- ]?(a|d|acr?|dn|across|down)?\.?", re.I)
_LEAD_IN = re.compile(r"With ((?:[0-9]{1,4}-(?:Across|Down)(?:, | and )?){1,99}):(?: |$)")
_LONGEST_LABEL = 1000
_MOST_ORDERS = 720


def names_in(label: str) -> list[Name]:
    """The entries of a heading such as "4, 12 down" or "4/12D". None unless it is all names."""
    found = [_NAME.fullmatch(name) for name in _JOINT.split(label[:_LONGEST_LABEL].strip())]
    return [(n[1], direction_named(n[2] or "")) for n in found if n] if all(found) else []


def lead_in(entry: Entry) -> str:
    """Gives the order of the parts, in a format that has no headings."""
    return f"With {joined([part.label for part in entry.parts[1:]])}: "


def lead_in_length(text: str) -> int:
    found = _LEAD_IN.match(text)
    return found.end() if found else 0


class LinkFinder:
    """A file's clues, each with the straight entry that it was matched to."""

    def __init__(
        self, grid: Grid, labels: Mapping[Position, str], clues: Mapping[Entry, ListedClue]
    ) -> None:
        self._grid, self._clues = grid, clues
        self._named = {(str(e.number), e.slot.direction): e for e in grid.entries}
        self._named |= {(labels.get(e.slot[:2], ""), e.slot.direction): e for e in grid.entries}
        self._followers: dict[Entry, list[Entry]] = defaultdict(list)
        for entry, clue in clues.items():
            if target := redirection(split_enumeration(clue.styled.text[:100])[0]):
                for first in self._entries_called((str(target[0]), target[1]), entry):
                    self._followers[first].append(entry)

    def links(self, infers: bool) -> list[Link]:
        taken: set[Slot] = set()
        links = []
        for find in (self._stated, self._implied) if infers else (self._stated,):
            for first in self._clues:
                parts = (first.slot, *(entry.slot for entry in find(first)))
                if len(set(parts) - taken) == len(parts) > 1:
                    taken.update(parts)
                    links.append(Link(parts))
        return links

    def _stated(self, first: Entry) -> Sequence[Entry]:
        clue = self._clues[first]
        if len(clue.cells) > first.slot.length:
            return self._along(clue.cells[first.slot.length :])
        return self._resolved(clue.continued or names_in(clue.label)[1:], first)

    def _implied(self, first: Entry) -> Sequence[Entry]:
        """An American "See 17-Across" is only a cross-reference, so the lengths have to agree."""
        clue, followers = self._clues[first], self._followers.get(first)
        if not followers:
            return ()
        if found := _LEAD_IN.match(clue.styled.text):
            return self._resolved(names_in(found[1]), first)
        enumeration = clue.enumeration or split_enumeration(clue.styled.text[-200:])[1]
        # "See 1" may be meant for the other entry with that number.
        alike = [entry for entry in followers if entry.slot.direction is first.slot.direction]
        unlike = [entry for entry in followers if entry not in alike]
        for later in (followers, alike, unlike):
            if sum(len(clusters_of(e.answer)) for e in (first, *later)) == enumerated_length(
                enumeration
            ):
                return _likeliest_order(first, later, enumeration)
        return ()

    def _along(self, cells: Sequence[Position]) -> list[Entry]:
        entries: list[Entry] = []
        done = 0
        while done < len(cells):
            here = filter(None, (self._grid.entry_at(cells[done], way) for way in Direction))
            entry = next(
                (e for e in here if e.slot.cells == cells[done : done + e.slot.length]), None
            )
            if entry is None or entry in entries:
                return []
            entries.append(entry)
            done += entry.slot.length
        return entries

    def _resolved(self, names: Iterable[Name], first: Entry) -> list[Entry]:
        """Of two entries with one number, the one that says "See", or else has no clue."""

        def doubt(entry: Entry) -> tuple[bool, bool]:
            is_clued = entry in self._clues and bool(self._clues[entry].styled.text)
            return entry not in self._followers.get(first, ()), is_clued

        entries: list[Entry] = []
        for name in names:
            choices = [each for each in self._entries_called(name, first) if each not in entries]
            if not choices:
                return []
            entries.append(min(choices, key=doubt))
        return entries

    def _entries_called(self, name: Name, by: Entry) -> list[Entry]:
        """The one that runs the same way comes first."""
        ways = [name[1]] if name[1] else [by.slot.direction, by.slot.direction.other]
        return [e for way in ways if (e := self._named.get((name[0], way))) and e != by]


def _likeliest_order(first: Entry, later: Sequence[Entry], enumeration: str) -> Sequence[Entry]:
    """The one in which the most parts end where words do."""
    breaks = set(accumulate(map(int, re.findall(r"[0-9]{1,3}", enumeration))))

    def fit(order: Sequence[Entry]) -> int:
        return len(
            breaks.intersection(accumulate(len(clusters_of(e.answer)) for e in (first, *order)))
        )

    by_number = sorted(later, key=lambda entry: entry.number)
    return max(islice(permutations(by_number), _MOST_ORDERS), key=fit)
