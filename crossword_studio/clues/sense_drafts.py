"""Every kind of clue that one WordNet sense can give.

A draft's merit here is for its wording alone, on a scale where 1 is a short, whole definition.
"""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher

from crossword_studio.clues.agreement import in_form, inflect_term
from crossword_studio.clues.draft import Draft, DraftKind, blanked
from crossword_studio.clues.glosses import meanings, shortenings
from crossword_studio.clues.inflection import Form
from crossword_studio.clues.leaks import words_of
from crossword_studio.clues.names import americanised, role_with_other_name
from crossword_studio.clues.wordnet import ADJECTIVE, NOUN, VERB, Sense, Synset, WordNet

COMFORTABLE_LENGTH = 48
_COST_PER_EXTRA_LETTER = 0.008
_FAMILIAR_ZIPF = 3.0
_RARE_ZIPF = 2.5
_DICTIONARY_TALK = re.compile(r"^being |^denoting |\bgenus\b|\b(?:family|order) [A-Z]")
_TOO_BROAD = 40  # a class with more kinds than this, such as "person", says too little
_MANY_WORDS = 7  # a meaning with more words than this is slang, and they are loose synonyms
_MERE_ENDINGS = ("ing", "ness", "ment", "er", "age", "ity", "ism", "ance", "man", "oid", "ence")
_CONCRETE = frozenset({"animal", "artifact", "body", "food", "plant", "object", "substance"})


def sense_drafts(sense: Sense, wordnet: WordNet) -> Iterator[Draft]:
    """Lazily, and not yet checked for leaks."""
    yield from _definitions(sense, wordnet)
    yield from _synonyms(sense, wordnet)
    yield from _opposites(sense, wordnet)
    yield from _usages(sense, wordnet)
    if sense.synset.pos == NOUN and not sense.synset.is_instance:
        yield from _examples(sense, wordnet)
        yield from _kinds_and_parts(sense, wordnet)


def spelling_of(sense: Sense, wordnet: WordNet) -> str:
    return inflect_term(sense.word, sense.synset.pos, sense.form, wordnet.inflect)


def _definitions(sense: Sense, wordnet: WordNet) -> Iterator[Draft]:
    synset = sense.synset
    kind = DraftKind.DESCRIPTION if synset.is_instance else DraftKind.DEFINITION
    for place, meaning in meanings(synset, wordnet):
        if synset.is_instance and synset.category == "person" and not place:
            for text in role_with_other_name(sense.word, synset, meaning):
                yield Draft(text, kind, 1.1, 0.3)
        for text, merit in _wordings(americanised(meaning), wordnet):
            if text := in_form(text, synset.pos, sense.form, wordnet):
                merit -= 0.12 * place + _length_cost(text) + _jargon_cost(text, wordnet)
                yield Draft(text, kind, merit, max(0.1, 0.45 - len(text) / 200))


def _wordings(meaning: str, wordnet: WordNet) -> Iterator[tuple[str, float]]:
    yield meaning, 1.0
    for text, at_clause in shortenings(meaning, wordnet):
        share_kept = len(text) / len(meaning)
        vagueness = 0.15 * (text.count(" ") < 2)
        yield text, (0.56 if at_clause else 0.46) + 0.4 * share_kept - vagueness


def _length_cost(text: str) -> float:
    return max(0, len(text) - COMFORTABLE_LENGTH) * _COST_PER_EXTRA_LETTER


def _jargon_cost(text: str, wordnet: WordNet) -> float:
    """For what makes it read like a dictionary: rare words, alternatives, classification."""
    rare = sum(0 < wordnet.word(word).zipf < _RARE_ZIPF for word in words_of(text))
    return 0.1 * rare + 0.05 * text.count(" or ") + 0.3 * bool(_DICTIONARY_TALK.search(text))


def _synonyms(sense: Sense, wordnet: WordNet) -> Iterator[Draft]:
    synset = sense.synset
    if is_abbreviation(sense.word):
        return  # its synonyms spell it out
    for word, share in zip(synset.words, synset.shares, strict=True):
        if is_abbreviation(word) or len(word) < 3 or word[0].isdigit() or _alike(word, sense.word):
            continue
        if synset.category in ("animal", "plant") and re.fullmatch(r"[A-Z]\w+ [a-z ]+", word):
            continue  # a Latin name
        if text := _term_in_form(word, sense, wordnet):
            # A synonym is fair if it is a known word, and this is what it usually means.
            merit = 0.4 + 0.4 * min(1, share / 50) + 0.2 * _familiarity(word, wordnet)
            merit -= 0.3 * synset.is_instance + 0.15 * (len(synset.words) > _MANY_WORDS)
            yield Draft(text, DraftKind.SYNONYM, merit, 0.9 - merit / 3)
    if synset.pos in (ADJECTIVE, VERB):
        for parent in map(wordnet.synset, synset.parents):
            if len(parent.children) < _TOO_BROAD and parent.shares[0] >= 30:
                text = _term_in_form(parent.words[0], sense, wordnet)
                if text and synset.pos == VERB:
                    yield Draft(f"{text}, in a way", DraftKind.KIND_OF, 0.45, 0.8)
                elif text:
                    yield Draft(text, DraftKind.SYNONYM, 0.5, 0.75)


