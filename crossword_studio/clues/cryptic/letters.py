"""Wordplay that can be proved from a clue's letters, and wordplay that misses by one."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from crossword_studio.model.clue import Clue
from crossword_studio.model.grid import BLANK
from crossword_studio.model.text import PLAIN, Lettering, to_answer

ANAGRAM, HIDDEN, REVERSAL = "anagram", "hidden word", "reversal"
INITIALS, ALTERNATE_LETTERS = "first letters", "alternate letters"

_WORD = re.compile(r"[^\s/–—-]+")
_PUNCTUATION = '.,;:!?…"“”‘()'
_MOST_WORDS = 40
_WORDS_SKIPPED = 2  # between two halves of an anagram, as in "tea and rice"
_SHORTEST = 3
# Shorter answers turn up by chance: letters picked out, split fodder, or all but one letter.
_SHORTEST_PICKED = 4
_SHORTEST_MISSED = 5


class Finding(NamedTuple):
    device: str
    message: str
    is_exact: bool = True


class _Fodder(NamedTuple):
    """Some words of the clue."""

    text: str
    words: tuple[str, ...]

    @property
    def letters(self) -> str:
        return "".join(self.words)


def check_letters(clue: Clue, answer: str, lettering: Lettering = PLAIN) -> Finding | None:
    """The plainest thing that the words outside the definition make of the answer."""
    if len(answer) < _SHORTEST or BLANK in answer:
        return None
    wordplay = clue.text
    for start, end in clue.definitions:
        wordplay = wordplay[:start] + "\0" * (end - start) + wordplay[end:]
    # Where it is all definition, it is all wordplay too.
    return _check(wordplay if to_answer(wordplay) else clue.text, answer, lettering)


@lru_cache(1024)
def _check(text: str, answer: str, lettering: Lettering) -> Finding | None:
    runs = sorted(_runs(text, len(answer), lettering), key=lambda run: len(run[2].letters))
    fodder = [each for _, _, each in runs]
    findings = (_exact(fodder, answer), _split_anagrams(runs, answer), _misses(fodder, answer))
    return next((finding for each in findings for finding in each), None)


def _runs(text: str, length: int, lettering: Lettering) -> Iterator[tuple[int, int, _Fodder]]:
    """Each run of words, with the indexes of its first and last. A closing 's may be left off."""
    found = [word for word in _WORD.finditer(text.replace("\0", " ")) if to_answer(word[0])]
    found = found[:_MOST_WORDS]
    words = [to_answer(word[0], lettering) for word in found]
    for first in range(len(found)):
        for last in range(first, min(len(found), first + length)):
            shown = text[found[first].start() : found[last].end()].strip(_PUNCTUATION)
            if "\0" in shown:
                break
            run = tuple(words[first : last + 1])
            yield first, last, _Fodder(shown, run)
            if shown.endswith(("'s", "’s")):
                yield first, last, _Fodder(shown[:-2], (*run[:-1], run[-1][:-1]))


def _exact(fodder: Sequence[_Fodder], answer: str) -> Iterator[Finding]:
    backwards, in_order = answer[::-1], sorted(answer)
    for each in fodder:
        letters = each.letters
        if letters == answer:
            continue
        if letters == backwards:
            yield Finding(REVERSAL, f"“{each.text}” is {answer} backwards")
        elif len(letters) == len(answer) and sorted(letters) == in_order:
            yield Finding(ANAGRAM, f"“{each.text}” is an anagram of {answer}")
    if not any(each.letters == answer for each in fodder):
        for each in fodder:
            if answer in each.letters:
                yield Finding(HIDDEN, f"“{each.text}” hides {answer}")
            elif backwards in each.letters:
                yield Finding(HIDDEN, f"“{each.text}” hides {answer} backwards")
    for each in fodder if len(answer) >= _SHORTEST_PICKED else ():
        if "".join(word[:1] for word in each.words) == answer:
            yield Finding(INITIALS, f"The first letters of “{each.text}” spell {answer}")
        elif answer in (each.letters[::2], each.letters[1::2]):
            yield Finding(ALTERNATE_LETTERS, f"Alternate letters of “{each.text}” spell {answer}")


def _split_anagrams(runs: Sequence[tuple[int, int, _Fodder]], answer: str) -> Iterator[Finding]:
    wanted = Counter(answer)
    halves = [run for run in runs if Counter(run[2].letters) < wanted]
    for _, last, one in halves if len(answer) >= _SHORTEST_MISSED else ():
        for first, _, other in halves:
            letters = one.letters + other.letters
            is_near = 1 < first - last <= 1 + _WORDS_SKIPPED
            if is_near and letters != answer and Counter(letters) == wanted:
                yield Finding(
                    ANAGRAM, f"“{one.text}” and “{other.text}” are an anagram of {answer}"
                )


def _misses(fodder: Sequence[_Fodder], answer: str) -> Iterator[Finding]:
    if len(answer) < _SHORTEST_MISSED or any(each.letters == answer for each in fodder):
        return
    for each in fodder:
        if slip := _slip_in_hiding(each, answer):
            yield Finding(HIDDEN, f"“{each.text}” nearly hides it: {slip}", False)
    for each in fodder:
        if abs(len(each.letters) - len(answer)) <= 1 and (slip := _slip(each.letters, answer)):
            message = f"“{each.text}” is nearly an anagram: {slip}"
            yield Finding(ANAGRAM, message, False)


def _slip(letters: str, answer: str) -> str:
    """How the letters differ from the answer's, if it is by one."""
    spare = "".join((Counter(letters) - Counter(answer)).elements())
    lacking = "".join((Counter(answer) - Counter(letters)).elements())
    if len(spare) > 1 or len(lacking) > 1 or not (spare or lacking):
        return ""
    if spare and lacking:
        return f"{spare} for {lacking}"
    return f"one {spare} too many" if spare else f"one {lacking} too few"


def _slip_in_hiding(fodder: _Fodder, answer: str) -> str:
    """One letter changed, added or dropped, in a stretch that is not just whole words."""
    letters = fodder.letters
    if len(fodder.words) < 2 or len(letters) <= len(answer) + 1:
        return ""
    for start in range(len(fodder.words[0])):
        for size in (len(answer), len(answer) + 1, len(answer) - 1):
            stretch = letters[start : start + size]
            reaches_last_word = len(letters) - len(fodder.words[-1]) < start + size <= len(letters)
            if reaches_last_word and _differs_by_one(stretch, answer):
                return _slip(stretch, answer)
    return ""


def _differs_by_one(stretch: str, answer: str) -> bool:
    """An end of the answer can only be changed: to drop it leaves some other letter there."""
    if len(stretch) == len(answer):
        return sum(a != b for a, b in zip(stretch, answer, strict=True)) == 1
    shorter, longer = sorted((stretch, answer), key=len)
    return any(longer[:i] + longer[i + 1 :] == shorter for i in range(1, len(longer) - 1))
