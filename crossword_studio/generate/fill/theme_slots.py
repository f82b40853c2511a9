"""Where theme words could go, how a constructor would rank those slots, and why a word has none."""

from __future__ import annotations

import random
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property, partial
from typing import NamedTuple

from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.model.grid import Direction, Entry, Grid, Position, Slot
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.splitting import linked_places
from crossword_studio.model.theme_order import story_order

# What a slot's rank is made of. Only their sizes relative to each other and to the noise matter.
_NO_LISTED_WORD_FITS = 20
_OPPOSITE_A_THEME_WORD = 8
_WHERE_IT_WAS = 6
_STAYS_SYMMETRIC = 4  # a central slot for an odd word out, or a pair of slots for a pair of words
_ACROSS = 3
_ON_THE_EDGE = -2
_TOUCHING_A_THEME_WORD = -2
_LOWER_DOWN = -0.5  # so that the words tend to read in their order
_PARTS_IN_ORDER = 3  # of a split phrase


class Placement(NamedTuple):
    """Some theme words in slots, and the letters that they put in empty squares."""

    theme: Mapping[Slot, str]
    letters: Mapping[Position, str]

    @classmethod
    def of(cls, problem: FillProblem) -> Placement:
        placement = cls({}, {})
        for slot, answer in problem.theme.items():
            placement = placement.adding(slot, answer, problem)
        return placement

    def adding(self, slot: Slot, answer: str, problem: FillProblem) -> Placement:
        return Placement(
            {**self.theme, slot: answer}, {**self.letters, **(problem.spelling(slot, answer) or {})}
        )


