"""The numbers beside a list's words, which may be scores or counts, as scores from 0 to 100."""

import re
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from crossword_studio.model.puzzle import ACCEPTABLE_SCORE

MAX_SCORE = 100
_GROUPED = r"[1-9]\d{0,2}(?:[,.' \u202f]\d{3}){1,5}"
NUMBER = re.compile(rf"{_GROUPED}|[-+]?\d{{1,15}}(?:[.,]\d{{0,20}})?(?:[eE][-+]?\d\d?)?%?")
_IN_THOUSANDS = re.compile(_GROUPED)
_SMALLEST_TOP_COUNT = 1000
_SHARE_OFF_THE_SCALE = 0.01

Numbers = NDArray[np.float64]


def has_thousands(text: str) -> bool:
    """Beyond doubt: 7.081.845 has, but 7.081 may have decimals."""
    return bool(_IN_THOUSANDS.fullmatch(text)) and (len(text) > len("123.456") or "." not in text)


def number_in(text: str, dots_group: bool = False) -> float | None:
    """Spreadsheets write 50 as 50.0 or 50,00, and 9500 as 9,500 or, if `dots_group`, 9.500."""
    if not NUMBER.fullmatch(text):
        return None
    if has_thousands(text) or (dots_group and _IN_THOUSANDS.fullmatch(text)):
        return float(re.sub(r"\D", "", text))
    return float(text.replace(",", ".").rstrip("%"))


def are_counts(numbers: Numbers) -> bool:
    """Or else proportions or their logarithms. A few scores off the scale are still scores."""
    if not len(numbers) or numbers.min() == numbers.max():
        return False
    above = float(np.mean(numbers > MAX_SCORE))
    if above > 0.5 or (above >= _SHARE_OFF_THE_SCALE and numbers.max() >= _SMALLEST_TOP_COUNT):
        return True
    return bool(numbers.max() < 0 or (numbers.max() <= 1 and np.any(numbers % 1)))


def as_scores(numbers: Numbers) -> NDArray[np.uint8]:
    """NaN is a missing score. Those off the scale count as its nearer end."""
    scores: Numbers = np.nan_to_num(numbers, nan=ACCEPTABLE_SCORE)
    return scores.clip(0, MAX_SCORE).round().astype(np.uint8)


def by_rank(counts: Numbers) -> Callable[[Numbers], NDArray[np.uint8]]:
    """Spreads these counts over the acceptable scores, so that a fill may use every word."""
    ordered = np.sort(counts)
    step = (MAX_SCORE - ACCEPTABLE_SCORE) / np.searchsorted(ordered, ordered[-1])
    return lambda some: as_scores(
        np.where(np.isnan(some), some, ACCEPTABLE_SCORE + step * np.searchsorted(ordered, some))
    )
