"""Reading .xd: headers, a grid and clues, in sections that are named or set off by blank lines."""

import re
from collections import defaultdict

from crossword_studio.formats.limits import check_signs, numbered_lines
from crossword_studio.formats.plain import Line, Row, grid_lines
from crossword_studio.formats.reading import Found, Reading, assemble, grid_of, lettered
from crossword_studio.formats.xd.clues import CLUE, ClueLine, agreement, clue_lines, read_clues
from crossword_studio.formats.xd.design import apply_design, has_pictures, signs_of
from crossword_studio.formats.xd.rebus import read_rebuses
from crossword_studio.formats.xd.writer import UNFILLED, UNTITLED
from crossword_studio.formats.xd.xdown import from_xdown
from crossword_studio.model.grid import BLOCK, EMPTY, VOID, Cell, Grid
from crossword_studio.model.worksheet import set_hints

_HEADING = re.compile(r"## +(\w[\w ]*)")
_HEADER = re.compile(r"([A-Za-z][\w -]{0,40}):(.*)")
_NOT_SET = ("n/a", "not set", UNTITLED.lower())
_SIGNS = {"#": BLOCK, "■": BLOCK, "_": VOID, "＿": VOID, UNFILLED: EMPTY}
_EITHER_LETTER = "*"  # Puzzmo's sign for a square with two answers, which only the clues give


def read(text: str) -> Reading:
    check_signs(text, "{}=|~")
    sections = _sections(text)
    pairs = (_HEADER.fullmatch(line) for _, line in sections["metadata"] + sections["meta"])
    headers = {pair[1].strip().lower(): pair[2].strip() for pair in pairs if pair}
    rebuses = read_rebuses(headers.get("rebus", ""))
    lines = clue_lines(sections["clues"])
    found = _read_grid(sections, rebuses, headers.get("special", "").lower(), lines)
    signs = {
        (row, col): sign
        for row, (_, line) in enumerate(grid_lines(sections["grid"]))
        for col, sign in enumerate(line)
    }
    readings = {at: rebuses[sign] for at, sign in signs.items() if sign in rebuses}
    unknown = [at for at, sign in signs.items() if sign == _EITHER_LETTER and at not in readings]
    read_clues(lines, found, readings, unknown)
    found.title, found.author, found.copyright, description, remark = (
        "" if (value := headers.get(name, "")).lower() in _NOT_SET else from_xdown(value).text
        for name in ("title", "author", "copyright", "description", "notes")
    )
    notes = "\n".join(line for _, line in sections["notes"]).strip()
    found.notes = "\n\n".join(filter(None, dict.fromkeys((description, remark, notes))))
    found.grid = _with_hints(found.grid, sections["start"])
    if has_pictures(sections["design"]):
        found.note_unshown(["pictures"])
    return assemble(found, inline_enumerations=True)


def _with_hints(grid: Grid, start: list[Line]) -> Grid:
    """The Start section is a grid of the letters that the solver begins with."""
    signs = signs_of([line for _, line in start if line], grid)
    return set_hints(grid, [at for at, sign in signs.items() if sign.isalnum()], True)


def _sections(text: str) -> dict[str, list[Line]]:
    lines = _without_comments([(number, line.strip()) for number, line in numbered_lines(text)])
    sections: dict[str, list[Line]] = defaultdict(list)
    name, is_named, blanks = "metadata", False, 0
    for number, line in lines:
        if heading := _HEADING.fullmatch(line):
            name, is_named = heading[1].lower(), True
            continue
        if line and not is_named:
            name = _unnamed_section(name, line, blanks)
        blanks = 0 if line else blanks + 1
        sections[name].append((number, line))
    return sections


def _unnamed_section(current: str, line: str, blanks: int) -> str:
    """Two blank lines should divide sections, but people leave one, so the content decides."""
    if current == "metadata" and not _HEADER.fullmatch(line):
        return "grid"
    if current == "grid" and CLUE.fullmatch(line) and (blanks or " " in line):
        return "clues"
    is_prose = current == "clues" or (current == "grid" and " " in line)
    return "notes" if blanks >= 2 and is_prose and not CLUE.fullmatch(line) else current


def _without_comments(lines: list[Line]) -> list[Line]:
    kept = []
    in_comment = False
    for number, line in lines:
        if in_comment or line.startswith("<!--"):
            in_comment = "-->" not in line
        else:
            kept.append((number, line))
    return kept


def _read_grid(
    sections: dict[str, list[Line]],
    rebuses: dict[str, list[str]],
    special: str,
    clues: list[ClueLine],
) -> Found:
    """A dot is an empty square in version 3, but a block in version 4 and to Puzzmo."""
    lines = grid_lines(sections["grid"])
    used = {sign for _, line in lines for sign in line} - rebuses.keys()
    dots = [BLOCK] if UNFILLED in used or "." not in used else [EMPTY, BLOCK]
    grids = [_grid(lines, rebuses, special, dot) for dot in dots]
    grids = [apply_design(grid, sections["design"], sections["bars"]) for grid in grids]
    fits = [agreement(grid, clues) for grid in grids]
    texts = [text for readings in rebuses.values() for text in readings]
    found = Found(grids[fits.index(max(fits))], rebuses=texts)
    if len(set(fits)) < len(fits) and "#" not in used:
        found.warnings.append(
            "No answer shows whether the dots in the grid are blocks or empty squares. They are "
            "read as empty; write # for a block."
        )
    return found


def _grid(lines: list[Row], rebuses: dict[str, list[str]], special: str, dot: Cell) -> Grid:
    signs = _SIGNS | {".": dot} | {sign: lettered(texts[0]) for sign, texts in rebuses.items()}

    def cell(sign: str) -> Cell:
        return (signs.get(sign) or lettered(sign))._replace(
            circled=sign.islower() and "circle" in special,
            shaded=sign.islower() and "shade" in special,
        )

    return grid_of(map(cell, line) for _, line in lines)
