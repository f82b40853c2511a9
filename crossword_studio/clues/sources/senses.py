"""Every kind of clue that one WordNet sense can give.

A draft's merit here is for its wording alone, on a scale where 1 is a short, whole definition.
"""

import re
from collections.abc import Iterator

from crossword_studio.clues.draft import Draft, DraftKind, blanked, length_cost
from crossword_studio.clues.english.agreement import in_form, inflect_term
from crossword_studio.clues.english.inflection import Form
from crossword_studio.clues.english.leaks import LeakGuard, words_of
from crossword_studio.clues.english.terms import (
    are_alike,
    familiarity,
    is_abbreviation,
    is_numeral,
    plain_names,
)
from crossword_studio.clues.english.word_classes import PREPOSITIONS
from crossword_studio.clues.english.wordnet import ADJECTIVE, NOUN, VERB, Sense, WordNet
from crossword_studio.clues.sources.glosses import meanings, shortenings, with_commas
from crossword_studio.clues.sources.names import americanised, role_with_other_name
from crossword_studio.clues.sources.related import related_drafts
from crossword_studio.clues.sources.rewording import Reworder
from crossword_studio.lexicon.offensive import has_offensive_words

_RARE_ZIPF = 2.5
_UNHEARD_OF_ZIPF = 1.5
_FAIR_MERIT = 0.6
_DICTIONARY_TALK = re.compile(
    r"^being |^denoting |\bgenus\b|\b(?:family|order) [A-Z]|\b(?:of|to|with) (?:by|with|or)\b"
)
_LIKE_AN_ADJECTIVE = re.compile(r"(?:having|feeling|showing|lacking|characterized) (?!of|that)")
_TOO_BROAD = 40  # a class with more kinds than this, such as "person", says too little
_MANY_WORDS = 7  # a meaning with more words than this is slang, and they are loose synonyms
_MERE_ENDINGS = ("ing", "ness", "ment", "er", "age", "ity", "ism", "ance", "man", "oid", "ence")
_CONCRETE = frozenset({"animal", "artifact", "body", "food", "plant", "object", "substance"})


def sense_drafts(sense: Sense, guard: LeakGuard, wordnet: WordNet) -> Iterator[Draft]:
    """Lazily, and still to be checked for leaks."""
    is_defined = False
    for draft in _definitions(sense, guard, wordnet):
        is_defined |= draft.merit > _FAIR_MERIT
        yield draft
    yield from _synonyms(sense, wordnet)
    yield from _opposites(sense, wordnet)
    yield from _usages(sense, wordnet)
    if sense.synset.pos == NOUN and not sense.synset.is_instance:
        yield from _examples(sense, wordnet)
        yield from _kinds_and_parts(sense, wordnet)
    if not is_defined:
        yield from related_drafts(sense, guard, wordnet)


def spelling_of(sense: Sense, wordnet: WordNet) -> str:
    return inflect_term(sense.word, sense.synset.pos, sense.form, wordnet.inflect)


def _definitions(sense: Sense, guard: LeakGuard, wordnet: WordNet) -> Iterator[Draft]:
    synset = sense.synset
    kind = DraftKind.DESCRIPTION if synset.is_instance else DraftKind.DEFINITION
    reworder = Reworder(synset, guard, wordnet)
    for place, meaning in meanings(synset, wordnet):
        if synset.is_instance and synset.category == "person" and not place:
            for text in role_with_other_name(sense.word, synset, meaning):
                yield Draft(text, kind, 1.1, 0.3)
        for text, merit in _wordings(americanised(meaning), wordnet):
            text, cost = reworder.reworded(text)
            if text := with_commas(in_form(text, synset.pos, sense.form, wordnet), wordnet):
                merit -= cost + 0.3 * bool(synset.pos == NOUN and _LIKE_AN_ADJECTIVE.match(text))
                merit -= 0.12 * place + length_cost(text) + _jargon_cost(text, wordnet)
                yield Draft(text, kind, merit, max(0.1, 0.45 - len(text) / 200))


def _wordings(meaning: str, wordnet: WordNet) -> Iterator[tuple[str, float]]:
    yield meaning, 1.0
    for text, at_clause in shortenings(meaning, wordnet):
        share_kept = len(text) / len(meaning)
        words = text.split()
        # A bare noun phrase names the class, and what was cut told this one from the rest.
        vagueness = 0.15 * (len(words) < 3) + 0.12 * PREPOSITIONS.isdisjoint(words)
        vagueness += 0.06 * words.count("or")
        yield text, (0.56 if at_clause else 0.46) + 0.4 * share_kept - vagueness


def _jargon_cost(text: str, wordnet: WordNet) -> float:
    """For what makes it read like a dictionary: rare words, alternatives, classification."""
    rare = sum(0 < wordnet.word(word).zipf < _RARE_ZIPF for word in words_of(text))
    return 0.1 * rare + 0.05 * text.count(" or ") + 0.3 * bool(_DICTIONARY_TALK.search(text))


