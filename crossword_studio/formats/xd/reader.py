"""Reading .xd: headers, a grid and clues, in sections that are named or set off by blank lines."""

import re
from collections import defaultdict

from crossword_studio.errors import InputError
from crossword_studio.formats.limits import check_signs, numbered_lines
from crossword_studio.formats.markup import Styled
from crossword_studio.formats.plain import Line, grid_lines
from crossword_studio.formats.reading import (
    Found,
    ListedClue,
    Reading,
    assemble,
    brief,
    grid_of,
    lettered,
    match_entries,
)
from crossword_studio.formats.xd.design import apply_design
from crossword_studio.model.grid import BLOCK, EMPTY, VOID, Cell, Direction, Grid

_HEADING = re.compile(r"## +(\w[\w ]*)")
_HEADER = re.compile(r"([A-Za-z][\w -]{0,40}):(.*)")
_CLUE = re.compile(r"([A-Za-z]{0,10}?)(\d{1,6})\.(?:\s(.*))?")
_CLUE_AND_ANSWER = re.compile(r"(.*)\s~\s(.*)")
_CLUE_DETAIL = re.compile(r"[A-Za-z]{0,10}\d{1,6}\.? ?\^")
_DIRECTIONS = {"A": Direction.ACROSS, "D": Direction.DOWN}
_EMPHASIS = re.compile(r"\{[/*_~^=-]|[/*_~^=-]\}")
_LINK = re.compile(r"\{[@#]([^|{}]*)\|[^{}]*\}")
_PICTURE = re.compile(r"\{!!?[^|{}]*(?:\|([^|{}]*)(?:\|[^{}]*)?)?!\}")
_REBUS = re.compile(r"(?:^|[\s,;])(\S)=")
_NOT_SET = ("n/a", "not set")


def read(text: str) -> Reading:
    check_signs(text, "{}=")
    sections = _sections(text)
    pairs = (_HEADER.fullmatch(line) for _, line in sections["metadata"])
    headers = {pair[1].strip().lower(): pair[2].strip() for pair in pairs if pair}
    found = Found(Grid.blank(1, 1))
    _read_clues(sections["clues"], found)
    found.grid = _likelier_grid(sections, headers, found.clues)
    found.title, found.author, found.copyright, description, remark = (
        "" if headers.get(name, "").lower() in _NOT_SET else headers.get(name, "")
        for name in ("title", "author", "copyright", "description", "notes")
    )
    notes = "\n".join(line for _, line in sections["notes"]).strip()
    found.notes = "\n\n".join(filter(None, dict.fromkeys((description, remark, notes))))
    if any(line for _, line in sections["start"]):
        found.note_unshown(["letters given to the solver"])
    return assemble(found, inline_enumerations=True)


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
    if current == "grid" and _CLUE.fullmatch(line) and (blanks or " " in line):
        return "clues"
    is_prose = current == "clues" or (current == "grid" and " " in line)
    return "notes" if blanks >= 2 and is_prose and not _CLUE.fullmatch(line) else current


def _without_comments(lines: list[Line]) -> list[Line]:
    kept = []
    in_comment = False
    for number, line in lines:
        if in_comment or line.startswith("<!--"):
            in_comment = "-->" not in line
        else:
            kept.append((number, line))
    return kept


def _read_clues(section: list[Line], found: Found) -> None:
    for number, line in section:
        if not line:
            continue
        if _CLUE_DETAIL.match(line):
            found.note_unshown(["hints and other details of clues"])
            continue
        clue = _CLUE.fullmatch(line)
        if clue is None:
            raise InputError(f"line {number}: “{brief(line)}” is not like “A1. Clue ~ ANSWER”")
        text, answer = _clue_and_answer(clue[3] or "")
        direction = _DIRECTIONS.get(clue[1].upper())
        if direction is None:
            found.note_extra_list(clue[1] or "numbered")
        found.clues.append(ListedClue(direction, str(int(clue[2])), _styled(text), answer=answer))


def _clue_and_answer(line: str) -> tuple[str, str]:
    """They are divided by the last tilde that stands alone."""
    parts = _CLUE_AND_ANSWER.fullmatch(f" {line} ")
    return (parts[1], parts[2].strip().replace("|", "").upper()) if parts else (line, "")


def _styled(source: str) -> Styled:
    source = _LINK.sub(lambda link: link[1].strip(), source)
    source = _PICTURE.sub(lambda picture: (picture[1] or "[picture]").strip(), source)
    # A sign is markup only if its partner is there too.
    paired = {sign for sign in "/*_~^=-" if "{" + sign in source and sign + "}" in source}
    runs = []
    done, is_italic = 0, False
    for mark in _EMPHASIS.finditer(source):
        if mark[0].strip("{}") in paired:
            runs.append((source[done : mark.start()], is_italic))
            done = mark.end()
            is_italic = {"{/": True, "/}": False}.get(mark[0], is_italic)
    return Styled.from_runs([*runs, (source[done:], is_italic)])


def _likelier_grid(
    sections: dict[str, list[Line]], headers: dict[str, str], clues: list[ListedClue]
) -> Grid:
    """A dot is an empty square in the specification, but a block to Puzzmo."""
    lines = grid_lines(sections["grid"])
    has_blocks = any("#" in line for _, line in lines)
    grids = [_grid(lines, headers, dot) for dot in ([EMPTY] if has_blocks else [EMPTY, BLOCK])]
    grids = [apply_design(grid, sections["design"]) for grid in grids]

    def agreement(grid: Grid) -> int:
        pairs = zip(clues, match_entries(Found(grid, clues)), strict=True)
        return sum(1 + (clue.answer == entry.answer) for clue, entry in pairs if entry)

    return max(grids, key=agreement)


def _grid(lines: list[Line], headers: dict[str, str], dot: Cell) -> Grid:
    _, *parts = _REBUS.split(headers.get("rebus", ""))
    signs = {"#": BLOCK, "■": BLOCK, "_": VOID, ".": dot}
    signs |= {sign: lettered(text) for sign, text in zip(parts[::2], parts[1::2], strict=True)}
    special = headers.get("special", "").lower()

    def cell(sign: str) -> Cell:
        return signs.get(sign) or lettered(sign)._replace(
            circled=sign.islower() and "circle" in special,
            shaded=sign.islower() and "shade" in special,
        )

    return grid_of(map(cell, line) for _, line in lines)
