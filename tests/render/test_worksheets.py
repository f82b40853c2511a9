"""The name line, hints, the solution word, the editor's page, typefaces and colours."""

from dataclasses import replace

import pytest
from PySide6.QtGui import QColor

from crossword_studio.errors import InputError
from crossword_studio.model.grid import Cell, Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.worksheet import as_worksheet
from crossword_studio.render import colours
from crossword_studio.render.export import grid_image
from crossword_studio.render.options import PageStyle, Paper, print_warnings
from crossword_studio.render.styles import lay_out
from tests.render.samples import (
    arabic,
    blocked,
    freeform,
    mini,
    options,
    pdf_of,
    pictures,
    text_of,
)
from tests.render.test_pages import assert_tidy, lines


@pytest.mark.parametrize("style", PageStyle)
def test_a_worksheet_stays_tidy_however_long_its_solution_word(style):
    for puzzle in (freeform(), blocked(9), arabic()):
        for word in ("tar", "a rare treat is a star " * 3, "t" * 60):
            pages = lay_out(as_worksheet(puzzle, 2, word), options(style, name_line=True))
            assert_tidy(pages)
            assert sum(len(each.cols) for each in pictures(*pages)[1:]) == len(
                word.replace(" ", "")
            )


def test_the_boxes_under_the_grid_match_its_numbered_squares():
    solver, key = lay_out(as_worksheet(freeform(), 0, "zero"), options(name_line=True))
    grid, boxes = pictures(solver)
    assert boxes.rect.top() > grid.rect.bottom()
    hidden = {number: grid.grid[at].text for at, number in grid.look.solution_numbers.items()}
    assert hidden == {1: "E", 2: "R", 3: "O"}
    assert boxes.look.solution_numbers == {(0, 1): 1, (0, 2): 2, (0, 3): 3}
    assert [cell.hint for cell in boxes.grid.rows[0]] == [True, False, False, False]
    assert (boxes.look.letters, pictures(key)[1].look.letters) == (False, True)
    assert lines([solver])[:2] == ["Name", "Date"]
    assert "Name" not in lines([key])
    assert "no Z" in print_warnings(as_worksheet(freeform(), 0, "zero"))[0]


def test_the_solvers_grid_shows_hints_and_no_other_letter(tmp_path):
    grid = Grid(((Cell(text="Q", hint=True), Cell(text="Z")),))
    text = text_of(*pdf_of(Puzzle(grid), tmp_path, PageStyle.SOLVER).pages)
    assert "Q" in text
    assert "Z" not in text


@pytest.mark.parametrize(("paper", "side", "words"), [(Paper.A4, 15, 10), (Paper.LETTER, 21, 7)])
def test_the_editor_has_everything_on_one_page(paper, side, words):
    puzzle = replace(blocked(side, words), notes="Mind the theme")
    (page,) = lay_out(puzzle, options(PageStyle.EDITOR, paper))
    assert pictures(page)[0].look.letters
    assert "Mind the theme" in lines([page])
    assert sum(line.startswith("Q") for line in lines([page])) == len(puzzle.clues)


@pytest.mark.parametrize(("typeface", "font"), [("serif", "Serif"), ("liberation mono", "Mono")])
def test_the_chosen_typeface_is_the_only_one(tmp_path, typeface, font):
    puzzle = as_worksheet(mini(title="Pets", author="Me"), 1, "cab")
    pages = pdf_of(puzzle, tmp_path, typeface=typeface, name_line=True, word_bank=True).pages
    fonts = [each for page in pages for each in page["/Resources"]["/Font"].values()]
    names = {each.get_object()["/BaseFont"] for each in fonts}
    assert names
    assert all(font in name for name in names)


def test_a_missing_typeface_is_named_with_its_nearest(tmp_path):
    with pytest.raises(InputError, match=r"Liberation Seriff.* try Liberation Serif"):
        pdf_of(mini(), tmp_path, typeface="Liberation Seriff")


def test_a_picture_keeps_a_squares_colour():
    image = grid_image(Puzzle(Grid(((Cell(shaded=True, colour="#aed6fa"),),))), options())
    assert image.pixelColor(image.rect().center()).name() == "#aed6fa"


@pytest.mark.parametrize("scheme", [colours.PAPER, colours.LIGHT, colours.DARK])
def test_letters_can_be_read_on_any_colour(scheme):
    def luminance(colour):
        red, green, blue = (channel**2.2 for channel in colour.getRgbF()[:3])
        return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05

    for name in ("#000010", "#0000ff", "#ff0000", "#00ff00", "#fff08a", "#fffffe"):
        darker, lighter = sorted(map(luminance, (scheme.shading(name), scheme.letter)))
        assert lighter / darker >= 3
        assert abs(scheme.shading(name).hue() - QColor(name).hue()) <= 2
