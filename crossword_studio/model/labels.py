"""The fixed words that a solver sees, such as the headings, in the puzzle's language."""

from collections.abc import Iterator
from typing import NamedTuple

from crossword_studio.model.languages import script_of
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.translations import TRANSLATIONS

_BY_SCRIPT = {"ARABIC": "ar", "HEBREW": "he"}


class Labels(NamedTuple):
    across: str = "ACROSS"
    down: str = "DOWN"
    key: str = "Answer key"
    word_bank: str = "WORD BANK"
    byline: str = "by {}"
    continued: str = "{} (continued)"
    page: str = "Page {} of {}"
    part: str = "Rows {}–{}, columns {}–{}"
    name: str = "Name"
    date: str = "Date"
    solution_word: str = "Solution word"
    contents: str = "Contents"
    puzzles: str = "Puzzles"
    solutions: str = "Solutions"
    puzzle: str = "Puzzle {}"
    solution_on: str = "Solution on page {}"
    see: str = "See {}"
    notes: str = "Notes"


def language_for(puzzle: Puzzle) -> str:
    """A tag, as in HTML. With none chosen it is English, but for Arabic and Hebrew script."""
    if puzzle.language == "sr":
        scripts = set(_scripts(puzzle))
        return "sr-Latn" if "LATIN" in scripts and "CYRILLIC" not in scripts else "sr"
    scripts_told = (_BY_SCRIPT[script] for script in _scripts(puzzle) if script in _BY_SCRIPT)
    return puzzle.language or (next(scripts_told, "en") if puzzle.right_to_left else "en")


def labels_for(puzzle: Puzzle) -> Labels:
    translation = TRANSLATIONS.get(language_for(puzzle))
    return Labels(*translation.split("|")) if translation else Labels()


def byline(puzzle: Puzzle) -> str:
    author, form = " ".join(puzzle.author.split()), labels_for(puzzle).byline
    has_its_own = author.lower().startswith(("by ", form.partition("{}")[0].lower() or "by "))
    return author if has_its_own or not author else form.format(author)


def _scripts(puzzle: Puzzle) -> Iterator[str]:
    return map(script_of, "".join(puzzle.grid.to_strings()) + puzzle.title)
