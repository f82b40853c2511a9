"""Everything that a search knows, as arrays of records that kernels change in place.

A slot's *domain* is the words that still fit it. A large domain is only *estimated*: the slot knows
roughly its size. A small one is *listed*: its word ids are in the pool.

A slot has a *lane* for each of its letters (a lane of a vector register), which holds the set of
letters still possible there. Where two slots cross, their two lanes hold the same set. A set has
room for 32 letters, so in a larger alphabet a letter is two base-32 *digits*, each with a lane of
its own.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.runtime.bits import as_int
from crossword_studio.generate.runtime.rng import RandomState

Record = Any  # numba reads a record's fields as attributes, which numpy's types cannot express
Records = Any
Fill = NDArray[np.int64]  # a word id for each slot, or NONE

NONE = as_int(-1)
# What a trail entry records.
DOMAIN, LETTERS, BECAUSE, WORD_CHOICE, LETTER_CHOICE = map(as_int, range(5))

DIGIT_BITS = 5  # a digit has 32 values, one for each bit of a set
SHARE_UNIT = 1 << 16  # shares of letters are whole numbers out of this
NO_COST_BOUND = 1 << 60
MAX_EVENTS = 256  # logged in one slice, for a watcher

# What a slice of search ends with.
UNDECIDED, FILLED, IMPOSSIBLE, OUT_OF_ROOM = range(4)


def record_type(**fields: Any) -> np.dtype:
    return np.dtype(list(fields.items()), align=True)


SLOT = record_type(
    # The search's knowledge. Until its domain is listed, only its lanes describe it.
    word=np.int64,  # NONE until a single word is left
    size=np.int64,  # how many words are left; an estimate until they are listed
    list_at=np.int64,  # where they are in the pool, or NONE
    best=np.int64,  # no word that is left has a lower id, and so a higher score
    urgency=np.float32,  # the size that it is expected to have once revised
    active=np.bool_,  # it is part of the problem being solved
    queued=np.bool_,
    blamed=np.bool_,  # it is in the conflict set
    is_given=np.bool_,  # its answer is complete already, and need not be a listed word
    last_lane=np.int32,  # the lane narrowed last, which takes the blame for a dead end
    saved_word=np.int32,  # phase saving: the word to try first
    # Its shape.
    first_lane=np.int64,
    lanes=np.int32,
    length=np.int32,  # in letters: a rebus counts for several
    span=np.int32,  # lanes for each digit: the length, rounded up to whole vectors
    row=np.int16,
    col=np.int16,
    is_down=np.int16,
    squares=np.int16,
    # The words of its length.
    first_id=np.int64,
    end_id=np.int64,
    usable_end=np.int32,  # words from this id on score too little
    min_score=np.int32,
    first_share=np.int64,
    letters_origin=np.int64,  # word w is spelled from letters_origin + w * length
    first_mask=np.int64,
    first_suited=np.int64,  # for a linked slot, where its bitset is in `suited`; otherwise NONE
)

LANE = record_type(
    crossing_lane=np.int32,  # the other slot's lane for this square, or NONE
    crossing_slot=np.int64,  # the slot of that lane
    weight=np.float32,  # grows with each dead end here
    first_weight=np.float32,
    position=np.int16,
    shift=np.int16,  # which digit of the letter: 0 or DIGIT_BITS
    slot=np.int64,
    square=np.int32,  # row * width + column; NONE for a lane that only pads a vector
    given=np.uint32,  # the set that the grid allows
    start=np.uint32,  # the set that a search begins with
)

CHANGE = record_type(
    kind=np.int32,
    slot=np.int64,
    cause=np.int64,  # the slot that forced the change, or NONE
    subject=np.int64,  # the lane, the chosen word, or the old list_at
    before=np.int64,  # the old set, the chosen set, or the old size
    best=np.int64,
)

COUNTERS = record_type(
    actives=np.int64,  # the lengths in use of SolverState.active, queue, blamed, trail and pool
    queued=np.int64,
    blamed=np.int64,
    changes=np.int64,
    pooled=np.int64,
    events=np.int64,
    depth=np.int64,  # choices in force
    steps=np.int64,  # choices and dead ends so far
    failures=np.int64,
    work=np.int64,  # roughly, words looked at: a clock that is the same on every machine
    settled=np.int64,
    most_settled=np.int64,  # since the last restart
    stalled_failures=np.int64,  # dead ends since most_settled last rose
    restarts=np.int64,
    weight_step=np.float64,  # what the next dead end adds to a weight
    list_below=np.int64,  # a slot with more words than this is not listed
    negligible=np.float64,  # a long list is not revised for losing less than this share
    cutoff=np.float64,  # a choice drops words with less than this share of their slot's mean merit
    has_marginals=np.bool_,
    forced=np.int64,  # a slot to list whatever its size
    is_refuted=np.bool_,
    is_lenient=np.bool_,  # words below a slot's minimum score may be used, at a cost
    cost=np.int64,  # the least that the active slots can cost
    cost_bound=np.int64,  # the most that they may
    tabu_word=np.int64,  # a word to do without for now
    checks_keys=np.bool_,
    run_size=np.int64,  # no two words may share so many letters in a row
    alphabet=np.int64,
    most_words=np.int64,  # that any one slot could list
    step_changes=np.int64,  # the most that one step can add to the trail
)


class SolverWords(NamedTuple):
    """The lexicon as kernels read it."""

    letters: NDArray[np.uint8]
    scores: NDArray[np.uint8]
    flags: NDArray[np.uint16]
    keys: NDArray[np.uint32]
    masks: NDArray[np.uint64]
    shares: NDArray[np.int32]  # for each length and lane, how common each digit is
    # These depend on the request, and each solver sets them.
    allowed_flags: NDArray[np.bool_] = np.zeros(0, np.bool_)
    costs: NDArray[np.int64] = np.zeros((0, 0), np.int64)  # see costs.CostTables
    surcharges: NDArray[np.int64] = np.zeros(0, np.int64)


class SolverState(NamedTuple):
    """All that one search changes. The kernels take it with the lexicon, `SolverWords`."""

    counters: Records  # one COUNTERS
    slots: Records
    lanes: Records
    sets: NDArray[np.uint32]  # by lane; apart from `lanes` so that they load as vectors
    active: NDArray[np.int64]
    queue: NDArray[np.int64]  # slots whose lanes have changed since they were revised
    blamed: NDArray[np.int64]
    trail: Records  # a CHANGE for everything that a backjump may undo
    pool: NDArray[np.int32]  # the word lists, stacked; the top is scratch space
    bits: NDArray[np.uint64]  # scratch: two bitsets of words
    odds: NDArray[np.float32]  # scratch: how well each digit suits each crossing
    merits: NDArray[np.float64]  # scratch: how well each listed word suits them all
    marginals: NDArray[np.float32]  # see marginals.py
    preference: NDArray[np.float32]  # as SolverWords.costs: how much a choice favours a word
    banned: NDArray[np.int64]  # word ids
    suited: NDArray[np.uint64]  # for each linked slot, a bitset of the words that divide as it does
    taken_keys: NDArray[np.uint32]  # near-duplicate keys of the given answers
    taken_runs: NDArray[np.int64]  # hashes of their runs of letters
    rebus_keys: NDArray[np.uint32]  # of the rebus squares; the words through them may share these
    uses: NDArray[np.int8]  # see repeats.py; its length is a power of two
    events: NDArray[np.int32]  # pairs of a slot and its new word, or NONE
    random: RandomState