def _synonyms(sense: Sense, wordnet: WordNet) -> Iterator[Draft]:
    synset = sense.synset
    if is_abbreviation(sense.word):
        return  # its synonyms spell it out
    if synset.category == "person" and any(has_offensive_words(w.lower()) for w in synset.words):
        return  # the others are insults too
    for place, (word, share) in enumerate(zip(synset.words, synset.shares, strict=True)):
        if not share or is_abbreviation(word) or len(word) < 3 or is_numeral(word):
            continue
        if word.isalpha() and wordnet.word(word.lower()).zipf < _UNHEARD_OF_ZIPF:
            continue
        if any(are_alike(word, other) for other in (sense.word, *synset.words[:place])):
            continue
        if synset.category in ("animal", "plant") and re.fullmatch(r"[A-Z]\w+ [a-z ]+", word):
            continue  # a Latin name
        if text := _term_in_form(word, sense, wordnet):
            # A synonym is fair if it is a known word, and this is what it usually means.
            merit = 0.4 + 0.4 * min(1, share / 50) + 0.2 * familiarity(word, wordnet)
            merit -= 0.3 * synset.is_instance + 0.15 * (len(synset.words) > _MANY_WORDS)
            # "Practiced" is read as a verb, whatever else it can be.
            is_verb_form = word.endswith(("ed", "ing")) and word[-2:] != sense.word[-2:]
            merit -= 0.015 * place + 0.2 * bool(is_verb_form and wordnet.bases(word))
            yield Draft(text, DraftKind.SYNONYM, merit, 0.9 - merit / 3)
    if synset.pos in (ADJECTIVE, VERB):
        for parent in map(wordnet.synset, synset.parents):
            name = next(plain_names(parent, wordnet), "")
            is_telling = name and len(parent.children) < _TOO_BROAD
            if is_telling and (text := _term_in_form(name, sense, wordnet)):
                yield Draft(f"{text}, in a way", DraftKind.KIND_OF, 0.4, 0.8)


def _term_in_form(term: str, sense: Sense, wordnet: WordNet) -> str:
    if sense.form in (Form.COMPARATIVE, Form.SUPERLATIVE):
        return in_form(term, ADJECTIVE, sense.form, wordnet)
    return inflect_term(term, sense.synset.pos, sense.form, wordnet.inflect)


def _opposites(sense: Sense, wordnet: WordNet) -> Iterator[Draft]:
    is_graded = sense.form in (Form.COMPARATIVE, Form.SUPERLATIVE)
    if sense.opposite and not is_graded and (text := _term_in_form(sense.opposite, sense, wordnet)):
        merit = 0.6 + 0.2 * familiarity(sense.opposite, wordnet)
        merit -= 0.2 * (sense.synset.pos != ADJECTIVE)
        yield Draft(f"Opposite of {text}", DraftKind.OPPOSITE, merit, 0.25)


def _usages(sense: Sense, wordnet: WordNet) -> Iterator[Draft]:
    spelling = spelling_of(sense, wordnet)
    for example in sense.synset.examples:
        text = blanked(example, spelling)
        if len(text.split()) > 2 and not re.search(r'["`(;]', text):
            quoted = f'"{text[0].upper()}{text[1:]}"'
            yield Draft(quoted, DraftKind.USAGE, 0.35 - length_cost(text), 0.7)


def _examples(sense: Sense, wordnet: WordNet) -> Iterator[Draft]:
    """ "Oboe, e.g." for WOODWIND, and "Oboe and flute, e.g." for WOODWINDS."""
    children = [wordnet.synset(link) for link in sense.synset.children[:_TOO_BROAD]]
    if len(children) < _MANY_WORDS:
        children += [wordnet.synset(link) for child in children for link in child.children[:9]]
    known = [
        child.words[0]
        for child in children
        if child.shares[0] >= 60
        and " " not in child.words[0]
        and not is_abbreviation(child.words[0])
        and familiarity(child.words[0], wordnet) >= 0
    ]
    known.sort(key=lambda word: -wordnet.word(word.lower()).zipf)
    merit = 0.5 if sense.synset.category in _CONCRETE else 0.25
    if sense.form is Form.BASE:
        for word in known[:2]:
            yield Draft(f"{word}, e.g.", DraftKind.EXAMPLE, merit, 0.6)
    elif len(known) > 1:
        yield Draft(f"{known[0]} and {known[1]}, e.g.", DraftKind.EXAMPLE, merit, 0.5)


def _kinds_and_parts(sense: Sense, wordnet: WordNet) -> Iterator[Draft]:
    plural = "s" if sense.form is Form.PLURAL else ""
    merit = 0.45 if sense.synset.category in _CONCRETE else 0.2
    for parent in map(wordnet.synset, sense.synset.parents[:1]):
        if name := next(plain_names(parent, wordnet), ""):
            cost = 0.2 * (len(parent.children) > _TOO_BROAD)
            text = f"Kind{plural} of {name}"
            if sense.synset.category == "person":
                name = _term_in_form(name, sense, wordnet)
                text = f"Certain {name}"
            if name and parent.category != "Tops":
                yield Draft(text, DraftKind.KIND_OF, merit - cost, 0.75)
    for whole in map(wordnet.synset, sense.synset.wholes[:2]):
        if not whole.is_instance and (name := next(plain_names(whole, wordnet), "")):
            yield Draft(f"{name} part{plural}", DraftKind.PART_OF, merit, 0.7)


def shortness_mark(sense: Sense, wordnet: WordNet) -> str:
    """What a clue must add for an abbreviation, a symbol or a clipped word."""
    word, synset = sense.word, sense.synset
    if synset.pos != NOUN or (len(word) == 1 and "letter of" in synset.gloss):
        return ""
    if synset.category == "substance" and len(word) <= 2:
        return ": Symbol"
    if is_abbreviation(word):
        return ": Abbr."
    fuller = (other for other in synset.words if other.isalpha() and len(other) > len(word) + 2)
    endings = [other.removeprefix(word) for other in fuller if other.startswith(word)]
    if synset.category == "time" and endings and word.istitle():
        return ": Abbr."
    # "Doorway" and "pavement" are built on their first words, which are not clipped from them.
    is_clipped = word.islower() and any(
        not ending.endswith(_MERE_ENDINGS) and wordnet.word(ending).zipf < 4 for ending in endings
    )
    return ", for short" if is_clipped and synset.words[0] != word else ""
