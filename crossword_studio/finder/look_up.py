"""A word's senses, synonyms and related words, from WordNet."""

from collections.abc import Iterable
from typing import NamedTuple

from crossword_studio.clues.english.inflection import Form
from crossword_studio.clues.english.leaks import stem, words_of
from crossword_studio.clues.english.word_classes import EMPTY_WORDS
from crossword_studio.clues.english.wordnet import (
    ADJECTIVE,
    ADVERB,
    NOUN,
    VERB,
    Sense,
    shipped_wordnet,
)
from crossword_studio.lexicon.offensive import has_offensive_words
from crossword_studio.model.text import to_answer

_PARTS_OF_SPEECH = {NOUN: "noun", VERB: "verb", ADJECTIVE: "adjective", ADVERB: "adverb"}
_MOST_LINKED = 14
_SENSES_A_WORD = 2
_FAMILIAR_ZIPF = 4.5  # beyond this, a word is no better known for being commoner
_WIDER_WORD_FACTOR = 0.4  # a clue may use "bird" for ROBIN, though it is no synonym


class Definition(NamedTuple):
    """One sense of a word."""

    word: str  # in its dictionary form
    part_of_speech: str
    gloss: str
    example: str
    links: dict[str, list[str]]  # by relation, such as "Synonyms"; none is empty


def look_up(text: str) -> list[Definition]:
    """The commonest sense first. A phrase that WordNet lacks gets the first senses of its words."""
    senses_of = shipped_wordnet().senses
    words = dict.fromkeys(to_answer(word) for word in words_of(text) if word not in EMPTY_WORDS)
    senses = senses_of(to_answer(text)) or [
        sense for word in words if len(word) > 2 for sense in senses_of(word)[:_SENSES_A_WORD]
    ]
    return list(map(_definition, senses))


def synonyms(answer: str) -> list[str]:
    """Words that could stand for the answer in a clue, in its form, the likeliest first."""
    wordnet = shipped_wordnet()
    merits: dict[str, float] = {}
    for sense in wordnet.senses(answer):
        wider = [(wordnet.synset(link), _WIDER_WORD_FACTOR) for link in sense.synset.parents]
        for synset, factor in ((sense.synset, 1.0), *wider):
            for word, share in zip(synset.words, synset.shares, strict=True):
                text = word if sense.form is Form.BASE else wordnet.inflect(word, sense.form)
                if text and stem(sense.word.lower()) not in word.lower() and _is_printable(word):
                    merit = factor * (sense.share * (share + 5)) ** 0.5 * _familiarity(word) ** 2
                    merits[text] = max(merit, merits.get(text, 0))
    return sorted(merits, key=lambda word: -merits[word])


def _definition(sense: Sense) -> Definition:
    synset = sense.synset
    is_adjective = synset.pos == ADJECTIVE
    wider = "Example of" if synset.is_instance else "Kind of"
    links = {
        "Synonyms": [w for w in synset.words if w != sense.word and _is_printable(w)],
        "Opposite": [sense.opposite] if sense.opposite else [],
        "Similar": _names(synset.parents + synset.children) if is_adjective else [],
        wider: [] if is_adjective else _names(synset.parents),
        "Kinds": [] if is_adjective else _names(synset.children),
        "Part of": _names(synset.wholes),
        "Field": _names(synset.fields),
        "Related": [word for word in _names(synset.related) if word != sense.word],
    }
    example = next((text for text in synset.examples if sense.word in text), "")
    shown = {relation: words for relation, words in links.items() if words}
    return Definition(sense.word, _PARTS_OF_SPEECH[synset.pos], synset.gloss, example, shown)


def _names(links: Iterable[int]) -> list[str]:
    """The most familiar of them."""
    names = dict.fromkeys(shipped_wordnet().synset(link).words[0] for link in links)
    return sorted(filter(_is_printable, names), key=_familiarity, reverse=True)[:_MOST_LINKED]


def _familiarity(term: str) -> float:
    words = term.lower().replace("-", " ").split()
    rarest = min(shipped_wordnet().word(word).zipf for word in words)
    return max(0.0, min(rarest, _FAMILIAR_ZIPF) - 1.5 * (len(words) > 1))


def _is_printable(term: str) -> bool:
    return not has_offensive_words(term.lower())
