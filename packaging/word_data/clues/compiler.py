"""Writes the clue data, in the layout that crossword_studio.clues.english.wordnet reads."""

import gc
import json
import multiprocessing
import os
import sqlite3
import zlib
from concurrent.futures import ProcessPoolExecutor
from contextlib import closing
from itertools import chain, repeat
from pathlib import Path

from crossword_studio.clues.english.wordnet import WordNet
from crossword_studio.clues.sources.ranking import Drafter
from crossword_studio.clues.sources.rules import ruled_answers
from word_data.clues.answers import packed_phrases, packed_senses, word_shares
from word_data.clues.meanings import Meaning, read_meanings
from word_data.clues.usage import misleading_words
from word_data.clues.word_forms import WordForms
from word_data.ratings import read_ratings
from word_data.sources import collaborative_scores, english_zipfs, foreign_zipfs

_LINKS = ("parents", "children", "wholes", "fields", "related")
_MOST_EXAMPLES = 3
# Trying every answer would double the build's time, so those that no fill would use are not tried.
_FILLABLE_SCORE = 40
_IN_USE = 10  # the allowance for a word that is met in real text
_MOST_PROCESSES = 8
_SCHEMA = f"""
PRAGMA journal_mode = OFF;
CREATE TABLE synset (
    id INTEGER PRIMARY KEY, pos, category, is_instance, words, shares, gloss, examples,
    {", ".join(_LINKS)}
);
CREATE TABLE answer (text PRIMARY KEY, senses, phrases) WITHOUT ROWID;
CREATE TABLE word (text PRIMARY KEY, zipf, uses, forms) WITHOUT ROWID;
CREATE TABLE document (name PRIMARY KEY, content);
"""


def build_clue_data(target: Path) -> None:
    """Compile to `target`, which is replaced in one step once the new file is whole."""
    target.parent.mkdir(parents=True, exist_ok=True)
    unfinished = target.with_suffix(f".{os.getpid()}.part")
    gc.disable()  # millions of lasting objects: collecting would double the time
    try:
        with closing(sqlite3.connect(unfinished)) as database:
            database.executescript(_SCHEMA)
            likely_answers = _write_wordnet(database)
            database.commit()
            _write_document(database, "cluable", _cluable(likely_answers, unfinished))
            database.commit()
        unfinished.replace(target)
    finally:
        gc.enable()
        unfinished.unlink(missing_ok=True)


def _write_wordnet(database: sqlite3.Connection) -> set[str]:
    """Returns the answers that a fill might use."""
    meanings = read_meanings()
    scores, zipfs, ratings = collaborative_scores(), english_zipfs(), read_ratings()
    misleading = misleading_words(meanings, ratings, zipfs, foreign_zipfs())
    word_forms = WordForms(meanings, scores, zipfs)
    senses = packed_senses(meanings, word_forms, scores, misleading)
    phrases = packed_phrases(meanings, word_forms, scores)
    answers = sorted({*senses, *phrases})
    database.executemany(
        f"INSERT INTO synset VALUES ({', '.join('?' * (8 + len(_LINKS)))})",
        map(_synset_row, meanings, word_shares(meanings, misleading)),
    )
    database.executemany(
        "INSERT INTO answer VALUES (?, ?, ?)",
        ((answer, senses.get(answer, ""), phrases.get(answer, "")) for answer in answers),
    )
    database.executemany(
        "INSERT INTO word VALUES (?, ?, ?, ?)",
        (
            (text, round(word.zipf * 10), _keyed(word.uses), _keyed(word.forms))
            for text, word in sorted(word_forms.words.items())
        ),
    )
    _write_document(database, "irregular", word_forms.irregular_bases())
    return {
        answer
        for answer in answers
        if scores.get(answer, 0)
        >= _FILLABLE_SCORE - _IN_USE * bool(word_forms.zipf(answer.lower()))
    }


def _synset_row(meaning: Meaning, shares: list[int]) -> tuple[object, ...]:
    return (
        meaning.id,
        meaning.pos,
        meaning.category,
        meaning.is_instance,
        "|".join(meaning.words),
        " ".join(map(str, shares)),
        meaning.gloss,
        "|".join(meaning.examples[:_MOST_EXAMPLES]),
        *(" ".join(map(str, dict.fromkeys(meaning.links[name]))) for name in _LINKS),
    )


def _keyed(values: dict[str, int] | dict[str, str]) -> str:
    return " ".join(f"{key}{value}" for key, value in values.items())


def _write_document(database: sqlite3.Connection, name: str, content: object) -> None:
    packed = zlib.compress(json.dumps(content).encode())
    database.execute("INSERT INTO document VALUES (?, ?)", (name, packed))


def _cluable(answers: set[str], path: Path) -> list[str]:
    """Asks the drafter itself, so that the list cannot promise a draft that is then refused.

    This is the build's longest step, so each core takes a share of the answers.
    """
    candidates = sorted({*answers, *ruled_answers()})
    count = min(os.cpu_count() or 1, _MOST_PROCESSES)
    shares = [candidates[first::count] for first in range(count)]
    # A forked child would inherit the open database.
    with ProcessPoolExecutor(count, multiprocessing.get_context("spawn")) as pool:
        return sorted(chain.from_iterable(pool.map(_cluable_among, shares, repeat(path))))


def _cluable_among(answers: list[str], path: Path) -> list[str]:
    gc.disable()
    with closing(WordNet(path)) as wordnet:
        return list(filter(Drafter(wordnet).can_clue, answers))
