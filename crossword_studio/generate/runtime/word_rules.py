"""The one rule for which listed words a generator may use. It needs no kernel."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.protocol import Request
from crossword_studio.lexicon.duplicates import near_duplicate_keys
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.lexicon.offensive import is_offensive
from crossword_studio.lexicon.search import Ids
from crossword_studio.model.grid import Slot


class Refusal(Enum):
    """Why a listed word may not be used."""

    REJECTED = auto()
    LOW_SCORE = auto()
    OFFENSIVE = auto()
    NO_CLUE = auto()


@dataclass(frozen=True)
class WordRules:
    """A lexicon, and what the user asks of its words. Theme answers and given ones are exempt.

    `usable` judges a word by itself, and `repeats` judges it beside the answers in a grid. The
    solver's kernels apply the same two through `flag_test` and `taken_keys`.
    """

    lexicon: Lexicon
    min_score: int = 0
    slot_min_scores: Mapping[Slot, int] = field(default_factory=dict)
    rejected: frozenset[str] = frozenset()
    cluable_only: bool = False
    allow_offensive: bool = False
    allow_near_duplicates: bool = False

    @classmethod
    def of(cls, request: Request) -> WordRules:
        puzzle = request.puzzle
        return cls(
            request.lexicon,
            puzzle.min_score,
            puzzle.slot_min_scores,
            puzzle.rejected,
            request.cluable_only,
            request.allow_offensive,
            request.allow_near_duplicates,
        )

    def minimum(self, slot: Slot) -> int:
        return self.slot_min_scores.get(slot, self.min_score)

    def usable(self, ids: Ids, min_score: int) -> NDArray[np.bool_]:
        return ~np.logical_or.reduce(list(self._refusals(ids, min_score).values()))

    def refusal(self, word_id: int, slot: Slot) -> Refusal | None:
        refusals = self._refusals(np.array([word_id]), self.minimum(slot))
        return next((refusal for refusal, applies in refusals.items() if applies[0]), None)

    def allows(self, answer: str, slot: Slot) -> bool:
        word_id = self.lexicon.find(answer)
        return word_id is not None and self.refusal(word_id, slot) is None

    def forbids_unlisted(self, text: str) -> bool:
        """For letters that a method makes up, such as an anagram."""
        return text in self.rejected or (not self.allow_offensive and is_offensive(text))

    def repeats(self, ids: Ids, answers: Collection[str]) -> NDArray[np.bool_]:
        """For each word, whether it is one of the answers or a forbidden near-duplicate of one."""
        is_repeat = np.isin(ids, self.ids_of(answers))
        if len(keys := self.taken_keys(answers)):
            is_repeat |= np.isin(self.lexicon.keys[ids], keys).any(axis=1)
        return is_repeat

    def taken_keys(self, answers: Iterable[str]) -> NDArray[np.uint32]:
        """The near-duplicate keys that no word may have beside these answers."""
        keys: set[int] = set()
        if not self.allow_near_duplicates:
            keys.update(*map(near_duplicate_keys, answers))
        return np.array(list(keys), np.uint32)

    def ids_of(self, answers: Iterable[str]) -> list[int]:
        return [each for each in map(self.lexicon.find, answers) if each is not None]

    @property
    def flag_test(self) -> tuple[int, int]:
        """A mask, and the value that a usable word's flags have under it."""
        required = int(WordFlag.CLUABLE) if self.cluable_only else 0
        return required | (0 if self.allow_offensive else int(WordFlag.OFFENSIVE)), required

    def _refusals(self, ids: Ids, min_score: int) -> dict[Refusal, NDArray[np.bool_]]:
        words, (mask, value) = self.lexicon.words, self.flag_test
        wrong_flags = (words.flags[ids] ^ value) & mask
        return {
            Refusal.REJECTED: np.isin(ids, self._rejected_ids),
            Refusal.LOW_SCORE: words.scores[ids] < min_score,
            Refusal.OFFENSIVE: wrong_flags & int(WordFlag.OFFENSIVE) != 0,
            Refusal.NO_CLUE: wrong_flags & int(WordFlag.CLUABLE) != 0,
        }

    @cached_property
    def _rejected_ids(self) -> list[int]:
        return self.ids_of(self.rejected)
