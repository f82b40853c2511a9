"""Picks, from the drafts for a word, the one that has the topic's sense."""

from functools import cache

import numpy as np

from crossword_studio.clues.book import BookClue, shipped_book
from crossword_studio.clues.english.keywords import KeywordReader
from crossword_studio.clues.english.wordnet import shipped_wordnet
from crossword_studio.clues.sources.ranking import Drafter
from crossword_studio.finder.topics.index import NO_TERM, Floats, TopicIndex, unit
from crossword_studio.model.clue import ClueLevel

# These are on the scale of a draft's merit, where a WordNet definition has 1.
_BOOK_MERITS = {ClueLevel.EASY: 2.0, ClueLevel.MEDIUM: 1.25, ClueLevel.HARD: 0.6}
_NEARNESS_WORTH = 4.0
_NEAR_ENOUGH = 2.9  # then WordNet, whose drafts are slow to word, is not tried
_NEAR_TOPIC_SHARE = 0.5  # for a clue that was written for a topic, that topic's say in its nearness
_OTHER_TOPIC_COST = 0.6  # such a clue takes its own topic for granted


class CluePicker:
    """`vector` is the topic's, and `name` that of its list, if it has one."""

    def __init__(self, index: TopicIndex, vector: Floats, name: str, uses_book: bool) -> None:
        self._index, self._vector, self._name, self._uses_book = index, vector, name, uses_book
        self._lists = {names[0]: number for number, names in enumerate(index.list_names)}

    def clue(self, answer: str) -> str:
        """Empty if the word has no draft."""
        written = shipped_book().clues(answer) if self._uses_book else ()
        if own := [clue for clue in written if clue.topic and clue.topic == self._name]:
            return own[0].text
        worths = {clue.text: self._worth(clue) for clue in written}
        if max(worths.values(), default=0) < _NEAR_ENOUGH:
            for draft in Drafter(shipped_wordnet()).drafts(answer):
                worths.setdefault(
                    draft.text, draft.merit + _NEARNESS_WORTH * self._nearness(draft.text)
                )
        return max(worths, key=worths.__getitem__, default="")

    def _worth(self, clue: BookClue) -> float:
        merit, nearness = _BOOK_MERITS[clue.level], self._nearness(clue.text)
        if clue.topic in self._lists:
            of_list = float(self._index.list_vectors[self._lists[clue.topic]] @ self._vector)
            nearness += _NEAR_TOPIC_SHARE * (of_list - nearness)
            merit -= _OTHER_TOPIC_COST * min(1.0, 2 * (1 - of_list))
        return merit + _NEARNESS_WORTH * nearness

    def _nearness(self, text: str) -> float:
        index = self._index
        terms = sorted(set(map(index.terms.find, _reader().keywords(text))) - {NO_TERM})
        return float(
            unit(index.weights[terms] @ index.terms.vectors[np.array(terms, int)]) @ self._vector
        )


@cache
def _reader() -> KeywordReader:
    return KeywordReader(shipped_wordnet())
