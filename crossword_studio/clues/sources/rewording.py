"""Rewords a definition that would give its answer away."""

import re
from collections.abc import Iterator
from itertools import islice

from crossword_studio.clues.english.agreement import inflect_term
from crossword_studio.clues.english.inflection import Form
from crossword_studio.clues.english.leaks import LeakGuard, words_of
from crossword_studio.clues.english.terms import are_alike, plain_names, stand_ins
from crossword_studio.clues.english.word_classes import (
    CLAUSE_OPENERS,
    CONJUNCTIONS,
    DETERMINERS,
    EMPTY_WORDS,
    MODALS,
    PREPOSITIONS,
    RELATIVES,
    VAGUE_NOUNS,
)
from crossword_studio.clues.english.wordnet import ADJECTIVE, NOUN, VERB, Sense, Synset, WordNet
from crossword_studio.clues.sources.glosses import openings

# The merit that each repair costs.
_DROPPED_ALTERNATIVE = 0.1
_SYNONYM = 0.15
_WIDER_TERM = 0.25
_DROPPED_MODIFIER = 0.35
_DEFINED = 0.4
_LOOSE_SYNONYM = 0.4
_PRONOUN = 0.55

_MOST_REPAIRS = 4
_SURE_SHARE = 0.7  # a word that has one meaning this often is taken to have it in a gloss
_STEPS_UP = 2
_EMPTY_ZIPF = 5.4  # "have", "put" and "person" are too common to say anything
# The classes above other nouns are too abstract to stand for them: a fire is a "happening".
_WELL_CLASSIFIED = ("artifact", "animal", "plant", "person", "substance", "location", "body")
_LONGEST_INSERT = 40
_DESCRIBES = re.compile(
    r"(?:that|who|which|for|with|having|made|consisting|\w{2,}ed|\w+ enough|\w+ing (?:an?|the))\b"
)
_ENDS_A_PHRASE = PREPOSITIONS | CLAUSE_OPENERS | CONJUNCTIONS | {""}
_BEFORE_A_PHRASE = DETERMINERS | MODALS
_TELLING_TOPS = ("person", "animal", "plant", "food")


