"""The pages before the first puzzle: the title, the copyright and the contents."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF

from crossword_studio.model.puzzle import Puzzle
from crossword_studio.render import heads
from crossword_studio.render.book.design import BookDesign
from crossword_studio.render.flow import Row, Sheets, TextBlock
from crossword_studio.render.page import Page, Rule
from crossword_studio.render.paper import POINT
from crossword_studio.render.typesetting import Face, one_line, width_of

# Shares of the height of the text area.
_TITLE_TOP = 0.14
_EMBLEM = 0.27
_TITLE_SIZES = (36, 30, 24, 18, 14)
_MOST_TITLE_LINES = 3
_LONGEST_SINGLE_COLUMN = 30  # lines of contents


class ContentsLine(NamedTuple):
    title: str
    page: int
    number: int = 0  # of a puzzle; without one, the line names a part of the book


def title_page(design: BookDesign, first: Puzzle) -> Page:
    """The first puzzle's pattern serves as an emblem."""
    options, sheets, body = design.options, design.new_sheets(), design.body
    title = one_line(options.title) or design.labels.puzzles
    faces = [design.display_face(points) for points in _TITLE_SIZES]
    longest = max(title.split(), key=len)

    def suits(face: Face) -> bool:
        lines = design.setter.lines(title, face)
        return len(lines) <= _MOST_TITLE_LINES and width_of(longest, face) <= body.width()

    credit = _centred(design, options.author, design.display_face(16, bold=False))
    above = _centred(design, title, next(filter(suits, faces), faces[-1]))
    below = _centred(design, options.subtitle, design.display_face(14, bold=False))
    spare = body.height() - sum(block.height for block in (*above, *below, *credit))
    sheets.y += max(0, min(_TITLE_TOP * body.height(), spare / 5))
    sheets.flow(above, sheets.columns(1))
    width = body.width() / 6
    sheets.add(Rule(QRectF(body.center().x() - width / 2, sheets.y + 12 * POINT, width, POINT)))
    sheets.y += 14 * POINT
    sheets.flow(below, sheets.columns(1))
    credit_top = body.bottom() - sum(block.height for block in credit) - max(0, spare / 12)
    _add_emblem(design, sheets, first, credit_top)
    sheets.y = max(sheets.y, credit_top)
    sheets.flow(credit, sheets.columns(1))
    return sheets.pages[0]


def copyright_page(design: BookDesign, puzzles: Sequence[Puzzle]) -> list[Page]:
    """At the foot of the page, where readers look for it."""
    sheets, setter, face = design.new_sheets(), design.setter, design.face(8)
    notices = list(dict.fromkeys(filter(None, (one_line(each.copyright) for each in puzzles))))
    text = design.options.copyright.strip() or "\n".join(notices)
    blocks = setter.paragraphs(text, face)
    if blocks and (title := one_line(design.options.title)):
        blocks = setter.paragraphs(title, face._replace(bold=True)) + blocks
    sheets.y += max(0, sheets.room - sum(block.height for block in blocks) - POINT)
    sheets.flow(blocks, sheets.columns(1))
    return sheets.pages


def contents_pages(design: BookDesign, lines: Sequence[ContentsLine]) -> list[Page]:
    """Each line is one line of type, so the number of pages does not depend on the page numbers."""
    sheets = design.new_sheets()
    add_part_heading(design, sheets, design.labels.contents)
    is_narrow = design.options.large_print and design.options.trim.is_small
    count = 1 if is_narrow or len(lines) <= _LONGEST_SINGLE_COLUMN else 2
    face = design.face(10 if count == 1 else 8.5)
    indent = width_of(f"{max(line.number for line in lines)}  ", face._replace(bold=True))
    leading = face.size * (1.6 if count == 1 else 1.14 + 0.2 * design.options.large_print)
    blocks = [
        TextBlock(
            (_contents_row(design, line, face, sheets.column_width(count), indent),),
            leading,
            0 if line.number else leading / 2,
        )
        for line in lines
    ]
    sheets.flow(blocks, sheets.columns(count))
    return sheets.pages


def add_part_heading(design: BookDesign, sheets: Sheets, text: str) -> None:
    heads.add_ruled(sheets, design.setter.paragraphs(text, design.display_face(18)), POINT)


def _contents_row(
    design: BookDesign, line: ContentsLine, face: Face, width: float, indent: float
) -> Row:
    setter, bold, gap = design.setter, face._replace(bold=True), face.size / 2
    folio = setter.lines(str(line.page), face)[0]
    end = width - gap - width_of("000", face)
    start = indent if line.number else 0
    title = replace(setter, width=end - start - gap).elided(
        line.title, face if line.number else bold
    )
    row = [(start, title), (width - gap - folio.width, folio)]
    if line.number:
        number = setter.lines(str(line.number), bold)[0]
        row.insert(0, (indent - gap - number.width, number))
    # Set from the right, so that the dots of all the lines stand in columns.
    if (dots := int((end - start - title.width - gap) / width_of(". ", face))) > 1:
        leader = setter.lines(". " * dots, face)[0]
        row.insert(-1, (end - gap / 2 - leader.width, leader))
    return tuple(row)


def _centred(design: BookDesign, text: str, face: Face) -> list[TextBlock]:
    setter = design.setter
    lines = setter.lines(text, face) if one_line(text) else []
    # The narrowest measure that takes no more lines, so that no word is left by itself.
    narrower = setter
    while len(lines) > 1:
        narrower = replace(narrower, width=narrower.width * 0.97)
        trial = narrower.lines(text, face)
        if len(trial) > len(lines) or " ".join(each.text for each in trial) != one_line(text):
            break
        lines = trial
    rows = [(((setter.width - line.width) / 2, line),) for line in lines]
    return [TextBlock((row,), setter.leading(face)) for row in rows]


def _add_emblem(design: BookDesign, sheets: Sheets, puzzle: Puzzle, bottom: float) -> None:
    figure, extent = design.figure(puzzle, letters=False), _EMBLEM * design.body.height()
    if bottom - sheets.y > 1.2 * extent:
        figure = replace(figure, look=replace(figure.look, numbers=False))
        side = figure.side_within(extent, extent)
        size = figure.size_at(side)
        centre = QPointF(design.body.center().x(), (sheets.y + bottom) / 2)
        sheets.add(figure.whole(centre - QPointF(size.width(), size.height()) / 2, side))
