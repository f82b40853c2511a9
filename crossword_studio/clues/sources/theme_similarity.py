"""How near a clue or a WordNet sense lies to the puzzle's theme, from 0 to 1.

Two kinds of evidence count, and the stronger wins. The theme words and the title vote for the
book's topics, and a text is near if its keywords belong to the winners. For subjects that the book
lacks, a text is near if it shares telling words with the theme words' glosses.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cached_property
from itertools import islice

from crossword_studio.clues.book import BookClue, ClueBook
from crossword_studio.clues.english.keywords import KeywordReader
from crossword_studio.clues.english.leaks import words_of
from crossword_studio.clues.english.word_classes import GLOSS_FILLERS
from crossword_studio.clues.english.wordnet import TANGIBLE_CATEGORIES, Synset, WordNet

_MOST_THEME_WORDS = 60  # enough to tell what a theme is about

_TITLE_VOTES = 3  # a title that names a topic counts as this many of its words
_FEWEST_VOTES = 2  # two words can share a topic by chance, so they earn only part of our trust
_FULL_KEYWORD_SHARE = 0.6  # the share of one keyword's uses that places a text in a topic
# Wording only hints at a sense, where a topic's own clue is sure to have it.
_TRUST_IN_WORDING = 0.7

_SENSES_A_THEME_WORD = 3
_COMMONPLACE_ZIPF = 5.3
_NAMING_SUPPORT = 2.0  # for naming a theme word outright
_FULL_SUPPORT = 3.0


class Theme:
    """An answer gets no nearness from being a theme word itself."""

    def __init__(self, answers: Iterable[str], title: str, wordnet: WordNet, book: ClueBook):
        self._wordnet, self._book, self._title = wordnet, book, title
        self._keywords = KeywordReader(wordnet).keywords
        self._all_answers = dict.fromkeys(answers)
        self._answers = set(islice(self._all_answers, _MOST_THEME_WORDS))

    def __contains__(self, answer: str) -> bool:
        return answer in self._all_answers

    def nearness_of_clue(self, answer: str, clue: BookClue) -> float:
        by_topic = self._topic_weights(answer).get(clue.topic, 0.0)
        return max(by_topic, _TRUST_IN_WORDING * self._nearness(answer, clue.text))

    def nearness_of_sense(self, answer: str, synset: Synset) -> float:
        return self._nearness(answer, self._description(synset))

    def _nearness(self, answer: str, text: str) -> float:
        return max(self._nearness_by_topics(answer, text), self._nearness_by_glosses(answer, text))

    def _nearness_by_topics(self, answer: str, text: str) -> float:
        weights = self._topic_weights(answer)
        support = sum(
            share * weights.get(topic, 0.0)
            for keyword in (self._keywords(text) if weights else ())
            for topic, share in self._book.topic_shares(keyword).items()
        )
        return min(1.0, support / _FULL_KEYWORD_SHARE)

    def _topic_weights(self, answer: str) -> dict[str, float]:
        """Up to 1 for the topic with most votes from the title and the other theme words."""
        votes = self._votes - Counter(self._topics_of(answer) if answer in self._answers else ())
        most = max(votes.values(), default=0)
        if most < _FEWEST_VOTES:
            return {}
        trust = min(1.0, most / (2 * _FEWEST_VOTES - 1))
        return {topic: trust * (count / most) ** 2 for topic, count in votes.items() if count > 1}

    @cached_property
    def _votes(self) -> Counter[str]:
        votes = Counter(topic for answer in self._answers for topic in self._topics_of(answer))
        if in_title := self._keywords(self._title):
            names = self._book.topic_names().items()
            named = {topic for name, topic in names if set() < self._keywords(name) <= in_title}
            votes.update(dict.fromkeys(named, _TITLE_VOTES))
        return votes

    def _topics_of(self, answer: str) -> set[str]:
        forms = {answer, *map(str.upper, self._wordnet.bases(answer.lower()))}
        return {clue.topic for form in forms for clue in self._book.clues(form) if clue.topic}

    def _nearness_by_glosses(self, answer: str, text: str) -> float:
        by_chance = 0.25 + len(self._answers) / 20  # longer themes share more words by chance
        support = 0.0
        for word in self._telling_words(text):
            if word.upper() != answer:
                support += _NAMING_SUPPORT * (word.upper() in self._answers or word in self._named)
                support += max(0.0, len(self._described.get(word, set()) - {answer}) - by_chance)
        return min(1.0, support / _FULL_SUPPORT)

    @cached_property
    def _named(self) -> set[str]:
        return self._telling_words(self._title)

    @cached_property
    def _described(self) -> dict[str, set[str]]:
        """For each word, the theme answers whose descriptions have it."""
        described = defaultdict(set)
        for answer in self._answers:
            for sense in self._wordnet.senses(answer)[:_SENSES_A_THEME_WORD]:
                for word in self._telling_words(self._description(sense.synset)):
                    described[word].add(answer)
        return described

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
