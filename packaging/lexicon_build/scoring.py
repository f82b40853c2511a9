"""An editor's judgement of each entry, from 0 to 100, where 50 is acceptable.

An entry starts from the opinion of the Collaborative Word List, squeezed into a narrow range
because that opinion is noisy. What kind of entry it is and how familiar then move it up or down.
"""

import re
from collections import Counter
from collections.abc import Mapping
from math import log2, log10

from crossword_studio.model.puzzle import ACCEPTABLE_SCORE
from lexicon_build.distasteful import DISTASTEFUL
from lexicon_build.evidence import Evidence
from lexicon_build.grammar import FUNCTION_WORDS
from lexicon_build.morphology import Morphology
from lexicon_build.phrase_scoring import PhraseJudge
from lexicon_build.scale import clamp, opinion

# Zipf frequencies: 2 is a word met once in ten million, such as OCHRE; 4 is OVEN.
_UNSEEN = 0.7
_KNOWN = 2.0
_EVERYDAY = 3.2
_POINTS_PER_ZIPF = 13
_SHORT = 5
_SOUND_WORD = 60
_PLAIN_PHRASE = 48  # what a phrase of common words scores when nothing else speaks for it
_DISTASTEFUL_CAP = 45
_NAME_CAP = 72
_ABBREVIATION_CAP = 60
_ROMAN_NUMERAL = re.compile("m{0,3}(cm|cd|d?c{0,3})(xc|xl|l?x{0,3})(ix|iv|v?i{0,3})")
_ONSET = "(?:[bcfgps]l|[bcdfgpt]r|[cpstw]h|s[ckmnptw]|[dt]w|[gk]n|wr|s[cpt]r|thr|[b-z])?"
_SPEAKABLE = re.compile(rf"{_ONSET}[aeiouy].*")
_BOLTED_ON = re.compile(r"(?:re|un|non|mis|out|over|de|en|be)(.{3,})|(.{3,}?)(?:ness|ers?|ly|ish)")


