"""Puts a phrase in the same grammatical form as the answer it clues.

There is no parser here, only the shapes that dictionary glosses take. A phrase that fits none of
them for certain comes back as "", because a missing draft is better than an ungrammatical one.
"""

import re
from collections.abc import Callable

from crossword_studio.clues.english.inflection import Form
from crossword_studio.clues.english.word_classes import (
    CONJUNCTIONS,
    DETERMINERS,
    MODALS,
    POSTPOSITIVES,
    PREPOSITIONS,
    RELATIVES,
    SINGULAR_PRONOUNS,
)
from crossword_studio.clues.english.wordnet import ADJECTIVE, ADVERB, NOUN, VERB, WordNet

_AFTER_THE_HEAD = PREPOSITIONS | RELATIVES | {"whose", "where", "when", "whom", "you", "but"}
_AFTER_A_NOUN = RELATIVES | {"of", "having", "consisting", "containing", "used", "made"}
_PRONOUN_PLURALS = {
    "someone": "people",
    "somebody": "people",
    "anyone": "people",
    "person": "people",
    "one": "those",
    "something": "things",
    "anything": "things",
}
_PLURAL_VERBS = {"is": "are", "was": "were", "has": "have", "does": "do"}
_SINGULAR_VERBS = {plural: singular for singular, plural in _PLURAL_VERBS.items()}
_CLAUSE_MARKS = RELATIVES | MODALS | {"to", "when", "if", "as", "so", "where", "while"}


def in_form(phrase: str, pos: str, form: Form, wordnet: WordNet, singularise: bool = False) -> str:
    """`singularise` takes a plural noun phrase to the singular instead."""
    if form is Form.BASE and not singularise:
        return phrase
    words = phrase.split()
    if not words:
        return ""
    if pos == NOUN:
        return " ".join(_change_number(words, not singularise, wordnet))
    if pos == VERB:
        return " ".join(_conjugate(words, form, wordnet))
    return " ".join(_compare(words, form, wordnet))


def inflect_term(term: str, pos: str, form: Form, inflect: Callable[[str, Form], str]) -> str:
    """A dictionary headword, such as "add up" or "coat of arms", in the given form."""
    if form is Form.BASE:
        return term
    words = term.split()
    head = 0
    if pos == NOUN:
        inner = (i for i, word in enumerate(words[1:-1]) if word in PREPOSITIONS)
        head = next(inner, len(words) - 1)
    elif pos != VERB and len(words) > 1:
        return ""
    words[head] = inflect(words[head], form)
    return " ".join(words) if words[head] else ""


def _change_number(words: list[str], to_plural: bool, wordnet: WordNet) -> list[str]:
    head = _find_head(words, to_plural, wordnet)
    change = _plural if to_plural else _singular
    changed = list(words)
    heads = [head]
    joins = [i for i in range(1, head) if words[i] in CONJUNCTIONS]
    for join in joins:
        if _may_be_the_noun(words[join - 1], wordnet) or not words[join - 1].isalpha():
            if join + 1 != head:
                return []  # "wood or metal frame", or "rod or long pole"?
            heads.append(join - 1)
    if any(word in DETERMINERS or word.endswith(",") for word in words[:head]):
        return []
    for index in heads:
        changed[index] = change(words[index], wordnet)
        if not changed[index]:
            return []
    if changed[head] == "those" and len(words) > 1 and words[1] == "of":
        return []
    rest = _agree_with_head(words[head + 1 :], to_plural, wordnet)
    return [] if rest is None else changed[: head + 1] + rest


def _find_head(words: list[str], is_singular: bool, wordnet: WordNet) -> int:
    """The last word before whatever describes the noun from behind."""
    if words[0] in _PRONOUN_PLURALS and words[0] not in ("one", "person"):
        return 0
    for index, word in enumerate(words[1:], 1):
        before = words[index - 1]
        if word in _AFTER_THE_HEAD or word in POSTPOSITIVES:
            return index - 1
        if not is_singular:
            if before.endswith("s") and word not in CONJUNCTIONS and _singular(before, wordnet):
                return index - 1
        elif _may_be_the_noun(before, wordnet) and _opens_a_modifier(words[index:], wordnet):
            return index - 1
    return len(words) - 1


def _may_be_the_noun(word: str, wordnet: WordNet) -> bool:
    usual = _usual_pos(word, wordnet)
    return usual == NOUN or (usual == VERB and NOUN in wordnet.word(word).uses)


def _opens_a_modifier(words: list[str], wordnet: WordNet) -> bool:
    word = words[0]
    if word in DETERMINERS or wordnet.word(word).usual_pos == ADVERB:
        return True
    if word in ("set", "cut", "put") and words[1:2] in (["to"], ["from"], ["on"], ["into"]):
        return True
    is_noun_in_ing = word.endswith("ing") and _usual_pos(word, wordnet) == NOUN
    if len(words) == 1 or words[1] in _AFTER_A_NOUN or (is_noun_in_ing and words[1] == "for"):
        return word.endswith("ed") and _usual_pos(word, wordnet) != NOUN
    is_verb_form = any(VERB in wordnet.word(base).uses for base in wordnet.bases(word))
    if word.endswith("ing"):
        return is_verb_form
    return is_verb_form and not word.endswith(("er", "s")) and _usual_pos(word, wordnet) != NOUN


def _plural(word: str, wordnet: WordNet) -> str:
    if word in _PRONOUN_PLURALS:
        return _PRONOUN_PLURALS[word]
    return wordnet.inflect(word, Form.PLURAL) if NOUN in wordnet.word(word).uses else ""


