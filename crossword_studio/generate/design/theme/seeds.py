"""The seed entry of a themeless that the user gave no words: one of the list's liveliest."""

from random import Random

import numpy as np

from crossword_studio.generate.design.theme.givens import DesignGivens
from crossword_studio.generate.design.theme.pairing import seed_arranger
from crossword_studio.generate.design.theme.placement import ThemeArranger
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.generate.solver.costs import cost_tables
from crossword_studio.model.puzzle import Style

_SPARKLING_SCORE = 90
_LENGTHS = (9, 10, 11, 15)  # 12 to 14 letters force blocks into a corner of a 15×15
_SMALLEST_SIDE = 13
_FEWEST = 50  # with fewer to choose from, every design would have the same ones


class SeedPicker:
    def __init__(self, givens: DesignGivens, rules: WordRules) -> None:
        """It has no seeds for a grid that is small, British, or has letters of the user's."""
        self._givens, self._lexicon = givens, rules.lexicon
        words, side = rules.lexicon.words, min(givens.own.height, givens.own.width)
        is_wanted = side >= _SMALLEST_SIDE and givens.style is Style.AMERICAN and not givens.letters
        ids = np.flatnonzero(words.scores >= _SPARKLING_SCORE) if is_wanted else np.zeros(0, int)
        lengths = np.searchsorted(words.first_id, ids, side="right") - 1
        ids = ids[np.isin(lengths, [length for length in _LENGTHS if length <= side])]
        is_welcome = cost_tables(rules).by_flags[words.flags[ids]] == 0
        self._ids = ids[is_welcome & rules.usable_words()[ids]].tolist()

    def arranger(self, random: Random) -> ThemeArranger | None:
        if len(self._ids) < _FEWEST:
            return None
        return seed_arranger(self._givens, self._lexicon.answer(random.choice(self._ids)))
