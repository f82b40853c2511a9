"""The lexicon's single words with how familiar each is, and the words of its phrases."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from crossword_studio.finder.entries import (
    ABSENT,
    ONE_WORD,
    Entries,
    Hashes,
    HashTable,
    PhraseWords,
    hashes_of,
)
from crossword_studio.finder.parts_of_speech import words_by_part_of_speech
from crossword_studio.finder.sounds import pronunciations
from crossword_studio.lexicon.lexicon import WordFlag
from crossword_studio.lexicon.search import Ids
from crossword_studio.lexicon.vocabulary import UNKNOWN, english

# Lists for filling grids lack these words or score them low, so their familiarity is given here.
_EVERYDAY = "A I AM AN AS AT BE BY DO GO HE IF IN IS IT ME MY NO OF ON OR SO TO UP US WE"
_OCCASIONAL = "O AD AH EH ER EX HA HI ID LO MA OH OK OX PA PI RE TA TV UK UM YE"
_SHORT_WORDS = dict.fromkeys(_EVERYDAY.split(), 95) | dict.fromkeys(_OCCASIONAL.split(), 62)
LONGEST_SPELT = 30  # letters, in a word that is searched by its letters
_SET_BITS = 32
_RAREST, _COMMONEST = 7.5, 4.3  # rarities: once in 30 million words, and once in 20,000
_FREQUENCY_SHARE = 0.6  # the list's score makes up the rest
_TOP_SCORE = 75  # beyond this a score measures liveliness, and not familiarity
_NAME_FACTOR, _ABBREVIATION_FACTOR, _UNLISTED_FACTOR = 0.72, 0.45, 0.8


class SingleWords:
    """A word's number is its place in these arrays, which have the most familiar first."""

    def __init__(self, entries: Entries) -> None:
        self._entries, vocabulary = entries, english()
        known = vocabulary.find(entries.hashes)
        is_word = (known != UNKNOWN) & ~entries.has(WordFlag.PHRASE)
        is_word |= vocabulary.in_dictionary[known]
        is_word = is_word & (entries.lengths > 2) | entries.has(WordFlag.OWN)
        ids = np.flatnonzero(is_word & ~entries.has(WordFlag.OFFENSIVE))
        ids = ids[(entries.word_starts(ids) == ONE_WORD) | vocabulary.in_dictionary[known[ids]]]
        short = list(_SHORT_WORDS) if entries.includes_builtin else []
        ids = ids[~np.isin(entries.hashes[ids], hashes_of(short))]

        familiarity = np.append(
            self._familiarity(ids, known[ids]), [_SHORT_WORDS[word] for word in short]
        )
        order = np.argsort(-familiarity.astype(np.int16), kind="stable")
        self.familiarity = familiarity[order].astype(np.int64)  # from 0 to 100
        self.ids = np.append(ids, np.full(len(short), ABSENT))[order]  # in the lexicon
        self.hashes = np.append(entries.hashes[ids], hashes_of(short))[order]
        self.answers: list[str] = np.array([*entries.answers(ids), *short], object)[order].tolist()
        lengths = np.append(entries.lengths[ids], list(map(len, short)))
        self.lengths = lengths[order].astype(np.int64)
        self.numbers = dict(zip(self.answers, range(len(order)), strict=True))
        self._by_hash = HashTable(self.hashes)

    def with_hashes(self, hashes: Hashes) -> Ids:
        return self._by_hash.find(hashes)

    def is_own(self, numbers: Ids) -> NDArray[np.bool_]:
        return self._has(WordFlag.OWN, numbers)

    def is_distasteful(self, numbers: Ids) -> NDArray[np.bool_]:
        return self._has(WordFlag.DISTASTEFUL, numbers)

    def _has(self, flag: WordFlag, numbers: Ids) -> NDArray[np.bool_]:
        return self._entries.has(flag, self.ids[numbers]) & (self.ids[numbers] != ABSENT)

    def familiarity_of(self, answer: str) -> int:
        """0 if it is no word."""
        number = self.numbers.get(answer)
        return 0 if number is None else max(1, int(self.familiarity[number]))

    def spelt_from(self, counts: Mapping[str, int]) -> tuple[Ids, Ids]:
        """The words that these letters can spell, and for each, how many of each letter it uses."""
        numbers = np.flatnonzero(self._letter_sets & ~_letter_set(counts) == 0)
        used = self._counts(numbers, counts)
        fits = (used <= list(counts.values())).all(axis=1) & (
            used.sum(axis=1) == self.lengths[numbers]
        )
        return numbers[fits], used[fits]

    def made_with(self, letters: str, lengths: range) -> list[str]:
        """The words of these lengths that have all these letters, in any order."""
        counts, wanted = Counter(letters), _letter_set(letters)
        is_likely = (self.lengths >= lengths.start) & (self.lengths < lengths.stop)
        numbers = np.flatnonzero(is_likely & (self._letter_sets & wanted == wanted))
        fits = (self._counts(numbers, counts) >= list(counts.values())).all(axis=1)
        return [self.answers[number] for number in numbers[fits].tolist()]

    def starting(self, letters: str) -> Iterator[str]:
        """Longer words that start with these letters, the most familiar first."""
        return (word for word in self._around(f"\n{letters}") if word != letters)

    def ending(self, letters: str) -> Iterator[str]:
        return (word for word in self._around(f"{letters}\n") if word != letters)

    def _around(self, piece: str) -> Iterator[str]:
        lines, place = self._lines, -1
        while (place := lines.find(piece, place + 1)) >= 0:
            yield lines[lines.rfind("\n", 0, place + 1) + 1 : lines.find("\n", place + 1)]

    @cached_property
    def parts_of_speech(self) -> NDArray[np.str_]:
        """Empty where it is not known."""
        usual = np.full(len(self.answers) + 1, "")  # the last is for ABSENT
        for part_of_speech, words in words_by_part_of_speech().items():
            usual[self.with_hashes(hashes_of(words))] = part_of_speech
        return usual[:-1]

    @cached_property
    def _lines(self) -> str:
        return "\n".join(["", *self.answers, ""])

    @cached_property
    def _points(self) -> NDArray[np.uint32]:
        """A row of code points a word, padded with zeros."""
        return (
            np.array(self.answers, f"<U{LONGEST_SPELT}").view(np.uint32).reshape(-1, LONGEST_SPELT)
        )

    @cached_property
    def _letter_sets(self) -> NDArray[np.uint32]:
        bits = (np.uint32(1) << self._points % _SET_BITS) * (self._points > 0)
        return np.bitwise_or.reduce(bits, axis=1)

    def _counts(self, numbers: Ids, letters: Iterable[str]) -> Ids:
        points = self._points[numbers]
        return np.array([(points == ord(letter)).sum(axis=1) for letter in letters]).T

    @cached_property
    def in_phrases(self) -> PhraseWords:
        """The words of every sound phrase, and the halves of compounds such as RAINBOW."""
        entries, compounds = self._entries, pronunciations().compounds
        ids = np.flatnonzero(entries.is_sound)
        starts = np.zeros(len(entries.scores) + 1, np.uint64)  # the last is for ABSENT
        starts[entries.find(list(compounds))] = [ONE_WORD | 1 << cut for cut in compounds.values()]
        spaced = entries.word_starts(ids)
        starts = np.where(spaced == ONE_WORD, starts[ids], spaced)
        return entries.words_of(ids[starts != 0], starts[starts != 0])

    @cached_property
    def numbers_in_phrases(self) -> Ids:
        """For each row of `in_phrases`, its word's number, or ABSENT."""
        return self.with_hashes(self.in_phrases.hashes)

    def _familiarity(self, ids: Ids, known: Ids) -> Ids:
        entries, vocabulary = self._entries, english()
        frequency = np.interp(vocabulary.rarities[known], (_COMMONEST, _RAREST), (1, 0))
        opinion = np.minimum(entries.scores[ids] / _TOP_SCORE, 1)
        value = _FREQUENCY_SHARE * frequency + (1 - _FREQUENCY_SHARE) * opinion
        value *= np.select(
            [
                entries.has(WordFlag.ABBREVIATION, ids),
                entries.has(WordFlag.NAME, ids),
                ~vocabulary.in_dictionary[known],
            ],
            [_ABBREVIATION_FACTOR, _NAME_FACTOR, _UNLISTED_FACTOR],
            1,
        )
        return np.rint(100 * value).astype(np.int64)


def _letter_set(letters: Iterable[str]) -> np.uint32:
    """A bit a letter. Letters of other alphabets may share one, so this only rules words out."""
    return np.uint32(sum({1 << ord(letter) % _SET_BITS for letter in letters}))


@lru_cache(1)
def words_in(entries: Entries) -> SingleWords:
    return SingleWords(entries)
