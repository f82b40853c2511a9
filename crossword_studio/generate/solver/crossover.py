"""Partition crossover: two fills differ in separate patches, and each can be taken by itself."""

from crossword_studio.generate.runtime.kernel import routine
from crossword_studio.generate.solver.anneal_state import AnnealState, Slots
from crossword_studio.generate.solver.costs import word_cost
from crossword_studio.generate.solver.domains import digit_at
from crossword_studio.generate.solver.repeats import are_alike
from crossword_studio.generate.solver.state import NONE, Fill, SolverState, SolverWords


@routine
def _gather(
    state: SolverState, words: SolverWords, chain: AnnealState, donor: Fill, first: int
) -> int:
    """List the slots that must take the donor's words if `first` does, and count them."""
    chain.group[0], chain.grouped[first] = first, first
    count, place = 1, 0
    while place < count:
        index = chain.group[place]
        slot, old, new = state.slots[index], chain.best[index], donor[index]
        place += 1
        for lane in state.lanes[slot.first_lane : slot.first_lane + slot.lanes]:
            if (
                lane.crossing_lane == NONE
                or donor[lane.crossing_slot] == NONE
                or chain.grouped[lane.crossing_slot] != NONE
            ):
                continue
            if digit_at(words, slot, lane, old) != digit_at(words, slot, lane, new):
                chain.group[count], chain.grouped[lane.crossing_slot] = lane.crossing_slot, first
                count += 1
    return count


@routine
def _would_repeat(
    state: SolverState, words: SolverWords, chain: AnnealState, donor: Fill, patch: Slots
) -> bool:
    for outsider in chain.wanted:
        if chain.grouped[outsider] == patch[0]:
            continue
        for index in patch:
            if are_alike(state, words, index, donor[index], outsider, chain.best[outsider]):
                return True
    return False


@routine
def _saving(
    state: SolverState, words: SolverWords, chain: AnnealState, donor: Fill, patch: Slots
) -> int:
    saving = 0
    for index in patch:
        slot = state.slots[index]
        saving += word_cost(words, slot, chain.best[index]) - word_cost(words, slot, donor[index])
    return saving


@routine
def _take(chain: AnnealState, donor: Fill, patch: Slots) -> None:
    chain.tally[0].last_gain = chain.tally[0].moves
    for index in patch:
        chain.best[index] = donor[index]


@routine
def crossover(state: SolverState, words: SolverWords, chain: AnnealState, donor: Fill) -> None:
    """Give the best fill each of the donor's patches that is cheaper."""
    for index in chain.wanted:
        chain.grouped[index] = NONE
    for first in chain.wanted:
        if donor[first] == chain.best[first] or chain.grouped[first] != NONE:
            continue
        patch = chain.group[: _gather(state, words, chain, donor, first)]
        state.counters[0].work += 20 * len(patch)
        is_cheaper = _saving(state, words, chain, donor, patch) > 0
        if is_cheaper and not _would_repeat(state, words, chain, donor, patch):
            _take(chain, donor, patch)
    # Patches that trade words with each other can only be taken together.
    if _saving(state, words, chain, donor, chain.wanted) > 0:
        _take(chain, donor, chain.wanted)
