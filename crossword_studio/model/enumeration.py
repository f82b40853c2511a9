"""The word lengths printed after a British clue, such as (3,5) or (4-2)."""

import re
from itertools import accumulate

from crossword_studio.model.text import to_answer

_ENUMERATION = r"[0-9]{1,3}(?: ?[,\-' ] ?[0-9]{1,3})*"
_AT_END = re.compile(rf"\s*\(({_ENUMERATION})\)\s*$")


def enumeration_of(phrase: str, keep: str = "") -> str:
    """ "3,5" for "ice cream" and "4-2" for "pick-up"; "" for a single word."""
    words = [
        "-".join(str(len(part)) for piece in word.split("-") if (part := to_answer(piece, keep)))
        for word in phrase.split()
    ]
    enumeration = ",".join(filter(None, words))
    return "" if enumeration.isdigit() else enumeration


def word_breaks(phrase: str, keep: str = "") -> list[int]:
    """Where in its answer each word but the first begins: [3] for "ice cream" and "ice-cream"."""
    lengths = [len(to_answer(word, keep)) for word in re.split(r"[\s-]+", phrase)]
    return list(accumulate(filter(None, lengths)))[:-1]


def enumerated_length(enumeration: str) -> int:
    return sum(map(int, re.findall(r"[0-9]{1,3}", enumeration)))


def split_enumeration(text: str) -> tuple[str, str]:
    """ "Cold treat (3,5)" gives ("Cold treat", "3,5"); text without one is left whole."""
    found = _AT_END.search(text)
    return (text[: found.start()], found[1]) if found else (text, "")
