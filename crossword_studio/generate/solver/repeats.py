"""Which words are in the grid, so that none is repeated or nearly repeated.

`SolverState.uses` is a counting Bloom filter of the placed words' ids and near-duplicate keys. A
count may be too high, never too low, so it spares nearly every comparison. Only long words can
share too long a run of letters, and they are few, so those are compared directly.
"""

import numpy as np

from crossword_studio.generate.runtime.bits import as_int
from crossword_studio.generate.runtime.kernel import routine
from crossword_studio.generate.solver.state import NONE, Record, SolverState, SolverWords
from crossword_studio.lexicon.shared_runs import RUN_BASE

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
def _is_excused(state: SolverState, slot: Record, key: int) -> bool:
    """Every word through a rebus square holds its letters, so that is no repeat."""
    for index in range(len(state.rebus_keys) if slot.length > slot.squares else 0):
        if state.rebus_keys[index] == key:
            return True
    return False


@routine
def _share_a_key(
    state: SolverState, words: SolverWords, slot: Record, word: int, other_slot: Record, other: int
) -> bool:
    for column in range(_key_count(state, words, word)):
        key = words.keys[word, column]
        for other_column in range(words.keys.shape[1]):
            if key == words.keys[other, other_column] and not (
                _is_excused(state, slot, key) and _is_excused(state, other_slot, key)
            ):
                return True
    return word == other


@routine
def _run_count(state: SolverState, slot: Record) -> int:
    """How many runs of the forbidden size a word in this slot has. A rebus may be one itself."""
    counters = state.counters[0]
    is_checked = counters.checks_keys and slot.length - slot.squares + 1 < counters.run_size
    return max(0, slot.length - counters.run_size + 1) if is_checked else 0


@routine
def _run_hash(state: SolverState, words: SolverWords, slot: Record, word: int, start: int) -> int:
    """As in lexicon/shared_runs.py."""
    first, hashed = slot.letters_origin + word * slot.length + start, as_int(0)
    for letter in words.letters[first : first + state.counters[0].run_size]:
        hashed = hashed * RUN_BASE + letter
    return hashed


@routine
def are_alike(
    state: SolverState, words: SolverWords, index: int, word: int, other_index: int, other: int
) -> bool:
    """Whether two words, each for the slot with that index, may not be in one grid."""
    slot, other_slot = state.slots[index], state.slots[other_index]
    for start in range(_run_count(state, slot)):
        hashed = _run_hash(state, words, slot, word, start)
        for other_start in range(_run_count(state, other_slot)):
            if hashed == _run_hash(state, words, other_slot, other, other_start):
                return True
    return _share_a_key(state, words, slot, word, other_slot, other)


@routine
def _repeats_a_given(state: SolverState, words: SolverWords, slot: Record) -> bool:
    for column in range(_key_count(state, words, slot.word)):
        for key in state.taken_keys:
            if words.keys[slot.word, column] == key and not _is_excused(state, slot, key):
                return True
    for start in range(_run_count(state, slot)):
        hashed = _run_hash(state, words, slot, slot.word, start)
        for taken in state.taken_runs:
            if hashed == taken:
                return True
    return False


@routine
def repeated_slot(state: SolverState, words: SolverWords, index: int) -> int:
    """The slot whose word this one's is like, or NONE. For a given answer, the slot itself."""
    slot = state.slots[index]
    if _repeats_a_given(state, words, slot):
        return index
    may_share_a_key = most_uses(state, words, slot.word) > 1
    if not may_share_a_key and _run_count(state, slot) == 0:
        return NONE
    for other_index in range(len(state.slots)):
        other = state.slots[other_index]
        is_suspect = may_share_a_key or _run_count(state, other) > 0
        is_placed = other.word != NONE and other_index != index
        if (
            is_suspect
            and is_placed
            and are_alike(state, words, index, slot.word, other_index, other.word)
        ):
            return other_index
    return NONE
