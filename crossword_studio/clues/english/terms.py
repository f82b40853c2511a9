"""Judges the words that WordNet gives for a meaning."""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher

from crossword_studio.clues.english.leaks import words_of
from crossword_studio.clues.english.wordnet import ADJECTIVE, Synset, WordNet

_FAMILIAR_ZIPF = 3.0
_PLAIN_SHARE = 35
_STAND_IN_SHARE = 55


def familiarity(term: str, wordnet: WordNet) -> float:
    """From -2 for a word nobody knows to 1 for one that everybody does."""
    words = words_of(term)
    rarest = min(wordnet.word(word).zipf for word in words) - 0.8 * (len(words) > 1)
    return max(-2.0, min(1.0, (rarest - _FAMILIAR_ZIPF) * 1.5))


def plain_names(synset: Synset, wordnet: WordNet) -> Iterator[str]:
    """The words that a solver would know, and take in this meaning."""
    for word, share in zip(synset.words, synset.shares, strict=True):
        if (
            share >= _PLAIN_SHARE
            and familiarity(word, wordnet) > -0.5
            and not is_abbreviation(word)
        ):
            yield word


def stand_ins(synset: Synset, wordnet: WordNet) -> Iterator[str]:
    """The words that keep this meaning even in the middle of a sentence."""
    for place, (word, share) in enumerate(zip(synset.words, synset.shares, strict=True)):
        is_usual = share >= (_STAND_IN_SHARE if place else _PLAIN_SHARE / 2)
        is_known = familiarity(word, wordnet) >= 0 and not is_abbreviation(word)
        looks_inflected = word.endswith("er") and any(
            wordnet.word(base).usual_pos == ADJECTIVE for base in wordnet.bases(word)
        )
        if is_usual and is_known and not (looks_inflected or is_numeral(word)):
            yield word


def is_numeral(word: str) -> bool:
    return bool(re.fullmatch(r"\d.*|[clxvi]+", word))


def are_alike(word: str, other: str) -> bool:
    """Two spellings of one word, such as hadj and hajj."""
    return SequenceMatcher(None, word.lower(), other.lower()).ratio() >= 0.7


def is_abbreviation(word: str) -> bool:
    is_initials = len(word) > 1 and sum(map(str.isupper, word)) * 2 > len(word)
    has_no_vowel = not re.search(r"[aeiouy\d]", word, re.I)
    return " " not in word and (is_initials or has_no_vowel or word.endswith("."))
