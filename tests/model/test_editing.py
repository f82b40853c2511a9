import pytest

from crossword_studio.errors import InputError
from crossword_studio.model import editing
from crossword_studio.model.grid import PENCILLED_BLOCK, Direction, Grid, Kind, Slot
from crossword_studio.model.symmetry import Symmetry

ACROSS, DOWN = Direction


def grid_of(rows):
    return Grid.from_strings(rows.split("/"))


def rows_of(grid):
    return "/".join(grid.to_strings())


def pencilled(rows):
    letters = {at: cell.text for at, cell in grid_of(rows).items()}
    return Grid.blank(3, 3).with_pencilled(letters)


@pytest.mark.parametrize(
    ("symmetry", "expected"),
    [
        (Symmetry.HALF_TURN, ".#../..../..../..#."),
        (Symmetry.QUARTER_TURN, ".#../...#/#.../..#."),
        (Symmetry.MIRROR, ".##./..../..../...."),
        (Symmetry.DIAGONAL, ".#../#.../..../...."),
        (Symmetry.NONE, ".#../..../..../...."),
    ],
)
def test_painting_follows_the_symmetry(symmetry, expected):
    grid = editing.paint(Grid.blank(4, 4), [(0, 1)], Kind.BLOCK, symmetry)
    assert rows_of(grid) == expected
    assert editing.paint(grid, [(0, 1)], Kind.WHITE, symmetry) == Grid.blank(4, 4)


def test_removing_a_block_keeps_its_white_partners_letter():
    grid = editing.paint(grid_of("#../.../..A"), [(0, 0)], Kind.WHITE, Symmetry.HALF_TURN)
    assert rows_of(grid) == ".../.../..A"


@pytest.mark.parametrize(
    ("symmetry", "after", "below"),
    [
        (Symmetry.HALF_TURN, {(0, 0), (2, 1)}, set()),
        (Symmetry.MIRROR, {(0, 0), (0, 1)}, set()),
        (Symmetry.DIAGONAL, {(0, 0)}, {(0, 0)}),
        (Symmetry.QUARTER_TURN, {(0, 0), (2, 1)}, {(0, 2), (1, 0)}),
    ],
)
def test_bars_follow_the_symmetry(symmetry, after, below):
    grid = editing.set_bar(Grid.blank(3, 3), (0, 0), ACROSS, True, symmetry)
    assert {at for at, cell in grid.items() if cell.bar_after} == after
    assert {at for at, cell in grid.items() if cell.bar_below} == below


def test_a_placed_word_is_bounded_and_locked():
    grid = editing.place_word(Grid.blank(3, 5), Slot(0, 0, ACROSS, 3), "CAT", Symmetry.HALF_TURN)
    assert rows_of(grid) == "CAT#./...../.#..."
    for change in (
        lambda: editing.write(grid, {(0, 0): "B"}),
        lambda: editing.paint(grid, [(2, 4)], Kind.BLOCK, Symmetry.HALF_TURN),
        lambda: editing.cut(grid, [(0, 1)]),
        lambda: editing.paste(grid, (0, 0), grid_of("DOG")),
    ):
        with pytest.raises(InputError, match="1-Across is locked"):
            change()
    assert editing.erase(grid, [(0, 0)]) == editing.write(grid, {(0, 0): "C"}) == grid


@pytest.mark.parametrize(
    ("rows", "slot", "reason"),
    [
        ("...../...../.....", Slot(0, 3, ACROSS, 3), "no room"),
        (".#.../...../.....", Slot(0, 0, ACROSS, 3), "no room"),
        ("...../...../.....", Slot(1, 0, ACROSS, 3), "symmetry"),
    ],
)
def test_a_word_that_cannot_go_there_is_refused(rows, slot, reason):
    with pytest.raises(InputError, match=reason):
        editing.place_word(grid_of(rows), slot, "CAT", Symmetry.HALF_TURN)


def test_unlocking_hands_back_all_but_a_locked_crossing():
    top, side = Slot(0, 0, ACROSS, 3), Slot(0, 0, DOWN, 3)
    grid = editing.lock(pencilled("CAT/ORE/WED"), top, Symmetry.NONE)
    grid = editing.lock(grid, side, Symmetry.NONE)
    assert rows_of(grid.without_pencil()) == "CAT/O../W.."
    assert rows_of(editing.unlock(grid, top).without_pencil()) == "C../O../W.."


def test_locking_keeps_the_generated_blocks_that_bound_the_word():
    grid = grid_of("CAT../...../.....").with_cells(dict.fromkeys([(0, 3), (2, 1)], PENCILLED_BLOCK))
    locked = editing.lock(grid, Slot(0, 0, ACROSS, 3), Symmetry.HALF_TURN)
    assert rows_of(locked.without_pencil()) == "CAT#./...../.#..."


def test_pencil_is_accepted_or_cleared_without_touching_ink():
    grid = pencilled("CAT/ORE/WED").inked([(0, 0), (0, 1)])
    assert rows_of(editing.clear_pencil(grid, [(0, 1), (0, 2), (1, 1)])) == "CA./O.E/WED"


def test_a_pasted_rectangle_is_clipped_and_keeps_its_marks():
    grid = editing.set_mark(grid_of("AB./C#./..."), [(0, 0)], "circled", True)
    pasted = editing.paste(grid, (1, 2), editing.copy(grid, [(0, 0), (1, 1)]))
    assert rows_of(pasted) == "AB./C#A/..C"
    assert pasted[1, 2].circled
