"""How near a sense lies to the puzzle's theme, by the words that describe them both."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import islice

from crossword_studio.clues.leaks import stem, words_of
from crossword_studio.clues.wordnet import Synset, WordNet

_MOST_THEME_WORDS = 60  # enough to tell what a theme is about
_SENSES_A_THEME_WORD = 3
_COMMONPLACE_ZIPF = 5.3
_SAYS_NOTHING = frozenset(
    stem(word)
    for word in ["various", "usually", "especially", "something", "someone", "person", "several", "numerous", "having", "small", "large", "genus", "type", "kind", "form", "object", "act", "state", "quality", "typically", "consisting"]
)


class Theme:
    def __init__(self, answers: Iterable[str], wordnet: WordNet) -> None:
        self._wordnet = wordnet
        self._users: dict[str, set[str]] = defaultdict(set)  # describing word -> theme answers
        self._names: dict[str, str] = {}
        for answer in islice(answers, _MOST_THEME_WORDS):
            self._names[stem(answer.lower())] = answer
            for sense in wordnet.senses(answer)[:_SENSES_A_THEME_WORD]:
                for word in self._describing_words(sense.synset):
                    self._users[word].add(answer)

    def nearness(self, answer: str, synset: Synset) -> float:
        """From 0 to 1. An answer gets no support from being a theme word itself."""
        if not self._names:
            return 0.0
        support = 0.0
        for word in self._describing_words(synset):
            if self._names.get(word, answer) != answer:
                support += 2
            others = len(self._users.get(word, set()) - {answer})
            # One shared word may be chance, and the more so in a long theme.
            support += max(0.0, min(others, 4) - 0.5 - len(self._names) / 20)
        return min(1.0, support / 4)

    def _describing_words(self, synset: Synset) -> set[str]:
        parents = [self._wordnet.synset(link) for link in synset.parents + synset.fields]
        above = [self._wordnet.synset(link) for parent in parents for link in parent.parents]
        text = " ".join([synset.gloss, *(near.words[0] for near in (synset, *parents, *above))])
        return {
            stem(word)
            for word in words_of(text)
            if len(word) > 2 and self._wordnet.word(word).zipf < _COMMONPLACE_ZIPF
        } - _SAYS_NOTHING
