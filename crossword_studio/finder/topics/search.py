"""A topic's words, and more words like some examples."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from crossword_studio.errors import InputError
from crossword_studio.finder.entries import Entries
from crossword_studio.finder.results import Results
from crossword_studio.finder.topics.clue import CluePicker
from crossword_studio.finder.topics.evidence import LEADERS, TopicEvidence
from crossword_studio.finder.topics.index import (
    NO_LIST,
    NO_TERM,
    Floats,
    TopicIndex,
    topic_index,
    unit,
)
from crossword_studio.finder.topics.names import list_named, name_key, related_names, respelt
from crossword_studio.finder.topics.ranker import ranked
from crossword_studio.finder.topics.rows import (
    distinct,
    own_phrases,
    usable_rows,
    with_clues,
    without_echoes,
)
from crossword_studio.finder.topics.subject import Subject, examples_subject, topic_subject
from crossword_studio.lexicon.search import Ids
from crossword_studio.model.text import to_answer

_SURE_WORDS, _MOST_WORDS = 40, 120
_NEARNESS_QUANTILE = 0.35
_LEAST_CHANCE = 0.02
_LISTED_CHANCE = 0.6  # added for the first word of a list that the topic is only another name for
_NO_LIST_REMARK = "This topic has no list of its own, so some of these words will not belong."


def on_topic(
    entries: Entries, text: str, uses_clue_book: bool = True, uses_lists: bool = True
) -> Results:
    """Without `uses_lists`, a topic that has a list is treated as if it had none."""
    index = topic_index()
    typed, text = text, respelt(text, index)
    number = list_named(text, index)
    used = number if uses_lists else NO_LIST
    listed = index.listed_words(used)
    subject = topic_subject(text, index) or examples_subject(listed[:LEADERS], index)
    if subject is None:
        raise InputError(
            f"No words are known for “{text}”. Check its spelling, or try a wider topic."
        )
    if listed and name_key(text) != name_key(index.list_names[number][0]):
        words = _for_other_name(listed, subject, index)
    else:
        likely = _likely(TopicEvidence(subject, index, left_out=number), index, listed)
        words = [*listed, *without_echoes(list(likely))]
    results = _results(entries, words, [text], subject, used, uses_clue_book)
    remarks = [f"Showing “{text}”."] * (text != typed) + [_NO_LIST_REMARK] * (not listed)
    return replace(results, remark=" ".join(remarks))


def words_like(entries: Entries, text: str, uses_clue_book: bool = True) -> Results:
    index, examples = topic_index(), [part for part in re.split("[,;\n]", text) if to_answer(part)]
    if len(examples) == 1 and index.terms.find(text) == NO_TERM:
        examples = text.split()
    if (subject := examples_subject(examples, index)) is None:
        raise InputError("None of these words is known. Check their spelling, or give more.")
    words = list(without_echoes(list(_likely(TopicEvidence(subject, index), index))))
    return _results(entries, words, examples, subject, NO_LIST, uses_clue_book)


def _likely(
    evidence: TopicEvidence, index: TopicIndex, known: Sequence[str] = ()
) -> dict[str, float]:
    """Words and their chances, the likeliest first."""
    terms, chances = ranked(evidence, _first_terms(known, index))
    pairs = zip(terms.tolist(), chances.tolist(), strict=True)
    return {index.terms.written[term]: chance for term, chance in pairs if chance >= _LEAST_CHANCE}


def _first_terms(words: Sequence[str], index: TopicIndex) -> Ids:
    terms = [term for term in map(index.terms.find, words[:LEADERS]) if term != NO_TERM]
    return index.singulars[np.array(terms, np.int64)].astype(np.int64)


def _for_other_name(listed: list[str], subject: Subject, index: TopicIndex) -> list[str]:
    """Another name may be narrower than the list, as "Paris" is than "France"."""
    merits = _likely(TopicEvidence(subject, index), index)
    for place, word in enumerate(listed):
        chance = sum(
            merits.pop(index.terms.written[term], 0) for term in _first_terms([word], index)
        )
        merits[word] = chance + _LISTED_CHANCE * (1 - place / len(listed) / 2)
    return sorted(merits, key=lambda word: -merits[word])


def _without_strays(words: list[str], sure: int, vector: Floats, index: TopicIndex) -> list[str]:
    """After the `sure` first, only those that are about as near the topic as the first are."""
    terms, nearness = index.terms, index.terms.vectors @ vector
    first = _first_terms(words, index)
    bar = np.quantile(nearness[first], _NEARNESS_QUANTILE) if len(first) else 0
    near = (word for word in words[sure:_MOST_WORDS] if nearness[terms.find(word)] >= bar)
    return [*words[:sure], *near]


def _results(
    entries: Entries,
    words: list[str],
    asked: Sequence[str],
    subject: Subject,
    number: int,
    uses_book: bool,
) -> Results:
    """`number` is that of the topic's list, or NO_LIST."""
    index, words = topic_index(), list(distinct(words, asked))
    listed = index.listed_words(number)
    # The best words say which sense of the topic is meant.
    vector = unit(
        subject.vector + unit(index.terms.vectors[_first_terms(words, index)].sum(axis=0))
    )
    words = _without_strays(words, max(_SURE_WORDS, len(listed)), vector, index)
    rows = list(usable_rows(entries, words, listed))
    shown = {row.answer for row in rows} | set(map(to_answer, asked))
    rows += [row for row in own_phrases(entries, vector, index.terms) if row.answer not in shown]
    name = "" if number == NO_LIST else index.list_names[number][0]
    results = with_clues(rows, CluePicker(index, vector, name, uses_book))
    return replace(results, related=related_names(vector, number, index))
