"""The words on a page: clues, answers and the word bank."""

from collections.abc import Callable
from typing import NamedTuple

from crossword_studio.model.enumeration import split_enumeration
from crossword_studio.model.grid import BLANK, Direction, Entry
from crossword_studio.model.labels import labels_for
from crossword_studio.model.listing import ListedEntry, listed_entries
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.spelt_answers import bank_words, spelt_answer
from crossword_studio.render.typesetting import Word, tied, words_of


class Numbered(NamedTuple):
    number: int
    words: tuple[Word, ...]
    aside: tuple[Word, ...] = ()  # set in a column of its own, as a manuscript's answers are
    linked: str = ""  # the rest of a linked answer's heading, such as ",12"
    notes: tuple[tuple[Word, ...], ...] = ()  # each starts a line of its own


class PrintedList(NamedTuple):
    heading: str
    entries: list[Numbered]


def clue_listings(
    puzzle: Puzzle, with_answers: bool = False, explained: bool = False
) -> list[PrintedList]:
    """`explained` adds what solvers must not see: definitions underlined, and explanations."""

    def numbered(line: ListedEntry) -> Numbered:
        answer = _answer_words(line.entry) if with_answers and not line.is_continuation else ()
        notes = _explanation(line) if explained else ()
        return _numbered(line, _clue_words(line, explained), answer, notes)

    return _listings(puzzle, numbered)


def answer_listings(puzzle: Puzzle, explained_only: bool = False) -> list[PrintedList]:
    """Under an answer go its clue, if that has a definition to underline, and its explanation."""

    def numbered(line: ListedEntry) -> Numbered | None:
        words = words_of(line.text if line.is_continuation else spelt_answer(puzzle, line.entry))
        clue = (_clue_words(line, explained=True),) if line.definitions else ()
        notes = (*clue, *_explanation(line))
        return _numbered(line, words, notes=notes) if notes or not explained_only else None

    return _listings(puzzle, numbered)


def word_bank(puzzle: Puzzle) -> tuple[Word, ...]:
    return tuple(tied(words_of(word)) for word in bank_words(puzzle))


def _listings(
    puzzle: Puzzle, numbered: Callable[[ListedEntry], Numbered | None]
) -> list[PrintedList]:
    labels = labels_for(puzzle)
    listings = [
        PrintedList(heading, list(filter(None, map(numbered, listed_entries(puzzle, way)))))
        for way, heading in ((Direction.ACROSS, labels.across), (Direction.DOWN, labels.down))
    ]
    return [listing for listing in listings if listing.entries]


def _answer_words(entry: Entry) -> tuple[Word, ...]:
    return words_of(" ".join(part.answer for part in entry.parts).replace(BLANK, "_"))


def _numbered(
    line: ListedEntry,
    words: tuple[Word, ...],
    aside: tuple[Word, ...] = (),
    notes: tuple[tuple[Word, ...], ...] = (),
) -> Numbered:
    number = line.part.number
    return Numbered(number, words, aside, line.heading.removeprefix(str(number)), notes)


def _explanation(line: ListedEntry) -> tuple[tuple[Word, ...], ...]:
    words = words_of(line.explanation, italics=((0, len(line.explanation)),))
    return (words,) if words else ()


def _clue_words(line: ListedEntry, explained: bool) -> tuple[Word, ...]:
    """An enumeration never stands alone on a line."""
    words = words_of(line.printed, line.italics, line.definitions if explained else ())
    ending = 1 + len(split_enumeration(line.printed)[1].split())
    return (*words[:-ending], tied(words[-ending:])) if words else ()
