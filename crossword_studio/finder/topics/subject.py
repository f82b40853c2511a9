"""What the user typed, as terms that have vectors."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from crossword_studio.clues.english.leaks import words_of
from crossword_studio.clues.english.word_classes import CONJUNCTIONS, DETERMINERS, PREPOSITIONS
from crossword_studio.clues.english.wordnet import shipped_wordnet
from crossword_studio.finder.topics.index import NO_TERM, Floats, TopicIndex, unit
from crossword_studio.lexicon.phrases import split_phrase
from crossword_studio.lexicon.search import Ids
from crossword_studio.model.grid import MAX_SIDE
from crossword_studio.model.text import to_answer

# Words that only say that a list is wanted, as in "kinds of cheese" and "chess terms".
_FILLERS = """
    s all kind kinds type types term terms word words vocabulary thing things related famous theme
    themed my our your is are
"""
LITTLE_WORDS = PREPOSITIONS | DETERMINERS | CONJUNCTIONS | set(_FILLERS.split())
_LONGEST_PHRASE = 5  # words
_COMMONEST_ZIPF, _PLAIN_ZIPF = 7.5, 3.2


class Subject(NamedTuple):
    terms: Ids  # a known phrase is one term
    shares: Floats  # how much each term says; they sum to 1
    words: Ids  # the terms of its single words, as texts have them
    vector: Floats
    is_examples: bool  # its terms are examples of what is wanted, and not its name


def topic_subject(text: str, index: TopicIndex) -> Subject | None:
    """None if no word of it is known."""
    words = [to_answer(word).lower() for word in words_of(text)]
    found = dict(_phrases(words, index))
    if not found:
        return None
    singles = {index.terms.find(word) for word in words if word not in LITTLE_WORDS} - {NO_TERM}
    return _subject(found, sorted(singles or found), index, is_examples=False)


def examples_subject(examples: Sequence[str], index: TopicIndex) -> Subject | None:
    found: dict[int, float] = {}
    for example in examples:
        parts = dict(_phrases([to_answer(word).lower() for word in words_of(example)], index))
        found |= dict.fromkeys(parts, 1 / max(1, len(parts)))
    return _subject(found, list(found), index, is_examples=True) if found else None


def _subject(
    weights: dict[int, float], words: list[int], index: TopicIndex, is_examples: bool
) -> Subject:
    terms, shares = np.array(list(weights)), np.array(list(weights.values()), np.float32)
    shares /= shares.sum()
    vector = unit(shares @ index.terms.vectors[terms])
    singulars = index.singulars.astype(np.int64)
    return Subject(singulars[terms], shares, np.unique(singulars[words]), vector, is_examples)


def _phrases(words: list[str], index: TopicIndex) -> Iterator[tuple[int, float]]:
    """The longest known phrase at each place, and a weight that is greater the rarer it is."""
    has_content = not LITTLE_WORDS.issuperset(words)
    start = 0
    while start < len(words):
        for end in range(min(len(words), start + _LONGEST_PHRASE), start, -1):
            phrase = words[start:end]
            term = index.terms.find(" ".join(phrase))
            is_little = has_content and not LITTLE_WORDS.isdisjoint((phrase[0], phrase[-1]))
            if term != NO_TERM and not is_little:
                zipfs = (shipped_wordnet().word(word).zipf for word in phrase)
                yield term, sum(max(0.5, _COMMONEST_ZIPF - max(zipf, 3)) for zipf in zipfs)
                break
        else:  # such as ICECREAMVAN
            parts = split_phrase(words[start].upper()[:MAX_SIDE])
            if len(parts) > 1 and all(map(_is_plain_word, parts)):
                yield from _phrases(list(parts), index)
        start = end


def _is_plain_word(part: str) -> bool:
    """A misspelt word can always be cut into scraps, which say nothing of what was meant."""
    is_common = shipped_wordnet().word(part).zipf >= _PLAIN_ZIPF
    return part in PREPOSITIONS | {"the", "and"} or (len(part) > 2 and is_common)
