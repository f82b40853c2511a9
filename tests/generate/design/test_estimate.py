"""The kernels' judgement of single patterns, against counts made another way."""

import itertools
import math
from random import Random

import numpy as np
import pytest

from crossword_studio.generate.design.pattern.annealing import COST, SHAPE, anneal, new_workspace
from crossword_studio.generate.design.pattern.candidate import CandidatePattern, board_size
from crossword_studio.generate.design.pattern.ghost_theme import GhostTheme
from crossword_studio.generate.design.pattern.targets import targets_for, weighted_words
from crossword_studio.generate.design.theme.givens import DesignGivens
from crossword_studio.generate.design.theme.placement import Arrangement
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.runtime.rng import new_random_state
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.symmetry import Symmetry
from tests import pattern_checker as patterns
from tests.checker import is_connected, runs


class Annealed:
    def __init__(self, rows, lexicon=None, symmetry=Symmetry.NONE):
        puzzle = Puzzle(Grid.from_strings(rows.split()), symmetry=symmetry)
        options = {"max-words": 0, "max-blocks": 0}
        request = Request(puzzle, lexicon or builtin_lexicon(), options=options)
        givens, no_ghosts = DesignGivens.around(puzzle), GhostTheme((), Random(0))
        self.pattern = CandidatePattern(Arrangement(givens, 0), no_ghosts, request.lexicon.alphabet)
        self.work = new_workspace(board_size(puzzle.grid), len(request.lexicon.alphabet))
        words = weighted_words(WordRules.of(request))
        targets = targets_for(request, givens, [])
        self._arrays = (self.pattern.board, self.pattern.ghosts, targets, words)
        self._rng = new_random_state(1)
        self.move(0)

    def move(self, moves):
        focus = self.pattern.free_squares()
        anneal(*self._arrays, self.work, self.pattern.record, focus, 200.0, 1.0, moves, self._rng)

    @property
    def filling(self):
        return self.pattern.record.verdict[COST] - self.pattern.record.verdict[SHAPE]


def test_total_slack_is_the_log_of_the_number_of_fills_when_letters_are_independent():
    every_word = ["".join(letters) for letters in itertools.product("ABCD", repeat=3)]
    annealed = Annealed("A.. ... ...", Lexicon.from_words(every_word))
    assert np.sum(annealed.work.estimate.slack) == pytest.approx(math.log(4**8), abs=0.02)


def test_open_space_and_awkward_letters_cost_more():
    plain, awkward = (Annealed(f"..... ..... ....{letter} ..... .....") for letter in "EV")
    assert plain.filling < awkward.filling
    assert Annealed("...... " * 6).filling / 36 > 2 * Annealed(".... " * 4).filling / 16


def test_a_slot_that_no_word_fits_is_a_fault_unless_the_user_completed_it():
    assert Annealed("QXZ. .... .... ....").pattern.faults
    assert not Annealed("AOIE .... .... ....").pattern.faults


def test_a_corner_joined_by_one_square_costs_more_than_an_open_one():
    pinched, open_ = (
        Annealed(f"...#... ...#... ....... ###{gap}... ###.... ###.... ###....") for gap in "#."
    )
    assert patterns.pinches(pinched.pattern.to_grid().to_strings())
    assert pinched.pattern.shape_cost > open_.pattern.shape_cost + 10


@pytest.mark.parametrize("symmetry", list(Symmetry))
def test_moves_keep_the_rules_and_faults_are_counted(symmetry):
    annealed = Annealed("........... " * 11, symmetry=symmetry)
    seen = set()
    for _ in range(40):
        annealed.move(40)
        rows = annealed.pattern.to_grid().to_strings()
        seen.add(tuple(rows))
        assert set(patterns.american_faults(rows, 999, 999, symmetry)) <= {"not connected"}
        annealed.pattern.add_fill_penalty({})
        annealed.move(0)
        is_legal = is_connected(rows) and len(runs(rows)) <= 45 and patterns.blocks(rows) <= 23
        assert is_legal == (annealed.pattern.faults == 0)
    assert len(seen) > 20