class Reworder:
    """For the definitions of one meaning, `synset`."""

    def __init__(self, synset: Synset, guard: LeakGuard, wordnet: WordNet) -> None:
        self._synset = synset
        self._guard = guard
        self._wordnet = wordnet

    def reworded(self, text: str) -> tuple[str, float]:
        """The text without its giveaways, and the merit that it loses; "" if too little is left."""
        if self._guard.allows(text):
            return text, 0.0
        words, cost, own_words = text.split(), 0.0, self._telling(text)
        for _ in range(_MOST_REPAIRS):
            index = next((i for i, word in enumerate(words) if not self._guard.allows(word)), None)
            if index is None:
                break
            words, loss = self._repaired(words, index)
            cost += loss
        text = " ".join(words)
        if not self._guard.allows(text) or len(words) < 2 or not self._telling(text):
            return "", 0.0
        return with_articles_agreeing(text), cost + 0.15 * max(0, 2 - own_words)

    def _telling(self, text: str) -> int:
        words = set(words_of(text)) - EMPTY_WORDS
        return sum(len(word) > 2 and self._guard.allows(word) for word in words)

    def _repaired(self, words: list[str], index: int) -> tuple[list[str], float]:
        """No words if nothing works. A blank would be taken for the whole answer."""
        before, word, after = words[:index], words[index], words[index + 1 :]
        if word in ("the", "a") and after:  # of a phrase such as "face the music"
            return before + after, _DROPPED_ALTERNATIVE
        if word.isalpha():
            if shorter := self._without_alternative(before, word, after):
                return shorter, _DROPPED_ALTERNATIVE
            for start, text, cost in self._substitutes(before, word, after):
                is_new = (set(text.split()) - EMPTY_WORDS).isdisjoint(words)
                if is_new and self._guard.allows(text):
                    return [*before[:start], text, *after], cost
            if self._is_spare_modifier(before, word, after):
                return before + after, _DROPPED_MODIFIER
            if self._synset.pos == NOUN and not before and self._describes(after):
                is_person = self._synset.category == "person"
                return ["someone" if is_person else "something", *after], _PRONOUN
        return [], 0.0

    def _without_alternative(self, before: list[str], word: str, after: list[str]) -> list[str]:
        """ "Having no hair or fur" becomes "having no fur"."""
        if after[1:] and after[0] in CONJUNCTIONS and self._are_parallel(word, after[1]):
            return before + after[1:]
        if before[1:] and before[-1] in CONJUNCTIONS and self._are_parallel(word, before[-2]):
            is_whole = not after or after[0] in CONJUNCTIONS or self._pos(word) != VERB
            return before[:-1] + after if is_whole else []
        return []

    def _are_parallel(self, word: str, other: str) -> bool:
        is_alike = self._pos(word) == self._pos(other) != "" and other not in EMPTY_WORDS
        return is_alike and word.endswith("ing") == other.endswith("ing")

    def _is_spare_modifier(self, before: list[str], word: str, after: list[str]) -> bool:
        """As "cynical" is in "cynical feeling of distrust"."""
        if not after or after[0] in _ENDS_A_PHRASE or self._describes(after):
            return False
        if (
            self._pos(after[0]) != NOUN
            and (self._pos(word), self._pos(after[0])) != (ADJECTIVE,) * 2
        ):
            return False
        opens_phrase = not before or before[-1] in DETERMINERS or self._pos(before[-1]) == ADJECTIVE
        return self._synset.pos == NOUN and opens_phrase and self._pos(word) in (ADJECTIVE, NOUN)

    def _describes(self, words: list[str]) -> bool:
        """Whether they describe a noun from behind, as "made of wood" and "wide enough" do."""
        return bool(_DESCRIBES.match(" ".join(words)))

    def _pos(self, word: str) -> str:
        senses = self._wordnet.senses(word.upper())
        return self._wordnet.word(word).usual_pos or (senses[0].synset.pos if senses else "")

    def _substitutes(
        self, before: list[str], word: str, after: list[str]
    ) -> Iterator[tuple[int, str, float]]:
        """How many of the words before it stay, what takes the word's place, and the cost."""
        is_last = not after or after[0] in _ENDS_A_PHRASE or after[0].endswith(("ed", "ing"))
        is_head = (_ENDS_A_PHRASE | DETERMINERS).isdisjoint(before) and (
            is_last if self._synset.pos == NOUN else self._synset.pos == VERB and not before
        )
        start, sense = self._sense_of(before, word, after, is_head)
        if sense is None:
            return
        synset, wordnet = sense.synset, self._wordnet
        if synset.pos == NOUN and not is_last:
            return  # "hand labor" is not "mitt labor"
        names = [(name, _SYNONYM) for name in stand_ins(synset, wordnet)]
        if is_head:  # "boat that carries cars" is still true as "vessel that carries cars"
            names += [(name, _WIDER_TERM) for name in self._wider_names(synset, bool(before))]
        is_bare = not before or before[-1] in _BEFORE_A_PHRASE
        has_room = after in ([], ["again"]) or (is_head and synset.pos == NOUN)
        if is_bare and has_room and sense.form is Form.BASE and not synset.is_instance:
            names += [(text, _DEFINED) for text in self._short_definitions(synset, after)]
        if is_head:
            names += [(name, _LOOSE_SYNONYM) for name in plain_names(synset, wordnet)]
        for name, cost in names:
            text = inflect_term(name, synset.pos, sense.form, wordnet.inflect)
            if not text and sense.form is Form.PLURAL and not is_head:
                text = name  # "leaves" are foliage
            if name == "someone" and sense.form is Form.PLURAL:
                text = "people"
            if text and not are_alike(text, word):
                yield start, text, cost

    def _wider_names(self, synset: Synset, has_modifiers: bool) -> Iterator[str]:
        if synset.pos == NOUN and synset.category not in _WELL_CLASSIFIED:
            return
        for wider in islice(ancestors(synset, self._wordnet), 1 if synset.pos == VERB else None):
            for name in stand_ins(wider, self._wordnet):
                is_empty = self._wordnet.word(name).zipf > _EMPTY_ZIPF
                is_main_name = " " not in name and name in wider.words[:2]
                if is_main_name and not (is_empty and (has_modifiers or wider.pos == VERB)):
                    yield name

    def _short_definitions(self, synset: Synset, after: list[str]) -> Iterator[str]:
        for text in islice(openings(synset, self._wordnet), None if after else 1):
            # What follows must not seem to qualify a phrase inside the definition.
            is_simple = not after or _ENDS_A_PHRASE.isdisjoint(text.split())
            if len(text) <= _LONGEST_INSERT and is_simple:
                yield text

    def _sense_of(
        self, before: list[str], word: str, after: list[str], is_head: bool
    ) -> tuple[int, Sense | None]:
        """Where the word's term starts, and what it means here, if that is fairly sure."""
        wordnet, synset = self._wordnet, self._synset
        above = [wider.id for wider in ancestors(synset, wordnet)]
        linked = {*above, *synset.parents, *synset.related, *synset.wholes}
        for sense in wordnet.senses((before[-1] + word).upper()) if before else ():
            if sense.synset.id in linked:  # a compound, such as "golf course"
                return len(before) - 1, sense
        senses = [sense for sense in wordnet.senses(word.upper()) if sense.synset.id != synset.id]
        if is_head:
            senses = [sense for sense in senses if sense.synset.pos == synset.pos]
        elif before and before[-1] in MODALS | RELATIVES:
            senses = [sense for sense in senses if sense.synset.pos == VERB]
        elif before and before[-1] in DETERMINERS | PREPOSITIONS - {"to"}:
            senses = [s for s in senses if s.synset.pos != VERB or s.form is Form.GERUND]
        senses = [sense for sense in senses if sense.synset.pos == senses[0].synset.pos]
        known = next((sense for sense in senses if sense.synset.id in linked), None)
        if word in EMPTY_WORDS - VAGUE_NOUNS or not senses:
            return 0, None
        if self._is_in_a_compound(before, word, after) and not (is_head and known):
            return 0, None
        is_sure = senses[0].share >= _SURE_SHARE * sum(sense.share for sense in senses)
        return len(before), known or (senses[0] if is_sure else None)

    def _is_in_a_compound(self, before: list[str], word: str, after: list[str]) -> bool:
        pairs = ([*before[-1:], word], [word, *after[:1]])
        return any(
            len(pair) == 2
            and EMPTY_WORDS.isdisjoint(pair)
            and self._wordnet.senses("".join(pair).upper())
            for pair in pairs
        )


def ancestors(synset: Synset, wordnet: WordNet) -> Iterator[Synset]:
    """What it is a kind of, and so on upwards, short of such emptiness as "entity"."""
    for _ in range(_STEPS_UP):
        if not synset.parents or synset.pos == ADJECTIVE:
            return
        parents = list(map(wordnet.synset, synset.parents))
        # A rainstorm is filed under rain too, but its name says that it is a storm.
        named = (parent for parent in parents if synset.words[0].endswith(parent.words[0]))
        synset = next(named, parents[0])
        if synset.category == "Tops" and synset.words[0] not in _TELLING_TOPS:
            return
        yield synset


def with_articles_agreeing(text: str) -> str:
    """ "A" or "an", by the sound that follows."""
    text = re.sub(
        r"\ban (?=[b-df-gj-np-tv-z_]|h(?!our|onest|onor|eir)|uni[^mn]|us[eu]|eu)", "a ", text
    )
    return re.sub(r"\ba (?=[ai]|e(?!u)|o(?!ne\b|r\b)|u(?!ni[^mn]|s[eu]|ti|r[ai]))", "an ", text)
