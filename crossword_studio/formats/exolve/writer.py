"""Writing the sections. Exolve shows explanations only once an answer is revealed."""

from collections import defaultdict

from crossword_studio.formats.exolve.clues import clue_line, escaped
from crossword_studio.formats.exolve.grid import grid_lines, grid_options, location_of
from crossword_studio.formats.markup import Styled, to_html
from crossword_studio.formats.reading import colour_of
from crossword_studio.formats.writing import stated_enumeration
from crossword_studio.model.grid import Direction
from crossword_studio.model.listing import listed_entries
from crossword_studio.model.puzzle import Puzzle

_SHADE = "gray"  # Exolve lays a colour thinly over the square


def write(puzzle: Puzzle) -> bytes:
    grid = puzzle.grid
    options = list(grid_options(grid))
    if any(entry.slot.shares_a_corner for entry in grid.entries):
        options.append("ignore-enum-mismatch")  # Exolve counts that letter only once
    coloured: dict[str, list[str]] = defaultdict(list)
    for at, cell in grid.items():
        if cell.is_white and cell.shaded:
            coloured[colour_of(cell.colour) or _SHADE].append(location_of(at, grid))
    values = {
        "title": _html(puzzle.title),
        "setter": _html(puzzle.author),
        "copyright": _html(puzzle.copyright),
        "width": grid.width,
        "height": grid.height,
        "option": " ".join(options),
    }
    blocks = {"preamble": [_html(puzzle.notes)] if puzzle.notes.strip() else []}
    blocks["grid"] = grid_lines(grid)
    blocks |= {direction.value: _clue_lines(puzzle, direction) for direction in Direction}
    lines = [f"  exolve-{name}: {value}" for name, value in values.items() if value]
    lines += [f"  exolve-colour: {colour} {' '.join(at)}" for colour, at in coloured.items()]
    for name, content in blocks.items():
        lines += [f"  exolve-{name}:", *(f"    {line}" for line in content)] if content else []
    return "\n".join(["exolve-begin", *lines, "exolve-end", ""]).encode(errors="replace")


def _clue_lines(puzzle: Puzzle, direction: Direction) -> list[str]:
    return [
        clue_line(line._replace(enumeration=stated_enumeration(puzzle, line)))
        for line in listed_entries(puzzle, direction)
    ]


def _html(text: str) -> str:
    return escaped(to_html(Styled(text)))
