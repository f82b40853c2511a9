"""From an entry's grade, 0 to 5, to its score, 0 to 100, where 50 is acceptable.

The grade picks a band of scores. How well known the entry is places it within the band.
"""

from crossword_studio.model.puzzle import ACCEPTABLE_SCORE
from word_data.lexicon.evidence import Evidence
from word_data.lexicon.morphology import Morphology
from word_data.ratings import Rating

_BANDS = {0: (5, 15), 1: (25, 40), 2: (50, 57), 3: (62, 75), 4: (80, 89), 5: (92, 100)}
_MARGINAL_PHRASE = (42, 49)  # a long phrase is a feature of the grid, so tolerable will not do
_LONG = 7
_OBSCURE_ZIPF, _EVERYDAY_ZIPF = 1.5, 4.0
_LISTED_RANGE = (30, 90)
_SHARE_OF_FREQUENCY = 0.6  # the rest is the Collaborative Word List's opinion

# An estimate is uncertain by most of a grade, so it must be well over 2 to be acceptable, and it
# never makes an asset.
_ACCEPTABLE_ESTIMATE, _ACCEPTABLE_PHRASE_ESTIMATE = 2.1, 2.6
_POINTS_PER_GRADE = 17
_HIGHEST_ESTIMATED_SCORE = 70


def rated_score(entry: str, rating: Rating, evidence: Evidence) -> int:
    is_phrase = len(rating.words) > 1
    is_marginal = rating.grade == 2 and is_phrase and len(entry) >= _LONG
    low, high = _MARGINAL_PHRASE if is_marginal else _BANDS[rating.grade]
    opinion = _share(evidence.listed.get(entry, _LISTED_RANGE[1]), *_LISTED_RANGE)
    if is_phrase:  # no corpus counts phrases
        fame = max(opinion, rating.suits_children, entry in evidence.wordnet.phrases) * 0.8
    else:
        frequency = _share(evidence.zipf.get(entry, 0), _OBSCURE_ZIPF, _EVERYDAY_ZIPF)
        fame = _SHARE_OF_FREQUENCY * frequency + (1 - _SHARE_OF_FREQUENCY) * opinion
    return round(low + (high - low) * fame)


def estimated_score(entry: str, estimate: float, morphology: Morphology) -> int:
    is_word = morphology.in_dictionary(entry)
    margin = estimate - (_ACCEPTABLE_ESTIMATE if is_word else _ACCEPTABLE_PHRASE_ESTIMATE)
    return max(1, min(_HIGHEST_ESTIMATED_SCORE, int(ACCEPTABLE_SCORE + _POINTS_PER_GRADE * margin)))


def _share(value: float, lowest: float, highest: float) -> float:
    return max(0.0, min(1.0, (value - lowest) / (highest - lowest)))
