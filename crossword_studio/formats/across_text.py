"""Across Lite's text format: sections such as <GRID>, each with its lines."""

import re

from crossword_studio.errors import InputError
from crossword_studio.formats.limits import numbered_lines
from crossword_studio.formats.markup import one_line
from crossword_studio.formats.plain import Line, grid_lines
from crossword_studio.formats.reading import (
    Found,
    Reading,
    assemble,
    brief,
    grid_of,
    in_order,
    lettered,
)
from crossword_studio.formats.writing import rebus_signs, with_enumeration, without_bars
from crossword_studio.model.grid import BLOCK, EMPTY, Cell, Direction
from crossword_studio.model.puzzle import Puzzle

_SECTION = re.compile(
    r"<(ACROSS PUZZLE(?: V\d)?|TITLE|AUTHOR|COPYRIGHT|SIZE|GRID|REBUS|ACROSS|DOWN|NOTEPAD)>", re.I
)
_SIGNS = {".": BLOCK, ":": BLOCK, "-": EMPTY}
_NO_CLUE = "(no clue)"  # readers skip blank lines, which would shift every later clue


def read(text: str) -> Reading:
    sections = _sections(text)
    found = _read_grid(sections)
    if any(":" in line for _, line in sections["GRID"]):
        found.warnings.append("This diagramless puzzle opens as an ordinary crossword.")
    found.title, found.author, found.copyright, found.notes = (
        "\n".join(line for _, line in sections.get(name, [])).strip()
        for name in ("TITLE", "AUTHOR", "COPYRIGHT", "NOTEPAD")
    )
    for direction in Direction:
        entries = [entry for entry in found.grid.entries if entry.slot.direction is direction]
        lines = [line for _, line in sections.get(direction.upper(), [])]
        written = [line for line in lines if line]
        clues = lines if len(lines) == len(entries) else written
        if len(clues) != len(entries):
            found.warnings.append(
                f"The file has {len(clues)} {direction} clues for {len(entries)} entries, "
                "so some may be at the wrong entry."
            )
        found.clues += in_order(entries, ["" if clue == _NO_CLUE else clue for clue in clues])
    return assemble(found, inline_enumerations=True)


def write(puzzle: Puzzle) -> bytes:
    grid = without_bars(puzzle.grid)
    signs = rebus_signs(grid, reserved="".join(_SIGNS) + "<")
    rebus = ["MARK;"] if any(cell.circled for _, cell in grid.items()) else []
    rebus += [f"{sign}:{text}:{text[0]}" for text, sign in signs.items()]
    sections = {
        "ACROSS PUZZLE V2" if rebus else "ACROSS PUZZLE": [],
        "TITLE": [puzzle.title],
        "AUTHOR": [puzzle.author],
        "COPYRIGHT": [puzzle.copyright],
        "SIZE": [f"{grid.width}x{grid.height}"],
        "GRID": ["".join(_sign(cell, signs) for cell in row) for row in grid.rows],
        **({"REBUS": rebus} if rebus else {}),
    }
    for direction in Direction:
        sections[direction.upper()] = [
            with_enumeration(puzzle, entry).text.strip() or _NO_CLUE
            for entry in grid.entries
            if entry.slot.direction is direction
        ]
    lines = []
    for name, content in sections.items():
        lines += [f"<{name}>", *("\t" + one_line(line) for line in content)]
    if puzzle.notes:
        lines += ["<NOTEPAD>", *map(one_line, puzzle.notes.split("\n"))]
    return "".join(line + "\n" for line in lines).encode(errors="replace")


def _sign(cell: Cell, signs: dict[str, str]) -> str:
    if not cell.is_white or not cell.text:
        return "-" if cell.is_white else "."
    is_markable = cell.circled and cell.text.lower().upper() == cell.text
    return signs.get(cell.text) or (cell.text.lower()[0] if is_markable else cell.text)


def _sections(text: str) -> dict[str, list[Line]]:
    """A clue may look like a tag, so a tag counts once only, and not where content is indented."""
    sections: dict[str, list[Line]] = {}
    current: list[Line] = []
    tag_indent = None
    for number, raw in numbered_lines(text):
        line = raw.strip()
        tag = _SECTION.fullmatch(line)
        indent = len(raw) - len(raw.lstrip())
        if tag and tag_indent is None:
            tag_indent = indent
        is_new = tag and tag[1].upper() not in sections and "NOTEPAD" not in sections
        if tag and is_new and indent <= (tag_indent or 0):
            current = sections[tag[1].upper()] = []
        else:
            current.append((number, line))
    return sections


def _read_grid(sections: dict[str, list[Line]]) -> Found:
    if "GRID" not in sections:
        raise InputError("this Across Lite text has no <GRID> section")
    lines = grid_lines(sections["GRID"])
    height, width = len(lines), len(lines[0][1])
    for number, size in sections.get("SIZE", []):
        if size and re.findall(r"\d+", size[:20]) != [str(width), str(height)]:
            raise InputError(f"line {number}: the size is {brief(size)}, the grid {width}x{height}")
    rebuses, marks_circles = {}, False
    for _, line in sections.get("REBUS", []):
        if line[1:2] == ":":
            rebuses[line[0]] = line[2:].rsplit(":", 1)[0]
        else:
            marks_circles |= "MARK" in line.upper()

    def cell(sign: str) -> Cell:
        if sign in rebuses:
            return lettered(rebuses[sign])
        return _SIGNS.get(sign) or lettered(sign)._replace(circled=marks_circles and sign.islower())

    return Found(grid_of(map(cell, line) for _, line in lines), rebuses=list(rebuses.values()))
