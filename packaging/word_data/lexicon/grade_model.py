"""Estimates the grade of an entry that nobody rated: ridge regression, one fit a kind."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

import numpy as np
from numpy.typing import NDArray

from word_data.lexicon.evidence import Evidence
from word_data.lexicon.features import EntryKind, Features
from word_data.lexicon.morphology import Morphology
from word_data.ratings import Rating

_RIDGE = 3.0  # it keeps a feature that is nearly constant from taking a wild weight


class GradeModel:
    def __init__(
        self,
        evidence: Evidence,
        morphology: Morphology,
        guessed_words: Mapping[str, list[str]],
        ratings: Mapping[str, Rating],
    ) -> None:
        """It learns from `ratings` alone, so that some can be kept back to test it."""
        grades = {entry: rating.grade for entry, rating in ratings.items()}
        self._features = Features(evidence, morphology, guessed_words, grades)
        fair_sample = (entry for entry, rating in ratings.items() if not rating.was_picked)
        self._weights = {}
        for kind, entries in self._by_kind(fair_sample).items():
            rows, targets = self._rows(entries, kind), [grades[entry] for entry in entries]
            penalty = _RIDGE * np.eye(rows.shape[1])
            self._weights[kind] = np.linalg.solve(rows.T @ rows + penalty, rows.T @ targets)

    def estimate(self, entries: Iterable[str]) -> dict[str, float]:
        estimates: dict[str, float] = {}
        for kind, group in self._by_kind(entries).items():
            # Rounded, so that machines whose arithmetic differs in the last bits agree.
            grades = (self._rows(group, kind) @ self._weights[kind]).round(3)
            estimates.update(zip(group, grades.tolist(), strict=True))
        return estimates

    def _by_kind(self, entries: Iterable[str]) -> dict[EntryKind, list[str]]:
        groups = defaultdict(list)
        for entry in entries:
            groups[self._features.kind(entry)].append(entry)
        return groups

    def _rows(self, entries: list[str], kind: EntryKind) -> NDArray[np.float64]:
        return np.array([self._features.of(entry, kind) for entry in entries], np.float64)
