"""The supplement: clues written for common answers that WordNet lacks or clues badly.

Each line of supplement/*.txt is `answer|clue`, with harder clues after further bars. An answer is
written with its spaces and hyphens, which give its enumeration.
"""

from functools import cache
from pathlib import Path

from crossword_studio.clues.draft import Draft, DraftKind
from crossword_studio.model.enumeration import enumeration_of
from crossword_studio.model.text import to_answer

_FOLDER = Path(__file__).with_name("supplement")
_MERIT = 1.5  # above any WordNet draft, but for one that suits the theme


@cache
def stock_lines() -> dict[str, list[str]]:
    """For each answer, its spelling and then its clues."""
    lines = (
        line.split("|")
        for path in sorted(_FOLDER.glob("*.txt"))
        for line in path.read_text("utf-8").splitlines()
        if line and not line.startswith("#")
    )
    return {to_answer(fields[0]): fields for fields in lines}


def stock_drafts(answer: str) -> list[Draft]:
    spelling, *clues = stock_lines().get(answer, [""])
    enumeration = enumeration_of(spelling)
    return [
        Draft(text, DraftKind.SUPPLEMENT, _MERIT - 0.1 * place, 0.3 + 0.2 * place, enumeration)
        for place, text in enumerate(clues)
    ]