class Judge:
    def __init__(self, evidence: Evidence, morphology: Morphology, spaced: Mapping[str, str]):
        self._evidence, self._morphology, self._spaced = evidence, morphology, spaced
        self._wordnet = evidence.wordnet
        self._phrases = PhraseJudge(evidence, morphology, spaced)
        # A well-known name turns up in other entries: LAKEERIE, ERIECANAL.
        self._mentions = Counter(
            word
            for entry, text in spaced.items()
            if " " in text and evidence.listed.get(entry, 0) >= 50
            for word in text.split()
        )

    def score(self, entry: str) -> int:
        """An entry with several readings is clued by its best."""
        morphology, words = self._morphology, self._spaced[entry].split()
        readings = []
        if entry in morphology.lemmas:
            readings.append(self._as_word(entry, self._familiarity(entry)))
        if entry in morphology.forms:
            readings.append(self._as_inflection(entry))
        as_phrase = self._phrases.score(entry) if self._phrases.is_phrase(entry) else 0
        if entry in self._wordnet.names or not (readings or as_phrase):
            readings.append(self._as_outsider(entry))
        best = max(
            [
                self._floor(entry, as_phrase),
                as_phrase,
                *(score + _forgiveness(len(entry), score) for score in readings),
            ]
        )
        is_distasteful = not DISTASTEFUL.isdisjoint(words)
        return round(clamp(best, 1, _DISTASTEFUL_CAP if is_distasteful else 100))

    def is_familiar(self, entry: str, score: int) -> bool:
        """An everyday word that can pad a puzzle for anyone."""
        is_edited_prose = self._wordnet.gloss_words[entry] >= 2 or self._wordnet.tagged[entry] >= 2
        is_word = self._morphology.in_dictionary(entry) and len(entry) > 2
        return is_word and is_edited_prose and score >= 70 and self._zipf(entry) >= _EVERYDAY - 0.3

    def _floor(self, entry: str, as_phrase: float) -> float:
        """Open grids need every real word of middle length, so the dull ones just pass."""
        if len(entry) <= _SHORT or self._evidence.listed.get(entry, 0) < ACCEPTABLE_SCORE:
            return 0
        is_sound_form = any(
            form.is_attested or form.part != "adj" for form in self._morphology.forms.get(entry, ())
        )
        is_real = entry in self._morphology.lemmas or is_sound_form or as_phrase >= _PLAIN_PHRASE
        return ACCEPTABLE_SCORE if is_real else 0

    def _zipf(self, word: str) -> float:
        return self._evidence.zipf.get(word, _UNSEEN)

    def _opinion(self, entry: str) -> float:
        start = opinion(self._evidence.listed.get(entry))
        # The list marks short entries down for being overused, which does not make them unfair.
        return start + 4 if 30 <= start < 50 and len(entry) <= _SHORT else start

    def _familiarity(self, word: str) -> float:
        """The Zipf frequency of a word in its dictionary sense.

        The corpus ignores case and language, so it credits ANI or DAS with their use as names.
        Edited prose corrects that, and vouches for bookish words that the corpus underrates.
        """
        zipf, wordnet = self._zipf(word), self._wordnet
        uses = wordnet.gloss_words[word] + wordnet.tagged[word]
        # Definitions use jargon too, so it takes more than those to make a word a general one.
        is_general = wordnet.tagged[word] or uses >= 10 or wordnet.senses[word] >= 3
        if word in FUNCTION_WORDS:
            return zipf
        if uses and is_general:
            return max(zipf - 0.1, (zipf + 2.9 + log10(uses)) / 2 if zipf > _KNOWN - 0.5 else 0)
        trust = 0.7 if uses or is_general else 0.35
        return min(zipf, _KNOWN + (zipf - _KNOWN) * trust)

    def _as_word(self, entry: str, familiarity: float) -> float:
        start = self._opinion(entry)
        if len(entry) > 4 and 30 <= start < _SOUND_WORD:
            # The list leaves many ordinary words at its default score, or just under.
            start += (_SOUND_WORD - start) * clamp(familiarity - _KNOWN + 0.3, 0, 1)
        # Solvers know more of the short words than their frequency suggests: there are so few.
        known = _KNOWN + 0.2 * (clamp(len(entry), 4, 8) - 6)
        gain = clamp((familiarity - known) * _POINTS_PER_ZIPF, -10, 30)
        if gain > 0 and start < 50 and len(entry) <= 4:
            gain /= 1.5  # an editor has looked at every short entry, and turned this one down
        contrived = familiarity < _KNOWN and self._is_bolted_together(entry)
        return start + gain - 5 * contrived

    def _is_bolted_together(self, word: str) -> bool:
        """RESAND, TENSENESS and EYER follow the rules of English, but nobody says them."""
        found = _BOLTED_ON.fullmatch(word)
        base = found and (found[1] or found[2])
        return bool(base) and any(map(self._morphology.in_dictionary, (base, f"{base}e")))

    def _as_inflection(self, entry: str) -> float:
        """Natural if the form itself is in use; contrived if only its lemma is (INFOS, AIRIER)."""
        own, best = self._zipf(entry), 0.0
        for form in self._morphology.forms[entry]:
            lemma = self._familiarity(form.lemma)
            familiarity = min(lemma + 0.2, 0.65 * own + 0.35 * lemma + 0.15)
            if own < min(lemma - 2.5, _KNOWN) and form.part != "verb":
                familiarity = own
            score = self._as_word(entry, familiarity) - (1 if form.is_attested else 6)
            if len(form.lemma) <= 4 and self._evidence.listed.get(form.lemma, 50) < 50:
                score -= 6
            best = max(best, score)
        return best

    def _as_outsider(self, entry: str) -> float:
        """Names, abbreviations, slang and foreign words: all that no dictionary vouches for."""
        evidence, start = self._evidence, self._opinion(entry)
        if _ROMAN_NUMERAL.fullmatch(entry):
            return min(start, 52 if self._zipf(entry) > 3.3 else 40 - len(entry))
        if entry.endswith("s") and self._is_plural_outsider(entry):
            singular = self._as_outsider(entry[:-1])
            return min(start, singular) - (3 if self._zipf(entry) >= 2.8 else 10)
        zipf = max(self._zipf(entry), evidence.contractions.get(entry, 0))
        # Any short string occurs somewhere on the web, so it must occur more to count.
        expected = {2: 4.6, 3: 3.6, 4: 3.1, 5: 2.8}.get(len(entry), 2.6)
        fame = clamp((zipf - expected) * 6, -9, 8)
        fame += min(8, 2 * log2(1 + self._mentions[entry])) - 2
        if entry in self._wordnet.names:
            fame += 3 + min(4, self._wordnet.gloss_words[entry.title()])
        elif evidence.foreign_zipf.get(entry, 0) >= max(5, zipf + 1) and len(entry) > 2:
            fame = max(fame, 1)  # a first-year word of another language
        if entry in self._wordnet.abbreviations and entry not in self._wordnet.names:
            return min(start + fame, _ABBREVIATION_CAP)
        if len(entry) <= 5 and not _SPEAKABLE.fullmatch(entry):
            return min(start + fame - 4, _ABBREVIATION_CAP - 3)
        return min(start + fame - 2, _NAME_CAP)

    def _is_plural_outsider(self, entry: str) -> bool:
        singular = entry[:-1]
        return (
            len(singular) > 1
            and singular in self._evidence.listed
            and entry not in self._wordnet.names
            and not entry.endswith("ss")
            and self._zipf(singular) > self._zipf(entry) + 0.5
        )


def _forgiveness(length: int, score: float) -> float:
    """A fair short entry passes unnoticed, where a long one that is merely fair stands out."""
    most = {3: 12, 4: 10, 5: 5}.get(length, 0)
    return most * clamp((score - 49) / 6, 0, 1) * clamp((90 - score) / 30, 0, 1)
