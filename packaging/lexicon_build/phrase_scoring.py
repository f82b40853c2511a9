"""Telling real phrases (ICECREAM, SETSOUT) from partials (GULFOF) and made-up ones (OLDCORN)."""

from collections.abc import Mapping
from itertools import pairwise

from lexicon_build import grammar
from lexicon_build.evidence import Evidence
from lexicon_build.morphology import Morphology
from lexicon_build.scale import clamp, opinion

_LONG = 8  # from here a phrase is a feature of the grid, not glue
_LONGEST_PARTIAL = 5  # editors allow none longer
_DANGLING = grammar.ARTICLES | {"and", "or", "nor", "my", "your", "our", "their", "thy", "than"}
_SHORT_WORDS = grammar.TWO_LETTER_WORDS | {"a", "i"}
_NEVER_FIRST = frozenset({"and", "or", "nor", "than", "of"})
_STATEMENT_STARTS = grammar.PRONOUNS | grammar.CONTRACTIONS | {"its", "how", "why", "where"}


class PhraseJudge:
    def __init__(self, evidence: Evidence, morphology: Morphology, spaced: Mapping[str, str]):
        self._evidence, self._morphology, self._spaced = evidence, morphology, spaced
        self._wordnet = evidence.wordnet

    def is_phrase(self, entry: str) -> bool:
        """The splitter also chops up rare words and names: "mis beget", "en theo gens"."""
        words = self._spaced[entry].split()
        return entry in self._wordnet.phrases or (
            len(words) > 1
            and words[0] not in grammar.PREFIXES
            and grammar.SUFFIXES.isdisjoint(words[1:])
            and sum(not self._is_known(word) for word in words) <= (len(entry) >= _LONG)
        )

    def score(self, entry: str) -> float:
        words = self._wordnet.phrases.get(entry) or tuple(self._spaced[entry].split())
        start = opinion(self._evidence.listed.get(entry))
        rarest = min(self._evidence.zipf.get(word, 0) for word in words)
        obscurity = clamp((3 - rarest) * 4, 0, 8)
        in_prose = min(self._wordnet.gloss_pairs[pair] for pair in pairwise(words))
        closed_up = clamp((self._evidence.zipf.get(entry, 0) - 1.2) * 4, 0, 7)  # as "icecream"
        if self._in_dictionary(entry, words) and entry not in self._wordnet.named_phrases:
            if start >= 40 and not obscurity:
                start = max(start, 48)
            return start + 3 + 2 * min(in_prose, 3) + closed_up - obscurity
        if self._is_partial(words) and (len(entry) < _LONG or words[-1] in _DANGLING):
            if len(entry) > _LONGEST_PARTIAL:
                return min(start, 30)
            return min(start - 6, 47) + min(in_prose, 2)
        if not all(map(self._is_known, words)):
            start = min(start, 55)  # however well the list rates it, few solvers will know it
        is_verb_and_particle = words[-1] in grammar.PARTICLES and self._is_verb(words[0])
        if len(entry) >= _LONG and not is_verb_and_particle:
            # The list's scores for long phrases are its editors' taste, which is worth keeping.
            liveliness = clamp((start - 56) / 2, 0, 3)
            return start - 1 + liveliness + min(in_prose, 1) + closed_up - obscurity / 2
        # Short phrases are easy to make up, and the list is full of them.
        in_use = 2 * min(in_prose, 2) if not is_verb_and_particle else self._verb_uses(words)
        has_fragment = any(len(word) < 3 and word not in _SHORT_WORDS for word in words)
        return min(start, 58) - 3 + in_use + closed_up - 2 * has_fragment - obscurity / 2

    def _is_known(self, word: str) -> bool:
        zipf = max(self._evidence.zipf.get(word, 0), self._evidence.contractions.get(word, 0))
        return zipf >= (2 if self._morphology.in_dictionary(word) and len(word) > 3 else 3.3)

    def _lemmas(self, word: str, part: str) -> list[str]:
        return [form.lemma for form in self._morphology.forms.get(word, ()) if form.part == part]

    def _in_dictionary(self, entry: str, words: tuple[str, ...]) -> bool:
        """As it stands, or with its verb or its last noun inflected."""
        wordnet, head, tail = self._wordnet, "".join(words[:-1]), "".join(words[1:])
        return (
            entry in wordnet.phrases
            or any(verb + tail in wordnet.verb_phrases for verb in self._lemmas(words[0], "verb"))
            or any(head + noun in wordnet.phrases for noun in self._lemmas(words[-1], "noun"))
        )

    def _is_verb(self, word: str) -> bool:
        return "verb" in self._morphology.lemmas.get(word, ()) or bool(self._lemmas(word, "verb"))

    def _is_mostly_verb(self, word: str) -> bool:
        pairs = self._wordnet.gloss_pairs
        return self._is_verb(word) and pairs["to", word] >= pairs["the", word] + pairs["a", word]

    def _verb_uses(self, words: tuple[str, ...]) -> int:
        """How often, up to 5, prose has this verb and particle in any tense."""
        verbs = {words[0], *self._lemmas(words[0], "verb")}
        return min(5, sum(self._wordnet.gloss_pairs[verb, words[1]] for verb in verbs))

    def _is_partial(self, words: tuple[str, ...]) -> bool:
        """Whether it can be clued only as the blank in a longer phrase."""
        first, last = words[0], words[-1]
        if last in _DANGLING:
            # PLANA and NOTAN differ: a letter can name something, but only after a noun.
            return (
                last != "a"
                or len(words) > 2
                or first in grammar.FUNCTION_WORDS
                or self._is_verb(first)
            )
        if first in ("a", "an") or (first in _NEVER_FIRST and len(words) == 2):
            return True
        if first == "to" and len(words) == 2 and self._is_mostly_verb(last):
            return True
        if first in _STATEMENT_STARTS:
            return len(words) == 2 and last in ("to", "of", "at", "as", "for", "with")
        if last in ("of", "to", "at", "with", "for", "from", "as", "is", "are", "was", "i", "if"):
            return (
                not self._is_verb(first)
                or last in ("is", "are", "was", "i")
                or (last == "of" and not self._wordnet.tagged[first])
            )
        return False
