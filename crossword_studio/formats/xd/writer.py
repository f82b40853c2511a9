"""Writing .xd: the classic form where it holds everything, else with named sections."""

from crossword_studio.formats.markup import one_line
from crossword_studio.formats.writing import rebus_signs, with_enumeration
from crossword_studio.formats.xd.design import design_lines
from crossword_studio.model.grid import Cell, Direction, Grid, Kind
from crossword_studio.model.puzzle import Puzzle

_RESERVED = "#■_.:<~"


def write(puzzle: Puzzle) -> bytes:
    grid = puzzle.grid
    signs = rebus_signs(grid, _RESERVED)
    special = _special(grid)
    headers = {
        "Title": puzzle.title,
        "Author": puzzle.author,
        "Copyright": puzzle.copyright,
        "Rebus": " ".join(f"{sign}={text}" for text, sign in signs.items()),
        "Special": special or "",
    }
    sections = {
        "Metadata": [f"{k}: {one_line(v)}" for k, v in headers.items() if v or k == "Title"],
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


def _special(grid: Grid) -> str | None:
    """What lower case in the grid is to mean, or None if that cannot show every mark."""
    cells = [cell for _, cell in grid.items()]
    marked = [cell for cell in cells if cell.circled or cell.shaded]
    kinds = {(cell.circled, cell.shaded) for cell in marked}
    if any(cell.bar_after or cell.bar_below for cell in cells):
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
    return signs.get(cell.text) or cell.text[:1] or "."


def _clues(puzzle: Puzzle, direction: Direction) -> list[str]:
    """Every entry has a line, clue or no clue: its answer shows that a dot is not a block."""
    return [
        f"{direction[0].upper()}{entry.number}. "
        f"{one_line(with_enumeration(puzzle, entry).marked_up('{/', '/}'))} ~ {entry.answer}"
        for entry in puzzle.grid.entries
        if entry.slot.direction is direction
    ]
