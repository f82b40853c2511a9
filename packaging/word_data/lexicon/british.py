"""What British English adds to the list, which the raters graded as American editors would.

An entry that was already acceptable keeps its score, and one that becomes so is marked as unknown
in America. So none of this changes an American fill.
"""

from collections.abc import Mapping

from crossword_studio.lexicon.lexicon import WordFlag
from crossword_studio.lexicon.spelling import LATIN_PHRASES, british_spelling
from crossword_studio.model.puzzle import ACCEPTABLE_SCORE
from word_data.lexicon.evidence import Evidence
from word_data.lexicon.morphology import Morphology
from word_data.lexicon.scoring import rated_score

_INFLECTION_COST = 4
_HIGHEST_INFLECTION = 70  # like any estimate, it makes no asset


class BritishEnglish:
    def __init__(
        self,
        evidence: Evidence,
        morphology: Morphology,
        words: Mapping[str, list[str]],
        scores: Mapping[str, int],
    ) -> None:
        """`words` and `scores` are those of every entry of the American list."""
        self._american: set[str] = set()
        american_words = _american_words(evidence, morphology)
        british: dict[str, int] = {}
        for entry, score in scores.items():
            rating = evidence.ratings.get(entry)
            spaced = rating.words if rating else words[entry]
            respelt = "".join(map(british_spelling, spaced))
            keeps_spelling = " ".join(spaced) in LATIN_PHRASES or (rating and rating.is_name)
            if not keeps_spelling and not american_words.isdisjoint(spaced):
                self._american.add(entry)
            if respelt != entry and not keeps_spelling:
                self._american.add(entry)
                if rating or morphology.in_dictionary(entry):  # any other might be a name
                    british[respelt] = max(score, british.get(respelt, 0))
        rated = {}
        for entry, rating in evidence.british_ratings.items():
            if rating.is_american:
                self._american.add(entry)
            else:
                rated[entry] = rated_score(entry, rating, evidence)
        for form, inflections in morphology.forms.items():
            lemmas = [each.lemma for each in inflections if each.lemma in rated]
            if lemmas and form in evidence.zipf and form not in self._american:
                british[form] = min(rated[lemmas[0]] - _INFLECTION_COST, _HIGHEST_INFLECTION)
        self.scores = {
            entry: score
            for entry, score in (british | rated).items()
            if scores.get(entry, 0) < ACCEPTABLE_SCORE <= score
        }

    def flagged(self, entry: str, flags: int) -> int:
        if entry in self.scores:
            return flags & ~WordFlag.AMERICAN | WordFlag.BRITISH | WordFlag.UNKNOWN_IN_AMERICA
        return flags | WordFlag.AMERICAN if entry in self._american else flags


def _american_words(evidence: Evidence, morphology: Morphology) -> set[str]:
    """SIDEWALK is marked, and so SIDEWALKS and SIDEWALK CAFE are American, marked or not."""
    marked = {
        entry
        for entry, rating in evidence.ratings.items()
        if rating.is_american and rating.text.islower() and entry in morphology.lemmas
    }
    forms = morphology.forms.items()
    return marked | {
        form
        for form, inflections in forms
        if form not in morphology.lemmas and all(each.lemma in marked for each in inflections)
    }
