"""Layouts around what the user has painted, typed and locked."""

import pytest

from crossword_studio.errors import InputError
from crossword_studio.generate.protocol import Status
from crossword_studio.model.grid import PENCILLED_BLOCK, VOID, Cell, Direction, Grid
from tests.generate.layout.helpers import NAMES, SEA, checked_answers, lay_out

BLANK = "." * 11


def lock(grid, entries):
    for entry in entries:
        cells = {at: grid[at] for at in entry.slot.cells}
        grid = grid.with_cells(
            {
                at: cell._replace(pencilled=False, locks=cell.locks | {entry.slot.direction})
                for at, cell in cells.items()
            }
        )
    return grid


@pytest.mark.parametrize("method", NAMES)
def test_words_that_start_apart_are_joined(method):
    rows = ["OCEAN......", *[BLANK] * 3, "...SAILOR..", *[BLANK] * 6]
    outcome = lay_out(SEA, rows, method, steps=3000)
    assert checked_answers(outcome, SEA, rows) > {"OCEAN", "SAILOR"}
    assert not outcome.problems


def test_words_in_far_corners_are_joined():
    rows = ["OCEAN......", *[BLANK] * 9, ".......REEF"]
    checked_answers(lay_out(SEA, rows, steps=20_000), SEA, rows)


def test_letters_that_cannot_be_joined_are_pointed_out():
    outcome = lay_out(SEA, ["OCEAN", ".....", "#####", "....Q"])
    assert outcome.status is Status.PARTIAL
    assert [problem.cells for problem in outcome.problems] == [((3, 4),)]


@pytest.mark.parametrize("method", NAMES)
@pytest.mark.parametrize("rows", [["C..", "...", "..."], ["..K", "...", "#.#"]])
def test_a_stray_letter_with_no_word_is_no_result(method, rows):
    outcome = lay_out(["KIT", "TEN"], rows, method)
    assert outcome.grid is None
    assert len(outcome.problems[0].cells) == 1


@pytest.mark.parametrize("seed", range(5))
def test_locking_some_words_and_running_again_keeps_them(seed):
    first = lay_out(SEA, (12, 12), seed=seed).grid
    kept = first.entries[seed::3]
    again = lay_out(SEA, lock(first, kept), seed=seed + 1, steps=20_000)
    checked_answers(again, SEA)
    assert {(e.slot, e.answer) for e in kept} <= {(e.slot, e.answer) for e in again.grid.entries}


def test_a_fragment_is_completed_to_a_listed_word():
    rows = [BLANK, "....LPH....", *[BLANK] * 7]
    outcome = lay_out(SEA, rows)
    checked_answers(outcome, SEA, rows)
    assert outcome.grid.to_strings()[1][1:10] == "#DOLPHIN#"
    assert outcome.grid.without_pencil().to_strings() == rows


def test_a_typed_word_is_not_stretched_into_a_longer_one():
    outcome = lay_out(["KIT", "KITE"], ["KIT..", ".....", ".....", "....."])
    assert outcome.grid.to_strings() == ["KIT##", "I####", "T####", "E####"]


def test_an_unlisted_run_stands_as_typed_with_a_warning_unless_locked():
    grid = Grid.from_strings(["ZORA.......", *[BLANK] * 7])
    typed = lay_out(SEA, grid)
    assert "ZORA" in checked_answers(typed, [*SEA, "ZORA"])
    assert "ZORA stays as typed" in typed.problems[0].message
    locks = {
        (0, col): grid[0, col]._replace(locks=frozenset({Direction.ACROSS})) for col in range(4)
    }
    assert not lay_out(SEA, grid.with_cells(locks)).problems


def test_single_typed_letters_get_words_through_them():
    rows = [BLANK, "..W........", *[BLANK] * 5, "........F..", BLANK]
    checked_answers(lay_out(SEA, rows, steps=20_000), SEA, rows)


@pytest.mark.parametrize("method", NAMES)
def test_a_layout_keeps_inside_a_shape(method):
    outside = {(r, c): VOID for r in range(13) for c in range(13) if abs(r - 6) + abs(c - 6) > 7}
    shape = Grid.blank(13, 13).with_cells(outside | {(6, 6): Cell(circled=True)})
    outcome = lay_out(SEA, shape, method, may_resize=True)
    assert len(checked_answers(outcome, SEA, shape.to_strings())) >= 5
    assert outcome.grid.without_pencil() == shape


def test_a_grid_with_typed_letters_grows_but_they_do_not_move():
    outcome = lay_out(SEA, ["OCEAN", ".....", "....."], may_resize=True, steps=20_000)
    assert checked_answers(outcome, SEA) == set(SEA)
    assert outcome.grid.to_strings()[0].startswith("OCEAN#")


def test_bars_are_refused_with_their_place():
    with pytest.raises(InputError, match="row 2, column 3"):
        lay_out(SEA, Grid.blank(9, 9).with_cells({(1, 2): Cell(bar_after=True)}))


def test_nothing_changes_outside_a_region():
    first = lay_out(SEA, (12, 12)).grid
    region = frozenset(at for at, _ in first.items() if at[0] >= 5)
    wiped = first.with_cells(dict.fromkeys(region, PENCILLED_BLOCK))
    again = lay_out(SEA, wiped, seed=1, region=region)
    checked_answers(again, SEA)
    assert again.grid.rows[:5] == first.rows[:5]
    assert again.grid.density > wiped.density
