"""Random numbers for kernels (SplitMix64). The state is the search's own one-element array."""

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.runtime.kernel import routine

RandomState = NDArray[np.uint64]

_INCREMENT = np.uint64(0x9E3779B97F4A7C15)
_FIRST_MIX = np.uint64(0xBF58476D1CE4E5B9)
_SECOND_MIX = np.uint64(0x94D049BB133111EB)


def new_random_state(seed: int, stream: int = 0) -> RandomState:
    """Each thread of a search takes its own stream."""
    return np.array([(seed * 0xD1342543DE82EF95 + stream * 0x2545F4914F6CDD1D) % 2**64], np.uint64)


@routine
def random_bits(state: RandomState) -> np.uint64:
    state[0] += _INCREMENT
    bits = state[0]
    bits = (bits ^ (bits >> np.uint64(30))) * _FIRST_MIX
    bits = (bits ^ (bits >> np.uint64(27))) * _SECOND_MIX
    return bits ^ (bits >> np.uint64(31))


@routine
def random_unit(state: RandomState) -> float:
    """Uniform in [0, 1)."""
    return float(random_bits(state) >> np.uint64(11)) / 2.0**53


@routine
def random_below(state: RandomState, bound: int) -> int:
    return int(random_unit(state) * bound)