def _alike(word: str, other: str) -> bool:
    """Two spellings of one word, such as hadj and hajj."""
    return SequenceMatcher(None, word.lower(), other.lower()).ratio() >= 0.7


def _familiarity(term: str, wordnet: WordNet) -> float:
    """From -2 for a word nobody knows to 1 for one that everybody does."""
    words = words_of(term)
    rarest = min(wordnet.word(word).zipf for word in words) - 0.8 * (len(words) > 1)
    return max(-2.0, min(1.0, (rarest - _FAMILIAR_ZIPF) * 1.5))


def _term_in_form(term: str, sense: Sense, wordnet: WordNet) -> str:
    if sense.form in (Form.COMPARATIVE, Form.SUPERLATIVE):
        return in_form(term, ADJECTIVE, sense.form, wordnet)
    return inflect_term(term, sense.synset.pos, sense.form, wordnet.inflect)


def _opposites(sense: Sense, wordnet: WordNet) -> Iterator[Draft]:
    is_graded = sense.form in (Form.COMPARATIVE, Form.SUPERLATIVE)
    if sense.opposite and not is_graded and (text := _term_in_form(sense.opposite, sense, wordnet)):
        merit = 0.6 + 0.2 * _familiarity(sense.opposite, wordnet)
        merit -= 0.2 * (sense.synset.pos != ADJECTIVE)
        yield Draft(f"Opposite of {text}", DraftKind.OPPOSITE, merit, 0.25)


def _usages(sense: Sense, wordnet: WordNet) -> Iterator[Draft]:
    spelling = spelling_of(sense, wordnet)
    for example in sense.synset.examples:
        text = blanked(example, spelling)
        if len(text.split()) > 2 and not re.search(r'["`(;]', text):
            quoted = f'"{text[0].upper()}{text[1:]}"'
            yield Draft(quoted, DraftKind.USAGE, 0.35 - _length_cost(text), 0.7)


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
        and _familiarity(child.words[0], wordnet) >= 0
    ]
    known.sort(key=lambda word: -wordnet.word(word.lower()).zipf)
    merit = 0.7 if sense.synset.category in _CONCRETE else 0.4
    if sense.form is Form.BASE:
        for word in known[:2]:
            yield Draft(f"{word}, e.g.", DraftKind.EXAMPLE, merit, 0.6)
    elif len(known) > 1:
        yield Draft(f"{known[0]} and {known[1]}, e.g.", DraftKind.EXAMPLE, merit, 0.5)


def _kinds_and_parts(sense: Sense, wordnet: WordNet) -> Iterator[Draft]:
    plural = "s" if sense.form is Form.PLURAL else ""
    merit = 0.55 if sense.synset.category in _CONCRETE else 0.3
    for parent in map(wordnet.synset, sense.synset.parents[:1]):
        if name := _plain_name(parent, wordnet):
            cost = 0.2 * (len(parent.children) > _TOO_BROAD)
            text = f"Kind{plural} of {name}"
            if sense.synset.category == "person":
                name = _term_in_form(name, sense, wordnet)
                text = f"Certain {name}"
            if name:
                yield Draft(text, DraftKind.KIND_OF, merit - cost, 0.75)
    for whole in map(wordnet.synset, sense.synset.wholes[:2]):
        if not whole.is_instance and (name := _plain_name(whole, wordnet)):
            yield Draft(f"{name} part{plural}", DraftKind.PART_OF, merit, 0.7)


def _plain_name(synset: Synset, wordnet: WordNet) -> str:
    """A word that a solver would take in this meaning, or ""."""
    named = zip(synset.words, synset.shares, strict=True)
    return next((w for w, share in named if share >= 35 and _familiarity(w, wordnet) > -0.5), "")


def shortness_mark(sense: Sense, wordnet: WordNet) -> str:
    """What a clue must add for an abbreviation, a symbol or a clipped word."""
    word, synset = sense.word, sense.synset
    if synset.pos != NOUN:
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


def is_abbreviation(word: str) -> bool:
    is_initials = len(word) > 1 and sum(map(str.isupper, word)) * 2 > len(word)
    has_no_vowel = not re.search(r"[aeiouy\d]", word, re.I)
    return " " not in word and (is_initials or has_no_vowel or word.endswith("."))
