"""Pouring blocks of text into columns, and on from page to page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from PySide6.QtCore import QRectF, QSizeF

from crossword_studio.render.page import Item, Page, Rule, Text
from crossword_studio.render.paper import POINT
from crossword_studio.render.typesetting import Line

GUTTER = 11 * POINT
_KEPT_WITH_HEADING = 2  # blocks

# One line of a block: pieces of text, each with its distance from the column's starting edge.
Row = tuple[tuple[float, Line], ...]


class TextBlock(NamedTuple):
    """A few lines that are never parted, such as a clue."""

    rows: tuple[Row, ...]
    leading: float
    space_before: float = 0.0  # dropped at the head of a column
    underline: float = 0.0  # the thickness of a rule across the column
    is_heading: bool = False  # stays with the blocks after it
    reminder: TextBlock | None = None  # the heading to repeat if this block starts a page

    @property
    def height(self) -> float:
        return len(self.rows) * self.leading + self.underline

    def items(self, column: QRectF, top: float) -> Iterator[Item]:
        for row in self.rows:
            for offset, line in row:
                if line.runs:
                    yield Text(QRectF(column.left() + offset, top, line.width, self.leading), line)
            top += self.leading
        if self.underline:
            yield Rule(QRectF(column.left(), top, column.width(), self.underline))


class Placed(NamedTuple):
    block: TextBlock
    column: QRectF
    top: float


def pour(blocks: Sequence[TextBlock], columns: Sequence[QRectF], limit: float) -> list[Placed]:
    """Place as many of the blocks as fit, in order, with none reaching below `limit`."""
    placed: list[Placed] = []
    for column in columns:
        y, at_head = column.top(), True
        while len(placed) < len(blocks):
            block = blocks[len(placed)]
            top = y if at_head else y + block.space_before
            y = needed = top + block.height
            if block.is_heading:
                following = blocks[len(placed) + 1 : len(placed) + 1 + _KEPT_WITH_HEADING]
                needed += sum(other.space_before + other.height for other in following)
            if needed > limit:
                break
            placed.append(Placed(block, column, top))
            at_head = False
    return placed


def pour_evenly(
    blocks: Sequence[TextBlock], columns: Sequence[QRectF], shortest: float, limit: float
) -> list[Placed]:
    """As `pour`; but if all fit, the columns end level, though no higher than `shortest`."""
    placed = pour(blocks, columns, limit)
    while len(placed) == len(blocks) and limit - shortest > POINT:
        middle = (shortest + limit) / 2
        trial = pour(blocks, columns, middle)
        if len(trial) == len(blocks):
            placed, limit = trial, middle
        else:
            shortest = middle
    return placed


class Sheets:
    """The pages so far, and how far down the last one is used."""

    def __init__(self, size: QSizeF, body: QRectF) -> None:
        self.body = body
        self.pages = [Page(size)]
        self.y = body.top()

    @property
    def room(self) -> float:
        return self.body.bottom() - self.y

    def turn_page(self) -> None:
        if self.pages[-1].items:
            self.pages.append(Page(self.pages[-1].size))
        self.y = self.body.top()

    def column_width(self, count: int, span: int = 1) -> float:
        return (self.body.width() + GUTTER) * span / count - GUTTER

    def columns(self, count: int) -> list[QRectF]:
        """The rest of this page in `count` columns."""
        width = self.column_width(count)
        lefts = (self.body.left() + index * (width + GUTTER) for index in range(count))
        return [QRectF(left, self.y, width, max(0, self.room)) for left in lefts]

    def add(self, item: Item) -> None:
        self.pages[-1].items.append(item)
        self.y = max(self.y, item.rect.bottom())

    def place(self, placed: Sequence[Placed]) -> None:
        for block, column, top in placed:
            for item in block.items(column, top):
                self.add(item)

    def flow(self, blocks: Sequence[TextBlock], columns: Sequence[QRectF]) -> None:
        """Fill these columns, then as many pages of the same columns as it takes."""
        while True:
            placed = pour_evenly(blocks, columns, self.y, self.body.bottom())
            self.place(placed)
            blocks = blocks[len(placed) :]
            if not blocks:
                return
            self.turn_page()
            columns = self.columns(len(columns))
            if blocks[0].reminder:
                blocks = [blocks[0].reminder, *blocks]
