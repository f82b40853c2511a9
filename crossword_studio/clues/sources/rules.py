"""Clues that can be worked out: Roman numerals, compass points, runs of letters, numbers."""

import re
import string
from collections.abc import Iterator

from crossword_studio.clues.draft import Draft, DraftKind

_NUMERALS = (
    (1000, "M"), (900, "CM"), (500, "D"), (400, "CD"), (100, "C"), (90, "XC"), (50, "L"),
    (40, "XL"), (10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I"),
)  # fmt: skip
_ROMAN = re.compile(r"M{0,3}(?:CM|CD|D?C{0,3})(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})")
_LARGEST_ROMAN = 3999
_COMPASS = (
    "N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE",
    "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW",
)  # fmt: skip
_ALPHABET = string.ascii_uppercase
_KEYPAD = {"ABC": 2, "DEF": 3, "GHI": 4, "JKL": 5, "MNO": 6, "PQRS": 7, "TUV": 8, "WXYZ": 9}
_LONGEST_RUN = 6
_LONGEST_NUMBER = 12
# Below an everyday word's definition, so that MIX is not 1009, and above a rare one's.
_MERIT = 0.9


def rule_drafts(answer: str) -> Iterator[Draft]:
    if len(answer) < 2:
        return
    for rule in (_roman_numeral, _compass_point, _letter_run, _number):
        for text, difficulty in rule(answer):
            yield Draft(text, DraftKind.RULE, _MERIT - difficulty / 10, difficulty)


def ruled_answers() -> set[str]:
    """Every answer made of letters that a rule can clue."""
    runs = {_ALPHABET[i : i + n] for n in range(3, _LONGEST_RUN + 1) for i in range(27 - n)}
    return {*map(_to_roman, range(1, _LARGEST_ROMAN + 1)), *_COMPASS, *runs}


def _to_roman(number: int) -> str:
    letters = ""
    for value, numeral in _NUMERALS:
        count, number = divmod(number, value)
        letters += numeral * count
    return letters


def _from_roman(letters: str) -> int:
    number = 0
    for value, numeral in _NUMERALS:
        while letters.startswith(numeral):
            number, letters = number + value, letters[len(numeral) :]
    return number


def _roman_numeral(answer: str) -> Iterator[tuple[str, float]]:
    if not _ROMAN.fullmatch(answer):
        return
    number = _from_roman(answer)
    yield f"{number}, in Roman numerals", 0.1
    if number * 2 <= _LARGEST_ROMAN:
        yield f"Half of {_to_roman(number * 2)}", 0.6
    if number % 2 == 0:
        yield f"Twice {_to_roman(number // 2)}", 0.6


def _compass_point(answer: str) -> Iterator[tuple[str, float]]:
    if answer in _COMPASS:
        index = _COMPASS.index(answer)
        yield f"Opposite of {_COMPASS[(index + 8) % 16]}", 0.1
        yield f"Compass point at {index * 22.5:g} degrees: Abbr.", 0.6


def _letter_run(answer: str) -> Iterator[tuple[str, float]]:
    start = _ALPHABET.find(answer)
    if start < 0 or not 3 <= len(answer) <= _LONGEST_RUN:
        return
    end = start + len(answer)
    if start == 0:
        yield f"Letters before {_ALPHABET[end]}", 0.1
    elif end == len(_ALPHABET):
        yield f"Letters after {_ALPHABET[start - 1]}", 0.1
    else:
        yield f"Letters between {_ALPHABET[start - 1]} and {_ALPHABET[end]}", 0.1
    if answer in _KEYPAD:
        yield f"Letters on a phone's {_KEYPAD[answer]} key", 0.5


def _number(answer: str) -> Iterator[tuple[str, float]]:
    if not re.fullmatch(r"[1-9][0-9]+", answer) or len(answer) > _LONGEST_NUMBER:
        return
    number = int(answer)
    for factor in range(min(99, int(number**0.5)), 1, -1):
        if number % factor == 0:
            yield f"{factor} × {number // factor}", 0.3
            break
    yield f"{number - number // 3} + {number // 3}", 0.4
