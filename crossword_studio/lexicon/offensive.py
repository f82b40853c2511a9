"""The screen for slurs and obscenities. It judges words, so CLASSIC and PUSHIT pass."""

import re

from crossword_studio.lexicon import offensive_terms as terms
from crossword_studio.lexicon.phrases import split_phrase
from crossword_studio.model.text import to_answer

_ROOT = re.compile("|".join(sorted(terms.ROOTS)))
_PHRASE_STARTS = frozenset(phrase[:n] for phrase in terms.PHRASES for n in range(1, len(phrase)))
_SUSPECTS = terms.WORDS | terms.ALONE | terms.IN_PHRASES | terms.PHRASES | _PHRASE_STARTS
_MAX_PHRASE_WORDS = 3
_LONGEST_ANSWER = 100


def is_offensive(text: str) -> bool:
    """For an answer (BADWORD) or for text as people write it (a phrase, a clue)."""
    tokens = (to_answer(token)[:_LONGEST_ANSWER] for token in re.split(r"[\s/_–—-]+", text))
    return has_offensive_words(" ".join(word for token in tokens for word in split_phrase(token)))


def has_offensive_words(spaced: str) -> bool:
    """For lower-case words that are already split."""
    words = spaced.split()
    has_root = _ROOT.search(spaced) is not None
    if not has_root and _SUSPECTS.isdisjoint(words):
        return False
    if has_root and any(
        _ROOT.search(word) and not word.startswith(terms.INNOCENT_STARTS) for word in words
    ):
        return True
    if not (_has_listed_word(words) or _has_listed_phrase(words)):
        return False
    joined = "".join(words)
    return not any(phrase in joined for phrase in terms.INNOCENT_PHRASES)


def _has_listed_word(words: list[str]) -> bool:
    in_this_place = terms.ALONE if len(words) == 1 else terms.IN_PHRASES
    return any(
        word in terms.WORDS or word in terms.PHRASES or word in in_this_place for word in words
    )


def _has_listed_phrase(words: list[str]) -> bool:
    return any(
        "".join(words[first : first + size]) in terms.PHRASES
        for first, word in enumerate(words)
        if word in _PHRASE_STARTS
        for size in range(2, _MAX_PHRASE_WORDS + 1)
    )
