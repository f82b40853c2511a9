"""A lexicon's entries, ready for the finder: as text, by hash, and split into words.

Each table is made when it is first needed, and lasts until another lexicon is searched.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.errors import InputError
from crossword_studio.finder.results import FoundWord, Results
from crossword_studio.finder.written import written
from crossword_studio.lexicon.lexicon import SCREENED, Lexicon, WordFlag
from crossword_studio.lexicon.phrases import split_answers
from crossword_studio.lexicon.search import Ids, spelt
from crossword_studio.lexicon.vocabulary import HASH_BASE, UNKNOWN, english
from crossword_studio.model.grid import MAX_SIDE
from crossword_studio.model.puzzle import ACCEPTABLE_SCORE

ABSENT = -1  # the id of an answer that the lexicon lacks
POWERS = np.array([pow(HASH_BASE, size, 2**64) for size in range(2 * MAX_SIDE + 2)], np.uint64)
ONE_WORD = 1  # the `word_starts` of an entry with no space
_LONGEST_SPLIT = 63  # a bit for each letter

Hashes = NDArray[np.uint64]


class PhraseWords(NamedTuple):
    """A row for each word of each phrase, a phrase's words together and in order."""

    phrase: Ids
    start: Ids
    end: Ids
    hashes: Hashes


class Entries:
    """Its methods take and give many of the lexicon's ids at once. Any thread may call them."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        words = lexicon.words
        self.scores, self.flags = words.scores, words.flags
        self.lengths = np.repeat(np.arange(len(words.first_id) - 1), np.diff(words.first_id))
        self._points = np.array([ord(letter) for letter in lexicon.alphabet], np.uint32)
        self._word_starts = np.zeros(len(lexicon), np.uint64)  # 0 until it is worked out

    def spelt(self, text: str, example: str, fewest: int = 1) -> str:
        """The letters of what the user typed."""
        letters = spelt(text, self.lexicon.alphabet)
        if stray := re.search(r"[?*@#\[\]:]", text):
            raise InputError(f"{stray[0]} has no meaning here. Type letters, such as {example}.")
        if len(letters) < fewest:
            count = "some" if fewest == 1 else f"at least {fewest}"
            raise InputError(f"Type {count} letters, such as {example}.")
        if len(letters) > MAX_SIDE:
            raise InputError(f"An answer has at most {MAX_SIDE} letters.")
        return letters

    def has(self, flags: WordFlag, ids: Ids | slice = slice(None)) -> NDArray[np.bool_]:
        return self.flags[ids] & flags.value != 0

    @cached_property
    def is_sound(self) -> NDArray[np.bool_]:
        """Fit to build on. The user's lists have scales of their own, so all their words are."""
        return (self.scores >= ACCEPTABLE_SCORE) | self.has(WordFlag.OWN)

    @cached_property
    def includes_builtin(self) -> bool:
        return not self.has(WordFlag.OWN).all()

    def by_length(self, ids: Ids) -> Iterator[tuple[Ids, NDArray[np.uint32]]]:
        """For each length, the places in `ids` that have it, and their code points, a row each."""
        lengths, words = self.lengths[ids], self.lexicon.words
        for length in np.flatnonzero(np.bincount(lengths)).tolist():
            places = np.flatnonzero(lengths == length)
            letters = words.of_length(length).take(ids[places] - words.first_id[length], axis=0)
            yield places, self._points.take(letters)

    def answers(self, ids: Ids) -> list[str]:
        texts = np.empty(len(ids), object)
        for places, letters in self.by_length(ids):
            texts[places] = letters.view(f"<U{letters.shape[1]}").ravel()
        return texts.tolist()

    @cached_property
    def hashes(self) -> Hashes:
        blocks = [np.zeros(0, np.uint64)]
        for length in self.lexicon.lengths:
            hashes = np.zeros(len(letters := self.lexicon.words.of_length(length)), np.uint64)
            for column, power in zip(letters.T, POWERS[length:0:-1], strict=True):
                hashes += (self._points * power).take(column)
            blocks.append(hashes)
        return np.concatenate(blocks)

    @cached_property
    def _by_hash(self) -> HashTable:
        return HashTable(self.hashes)

    def with_hashes(self, hashes: Hashes) -> Ids:
        return self._by_hash.find(hashes)

    def find(self, answers: Sequence[str]) -> Ids:
        return self.with_hashes(hashes_of(answers))

    def containing(self, letters: str) -> tuple[Ids, Ids]:
        """Every occurrence of the letters: its entry, and its place there."""
        words = self.lexicon.words
        codes = [self.lexicon.alphabet.find(letter) for letter in letters]
        if -1 in codes:
            return np.zeros(0, np.int64), np.zeros(0, np.int64)
        hits = np.flatnonzero(
            words.letters[: max(0, len(words.letters) - len(codes) + 1)] == codes[0]
        )
        for offset, code in enumerate(codes[1:], 1):
            hits = hits[words.letters[hits + offset] == code]
        per_length = np.diff(np.searchsorted(hits, words.first_letter))
        lengths = np.repeat(np.arange(len(per_length)), per_length)
        rows, places = np.divmod(hits - words.first_letter[lengths], lengths)
        is_inside = places + len(codes) <= lengths
        return (words.first_id[lengths] + rows)[is_inside], places[is_inside]

    def letters_at(self, ids: Ids, places: Ids) -> NDArray[np.uint32]:
        """As code points."""
        words, lengths = self.lexicon.words, self.lengths[ids]
        firsts = words.first_letter[lengths] + (ids - words.first_id[lengths]) * lengths
        return self._points[words.letters[firsts + places]]

    def prefix_hashes(self, ids: Ids, ends: Ids) -> Hashes:
        """Of each entry's letters up to its place in `ends`."""
        hashes = np.zeros(len(ids), np.uint64)
        for places, letters in self.by_length(ids):
            running, wanted = np.zeros((letters.shape[1] + 1, len(places)), np.uint64), ends[places]
            for place in range(wanted.max()):
                np.multiply(running[place] + letters[:, place], POWERS[1], out=running[place + 1])
            hashes[places] = running[wanted, np.arange(len(places))]
        return hashes

    def word_starts(self, ids: Ids) -> NDArray[np.uint64]:
        """For each entry, a bit for each letter that starts a word."""
        new = ids[self._word_starts[ids] == 0]
        starts = english().known_starts(self.hashes[new]) if len(new) else np.zeros(0, np.uint64)
        # The build has split the built-in entries already, and flagged those that came apart.
        may_split = self.has(WordFlag.PHRASE | WordFlag.OWN, new) | (self.flags[new] == 0)
        guessed = np.flatnonzero((starts == 0) & may_split & (self.lengths[new] <= _LONGEST_SPLIT))
        for places, letters in self.by_length(new[guessed]):
            bits = np.uint64(1) << np.arange(letters.shape[1], dtype=np.uint64)
            starts[guessed[places]] = (split_answers(letters).words != UNKNOWN) @ bits
        self._word_starts[new] = starts | np.uint64(ONE_WORD)
        return self._word_starts[ids]

    def words_of(self, ids: Ids, starts: NDArray[np.uint64]) -> PhraseWords:
        """`starts` says where to split each entry, as `word_starts` does."""
        bits = np.unpackbits(starts.astype("<u8").view(np.uint8), bitorder="little")
        rows, start = np.divmod(np.flatnonzero(bits.view(bool)), 64)
        phrase, end = ids[rows], np.roll(start, -1)
        is_last = end == 0
        end[is_last] = self.lengths[phrase[is_last]]
        through = self.hashes[phrase]
        through[~is_last] = self.prefix_hashes(phrase[~is_last], end[~is_last])
        before = np.roll(through, 1) * (start > 0)
        return PhraseWords(phrase, start, end, through - before * POWERS[end - start])

    def texts(self, ids: Ids) -> list[str]:
        """As people write them, as far as that is known."""
        texts = map(written, self.answers(ids), self.word_starts(ids).tolist())
        is_turkish = "İ" in self.lexicon.alphabet  # then i would stand for İ, and not for I
        return list(map(str.upper, texts) if is_turkish else texts)

    def rows(self, ids: Ids, kind: str = "") -> list[FoundWord]:
        columns = self.answers(ids), self.texts(ids), self.scores[ids].tolist()
        return [FoundWord(*row, kind) for row in zip(*columns, strict=True)]

    def results(
        self, ids: Ids, kind: str = "", explain: Callable[[FoundWord, int], FoundWord] | None = None
    ) -> Results:
        """In the order given. `explain` completes a row, given its place in `ids`."""

        def make_rows(numbers: Ids) -> list[FoundWord]:
            rows = self.rows(ids[numbers], kind)
            return list(map(explain, rows, numbers.tolist())) if explain else rows

        columns = self.lengths[ids], self.scores[ids], self.has(SCREENED, ids)
        return Results.of_columns(make_rows, *columns, kind)


