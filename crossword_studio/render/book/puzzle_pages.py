"""A puzzle's pages in a book: one page, or a spread on which the clues face the grid."""

from dataclasses import replace

from PySide6.QtCore import QRectF

from crossword_studio.model.labels import byline
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.render import heads, page_text
from crossword_studio.render.arranging import Arranger, Measures, type_sizes
from crossword_studio.render.book.design import LARGE_TYPE, BookDesign
from crossword_studio.render.book.options import BookOptions
from crossword_studio.render.book.spread import SpreadArranger
from crossword_studio.render.flow import Sheets
from crossword_studio.render.page import Badge, Page, Rule, Text
from crossword_studio.render.paper import POINT
from crossword_studio.render.solution_strip import SolutionStrip
from crossword_studio.render.typesetting import one_line, width_of

_HEAD_RULE = 1 * POINT
_TITLE_SIZES = (16, 14, 12)
_LARGE_TITLE_SIZES = (21, 18, 16)


def _page_measures(options: BookOptions, is_tight: bool) -> Measures:
    """Type varies less than on loose sheets, so that the pages of a book look alike.

    A tight page goes as small as pocket books do.
    """
    if options.large_print:
        return Measures(
            (LARGE_TYPE,), (1, 2, 3), 9.5, (22 if is_tight else 26) * POINT, LARGE_TYPE, 1
        )
    if options.trim.is_small:
        smallest, side = (6.5, 13) if is_tight else (7.5, 14.5)
        return Measures(
            type_sizes(10, smallest),
            (2, 3, 4),
            11,
            side * POINT,
            9 * POINT,
            2,
            roomy_side=22 * POINT,
        )
    smallest, side = (7.5, 15) if is_tight else (9, 20)
    return Measures(type_sizes(11, smallest), (2, 3, 4, 5), 11.5, side * POINT, 10 * POINT, 3)


def _spread_measures(options: BookOptions) -> Measures:
    if options.large_print:
        return Measures((18 * POINT, LARGE_TYPE), (1, 2, 3), 9.5, 14 * POINT, LARGE_TYPE, 1)
    if options.trim.is_small:
        return Measures(type_sizes(10, 7.5), (2, 3), 12.5, 12 * POINT, 9 * POINT, 2)
    return Measures(type_sizes(12, 9), (2, 3, 4), 12.5, 14.5 * POINT, 10 * POINT, 3)


def on_one_page(
    design: BookDesign, puzzle: Puzzle, number: int, is_tight: bool = False
) -> list[Page] | None:
    """None if the squares or the type would be too small."""
    arranger = _begin(Arranger, _page_measures(design.options, is_tight), design, puzzle, number)
    fits = len(arranger.sheets.pages) == 1 and arranger.fit_one_page(
        page_text.clue_listings(puzzle)
    )
    return _finished(arranger.sheets, puzzle) if fits else None


def on_a_spread(design: BookDesign, puzzle: Puzzle, number: int) -> list[Page]:
    """Two pages, or more if the clues need them."""
    arranger = _begin(SpreadArranger, _spread_measures(design.options), design, puzzle, number)
    arranger.arrange(page_text.clue_listings(puzzle))
    return _finished(arranger.sheets, puzzle)


def _finished(sheets: Sheets, puzzle: Puzzle) -> list[Page]:
    return [page.mirrored() for page in sheets.pages] if puzzle.right_to_left else sheets.pages


def _begin(
    kind: type[Arranger], measures: Measures, design: BookDesign, puzzle: Puzzle, number: int
) -> Arranger:
    options, sheets, setter = design.options, design.new_sheets(), design.setter_for(puzzle)
    _add_head(design, sheets, puzzle, number)
    face = design.face(9)
    preamble = setter.paragraphs(puzzle.notes, face)
    if options.word_bank:
        preamble += heads.word_bank(puzzle, setter, face.size)
    heads.add_ruled(sheets, preamble)
    strip = SolutionStrip.of(puzzle, setter, face.size)
    return kind(sheets, setter, design.figure(puzzle, letters=False), measures, strip=strip)


def _add_head(design: BookDesign, sheets: Sheets, puzzle: Puzzle, number: int) -> None:
    """The puzzle's number in a black square, then its title, and its author at the line's end."""
    body, setter = sheets.body, design.setter_for(puzzle)
    digits = setter.lines(str(number), design.face(13, bold=True))[0]
    side = digits.face.size * 1.75
    badge = QRectF(body.left(), body.top(), max(side, digits.width + side / 3), side)
    sheets.add(Badge(badge, digits))

    left = badge.right() + side / 3
    setter = replace(setter, width=body.right() - left)
    title = one_line(puzzle.title) or setter.labels.puzzle.format(number)
    is_credited = one_line(puzzle.author) != one_line(design.options.author)
    credit, small = one_line(byline(puzzle)) * is_credited, design.face(9)
    sizes = _LARGE_TITLE_SIZES if design.options.large_print else _TITLE_SIZES
    faces = [design.display_face(points) for points in sizes]
    room = setter.width - width_of(f"   {credit}" if credit else "", small)
    if face := next((face for face in faces if width_of(title, face) <= room), None):
        heading, author = setter.lines(title, face)[0], setter.lines(credit, small)[0]
        sheets.add(Text(QRectF(left, badge.top(), heading.width, side), heading))
        if credit:
            drop = (face.size - small.size) * 0.66  # on to the title's baseline
            place = QRectF(
                body.right() - author.width, badge.top() + drop, author.width, side - drop
            )
            sheets.add(Text(place, author))
    else:
        sheets.y = body.top()
        blocks = setter.paragraphs(title, faces[-1]) + setter.paragraphs(credit, small)
        sheets.flow(blocks, [QRectF(left, body.top(), setter.width, body.height())])
        sheets.y = max(sheets.y, badge.bottom())
    sheets.add(Rule(QRectF(body.left(), sheets.y + 4 * POINT, body.width(), _HEAD_RULE)))
    sheets.y += 9 * POINT
