"""Answers as a key or a word bank gives them: with the spaces and accents that the grid drops."""

from crossword_studio.model.grid import BLANK, Entry
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.text import capitals, to_answer


def spelt_answer(puzzle: Puzzle, entry: Entry) -> str:
    if word := puzzle.theme_by_answer.get(entry.answer):
        return capitals(" ".join(word.text.split()), puzzle.lettering)
    return " ".join(part.answer for part in entry.parts).replace(BLANK, "_")


def bank_words(puzzle: Puzzle) -> list[str]:
    """Every finished answer, in alphabetical order so that the order gives nothing away."""
    spelt = {e.answer: spelt_answer(puzzle, e) for e in puzzle.grid.entries if e.is_complete}
    return [spelt[answer] for answer in sorted(spelt, key=lambda each: (to_answer(each), each))]
