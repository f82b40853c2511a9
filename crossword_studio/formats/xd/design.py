"""The Design section: styles named by a sign each, then a grid of those signs."""

import re
import string

from crossword_studio.formats.plain import Line
from crossword_studio.formats.reading import grid_of
from crossword_studio.model.grid import Grid, Position

_RULE = re.compile(r"([^\s{}])\s{0,20}\{([^{}]{0,400})\}")
_BARS = {"bar-top": "T", "bar-left": "L"}
_SIGNS = "O" + string.ascii_uppercase.replace("O", "")


def apply_design(grid: Grid, section: list[Line]) -> Grid:
    styles, _, picture = "\n".join(line for _, line in section).rpartition("</style>")
    rules = {rule[1]: rule[2].lower() for rule in _RULE.finditer(styles)}
    rows = [list(row) for row in grid.rows]
    bars = []
    for row, line in enumerate(picture.split()[: grid.height]):
        for col, sign in enumerate(line[: grid.width]):
            rule, cell = rules.get(sign, ""), rows[row][col]
            bars += [((row, col), side) for name, side in _BARS.items() if name in rule]
            if rule and cell.is_white:
                is_shaded = "shade" in rule or "background-light" in rule
                rows[row][col] = cell._replace(
                    circled=cell.circled or "circle" in rule, shaded=cell.shaded or is_shaded
                )
    return grid_of(rows, bars)


def design_lines(grid: Grid) -> list[str]:
    rules = [[_rule(grid, (row, col)) for col in range(grid.width)] for row in range(grid.height)]
    distinct = dict.fromkeys(rule for row in rules for rule in row if rule)
    signs = dict(zip(distinct, _SIGNS, strict=False))
    return [
        "<style>",
        *(f"{sign} {{ {rule} }}" for rule, sign in signs.items()),
        "</style>",
        "",
        *("".join(signs.get(rule, ".") for rule in row) for row in rules),
    ]


def _rule(grid: Grid, position: Position) -> str:
    row, col = position
    properties = {
        "background: circle": grid[position].circled,
        "background: shade": grid[position].shaded,
        "bar-top: true": row and grid[row - 1, col].bar_below,
        "bar-left: true": col and grid[row, col - 1].bar_after,
    }
    return "; ".join(name for name, applies in properties.items() if applies)
