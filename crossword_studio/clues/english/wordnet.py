"""Reads the compiled WordNet that packaging/word_data writes."""

from __future__ import annotations

import json
import zlib
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from crossword_studio.clues.database import ShippedDatabase
from crossword_studio.clues.english.inflection import (
    Form,
    can_inflect_by_rule,
    possible_bases,
    regular_form,
)
from crossword_studio.storage.paths import WORD_DATA

WORDNET_FILE = WORD_DATA / "wordnet.sqlite"
NOUN, VERB, ADJECTIVE, ADVERB = "n", "v", "a", "r"
TANGIBLE_CATEGORIES = ("animal", "food", "body", "plant")  # the literal senses of many metaphors
_INFLECTED_POS = {Form.PLURAL: NOUN, Form.COMPARATIVE: ADJECTIVE, Form.SUPERLATIVE: ADJECTIVE}
_CACHED_ROWS = 20_000


class Synset(NamedTuple):
    """One meaning, and the words that have it."""

    id: int
    pos: str
    category: str  # such as "person" or "food"
    is_instance: bool  # one person, place or thing, with a name
    words: tuple[str, ...]
    shares: tuple[int, ...]  # for each word, the percentage of its uses that mean this
    gloss: str
    examples: tuple[str, ...]
    parents: tuple[int, ...]  # what it is a kind of; for an adjective, the central one it is like
    children: tuple[int, ...]
    wholes: tuple[int, ...]
    fields: tuple[int, ...]  # such as music or law
    related: tuple[int, ...]  # its parts, the terms of its field, and words derived from it


class Sense(NamedTuple):
    """One reading of an answer."""

    synset: Synset
    word: str  # the dictionary form
    form: Form
    share: float  # of the answer's uses
    opposite: str


class WordFacts(NamedTuple):
    zipf: float  # log10 of its uses in a billion words: 3 is uncommon, 5 is everyday
    uses: dict[str, int]  # how often it is each part of speech
    forms: dict[str, str]  # irregular spellings by Form; "" where the word has no such form

    @property
    def usual_pos(self) -> str:
        return max(self.uses, key=self.uses.__getitem__, default="")

    def inflect(self, text: str, form: Form) -> str:
        """`text` is this word's own."""
        if form is Form.BASE:
            return text
        if form in self.forms:
            return self.forms[form]
        is_listed = _INFLECTED_POS.get(form, VERB) in self.uses
        return regular_form(text, form) if is_listed or can_inflect_by_rule(text) else ""


UNKNOWN_WORD = WordFacts(0.0, {}, {})


class WordNet:
    """Look-ups are single indexed reads, and may come from any thread."""

    def __init__(self, path: Path) -> None:
        self._database = ShippedDatabase(path, "the clue data")
        self._row = self._database.row
        self.synset = lru_cache(_CACHED_ROWS)(self._read_synset)
        self.word = lru_cache(_CACHED_ROWS)(self._read_word)
        self.bases = lru_cache(_CACHED_ROWS)(self._find_bases)

    def close(self) -> None:
        self._database.close()

    def senses(self, answer: str) -> list[Sense]:
        """The commonest first."""
        senses = []
        for packed in self._packed_list("senses", answer):
            synset_id, index, form, share, opposite = packed.split(",")
            synset = self.synset(int(synset_id))
            word = synset.words[int(index)]
            senses.append(Sense(synset, word, Form(form), int(share) / 100, opposite))
        return senses

    def phrases(self, answer: str) -> list[tuple[str, Synset]]:
        """Familiar phrases and names that have the answer as one of their words."""
        pairs = (packed.split(",") for packed in self._packed_list("phrases", answer))
        found = [(self.synset(int(synset_id)), int(index)) for synset_id, index in pairs]
        return [(synset.words[index], synset) for synset, index in found]

    def inflect(self, word: str, form: Form) -> str:
        """One word in the given form, or "" if it has none."""
        return self.word(word).inflect(word, form)

    def cluable_answers(self) -> frozenset[str]:
        """Answers for which the build made sure of a draft."""
        return frozenset(self._document("cluable"))

    def _find_bases(self, word: str) -> tuple[str, ...]:
        """The dictionary words of which this is an inflection."""
        regular = [base for base in possible_bases(word) if self.word(base).uses]
        return (*self._irregular_bases.get(word, ()), *regular)

    @cached_property
    def _irregular_bases(self) -> dict[str, list[str]]:
        return self._document("irregular")

    def _read_synset(self, synset_id: int) -> Synset:
        row = self._row("SELECT * FROM synset WHERE id = ?", synset_id)
        _, pos, category, is_instance, words, shares, gloss, examples, *links = row
        return Synset(
            synset_id,
            pos,
            category,
            bool(is_instance),
            tuple(words.split("|")),
            _numbers(shares),
            gloss,
            tuple(examples.split("|")) if examples else (),
            *map(_numbers, links),
        )

    def _read_word(self, text: str) -> WordFacts:
        row = self._row("SELECT zipf, uses, forms FROM word WHERE text = ?", text)
        if not row:
            return UNKNOWN_WORD
        uses = {item[0]: int(item[1:]) for item in row[1].split()}
        return WordFacts(row[0] / 10, uses, {item[0]: item[1:] for item in row[2].split()})

    def _packed_list(self, column: str, answer: str) -> list[str]:
        row = self._row(f"SELECT {column} FROM answer WHERE text = ?", answer)
        return row[0].split(";") if row and row[0] else []

    def _document(self, name: str) -> Any:
        (packed,) = self._row("SELECT content FROM document WHERE name = ?", name)
        return json.loads(zlib.decompress(packed))


def _numbers(text: str) -> tuple[int, ...]:
    return tuple(map(int, text.split())) if text else ()


@cache
def shipped_wordnet() -> WordNet:
    return WordNet(WORDNET_FILE)
