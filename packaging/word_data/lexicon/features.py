"""What can be measured of an entry without reading it, for the grade model."""

from collections import defaultdict
from collections.abc import Mapping
from enum import Enum, auto
from math import log1p

from word_data.lexicon.evidence import Evidence
from word_data.lexicon.grammar import ARTICLES, FUNCTION_WORDS, PARTICLES
from word_data.lexicon.morphology import Morphology

_USUAL_GRADE = 2.0
_PRIOR_WEIGHT = 2  # a word seen in few rated phrases is taken to be this many times usual
# The Collaborative Word List's scores come in clumps, one for each list that it merged.
_LISTED_STEPS = (20, 30, 40, 46, 50, 51, 56, 65, 75, 80, 90)
_ZIPF_KNEES = (0, 1.5, 2.5, 3.5)


class EntryKind(Enum):
    """Each has a model of its own."""

    WORD = auto()
    INFLECTION = auto()
    PHRASE = auto()
    OTHER = auto()  # names, abbreviations, slang and foreign words


class Features:
    """`grades` are those that may be learnt from. An entry's own is never among its features."""

    def __init__(
        self,
        evidence: Evidence,
        morphology: Morphology,
        guessed_words: Mapping[str, list[str]],
        grades: Mapping[str, int],
    ) -> None:
        self._evidence, self._morphology = evidence, morphology
        self._words, self._grades = guessed_words, grades
        # For a word that opens or ends rated phrases: the sum of their grades, and their number.
        self._as_first: dict[str, list[int]] = defaultdict(lambda: [0, 0])
        self._as_last: dict[str, list[int]] = defaultdict(lambda: [0, 0])
        for entry, grade in grades.items():
            if self.kind(entry) is EntryKind.PHRASE:
                first, *_, last = guessed_words[entry]
                for tally in (self._as_first[first], self._as_last[last]):
                    tally[0] += grade
                    tally[1] += 1

    def kind(self, entry: str) -> EntryKind:
        if entry in self._morphology.lemmas:
            return EntryKind.WORD
        if entry in self._morphology.forms:
            return EntryKind.INFLECTION
        return EntryKind.PHRASE if len(self._words[entry]) > 1 else EntryKind.OTHER

    def of(self, entry: str, kind: EntryKind) -> list[float]:
        evidence = self._evidence
        listed, zipf = evidence.listed.get(entry, 0), evidence.zipf.get(entry, 0)
        particular = self._of_phrase(entry) if kind is EntryKind.PHRASE else self._of_word(entry)
        return [
            1.0,
            *[listed >= step for step in _LISTED_STEPS],
            *[max(0.0, zipf - knee) for knee in _ZIPF_KNEES],
            min(len(entry), 15) / 5,
            len(entry) <= 6,
            entry[-1] == "s",
            *particular,
        ]

    def _of_word(self, entry: str) -> list[float]:
        wordnet, forms = self._evidence.wordnet, self._morphology.forms.get(entry, ())
        bases = [form.lemma for form in forms] or self._morphology.roots(entry)
        return [
            log1p(wordnet.gloss_words[entry]),
            log1p(wordnet.senses[entry]),
            entry in wordnet.names,
            any(form.is_attested for form in forms),
            any(form.part == "adj" for form in forms),
            any(form.part == "verb" for form in forms),
            max((self._evidence.zipf.get(base, 0) for base in bases), default=0),
            *self._best_grade([base for base in bases if base != entry]),
        ]

    def _of_phrase(self, entry: str) -> list[float]:
        wordnet, words = self._evidence.wordnet, self._words[entry]
        first, last = words[0], words[-1]
        plainer = self._uninflected(entry, words)
        return [
            len(words) == 2,
            min(self._evidence.zipf.get(word, 0) for word in words),
            min(self._grades.get(word, 3 if word in FUNCTION_WORDS else 1) for word in words),
            not wordnet.phrases.keys().isdisjoint((entry, *plainer)),
            entry in wordnet.named_phrases,
            log1p(wordnet.gloss_pairs[first, words[1]]),
            first in ARTICLES,
            last in PARTICLES,
            last in FUNCTION_WORDS,
            self._company(self._as_first.get(first), entry),
            self._company(self._as_last.get(last), entry),
            *self._best_grade(plainer),
        ]

    def _uninflected(self, entry: str, words: list[str]) -> list[str]:
        """The phrase with its first or its last word in a dictionary form."""
        forms, first, last = self._morphology.forms, words[0], words[-1]
        return [
            *(form.lemma + entry[len(first) :] for form in forms.get(first, ())),
            *(entry[: -len(last)] + form.lemma for form in forms.get(last, ())),
        ]

    def _best_grade(self, entries: list[str]) -> tuple[float, float]:
        """Whether any is rated, and how far the best is above the usual."""
        grades = [self._grades[entry] for entry in entries if entry in self._grades]
        return bool(grades), max(grades, default=_USUAL_GRADE) - _USUAL_GRADE

    def _company(self, tally: list[int] | None, entry: str) -> float:
        """The mean grade of the other phrases in a tally."""
        total, count = tally or (0, 0)
        if entry in self._grades:
            total, count = total - self._grades[entry], count - 1
        return (total + _PRIOR_WEIGHT * _USUAL_GRADE) / (count + _PRIOR_WEIGHT)
