from dataclasses import replace

import pytest

from crossword_studio.errors import InputError
from crossword_studio.generate.method import Task
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request, Status
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.vary.problem import VaryProblem
from crossword_studio.generate.vary.published.random_walk import RandomWalk
from crossword_studio.generate.vary.published.uniform import even_odds
from crossword_studio.generate.vary.region_refill import RegionRefill
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.model.editing import lock
from crossword_studio.model.grid import Cell, Grid
from crossword_studio.model.puzzle import Puzzle, ThemeWord
from crossword_studio.model.symmetry import Symmetry
from tests.checker import layout_faults, runs
from tests.generate.fill.support import MIDI, fill, puzzle_of
from tests.generate.support import Watcher, played, run

every_method = pytest.mark.parametrize("name", ["default", "random", "neural"])
FIFTEEN = [
    "....#.....#....",
    "....#.....#....",
    "....#.....#....",
    "...........#...",
    "###....#.......",
    "......#....####",
    ".....#....#....",
    "...#.......#...",
    "....#....#.....",
    "####....#......",
    ".......#....###",
    "...#...........",
    "....#.....#....",
    "....#.....#....",
    "....#.....#....",
]


def vary(name, puzzle, lexicon, **fields):
    return run(Task.VARY, name, puzzle, lexicon, **{"steps": 20_000} | fields)


def results(outcome):
    return [outcome.grid, *outcome.alternatives]


@pytest.fixture(scope="module")
def start(english):
    return fill(MIDI, english, first_only=False, steps=5000).grid.inked()


@every_method
def test_variations_are_valid_distinct_and_pencilled(name, english, start):
    outcome = vary(name, Puzzle(start, min_score=60), english, steps=60_000)
    assert outcome.status is Status.DONE
    assert len({start, *results(outcome)}) == 1 + len(results(outcome)) > 2
    for grid in results(outcome):
        assert not layout_faults(grid.to_strings(), english, MIDI)
        assert all(cell.pencilled == (cell.text != start[at].text) for at, cell in grid.items())
        new = set(runs(grid.to_strings())) - set(runs(start.to_strings()))
        assert min(map(english.score, new)) >= 60


@every_method
def test_what_must_stay_stays(name, english, start):
    locked, themed = start.entries[0], start.entries[-1]
    puzzle = Puzzle(lock(start, locked.slot, Symmetry.NONE), theme=(ThemeWord(themed.answer),))
    region = frozenset(at for at, _ in start.items() if at[0] != 4)
    for grid in results(vary(name, puzzle, english, region=region)):
        changed = {at for at, cell in grid.items() if cell != puzzle.grid[at]}
        assert changed
        assert changed <= region - {*locked.slot.cells, *themed.slot.cells}


@every_method
def test_scenes_go_from_valid_grid_to_valid_grid(name, english, start):
    watcher = Watcher()
    assert vary(name, Puzzle(start), english, monitor=watcher) == vary(name, Puzzle(start), english)
    assert watcher.scenes
    for scene in watcher.scenes:
        assert not layout_faults(scene.start.to_strings(), english)
        assert not layout_faults(played(scene), english)
    assert any(played(scene) != scene.start.to_strings() for scene in watcher.scenes)


@every_method
def test_stop_keeps_what_has_been_found(name, english, start):
    outcome = vary(name, Puzzle(start), english, monitor=Watcher(stop_after=1), steps=None)
    assert not layout_faults(outcome.grid.to_strings(), english, MIDI)


@every_method
def test_grids_that_cannot_be_varied(name, english):
    with pytest.raises(InputError, match="row 2, column 1 is empty"):
        vary(name, ["CAT", ".##"], english)
    with pytest.raises(InputError, match="none of this grid's letters"):
        vary(name, ["12", "34"], english)
    outcome = vary(name, puzzle_of(["CAT"], theme=(ThemeWord("cat"),)), english)
    assert (outcome.status, outcome.grid) == (Status.IMPOSSIBLE, None)


@pytest.mark.parametrize("name", ["default", "random"])
def test_rebuses_unlisted_answers_and_the_word_rules(name):
    scores = {"CAT": 60, "CAB": 60, "CAD": 60, "CAN": 30, "CAP": 60, "CAR": 60}
    lexicon = Lexicon.from_scores(scores, {"CAD": WordFlag.OFFENSIVE})
    grid = Grid.from_strings(["CT##", "####", "QЖXZ"]).with_cells({(0, 0): Cell(text="CA")})
    outcome = vary(name, Puzzle(grid, rejected=frozenset({"CAP", "CAB"})), lexicon)
    assert [[e.answer for e in grid.entries] for grid in results(outcome)] == [["CAR", "QЖXZ"]]


def test_the_default_replaces_every_answer_of_a_fifteen_through_valid_grids(english):
    grid = fill(FIFTEEN, english, first_only=False, steps=30_000).grid
    request = Request(Puzzle(grid), english, seconds=600)
    problem, passed = VaryProblem(request), []
    walk = RegionRefill(
        problem, Budget.of(request, Monitor()), 0, (), lambda at: passed.append(dict(at))
    )
    walk.replace_answers()
    assert len(passed) > 3
    walk.polish(40_000)
    for letters in passed:
        assert not layout_faults(problem.draw(letters).to_strings(), english, FIFTEEN)
    old, new = runs(grid.to_strings()), runs(problem.draw(passed[-1]).to_strings())
    assert set(old).isdisjoint(new)
    assert sum(map(english.score, new)) > 0.97 * sum(map(english.score, old))


def test_the_default_shares_only_locked_answers(english, start):
    locked = start.entries[2]
    outcome = vary("default", Puzzle(lock(start, locked.slot, Symmetry.NONE)), english)
    for grid in results(outcome):
        assert set(runs(grid.to_strings())) & set(runs(start.to_strings())) == {locked.answer}


def test_the_default_works_around_an_answer_that_nothing_can_replace():
    lexicon = Lexicon.from_words(["AB", "AC", "DE"])
    outcome = vary("default", ["AQZ", "B##"], lexicon)
    assert (outcome.status, outcome.grid.to_strings()) == (Status.PARTIAL, ["AQZ", "C##"])
    assert [problem.message for problem in outcome.problems] == ["No new answer fits 1-Across."]


def test_impossible_only_when_proved(english, start):
    assert vary("default", ["AB"], Lexicon.from_words(["AB", "ABC"])).status is Status.IMPOSSIBLE
    assert vary("default", Puzzle(start), english, steps=1).status is not Status.IMPOSSIBLE
    assert vary("random", ["AB"], Lexicon.from_words(["AB", "ABC"])).status is Status.TIMEOUT


@pytest.mark.parametrize("changes", [1, 2])
def test_a_move_changes_so_many_letters_and_is_valid(english, start, changes):
    problem = VaryProblem(Request(replace(Puzzle(start), min_score=0), english))
    walk = RandomWalk(problem, 1, changes, changes)
    for _ in range(10):
        before = walk.letters
        _, moved = walk.step(even_odds(english), 1_000_000)
        assert len(moved) == changes == sum(before[at] != walk.letters[at] for at in before)
        assert not layout_faults(problem.draw(walk.letters).to_strings(), english)


def test_of_a_selection_only_the_answers_inside_it_have_to_change():
    lexicon = Lexicon.from_words(["ABC", "ABD", "AX", "BY", "XY"])
    outcome = vary("default", ["ABC", "XY#"], lexicon, region=frozenset({(0, 0), (0, 1), (0, 2)}))
    assert (outcome.status, outcome.grid.to_strings()) == (Status.DONE, ["ABD", "XY#"])
