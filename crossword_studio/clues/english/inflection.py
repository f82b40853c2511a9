"""The grammatical forms of a word, and their regular spellings."""

import re
from enum import StrEnum


class Form(StrEnum):
    BASE = "b"
    PLURAL = "p"
    THIRD_PERSON = "s"
    PAST = "d"
    PARTICIPLE = "n"
    GERUND = "g"
    COMPARATIVE = "r"
    SUPERLATIVE = "t"


_VOWEL_ENDINGS = {
    Form.PAST: "ed",
    Form.PARTICIPLE: "ed",
    Form.COMPARATIVE: "er",
    Form.SUPERLATIVE: "est",
}
_CONSONANT_Y = re.compile(r"[^aeiou]y$")


def regular_form(word: str, form: Form) -> str:
    """The spelling by rule. The word data lists each form that differs from it."""
    if form is Form.BASE:
        return word
    if form is Form.GERUND:
        return (word[:-1] if word.endswith("e") and not word.endswith("ee") else word) + "ing"
    stem = word[:-1] + "i" if _CONSONANT_Y.search(word) else word
    if form in _VOWEL_ENDINGS:
        return stem.removesuffix("e") + _VOWEL_ENDINGS[form]
    return stem + ("es" if stem != word or word.endswith(("s", "x", "z", "ch", "sh")) else "s")


def can_inflect_by_rule(word: str) -> bool:
    """For a word that the dictionary lacks in this use: "hopes" is inflected already."""
    return word.isalpha() and not word.endswith(("s", "ed", "ing", "ese"))


def possible_bases(word: str) -> list[str]:
    """What a regularly inflected word may have come from; most of these are not words."""
    bases = []
    for ending in ("s", "es", "ed", "ing", "er", "est"):
        stem = word.removesuffix(ending)
        if stem != word and len(stem) >= 2:
            bases += [stem] if ending == "s" else [stem + "e", stem]
            if stem[-1] == stem[-2]:
                bases.append(stem[:-1])
            if stem[-1] == "i":
                bases.append(stem[:-1] + "y")
    return bases