class ThemeSlots:
    """The theme words that are still to be placed, and the slots that each one fits."""

    def __init__(self, puzzle: Puzzle, problem: FillProblem) -> None:
        self._problem, self._symmetry = problem, puzzle.symmetry
        self._words, self._squares_of = puzzle.theme_by_answer, puzzle.squares_of
        self._story = partial(story_order, puzzle)
        self._by_length: dict[int, list[Entry]] = defaultdict(list)
        for entry in problem.grid.entries:
            for length in {len(entry.answer), entry.slot.length}:  # they differ by a given rebus
                self._by_length[length].append(entry)
        self._standing = {e.slot: e.answer for e in problem.grid.entries if e.answer in self._words}
        taken = {*self._standing.values(), *problem.theme.values(), *problem.rules.rejected}
        self._fitting: dict[str, dict[Slot, dict[Position, str]]] = {}
        self._splits = self._split_places(puzzle, self._words.keys() - taken)
        waiting = [a for a in self._words if a not in taken and self._has_a_slot(a)]
        self._waiting_by_length: dict[int, list[str]] = defaultdict(list)
        for answer in waiting:
            self._waiting_by_length[self._length(answer)].append(answer)
        # The words to place, in the order to try them.
        self.answers = sorted(waiting, key=lambda a: (not self._words[a].must, -self._length(a)))

    @cached_property
    def theme_only(self) -> frozenset[Slot]:
        """The slots that nothing but a theme word can fill."""
        entries = (e for length in self._waiting_by_length for e in self._open_entries(length))
        return frozenset(
            e.slot for e in entries if not len(self._problem.rules.lexicon.matching(e.answer))
        )

    @cached_property
    def room(self) -> int:
        """No more of the words than this can be placed."""
        lengths = Counter(self._length(a) for a in self.answers if a not in self._splits)
        whole = sum(min(n, len(self._open_entries(length))) for length, n in lengths.items())
        return whole + len(self._splits)

    def ranked(
        self, answer: str, placement: Placement, chance: random.Random, noise: float
    ) -> list[Slot]:
        """The slots that are still free for a word, best first."""
        length = self._length(answer)
        placed = sum(self._length(other) == length for other in placement.theme.values())
        to_come = len(self._waiting_by_length[length]) - placed
        used = {part for slot in placement.theme for part in slot.parts}
        ranks = {
            slot: self._rank(slot, answer, placement, to_come) + noise * chance.random()
            for slot, letters in self._slots_for(answer).items()
            if used.isdisjoint(slot.parts)
            if all(placement.letters.get(at, letter) == letter for at, letter in letters.items())
        }
        return sorted(ranks, key=ranks.__getitem__, reverse=True)

    def in_order(self, placement: Placement) -> Placement | None:
        """The same slots, with the words of each length in their order, if they fit that way."""
        ordered = Placement.of(self._problem)
        for slot, answer in self._dealt(placement.theme).items():
            letters = self._slots_for(answer).get(slot)
            if not letters or any(ordered.letters.get(at, t) != t for at, t in letters.items()):
                return None
            ordered = ordered.adding(slot, answer, self._problem)
        return ordered

    def is_in_order(self, theme: Mapping[Slot, str]) -> bool:
        return self._dealt(theme).items() <= theme.items()

    def merit(self, placement: Placement) -> tuple[int, int, int]:
        """How many words that must be placed are, how many in all, and how many symmetrically."""
        themed = placement.theme.keys() | self._standing.keys()
        musts = sum(self._words[answer].must for answer in placement.theme.values())
        return musts, len(placement.theme), sum(self._partners(slot) <= themed for slot in themed)

    def could_take(self, slots: Iterable[Slot]) -> bool:
        """A rebus also changes the length of the word that crosses it."""
        return any(
            answer in self._problem.rebus_answers
            or self._problem.spelling(slot, answer)
            or any(slot in place.parts for place in self._splits.get(answer, ()))
            for slot in slots
            for answer in self.answers
        )

    def unplaced(self, grid: Grid | None, was_tried: bool) -> dict[str, str]:
        """Each theme answer that a grid lacks, and why."""
        present = {entry.answer for entry in (grid or self._problem.grid).entries}
        return {a: self._why_unplaced(a, grid, was_tried) for a in self._words if a not in present}

    def _why_unplaced(self, answer: str, grid: Grid | None, was_tried: bool) -> str:
        length = self._length(answer)
        entries = self._by_length[length]
        letters = f"{length} {'letters' if length == len(answer) else 'squares'}"
        if answer in self._problem.rules.rejected:
            return "it is among this puzzle's rejected words"
        if answer in self._splits and was_tried:
            return "no fill was found with it split at its word breaks"
        if length > max(self._problem.grid.height, self._problem.grid.width) and not entries:
            return f"its {letters} are more than the grid is wide or tall"
        if not entries:
            return f"the grid has no slot of {letters}"
        if not self._has_a_slot(answer):
            where = "" if self._problem.region is None else " or lies outside the selection"
            return f"every slot of {letters} has other letters in it{where}"
        if not was_tried:
            return "only a fresh fill places theme words"
        if grid is None:
            return "the grid could not be filled"
        holders = {entry.slot: entry.answer for entry in grid.entries}
        if all(holders[slot] in self._words for slot in self._slots_for(answer)):
            return f"other theme words took every slot of {letters} that it fits"
        return "no fill was found with it in a slot that it fits"

    def _length(self, answer: str) -> int:
        return len(self._squares_of(answer))

    def _dealt(self, theme: Mapping[Slot, str]) -> dict[Slot, str]:
        """The newly placed words, dealt in their order to the slots that words as long took."""
        new = {slot: answer for slot, answer in theme.items() if slot not in self._problem.theme}
        waiting: dict[int, list[str]] = defaultdict(list)
        for answer in reversed(self._story(set(new.values()))):
            waiting[self._length(answer)].append(answer)
        return {slot: waiting[self._length(new[slot])].pop() for slot in sorted(new)}

    def _open_entries(self, length: int) -> list[Entry]:
        entries = self._by_length[length]
        return [e for e in entries if not e.is_complete and e.slot not in self._problem.theme]

    def _split_places(self, puzzle: Puzzle, answers: Iterable[str]) -> dict[str, list[Slot]]:
        """In a cryptic, a phrase that is longer than every slot becomes a linked answer."""
        if not puzzle.style.is_cryptic or self._problem.region is not None:
            return {}
        entries = self._problem.grid.entries
        longest = max((entry.slot.parts[0].length for entry in entries), default=0)
        free = [e for e in entries if not e.is_complete and e.slot not in self._problem.theme]
        too_long = (
            a for a in answers if self._length(a) > longest and not self._has_a_whole_slot(a)
        )
        return {a: places for a in too_long if (places := linked_places(puzzle, a, free))}

    def _has_a_slot(self, answer: str) -> bool:
        return answer in self._splits or self._has_a_whole_slot(answer)

    def _has_a_whole_slot(self, answer: str) -> bool:
        entries = self._open_entries(self._length(answer))
        return any(self._problem.spelling(entry.slot, answer) for entry in entries)

    def _slots_for(self, answer: str) -> dict[Slot, dict[Position, str]]:
        if answer not in self._fitting:
            entries = self._open_entries(self._length(answer))
            slots = self._splits.get(answer) or [entry.slot for entry in entries]
            spellings = ((slot, self._problem.spelling(slot, answer)) for slot in slots)
            self._fitting[answer] = {slot: letters for slot, letters in spellings if letters}
        return self._fitting[answer]

    def _rank(self, slot: Slot, answer: str, placement: Placement, to_come: int) -> float:
        if len(parts := slot.parts) > 1:
            mean = sum(self._rank(part, answer, placement, 0) for part in parts) / len(parts)
            are_opposite = parts[-1] in self._partners(parts[0])
            is_in_order = list(parts) == sorted(parts)
            return mean + _OPPOSITE_A_THEME_WORD * are_opposite + _PARTS_IN_ORDER * is_in_order
        grid, partners = self._problem.grid, self._partners(slot)
        themed = [part for each in (*placement.theme, *self._standing) for part in each.parts]
        is_across = slot.direction is Direction.ACROSS
        line, lines = (slot.row, grid.height) if is_across else (slot.col, grid.width)
        return (
            _NO_LISTED_WORD_FITS * (slot in self.theme_only)
            + _OPPOSITE_A_THEME_WORD * (not partners.isdisjoint(themed))
            + _WHERE_IT_WAS
            * (bool(self._problem.pencil) and self._problem.pencilled_answer(slot) == answer)
            + _STAYS_SYMMETRIC * (to_come > 1 if partners else to_come % 2)
            + _ACROSS * is_across
            + _ON_THE_EDGE * (line in (0, lines - 1))
            + _TOUCHING_A_THEME_WORD * sum(_touch(slot, other) for other in themed)
            + _LOWER_DOWN * line / lines
        )

    def _partners(self, slot: Slot) -> set[Slot]:
        """The other slots that the symmetry maps this one to."""
        grid, (first, *_, last) = self._problem.grid, slot.cells
        firsts, lasts = (self._symmetry.orbit(at, grid.height, grid.width) for at in (first, last))
        images = (self._slot_between.get(frozenset((a, b))) for a in firsts for b in lasts)
        return {
            other for other in images if other and other != slot and other.length == slot.length
        }

    @cached_property
    def _slot_between(self) -> dict[frozenset[Position], Slot]:
        slots = (entry.slot for entry in self._problem.grid.entries)
        return {frozenset((slot.cells[0], slot.cells[-1])): slot for slot in slots}


def _touch(one: Slot, other: Slot) -> bool:
    """Whether two slots cross or lie side by side."""
    (down, across), (other_down, other_across) = one.direction.step, other.direction.step
    return (
        one.row - 1 <= other.row + other_down * (other.length - 1)
        and other.row - 1 <= one.row + down * (one.length - 1)
        and one.col - 1 <= other.col + other_across * (other.length - 1)
        and other.col - 1 <= one.col + across * (one.length - 1)
    )
