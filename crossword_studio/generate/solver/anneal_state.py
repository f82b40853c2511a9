"""What the optimiser keeps between its moves."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.solver.state import Fill, Records, record_type

Slots = NDArray[np.int64]  # indices

TALLY = record_type(
    moves=np.int64,
    last_gain=np.int64,  # the move that last bettered the best fill
    reach=np.float64,  # the typical number of squares to free
    freed=np.int64,  # the length in use of AnnealState.free
    is_optimal=np.bool_,
)


class AnnealState(NamedTuple):
    """The annealer's Markov chain: its current and best fills, and the region being refilled."""

    tally: Records  # one TALLY
    wanted: Slots  # the slots that may change
    current: Fill
    best: Fill
    base: NDArray[np.uint32]  # by lane, the set that a freed square starts with
    free: NDArray[np.int64]  # the freed lanes
    is_free: NDArray[np.bool_]
    group: Slots  # scratch for `crossover`: a list of slots, and a mark for each
    grouped: NDArray[np.int64]
