"""What all three classic fillers owe to the request."""

from dataclasses import replace

import pytest

from crossword_studio.generate.method import Task
from crossword_studio.generate.protocol import Status
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.model.grid import Cell, Grid
from crossword_studio.model.puzzle import ThemeWord
from tests.checker import fill_faults, runs
from tests.generate.fill.support import answers, puzzle_of
from tests.generate.support import MINI, Watcher, run

pytestmark = pytest.mark.parametrize("name", ["word-walk", "letter-walk", "progressive"])


def fill(name, puzzle, lexicon, **fields):
    return run(Task.FILL, name, puzzle, lexicon, **fields)


def test_given_letters_stay_and_the_rest_is_pencilled(name, english):
    rows = ["#...S", ".....", "..A..", ".....", "....#", "#####", "QZXJV"]
    outcome = fill(name, puzzle_of(rows, min_score=60), english)
    assert outcome.status is Status.DONE
    assert not fill_faults(rows, outcome.grid.to_strings(), english)
    assert all(english.score(answer) >= 60 for answer in answers(outcome) if answer != "QZXJV")
    assert all(cell.pencilled == (rows[r][c] == ".") for (r, c), cell in outcome.grid.items())


def test_only_allowed_words_are_used(name):
    scores = {"AAA": 90, "BBB": 90, "CCC": 40, "DDD": 90, "EEE": 55, "FFF": 60}
    lexicon = Lexicon.from_scores(scores, {"AAA": WordFlag.OFFENSIVE})
    puzzle = puzzle_of(["...", "###", "DDD"], rejected=frozenset({"BBB"}))
    puzzle = replace(puzzle, slot_min_scores={puzzle.grid.entries[0].slot: 58})
    assert {answers(fill(name, puzzle, lexicon, seed=seed))[0] for seed in range(6)} == {"FFF"}
    outcome = fill(name, replace(puzzle, rejected=frozenset({"BBB", "FFF"})), lexicon)
    assert (outcome.status, outcome.grid) == (Status.IMPOSSIBLE, None)


def test_no_repeats_or_near_duplicates(name):
    rows, lexicon = ["....#", "#####", "....."], Lexicon.from_words(["SWIM", "SWIMS"])
    assert fill(name, rows, lexicon, steps=2000).grid is None
    assert fill(name, rows, lexicon, allow_near_duplicates=True).status is Status.DONE
    twins = ["....", "####", "...."]
    assert fill(name, twins, lexicon, steps=2000, allow_near_duplicates=True).grid is None


def test_theme_words_are_placed_or_accounted_for(name, english):
    puzzle = puzzle_of(MINI, theme=(ThemeWord("Tares"), ThemeWord("Elephant")))
    outcome = fill(name, puzzle, english)
    assert (outcome.status, list(outcome.unplaced)) == (Status.PARTIAL, ["ELEPHANT"])
    rows = outcome.grid.to_strings()
    assert "TARES" in runs(rows)
    assert not fill_faults(MINI, rows, {"TARES", *(w for w in runs(rows) if w in english)})


def test_rebuses_bars_and_lone_squares(name):
    grid = Grid.from_strings(["....#."]).with_cells(
        {(0, 0): Cell(text="CA"), (0, 1): Cell(bar_after=True)}
    )
    outcome = fill(name, replace(puzzle_of(["."]), grid=grid), Lexicon.from_words(["CAT", "OX"]))
    assert answers(outcome) == ["CAT", "OX"]
    assert outcome.grid.is_full


def test_nothing_changes_outside_a_region(name, english):
    rows = ["...#...", "...#..."]
    region = frozenset((row, col) for row in range(2) for col in range(3))
    outcome = fill(name, puzzle_of(rows, min_score=0), english, region=region)
    assert {at for at, cell in outcome.grid.items() if cell.text} == region


def test_a_full_grid_and_an_empty_list(name, english):
    assert fill(name, ["QX", "ZJ"], english).grid.to_strings() == ["QX", "ZJ"]
    assert fill(name, MINI, Lexicon.from_words([])).status is Status.IMPOSSIBLE
    assert fill(name, ["Ж.."], english).status is Status.IMPOSSIBLE


def test_watching_changes_nothing_and_seeds_do(name, english):
    watcher = Watcher()
    watched = fill(name, MINI, english, monitor=watcher, seed=3)
    assert watcher.scenes
    assert watched == fill(name, MINI, english, seed=3)
    assert watched.grid != fill(name, MINI, english, seed=4).grid


def test_stopping_or_running_out_proves_nothing(name, english):
    rows = ["." * 9] * 9
    stopped = fill(name, rows, english, monitor=Watcher(stop_after=2), steps=None)
    for outcome in (stopped, fill(name, rows, english, steps=50)):
        assert (outcome.status, outcome.grid) == (Status.TIMEOUT, None)
