import pytest

from crossword_studio.errors import InputError
from crossword_studio.model.grid import BLOCK, PENCILLED_BLOCK, Cell, Grid
from crossword_studio.model.nina import nina_of, with_nina
from crossword_studio.model.puzzle import Puzzle, Style

BLANK = Puzzle(Grid.blank(7, 7), Style.BRITISH)


def rows(message, puzzle=BLANK):
    return " ".join(with_nina(puzzle, message).grid.to_strings())


def test_a_message_runs_clockwise_and_may_leave_squares_free():
    assert rows("one, t?o three") == "#O#N#E# ......T #.....# E...... #.....# E.....O #R#H#T#"


def test_one_as_long_as_two_rows_reads_along_the_top_and_bottom():
    assert rows("hi Nina") == "#H#I#N# ....... #.....# ....... #.....# ....... #I#N#A#"


@pytest.mark.parametrize("message", ["", "HININA", "ONET?OTHREE"])
def test_a_message_is_read_back_and_can_be_replaced(message):
    hidden = with_nina(with_nina(BLANK, "x" * 12), message)
    assert nina_of(hidden) == message
    assert hidden == with_nina(BLANK, message)


def test_a_generated_grid_makes_way():
    cells = {(0, 0): Cell(text="Q", pencilled=True), (0, 1): PENCILLED_BLOCK}
    assert rows("a", Puzzle(BLANK.grid.with_cells(cells), Style.BRITISH)) == rows("a")


@pytest.mark.parametrize(
    ("puzzle", "message", "reason"),
    [
        (BLANK, "x" * 13, "13 letters, and the perimeter has room for 12"),
        (Puzzle(BLANK.grid), "", "British"),
        (Puzzle(Grid.blank(8, 9), Style.BRITISH), "", "odd sides"),
        (Puzzle(BLANK.grid.with_cells({(0, 0): Cell(text="A")}), Style.BRITISH), "", "the edge"),
        (Puzzle(BLANK.grid.with_cells({(0, 3): BLOCK}), Style.BRITISH), "", "the edge"),
    ],
)
def test_refusals(puzzle, message, reason):
    with pytest.raises(InputError, match=reason):
        with_nina(puzzle, message)
