"""Where things land on the page."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QPointF, QRectF

from crossword_studio.model.grid import Grid, Kind
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.render.options import GridSide, PageStyle, Paper
from crossword_studio.render.paper import POINT, local_paper
from crossword_studio.render.styles import lay_out
from tests.render.samples import (
    arabic,
    blocked,
    clued,
    freeform,
    image_of,
    mini,
    options,
    pictures,
    texts,
    with_clues,
)

UNPRINTABLE_EDGE = 30 * POINT
SOLVER = options(PageStyle.SOLVER)


def assert_tidy(pages):
    for page in pages:
        printable = QRectF(QPointF(), page.size).adjusted(
            *[UNPRINTABLE_EDGE] * 2, *[-UNPRINTABLE_EDGE] * 2
        )
        boxes = [item.rect.adjusted(0.1, 0.1, -0.1, -0.1) for item in page.items]
        assert all(printable.contains(box) for box in boxes)
        assert not any(one.intersects(other) for one, other in combinations(boxes, 2))


def lines(pages):
    return [text.line.text for text in texts(*pages)]


@pytest.mark.parametrize("style", PageStyle)
@pytest.mark.parametrize("paper", Paper)
@pytest.mark.parametrize("side", GridSide)
def test_clues_never_run_into_the_grid_or_each_other(style, paper, side):
    for puzzle in (mini(), blocked(15, words=9), freeform(), arabic()):
        assert_tidy(lay_out(puzzle, options(style, paper, grid_side=side, word_bank=True)))


@given(
    st.integers(1, 100),
    st.integers(1, 4),
    st.booleans(),
    st.sampled_from(PageStyle),
    st.lists(st.text("W i\n", max_size=60), min_size=4, max_size=4),
    st.sampled_from([1, 40]),
)
def test_odd_shapes_and_long_texts_stay_tidy(length, breadth, is_tall, style, parts, repeats):
    title, notes, notice, clue = (part * repeats for part in parts)
    height, width = (length, breadth) if is_tall else (breadth, length)
    puzzle = Puzzle(
        Grid.from_strings(["W" * width] * height), title=title, notes=notes, copyright=notice
    )
    puzzle = with_clues(puzzle, clue)
    assert_tidy(lay_out(puzzle, options(style, word_bank=True, contact=notes)))


@pytest.mark.parametrize("paper", Paper)
@pytest.mark.parametrize(("side", "words"), [(15, 3), (15, 10), (21, 3)])
def test_a_daily_and_a_sunday_fit_one_legible_page(paper, side, words):
    puzzle = blocked(side, words)
    (page,) = lay_out(puzzle, options(PageStyle.SOLVER, paper))
    assert min(text.line.face.size for text in texts(page)) >= 8 * POINT
    assert pictures(page)[0].geometry.side >= 14.5 * POINT
    assert len(lay_out(puzzle, options(PageStyle.KEY, paper))) == 1


def test_a_long_word_gets_a_column_that_holds_it():
    word = "Otorhinolaryngologically-inclined"
    assert word in lines(lay_out(with_clues(blocked(15), word), SOLVER))


def test_a_word_too_long_for_any_column_breaks_at_a_hyphen():
    word = "-".join(["hyphenated"] * 9)
    parts = [line for line in lines(lay_out(with_clues(mini(), word), SOLVER)) if "hy" in line]
    assert "".join(parts) == word
    assert {part[-1] for part in parts[:-1]} == {"-"}


def test_a_wordy_sunday_takes_more_pages_rather_than_smaller_type():
    pages = lay_out(blocked(21, words=14), SOLVER)
    assert {t.line.face.size for t in texts(*pages) if t.line.text.startswith("Q")} == {10 * POINT}
    assert all(texts(page)[0].line.text.endswith("(continued)") for page in pages[1:])


@pytest.mark.parametrize("side", GridSide)
def test_clues_flow_beside_and_under_the_grid_on_its_chosen_side(side):
    (page,) = lay_out(blocked(15), options(PageStyle.SOLVER, grid_side=side))
    grid = pictures(page)[0].rect
    clues = [text.rect for text in texts(page) if text.line.text.startswith("Q")]
    beside = [clue for clue in clues if clue.top() < grid.bottom()]
    assert 0 < len(beside) < len(clues)
    assert {clue.left() > grid.right() for clue in beside} == {side is GridSide.LEFT}


@pytest.mark.parametrize("style", [PageStyle.SOLVER, PageStyle.LARGE, PageStyle.MANUSCRIPT])
def test_a_heading_is_never_stranded_at_the_foot_of_a_column(style):
    puzzle = blocked(11)
    for padding in range(0, 240, 4):  # pushes DOWN through every height in a column
        for page in lay_out(with_clues(puzzle, "lengthening " * padding), options(style)):
            items = texts(page)
            for index, heading in enumerate(items):
                if heading.line.text in ("ACROSS", "DOWN"):
                    number = items[index + 1]
                    assert number.line.text.isdigit()
                    assert 0 <= number.rect.top() - heading.rect.bottom() < 10 * POINT


@pytest.mark.parametrize("style", PageStyle)
@pytest.mark.parametrize("title", ["A very long title indeed " * 12, "W" * 150])
def test_a_long_title_is_not_cut_off(style, title):
    pages = lay_out(mini(title=title), options(style))
    assert title.replace(" ", "") in "".join(lines(pages)).replace(" ", "")
    assert_tidy(pages)


def test_italics_slant_and_do_not_overprint():
    text = "Hill Hill Hill"

    def ink(italics):
        (page,) = lay_out(with_clues(mini(), text, italics=italics), SOLVER)
        rect = next(item.rect for item in texts(page) if item.line.text == text)
        image = image_of(page, 0.4).copy(QRectF(rect.topLeft() * 0.4, rect.size() * 0.42).toRect())
        return np.array(image.constBits()).reshape(image.height(), -1, 4)[:, :, 1] < 128

    upright, slanted = ink(()), ink(((5, 9),))
    columns = np.nonzero(slanted.any(axis=0))[0]
    spaces = np.nonzero(np.diff(columns) > 12)[0]
    assert len(spaces) == 2
    assert np.array_equal(upright[:, : columns[spaces[0]]], slanted[:, : columns[spaces[0]]])
    middle = slice(columns[spaces[0] + 1], columns[spaces[1]])
    assert (upright[:, middle] != slanted[:, middle]).sum() > 100


def test_large_print_is_all_18_point_sans_serif():
    puzzle = replace(blocked(15), notes="A note", copyright="© A. Setter")
    pages = lay_out(puzzle, options(PageStyle.LARGE, word_bank=True))
    faces = {text.line.face for text in texts(*pages)}
    assert min(face.size for face in faces) == 18 * POINT
    assert {face.typeface for face in faces} == {"sans"}
    assert pictures(*pages)[0].geometry.side >= 24 * POINT


def test_a_manuscript_has_the_grid_first_then_spaced_clues_with_answers_at_the_right():
    puzzle = mini()
    first, second = lay_out(puzzle, options(PageStyle.MANUSCRIPT, contact="1 High St\na@b.example"))
    assert lines([first])[:2] == ["1 High St", "a@b.example"]
    assert pictures(first)[0].look.letters
    by_text = {text.line.text: text for text in texts(second)}
    for entry in puzzle.grid.entries:
        clue = by_text[puzzle.clue_text(entry)]
        beside = [t for t in texts(second) if t.rect.top() == clue.rect.top()]
        assert [t.line.text for t in beside] == [str(entry.number), clue.line.text, entry.answer]
        assert beside[-1].rect.left() > second.size.width() / 2
        assert clue.rect.height() == 2 * clue.line.face.size


def test_british_clues_end_with_one_enumeration():
    puzzle = with_clues(mini(style=Style.BRITISH), "Pet", "Zone (4)", enumeration="1,2")
    assert {"Pet (1,2)", "Zone (4)"} <= set(lines(lay_out(puzzle, SOLVER)))
    assert "Pet" in lines(lay_out(replace(puzzle, style=Style.AMERICAN), SOLVER))
    wordy = replace(blocked(15, words=7), style=Style.BRITISH)
    clues = [clue.text for clue in wordy.clues.values()]
    long = lay_out(with_clues(wordy, *clues, enumeration="1-1 2"), SOLVER)
    assert not any(line.startswith("(") for line in lines(long))


def test_the_word_bank_is_alphabetical_and_spelled_as_written():
    banked = lines(lay_out(freeform(), options(PageStyle.SOLVER, word_bank=True)))
    assert banked[:2] == ["WORD BANK", "NET  ·  NEW YORK  ·  TOR  ·  WARD"]
    assert "WORD BANK" not in lines(lay_out(freeform(), SOLVER))


def test_freeform_blocks_are_blank_unless_they_would_look_like_squares():
    puzzle = freeform()
    grid = pictures(*lay_out(puzzle, SOLVER))[0].grid
    assert (grid.height, grid.width) == (4, 7)
    assert [position for position, cell in grid.items() if cell.kind is Kind.BLOCK] == [(1, 1)]
    assert [e.label for e in grid.entries] == [e.label for e in puzzle.grid.entries]
    black = lay_out(puzzle, options(PageStyle.SOLVER, blank_blocks=False))
    assert pictures(*black)[0].grid == puzzle.grid
    assert pictures(*lay_out(mini(), SOLVER))[0].grid == mini().grid


def test_an_arabic_page_reads_from_the_right():
    (page,) = lay_out(arabic(), SOLVER)
    title, across, number, clue, *_ = texts(page)
    assert (title.line.text, across.line.text) == ("كلمات", "أفقي")
    assert clue.line.right_to_left
    assert page.size.width() / 2 < clue.rect.right() < number.rect.left()
    geometry = pictures(page)[0].geometry
    assert geometry.cell_rect((0, 0)).left() > geometry.cell_rect((0, 2)).left()


@pytest.mark.parametrize("right_to_left", [False, True])
def test_a_giant_grid_is_cut_into_parts_that_cover_it_once(right_to_left):
    puzzle = replace(blocked(100), right_to_left=right_to_left)
    pages = lay_out(puzzle, SOLVER)
    parts = pictures(*pages)
    squares = [(row, col) for part in parts for row in part.rows for col in part.cols]
    assert sorted(squares) == [position for position, _ in puzzle.grid.items()]
    for part in parts:
        assert part.geometry.side >= 14.5 * POINT
        for corner in (0, -1):
            assert part.rect.contains(
                part.geometry.cell_rect((part.rows[corner], part.cols[corner]))
            )
    assert sum(line.startswith("Q") for line in lines(pages)) == len(puzzle.clues)


@pytest.mark.parametrize("rows", [["###"], ["A"], ["...", "..."], ["A#B"]])
@pytest.mark.parametrize("style", PageStyle)
def test_a_puzzle_with_little_in_it_still_prints(rows, style):
    pages = lay_out(clued(Puzzle(Grid.from_strings(rows), Style.FREEFORM)), options(style))
    assert len(pictures(*pages)) == 1


@pytest.mark.parametrize(
    ("locale", "paper"),
    [("en_US.UTF-8", Paper.LETTER), ("fr_CA", Paper.LETTER), ("en_GB.UTF-8", Paper.A4)],
)
def test_paper_follows_the_locale(monkeypatch, locale, paper):
    monkeypatch.setenv("LC_ALL", locale)
    assert local_paper() is paper
