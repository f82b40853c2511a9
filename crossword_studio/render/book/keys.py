"""The back of a book: the filled grids, several to a page, and then the clues' explanations."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QPointF, QRectF

from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.text import capitals
from crossword_studio.render.book.design import BookDesign
from crossword_studio.render.book.front_matter import add_part_heading
from crossword_studio.render.flow import Sheets, TextBlock
from crossword_studio.render.page import Page, Text
from crossword_studio.render.page_text import PrintedList, answer_listings
from crossword_studio.render.paper import POINT
from crossword_studio.render.typesetting import one_line

_COLUMNS_AND_ROWS = {1: (1, 1), 2: (1, 2), 4: (2, 2), 6: (2, 3)}
_SMALLEST_SIDE = 6 * POINT  # a grid that would need smaller squares has a page to itself
_LARGEST_SIDE = 24 * POINT
_BETWEEN = 13 * POINT


def key_pages(design: BookDesign, puzzles: Sequence[Puzzle]) -> tuple[list[Page], list[int]]:
    """The pages, and for each puzzle the index of the page that has its key."""
    sheets, indexes = design.new_sheets(), []
    usual = _places(design, _headed(design, design.new_sheets()), design.options.keys_on_a_page)[0]
    places: list[QRectF] = []
    for number, puzzle in enumerate(puzzles, 1):
        is_giant = _side(design, puzzle, usual) < _SMALLEST_SIDE
        if is_giant or not places:
            sheets.turn_page()
            count = 1 if is_giant else design.options.keys_on_a_page
            places = _places(design, _headed(design, sheets), count)
        _add_key(design, sheets, puzzle, number, places.pop(0))
        indexes.append(len(sheets.pages) - 1)
    return sheets.pages, indexes


def explanation_pages(design: BookDesign, puzzles: Sequence[Puzzle]) -> list[Page]:
    """None, if no clue is explained."""
    sheets, size = design.new_sheets(), design.type_size(8)
    count = 1 if design.options.large_print else 2 if design.options.trim.is_small else 3
    setter = replace(design.setter, width=sheets.column_width(count))
    blocks: list[TextBlock] = []
    for number, puzzle in enumerate(puzzles, 1):
        if listings := answer_listings(puzzle, explained_only=True):
            name = design.labels.puzzle.format(number)
            named = [PrintedList(f"{name} · {heading}", entries) for heading, entries in listings]
            blocks += setter.listings(named, size)
    if not blocks:
        return []
    add_part_heading(design, sheets, design.labels.notes)
    sheets.flow(blocks, sheets.columns(count))
    return sheets.pages


def _headed(design: BookDesign, sheets: Sheets) -> Sheets:
    add_part_heading(design, sheets, design.labels.solutions)
    return sheets


def _places(design: BookDesign, sheets: Sheets, count: int) -> list[QRectF]:
    columns, rows = _COLUMNS_AND_ROWS[count]
    width = (design.body.width() + _BETWEEN) / columns
    height = (sheets.room + _BETWEEN) / rows
    return [
        QRectF(design.body.left() + col * width, sheets.y + row * height, width, height).adjusted(
            0, 0, -_BETWEEN, -_BETWEEN
        )
        for row in range(rows)
        for col in range(columns)
    ]


def _caption_height(design: BookDesign) -> float:
    return design.type_size(9) * 1.5


def _side(design: BookDesign, puzzle: Puzzle, place: QRectF) -> float:
    height = place.height() - _caption_height(design) * (2 if puzzle.solution_word else 1)
    return min(_LARGEST_SIDE, design.figure(puzzle, True).side_within(place.width(), height))


def _add_key(
    design: BookDesign, sheets: Sheets, puzzle: Puzzle, number: int, place: QRectF
) -> None:
    """Squares this small have no room for numbers beside their letters."""
    figure, side = design.figure(puzzle, letters=True), _side(design, puzzle, place)
    figure = replace(figure, look=replace(figure.look, numbers=False))
    size, line_height = figure.size_at(side), _caption_height(design)
    # Captions start where a square grid would, so that they line up down the page.
    span = max(size.width(), min(place.width(), place.height() - line_height))
    left = place.center().x() - span / 2
    right = place.right() if design.options.keys_on_a_page == 2 else left + span

    def add_line(text: str, x: float, y: float, bold: bool) -> float:
        narrowed = replace(design.setter, width=right - x)
        line = narrowed.elided(text, design.face(9, bold))
        sheets.add(Text(QRectF(x, y, line.width, line_height), line))
        return x + line.width

    title = one_line(puzzle.title)
    caption = str(number) if title else design.labels.puzzle.format(number)
    end = add_line(caption, left, place.top(), bold=True)
    if title:
        add_line(title, end + line_height / 3, place.top(), bold=False)
    top = place.top() + line_height
    sheets.add(figure.whole(QPointF(left, top), side))
    if puzzle.solution_word:
        text = f"{design.labels.solution_word}: {capitals(puzzle.solution_word, puzzle.lettering)}"
        add_line(text, left, top + size.height(), bold=False)
