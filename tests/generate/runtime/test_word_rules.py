"""Every part that picks words picks the same ones."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from crossword_studio.generate.assist.lookahead.candidates import matches
from crossword_studio.generate.design.pattern.targets import weighted_words
from crossword_studio.generate.fill.published.word_sets import WordSets
from crossword_studio.generate.layout.problem.words import filler_words
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.runtime.word_rules import Refusal, WordRules
from crossword_studio.generate.solver.solver import Solver
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle

CLUED, RUDE = WordFlag.CLUABLE, WordFlag.OFFENSIVE
# Enough plain words that the designer keeps to the minimum score.
PLAIN = ["".join(letters) for letters in product("BCDFGHJ", repeat=4)]
ODD = {"LOWW": (20, CLUED), "RUDE": (60, CLUED | RUDE), "BARE": (60, 0), "GONE": (60, CLUED)}
WORDS = dict.fromkeys(PLAIN, (60, CLUED)) | ODD
LEXICON = Lexicon.from_scores(*({w: WORDS[w][part] for w in WORDS} for part in (0, 1)))
PUZZLE = Puzzle(Grid.from_strings(["...."]), rejected=frozenset({"GONE"}))
SLOT = PUZZLE.grid.entries[0].slot


def by_the_solver(request):
    solver = Solver(request.puzzle.grid, WordRules.of(request))
    assert solver.propagate()
    return solver.candidates(SLOT)


def by_padding(request):
    return [LEXICON.find(answer) for answer in filler_words(request, [])]


PICKERS = {
    "solver": by_the_solver,
    "published fills": lambda asked: np.flatnonzero(WordSets(WordRules.of(asked)).usable(4, 50)),
    "design": lambda asked: np.flatnonzero(weighted_words(WordRules.of(asked)).weights),
    "padding": by_padding,
    "candidates": lambda asked: matches(asked, SLOT, "...."),
}


@pytest.mark.parametrize("picker", PICKERS)
@pytest.mark.parametrize(
    ("cluable_only", "allow_offensive"), list(product([False, True], repeat=2))
)
def test_each_picks_the_usable_words(picker, cluable_only, allow_offensive):
    request = Request(PUZZLE, LEXICON, cluable_only=cluable_only, allow_offensive=allow_offensive)
    wants_clues = cluable_only or picker == "padding"  # which prefers them wherever there are any
    expected = {*PLAIN, *["RUDE"] * allow_offensive, *["BARE"] * (not wants_clues)}
    assert {LEXICON.answer(word) for word in PICKERS[picker](request)} == expected


def test_a_refusal_has_its_reason():
    rules = WordRules.of(Request(PUZZLE, LEXICON, cluable_only=True))
    assert {word: rules.refusal(LEXICON.find(word), SLOT) for word in (*ODD, "BBBB")} == {
        "LOWW": Refusal.LOW_SCORE,
        "RUDE": Refusal.OFFENSIVE,
        "BARE": Refusal.NO_CLUE,
        "GONE": Refusal.REJECTED,
        "BBBB": None,
    }
    assert replace(rules, slot_min_scores={SLOT: 20}).allows("LOWW", SLOT)
    assert not rules.allows("NONE", SLOT)


@pytest.mark.parametrize(("allowed", "repeats"), [(False, {"SWIM", "SWIMS"}), (True, {"SWIM"})])
def test_an_answer_rules_out_itself_and_its_near_duplicates(allowed, repeats):
    lexicon = Lexicon.from_words(["SWIM", "SWIMS", "DIVE"])
    is_repeat = WordRules(lexicon, allow_near_duplicates=allowed).repeats(np.arange(3), ["SWIM"])
    assert {lexicon.answer(word) for word in np.flatnonzero(is_repeat)} == repeats
