"""The clue book: model-written clues at three levels, and the vocabulary of common topics.

The build compiles it from the text files in resources/clue-book, whose README gives their format.
"""

from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from crossword_studio.clues.database import ShippedDatabase
from crossword_studio.errors import InputError
from crossword_studio.model.clue import ClueLevel
from crossword_studio.storage import notices
from crossword_studio.storage.paths import WORD_DATA

BOOK_FILE = WORD_DATA / "clue-book.sqlite"
_CACHED_ROWS = 20_000
_COLUMNS = "spelling, level, text, topic"


class BookClue(NamedTuple):
    spelling: str  # the answer with its spaces, hyphens and capitals
    level: ClueLevel
    text: str
    topic: str = ""  # if it was written for that topic's sense of the answer


class ClueBook:
    """A book that cannot be read has no clues, and says so once in a notice."""

    def __init__(self, path: Path) -> None:
        self._database = ShippedDatabase(path, "the clue book")
        self._has_failed = False
        self.clues = lru_cache(_CACHED_ROWS)(self._read_clues)
        self.topic_shares = lru_cache(_CACHED_ROWS)(self._read_topic_shares)

    def close(self) -> None:
        self._database.close()

    def answers(self) -> set[str]:
        return {answer for (answer,) in self._rows("SELECT answer FROM clue")}

    def topic_names(self) -> dict[str, str]:
        """Each name that a topic goes by, and the topic."""
        return dict(self._rows("SELECT name, topic FROM topic_name"))

    def _read_clues(self, answer: str) -> tuple[BookClue, ...]:
        query = f"SELECT {_COLUMNS} FROM clue WHERE answer = ? ORDER BY place"
        return tuple(map(_clue, self._rows(query, answer)))

    def _read_topic_shares(self, keyword: str) -> dict[str, float]:
        """For each topic whose words or clues have the keyword, its share of all such uses."""
        return dict(self._rows("SELECT topic, share FROM keyword WHERE word = ?", keyword))

    def _rows(self, query: str, *keys: str) -> list[Any]:
        try:
            return [] if self._has_failed else self._database.rows(query, *keys)
        except InputError as error:
            self._has_failed = True
            notices.post(f"{error}. Until then, drafts come from WordNet.")
            return []


def _clue(row: tuple[str, str, str, str]) -> BookClue:
    spelling, level, text, topic = row
    return BookClue(spelling, ClueLevel(level), text, topic)


@cache
def shipped_book() -> ClueBook:
    return ClueBook(BOOK_FILE)
