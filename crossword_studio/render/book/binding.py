"""Putting a book together: its parts in order, its page numbers and its mirrored margins."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QRectF

from crossword_studio.model.labels import labels_for
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.render.book import front_matter
from crossword_studio.render.book.design import BookDesign, gutter_for
from crossword_studio.render.book.front_matter import ContentsLine, add_part_heading
from crossword_studio.render.book.keys import explanation_pages, key_pages
from crossword_studio.render.book.options import BookLayout, BookOptions
from crossword_studio.render.book.puzzle_pages import on_a_spread, on_one_page
from crossword_studio.render.page import GridPicture, Page, Rule, Text
from crossword_studio.render.paper import POINT
from crossword_studio.render.typesetting import one_line

_SAMPLED = 8  # puzzles, to choose between pages and spreads
_LEAST_SHARE_FITTING = 0.7
_USUAL_FRONT_PAGES = 3
_NOTES_LEADING = 26 * POINT


class Book(NamedTuple):
    pages: list[Page]
    starts: list[int]  # the index of each puzzle's first page
    overlong: int  # how many puzzles have clues beyond their spread


def bind(
    puzzles: Sequence[Puzzle],
    options: BookOptions,
    goes_on: Callable[[int], bool] = lambda done: True,
) -> Book:
    """`goes_on` is told how many puzzles are laid out. If it says no, the book has just those."""
    authors = {one_line(puzzle.author) for puzzle in puzzles}
    if not options.author.strip() and len(authors) == 1:
        options = replace(options, author=authors.pop())
    right_to_left = all(puzzle.right_to_left for puzzle in puzzles)
    design = BookDesign(options, gutter_for(0), labels_for(puzzles[0]), right_to_left)
    in_spreads = _styles_in_spreads(design, puzzles)
    keys = math.ceil(len(puzzles) / options.keys_on_a_page)
    spreads = sum(puzzle.style in in_spreads for puzzle in puzzles)
    gutter = gutter_for(_USUAL_FRONT_PAGES + len(puzzles) + spreads + keys)
    # The gutter depends on the number of pages, and that on the gutter.
    while True:
        design = replace(design, gutter=gutter)
        book = _bind(design, puzzles, in_spreads, goes_on)
        if (gutter := gutter_for(len(book.pages))) <= design.gutter:
            return book
        puzzles = puzzles[: len(book.starts)]
        goes_on = _reporting_only(goes_on)


def _reporting_only(goes_on: Callable[[int], bool]) -> Callable[[int], bool]:
    """Stopping must not lose puzzles that have been laid out once."""
    return lambda done: goes_on(done) or True


def _styles_in_spreads(design: BookDesign, puzzles: Sequence[Puzzle]) -> set[Style]:
    """Puzzles of one style look alike: unless most of them fit a page with ease,
    they all have spreads."""
    if design.options.layout:
        return set(Style) if design.options.layout is BookLayout.SPREAD else set()

    def mostly_fit(alike: list[Puzzle]) -> bool:
        sample = alike[:: math.ceil(len(alike) / _SAMPLED)]
        fitting = sum(on_one_page(design, puzzle, 1) is not None for puzzle in sample)
        return fitting >= _LEAST_SHARE_FITTING * len(sample)

    styles = {puzzle.style for puzzle in puzzles}
    return {s for s in styles if not mostly_fit([p for p in puzzles if p.style is s])}


def _bind(
    design: BookDesign,
    puzzles: Sequence[Puzzle],
    in_spreads: set[Style],
    goes_on: Callable[[int], bool],
) -> Book:
    laid_out = []
    for number, puzzle in enumerate(puzzles, 1):
        tries = () if puzzle.style in in_spreads else (False, True)
        singles = (on_one_page(design, puzzle, number, is_tight) for is_tight in tries)
        single = next((pages for pages in singles if pages), None)
        laid_out.append(single or on_a_spread(design, puzzle, number))
        if not goes_on(number):
            break
    puzzles = puzzles[: len(laid_out)]
    unnumbered = [
        front_matter.title_page(design, puzzles[0]),
        *front_matter.copyright_page(design, puzzles),
    ]
    explanations = explanation_pages(design, puzzles)
    # The contents list pages that depend on their own length, so they are set twice.
    back = [ContentsLine("", 0)] * (1 + bool(explanations))
    first = len(unnumbered) + len(_contents(design, puzzles, [0] * len(puzzles), back))
    middle, starts = _in_order(design, puzzles, laid_out, first)
    keys, key_indexes = key_pages(design, puzzles)
    first_key = first + len(middle)

    def own(pages: list[Page]) -> list[Page]:
        return [page.mirrored() for page in pages] if design.right_to_left else pages

    back = [ContentsLine(design.labels.solutions, first_key + 1)]
    back += [ContentsLine(design.labels.notes, first_key + len(keys) + 1)] * bool(explanations)
    contents = _contents(design, puzzles, starts, back)
    pages = [*own(unnumbered + contents), *middle, *own(keys + explanations)]
    feet = ["" if design.options.large_print else design.options.title] * len(pages)
    for index, (start, own_pages) in enumerate(zip(starts, laid_out, strict=True)):
        for later in range(start + 1, start + len(own_pages)):
            feet[later] = design.labels.puzzle.format(index + 1)
        key_page = first_key + key_indexes[index] + 1
        feet[_grid_page(pages, start)] = design.labels.solution_on.format(key_page)
    for index in range(len(unnumbered), len(pages)):
        _add_foot(design, pages[index], index, feet[index])
    pages += [Page(design.size)] * (len(pages) % 2)
    shifted = [
        page.moved(design.shift if _is_on_the_right(design, index) else -design.shift)
        for index, page in enumerate(pages)
    ]
    return Book(shifted, starts, sum(len(each) > 2 for each in laid_out))


def _in_order(
    design: BookDesign, puzzles: Sequence[Puzzle], laid_out: list[list[Page]], first: int
) -> tuple[list[Page], list[int]]:
    """The puzzles' pages from index `first`, and where each puzzle starts.

    A spread must start on the back of a leaf. If one would not, the puzzle before it grows from a
    page to a spread, or failing that a page for notes goes between them.
    """
    pages: list[Page] = []
    starts: list[int] = []
    for index, own in enumerate(laid_out):
        if len(own) == 2 and (first + len(pages)) % 2 == 0:
            if index and len(laid_out[index - 1]) == 1:
                grown = on_a_spread(design, puzzles[index - 1], index)
                pages[-1:] = grown if len(grown) == 2 else [pages[-1], _notes_page(design)]
            else:
                pages.append(_notes_page(design))
        starts.append(first + len(pages))
        pages += own
    return pages, starts


def _contents(
    design: BookDesign, puzzles: Sequence[Puzzle], starts: list[int], back: list[ContentsLine]
) -> list[Page]:
    """Puzzles are listed if any has a title."""
    labels = design.labels
    lines = [
        ContentsLine(one_line(puzzle.title) or labels.puzzle.format(number), start + 1, number)
        for number, (puzzle, start) in enumerate(zip(puzzles, starts, strict=True), 1)
    ]
    if not any(puzzle.title.strip() for puzzle in puzzles):
        lines = [ContentsLine(labels.puzzles, starts[0] + 1)]
    return front_matter.contents_pages(design, lines + back)


def _notes_page(design: BookDesign) -> Page:
    sheets, body = design.new_sheets(), design.body
    add_part_heading(design, sheets, design.labels.notes)
    while sheets.room > _NOTES_LEADING + POINT:
        sheets.add(Rule(QRectF(body.left(), sheets.y + _NOTES_LEADING, body.width(), POINT / 4)))
    return sheets.pages[0].mirrored() if design.right_to_left else sheets.pages[0]


def _grid_page(pages: list[Page], start: int) -> int:
    return next(
        index
        for index in range(start, len(pages))
        if any(isinstance(item, GridPicture) for item in pages[index].items)
    )


def _is_on_the_right(design: BookDesign, index: int) -> bool:
    return (index % 2 == 0) != design.right_to_left


def _add_foot(design: BookDesign, page: Page, index: int, text: str) -> None:
    """The page's number at the outer edge, and the text at the inner."""
    body, face = design.body, design.face(8)
    folio = design.setter.lines(str(index + 1), design.face(8, bold=True))[0]
    line = replace(design.setter, width=body.width() - 4 * face.size).elided(text, face)
    left, right = (line, folio) if _is_on_the_right(design, index) else (folio, line)
    top, height = body.bottom() + face.size * 0.9, face.size * 1.2
    for each, x in ((left, body.left()), (right, body.right() - right.width)):
        if each.runs:
            page.items.append(Text(QRectF(x, top, each.width, height), each))
