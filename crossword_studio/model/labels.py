"""Which language's headings and other labels a puzzle gets."""

from collections.abc import Iterator

from crossword_studio.model.languages import script_of
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.translations import Labels as Labels
from crossword_studio.model.translations import labels_in

_BY_SCRIPT = {"ARABIC": "ar", "HEBREW": "he"}


def language_for(puzzle: Puzzle) -> str:
    """A tag, as in HTML. With none chosen it is English, but for Arabic and Hebrew script."""
    if puzzle.language == "sr":
        scripts = set(_scripts(puzzle))
        return "sr-Latn" if "LATIN" in scripts and "CYRILLIC" not in scripts else "sr"
    scripts_told = (_BY_SCRIPT[script] for script in _scripts(puzzle) if script in _BY_SCRIPT)
    return puzzle.language or (next(scripts_told, "en") if puzzle.right_to_left else "en")


def labels_for(puzzle: Puzzle) -> Labels:
    return labels_in(language_for(puzzle))


def byline(puzzle: Puzzle) -> str:
    author, form = " ".join(puzzle.author.split()), labels_for(puzzle).byline
    has_its_own = author.lower().startswith(("by ", form.partition("{}")[0].lower() or "by "))
    return author if has_its_own or not author else form.format(author)


def _scripts(puzzle: Puzzle) -> Iterator[str]:
    return map(script_of, "".join(puzzle.grid.to_strings()) + puzzle.title)
