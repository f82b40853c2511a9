"""One way to build an answer, and how usable it is."""

from collections.abc import Iterator, Sequence
from statistics import fmean
from typing import NamedTuple

from crossword_studio.clues.english.leaks import stem
from crossword_studio.finder.single_words import SingleWords
from crossword_studio.finder.wordplay.aids import abbreviations
from crossword_studio.finder.written import shared_start

_ABBREVIATION_FAMILIARITY = 80
_WEAKEST_SHARE = 0.6  # a parsing is hardly better than its least familiar part
_EXTRA_PART_COST = 9  # for each after the second
_SCRAP_COST = 5  # for each part of one or two letters
_USABLE = 35
_SHARED_START = 6  # letters; words that share as many are taken for kin
SAME_WORD_COST = 22  # solvers feel cheated when a part is the answer's own word, or its root


class Parsing(NamedTuple):
    kind: str
    parts: tuple[str, ...]  # in capitals
    score: float
    note: str = ""  # how it works, where the parts alone do not say


class Parts:
    """The words and standard abbreviations that parsings are made of."""

    def __init__(self, words: SingleWords, with_abbreviations: bool) -> None:
        self.words = words
        self.abbreviations = abbreviations() if with_abbreviations else {}

    def familiarity(self, part: str) -> int:
        usual = _ABBREVIATION_FAMILIARITY * (part in self.abbreviations)
        return max(usual, self.words.familiarity_of(part))

    def is_usable(self, part: str) -> bool:
        return self.familiarity(part) >= _USABLE

    def score(self, parts: Sequence[str]) -> float:
        return score_of(parts, list(map(self.familiarity, parts)))

    def splits(self, letters: str, most: int) -> Iterator[tuple[str, ...]]:
        """Every way to cut the letters into at most this many parts."""
        if self.is_usable(letters):
            yield (letters,)
        for cut in range(1, len(letters) if most > 1 else 0):
            if self.is_usable(letters[:cut]):
                yield from ((letters[:cut], *rest) for rest in self.splits(letters[cut:], most - 1))


def score_of(parts: Sequence[str], familiarities: Sequence[int]) -> float:
    score = _WEAKEST_SHARE * min(familiarities) + (1 - _WEAKEST_SHARE) * fmean(familiarities)
    scraps = sum(len(part) < 3 for part in parts)
    return score - _EXTRA_PART_COST * max(0, len(parts) - 2) - _SCRAP_COST * scraps


def repeats(used: Sequence[str], answer: str, own_words: Sequence[str]) -> bool:
    """Whether a part is one of the answer's own words, or has its root."""
    return any(len(part) > 2 and (part in own_words or are_kin(part, answer)) for part in used)


def are_kin(word: str, other: str) -> bool:
    one, two = word.lower(), other.lower()
    is_plural = f"{one}s" == two or f"{two}s" == one
    shares_root = not {one, stem(one)}.isdisjoint({two, stem(two)})
    return is_plural or shares_root or shared_start(one, two) >= _SHARED_START
