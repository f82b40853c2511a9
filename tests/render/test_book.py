"""The pages of a book."""

from dataclasses import replace
from itertools import combinations

import pytest
from PySide6.QtCore import QPointF, QRectF

from crossword_studio.model.worksheet import as_worksheet
from crossword_studio.render.book import design
from crossword_studio.render.book.binding import bind
from crossword_studio.render.book.options import BookLayout, BookOptions, Trim
from tests.render.samples import arabic, blocked, freeform, mini, pictures, texts
from tests.render.test_pages import lines

INCH = 720
SIZES = {"6x9": (6, 9), "8.5x11": (8.5, 11), "a5": (5.83, 8.27), "a4": (8.27, 11.69)}


def margins(page):
    rects = [item.rect for item in page.items]
    left, right = min(r.left() for r in rects), max(r.right() for r in rects)
    return round(left / INCH, 3), round((page.size.width() - right) / INCH, 3)


def assert_tidy(pages):
    for page in pages:
        safe = QRectF(QPointF(), page.size).adjusted(*[0.4 * INCH] * 2, *[-0.4 * INCH] * 2)
        boxes = [item.rect.adjusted(0.1, 0.1, -0.1, -0.1) for item in page.items]
        assert all(safe.contains(box) for box in boxes)
        assert not any(one.intersects(other) for one, other in combinations(boxes, 2))


def titled(puzzles):
    return [replace(puzzle, title=f"Title{n}") for n, puzzle in enumerate(puzzles, 1)]


@pytest.mark.parametrize("large_print", [False, True])
@pytest.mark.parametrize("trim", Trim)
def test_every_clue_is_printed_once_and_nothing_overlaps(trim, large_print):
    wordy = replace(mini(), title="Long " * 40, author="Someone " * 9, notes="A note. " * 30)
    puzzles = [blocked(15), as_worksheet(freeform(), 1, "new toy"), wordy, arabic()]
    options = BookOptions(trim=trim, large_print=large_print, title="Big " * 20, word_bank=True)
    pages = bind(puzzles, options).pages
    assert_tidy(pages)
    assert len(pages) % 2 == 0
    size = pages[0].size / INCH
    assert (size.width(), size.height()) == pytest.approx(SIZES[trim], abs=0.01)
    assert sum(line.startswith("Q") for line in lines(pages)) == sum(
        len(p.clues) for p in puzzles[:3]
    )
    assert not large_print or min(text.line.face.size for text in texts(*pages)) == 160


def test_margins_are_mirrored_and_the_page_numbers_are_outside():
    pages = bind([mini(), mini()], BookOptions()).pages
    assert [margins(page) for page in pages[3:5]] == [(0.5, 0.625), (0.625, 0.5)]
    for number, page in enumerate(pages[2:6], 3):
        folio = next(t for t in reversed(texts(page)) if t.line.text == str(number))
        assert folio.rect.top() > 0.9 * page.size.height()
        assert (folio.rect.left() > page.size.width() / 2) == (number % 2 == 1)


def test_a_book_of_arabic_puzzles_opens_from_the_other_end():
    pages = bind([arabic(), arabic()], BookOptions()).pages
    assert [margins(page) for page in pages[3:5]] == [(0.625, 0.5), (0.5, 0.625)]


def test_the_gutter_suits_the_pages_that_there_turn_out_to_be(monkeypatch):
    monkeypatch.setattr(design, "_GUTTERS", ((8, 0.625), (100, 0.75)))
    book = bind([blocked(15)] * 2, BookOptions(large_print=True))
    assert len(book.pages) > 8
    assert margins(book.pages[2]) == (0.75, 0.5)
    assert book.overlong == 2


@pytest.mark.parametrize("layout", BookLayout)
def test_a_grid_always_faces_its_clues_and_the_references_are_right(layout):
    puzzles = titled([mini(), blocked(21), mini(), mini(), blocked(21), blocked(15), freeform()])
    pages, starts, _ = bind(puzzles, BookOptions(layout=layout, keys_per_page=4))
    contents = [line for line in lines(pages[2:3]) if not line.startswith(".")]
    for number, start in enumerate(starts, 1):
        title = f"Title{number}"
        assert title in lines([pages[start]])
        assert contents[contents.index(title) + 1] == str(start + 1)
        at = start if pictures(pages[start]) else start + 1
        assert at == start or start % 2 == 1
        assert at > start or layout is not BookLayout.SPREAD
        (reference,) = (line for line in lines([pages[at]]) if line.startswith("Solution on"))
        key = pages[int(reference.split()[-1]) - 1]
        assert title in lines([key])
        assert len(pictures(key)) == (4 if number <= 4 else 3)
        assert all(picture.look.letters for picture in pictures(key))


def test_a_daily_has_a_spread_in_a_small_book_unless_a_page_is_asked_for():
    def step(**choices):
        starts = bind([blocked(15, words=5), freeform()], BookOptions(**choices)).starts
        return starts[1] - starts[0]

    assert [step(), step(layout=BookLayout.PAGE), step(trim=Trim.A4)] == [2, 1, 1]


def test_the_front_matter_comes_from_the_puzzles_unless_it_is_given():
    puzzles = [mini(author="Ann", copyright="© Ann"), mini(author="Ann", copyright="© Ann")]
    pages = bind(puzzles, BookOptions(title="Pets", subtitle="Two")).pages
    assert [lines([page]) for page in pages[:2]] == [["Pets", "Two", "Ann"], ["Pets", "© Ann"]]
    assert "by Ann" not in lines(pages)
    pages = bind(puzzles, BookOptions(author="Bo", copyright="© Bo")).pages
    assert ("Bo" in lines(pages[:1]), lines(pages[1:2])) == (True, ["© Bo"])
    assert lines(pages).count("by Ann") == 2


def test_a_giant_grid_is_cut_up_and_its_key_has_a_page_to_itself():
    pages = bind([mini(), blocked(40, words=1), mini()], BookOptions()).pages
    keys = [pictures(page) for page in pages if "Solutions" in lines([page])[:1]]
    assert [[picture.grid.width for picture in each] for each in keys] == [[4], [40], [4]]
    parts = [p for p in pictures(*pages) if p.grid.width == 40 and not p.look.letters]
    assert sum(len(part.rows) * len(part.cols) for part in parts) == 1600
