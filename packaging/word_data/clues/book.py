"""Compiles resources/clue-book into the file that crossword_studio.clues.book reads."""

import sqlite3
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from crossword_studio.clues.book import BookClue
from crossword_studio.clues.english.keywords import KeywordReader
from crossword_studio.clues.english.wordnet import WordNet
from crossword_studio.model.clue import ClueLevel
from crossword_studio.model.text import to_answer
from word_data.sources import RESOURCES

FOLDER = RESOURCES / "clue-book"
_LEVELS = {level.value: level for level in ClueLevel}
_LISTED_WORD_USES = 3  # being a topic's word says more than turning up in one of its clues
_UNSEEN_USES = 2  # added to each keyword's total, so that one use is not taken for certainty
_SMALLEST_SHARE = 0.03
_SCHEMA = """
PRAGMA journal_mode = OFF;
CREATE TABLE clue (answer, place, spelling, level, text, topic, PRIMARY KEY (answer, place))
    WITHOUT ROWID;
CREATE TABLE topic_name (name PRIMARY KEY, topic) WITHOUT ROWID;
CREATE TABLE keyword (word, topic, share, PRIMARY KEY (word, topic)) WITHOUT ROWID;
"""


class BookText(NamedTuple):
    clues: list[BookClue]
    topic_names: dict[str, str]  # each name that a topic goes by, and the topic


def read_book(folder: Path = FOLDER) -> BookText:
    book = BookText([], {})
    for place, fields in _lines(folder.glob("*.txt")):
        if len(fields) != 3 or fields[1] not in _LEVELS:
            raise ValueError(f"{place}: expected answer|level|clue, with easy, medium or hard")
        book.clues.append(BookClue(fields[0], _LEVELS[fields[1]], fields[2]))
    topic = ""
    for place, fields in _lines(folder.glob("topics/*.txt")):
        if fields[0].startswith("["):
            topic, *others = (name.strip("[] ") for name in fields)
            book.topic_names[topic] = topic
            for name in others:
                book.topic_names.setdefault(name, topic)
        elif len(fields) == 2 and topic:
            book.clues.append(BookClue(fields[0], ClueLevel.EASY, fields[1], topic))
        else:
            raise ValueError(f"{place}: expected [topic], or under one, answer|clue")
    return book


def write_book(book: BookText, target: Path, wordnet: WordNet) -> None:
    target.unlink(missing_ok=True)
    rows = sorted((to_answer(clue.spelling), place, *clue) for place, clue in enumerate(book.clues))
    with closing(sqlite3.connect(target)) as database:
        database.executescript(_SCHEMA)
        database.executemany("INSERT INTO clue VALUES (?, ?, ?, ?, ?, ?)", rows)
        database.executemany("INSERT INTO topic_name VALUES (?, ?)", book.topic_names.items())
        database.executemany("INSERT INTO keyword VALUES (?, ?, ?)", _shares(book.clues, wordnet))
        database.commit()


def _lines(paths: Iterable[Path]) -> Iterator[tuple[str, list[str]]]:
    for path in sorted(paths):
        for number, line in enumerate(path.read_text("utf-8-sig").splitlines(), 1):
            fields = [field.strip() for field in line.split("|")]
            if line.strip():
                yield f"{path}, line {number}", fields if all(fields) else [line]


def _shares(clues: list[BookClue], wordnet: WordNet) -> Iterator[tuple[str, str, float]]:
    """How each keyword's uses are shared among the topics."""
    keywords = KeywordReader(wordnet).keywords
    uses: dict[str, Counter[str]] = defaultdict(Counter)
    for clue in (clue for clue in clues if clue.topic):
        for word in keywords(clue.text):
            uses[word][clue.topic] += 1
        for word in keywords(f"{clue.spelling} {clue.topic}"):
            uses[word][clue.topic] += _LISTED_WORD_USES if word == clue.spelling.lower() else 1
    for word, by_topic in sorted(uses.items()):
        total = by_topic.total() + _UNSEEN_USES
        for topic, count in sorted(by_topic.items()):
            if count / total >= _SMALLEST_SHARE:
                yield word, topic, round(count / total, 2)
