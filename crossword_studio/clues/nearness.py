"""How near a sense or a clue lies to the puzzle's theme, by the words that describe them both."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import islice

from crossword_studio.clues.leaks import words_of
from crossword_studio.clues.word_lists import GLOSS_FILLERS
from crossword_studio.clues.wordnet import TANGIBLE_CATEGORIES, Synset, WordNet

_MOST_THEME_WORDS = 60  # enough to tell what a theme is about
_SENSES_A_THEME_WORD = 3
_COMMONPLACE_ZIPF = 5.3
_NAMING_SUPPORT = 2.0  # for naming a theme word outright
_FULL_SUPPORT = 3.0
_OUTSIDERS_SHARE = 0.55


class Theme:
    """Nearness runs from 0 to 1. An answer gets none from being a theme word itself."""

    def __init__(self, answers: Iterable[str], wordnet: WordNet) -> None:
        self._wordnet = wordnet
        self._answers = set(islice(answers, _MOST_THEME_WORDS))
        self._described: dict[str, set[str]] = defaultdict(set)  # word -> theme answers
        for answer in self._answers:
            for sense in wordnet.senses(answer)[:_SENSES_A_THEME_WORD]:
                for word in self._telling_words(self._description(sense.synset)):
                    self._described[word].add(answer)

    def nearness_of_sense(self, answer: str, synset: Synset) -> float:
        return self.nearness(answer, self._description(synset)) if self._answers else 0.0

    def nearness(self, answer: str, text: str) -> float:
        # A theme word is known to belong, so slight evidence can choose its sense. With any other
        # answer a shared word is more likely chance. Chance grows with the theme's length.
        belongs = answer in self._answers
        by_chance = (0.25 if belongs else 1) + len(self._answers) / 20
        support = 0.0
        for word in self._telling_words(text) if self._answers else ():
            if word.upper() != answer:
                support += _NAMING_SUPPORT * (word.upper() in self._answers)
                support += max(0.0, len(self._described.get(word, set()) - {answer}) - by_chance)
        return min(1.0, support / _FULL_SUPPORT) * (1 if belongs else _OUTSIDERS_SHARE)

    def _description(self, synset: Synset) -> str:
        """The gloss, with the names of what it is a kind of and of its field."""
        parents = [self._wordnet.synset(link) for link in synset.parents + synset.fields]
        above = [self._wordnet.synset(link) for parent in parents for link in parent.parents]
        names = (near.words[0] for near in (*parents, *above) if near.category != "Tops")
        category = synset.category if synset.category in TANGIBLE_CATEGORIES else ""
        return " ".join([synset.gloss, category, *names])

    def _telling_words(self, text: str) -> set[str]:
        return {
            next(iter(self._wordnet.bases(word)), word) if word.endswith("s") else word
            for word in set(words_of(text)) - GLOSS_FILLERS
            if len(word) > 2 and self._wordnet.word(word).zipf < _COMMONPLACE_ZIPF
        }
