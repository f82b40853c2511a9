"""Random symmetric arrangements of the theme answers, likelier the better they are spread."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from random import Random
from typing import NamedTuple

from crossword_studio.generate.design.theme.givens import ClashError, DesignGivens
from crossword_studio.model.grid import Direction, Slot
from crossword_studio.model.puzzle import Style
from crossword_studio.model.rules import MIN_ENTRY_LENGTH

# Costs are on the scale of the pattern search's, and are added to them.
_CROWDING = (1.5, 24.0, 6.0, 1.2, 0.4)  # by the number of lines between two parallel answers
_CROSSING = 2.0  # each two answers that cross
_DOWN = {Style.AMERICAN: 5.0, Style.BRITISH: 0.3}  # each answer that runs down
_ON_THE_RIM = 6.0  # solvers look for American themes in the third row and further in
_SMALLEST_WITH_A_RIM = 9  # the shortest side at which that applies
_OUT_OF_THE_CORNER = 6.0  # a seed belongs in the stack of a corner
_ADRIFT = 0.5  # touching neither edge takes two blocks and hems in a short word
_UNCHECKED_END = 2.0  # the block beyond it cuts a crossing line of the lattice too
_OUT_OF_ORDER, _OUT_OF_KEPT_ORDER = 0.7, 40.0  # for each two answers that change places
_SHUFFLED_SHARE = 0.75  # of arrangements ignore the theme's order; fewer keeps it more often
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


@dataclass(frozen=True)
class ThemeArranger:
    """Draws random arrangements of a theme whose answers have been paired."""

    givens: DesignGivens
    answers: tuple[str, ...]  # those still to place, in the user's order
    groups: tuple[AnswerGroup, ...]

    def arrange(
        self, givens: DesignGivens, random: Random, looseness: float = 1.0, keep_order: bool = False
    ) -> Arrangement | None:
        """Place every answer on `givens`, which are this arranger's own or a lattice on them."""
        waiting = list(self.answers)
        if not keep_order and random.random() < _SHUFFLED_SHARE:
            random.shuffle(waiting)
        for group in sorted(self.groups, key=lambda group: len(group.spots) * random.uniform(1, 4)):
            fitting = [answer for answer in waiting if len(answer) == group.length]
            is_pair = len(group.spots[0]) == 2
            answers = [fitting[0], fitting[-1]] if is_pair else [fitting[len(fitting) // 2]]
            placed = _take_spot(givens, _by_cost(givens, group.spots, random, looseness), answers)
            if placed is None:
                return None
            givens = placed
            waiting = [answer for answer in waiting if answer not in answers]
        slots = [slot for slot, answer in givens.answers.items() if answer in self.answers]
        cost = sum(_position_cost(givens, slot) for slot in slots) + _crowding(givens.answers)
        price = _OUT_OF_KEPT_ORDER if keep_order else _OUT_OF_ORDER
        return Arrangement(givens, cost + price * _inversions(givens.answers, self.answers))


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
    givens: DesignGivens, spots: Sequence[Spot], random: Random, looseness: float
) -> list[Spot]:
    """Cheapest first, after Gumbel noise: a draw from the Boltzmann distribution."""
    costs = {
        spot: sum(_position_cost(givens, slot) for slot in spot)
        + looseness * math.log(random.expovariate(1) + 1e-12)
        for spot in spots
    }
    ranked = sorted(costs, key=costs.__getitem__)
    shortlist = len(ranked) if givens.style is Style.BRITISH else _SHORTLIST
    best = sorted(ranked[:shortlist], key=lambda s: costs[s] + _crowding([*givens.answers, *s]))
    return best + ranked[shortlist:]


def _position_cost(givens: DesignGivens, slot: Slot) -> float:
    line, start = _line_and_start(slot)
    lines, span = givens.own.height, givens.own.width
    cost = 0.0
    if slot.direction is Direction.DOWN:
        lines, span = span, lines
        cost += _DOWN[givens.style]
    if givens.style is Style.BRITISH:
        return cost + _UNCHECKED_END * _unchecked_ends(givens, slot)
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


def _unchecked_ends(givens: DesignGivens, slot: Slot) -> int:
    """Counts those that are not at the edge."""
    down, across = slot.direction.step
    count = 0
    for index, outward in ((0, -1), (slot.length - 1, 1)):
        row, col = slot.row + down * index, slot.col + across * index
        sides = ((row + across, col + down), (row - across, col - down))
        is_unchecked = all(side in givens.black or side not in givens.own for side in sides)
        count += is_unchecked and (row + down * outward, col + across * outward) in givens.own
    return count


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


def _inversions(placed: Mapping[Slot, str], wanted: Sequence[str]) -> int:
    ranks = [wanted.index(placed[slot]) for slot in sorted(placed) if placed[slot] in wanted]
    return sum(first > second for first, second in combinations(ranks, 2))
