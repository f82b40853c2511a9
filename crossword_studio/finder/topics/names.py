"""Finding a topic's list by its name, however that is typed."""

import difflib
import re
from collections import defaultdict
from functools import cache

from crossword_studio.clues.english.leaks import words_of
from crossword_studio.finder.topics.index import NO_LIST, NO_TERM, Floats, TopicIndex
from crossword_studio.finder.topics.subject import LITTLE_WORDS
from crossword_studio.model.text import to_answer

_PLURAL_ENDING = re.compile("(?<=...)(?:ies|es|ie|[esy])$")
# These leave a topic much as it was, as in "going to the dentist" and "the human eye".
_FRAMING = "going trip visit visiting making human learning studying basics facts lesson unit"
_SHORTEST_RESPELT = 5  # letters
_LEAST_LIKENESS = 0.82  # of a misspelling to its word
_MOST_RELATED = 4


def list_named(text: str, index: TopicIndex) -> int:
    """A name that is typed exactly wins, then a list's own name, then the later, narrower list."""
    exact = [word for word in words_of(text) if word != "the"]

    def order(number: int, place: int) -> tuple[bool, bool, int]:
        name = [word for word in words_of(index.list_names[number][place]) if word != "the"]
        return name != exact, place > 0, -number

    matches = _names_by_key(index).get(name_key(text), [])
    if not matches and index.terms.find(text) == NO_TERM:
        matches = _names_by_key(index).get(name_key(text) - name_key(_FRAMING), [])
    return min(matches, key=lambda match: order(*match))[0] if matches else NO_LIST


def respelt(text: str, index: TopicIndex) -> str:
    """With each unknown word that is nearly a word of some list's name put right."""

    def mended(match: re.Match[str]) -> str:
        word = match[0].lower()
        if word in _name_words(index) or index.terms.find(word) != NO_TERM:
            return match[0]
        rivals = [other for other in _name_words(index) if other[0] == word[0]]
        close = difflib.get_close_matches(word, rivals, 1, _LEAST_LIKENESS)
        return _name_words(index)[close[0]] if close else match[0]

    return re.sub(rf"\b[A-Za-z]{{{_SHORTEST_RESPELT},20}}\b", mended, text)


def related_names(vector: Floats, own: int, index: TopicIndex) -> tuple[str, ...]:
    """Those of the nearest lists, apart from the topic's `own`."""
    nearest = (-index.list_vectors @ vector).argsort()[: _MOST_RELATED + 1].tolist()
    return tuple(index.list_names[number][0] for number in nearest if number != own)[:_MOST_RELATED]


def name_key(name: str) -> frozenset[str]:
    """The same for "the volcano" and "Volcanoes"."""
    words = [to_answer(word).lower() for word in words_of(re.sub("['’]s", "s", name))]
    return frozenset(map(without_plural, set(words) - LITTLE_WORDS or words))


def without_plural(word: str) -> str:
    """A rough form that a word and its plural share."""
    return _PLURAL_ENDING.sub("", word)


@cache
def _name_words(index: TopicIndex) -> dict[str, str]:
    """In lower case, and as they are written."""
    words = re.findall("[A-Za-z]+", " ".join(name for names in index.list_names for name in names))
    return {word.lower(): word for word in sorted(words)}


@cache
def _names_by_key(index: TopicIndex) -> dict[frozenset[str], list[tuple[int, int]]]:
    """Each name's list, and its place among that list's names."""
    found = defaultdict(list)
    for number, names in enumerate(index.list_names):
        for place, name in enumerate(names):
            found[name_key(name)].append((number, place))
    return dict(found)
