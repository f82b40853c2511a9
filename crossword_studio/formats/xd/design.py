"""The Design and Bars sections, each with a grid of signs that say how the squares look."""

import re
import string
from collections import defaultdict

from crossword_studio.formats.plain import Line
from crossword_studio.formats.reading import grid_of, is_shade
from crossword_studio.model.grid import Grid, Position

_QUOTED = re.compile(r"'[^'\n]*'|\"[^\"\n]*\"")  # an address, in which no sign divides anything
_STYLE_TAG = re.compile(r"</?style>", re.I)
_BAR_PROPERTIES = {"bar-top": "T", "bar-left": "L", "bar-bottom": "B", "bar-right": "R"}
_BAR_SIGNS = {"|": "L", "-": "T", "+": "LT"}
_SIGNS = "O" + string.ascii_uppercase.replace("O", "")

Properties = set[tuple[str, str]]


def apply_design(grid: Grid, design: list[Line], bar_section: list[Line]) -> Grid:
    styles, picture = _styles_and_picture(design)
    rows = [list(row) for row in grid.rows]
    bars = [
        (at, side)
        for at, sign in signs_of([line for _, line in bar_section if line], grid).items()
        for side in _BAR_SIGNS.get(sign, "")
    ]
    looks = {sign: _look(properties) for sign, properties in styles.items()}
    for (row, col), sign in signs_of(picture, grid).items():
        circled, shaded, sides = looks.get(sign, (False, False, ""))
        bars += [((row, col), side) for side in sides]
        if (cell := rows[row][col]).is_white:
            rows[row][col] = cell._replace(
                circled=cell.circled or circled, shaded=cell.shaded or shaded
            )
    return grid_of(rows, bars)


def has_pictures(design: list[Line]) -> bool:
    return any("background-image" in line for _, line in design)


def _styles_and_picture(design: list[Line]) -> tuple[dict[str, Properties], list[str]]:
    """Version 4 has no <style> tags round the styles, and lets several signs share one."""
    text = _STYLE_TAG.sub("", _QUOTED.sub("", "\n".join(line for _, line in design)))
    *rules, picture = text.split("}")
    styles: dict[str, Properties] = defaultdict(set)
    for rule in rules:
        signs, _, body = rule.partition("{")
        pairs = (declaration.lower().partition(":") for declaration in body[:1000].split(";"))
        properties = {(name.strip(), value.strip()) for name, _, value in pairs}
        for sign in set(map(str.strip, signs[:1000].split(","))):
            styles[sign] |= properties
    return styles, picture.split()


def _look(properties: Properties) -> tuple[bool, bool, str]:
    """Whether a square is circled, whether it is shaded, and its barred sides."""
    colours = ("background", "background-color", "background-light")
    backgrounds = {value for name, value in properties if name in colours}
    sides = {_BAR_PROPERTIES.get(name, "") for name, value in properties if value != "false"}
    is_shaded = any(map(is_shade, backgrounds - {"circle", "none"}))
    return "circle" in backgrounds, is_shaded, "".join(sides)


def signs_of(picture: list[str], grid: Grid) -> dict[Position, str]:
    return {
        (row, col): sign
        for row, line in enumerate(picture[: grid.height])
        for col, sign in enumerate(line[: grid.width])
    }


def design_lines(grid: Grid) -> list[str]:
    """With <style> tags, without which readers before version 4 see no styles."""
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
        "background: shaded": grid[position].shaded,
        "bar-top: true": row and grid[row - 1, col].bar_below,
        "bar-left: true": col and grid[row, col - 1].bar_after,
    }
    return "; ".join(name for name, applies in properties.items() if applies)
