"""Charades, containers, reversals and deletions."""

from collections.abc import Iterator, Sequence

from crossword_studio.finder.wordplay.aids import TRIMS
from crossword_studio.finder.wordplay.parsing import (
    SAME_WORD_COST,
    Parsing,
    Parts,
    are_kin,
    repeats,
)

_MOST_PARTS = 4
_LETTERS_A_PART = 2  # on average; any answer can be spelt out in abbreviations
_REVERSED_WORD_BONUS = 8
_DELETION_COST = 6
_MOST_DELETED = 4
_INFLECTIONS = ("S", "ES", "D", "ED", "ING")


def charades(answer: str, own_words: Sequence[str], parts: Parts) -> Iterator[Parsing]:
    for split in parts.splits(answer, _most_parts(answer)):
        if len(split) > 1:
            cost = SAME_WORD_COST * repeats(split, answer, own_words)
            yield Parsing("charade", split, parts.score(split) - cost, " + ".join(split))


def containers(answer: str, own_words: Sequence[str], parts: Parts) -> Iterator[Parsing]:
    """The outer part comes first. Two parts may go inside it."""
    for start in range(1, len(answer) - 1):
        for end in range(start + 1, len(answer)):
            if parts.is_usable(outer := answer[:start] + answer[end:]):
                for inner in parts.splits(answer[start:end], min(2, _most_parts(answer) - 1)):
                    used = (outer, *inner)
                    score = parts.score(used) - SAME_WORD_COST * repeats(used, answer, own_words)
                    yield Parsing("container", used, score, f"{' + '.join(inner)} in {outer}")


def reversals(answer: str, parts: Parts) -> Iterator[Parsing]:
    for split in parts.splits(answer[::-1], min(3, _most_parts(answer))):
        if split != (answer,) and answer != answer[::-1]:
            score = parts.score(split) + _REVERSED_WORD_BONUS * (len(split) == 1)
            yield Parsing("reversal", split, score, f"{' + '.join(split)} reversed")


def deletions(answer: str, parts: Parts) -> Iterator[Parsing]:
    """The longer word comes first, and then the part that it loses, unless it is only trimmed."""
    words, size = parts.words, len(answer)
    for word in words.made_with(answer, range(size + 1, size + _MOST_DELETED + 1)):
        if word.removeprefix(answer) in _INFLECTIONS and are_kin(word, answer):
            continue
        cost = _DELETION_COST + SAME_WORD_COST * are_kin(word, answer)
        if trim := _trim(word, answer):
            yield Parsing("deletion", (word,), parts.score([word]) - cost, f"{word}, {trim}")
            continue
        extra = len(word) - size
        for place in range(size + 1):
            lost = word[place : place + extra]
            if word[:place] + word[place + extra :] == answer and parts.is_usable(lost):
                score = parts.score([word, lost]) - cost - extra
                yield Parsing("deletion", (word, lost), score, f"{word} without {lost}")
                break


def _trim(word: str, answer: str) -> str:
    half = len(word) // 2
    heartless = word[:half] + word[half + 1 :] if len(word) % 2 else ""
    trimmed = (word[1:], word[:-1], word[1:-1], heartless)
    return TRIMS[trimmed.index(answer)] if answer in trimmed else ""


def _most_parts(answer: str) -> int:
    return max(2, min(_MOST_PARTS, (len(answer) + 1) // _LETTERS_A_PART))
