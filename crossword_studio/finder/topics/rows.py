"""From a topic's words to results: checked against the user's lists, and each with its clue."""

import re
from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache

import numpy as np

from crossword_studio.clues.english.leaks import stem
from crossword_studio.finder.entries import ABSENT, Entries, HashTable, hashes_of
from crossword_studio.finder.results import FoundWord, Results
from crossword_studio.finder.topics.clue import CluePicker
from crossword_studio.finder.topics.index import Floats, Terms
from crossword_studio.finder.topics.names import name_key, without_plural
from crossword_studio.lexicon.lexicon import SCREENED, WordFlag
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.model.text import to_answer

_UNLISTED_SCORE = 70  # for a list's word that the built-in word list lacks
_NAMES_TO_PREFER = 40  # a fuller name that is ranked lower may be another one
_MOST_OWN_PHRASES = 30
_OWN_PHRASE_NEARNESS = 0.45


def distinct(words: Iterable[str], asked: Sequence[str]) -> Iterator[str]:
    """Without what was typed, and with only one of WAVE and WAVES."""
    seen = {form for text in asked for form in _forms(text)}
    for word in words:
        if seen.isdisjoint(forms := _forms(word)):
            yield word
        seen |= forms


def without_echoes(words: Sequence[str]) -> Iterator[str]:
    """DON QUIXOTE takes the place of QUIXOTE, and TILTING and HARBOUR go after TILT and HARBOR."""
    names = [word for word in reversed(words[:_NAMES_TO_PREFER]) if word.istitle() and " " in word]
    whole = {part: name for name in names for part in name.split()}
    seen = set()
    for word in (whole.get(word, word) for word in words):
        if (root := stem(re.sub(r"(?<=\w{3})our", "or", word.lower()))) not in seen:
            yield word
        seen.add(root)


def _forms(text: str) -> set[object]:
    return {name_key(text), without_plural(to_answer(text).lower())}


def usable_rows(entries: Entries, words: list[str], listed: Container[str]) -> Iterator[FoundWord]:
    """Without those that the user's lists lack or ban, and those that fail the breakfast test.

    The topic's own `listed` words may fail it, since a war is not told without them.
    """
    answers = list(map(to_answer, words))
    for word, answer, entry in zip(words, answers, entries.find(answers).tolist(), strict=True):
        if entry != ABSENT:
            barred = WordFlag.OFFENSIVE if word in listed else SCREENED
            if not entries.flags[entry] & barred.value:
                yield FoundWord(answer, word, int(entries.scores[entry]))
        elif entries.includes_builtin and answer.isalpha() and answer not in builtin_lexicon():
            yield FoundWord(answer, word, _UNLISTED_SCORE)


def own_phrases(entries: Entries, vector: Floats, terms: Terms) -> list[FoundWord]:
    """The user's phrases have no vectors, so they are judged by those of their words."""
    ids = np.flatnonzero(entries.has(WordFlag.OWN) & ~entries.has(SCREENED))
    if not len(ids):
        return []
    nearness = terms.vectors @ vector
    near = np.flatnonzero(nearness >= _OWN_PHRASE_NEARNESS / 2)
    table = entries.words_of(ids, entries.word_starts(ids))
    places = HashTable(hashes_of([terms.answers[term] for term in near])).find(table.hashes)
    sizes = (table.end - table.start) * (table.end - table.start > 2)
    totals = np.bincount(table.phrase, np.append(nearness[near], 0)[places] * sizes)
    means = totals / np.maximum(1, np.bincount(table.phrase, sizes))
    best = np.flatnonzero(means >= _OWN_PHRASE_NEARNESS)
    return entries.rows(best[np.argsort(-means[best], kind="stable")[:_MOST_OWN_PHRASES]])


def with_clues(rows: list[FoundWord], picker: CluePicker) -> Results:
    """A clue is picked only when its row is wanted."""

    @cache
    def clued(number: int) -> FoundWord:
        return rows[number]._replace(clue=picker.clue(rows[number].answer))

    return replace(Results.of_rows(rows), make_rows=lambda some: list(map(clued, some.tolist())))
