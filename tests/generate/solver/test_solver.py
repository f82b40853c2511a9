"""What other generators ask of the solver."""

import numpy as np

from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.generate.solver.lexicon_arrays import word_id
from crossword_studio.generate.solver.solver import Solver, Verdict
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.model.grid import Cell, Direction, Grid, Slot
from tests.generate.fill.support import MIDI, every_fill, random_case

TOP = Slot(0, 0, Direction.ACROSS, 2)
SQUARES = Lexicon.from_scores({"AB": 60, "CD": 50, "AC": 70, "BD": 50, "ZQ": 90})


def test_slots_are_the_entries_of_the_grid():
    grid = Grid.from_strings(MIDI).with_cells(
        {(2, 3): Cell(bar_after=True, bar_below=True), (6, 6): Cell(text="ART", bar_below=True)}
    )
    assert Solver(grid, WordRules(SQUARES)).slots == tuple(entry.slot for entry in grid.entries)


def test_propagation_leaves_the_candidates_and_letters_that_can_cross():
    solver = Solver(["..", ".."], WordRules(SQUARES))
    assert solver.propagate()
    assert [SQUARES.answer(word) for word in solver.candidates(TOP)] == ["AC", "AB"]
    assert solver.letter_sets() == {(0, 0): "A", (0, 1): "BC", (1, 0): "BC", (1, 1): "D"}
    assert solver.sizes()[TOP] == 2


def test_propagation_never_loses_a_word_that_some_fill_has():
    checked = 0
    for seed in range(100):
        rows, words = random_case(seed, size=3)
        lexicon = Lexicon.from_words(words)
        solver = Solver(rows, WordRules(lexicon, allow_near_duplicates=True))
        if used := {word for found in every_fill(rows, words) for word in found}:
            assert solver.propagate()
            offered = np.concatenate([solver.candidates(slot) for slot in solver.slots])
            assert used <= set(map(lexicon.answer, offered))
            checked += 1
    assert checked > 30


def test_a_slot_with_very_many_words_lists_them_when_asked(english):
    solver = Solver(["........"], WordRules(english, allow_offensive=True))
    assert solver.propagate()
    ids = english.matching("........")
    american = ids[english.words.flags[ids] & WordFlag.UNKNOWN_IN_AMERICA == 0]
    assert list(solver.candidates(solver.slots[0])) == list(american)


def test_held_letters_last_for_one_problem():
    solver = Solver(["..", ".."], WordRules(SQUARES))
    solver.begin(letters={(0, 1): "C"})
    assert solver.solve() is Verdict.FILLED
    assert solver.filled_grid().to_strings() == ["AC", "BD"]
    solver.begin(letters={(0, 0): "Z"})
    assert solver.solve() is Verdict.IMPOSSIBLE
    solver.begin(only=[TOP], letters={(0, 0): "Z"})
    assert solver.solve() is Verdict.FILLED
    assert solver.letters() == {(0, 0): "Z", (0, 1): "Q"}


def test_preferred_words_are_tried_first(english):
    first, second = (Solver(MIDI, WordRules(english, 50), seed) for seed in (1, 2))
    first.solve()
    second.prefer(first.fill())
    second.solve()
    assert second.filled_grid() == first.filled_grid()


def test_slices_do_not_change_the_search(english):
    whole, sliced = (Solver(["......"] * 5, WordRules(english, 50)) for _ in range(2))
    assert whole.solve() is Verdict.FILLED
    while sliced.solve(7, work=5000) is Verdict.UNDECIDED:
        pass
    assert (sliced.steps, sliced.filled_grid()) == (whole.steps, whole.filled_grid())


def test_failure_weights_gather_where_the_grid_is_hard(english):
    solver = Solver([".......#..."] * 3 + [".......####"] * 4, WordRules(english, 50))
    solver.solve(3000)
    assert sum(share for (_, col), share in solver.failure_weights().items() if col < 7) > 0.95


def test_word_ids_agree_with_the_lexicon(english):
    for answer in ("CAT", "ICECREAM", "ZZZQ", "", "É", "A" * 101):
        assert word_id(english, answer) == (-1 if answer not in english else english.find(answer))
