"""Which senses and phrases belong to each answer, inflected and run-together ones included."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from crossword_studio.clues.english.agreement import inflect_term
from crossword_studio.clues.english.inflection import Form
from crossword_studio.clues.english.word_classes import PREPOSITIONS
from crossword_studio.model.text import to_answer
from word_data.clues.meanings import Meaning
from word_data.clues.word_forms import FORMS_BY_POS, WordForms

_MOST_SENSES = 12
_MOST_PHRASES = 5
_SHORT_NOUNS = ("ad", "ax", "ex", "id", "ox")
_LONGEST_ANSWER = 25
_FAMILIAR_SCORE = 50


class Reading(NamedTuple):
    weight: float
    meaning: Meaning
    place: int  # of the word among the meaning's words
    form: Form


def word_shares(meanings: list[Meaning], misleading: set[str]) -> list[list[int]]:
    """For each word of each meaning, the percentage of the word's uses that have that meaning."""
    totals: Counter[str] = Counter()
    for meaning in meanings:
        for word, weight in zip(meaning.words, meaning.weights, strict=True):
            totals[word.lower()] += weight
    pairs = (zip(meaning.words, meaning.weights, strict=True) for meaning in meanings)
    return [
        [
            0 if word in misleading else max(1, round(100 * weight / totals[word.lower()]))
            for word, weight in weighted
        ]
        for weighted in pairs
    ]


def packed_senses(
    meanings: list[Meaning], word_forms: WordForms, scores: dict[str, int], misleading: set[str]
) -> dict[str, str]:
    readings = defaultdict(list)
    for meaning in meanings:
        for answer, reading in _readings(meaning, word_forms):
            if meaning.words[reading.place] in misleading:
                continue
            # Inflecting by rule also makes forms that nobody uses.
            is_used = reading.form is Form.BASE or answer in scores
            if len(answer) <= _LONGEST_ANSWER and (is_used or word_forms.zipf(answer.lower())):
                readings[answer].append(reading)
    return {answer: _pack(found) for answer, found in readings.items()}


def _readings(meaning: Meaning, word_forms: WordForms) -> Iterator[tuple[str, Reading]]:
    for place, (word, weight) in enumerate(zip(meaning.words, meaning.weights, strict=True)):
        forms = () if meaning.is_instance else FORMS_BY_POS[meaning.pos]
        if (
            meaning.pos == "n"
            and (len(word) <= 2 or word[-1].isupper())
            and word not in _SHORT_NOUNS
        ):
            forms = ()  # symbols and initials
        if not word.islower():
            weight *= 0.7  # a name is less likely than an everyday word spelt the same
        spelt = set()
        for form in (Form.BASE, *forms):
            spelling = inflect_term(word, meaning.pos, form, word_forms.inflect)
            if spelling and spelling not in spelt:
                spelt.add(spelling)
                share = _share_of_uses(meaning, form)
                yield to_answer(spelling), Reading(weight * share, meaning, place, form)


def _share_of_uses(meaning: Meaning, form: Form) -> float:
    """Roughly how many of a word's uses in this meaning are in this form."""
    if form is Form.BASE:
        return 0.45 if meaning.pos == "v" else 1.0
    if form is Form.PLURAL:
        # A gloss that begins "the ..." or with no article is often of something uncountable.
        is_counted = meaning.gloss.startswith(("a ", "an ", "any ", "one ", "someone "))
        if meaning.category == "substance":
            return 0.1
        return 0.5 if is_counted or meaning.category in ("animal", "person", "artifact") else 0.2
    return 0.15 if form in (Form.THIRD_PERSON, Form.PARTICIPLE) else 0.35


def _pack(readings: list[Reading]) -> str:
    readings.sort(key=lambda reading: -reading.weight)
    total = sum(reading.weight for reading in readings)
    return ";".join(
        f"{meaning.id},{place},{form},{max(1, round(100 * weight / total))},"
        + re.sub("[,;]", "", meaning.opposites[place])
        for weight, meaning, place, form in readings[:_MOST_SENSES]
    )


def packed_phrases(
    meanings: list[Meaning], word_forms: WordForms, scores: dict[str, int]
) -> dict[str, str]:
    """For each word, the best-known phrases that hold it, and whose other words point to it."""
    found: dict[str, dict[str, tuple[float, str]]] = defaultdict(dict)
    for meaning in meanings:
        for place, phrase in enumerate(meaning.words):
            words = re.split("[ -]", phrase.lower())
            if not 2 <= len(words) <= 4 or scores.get(to_answer(phrase), 0) < _FAMILIAR_SCORE:
                continue
            fame = scores[to_answer(phrase)] / 20 + min(3, meaning.weights[place])
            for word in words:
                others = [w for w in words if w != word and w not in PREPOSITIONS and len(w) > 2]
                if word.isalpha() and len(word) > 1 and others and words.count(word) == 1:
                    vagueness = max(3.5, min(map(word_forms.zipf, others)))
                    rated = (fame - vagueness, f"{meaning.id},{place}")
                    phrases = found[word.upper()]
                    phrases[phrase] = max(rated, phrases.get(phrase, rated))
    return {
        answer: ";".join(text for _, text in sorted(phrases.values(), reverse=True)[:_MOST_PHRASES])
        for answer, phrases in found.items()
    }
