"""Writing .xd: the classic form where it holds everything, else with named sections."""

from crossword_studio.formats.markup import Styled, one_line
from crossword_studio.formats.writing import rebus_signs, with_enumeration
from crossword_studio.formats.xd.design import design_lines
from crossword_studio.formats.xd.rebus import rebus_header
from crossword_studio.formats.xd.xdown import to_xdown
from crossword_studio.model.grid import Cell, Direction, Grid, Kind
from crossword_studio.model.puzzle import Puzzle

UNTITLED = "Untitled"  # the reference parser refuses a file in which no header has a value
UNFILLED = "?"  # a dot, which version 3 uses, is a block to most readers
_RESERVED = "#■＿:<~"


def write(puzzle: Puzzle) -> bytes:
    grid = puzzle.grid
    signs = rebus_signs(grid, _RESERVED)
    special = _special(grid)
    headers = {
        "Title": to_xdown(Styled(puzzle.title)).strip() or UNTITLED,
        "Author": to_xdown(Styled(puzzle.author)),
        "Copyright": to_xdown(Styled(puzzle.copyright)),
        "Rebus": one_line(rebus_header(signs)),
        "Special": special or "",
        "Form": "barred" if _has_bars(grid) else "",
    }
    sections = {
        "Metadata": [f"{name}: {value}" for name, value in headers.items() if value],
        "Grid": ["".join(_sign(cell, signs, bool(special)) for cell in row) for row in grid.rows],
        "Clues": [*_clues(puzzle, Direction.ACROSS), "", *_clues(puzzle, Direction.DOWN)],
        "Notes": [one_line(line) for line in puzzle.notes.split("\n")] if puzzle.notes else [],
        "Design": design_lines(grid) if special is None else [],
    }
    is_classic = special is not None and bool(grid.entries)
    texts = (
        "\n".join(lines if is_classic else [f"## {name}", "", *lines]).strip("\n")
        for name, lines in sections.items()
        if lines
    )
    return ("\n\n\n".join(texts) + "\n").encode(errors="replace")


def _has_bars(grid: Grid) -> bool:
    return any(cell.bar_after or cell.bar_below for _, cell in grid.items())


def _special(grid: Grid) -> str | None:
    """What lower case in the grid is to mean, or None if that cannot show every mark."""
    cells = [cell for _, cell in grid.items()]
    marked = [cell for cell in cells if cell.circled or cell.shaded]
    kinds = {(cell.circled, cell.shaded) for cell in marked}
    if _has_bars(grid):
        return None
    if not all(len(cell.text) == 1 and "A" <= cell.text <= "Z" for cell in marked):
        return None
    if not kinds:
        return ""
    return "circle" if kinds == {(True, False)} else "shaded" if kinds == {(False, True)} else None


def _sign(cell: Cell, signs: dict[str, str], lowers_marked: bool) -> str:
    if not cell.is_white:
        return "#" if cell.kind is Kind.BLOCK else "_"
    if lowers_marked and (cell.circled or cell.shaded):
        return cell.text.lower()
    return signs.get(cell.text) or cell.text[:1] or UNFILLED


def _clues(puzzle: Puzzle, direction: Direction) -> list[str]:
    """Every entry has a line, clue or no clue: some readers find entries by their answers."""
    return [
        f"{direction[0].upper()}{entry.number}. "
        f"{to_xdown(with_enumeration(puzzle, entry))} ~ "
        + "".join(puzzle.grid[at].text or UNFILLED for at in entry.slot.cells)
        for entry in puzzle.grid.unlinked.entries
        if entry.slot.direction is direction
    ]
