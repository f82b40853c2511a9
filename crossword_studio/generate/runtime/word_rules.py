"""The one rule for which listed words a generator may use. It needs no kernel."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cache, cached_property

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.protocol import USUAL_LIVELINESS, Request
from crossword_studio.lexicon.duplicates import near_duplicate_keys
from crossword_studio.lexicon.lexicon import ALL_FLAGS, SCREENED, Lexicon, WordFlag
from crossword_studio.lexicon.offensive import is_offensive
from crossword_studio.lexicon.search import Ids
from crossword_studio.lexicon.shared_runs import has_run, run_hashes
from crossword_studio.model.grid import Slot
from crossword_studio.model.puzzle import USUAL_SHARED_LETTERS, Spelling


class Refusal(Enum):
    """Why a listed word may not be used."""

    REJECTED = auto()
    LOW_SCORE = auto()
    OFFENSIVE = auto()
    NO_CLUE = auto()
    NOT_FOR_CHILDREN = auto()
    FOREIGN_USAGE = auto()
    ABBREVIATION = auto()


@dataclass(frozen=True)
class WordRules:
    """A lexicon, and what the user asks of its words. Theme answers and given ones are exempt.

    `usable` judges a word by itself, and `repeats` judges it beside the answers in a grid. The
    solver's kernels apply the same two through `allowed_flags`, `taken_keys` and `taken_runs`.
    solver/costs.py turns the last fields into preferences too.
    """

    lexicon: Lexicon
    min_score: int = 0
    slot_min_scores: Mapping[Slot, int] = field(default_factory=dict)
    rejected: frozenset[str] = frozenset()
    cluable_only: bool = False
    allow_offensive: bool = False
    allow_near_duplicates: bool = False
    length_min_scores: Mapping[int, int] = field(default_factory=dict)
    classroom: bool = False
    max_shared_letters: int = USUAL_SHARED_LETTERS
    uses_clue_book: bool = True
    liveliness: int = USUAL_LIVELINESS
    is_british: bool = False
    is_cryptic: bool = False
    is_spelling_chosen: bool = False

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
            puzzle.length_min_scores,
            request.classroom,
            puzzle.max_shared_letters,
            puzzle.uses_clue_book,
            request.liveliness,
            puzzle.spelling_in_use is Spelling.UK,
            puzzle.style.is_cryptic,
            puzzle.spelling is not None and puzzle.is_english,
        )

    def minimum(self, slot: Slot) -> int:
        return self.slot_min_scores.get(slot, self.usual_minimum(slot.length))

    def usual_minimum(self, length: int) -> int:
        return self.length_min_scores.get(length, self.min_score)

    def usable_words(self) -> NDArray[np.bool_]:
        """For every word of the lexicon, whether it is usable in an ordinary slot of its length."""
        counts = np.diff(self.lexicon.words.first_id)
        minimums = np.repeat([*map(self.usual_minimum, range(len(counts)))], counts)
        return self.usable(np.arange(len(self.lexicon)), 0) & (
            self.lexicon.words.scores >= minimums
        )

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

    def repeats(
        self, ids: Ids, answers: Collection[str], rebuses: Collection[str] = ()
    ) -> NDArray[np.bool_]:
        """For each word, whether it is one of the answers or a forbidden near-duplicate of one.

        For a slot with a rebus square, give the grid's `rebuses`: to share those is no fault.
        """
        is_repeat = np.isin(ids, self.ids_of(answers))
        if len(keys := np.setdiff1d(self.taken_keys(answers), self.taken_keys(rebuses))):
            is_repeat |= np.isin(self.lexicon.keys[ids], keys).any(axis=1)
        if any(len(rebus) >= self.run_size for rebus in rebuses):
            return is_repeat
        return is_repeat | has_run(self.lexicon, ids, self.taken_runs(answers), self.run_size)

    def taken_keys(self, answers: Iterable[str]) -> NDArray[np.uint32]:
        """The near-duplicate keys that no word may have beside these answers."""
        keys: set[int] = set()
        if not self.allow_near_duplicates:
            keys.update(*map(near_duplicate_keys, answers))
        return np.array(list(keys), np.uint32)

    def taken_runs(self, answers: Iterable[str]) -> NDArray[np.int64]:
        """The hashes of the runs of letters that no word may have beside these answers."""
        return run_hashes(
            self.lexicon, () if self.allow_near_duplicates else answers, self.run_size
        )

    @property
    def run_size(self) -> int:
        """The fewest letters in a row that two answers may not share."""
        return self.max_shared_letters + 1

    def ids_of(self, answers: Iterable[str]) -> list[int]:
        return [each for each in map(self.lexicon.find, answers) if each is not None]

    @cached_property
    def allowed_flags(self) -> NDArray[np.bool_]:
        """For each combination of flags, whether a usable word may have it."""
        return ~np.logical_or.reduce(list(self._refused_flags.values()))

    def _refusals(self, ids: Ids, min_score: int) -> dict[Refusal, NDArray[np.bool_]]:
        flags = self.lexicon.words.flags[ids]
        return {
            Refusal.REJECTED: np.isin(ids, self._rejected_ids),
            **{refusal: table[flags] for refusal, table in self._refused_flags.items()},
            Refusal.LOW_SCORE: self.lexicon.words.scores[ids] < min_score,
        }

    @property
    def _refused_flags(self) -> dict[Refusal, NDArray[np.bool_]]:
        """Only the refusals that apply, since each table adds to the time of a quick fill."""
        tables = {}
        if self.classroom or not self.allow_offensive:
            tables[Refusal.OFFENSIVE] = having(SCREENED)
        if self.cluable_only:
            tables[Refusal.NO_CLUE] = ~having(self.clued_flags)
        if self.classroom:
            tables[Refusal.NOT_FOR_CHILDREN] = ~having(WordFlag.CLASSROOM)
        tables[Refusal.FOREIGN_USAGE] = self._foreign_flags
        if self.is_cryptic:
            tables[Refusal.ABBREVIATION] = having(WordFlag.ABBREVIATION) & ~having(WordFlag.OWN)
        return tables

    @property
    def _foreign_flags(self) -> NDArray[np.bool_]:
        """Until a spelling is chosen, the user's own lists may be used whole, and an American
        puzzle may have the British words that Americans know."""
        foreign = WordFlag.AMERICAN if self.is_british else WordFlag.BRITISH
        if self.is_spelling_chosen:
            return having(foreign)
        return having(foreign if self.is_british else WordFlag.UNKNOWN_IN_AMERICA) & ~having(
            WordFlag.OWN
        )

    @property
    def clued_flags(self) -> WordFlag:
        """A word with any of these gets a draft."""
        return WordFlag.CLUABLE | WordFlag.IN_BOOK if self.uses_clue_book else WordFlag.CLUABLE

    @cached_property
    def _rejected_ids(self) -> list[int]:
        return self.ids_of(self.rejected)


@cache
def having(flags: WordFlag) -> NDArray[np.bool_]:
    """For each combination of flags, whether it has any of these."""
    return ALL_FLAGS & flags.value != 0
