"""Clues by way of a kindred meaning, for words whose own gloss says next to nothing."""

import re
from collections.abc import Iterator
from itertools import islice

from crossword_studio.clues.draft import Draft, DraftKind, length_cost
from crossword_studio.clues.english.agreement import in_form
from crossword_studio.clues.english.inflection import Form
from crossword_studio.clues.english.leaks import LeakGuard, words_of
from crossword_studio.clues.english.terms import plain_names, stand_ins
from crossword_studio.clues.english.wordnet import ADJECTIVE, ADVERB, NOUN, Sense, Synset, WordNet
from crossword_studio.clues.sources.glosses import openings, with_commas
from crossword_studio.clues.sources.rewording import Reworder, ancestors, with_articles_agreeing

_PERTAINING = re.compile(
    r"\b(?:relating|pertaining|belonging|related) to\b|^of or |^resembling |characteristic of "
)
_PARTICIPLE = re.compile(r"\w+ing |\w+ed by ")
_QUALITY_ENDINGS = ("ness", "ity", "nce", "cy")
_COUNTED = ("body", "person", "animal", "artifact")
_MOST_SOURCES = 4
_CUT_COST = 0.5  # for losing the whole of a definition; less in proportion


def related_drafts(sense: Sense, guard: LeakGuard, wordnet: WordNet) -> Iterator[Draft]:
    if sense.form is Form.BASE:
        yield from _through_source(sense.synset, guard, wordnet)
        yield from _through_opposite(sense, wordnet)
    if sense.synset.pos == NOUN:
        yield from _through_class(sense, guard, wordnet)
    else:
        yield from _through_wider_meaning(sense, guard, wordnet)


def _through_source(synset: Synset, guard: LeakGuard, wordnet: WordNet) -> Iterator[Draft]:
    """CRANIAL through the cranium, and IRATELY through irate."""
    for source in map(wordnet.synset, synset.related[:_MOST_SOURCES]):
        if all(map(guard.allows, source.words)) and source.words[0] not in words_of(synset.gloss):
            continue  # a relative of one of its synonyms
        names = [(name, -0.05) for name in stand_ins(source, wordnet)]
        for text, cost in (*names, *_definition(source, guard, wordnet)):
            if text := with_articles_agreeing(_framed(text, source, synset)):
                yield Draft(text, DraftKind.DEFINITION, 0.65 - cost - length_cost(text), 0.5)


def _framed(text: str, source: Synset, synset: Synset) -> str:
    """Turns a name or definition of the source into one of the meaning derived from it."""
    if source.pos == NOUN:
        is_pertaining = synset.pos == ADJECTIVE and _PERTAINING.search(synset.gloss)
        return f"Relating to {_with_article(text, source)}" if is_pertaining else ""
    if source.pos != ADJECTIVE or _PERTAINING.search(text):
        return ""
    if synset.pos == ADVERB:
        if text in source.words:
            return f"In a {text} manner"
        return f"In a manner {text}" if _PARTICIPLE.match(text) else f"In a way that is {text}"
    if synset.pos == NOUN and synset.words[0].endswith(_QUALITY_ENDINGS):
        return f"Quality of {text}" if re.match(r"\w+ing ", text) else f"Quality of being {text}"
    return ""


def _with_article(text: str, source: Synset) -> str:
    """With the article that the source's gloss has, unless it is a name or cannot be counted."""
    article = re.match(r"(an?|the|any) ", source.gloss)
    if not article or (
        text in source.words and (text.istitle() or source.category not in _COUNTED)
    ):
        return text
    return f"{'the' if article[1] == 'the' else 'a'} {text}"


def _through_opposite(sense: Sense, wordnet: WordNet) -> Iterator[Draft]:
    """PARDONABLE as "not inexcusable", when "unpardonable" would give it away."""
    if sense.synset.pos == ADJECTIVE and sense.opposite:
        for other in wordnet.senses(sense.opposite.upper()):
            if other.opposite == sense.word and other.synset.pos == ADJECTIVE:
                for name in stand_ins(other.synset, wordnet):
                    if name != sense.opposite:
                        yield Draft(f"Not {name}", DraftKind.OPPOSITE, 0.45, 0.6)


def _through_class(sense: Sense, guard: LeakGuard, wordnet: WordNet) -> Iterator[Draft]:
    """A kind of something whose name is in the answer: the nearest class that is not."""
    is_one = sense.synset.is_instance or sense.synset.category == "person"
    opening = "Certain" if is_one else "Kinds of" if sense.form is Form.PLURAL else "Kind of"
    for step, wider in enumerate(ancestors(sense.synset, wordnet)):
        if wider.category == "Tops":
            return
        for text in plain_names(wider, wordnet):
            if is_one:
                text = in_form(text, NOUN, sense.form, wordnet)
            if text and guard.allows(text) and not text.startswith(("some", "any", "one ")):
                merit = -0.05 - 0.2 * step
                yield Draft(f"{opening} {text}", DraftKind.KIND_OF, merit, 0.85)
                return


def _through_wider_meaning(sense: Sense, guard: LeakGuard, wordnet: WordNet) -> Iterator[Draft]:
    synset = sense.synset
    widers = [wordnet.synset(link) for link in synset.parents[:1]]
    if widers and sense.word.endswith(widers[0].words[0]):  # as restock does with stock
        widers += islice(ancestors(widers[0], wordnet), 1)
    for wider in widers:
        for text, cost in _definition(wider, guard, wordnet):
            if text := in_form(text, wider.pos, sense.form, wordnet):
                yield Draft(f"{text}, in a way", DraftKind.KIND_OF, -cost, 0.8)
                return


def _definition(synset: Synset, guard: LeakGuard, wordnet: WordNet) -> list[tuple[str, float]]:
    """Its best wording that gives nothing away, if there is one, and the cost."""
    reworder = Reworder(synset, guard, wordnet)
    cuts = list(openings(synset, wordnet))
    usable = []
    for cut in cuts:
        text, cost = reworder.reworded(cut)
        if text:
            cost += _CUT_COST * (1 - len(cut) / len(cuts[0]))
            usable.append((with_commas(text, wordnet), cost))
    return sorted(usable, key=lambda pair: pair[1] + length_cost(pair[0]))[:1]
