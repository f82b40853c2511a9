"""The limit on shared substrings: SUBSTATION and STATIONERY have seven letters in a row alike.

A run is compared by a hash of its letters' places in the lexicon's alphabet, which the solver's
kernels compute in the same way.
"""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from crossword_studio.lexicon.lexicon import Lexicon

RUN_BASE = 257  # more than any alphabet's size, so runs of up to seven letters never collide


def shared_run(first: str, second: str, most: int) -> str:
    """The longest run of letters that two answers share, if it has more than `most`."""
    for size in range(min(len(first), len(second)), most, -1):
        for start in range(len(first) - size + 1):
            if first[start : start + size] in second:
                return first[start : start + size]
    return ""


def runs_of(answer: str, size: int) -> list[str]:
    return [answer[start : start + size] for start in range(len(answer) - size + 1)]


def run_hashes(lexicon: Lexicon, answers: Iterable[str], size: int) -> NDArray[np.int64]:
    """Of every run of `size` letters in the answers that a listed word could share."""
    runs = {run for answer in answers for run in runs_of(answer, size)}
    coded = [[lexicon.alphabet.find(letter) for letter in run] for run in sorted(runs)]
    rows = np.array([row for row in coded if min(row) >= 0], np.int64).reshape(-1, size)
    return _hashes(rows, size).ravel()


def has_run(
    lexicon: Lexicon, ids: NDArray[np.int64], hashes: NDArray[np.int64], size: int
) -> NDArray[np.bool_]:
    """For each word, whether it holds a run with one of the hashes."""
    found, first_id = np.zeros(len(ids), np.bool_), lexicon.words.first_id
    lengths = np.searchsorted(first_id, ids, side="right") - 1
    for length in np.unique(lengths[lengths >= size]).tolist() if len(hashes) else ():
        rows = lexicon.words.of_length(length)[ids[lengths == length] - first_id[length]]
        found[lengths == length] = np.isin(_hashes(rows, size), hashes).any(axis=1)
    return found


def _hashes(rows: NDArray[np.integer], size: int) -> NDArray[np.int64]:
    """A row for each row of letters, and a column for each place where a run starts."""
    count = rows.shape[1] - size + 1
    hashes = np.zeros((len(rows), count), np.int64)
    for offset in range(size):
        hashes = hashes * RUN_BASE + rows[:, offset : offset + count]
    return hashes
