"""Whether a clue gives its answer away."""

import re
from collections.abc import Iterable
from functools import cached_property, lru_cache

from crossword_studio.clues.english.wordnet import WordNet

_WORD = re.compile(r"[^\W_]+")
_SUFFIX = re.compile(
    r"(?<=...)(?:ations?|ically|ingly|ments?|ness|less|ities|ity|ions?|ings?|ists?|isms?|able|ible"
    r"|ance|ence|ical|iest|iers?|ies|ied|ily|ive|ous|ful|ish|ize|ial|ian|est|ers?|ors?|ant|ent"
    r"|ate|al|ic|um|ly|ed|es|en|[sey])$"
)
_PREFIX = re.compile(r"^(?:un|non|dis|mis|re|in|im)(?=.{4})")
# Endings that respell their root, and what they replaced: usable, angular, deniable.
_RESPELLINGS = (
    (re.compile(r"(?:[ai]bl[ey]|[ai]bility|age)$"), "e"),
    (re.compile(r"ular(?:ly|ity)?$"), "le"),
    (re.compile(r"i(?:abl[ey]|ance|al)$"), "y"),
)
_SHORTEST_ROOT = 3
_SHARED_OPENING = 5  # words that begin with this many of the same letters are taken for kin
_REAL_WORD_ZIPF = 2.8
_UNLISTED_WORD_ZIPF = 3.3
_MERE_ENDINGS = frozenset({"ing", "ion", "ate", "est", "ers", "ess", "ent", "ful"})
_TOO_COMMON_TO_HINT = frozenset({"the", "and", "for", "not", "that", "with", "its", "who", "are"})


def words_of(text: str) -> list[str]:
    return _WORD.findall(text.lower())


@lru_cache(20_000)
def stem(word: str) -> str:
    """A rough root: cut too much rather than too little."""
    root = _SUFFIX.sub("", word.replace("grey", "gray"))
    return root[:-1] if len(root) > _SHORTEST_ROOT and root[-1] == root[-2] else root


class LeakGuard:
    """Refuses the answer, its stem, its other forms, and any part of a compound.

    It errs towards refusing, since most answers have another draft to fall back on.
    """

    def __init__(self, answer: str, spellings: Iterable[str], wordnet: WordNet) -> None:
        self._wordnet = wordnet
        self._answer = answer.lower()
        parts = {part for spelling in spellings for part in words_of(spelling)} - {"s"}
        self._words = parts | {self._answer}
        self._words.update([base for word in self._words for base in wordnet.bases(word)])
        self._stems = {stem(word) for word in self._words}
        self._roots = tuple(w for w in self._words | self._stems if len(w) >= _SHORTEST_ROOT)
        self._long_roots = [root for root in self._roots if len(root) > _SHORTEST_ROOT]
        self._root_text = f" {' '.join(self._roots)} "

    def allows(self, clue: str) -> bool:
        words = words_of(clue)
        return not (any(map(self._is_kin, words)) or self._is_spelt_across(words))

    def _is_kin(self, word: str) -> bool:
        if word in self._words:
            return True
        if len(word) < _SHORTEST_ROOT or word in _TOO_COMMON_TO_HINT:
            return False
        if len(self._answer) >= _SHORTEST_ROOT and self._answer in word:
            return True
        if len(word) > _SHARED_OPENING and word[:-2] == self._answer[:-2]:
            return True  # advice and advise
        if self._shares_a_part(word):
            return True
        forms = {word, stem(word), *self._wordnet.bases(word)}
        return not forms.isdisjoint(self._respelt_roots) or any(map(self._shares_a_root, forms))

    @cached_property
    def _respelt_roots(self) -> set[str]:
        words = self._words | {_PREFIX.sub("", word) for word in self._words}
        return {
            ending.sub(replaced, word)
            for word in words
            for ending, replaced in _RESPELLINGS
            if ending.search(word)
        }

    def _shares_a_part(self, word: str) -> bool:
        """As "sunstruck" does with SUNLIT, where nothing in the spelling marks the join."""
        if word[:_SHORTEST_ROOT] not in self._answer and word[-_SHORTEST_ROOT:] not in self._answer:
            return False
        return word.startswith(self._halves) or word.endswith(self._halves)

    @cached_property
    def _halves(self) -> tuple[str, ...]:
        splits = (
            (word[:cut], word[cut:])
            for word in self._words
            for cut in range(_SHORTEST_ROOT, len(word) - _SHORTEST_ROOT + 1)
        )
        halves = {half for split in splits if all(map(self._is_a_word, split)) for half in split}
        return tuple(halves - _MERE_ENDINGS)

    def _is_a_word(self, text: str) -> bool:
        """Not a mere scrap that turns up in print, as the ends of DUC-HESS and ELECTRON-ICS do."""
        word = self._wordnet.word(text)
        if word.uses or self._wordnet.bases(text):
            return len(text) > _SHORTEST_ROOT or word.zipf >= _REAL_WORD_ZIPF
        return word.zipf >= _UNLISTED_WORD_ZIPF

    def _shares_a_root(self, word: str) -> bool:
        if word in self._stems or word.startswith(self._roots) or word.endswith(self._roots):
            return True
        if len(word) < _SHORTEST_ROOT:
            return False
        if f" {word[:_SHARED_OPENING]}" in self._root_text or f"{word} " in self._root_text:
            return True
        return len(word) > _SHORTEST_ROOT and (
            word in self._root_text or any(map(word.__contains__, self._long_roots))
        )

    def _is_spelt_across(self, words: list[str]) -> bool:
        """Whether successive words make the answer, as "a lot" does ALOT."""
        return self._answer in "".join(words) and any(
            "".join(words[start:end]) == self._answer
            for start in range(len(words))
            for end in range(start + 2, len(words) + 1)
        )
