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
_NEVER_FIRST = frozenset({"and", "or", "nor", "than", "of"})
_STATEMENT_STARTS = grammar.PRONOUNS | grammar.CONTRACTIONS | {"its", "how", "why", "where"}


class PhraseJudge:
    def __init__(self, evidence: Evidence, morphology: Morphology, spaced: Mapping[str, str]):
        self._evidence, self._morphology, self._spaced = evidence, morphology, spaced
        self._wordnet = evidence.wordnet

    def score(self, entry: str) -> float:
        listed = self._evidence.listed.get(entry)
        words = self._wordnet.phrases.get(entry) or tuple(self._spaced[entry].split())
        start = opinion(listed)
        rarest = min(self._evidence.zipf.get(word, 0) for word in words)
        obscurity = clamp((3 - rarest) * 4, 0, 8)
        in_prose = all(self._wordnet.gloss_pairs[pair] for pair in pairwise(words))
        if self._in_dictionary(entry, words):
            closed_up = clamp((self._evidence.zipf.get(entry, 0) - 1.5) * 4, 0, 6)
            return start + 4 + 4 * in_prose + closed_up - obscurity
        if self._is_partial(words) and (len(entry) < _LONG or words[-1] in _DANGLING):
            return (
                min(start - 6, 48) + 2 * in_prose
                if len(entry) <= _LONGEST_PARTIAL
                else min(start, 30)
            )
        if len(entry) >= _LONG:
            # The list's scores for long phrases are its editors' taste, which is worth keeping.
            liveliness = clamp(((listed or 0) - 55) / 4, 0, 8)
            return start - 1 + liveliness + 2 * in_prose - obscurity / 2
        # Short phrases are easy to make up, and the list is full of them.
        in_use = in_prose or entry in self._evidence.zipf or self._is_verb_family(words)
        has_fragment = any(
            len(w) < 3 and w not in grammar.TWO_LETTER_WORDS | {"a", "i"} for w in words
        )
        return start - 4 + 4 * in_use - 2 * has_fragment - obscurity / 2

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

    def _is_verb_family(self, words: tuple[str, ...]) -> bool:
        """A verb and particle that prose uses in some tense."""
        verbs = [words[0], *self._lemmas(words[0], "verb")]
        return (
            len(words) == 2
            and words[1] in grammar.PARTICLES
            and any(self._wordnet.gloss_pairs[verb, words[1]] > 1 for verb in verbs)
        )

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
        if first in _STATEMENT_STARTS:
            return False
        if last in ("of", "to", "at", "with", "for", "from", "as", "is", "are", "was", "i", "if"):
            return (
                not self._is_verb(first)
                or last in ("is", "are", "was", "i")
                or (last == "of" and not self._wordnet.tagged[first])
            )
        return False
