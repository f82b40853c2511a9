from crossword_studio.formats.ipuz.state import dump_state, parse_state
from crossword_studio.model import editing, transform
from crossword_studio.model.grid import Direction, Grid, Slot
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.symmetry import Symmetry

OWN, PAIR = ((1, 1), Direction.DOWN), {((0, 3), Direction.ACROSS), ((5, 1), Direction.ACROSS)}
GRID = Grid.blank(6, 6).with_bars([OWN]).with_bars(PAIR, pencilled=True)
SQUARES = [at for at, _ in GRID.items()]


def test_generated_bars_are_cleared_or_accepted_and_the_users_stay():
    assert (
        GRID.without_pencil()
        == editing.clear_pencil(GRID, SQUARES)
        == Grid.blank(6, 6).with_bars([OWN])
    )
    assert editing.clear_pencil(GRID, SQUARES, keep_bars=True) == GRID
    assert GRID.inked(SQUARES).without_pencil().bars == {OWN, *PAIR}


def test_locking_a_word_inks_its_bars_and_their_partners():
    locked = editing.lock(GRID, Slot(0, 0, Direction.ACROSS, 4), Symmetry.HALF_TURN)
    assert locked.without_pencil().bars == {OWN, *PAIR}


def test_a_placed_word_runs_through_generated_bars_and_gets_its_own():
    slot = Slot(0, 1, Direction.ACROSS, 5)
    placed = editing.place_word(GRID, slot, "AZURE", Symmetry.HALF_TURN, barred=True)
    assert placed.bars == {OWN, ((0, 0), Direction.ACROSS), ((5, 4), Direction.ACROSS)}
    assert placed.block_count == 0


def test_they_stay_in_pencil_when_saved_and_when_flipped():
    puzzle = Puzzle(GRID, Style.BARRED)
    assert parse_state(dump_state(puzzle)) == puzzle
    flipped = transform.transpose(puzzle).grid
    assert set(flipped.pencilled_bars) == {((3, 0), Direction.DOWN), ((1, 5), Direction.DOWN)}
