"""The words that say what a text is about."""

from functools import cache

from crossword_studio.clues.english.leaks import words_of
from crossword_studio.clues.english.word_classes import EMPTY_WORDS, VAGUE_NOUNS
from crossword_studio.clues.english.wordnet import WordNet

_IGNORED = EMPTY_WORDS - VAGUE_NOUNS
_RAREST_ZIPF = 2.0
_COMMONEST_ZIPF = 6.0


class KeywordReader:
    def __init__(self, wordnet: WordNet) -> None:
        self._wordnet = wordnet
        self._keyword = cache(self._dictionary_form)

    def keywords(self, text: str) -> set[str]:
        """In lower case, and in their dictionary forms."""
        return set(map(self._keyword, words_of(text))) - {""}

    def _dictionary_form(self, text: str) -> str:
        word = self._wordnet.word(text)
        if len(text) < 3 or text in _IGNORED or not _RAREST_ZIPF <= word.zipf < _COMMONEST_ZIPF:
            return ""
        bases = [] if text.endswith(("er", "ss")) else self._wordnet.bases(text)
        return max([*bases, text] if word.uses else bases, key=self._uses, default=text)

    def _uses(self, text: str) -> int:
        return sum(self._wordnet.word(text).uses.values())
