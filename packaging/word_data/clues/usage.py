"""Finds WordNet senses that are not what their word usually is.

WordNet has YAY only as a branch of the Tai languages, and AGUA only as a toad. Their frequencies
come from words that it lacks, so such a sense looks familiar and would make an absurd clue.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping

from word_data.clues.meanings import Meaning
from word_data.lexicon.grammar import FUNCTION_WORDS
from word_data.ratings import Rating

_PROOF_OF_USE = 2  # glosses that use a word; one may be its own sense's
_OFTEN_BORROWED = ("artifact", "food", "quantity")  # as piccolo, pasta and peso are
_BASIC_FOREIGN_ZIPF = 4.7
_FOREIGN_LEAD = 1.5  # in powers of ten; loanwords that English has made its own lead by less


def misleading_words(
    meanings: list[Meaning],
    ratings: Mapping[str, Rating],
    zipfs: Mapping[str, float],
    foreign_zipfs: Mapping[str, float],
) -> set[str]:
    """Words, as WordNet spells them, that no edited prose vouches for and that mostly mean else."""
    in_glosses = Counter(re.findall("[A-Za-z]+", " ".join(m.gloss for m in meanings)))
    spellings, tagged, borrowed = defaultdict(set), set(), set()
    for meaning in meanings:
        for word, count in zip(meaning.words, meaning.counts, strict=True):
            if word.isalpha():
                spellings[word.lower()].add(word)
                tagged.update([word] if count else [])
                borrowed.update([word] if meaning.category in _OFTEN_BORROWED else [])

    def is_mostly_foreign(key: str) -> bool:
        lowest = max(_BASIC_FOREIGN_ZIPF, zipfs.get(key, 0) + _FOREIGN_LEAD)
        return foreign_zipfs.get(key, 0) >= lowest and key not in borrowed

    return {
        word
        for key, words in spellings.items()
        if is_mostly_foreign(key) or (key in ratings and _is_another_word(ratings[key], words))
        for word in words
        if word not in tagged and in_glosses[word] + in_glosses[f"{word}s"] < _PROOF_OF_USE
    }


def _is_another_word(usual: Rating, spellings: set[str]) -> bool:
    """Whether WordNet lacks the reading that was rated, as when it has Yay but not yay."""
    if usual.grade == 0:
        return False  # the rater knew no reading at all
    if len(usual.words) > 1:
        return not FUNCTION_WORDS.isdisjoint(usual.words) and all(map(str.istitle, spellings))
    return all(word.islower() == usual.is_name for word in spellings)
