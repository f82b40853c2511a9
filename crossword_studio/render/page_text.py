"""The words on a page: clues, answers and the word bank."""

from collections.abc import Callable
from typing import NamedTuple

from crossword_studio.model.enumeration import split_enumeration
from crossword_studio.model.grid import BLANK, Direction, Entry
from crossword_studio.model.labels import labels_for
from crossword_studio.model.listing import ListedEntry, listed_entries
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.text import capitals, to_answer
from crossword_studio.render.typesetting import Word, one_line, tied, words_of


class Numbered(NamedTuple):
    number: int
    words: tuple[Word, ...]
    aside: tuple[Word, ...] = ()  # set in a column of its own, as a manuscript's answers are


class PrintedList(NamedTuple):
    heading: str
    entries: list[Numbered]


def clue_listings(puzzle: Puzzle, with_answers: bool = False) -> list[PrintedList]:
    def numbered(line: ListedEntry) -> Numbered:
        answer = _answer_words(line.entry) if with_answers and not line.is_continuation else ()
        return Numbered(line.part.number, (*_later_numbers(line), *_clue_words(line)), answer)

    return _listings(puzzle, numbered)


def answer_listings(puzzle: Puzzle) -> list[PrintedList]:
    spellings = _spellings(puzzle)

    def numbered(line: ListedEntry) -> Numbered:
        spelling = line.text if line.is_continuation else spellings.get(line.entry.answer)
        words = words_of(spelling) if spelling else _answer_words(line.entry)
        return Numbered(line.part.number, (*_later_numbers(line), *words))

    return _listings(puzzle, numbered)


def word_bank(puzzle: Puzzle) -> tuple[Word, ...]:
    """Every finished answer, in alphabetical order so that the order gives nothing away."""
    spellings = _spellings(puzzle)
    answers = {entry.answer for entry in puzzle.grid.entries if entry.is_complete}
    ordered = sorted(answers, key=lambda answer: (to_answer(answer), answer))
    return tuple(tied(words_of(spellings.get(answer, answer))) for answer in ordered)


def _listings(puzzle: Puzzle, numbered: Callable[[ListedEntry], Numbered]) -> list[PrintedList]:
    labels = labels_for(puzzle)
    listings = [
        PrintedList(heading, [numbered(line) for line in listed_entries(puzzle, way)])
        for way, heading in ((Direction.ACROSS, labels.across), (Direction.DOWN, labels.down))
    ]
    return [listing for listing in listings if listing.entries]


def _spellings(puzzle: Puzzle) -> dict[str, str]:
    """Theme answers with the spaces and accents that the grid drops."""
    return {
        answer: capitals(one_line(word.text), puzzle.lettering)
        for answer, word in puzzle.theme_by_answer.items()
    }


def _answer_words(entry: Entry) -> tuple[Word, ...]:
    return words_of(entry.answer.replace(BLANK, "_"))


def _later_numbers(line: ListedEntry) -> tuple[Word, ...]:
    later = line.heading.partition(",")[2]
    return words_of(f"& {later}:") if later else ()


def _clue_words(line: ListedEntry) -> tuple[Word, ...]:
    """An enumeration never stands alone on a line."""
    words = words_of(line.printed, line.italics)
    ending = 1 + len(split_enumeration(line.printed)[1].split())
    return (*words[:-ending], tied(words[-ending:])) if words else ()
