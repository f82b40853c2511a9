"""Answers as a key or a word bank gives them: with the spaces and accents that the grid drops."""

import re
from collections.abc import Sequence
from itertools import islice

from crossword_studio.model.enumeration import enumerated_length
from crossword_studio.model.grid import BLANK, Entry
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.text import capitals, letters_of, to_answer


def spelt_answer(puzzle: Puzzle, entry: Entry) -> str:
    if word := puzzle.theme_by_answer.get(entry.answer):
        return capitals(" ".join(word.text.split()), puzzle.lettering)
    is_enumerated = puzzle.style.is_cryptic and entry.is_complete
    lengths = puzzle.printed_enumeration(entry) if is_enumerated else ""
    if enumerated_length(lengths) == puzzle.letter_count(entry.answer):
        return _spaced(letters_of(entry.answer, puzzle.lettering), lengths)
    return " ".join(part.answer for part in entry.parts).replace(BLANK, "_")


def _spaced(letters: Sequence[str], enumeration: str) -> str:
    """ "ICE CREAM" for ICECREAM and "3,5"."""
    rest = iter(letters)
    lengths = re.findall(r"([0-9]{1,3}) ?([-']?)", enumeration)
    return "".join("".join(islice(rest, int(n))) + (joint or " ") for n, joint in lengths).strip()


def bank_words(puzzle: Puzzle) -> list[str]:
    """Every finished answer, in alphabetical order so that the order gives nothing away."""
    spelt = {e.answer: spelt_answer(puzzle, e) for e in puzzle.grid.entries if e.is_complete}
    return [spelt[answer] for answer in sorted(spelt, key=lambda each: (to_answer(each), each))]
