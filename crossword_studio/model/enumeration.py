"""The word lengths printed after a British clue, such as (3,5) or (4-2)."""

import re
from itertools import accumulate

from crossword_studio.model.text import PLAIN, Lettering, letters_of, to_answer

_ENUMERATION = r"[0-9]{1,3}(?: ?[,\-' ] ?[0-9]{1,3})*"
_AT_END = re.compile(rf"\s*\(({_ENUMERATION})\)\s*$")


def enumeration_of(phrase: str, lettering: Lettering = PLAIN) -> str:
    """ "3,5" for "ice cream" and "4-2" for "pick-up"; "" for a single word."""
    words, answer, counted = [], "", 0
    for word in phrase.split():
        lengths = []
        for piece in word.split("-"):
            # Counted as they run on, since two words can meet in one square, as in ski-jas.
            answer += to_answer(piece, lettering)
            if length := len(letters_of(answer, lettering)) - counted:
                lengths.append(str(length))
                counted += length
        words.append("-".join(lengths))
    enumeration = ",".join(filter(None, words))
    return "" if enumeration.isdigit() else enumeration


def word_breaks(phrase: str, lettering: Lettering = PLAIN) -> list[int]:
    """How many letters come before each word but the first: [3] for "ice cream" and "ice-cream"."""
    lengths = re.findall("[0-9]+", enumeration_of(phrase, lettering))
    return list(accumulate(map(int, lengths)))[:-1]


def enumerated_length(enumeration: str) -> int:
    return sum(map(int, re.findall(r"[0-9]{1,3}", enumeration)))


def split_enumeration(text: str) -> tuple[str, str]:
    """ "Cold treat (3,5)" gives ("Cold treat", "3,5"); text without one is left whole."""
    found = _AT_END.search(text)
    return (text[: found.start()], found[1]) if found else (text, "")
