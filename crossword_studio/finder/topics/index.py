"""The data behind topics. packaging/word_data/finder/topics.py compiles it."""

from __future__ import annotations

from functools import cache, cached_property
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.clues.english.leaks import words_of
from crossword_studio.clues.english.wordnet import shipped_wordnet
from crossword_studio.lexicon.array_file import DamagedFileError, map_arrays
from crossword_studio.lexicon.search import Ids
from crossword_studio.lexicon.vocabulary import missing_data_error
from crossword_studio.model.text import to_answer
from crossword_studio.storage.paths import WORD_DATA, shipped

VECTORS_FILE = shipped("resources") / "finder" / "vectors.arrays"
INDEX_FILE = WORD_DATA / "topics.arrays"
NO_TERM = NO_LIST = NO_SENSE = -1
# WordNet's broad classes in which a topic is most often mistaken for its siblings.
CATEGORIES = ("animal", "plant", "food", "location", "person", "artifact", "body")

Floats = NDArray[np.float32]


class Rows(NamedTuple):
    """Rows of term numbers, of any lengths, stored one after another."""

    firsts: NDArray[np.int32]  # where each row starts, and then where the last ends
    terms: NDArray[np.int32]

    def row(self, number: int) -> NDArray[np.int32]:
        return self.terms[self.firsts[number] : self.firsts[number + 1]]

    def owners(self) -> Ids:
        """For each place in `terms`, its row."""
        return np.repeat(np.arange(len(self.firsts) - 1), np.diff(self.firsts))

    def having(self, term: int) -> Ids:
        return np.searchsorted(self.firsts, np.flatnonzero(self.terms == term), side="right") - 1

    def sums(self, values: Floats) -> Floats:
        """For each row, the sum of its terms' values. No row is empty."""
        return np.add.reduceat(values.take(self.terms), self.firsts[:-1])

    def directions(self, vectors: Floats) -> Floats:
        """For each row, the direction of the sum of its terms' vectors."""
        return unit(np.add.reduceat(vectors[self.terms], self.firsts[:-1]))

    def spread(self, rows: Ids, weights: Floats, term_count: int) -> Floats:
        """For each term, the sum of the weights of those of these rows that have it."""
        sizes = self.firsts[rows + 1] - self.firsts[rows]
        places = np.arange(sizes.sum()) + np.repeat(
            self.firsts[rows] - np.cumsum(sizes) + sizes, sizes
        )
        totals = np.bincount(self.terms[places], np.repeat(weights, sizes), term_count)
        return totals.astype(np.float32)


class Terms:
    """The words and phrases that have vectors. A term's number is its place in `answers`."""

    def __init__(self, path: Path = VECTORS_FILE) -> None:
        arrays, notes = _read(path)
        self.written: list[str] = notes["written"].split("\n")
        self.answers: list[str] = notes["answers"].split("\n")
        self.numbers = dict(zip(self.answers, range(len(self.answers)), strict=True))
        self.vectors = unit(arrays["vectors"].astype(np.float32))

    def find(self, text: str) -> int:
        """Its own term, or else that of its dictionary form, or NO_TERM."""
        if (answer := to_answer(text)) in self.numbers:
            return self.numbers[answer]
        *first, last = words_of(text) or [""]
        bases = (*shipped_wordnet().bases(last), last.removesuffix("s"))
        forms = (to_answer("".join((*first, base))) for base in bases)
        return next((self.numbers[form] for form in forms if form in self.numbers), NO_TERM)


class TopicIndex:
    """A text is a clue or gloss as terms: the one that it is about, then its keywords."""

    def __init__(self, terms: Terms, path: Path = INDEX_FILE) -> None:
        arrays, notes = _read(path)
        self.terms = terms
        self.traits: Floats = arrays["traits"].astype(np.float32)  # a row a term: how it is used
        self.may_suggest: NDArray[np.bool_] = arrays["may_suggest"]
        self.singulars: NDArray[np.int32] = arrays["singulars"]  # a plural's, or the term itself
        self.lineages: NDArray[np.int32] = arrays["lineages"]  # its sense, and the wider ones
        self.categories: NDArray[np.int8] = arrays["categories"]  # places in CATEGORIES
        self.weights: Floats = arrays["weights"]  # less for a term that is in many texts
        self.texts = Rows(arrays["text_firsts"], arrays["text_terms"])
        self.text_trust: Floats = arrays["text_trust"]  # less for a rare sense
        self.text_norms: Floats = arrays["text_norms"]  # of the weighted sum of its vectors
        self.text_lists: NDArray[np.int16] = arrays["text_lists"]  # the list it was written for
        self.lists = Rows(arrays["list_firsts"], arrays["list_terms"])
        self.names = Rows(arrays["name_firsts"], arrays["name_terms"])  # of the lists
        self.name_lists: NDArray[np.int32] = arrays["name_lists"]
        self.list_names: list[list[str]] = notes["names"]  # the first of each is its own
        self._list_words: list[str] = notes["words"]  # with bars between

    def listed_words(self, number: int) -> list[str]:
        """As they are written, the most obvious first."""
        return [] if number == NO_LIST else self._list_words[number].split("|")

    @cached_property
    def text_owners(self) -> NDArray[np.int32]:
        return self.texts.terms[self.texts.firsts[:-1]]

    @cached_property
    def text_counts(self) -> Floats:
        """For each term, how many texts have it."""
        return np.bincount(self.texts.terms, minlength=len(self.weights)).astype(np.float32)

    @cached_property
    def list_vectors(self) -> Floats:
        return self.lists.directions(self.terms.vectors)

    @cached_property
    def nearness_to_lists(self) -> Floats:
        """Of each term of each list, to that list."""
        lists = self.lists
        return np.einsum(
            "ij,ij->i", self.terms.vectors[lists.terms], self.list_vectors[lists.owners()]
        )

    @cached_property
    def name_vectors(self) -> Floats:
        return self.names.directions(self.terms.vectors)


def unit(vectors: Floats) -> Floats:
    """Scaled to length 1. A zero vector stays zero."""
    lengths = np.sqrt(np.einsum("...i,...i", vectors, vectors))
    return vectors / np.maximum(lengths, np.float32(1e-9))[..., np.newaxis]


def _read(path: Path) -> tuple[dict[str, NDArray[Any]], dict[str, Any]]:
    try:
        return map_arrays(path, verify=False)
    except (OSError, DamagedFileError):
        raise missing_data_error(path) from None


@cache
def topic_index() -> TopicIndex:
    return TopicIndex(Terms())
