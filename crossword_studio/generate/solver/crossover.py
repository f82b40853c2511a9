"""Crossover of fills: two fills differ in separate patches, and each can be had by itself."""

from crossword_studio.generate.runtime.kernel import routine
from crossword_studio.generate.solver.anneal_state import Slots, Walk
from crossword_studio.generate.solver.costs import word_cost
from crossword_studio.generate.solver.domains import digit_at
from crossword_studio.generate.solver.repeats import are_alike
from crossword_studio.generate.solver.state import NONE, Fill, State, Words


@routine
def _gather(state: State, words: Words, walk: Walk, donor: Fill, first: int) -> int:
    """List the slots that must take the donor's words if `first` does, and count them."""
    walk.group[0], walk.grouped[first] = first, first
    count, place = 1, 0
    while place < count:
        index = walk.group[place]
        slot, old, new = state.slots[index], walk.best[index], donor[index]
        place += 1
        for lane in state.lanes[slot.first_lane : slot.first_lane + slot.lanes]:
            if lane.twin == NONE or donor[lane.rival] == NONE or walk.grouped[lane.rival] != NONE:
                continue
            if digit_at(words, slot, lane, old) != digit_at(words, slot, lane, new):
                walk.group[count], walk.grouped[lane.rival] = lane.rival, first
                count += 1
    return count


@routine
def _would_repeat(state: State, words: Words, walk: Walk, donor: Fill, patch: Slots) -> bool:
    for outsider in walk.wanted:
        if walk.grouped[outsider] == patch[0]:
            continue
        for index in patch:
            if are_alike(state, words, donor[index], walk.best[outsider]):
                return True
    return False


@routine
def _saving(state: State, words: Words, walk: Walk, donor: Fill, patch: Slots) -> int:
    saving = 0
    for index in patch:
        slot = state.slots[index]
        saving += word_cost(words, slot, walk.best[index]) - word_cost(words, slot, donor[index])
    return saving


@routine
def _take(walk: Walk, donor: Fill, patch: Slots) -> None:
    walk.tally[0].last_gain = walk.tally[0].moves
    for index in patch:
        walk.best[index] = donor[index]


@routine
def graft(state: State, words: Words, walk: Walk, donor: Fill) -> None:
    """Give the best fill each of the donor's patches that is cheaper."""
    for index in walk.wanted:
        walk.grouped[index] = NONE
    for first in walk.wanted:
        if donor[first] == walk.best[first] or walk.grouped[first] != NONE:
            continue
        patch = walk.group[: _gather(state, words, walk, donor, first)]
        state.run[0].work += 20 * len(patch)
        is_cheaper = _saving(state, words, walk, donor, patch) > 0
        if is_cheaper and not _would_repeat(state, words, walk, donor, patch):
            _take(walk, donor, patch)
    # Patches that trade words with each other can only be taken together.
    if _saving(state, words, walk, donor, walk.wanted) > 0:
        _take(walk, donor, walk.wanted)
