"""The grid on the page: its squares, numbered row by row, and their markup."""

from collections.abc import Iterator, Mapping
from itertools import groupby, pairwise, repeat

from crossword_studio.model.colour import legible
from crossword_studio.model.grid import VOID, Cell, Kind, Position
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.shapes import without_blocks
from crossword_studio.model.worksheet import solution_numbers
from crossword_studio.publish.rich_text import escaped


class PageBoard:
    """The grid as it is shown, which for a freeform puzzle is without its blocks and borders."""

    def __init__(self, puzzle: Puzzle, blank_blocks: bool) -> None:
        is_blank = blank_blocks and puzzle.style is Style.FREEFORM
        self.grid = without_blocks(puzzle.grid) if is_blank else puzzle.grid
        whites = ([at for at, x in grid.items() if x.is_white] for grid in (puzzle.grid, self.grid))
        # By a white square's position in the puzzle.
        self.index: Mapping[Position, int] = {
            at: row * self.grid.width + col for at, (row, col) in zip(*whites, strict=True)
        }
        self._numbers = {self.index[at]: n for at, n in puzzle.grid.numbers.items()}
        self._gathered = {self.index[at]: n for at, n in solution_numbers(puzzle).items()}

    def squares_html(self) -> str:
        width = self.grid.width
        rows = (
            "".join(self._square(row * width + col, cell) for col, cell in enumerate(cells))
            for row, cells in enumerate(self.grid.rows)
        )
        return "\n".join(f"<div role=row>{row}</div>" for row in rows)

    def lines_svg(self) -> str:
        paths = dict.fromkeys(("thin", "frame", "bars"), "")
        for kind, line in self._lines():
            paths[kind] += line
        drawn = "".join(f'<path class="{kind}" d="{d}"/>' for kind, d in paths.items() if d)
        size = f'viewBox="0 0 {self.grid.width} {self.grid.height}" preserveAspectRatio="none"'
        return f'<svg id="lines" {size} aria-hidden="true">{drawn}</svg>'

    def _square(self, index: int, cell: Cell) -> str:
        if not cell.is_white:
            return f"<div role=gridcell class={cell.kind}></div>"
        light, dark = (legible(cell.colour, is_dark) for is_dark in (False, True))
        marks = {"circled": cell.circled, "shaded": cell.shaded, "coloured": cell.shaded and light}
        classes = " ".join(name for name, is_present in marks.items() if is_present)
        parts = [
            "<div role=gridcell",
            f' class="{classes}"' if classes else "",
            f' style="--under-black:{light};--under-white:{dark}"' if marks["coloured"] else "",
            ">",
            f"<b>{self._numbers[index]}</b>" if index in self._numbers else "",
            f"<i>{self._gathered[index]}</i>" if index in self._gathered else "",
            f"<span>{escaped(cell.text)}</span>" if cell.is_hint else "",
            "</div>",
        ]
        return "".join(parts)

    def _lines(self) -> Iterator[tuple[str, str]]:
        """Each stretch of one kind of line, as a step of an SVG path."""
        rows = self.grid.rows
        for way, strips in (("h", rows), ("v", tuple(zip(*rows, strict=True)))):
            outside = (VOID,) * len(strips[0])
            for place, sides in enumerate(pairwise((outside, *strips, outside))):
                start = 0
                for kind, stretch in groupby(map(_line_between, *sides, repeat(way == "h"))):
                    length = len(list(stretch))
                    x, y = (start, place) if way == "h" else (place, start)
                    if kind:
                        yield kind, f"M{x} {y}{way}{length}"
                    start += length


def _line_between(first: Cell, second: Cell, is_above: bool) -> str:
    if (first.kind is Kind.VOID) != (second.kind is Kind.VOID):
        return "frame"
    if first.is_white and second.is_white and (first.bar_below if is_above else first.bar_after):
        return "bars"
    return "thin" if first.is_white or second.is_white else ""
