"""Arranging a puzzle on facing pages: the clues on the first, and the grid on the second."""

from collections.abc import Sequence
from dataclasses import replace

from crossword_studio.render.arranging import UNDER_GRID, Arranger
from crossword_studio.render.flow import Sheets, TextBlock, pour
from crossword_studio.render.page_text import PrintedList

_SIZES_GIVEN_UP = 2  # steps of type, to keep all the clues on one page
_SMALLEST_SIDE = 1.35  # in sizes of type, so that large print keeps large squares
_ABOVE_LONE_GRID = 0.4  # of the spare height


class SpreadArranger(Arranger):
    """Clues that the first page cannot hold go around the grid, and then on to further pages."""

    def arrange(self, listings: Sequence[PrintedList]) -> None:
        opposite = replace(self, sheets=Sheets(self.sheets.pages[0].size, self.sheets.body))
        is_whole = opposite._side(1, 1) >= self.measures.smallest_side
        if is_whole and (self._fit_opposite(listings) or self._fit_around(listings, opposite)):
            return
        size = self.measures.running_size
        counts = self._unbroken_counts(listings, size) or [self.measures.running_columns]
        set_lists = {count: self._set(listings, count, size) for count in counts}
        count = min(counts, key=lambda count: _length(set_lists[count]) / count)
        rest = self._fill_page(set_lists[count], count)
        self.place_grid()
        self.sheets.y += UNDER_GRID
        self.sheets.flow(rest, self.sheets.columns(count))

    def _fit_opposite(self, listings: Sequence[PrintedList]) -> bool:
        for size in self.measures.sizes[: _SIZES_GIVEN_UP + 1]:
            for count in self._unbroken_counts(listings, size):
                blocks, columns = self._set(listings, count, size), self.sheets.columns(count)
                if len(pour(blocks, columns, self.sheets.body.bottom())) == len(blocks):
                    self._place_lists(blocks, columns)
                    self._add_lone_grid()
                    return True
        return False

    def _unbroken_counts(self, listings: Sequence[PrintedList], size: float) -> list[int]:
        """The numbers of columns that break no word."""
        narrowest = max(self.measures.narrowest_column, self.setter.narrowest_unbroken(listings))
        counts = self.measures.column_counts
        return [count for count in counts if self.sheets.column_width(count) >= narrowest * size]

    def _add_lone_grid(self) -> None:
        sheets, width = self.sheets, self.sheets.body.width()
        sheets.turn_page()
        side = self._side(1, 1)
        spare = sheets.room - self.figure.size_at(side).height() - self._strip_height(width)
        sheets.y += spare * _ABOVE_LONE_GRID
        self._add_grid(side, width)

    def _fit_around(self, listings: Sequence[PrintedList], opposite: Arranger) -> bool:
        sheets, bottom = self.sheets, self.sheets.body.bottom()
        for plan, blocks in opposite._ranked_plans(listings):
            if plan.side < min(opposite._side(1, 1), _SMALLEST_SIDE * plan.size):
                continue
            rest = _rest(blocks, len(pour(blocks, sheets.columns(plan.columns), bottom)))
            around = opposite._columns_around(plan)
            if len(pour(rest, around, bottom)) == len(rest):
                self._fill_page(blocks, plan.columns)
                self._add_grid(plan.side, sheets.column_width(plan.columns, plan.span))
                sheets.flow(rest, around)
                return True
        return False

    def _fill_page(self, blocks: list[TextBlock], count: int) -> list[TextBlock]:
        """Returns what is left for the next page, which it turns to."""
        sheets = self.sheets
        placed = pour(blocks, sheets.columns(count), sheets.body.bottom())
        sheets.place(placed)
        sheets.turn_page()
        return _rest(blocks, len(placed))


def _length(blocks: list[TextBlock]) -> float:
    return sum(block.space_before + block.height for block in blocks)


def _rest(blocks: list[TextBlock], placed: int) -> list[TextBlock]:
    rest = blocks[placed:]
    return [rest[0].reminder, *rest] if rest and rest[0].reminder else rest
