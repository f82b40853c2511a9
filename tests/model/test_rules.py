import pytest

from crossword_studio.model.grid import BLOCK, PENCILLED_BLOCK, Cell, Direction, Grid
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.rules import (
    block_limit,
    pattern_is_unfinished,
    rule_problems,
    word_limit,
)
from crossword_studio.model.symmetry import Symmetry


def puzzle(rows, style=Style.AMERICAN, **fields):
    return Puzzle(Grid.from_strings(rows.split()), style, **fields)


def messages(rows, style=Style.AMERICAN, **fields):
    return [problem.message for problem in rule_problems(puzzle(rows, style, **fields))]


def published(shared_data):
    for path in sorted((shared_data / "fill").glob("*.txt")):
        style = Style.BRITISH if "british" in path.name else Style.AMERICAN
        yield path.name, puzzle(path.read_text(), style)


def test_the_customary_limits():
    assert word_limit(15, 15) == 78
    assert word_limit(15, 15, themed=False) == 72
    assert word_limit(21, 21) == word_limit(21, 21, themed=False) == 140
    assert 78 < word_limit(15, 16) < word_limit(17, 17) < 140 < word_limit(23, 23)
    assert block_limit(15, 15) == 42


def test_a_legal_mini_has_no_problems():
    assert messages("#.... ..... ..... ..... ....#") == []


@pytest.mark.parametrize("symmetry", list(Symmetry))
def test_a_block_without_a_partner_is_named(symmetry):
    [problem] = rule_problems(puzzle("##... ..... ..... ..... .....", symmetry=symmetry))
    assert "not symmetric" in problem.message
    assert (0, 1) in problem.cells


def test_any_symmetry_keeps_the_rule_whatever_the_setting():
    assert messages("#...# ..... ..... ..... .....") == []


def test_the_smaller_part_of_a_split_grid_is_named():
    [problem] = rule_problems(puzzle("... ... ... ### ... ... ... ..."))
    assert problem.message == "9 squares are not connected to the rest of the grid"
    assert problem.cells[0] == (0, 0)


def test_bars_disconnect():
    grid = Grid.blank(3, 6).with_cells({(row, 2): Cell(bar_after=True) for row in range(3)})
    assert ["not connected" in p.message for p in rule_problems(Puzzle(grid))] == [True]


def test_short_entries_and_unchecked_squares():
    assert "1-Across has fewer than three letters" in messages("..#.. ..... ..... ..... ..#..")
    [problem] = rule_problems(puzzle("... .#. ..."))
    assert problem.cells == ((0, 1), (1, 0), (1, 2), (2, 1))


def test_too_many_words():
    sixteen_rooms = (" " + "#" * 15 + " ").join(["...#...#...#... " * 3] * 4)
    assert "The grid has 96 words; a 15×15 has at most 78 (72 if themeless)" in messages(
        sixteen_rooms
    )


def test_a_grid_without_a_theme_list_may_have_78_words(shared_data):
    assert messages((shared_data / "fill" / "words78-01.txt").read_text()) == []


def test_british_checking():
    assert messages("..... .#.#. ..... .#.#. .....", Style.BRITISH) == []
    assert "1-Across has three unchecked letters in a row" in messages(
        "..... .###. .....", Style.BRITISH
    )
    assert "1-Across has 1 of its 5 letters checked; it needs 2" in messages(
        "..... ##.## .....", Style.BRITISH
    )


def test_half_is_rounded_down_only_from_five_letters():
    assert messages("#.#.# ..... #.#.# ..... #.#.#", Style.BRITISH) == []
    assert messages("#.# ... #.#", Style.BRITISH) == [
        "2-Across has 1 of its 3 letters checked; it needs 2",
        "1-Down has 1 of its 3 letters checked; it needs 2",
    ]


def test_a_british_grid_has_few_blocks_and_few_threes():
    dark = ".#" * 7 + "."
    threes = ["...#...#...#...", dark, *["." * 15, dark] * 6, "...#...#...#..."]
    assert messages(" ".join(threes), Style.BRITISH) == [
        "The grid has 8 three-letter words; a British 15×15 has at most 2"
    ]
    heavy = ["#" * 15] * 2 + ["." * 15, dark] * 5 + ["." * 15] + ["#" * 15] * 2
    assert messages(" ".join(heavy), Style.BRITISH) == [
        "The grid has 95 blocks; a British 15×15 has at most 78"
    ]


def test_a_barred_entry_has_a_third_unchecked_at_most_and_bars_have_partners():
    def problems(*squares):
        grid = Grid.blank(5, 5).with_bars((at, Direction.DOWN) for at in squares)
        return [problem.message for problem in rule_problems(Puzzle(grid, Style.BARRED))]

    assert problems((0, 1), (3, 3)) == []
    assert problems((0, 1)) == ["The pattern is not symmetric: 1 bar has no partner"]
    assert problems((0, 1), (0, 3), (3, 1), (3, 3))[0] == (
        "1-Across has 2 of its 5 letters unchecked; the most is 1"
    )


def test_freeform_asks_only_that_the_words_connect():
    assert messages("CAT.. ..O.. ..#..", Style.FREEFORM) == []
    assert messages("CAT.. ..... ...OX", Style.FREEFORM) == [
        "2 squares are not connected to the rest of the grid"
    ]


def test_published_patterns_are_legal_and_finished(shared_data):
    for name, each in published(shared_data):
        assert not pattern_is_unfinished(each), name
        assert [p for p in rule_problems(each) if "at most" not in p.message] == [], name


@pytest.mark.parametrize("style", [Style.AMERICAN, Style.BRITISH, Style.BARRED])
@pytest.mark.parametrize("size", [(7, 7), (15, 15), (4, 12), (100, 100)])
def test_a_blank_grid_is_unfinished(style, size):
    assert pattern_is_unfinished(Puzzle(Grid.blank(*size), style))


def test_a_partly_painted_grid_is_unfinished():
    fingers = {(r, c): BLOCK for r in (0, 1, 2, 12, 13, 14) for c in (4, 10)}
    assert pattern_is_unfinished(Puzzle(Grid.blank(15, 15).with_cells(fingers)))


def test_an_open_mini_and_freeform_grids_are_finished():
    assert not pattern_is_unfinished(Puzzle(Grid.blank(5, 5)))
    assert not pattern_is_unfinished(Puzzle(Grid.blank(15, 15), Style.FREEFORM))


def test_generated_blocks_do_not_finish_a_pattern():
    corners = [(0, 0), (3, 3), (6, 6)]
    blank = Grid.blank(7, 7)
    assert not pattern_is_unfinished(Puzzle(blank.with_cells(dict.fromkeys(corners, BLOCK))))
    assert pattern_is_unfinished(Puzzle(blank.with_cells(dict.fromkeys(corners, PENCILLED_BLOCK))))
