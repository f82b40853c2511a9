"""Which words are in the grid, so that none is repeated or nearly repeated.

`SolverState.uses` is a counting Bloom filter of the placed words' ids and near-duplicate keys. A
count may be too high, never too low, so it spares nearly every comparison.
"""

import numpy as np

from crossword_studio.generate.runtime.bits import as_int
from crossword_studio.generate.runtime.kernel import routine
from crossword_studio.generate.solver.state import NONE, SolverState, SolverWords

_SCATTER = 0x5BD1E995  # any large odd number


@routine
def _bucket(state: SolverState, id_or_key: int) -> np.uint64:
    return np.uint64((id_or_key * _SCATTER >> 8) & (len(state.uses) - 1))


@routine
def _key_count(state: SolverState, words: SolverWords, word: int) -> int:
    count = 0
    while state.counters[0].checks_keys and count < words.keys.shape[1] and words.keys[word, count]:
        count += 1
    return count


@routine
def _count_use(state: SolverState, words: SolverWords, word: int, is_added: bool) -> None:
    change = 1 if is_added else -1
    state.uses[_bucket(state, word)] += change
    for column in range(_key_count(state, words, word)):
        state.uses[_bucket(state, as_int(words.keys[word, column]))] += change


@routine
def seems_placed(state: SolverState, word: int) -> bool:
    return state.uses[_bucket(state, word)] > 0


@routine
def most_uses(state: SolverState, words: SolverWords, word: int) -> int:
    """No fewer than how many placed words are this one or share any one key with it."""
    uses = state.uses[_bucket(state, word)]
    for column in range(_key_count(state, words, word)):
        uses = max(uses, state.uses[_bucket(state, as_int(words.keys[word, column]))])
    return uses


@routine
def write_word(state: SolverState, words: SolverWords, index: int, word: int) -> None:
    """Put a word in a slot, or NONE, and note the event for a watcher."""
    counters, slot = state.counters[0], state.slots[index]
    if slot.word == word:
        return
    for changed in (slot.word, word):
        if changed != NONE:
            _count_use(state, words, changed, changed == word)
    slot.word = word
    if counters.events < len(state.events):
        state.events[counters.events], state.events[counters.events + 1] = index, word
        counters.events += 2


@routine
def are_alike(state: SolverState, words: SolverWords, word: int, other: int) -> bool:
    for column in range(_key_count(state, words, word)):
        for other_column in range(words.keys.shape[1]):
            if words.keys[word, column] == words.keys[other, other_column]:
                return True
    return word == other


@routine
def repeated_slot(state: SolverState, words: SolverWords, index: int) -> int:
    """The slot whose word this one's is like, or NONE. For a given answer, the slot itself."""
    word = state.slots[index].word
    for column in range(_key_count(state, words, word)):
        for key in state.taken_keys:
            if words.keys[word, column] == key:
                return index
    if most_uses(state, words, word) > 1:
        for other_index in range(len(state.slots)):
            other = state.slots[other_index].word
            if other != NONE and other_index != index and are_alike(state, words, word, other):
                return other_index
    return NONE
