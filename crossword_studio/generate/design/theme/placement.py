"""Random symmetric arrangements of the theme answers, likelier the better they are spread."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import combinations
from random import Random
from typing import NamedTuple

from crossword_studio.generate.design.theme.givens import ClashError, DesignGivens
from crossword_studio.model.grid import Direction, Slot
from crossword_studio.model.rules import MIN_ENTRY_LENGTH

# Costs are on the scale of the pattern search's, and are added to them.
_CROWDING = (1.5, 24.0, 6.0, 1.2, 0.4)  # by the number of lines between two parallel answers
_CROSSING = 2.0  # each two answers that cross
_DOWN = 5.0  # each answer that runs down
_ON_THE_RIM = 6.0  # solvers look for American themes in the third row and further in
_SMALLEST_WITH_A_RIM = 9  # the shortest side at which that applies
_OUT_OF_THE_CORNER = 6.0  # a seed belongs in the stack of a corner
_ADRIFT = 0.5  # touching neither edge takes two blocks and hems in a short word
_OUT_OF_ORDER, _OUT_OF_KEPT_ORDER = 0.7, 40.0  # for each two answers that change places
_OFF_ITS_ROW = 0.4  # for each row from an even spread; it leaves room for the answers to come
_SHUFFLED_SHARE = 0.75  # of the arrangements that need not keep the order, these ignore it
_SHORTLIST = 24  # spots that are also judged for crowding, which is slow

Spot = tuple[Slot, ...]  # a slot and its partner, or one slot alone, in reading order


class AnswerGroup(NamedTuple):
    """One or two answers of a length that are placed together, and where they might go."""

    length: int
    spots: tuple[Spot, ...]


class Arrangement(NamedTuple):
    """Givens with every theme answer in place, and the cost of where they lie."""

    givens: DesignGivens
    cost: float
    disorder: int = 0  # how many times two answers change places, though their order must be kept


@dataclass(frozen=True)
class ThemeArranger:
    """Draws random arrangements of a theme whose answers have been paired."""

    givens: DesignGivens
    answers: tuple[str, ...]  # those still to place
    groups: tuple[AnswerGroup, ...]
    order: tuple[str, ...]  # those and the ones that are set, as wanted from top to bottom
    revealers: frozenset[str] = frozenset()
    extras: frozenset[str] = frozenset()  # only nice to have, and so no part of the story

    @cached_property
    def in_order(self) -> list[str]:
        return [answer for answer in self.order if answer in self.answers]

    @cached_property
    def story(self) -> list[str]:
        """The answers whose order matters."""
        return [a for a in self.in_order if a in self.revealers or a not in self.extras]

    def arrange(
        self, givens: DesignGivens, random: Random, looseness: float = 1.0, keep_order: bool = False
    ) -> Arrangement | None:
        """Place every answer on `givens`, which are this arranger's own or a lattice on them.

        A revealer keeps its place in the order even when the others need not.
        """
        keep_order &= not givens.is_themeless
        is_shuffled = not keep_order and random.random() < _SHUFFLED_SHARE
        waiting = self._shuffled(random) if is_shuffled else self.in_order
        for group in sorted(self.groups, key=lambda group: len(group.spots) * random.uniform(1, 4)):
            answers = self._answers_for(group, waiting)
            order_cost = partial(self._order_cost, givens, answers, keep_order)
            spots = _by_cost(givens, group.spots, order_cost, random, looseness)
            if (placed := _take_spot(givens, spots, answers)) is None:
                return None
            givens = placed
            waiting = [answer for answer in waiting if answer not in answers]
        slots = [slot for slot, answer in givens.answers.items() if answer in self.answers]
        cost = sum(_position_cost(givens, slot) for slot in slots) + _crowding(givens.answers)
        inversions = self._disorder(givens.answers, True)
        disorder = inversions if keep_order else self._disorder(givens.answers, False)
        cost += _OUT_OF_ORDER * inversions + _OUT_OF_KEPT_ORDER * disorder
        return Arrangement(givens, cost, disorder)

    def _shuffled(self, random: Random) -> list[str]:
        """Answers of a length change places, but for the revealers."""
        length_of = self.givens.length_of
        loose = [answer for answer in self.in_order if answer not in self.revealers]
        drawn = sorted(loose, key=lambda answer: (length_of(answer), random.random()))
        swaps = dict(zip(sorted(loose, key=length_of), drawn, strict=True))
        return [swaps.get(answer, answer) for answer in self.in_order]

    def _answers_for(self, group: AnswerGroup, waiting: Sequence[str]) -> list[str]:
        fitting = [answer for answer in waiting if self.givens.length_of(answer) == group.length]
        if len(group.spots[0]) == 2:
            return [fitting[0], fitting[-1]]
        if len(group.spots) == 1 and self.givens.answers:  # it faces an answer that is set
            return [min(fitting, key=lambda answer: self._rows_off(group.spots[0][0], answer))]
        return [fitting[len(fitting) // 2]]

    def _order_cost(
        self, givens: DesignGivens, answers: Sequence[str], keep_order: bool, spot: Spot
    ) -> float:
        if not (keep_order or self.revealers) or len(self.order) < 2:
            return 0.0
        new = dict(zip(spot, answers, strict=True))
        bound = self.story if keep_order else self.revealers
        rows_off = sum(
            self._rows_off(slot, answer) for slot, answer in new.items() if answer in bound
        )
        disorder = self._disorder({**givens.answers, **new}, keep_order)
        return _OFF_ITS_ROW * rows_off + _OUT_OF_KEPT_ORDER * disorder

    def _rows_off(self, slot: Slot, answer: str) -> float:
        share = (self.order.index(answer) + 0.5) / len(self.order)
        middle = slot.row + slot.direction.step[0] * (slot.length - 1) / 2
        return abs(middle + 0.5 - share * self.givens.own.height)

    def _disorder(self, placed: Mapping[Slot, str], keep_order: bool) -> int:
        """The inversions of the order, or without `keep_order` only those of a closing revealer."""
        wanted = self.story if keep_order else self.in_order
        found = [placed[slot] for slot in sorted(placed) if placed[slot] in wanted]
        if keep_order:
            return sum(wanted.index(a) > wanted.index(b) for a, b in combinations(found, 2))
        closes = bool(wanted) and wanted[-1] in self.revealers and wanted[-1] in found
        return found[::-1].index(wanted[-1]) if closes else 0


def _take_spot(
    givens: DesignGivens, spots: Iterable[Spot], answers: Sequence[str]
) -> DesignGivens | None:
    for spot in spots:
        if any(position in givens.black for position in spot[0].cells):
            continue
        try:
            placed = givens
            for slot, answer in zip(spot, answers, strict=True):
                placed = placed.with_answer(slot, answer)
            return placed
        except ClashError:
            continue
    return None


def _by_cost(
    givens: DesignGivens,
    spots: Sequence[Spot],
    order_cost: Callable[[Spot], float],
    random: Random,
    looseness: float,
) -> list[Spot]:
    """Cheapest first, after Gumbel noise: a draw from the Boltzmann distribution."""
    costs = {
        spot: sum(_position_cost(givens, slot) for slot in spot)
        + order_cost(spot)
        + looseness * math.log(random.expovariate(1) + 1e-12)
        for spot in spots
    }
    ranked = sorted(costs, key=costs.__getitem__)
    best = sorted(ranked[:_SHORTLIST], key=lambda s: costs[s] + _crowding([*givens.answers, *s]))
    return best + ranked[_SHORTLIST:]


def _position_cost(givens: DesignGivens, slot: Slot) -> float:
    line, start = _line_and_start(slot)
    lines, span = givens.own.height, givens.own.width
    cost = 0.0
    if slot.direction is Direction.DOWN:
        lines, span = span, lines
        cost += _DOWN
    depth = min(line, lines - 1 - line)
    margins = [margin for margin in (start, span - start - slot.length) if margin]
    if givens.is_themeless:
        cost += _OUT_OF_THE_CORNER * (depth >= MIN_ENTRY_LENGTH or len(margins) == 2)
    else:
        cost += _ON_THE_RIM * (depth < MIN_ENTRY_LENGTH - 1 and lines >= _SMALLEST_WITH_A_RIM)
    cost += _ADRIFT * (len(margins) == 2)
    # A margin too short for a word goes black, and near the rim so does all that lies beyond it.
    if depth < MIN_ENTRY_LENGTH:
        cost += sum(depth * (m - 0.5) for m in margins if m <= MIN_ENTRY_LENGTH)
    return cost


def _crowding(slots: Iterable[Slot]) -> float:
    cost = 0.0
    for one, other in combinations(slots, 2):
        (line, start), (other_line, other_start) = _line_and_start(one), _line_and_start(other)
        if one.direction is not other.direction:
            meets = 0 <= other_line - start < one.length and 0 <= line - other_start < other.length
            cost += _CROSSING * meets
        elif abs(line - other_line) < len(_CROWDING):
            overlap = min(start + one.length, other_start + other.length) - max(start, other_start)
            share = max(0, overlap) / min(one.length, other.length)
            cost += _CROWDING[abs(line - other_line)] * (0.3 + 0.7 * share)
    return cost


def _line_and_start(slot: Slot) -> tuple[int, int]:
    return (slot.row, slot.col) if slot.direction is Direction.ACROSS else (slot.col, slot.row)
