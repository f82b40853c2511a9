"""What is marked of an entry besides its score."""

from crossword_studio.lexicon.lexicon import WordFlag
from crossword_studio.lexicon.offensive import has_offensive_words
from word_data.lexicon.distasteful import DISTASTEFUL, MILD
from word_data.lexicon.evidence import Evidence
from word_data.lexicon.morphology import Morphology
from word_data.ratings import Rating

_OFFENSIVE_CAP = 20
_MILD_CAP = 55
_DISTASTEFUL_CAP = 45
_SOLID_GRADE = 3
_NATURAL_SCORE = 60
_EVERYDAY_ZIPF = 3.3
_NO_FLAGS = WordFlag(0)


class Flagger:
    def __init__(self, evidence: Evidence, morphology: Morphology) -> None:
        self._evidence, self._morphology, self._ratings = evidence, morphology, evidence.ratings
        self._distasteful = {
            entry for entry, rating in self._ratings.items() if rating.is_distasteful
        }

    def flagged(self, entry: str, words: list[str], score: int) -> tuple[int, int]:
        """The score, capped if the entry is screened, and the flags."""
        spaced = " ".join(words)
        flags = WordFlag.PHRASE if len(words) > 1 else _NO_FLAGS
        if self._ends_in_inflected_s(entry, words):
            flags |= WordFlag.INFLECTED_S
        if has_offensive_words(spaced):
            is_mild = not has_offensive_words(MILD.sub("", spaced))
            return min(score, _MILD_CAP if is_mild else _OFFENSIVE_CAP), flags | WordFlag.OFFENSIVE
        if self._is_distasteful(entry, words):
            return min(score, _DISTASTEFUL_CAP), flags | WordFlag.DISTASTEFUL
        rating = self._ratings.get(entry) or self._evidence.british_ratings.get(entry)
        rating = rating or self._rating_of_base(entry, score)
        return score, flags | (self._rated_flags(entry, rating) if rating else _NO_FLAGS)

    def _rated_flags(self, entry: str, rating: Rating) -> WordFlag:
        is_solid = rating.grade >= _SOLID_GRADE
        is_everyday = rating.suits_children or (
            self._morphology.in_dictionary(entry)
            and self._evidence.zipf.get(entry, 0) >= _EVERYDAY_ZIPF
            and not rating.is_name
        )
        marks = {
            WordFlag.FAMILIAR: is_solid and is_everyday and not rating.is_abbreviation,
            WordFlag.CLASSROOM: rating.suits_a_classroom and rating.grade >= _SOLID_GRADE - 1,
            WordFlag.AMERICAN: rating.is_american,
            WordFlag.BRITISH: rating.is_british,
            WordFlag.ABBREVIATION: rating.is_abbreviation,
            WordFlag.NAME: rating.is_name and not rating.is_abbreviation,
        }
        return WordFlag(sum(flag for flag, holds in marks.items() if holds))

    def _rating_of_base(self, entry: str, score: int) -> Rating | None:
        """A natural inflection is as British, and as fit for children, as its dictionary form."""
        forms = self._morphology.forms.get(entry, ()) if score >= _NATURAL_SCORE else ()
        return next((self._ratings[f.lemma] for f in forms if f.lemma in self._ratings), None)

    def _is_distasteful(self, entry: str, words: list[str]) -> bool:
        """A rater judged a rated entry as a whole. Any other is as bad as its worst word."""
        if not DISTASTEFUL.isdisjoint(words):
            return True
        if entry in self._ratings:
            return entry in self._distasteful
        roots = [root for word in words for root in (word, *self._morphology.roots(word))]
        return not self._distasteful.isdisjoint([entry.removesuffix("s"), *roots])

    def _ends_in_inflected_s(self, entry: str, words: list[str]) -> bool:
        """A plural or a verb's third person, as against BOSS, LENS and PARIS."""
        if entry[-1] != "s" or entry.endswith("ss"):
            return False
        last, zipf = words[-1], self._evidence.zipf
        if self._morphology.in_dictionary(last):
            return any(
                form.lemma[-1] != "s" or last.endswith("es")
                for form in self._morphology.forms.get(last, ())
            )
        return zipf.get(last[:-1], 0) > zipf.get(last, 0)
