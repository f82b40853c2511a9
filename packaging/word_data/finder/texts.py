"""What is written about words: the lists of topics' words, and clues and glosses as terms."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from crossword_studio.clues.book import BookClue
from crossword_studio.clues.english.inflection import Form
from crossword_studio.clues.english.keywords import KeywordReader
from crossword_studio.clues.english.wordnet import Sense, WordNet
from crossword_studio.finder.topics.index import NO_TERM, Terms
from crossword_studio.model.clue import ClueLevel
from word_data.clues.book import BookText
from word_data.sources import RESOURCES

LISTS_FILE = RESOURCES / "finder" / "topics.txt"
_MEDIUM_CLUE_TRUST = 0.7
_RAREST_SENSE = 0.04  # as a share of a word's uses


class TopicList(NamedTuple):
    names: list[str]
    words: list[str]


class TermText(NamedTuple):
    terms: list[int]  # the one that it is about, then its keywords
    trust: float
    topic: str  # of the book, if it was written for one


def read_lists(book: BookText, path: Path = LISTS_FILE) -> list[TopicList]:
    """The book's topics, and then those that have only words. Lists of one name are joined."""
    lists: dict[str, TopicList] = defaultdict(lambda: TopicList([], []))
    for clue in book.clues:
        if clue.topic:
            lists[clue.topic].words.append(clue.spelling)
    for name, topic in book.topic_names.items():
        lists[topic].names.insert(0 if name == topic else len(lists[topic].names), name)
    found = {_key(topic.names): topic for topic in lists.values() if topic.words}
    for number, line in enumerate(path.read_text("utf-8-sig").splitlines(), 1):
        heading, _, body = line.partition("|")
        if (names := _items(heading, ";")) and (words := _items(body, ",")):
            topic = found.setdefault(_key(names), TopicList([], []))
            topic.names.extend(name for name in names if name not in topic.names)
            topic.words.extend(word for word in words if word not in topic.words)
        elif line.strip():
            raise ValueError(f"{path}, line {number}: expected name;other name|word, word")
    return list(found.values())


def _key(names: list[str]) -> str:
    return names[0].lower().removeprefix("the ")


def _items(text: str, separator: str) -> list[str]:
    return [item.strip() for item in text.split(separator) if item.strip()]


def _trust(clue: BookClue) -> float:
    """Hard clues mislead on purpose, and a blank's answer is only half of something."""
    if clue.level is ClueLevel.HARD or "_" in clue.text or clue.text.endswith("?"):
        return 0.0
    return 1.0 if clue.level is ClueLevel.EASY else _MEDIUM_CLUE_TRUST


class TextReader:
    """Counts a plural as its singular."""

    def __init__(self, terms: Terms, wordnet: WordNet) -> None:
        self._terms, self._wordnet = terms, wordnet
        self._keywords = KeywordReader(wordnet).keywords
        self.term = cache(self._find_term)
        self.senses = [wordnet.senses(answer) for answer in terms.answers]
        self.singulars = list(map(self._singular, range(len(terms.answers))))

    def texts(self, book: BookText) -> Iterator[TermText]:
        for clue in book.clues:
            if (trust := _trust(clue)) and (term := self.term(clue.spelling)) != NO_TERM:
                yield TermText(self._about(term, f"{clue.spelling} {clue.text}"), trust, clue.topic)
        for term, senses in enumerate(self.senses):
            for sense in senses:
                if sense.form is Form.BASE and sense.share >= _RAREST_SENSE:
                    about = self._about(self.singulars[term], self._description(sense))
                    yield TermText(about, sense.share**0.5, "")

    def terms_of_name(self, name: str) -> list[int]:
        whole = self.term(name.removeprefix("the "))
        parts = set(map(self.term, self._keywords(name))) - {NO_TERM}
        return sorted(parts) if whole == NO_TERM else [whole]

    def _about(self, term: int, text: str) -> list[int]:
        return [term, *sorted(set(map(self.term, self._keywords(text))) - {term, NO_TERM})]

    def _description(self, sense: Sense) -> str:
        synset = sense.synset
        links = (*synset.parents[:2], *synset.wholes[:2], *synset.fields)
        names = (self._wordnet.synset(link).words[0] for link in links)
        return " ".join((sense.word, synset.gloss, *names))

    def _find_term(self, text: str) -> int:
        term = self._terms.find(text)
        return NO_TERM if term == NO_TERM else self.singulars[term]

    def _singular(self, term: int) -> int:
        answer = self._terms.answers[term]
        usual = self.senses[term][:1]
        if not answer.endswith("S") or (
            usual and usual[0].form is Form.BASE and usual[0].share > 0.7
        ):
            return term
        bases = (
            self._wordnet.bases(answer.lower())
            if usual
            else [answer[:-1]] * (" " in self._terms.written[term])
        )
        return next(
            (self._terms.numbers[b.upper()] for b in bases if b.upper() in self._terms.numbers),
            term,
        )
