"""Anagrams of one to three words.

A word's key is the sum of a random number for each of its letters. Anagrams share a key, and the
key of what is left of the answer is found by subtraction.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from crossword_studio.clues.english.wordnet import ADJECTIVE, ADVERB, NOUN, VERB, shipped_wordnet
from crossword_studio.finder.entries import ABSENT, Entries, HashTable
from crossword_studio.finder.single_words import SingleWords
from crossword_studio.finder.wordplay.parsing import Parsing, score_of
from crossword_studio.lexicon.lexicon import WordFlag
from crossword_studio.lexicon.search import anagrams

_MOST_WORDS = 3
_MOST_KEYS_FOR_THREE = 3000  # the most familiar; the work grows with the square of this
_MOST_OF_THREE = 2000
_KEYS_AT_ONCE = 100
_ONE_WORD_BONUS = 28  # it is the neatest kind, and worth a rarer word
_PHRASE_BONUS = 12  # it makes sense already
_THREE_WORDS_COST = 8  # they seldom make sense together
_UNMIXED_COST = 30  # when every letter is in a word that shows in the answer as it stands
_WORD_ORDER = ("", ADVERB, VERB, ADJECTIVE, NOUN)  # a guess at what reads best; "" is THE or MY


class AnagramSearch:
    def __init__(self, answer: str, entries: Entries, words: SingleWords) -> None:
        self._answer, self._entries, self._words = answer, entries, words
        counts = Counter(answer)
        numbers, used = words.spelt_from(counts)
        values = np.random.default_rng(0).integers(2**64, size=len(counts), dtype=np.uint64)
        self._whole = np.array([list(counts.values())], np.uint64) @ values
        groups: dict[int, list[str]] = {}  # in order of their most familiar words
        for key, number in zip(
            (used.astype(np.uint64) @ values).tolist(), numbers.tolist(), strict=True
        ):
            groups.setdefault(key, []).append(words.answers[number])
        self._keys, self._groups = np.array(list(groups), np.uint64), list(groups.values())

    def listed(self) -> Iterator[Parsing]:
        """The list's own words and phrases."""
        entries = self._entries
        ids = anagrams(entries.lexicon, self._answer)
        for found in entries.rows(ids[~entries.has(WordFlag.OFFENSIVE, ids)]):
            parts = tuple(found.text.upper().split())
            if found.answer == self._answer or len(parts) > _MOST_WORDS:
                continue
            as_word = self._words.familiarity_of(found.answer) + _ONE_WORD_BONUS
            score = found.score + _PHRASE_BONUS if len(parts) > 1 else as_word
            yield Parsing("anagram", parts, score - self._unmixed_cost(parts), " ".join(parts))

    def of_two_words(self) -> Iterator[Parsing]:
        others = HashTable(self._keys).find(self._whole - self._keys)
        for first in np.flatnonzero(others >= np.arange(len(others))).tolist():
            yield from self._parsings((first, others[first]))

    def of_three_words(self) -> Iterator[Parsing]:
        """By how familiar the least familiar word is, until there are plenty."""
        keys, count = self._keys[:_MOST_KEYS_FOR_THREE], 0
        table = HashTable(keys)
        for start in range(0, len(keys), _KEYS_AT_ONCE):
            block = keys[start : start + _KEYS_AT_ONCE]
            width = start + len(block)
            others = table.find((self._whole - block[:, None] - keys[:width]).ravel())
            hits = np.flatnonzero(others != ABSENT)
            triples = np.array([others[hits], hits % width, start + hits // width])
            triples = triples[:, (triples[0] <= triples[1]) & (triples[1] <= triples[2])]
            chosen = triples.T[: _MOST_OF_THREE - count].tolist()
            batch = [parsing for triple in chosen for parsing in self._parsings(triple)]
            yield from batch
            if (count := count + len(batch)) >= _MOST_OF_THREE:
                return

    def _parsings(self, groups: Sequence[int]) -> Iterator[Parsing]:
        for parts in product(*(self._groups[group] for group in groups)):
            if not all(part in self._answer for part in parts):
                score = score_of(parts, list(map(self._words.familiarity_of, parts)))
                score -= _THREE_WORDS_COST * (len(parts) == _MOST_WORDS)
                yield Parsing("anagram", parts, score - self._unmixed_cost(parts))

    def _unmixed_cost(self, parts: Sequence[str]) -> float:
        shown = sum(len(part) for part in parts if len(part) > 2 and part in self._answer)
        return _UNMIXED_COST * shown / len(self._answer)


def in_reading_order(parts: Sequence[str]) -> tuple[str, ...]:
    """MAD HASTE rather than HASTE MAD."""
    word = shipped_wordnet().word

    def place(part: str) -> int:
        facts = word(part.lower())
        is_little = len(part) < 3 or (not facts.uses and facts.zipf > 5.5)
        return _WORD_ORDER.index("" if is_little else facts.usual_pos or NOUN)

    return tuple(sorted(parts, key=place))
