"""The screen for slurs and obscenities. It judges words, so CLASSIC and PUSHIT pass."""

import re

from crossword_studio.lexicon import offensive_terms as terms
from crossword_studio.lexicon.phrases import split_phrase
from crossword_studio.model.grid import MAX_SIDE
from crossword_studio.model.text import to_answer

_ROOT = re.compile("|".join(sorted(terms.ROOTS | terms.STARTS)))
_INNOCENT_STARTS = tuple(terms.INNOCENT_STARTS)
_STARTS = tuple(terms.STARTS)
_PHRASE_STARTS = frozenset(phrase[:n] for phrase in terms.PHRASES for n in range(2, len(phrase)))
_SUSPECTS = terms.WORDS | terms.ALONE | terms.IN_PHRASES | terms.PHRASES | _PHRASE_STARTS
_MAX_PHRASE_WORDS = 3


def is_offensive(text: str) -> bool:
    """For an answer (ALLINCAPITALS), or for text as people write it."""
    tokens = (to_answer(token)[:MAX_SIDE] for token in re.split(r"[\s/_–—-]+", text))
    return has_offensive_words(" ".join(word for token in tokens for word in split_phrase(token)))


def has_offensive_words(spaced: str) -> bool:
    """For lower-case words that are already split."""
    words, joined = spaced.split(), spaced.replace(" ", "")
    if _ROOT.search(joined) and _has_root(words):
        return True
    if _SUSPECTS.isdisjoint(words) and joined not in _SUSPECTS:
        return False
    is_listed = _has_listed_word(words, joined) or _has_listed_phrase(words)
    return is_listed and not any(phrase in joined for phrase in terms.INNOCENT_PHRASES)


def _has_root(words: list[str]) -> bool:
    for position, word in enumerate(words):
        if word.startswith(_INNOCENT_STARTS):
            continue
        if any(root in word for root in terms.ROOTS):
            return True
        # The first word must hold a good part of it: WAN KING is no more than it seems.
        if len(word) > 3 and "".join(words[position:]).startswith(_STARTS):
            return True
    return False


def _has_listed_word(words: list[str], joined: str) -> bool:
    if joined in terms.WORDS or joined in terms.ALONE or joined in terms.PHRASES:
        return True
    # A stray letter shows that the splitter has chopped up a word that it does not know.
    if len(words) == 1 or any(len(word) == 1 and word not in "ais" for word in words):
        return False
    return any(
        word in terms.WORDS or word in terms.PHRASES or word in terms.IN_PHRASES for word in words
    )


def _has_listed_phrase(words: list[str]) -> bool:
    return any(
        "".join(words[first : first + size]) in terms.PHRASES
        for first, word in enumerate(words)
        if word in _PHRASE_STARTS
        for size in range(2, _MAX_PHRASE_WORDS + 1)
    )