class HashTable:
    """Finds the places of hashes in an array. It uses open addressing with linear probing."""

    def __init__(self, hashes: Hashes) -> None:
        self._hashes = np.append(hashes, np.uint64(0))  # so that ABSENT can index it
        bits = (3 * len(hashes) + 1).bit_length()
        self._shift, self._mask = np.uint64(64 - bits), (1 << bits) - 1
        self._places = np.full(1 << bits, ABSENT, np.int32)
        waiting, slots = np.arange(len(hashes)), self._home(hashes)
        while len(waiting):
            is_free = self._places[slots] == ABSENT
            self._places[slots[is_free]] = waiting[is_free]
            is_left = self._places[slots] != waiting
            waiting, slots = waiting[is_left], (slots[is_left] + 1) & self._mask

    def find(self, hashes: Hashes) -> Ids:
        """ABSENT for one that is not there."""
        slots = self._home(hashes)
        found = self._places[slots].astype(np.int64)
        probing = np.flatnonzero(found != ABSENT)
        while len(probing := probing[self._hashes[found[probing]] != hashes[probing]]):
            slots[probing] = (slots[probing] + 1) & self._mask
            found[probing] = self._places[slots[probing]]
            probing = probing[found[probing] != ABSENT]
        return found

    def _home(self, hashes: Hashes) -> Ids:
        return (hashes * POWERS[1] >> self._shift).view(np.int64)


@lru_cache(1)
def entries_of(lexicon: Lexicon) -> Entries:
    return Entries(lexicon)


def hashes_of(answers: Sequence[str]) -> Hashes:
    """`hash_of` each."""
    texts = np.array(answers, np.str_)
    hashes = np.zeros(len(texts), np.uint64)
    for column in texts.view(np.uint32).reshape(len(texts), texts.itemsize // 4).T:
        hashes = np.where(column > 0, (hashes + column) * POWERS[1], hashes)
    return hashes
