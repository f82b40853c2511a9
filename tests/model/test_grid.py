import pytest
from hypothesis import given
from hypothesis import strategies as st

from crossword_studio.errors import InputError
from crossword_studio.model.grid import BLOCK, PENCILLED_BLOCK, Cell, Direction, Grid
from crossword_studio.model.history import History
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.statistics import measure
from crossword_studio.model.symmetry import Symmetry
from tests.checker import runs

patterns = st.integers(1, 7).flatmap(
    lambda width: st.lists(st.text("AB.#", min_size=width, max_size=width), min_size=1, max_size=7)
)


@given(patterns)
def test_entries_are_the_runs_of_two_or_more(rows):
    assert sorted(entry.answer for entry in Grid.from_strings(rows).entries) == sorted(runs(rows))


def test_a_run_of_one_square_gets_no_number():
    grid = Grid.from_strings(["...", ".#.", "..#"])
    assert grid.numbers == {(0, 0): 1, (0, 2): 2, (2, 0): 3}
    assert grid.entry_at((1, 0), Direction.ACROSS) is None


def test_a_bar_ends_an_entry_and_a_rebus_lengthens_one():
    grid = Grid.from_strings(["ABCD"]).with_cells({(0, 1): Cell(text="BEE", bar_after=True)})
    assert [entry.answer for entry in grid.entries] == ["ABEE", "CD"]


def test_pencil_never_covers_the_users_letters_and_rubs_out():
    start = Grid.from_strings(["A..", "#.."])
    drawn = start.with_pencilled({(0, 0): "X", (0, 1): "B"}).with_cells({(1, 2): PENCILLED_BLOCK})
    assert drawn.to_strings() == ["AB.", "#.#"]
    assert drawn.without_pencil() == start
    assert drawn.inked() == Grid.from_strings(["AB.", "#.#"])


@pytest.mark.parametrize("size", [(0, 3), (101, 3), (3, 101)])
def test_sizes_past_the_limit_are_refused(size):
    with pytest.raises(InputError, match="each side"):
        Grid.blank(*size)


@pytest.mark.parametrize(
    ("symmetry", "rows"),
    [
        (Symmetry.HALF_TURN, [".#..", "....", "....", "..#."]),
        (Symmetry.QUARTER_TURN, [".#..", "...#", "#...", "..#."]),
        (Symmetry.MIRROR, [".##.", "....", "....", "...."]),
        (Symmetry.DIAGONAL, [".#..", "#...", "....", "...."]),
        (Symmetry.NONE, [".#..", "....", "....", "...."]),
    ],
)
def test_symmetric_partners(symmetry, rows):
    painted = Grid.blank(4, 4).with_cells(dict.fromkeys(symmetry.orbit((0, 1), 4, 4), BLOCK))
    assert painted.to_strings() == rows


def test_statistics():
    figures = measure(Grid.from_strings(["CAT", "O#.", "WAX"]), {"CAT": 80, "COW": 40}.get)
    assert (figures.words, figures.blocks, figures.crossings, figures.mean_score) == (4, 1, 4, 60)
    assert [(entry.answer, score) for entry, score in figures.weakest] == [("COW", 40), ("CAT", 80)]
    assert figures.letters["A"] == 2


def test_history_merges_a_drag_and_drops_the_redone_future():
    first, second, third, fourth = (Puzzle(Grid.from_strings([s * 2])) for s in "ABCD")
    history = History.starting_at(first).record("Paint", second, 1).record("Paint", third, 1)
    assert (history.undo_name, history.undo().puzzle) == ("Paint", first)
    assert history.undo().redo().puzzle == third
    assert history.undo().record("Type", fourth).redo_name is None
