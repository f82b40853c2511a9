"""Compiles the index that crossword_studio.finder.topics.index reads."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import chain
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from crossword_studio.clues.english.leaks import words_of
from crossword_studio.clues.english.wordnet import (
    ADJECTIVE,
    NOUN,
    TANGIBLE_CATEGORIES,
    VERB,
    Sense,
    WordNet,
)
from crossword_studio.finder.topics.index import CATEGORIES, NO_LIST, NO_SENSE, NO_TERM, Rows, Terms
from crossword_studio.lexicon.array_file import write_arrays
from crossword_studio.model.text import to_answer
from word_data.clues.book import BookText
from word_data.finder.texts import TextReader, read_lists
from word_data.ratings import Rating

_HALF_WEIGHT_TEXTS = 400  # a term in this many texts counts half in each
_USUAL_GRADE = 2.5
_CONCRETE = (*TANGIBLE_CATEGORIES, "artifact", "object", "substance")
_GENERATIONS = 5
_TEXTS_AT_ONCE = 20_000
_SHORTEST = 3


def write_index(
    target: Path, book: BookText, ratings: Mapping[str, Rating], wordnet: WordNet
) -> None:
    terms, lists = Terms(), read_lists(book)
    reader = TextReader(terms, wordnet)
    texts = list(reader.texts(book))
    text_rows = _rows([text.terms for text in texts])
    list_rows = _rows(
        [[t for t in map(reader.term, one.words) if t != NO_TERM] or [0] for one in lists]
    )
    names = [
        (number, row)
        for number, one in enumerate(lists)
        for row in map(reader.terms_of_name, one.names)
        if row
    ]
    name_rows = _rows([row for _, row in names])
    counts = np.bincount(text_rows.terms, minlength=len(terms.answers))
    weights = (_HALF_WEIGHT_TEXTS / (_HALF_WEIGHT_TEXTS + counts)).astype(np.float32)
    list_numbers = {one.names[0]: number for number, one in reversed(list(enumerate(lists)))}

    # A topic's own clues are not counted, or the ranker would learn to look for them.
    clue_counts = Counter(to_answer(clue.spelling) for clue in book.clues if not clue.topic)
    traits = [
        _traits(written, senses, ratings.get(answer.lower()), clue_counts[answer], wordnet)
        for answer, written, senses in zip(terms.answers, terms.written, reader.senses, strict=True)
    ]
    has_text = np.isin(np.arange(len(counts)), [text.terms[0] for text in texts])
    arrays = {
        "traits": np.column_stack([traits, np.log1p(counts)]).astype(np.float16),
        "may_suggest": has_text & [len(answer) >= _SHORTEST for answer in terms.answers],
        "singulars": np.array(reader.singulars, np.int32),
        "lineages": np.array([_lineage(senses, wordnet) for senses in reader.senses], np.int32),
        "categories": np.array(list(map(_category, reader.senses)), np.int8),
        "weights": weights,
        "text_firsts": text_rows.firsts,
        "text_terms": text_rows.terms,
        "text_trust": np.array([text.trust for text in texts], np.float32),
        "text_norms": _norms(text_rows, terms.vectors * weights[:, np.newaxis]),
        "text_lists": np.array([list_numbers.get(text.topic, NO_LIST) for text in texts], np.int16),
        "list_firsts": list_rows.firsts,
        "list_terms": list_rows.terms,
        "name_firsts": name_rows.firsts,
        "name_terms": name_rows.terms,
        "name_lists": np.array([number for number, _ in names], np.int32),
    }
    notes = {"names": [one.names for one in lists], "words": ["|".join(one.words) for one in lists]}
    write_arrays(target, arrays, notes)


def _rows(rows: Sequence[list[int]]) -> Rows:
    firsts = np.cumsum([0, *map(len, rows)], dtype=np.int32)
    return Rows(firsts, np.fromiter(chain.from_iterable(rows), np.int32))


def _norms(rows: Rows, vectors: NDArray[np.float32]) -> NDArray[np.float32]:
    sizes = np.diff(rows.firsts)
    norms = np.zeros(len(sizes), np.float32)
    for first in range(0, len(sizes), _TEXTS_AT_ONCE):
        some = np.arange(first, min(first + _TEXTS_AT_ONCE, len(sizes)))
        sums = np.zeros((len(some), vectors.shape[1]), np.float32)
        for place in range(sizes[some].max()):
            longer = np.flatnonzero(sizes[some] > place)
            sums[longer] += vectors[rows.terms[rows.firsts[some[longer]] + place]]
        norms[some] = np.linalg.norm(sums, axis=1)
    return norms


def _traits(
    written: str, senses: list[Sense], rating: Rating | None, clue_count: int, wordnet: WordNet
) -> list[float]:
    """What makes a word a likely theme word, whatever the topic."""
    words = words_of(written)
    shares: Counter[str] = Counter()
    for sense in senses:
        shares[sense.synset.pos] += sense.share
        shares[sense.synset.category] += sense.share
    return [
        min(wordnet.word(word).zipf for word in words),
        math.log(len(written)),
        min(len(words), 3),
        written[0].isupper(),
        rating.grade if rating else _USUAL_GRADE,
        bool(rating and rating.suits_children),
        math.log1p(clue_count),
        math.log1p(len(senses)),
        *(shares[name] for name in (NOUN, VERB, ADJECTIVE, "person")),
        sum(shares[name] for name in _CONCRETE),
        written.endswith(("ing", "ed", "ly")),
    ]


def _lineage(senses: list[Sense], wordnet: WordNet) -> list[int]:
    """The usual sense, what that is a kind of, what that is a kind of, and so on."""
    line = [sense.synset.id for sense in senses[:1]]
    while 0 < len(line) < _GENERATIONS and (parents := wordnet.synset(line[-1]).parents):
        line.append(parents[0])
    return line + [NO_SENSE] * (_GENERATIONS - len(line))


def _category(senses: list[Sense]) -> int:
    usual = senses[0].synset.category if senses else ""
    return CATEGORIES.index(usual) if usual in CATEGORIES else NO_SENSE
