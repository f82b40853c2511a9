"""Entries as people write them: with their spaces, capitals, hyphens and apostrophes."""

import json
from collections.abc import Container
from functools import cache
from itertools import pairwise

from crossword_studio.lexicon.vocabulary import missing_data_error
from crossword_studio.storage.paths import WORD_DATA

WRITTEN_FILE = WORD_DATA / "written.json"


def written(answer: str, word_starts: int) -> str:
    """`word_starts` has a bit for each letter that starts a word."""
    if known := _irregular().get(answer):
        return known
    text = answer
    if word_starts > 1:
        cuts = [place for place in range(word_starts.bit_length()) if word_starts >> place & 1]
        text = " ".join(answer[start:end] for start, end in pairwise([*cuts, len(answer)]))
    return text.lower() if text.lower().upper() == text else text  # Turkish İ has no way back


def letter_places(text: str) -> list[int]:
    return [place for place, sign in enumerate(text) if sign not in " '.-"]


def highlighted(text: str, letters: Container[int]) -> str:
    """With only the letters of these numbers in capitals: "paniC ATtack"."""
    raised = {place for number, place in enumerate(letter_places(text)) if number in letters}
    return "".join(s.upper() if place in raised else s.lower() for place, s in enumerate(text))


def shared_start(one: str, other: str) -> int:
    """How many letters they have in common at the start."""
    differences = (n for n, (a, b) in enumerate(zip(one, other, strict=False)) if a != b)
    return next(differences, min(len(one), len(other)))


@cache
def _irregular() -> dict[str, str]:
    """The rated entries that are more than lower-case words with spaces between them."""
    try:
        return json.loads(WRITTEN_FILE.read_bytes())
    except (OSError, ValueError):
        raise missing_data_error(WRITTEN_FILE) from None
