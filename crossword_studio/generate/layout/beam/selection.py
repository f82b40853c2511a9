"""Choosing the next beam from the children of this one."""

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.runtime.kernel import kernel


def hash_moves(moves: NDArray[np.int64]) -> NDArray[np.uint64]:
    """XORed together, these tell when the same words were placed in another order."""
    bits = moves.view(np.uint64) * np.uint64(0x9E3779B97F4A7C15)
    bits = (bits ^ bits >> np.uint64(29)) * np.uint64(0xBF58476D1CE4E5B9)
    return bits ^ bits >> np.uint64(32)


def best_distinct(
    scores: NDArray[np.float64], hashes: NDArray[np.uint64], width: int
) -> NDArray[np.intp]:
    """Their indexes in order, which keeps relatives together and visiting them cheap."""
    table = np.full(2 << len(scores).bit_length(), -1, np.int32)
    _keep_best_of_each(scores, hashes.view(np.int64), table)
    kept = np.sort(table[table >= 0]).astype(np.intp)
    if len(kept) <= width:
        return kept
    cut = np.partition(scores[kept], -width)[-width]
    kept = kept[scores[kept] >= cut]
    ties = np.flatnonzero(scores[kept] == cut)
    return np.delete(kept, ties[: len(kept) - width])


@kernel
def _keep_best_of_each(
    scores: NDArray[np.float64], hashes: NDArray[np.int64], table: NDArray[np.int32]
) -> None:
    """Fill an open-addressed table with the index of the best score for each hash."""
    mask = len(table) - 1
    for index in range(len(scores)):
        if scores[index] > -np.inf:
            place = hashes[index] & mask
            while table[place] >= 0 and hashes[table[place]] != hashes[index]:
                place = (place + 1) & mask
            if table[place] < 0 or scores[index] > scores[table[place]]:
                table[place] = index
