"""Finding a topic's list by its name, however that is typed."""

import re
from collections import defaultdict
from functools import cache

from crossword_studio.clues.english.leaks import words_of
from crossword_studio.finder.topics.index import NO_LIST, TopicIndex
from crossword_studio.finder.topics.subject import LITTLE_WORDS
from crossword_studio.model.text import to_answer

_PLURAL_ENDING = re.compile("(?<=...)(?:ies|es|ie|[esy])$")


def list_named(text: str, index: TopicIndex) -> int:
    """A name that is typed exactly wins, then a list's own name, then the later, narrower list."""
    exact = [word for word in words_of(text) if word != "the"]

    def order(number: int, place: int) -> tuple[bool, bool, int]:
        name = [word for word in words_of(index.list_names[number][place]) if word != "the"]
        return name != exact, place > 0, -number

    matches = _names_by_key(index).get(name_key(text), [])
    return min(matches, key=lambda match: order(*match))[0] if matches else NO_LIST


def name_key(name: str) -> frozenset[str]:
    """The same for "the volcano" and "Volcanoes"."""
    words = [to_answer(word).lower() for word in words_of(re.sub("['’]s", "s", name))]
    return frozenset(map(without_plural, set(words) - LITTLE_WORDS or words))


def without_plural(word: str) -> str:
    """A rough form that a word and its plural share."""
    return _PLURAL_ENDING.sub("", word)


@cache
def _names_by_key(index: TopicIndex) -> dict[frozenset[str], list[tuple[int, int]]]:
    """Each name's list, and its place among that list's names."""
    found = defaultdict(list)
    for number, names in enumerate(index.list_names):
        for place, name in enumerate(names):
            found[name_key(name)].append((number, place))
    return dict(found)
