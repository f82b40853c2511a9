"""Linked answers, explanations and definitions on the page."""

import pytest

from crossword_studio.model.clue import Clue
from crossword_studio.render.book.binding import bind
from crossword_studio.render.book.options import BookOptions
from crossword_studio.render.options import PageStyle
from crossword_studio.render.styles import lay_out
from tests.linked import linked
from tests.render.samples import options, texts
from tests.render.test_pages import assert_tidy, lines

CLUE = Clue("Dark case for a mussel", "", explanation="black + shell", definitions=((0, 9),))


def underlined(pages):
    return "".join(run.text for text in texts(*pages) for run in text.line.runs if run.underlined)


@pytest.mark.parametrize("style", PageStyle)
def test_only_solvers_are_kept_from_explanations_and_definitions(style):
    pages = lay_out(linked("1a", "5a", clue=CLUE), options(style))
    is_shown = style not in (PageStyle.SOLVER, PageStyle.LARGE)
    assert ("black + shell" in lines(pages)) == is_shown
    assert underlined(pages) == "Dark case" * is_shown
    assert_tidy(pages)


def test_a_linked_heading_is_one_bold_run_before_its_clue():
    items = texts(*lay_out(linked("1a", "5a", clue=CLUE), options(PageStyle.SOLVER)))
    _, first, others, clue, *_ = items
    assert (first.line.text + others.line.text, others.line.face.bold) == ("1,5", True)
    assert first.rect.right() == pytest.approx(others.rect.left())
    assert clue.line.text.startswith("Dark")
    assert clue.rect.top() == first.rect.top()


def test_a_book_has_the_explanations_after_its_solutions():
    pages = bind([linked("1a", "5a", clue=CLUE)], BookOptions()).pages
    assert [page for page in range(len(pages)) if underlined([pages[page]])] == [5]
    assert {"Notes", "Puzzle 1 · ACROSS", "black + shell"} <= set(lines([pages[5]]))
    assert {"Notes", "6"} <= set(lines([pages[2]]))
