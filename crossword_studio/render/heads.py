"""What stands above the grid, on a loose sheet and in a book."""

from PySide6.QtCore import QRectF

from crossword_studio.model.puzzle import Puzzle
from crossword_studio.render import page_text
from crossword_studio.render.blocks import Setter
from crossword_studio.render.flow import Sheets, TextBlock
from crossword_studio.render.page import Rule, Text
from crossword_studio.render.paper import POINT

_NAME_SHARE = 0.64  # of the line; the date has the rest
_ROOM_TO_WRITE = 8 * POINT


def add_ruled(sheets: Sheets, blocks: list[TextBlock], thickness: float = POINT / 2) -> None:
    """Text across the page, if there is any, and a rule under it."""
    if blocks:
        sheets.flow(blocks, sheets.columns(1))
        top = min(sheets.y + 5 * POINT, sheets.body.bottom())
        sheets.add(Rule(QRectF(sheets.body.left(), top, sheets.body.width(), thickness)))
        sheets.y += 9 * POINT


def add_name_line(sheets: Sheets, setter: Setter, size: float) -> None:
    body, face = sheets.body, setter.face(size)
    top, height = sheets.y + _ROOM_TO_WRITE, setter.leading(face)
    middle = body.left() + _NAME_SHARE * body.width()
    for text, left, right in (
        (setter.labels.name, body.left(), middle - size),
        (setter.labels.date, middle, body.right()),
    ):
        line = setter.lines(text, face)[0]
        sheets.add(Text(QRectF(left, top, line.width, height), line))
        left += line.width + size / 2
        sheets.add(Rule(QRectF(left, top + height - size / 5, right - left, POINT / 2)))
    sheets.y += size * 1.2


def word_bank(puzzle: Puzzle, setter: Setter, size: float) -> list[TextBlock]:
    words = page_text.word_bank(puzzle)
    heading = setter.heading(setter.labels.word_bank, size, ruled=False)
    return [heading, *setter.run_in(words, setter.face(size))] if words else []
