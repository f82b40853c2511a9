import pytest

from crossword_studio.errors import InputError
from crossword_studio.model import editing, transform
from crossword_studio.model.clue import Clue
from crossword_studio.model.grid import Direction, Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.symmetry import Symmetry


@pytest.fixture
def puzzle():
    """With a bar, a lock, and clues on a finished and an unfinished entry."""
    grid = Grid.from_strings(["CAT#", "O...", "W..."])
    grid = editing.set_bar(grid, (2, 0), Direction.ACROSS, True, Symmetry.NONE)
    made = Puzzle(editing.lock(grid, grid.entries[0].slot, Symmetry.NONE))
    for entry, text in zip(made.grid.entries, ("Pet", "Unfinished"), strict=False):
        made = made.with_clue(entry, Clue(text, entry.answer))
    return made


def clues_of(puzzle):
    entries = puzzle.grid.entries
    return {text: entry.answer for entry in entries if (text := puzzle.clue_text(entry))}


@pytest.mark.parametrize(
    "flip", [transform.flip_left_right, transform.flip_top_bottom, transform.transpose]
)
def test_flipping_twice_changes_nothing(puzzle, flip):
    assert flip(puzzle).grid != puzzle.grid
    assert flip(flip(puzzle)) == puzzle


def test_transposing_turns_words_bars_locks_and_clues(puzzle):
    turned = transform.transpose(puzzle)
    assert turned.grid.to_strings() == ["COW", "A..", "T..", "#.."]
    assert turned.grid[0, 2].bar_below
    assert turned.grid[1, 0].locks == {Direction.DOWN}
    assert clues_of(turned) == {"Pet": "CAT", "Unfinished": "O..."}


def test_a_flipped_bar_stays_between_the_same_squares(puzzle):
    flipped = transform.flip_left_right(puzzle).grid
    assert [at for at, cell in flipped.items() if cell.bar_after] == [(2, 2)]


def test_inserting_then_deleting_changes_nothing(puzzle):
    taller = transform.insert_row(puzzle, 0)
    assert taller.grid.to_strings() == ["....", "CAT#", "O...", "W..."]
    assert clues_of(taller) == clues_of(puzzle)
    assert transform.delete_row(taller, 0) == puzzle
    assert transform.delete_column(transform.insert_column(puzzle, 4), 4) == puzzle


def test_a_deleted_words_clue_is_kept_aside(puzzle):
    cut = transform.delete_row(transform.resize(puzzle, 4, 4), 0)
    assert [clue.text for clue in cut.spare_clues] == ["Pet"]


def test_a_symmetry_that_needs_a_square_gives_way():
    square = Puzzle(Grid.blank(5, 5), symmetry=Symmetry.QUARTER_TURN)
    assert transform.resize(square, 5, 6).symmetry is Symmetry.HALF_TURN


def test_sizes_past_the_limits_are_refused(puzzle):
    with pytest.raises(InputError, match="3 to 100"):
        transform.delete_row(puzzle, 0)
    with pytest.raises(InputError, match="100"):
        transform.insert_column(transform.resize(puzzle, 3, 100), 0)
