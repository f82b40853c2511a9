"""Arranging a grid and its lists on the page, as a newspaper does.

The page is cut into columns; the grid covers the top of some, and the lists flow through what
is left. Every plan (columns, columns covered, size of type) is tried, and the one that best
balances roomy squares with readable type wins. If none fits one page, the lists run on.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, QSizeF

from crossword_studio.render.blocks import Setter
from crossword_studio.render.figure import Figure
from crossword_studio.render.flow import Sheets, TextBlock, pour
from crossword_studio.render.page_text import PrintedList
from crossword_studio.render.paper import POINT
from crossword_studio.render.solution_strip import SolutionStrip

UNDER_GRID = 13 * POINT
_LARGEST_SIDE = 52 * POINT
_TYPE_WEIGHT = 1.25  # a tenth more type is worth this many tenths more square
_COLUMN_COST = 0.025  # of two plans that are nearly as good, the one with wider columns
_SCALES_ACROSS_PAGE = (1, 0.9, 0.8, 0.7, 0.6)
_MOST_ENTRIES_ON_A_PAGE = 450


class Measures(NamedTuple):
    """The limits of a style of page."""

    sizes: tuple[float, ...]  # of type, largest first, for fitting on one page
    column_counts: tuple[int, ...]
    narrowest_column: float  # in sizes of type
    smallest_side: float  # of a square; a grid that needs less is cut into parts
    running_size: float  # type and columns for lists that take several pages
    running_columns: int
    tabulated: bool = False  # short entries follow one another across the line
    roomy_side: float = 30 * POINT  # larger squares are hardly easier to write in


def type_sizes(largest: float, smallest: float) -> tuple[float, ...]:
    """From points, in steps of half a point."""
    return tuple(range(round(largest * POINT), round(smallest * POINT) - 1, -POINT // 2))


class _Plan(NamedTuple):
    columns: int
    span: int
    side: float
    size: float

    def merit(self, roomy_side: float) -> float:
        squares = math.log(min(self.side, roomy_side)) + math.log(self.side) / 10
        return squares + _TYPE_WEIGHT * math.log(self.size) - _COLUMN_COST * self.columns


@dataclass
class Arranger:
    """Tries ways to fit a grid and its lists on a page, and lays out the best."""

    sheets: Sheets
    setter: Setter
    figure: Figure
    measures: Measures
    grid_leads: bool = False  # the grid is on the side where reading starts
    strip: SolutionStrip | None = None

    def arrange(self, listings: Sequence[PrintedList]) -> None:
        if not self.fit_one_page(listings):
            self.place_grid()
            count = self.measures.running_columns
            blocks = self._set(listings, count, self.measures.running_size)
            self.sheets.y += UNDER_GRID
            self.sheets.flow(blocks, self.sheets.columns(count))

    def place_grid(self) -> None:
        """The grid across the page; or in parts over several, if its squares would be too small."""
        sheets, smallest = self.sheets, self.measures.smallest_side
        if self.figure.side_within(sheets.body.width(), sheets.body.height()) < smallest:
            self._place_parts()
            if sheets.room < self._strip_height(sheets.body.width()):
                sheets.turn_page()
            self._add_strip(sheets.body.left(), sheets.body.width())
            return
        if self._side(1, 1) < smallest:
            sheets.turn_page()
        self._add_grid(self._side(1, 1), sheets.body.width())

    def fit_one_page(self, listings: Sequence[PrintedList]) -> bool:
        """If it cannot, the page is left as it was."""
        for plan, blocks in self._ranked_plans(listings):
            columns = self._columns_around(plan)
            if len(pour(blocks, columns, self.sheets.body.bottom())) == len(blocks):
                self._add_grid(plan.side, self.sheets.column_width(plan.columns, plan.span))
                self._place_lists(blocks, columns)
                return True
        return False

    def _ranked_plans(
        self, listings: Sequence[PrintedList]
    ) -> Iterator[tuple[_Plan, list[TextBlock]]]:
        """The best first, each with the lists as it would set them."""
        if sum(len(listing.entries) for listing in listings) > _MOST_ENTRIES_ON_A_PAGE:
            return
        needed = self.setter.narrowest_unbroken(listings)

        def rank(plan: _Plan) -> tuple[bool, float]:
            breaks_a_word = self.sheets.column_width(plan.columns) < needed * plan.size
            return breaks_a_word, -plan.merit(self.measures.roomy_side)

        set_lists: dict[tuple[int, float], list[TextBlock]] = {}
        for plan in sorted(self._plans(), key=rank):
            key = (plan.columns, plan.size)
            if key not in set_lists:
                set_lists[key] = self._set(listings, *key)
            yield plan, set_lists[key]

    def _plans(self) -> Iterator[_Plan]:
        for count in self.measures.column_counts:
            largest_size = self.sheets.column_width(count) / self.measures.narrowest_column
            for span in range(1, count + 1):
                width = self.sheets.column_width(count, span)
                if self.strip and span < count and width < self.strip.narrowest:
                    continue
                # A grid across the whole page may give up some height, as it is centred anyway.
                scales = _SCALES_ACROSS_PAGE if span == count else (1,)
                for scale, size in product(scales, self.measures.sizes):
                    side = self._side(count, span) * scale
                    if side >= self.measures.smallest_side and size <= largest_size:
                        yield _Plan(count, span, side, size)

    def _side(self, count: int, span: int) -> float:
        width = self.sheets.column_width(count, span)
        height = self.sheets.room - self._strip_height(width)
        return min(_LARGEST_SIDE, self.figure.side_within(width, height))

    def _strip_height(self, width: float) -> float:
        return self.strip.height(width) if self.strip else 0

    def _set(self, listings: Sequence[PrintedList], count: int, size: float) -> list[TextBlock]:
        setter = replace(self.setter, width=self.sheets.column_width(count))
        return (setter.table if self.measures.tabulated else setter.listings)(listings, size)

    def _columns_around(self, plan: _Plan) -> list[QRectF]:
        columns = self.sheets.columns(plan.columns)
        covered = columns[: plan.span] if self.grid_leads else columns[-plan.span :]
        strip = self._strip_height(self.sheets.column_width(plan.columns, plan.span))
        depth = self.figure.size_at(plan.side).height() + strip + UNDER_GRID
        for column in covered:
            column.setTop(column.top() + depth)
        return columns

    def _add_grid(self, side: float, width: float) -> None:
        """Over columns of this width: at their outer edge, or centred if they are the page's."""
        body = self.sheets.body
        left = body.left() if self.grid_leads else body.right() - width
        spare = width - self.figure.size_at(side).width()
        is_centred = self.strip or math.isclose(width, body.width())
        inset = spare / 2 if is_centred else 0 if self.grid_leads else spare
        self.sheets.add(self.figure.whole(QPointF(left + inset, self.sheets.y), side))
        self._add_strip(left, width)

    def _add_strip(self, left: float, width: float) -> None:
        for item in self.strip.items(QRectF(left, self.sheets.y, width, 0)) if self.strip else ():
            self.sheets.add(item)

    def _place_lists(self, blocks: list[TextBlock], columns: list[QRectF]) -> None:
        """Short lists stand beside the grid, or take a column each. Long ones flow around it."""
        bottom = self.sheets.body.bottom()
        top = min(column.top() for column in columns)
        tallest = [column for column in columns if column.top() == top]
        starts = [index for index, block in enumerate(blocks) if block.is_heading]
        if len(tallest) == len(starts) == 2:
            placed = pour(blocks[: starts[1]], tallest[:1], bottom)
            placed += pour(blocks[starts[1] :], tallest[1:], bottom)
            if len(placed) == len(blocks):
                self.sheets.place(placed)
                return
        fits_beside = len(pour(blocks, tallest, bottom)) == len(blocks)
        self.sheets.flow(blocks, tallest if fits_beside else columns)

    def _place_parts(self) -> None:
        sheets, face = self.sheets, self.setter.face(self.measures.running_size, bold=True)
        caption = 1.5 * self.setter.leading(face)
        if sheets.room < sheets.body.height() * 2 / 3:
            sheets.turn_page()
        space = QSizeF(sheets.body.width(), sheets.room - caption)
        side, parts = self.figure.tiles(space, self.measures.smallest_side)
        for index, (rows, cols) in enumerate(parts):
            if index:
                sheets.turn_page()
            top = sheets.y + caption
            ends = (rows.start + 1, rows.stop, cols.start + 1, cols.stop)
            label = self.setter.paragraphs(self.setter.labels.part.format(*ends), face)
            sheets.flow(label, sheets.columns(1))
            sheets.add(self.figure.part(QPointF(sheets.body.left(), top), side, rows, cols))
