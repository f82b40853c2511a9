"""Working from a pencilled fill: a region, the least change, and improving."""

from dataclasses import replace

import pytest

from crossword_studio.generate.protocol import Status
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import Cell, Grid
from crossword_studio.model.puzzle import Puzzle
from tests.checker import fill_faults
from tests.generate.fill.support import MIDI, answers, fill

CORNER = frozenset((row, col) for row in range(3) for col in range(4))
MEND, IMPROVE = {"start": "mend"}, {"start": "improve"}


@pytest.fixture(scope="module")
def filled(english):
    return Puzzle(fill(MIDI, english).grid)


def _changed(before, after):
    return {at for at, cell in before.items() if after[at] != cell}


def test_only_the_region_of_an_empty_grid_is_filled(english):
    outcome = fill(MIDI, english, region=CORNER)
    assert outcome.status is Status.DONE
    assert _changed(Grid.from_strings(MIDI), outcome.grid) == CORNER


def test_a_dead_slot_elsewhere_does_not_stop_a_region(english):
    outcome = fill(["...#QXZ."], english, region=frozenset({(0, 0), (0, 1), (0, 2)}))
    assert outcome.grid.to_strings()[0][3:] == "#QXZ."
    assert answers(outcome)[0] in english


@pytest.mark.parametrize("options", [{}, IMPROVE])
def test_only_the_region_of_a_fill_changes(english, filled, options):
    region = frozenset((row, col) for row in range(6) for col in range(9))
    outcome = fill(filled, english, region=region, options=options, first_only=False, steps=9000)
    assert set() < _changed(filled.grid, outcome.grid) <= region
    assert not fill_faults(MIDI, outcome.grid.to_strings(), english)


def test_improving_starts_from_the_pencilled_fill(english, filled):
    assert fill(filled, english, seed=5, options=IMPROVE).grid == filled.grid
    assert fill(filled, english, seed=5).grid != filled.grid


def test_mending_a_sound_fill_changes_nothing(english, filled):
    assert fill(filled, english, options=MEND, first_only=False).grid == filled.grid


def test_mending_takes_the_nearest_fill_and_not_the_best():
    scores = dict.fromkeys(["AB", "CD", "AC", "BD", "AE", "ED"], 50)
    lexicon = Lexicon.from_scores(scores | dict.fromkeys(["WX", "YZ", "WY", "XZ"], 99))
    grid = Grid.blank(2, 2).with_pencilled({(0, 0): "A", (0, 1): "B", (1, 0): "C", (1, 1): "D"})
    puzzle = Puzzle(grid, rejected=frozenset({"AB"}))
    assert fill(puzzle, lexicon, options=MEND, first_only=False).grid.to_strings() == ["AE", "CD"]


def test_rejecting_a_word_changes_little(english, filled):
    changes = []
    for entry in filled.grid.entries[::5]:
        outcome = fill(replace(filled, rejected=frozenset({entry.answer})), english, options=MEND)
        assert entry.answer not in answers(outcome)
        assert not fill_faults(MIDI, outcome.grid.to_strings(), english)
        changes.append(len(_changed(filled.grid, outcome.grid)))
    assert sorted(changes)[len(changes) // 2] <= 8


def test_mending_keeps_a_letter_typed_over_the_fill(english, filled):
    letter = "M" if filled.grid[0, 0].text != "M" else "P"
    puzzle = filled.with_grid(filled.grid.with_cells({(0, 0): Cell(text=letter)}))
    grid = fill(puzzle, english, options=MEND).grid
    assert grid[0, 0] == Cell(text=letter)
    assert not fill_faults(MIDI, grid.to_strings(), english)
    assert len(_changed(puzzle.grid, grid)) < 20
