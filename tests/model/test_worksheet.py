from dataclasses import replace

import pytest

from crossword_studio.errors import InputError
from crossword_studio.model.grid import Grid, Mark
from crossword_studio.model.marking import colour_squares, mark_squares, take_marks_from_grid
from crossword_studio.model.puzzle import Puzzle, ThemeWord
from crossword_studio.model.shapes import without_blocks
from crossword_studio.model.worksheet import (
    as_worksheet,
    hint_squares,
    solution_boxes,
    solution_numbers,
)

ROWS = ["#######", "#OTTER#", "###R#E#", "#VOOLE#", "###U#D#", "#NET###"]


def sheet(hints=None, word=None):
    return as_worksheet(Puzzle(Grid.from_strings(ROWS)), hints, word)


def test_each_letter_of_the_solution_word_has_a_square_of_its_own():
    puzzle = sheet(word="Tree, vöte!")
    words = solution_boxes(puzzle)
    boxes = [box for word in words for box in word]
    assert ["".join(box.text for box in word) for word in words] == ["TREE", "VOTE"]
    assert [box.number for box in boxes] == list(range(1, 9))
    assert len({box.square for box in boxes}) == 8
    assert all(ROWS[box.square[0]][box.square[1]] == box.text for box in boxes)


def test_letters_that_the_grid_lacks_or_has_run_out_of_are_given():
    (word,) = solution_boxes(sheet(word="duzd"))
    assert [(box.text, box.number) for box in word] == [("D", 1), ("U", 2), ("Z", 0), ("D", 0)]


def test_the_solution_word_is_spread_over_the_answers():
    puzzle = sheet(word="too")
    squares = solution_numbers(puzzle).keys()
    assert max(len(squares & set(entry.slot.cells)) for entry in puzzle.grid.entries) == 1


def test_trimming_the_grid_keeps_the_same_squares():
    puzzle = sheet(word="otter")
    trimmed = solution_numbers(replace(puzzle, grid=without_blocks(puzzle.grid)))
    assert {(row + 1, col + 1): n for (row, col), n in trimmed.items()} == solution_numbers(puzzle)


@pytest.mark.parametrize(
    ("hints", "word", "cause"),
    [(-1, None, "0 or more"), (0, "?!", "no letters"), (0, "a" * 61, "60")],
)
def test_bad_choices_are_named(hints, word, cause):
    with pytest.raises(InputError, match=cause):
        sheet(hints, word)


def test_hints_start_with_first_letters_and_help_different_answers():
    grid = sheet(hints=3).grid
    squares = set(hint_squares(grid))
    assert len(squares) == 3
    assert squares <= grid.numbers.keys()
    assert max(len(squares & set(entry.slot.cells)) for entry in grid.entries) == 1


def test_more_hints_keep_the_old_ones_and_fewer_keep_some():
    few = sheet(hints=2)
    more = as_worksheet(few, 6, None)
    fewer = as_worksheet(more, 4, None)
    assert set(hint_squares(few.grid)) < set(hint_squares(more.grid))
    assert set(hint_squares(fewer.grid)) < set(hint_squares(more.grid))
    assert [len(hint_squares(each.grid)) for each in (few, more, fewer)] == [2, 6, 4]


def test_hints_never_give_away_the_solution_word():
    puzzle = sheet(hints=1000, word="dune")
    hidden = solution_numbers(puzzle)
    assert len(hidden) == 4
    assert {at for at, cell in puzzle.grid.items() if cell.text} - hidden.keys() == set(
        hint_squares(puzzle.grid)
    )


def test_a_hint_goes_with_its_generated_letter():
    grid = Grid.blank(3, 3).with_pencilled({(0, 0): "A", (0, 1): "B"})
    assert as_worksheet(Puzzle(grid), 2, None).grid.without_pencil() == Grid.blank(3, 3)


def test_a_colour_stays_in_its_square_until_the_shading_is_removed():
    grid = Grid.blank(3, 3).with_pencilled(dict(zip([(0, 0), (0, 1), (0, 2)], "CAT", strict=True)))
    puzzle = mark_squares(Puzzle(grid, theme=(ThemeWord("cat"),)), [(0, 0)], Mark.SHADED, True)
    puzzle = take_marks_from_grid(colour_squares(puzzle, [(0, 0)], "#ff0000"), ["CAT"])
    kept = puzzle.with_grid(puzzle.grid.without_pencil()).grid[0, 0]
    assert (kept.text, kept.shaded, kept.colour) == ("C", True, "#ff0000")
    plain = mark_squares(puzzle, [(0, 0)], Mark.SHADED, False).grid[0, 0]
    assert (plain.shaded, plain.colour) == (False, "")