def _singular(word: str, wordnet: WordNet) -> str:
    bases = (base for base in wordnet.bases(word) if NOUN in wordnet.word(base).uses)
    return next((base for base in bases if wordnet.inflect(base, Form.PLURAL) == word), "")


def _agree_with_head(words: list[str], to_plural: bool, wordnet: WordNet) -> list[str] | None:
    """ "Who buys and sells" becomes "who buy and sell". None if the rest cannot be trusted."""
    if SINGULAR_PRONOUNS.intersection(words) if to_plural else "their" in words:
        return None
    if not words or words[0] not in RELATIVES:
        later = (words[i + 1] for i, word in enumerate(words[:-1]) if word in RELATIVES)
        # A later clause may belong to the head or to a nearer noun.
        return None if any(word not in MODALS for word in later) else words
    if RELATIVES.intersection(words[1:]):
        return None
    changed = list(words)
    for index, word in enumerate(words[1:], 1):
        before = words[index - 1]
        is_first = index == 1 or (index == 2 and _usual_pos(before, wordnet) == ADVERB)
        if is_first or before in CONJUNCTIONS or before == "but":
            verb = _verb_in_other_number(word, to_plural, wordnet)
            follows_a_verb = index > 2 and changed[index - 2] != words[index - 2]
            if verb and (is_first or follows_a_verb or word in _PLURAL_VERBS):
                changed[index] = verb
            elif verb:
                return None
    return changed


def _verb_in_other_number(word: str, to_plural: bool, wordnet: WordNet) -> str:
    if not to_plural:
        is_verb = VERB in wordnet.word(word).uses and word not in MODALS
        return _SINGULAR_VERBS.get(word) or (
            wordnet.inflect(word, Form.THIRD_PERSON) if is_verb else ""
        )
    bases = (base for base in wordnet.bases(word) if VERB in wordnet.word(base).uses)
    return _PLURAL_VERBS.get(word) or next(
        (base for base in bases if wordnet.inflect(base, Form.THIRD_PERSON) == word), ""
    )


def _conjugate(words: list[str], form: Form, wordnet: WordNet) -> list[str]:
    first = 1 if words[0].endswith("ly") and VERB not in wordnet.word(words[0]).uses else 0
    if first >= len(words) or not _can_be_verb(words[first], wordnet):
        return []
    verbs = [first]
    for index in range(first + 1, len(words)):
        before, word = words[index - 1], words[index]
        if not (before in CONJUNCTIONS or before.endswith(",")) or not _can_be_verb(word, wordnet):
            continue
        partner = index - 2 if before in CONJUNCTIONS else index - 1
        if partner == verbs[-1]:
            verbs.append(index)
        elif _usual_pos(word, wordnet) == VERB or _ends_a_predicate(words[partner], wordnet):
            if word in PREPOSITIONS or word in ("back", "forth"):
                continue
            if _CLAUSE_MARKS.intersection(words[:index]) or (
                index == len(words) - 1 and NOUN in wordnet.word(word).uses
            ):
                return []
            verbs.append(index)
        elif DETERMINERS.intersection(words[index + 1 : index + 2]):
            return []
    changed = list(words)
    for index in verbs:
        verb = words[index].rstrip(",")
        changed[index] = wordnet.inflect(verb, form) + words[index][len(verb) :]
    return changed


def _ends_a_predicate(word: str, wordnet: WordNet) -> bool:
    return word in PREPOSITIONS or _usual_pos(word, wordnet) == ADVERB


def _can_be_verb(word: str, wordnet: WordNet) -> bool:
    return VERB in wordnet.word(word.rstrip(",")).uses


def _compare(words: list[str], form: Form, wordnet: WordNet) -> list[str]:
    more, less = ("more", "less") if form is Form.COMPARATIVE else ("most", "least")
    if words[0] in ("very", "extremely", "somewhat", "highly"):
        words = words[1:]
    if len(words) == 2 and words[0] == "not":
        return [less, words[1]]
    if not words or CONJUNCTIONS.intersection(words[2:]) or "not" in words:
        return []
    if words[0] in ("having", "showing") and len(words) == 2:
        return [words[0], more if form is Form.COMPARATIVE else "the most", words[1]]
    is_adjective = ADJECTIVE in wordnet.word(words[0]).uses
    is_only_adjectives = len(words) == 1 or words[1] in PREPOSITIONS or words[1] in CONJUNCTIONS
    if not (is_adjective and is_only_adjectives) or words[0] in ("marked", "characterized"):
        return []
    if len(words) > 1 and words[0].endswith("ing"):  # a verb, as in "giving with reluctance"
        return []
    short_form = wordnet.inflect(words[0], form)
    if not short_form:
        is_one_syllable = len(re.findall("[aeiouy]+", words[0].removesuffix("e"))) < 2
        return [] if is_one_syllable else [more, *words]  # nobody says "more nigh"
    is_in_use = wordnet.word(short_form).zipf > 0  # "nigher" is not
    return [] if CONJUNCTIONS.intersection(words) or not is_in_use else [short_form, *words[1:]]


def _usual_pos(word: str, wordnet: WordNet) -> str:
    word = word.rstrip(",")
    if word in _PRONOUN_PLURALS:
        return NOUN
    is_plural = word.endswith("s") and not wordnet.word(word).uses and _singular(word, wordnet)
    return NOUN if is_plural else wordnet.word(word).usual_pos
