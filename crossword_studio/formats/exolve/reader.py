"""Reading the sections between `exolve-begin` and `exolve-end`."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from crossword_studio.errors import InputError
from crossword_studio.formats import limits
from crossword_studio.formats.exolve.clues import read_clue
from crossword_studio.formats.exolve.grid import read_grid, square_at
from crossword_studio.formats.markup import from_html
from crossword_studio.formats.plain import Line
from crossword_studio.formats.reading import (
    Found,
    Reading,
    assemble,
    brief,
    colour_of,
    is_shade,
    unsupported,
)
from crossword_studio.model.grid import Direction, Position, check_size
from crossword_studio.model.puzzle import Puzzle, Style

_BEGINNING = re.compile(r"(?:^|`)[ \t]*+exolve-begin[ \t]*+$", re.M)  # or in a page's script
_SECTION = re.compile(r"exolve-([\w-]+)\s*:?\s*(.*)")
_COMMENT = re.compile(r"(?:^|(?<= ))# |#$")
_ENTRY = re.compile(r"([AD])([0-9]{1,4})|([0-9]{1,4})([ADad])")
_LONGEST_LINE = 20_000
_REFUSED = {"3d": "a 3-D crossword", "reversals": "a crossword with entries that run backwards"}
_UNSHOWN = {
    "explanations": "closing notes",
    "postscript": "postscript",
    "nina": "marked ninas",
    "question": "questions",
    "credits": "credits",
    "alternatives": "alternative letters",
}


class Section(NamedTuple):
    value: str  # what follows its name
    lines: list[Line]


Sections = defaultdict[str, list[Section]]


def is_exolve(text: str) -> bool:
    return "exolve-grid" in text and bool(_BEGINNING.search(text))


def read(text: str) -> Reading:
    sections = _sections(text)
    for name, kind in _REFUSED.items():
        if sections[name]:
            raise unsupported(kind)
    found = _read_grid(sections)
    found.title, found.author, found.copyright = (
        from_html(_value(sections, name)).text for name in ("title", "setter", "copyright")
    )
    preamble = " ".join(
        line for name in ("preamble", "prelude") for _, line in _lines(sections, name)
    )
    found.notes = from_html(re.sub(r"(<br\s*/?>) ", r"\1", preamble)).text
    _read_colours(sections, found)
    unshown = [*_read_clues(sections, found), *(v for k, v in _UNSHOWN.items() if sections[k])]
    found.note_unshown(unshown)
    reading = assemble(found)
    warnings = (*reading.warnings, *_shared_corners(reading.puzzle))
    return Reading(_with_enumerations_shown(reading.puzzle), warnings)


def _sections(text: str) -> Sections:
    beginning = _BEGINNING.search(text)
    skipped = text.count("\n", 0, beginning.start()) if beginning else 0
    sections: Sections = defaultdict(list)
    lines: list[Line] = []
    for number, raw in limits.numbered_lines(text)[skipped:]:
        if len(raw) > _LONGEST_LINE:
            raise InputError(f"line {number}: a line may have at most {_LONGEST_LINE:,} signs")
        line = _COMMENT.split(raw, maxsplit=1)[0].strip()
        if section := _SECTION.match(line):
            if section[1] == "end":
                break
            lines = []
            sections[section[1].replace("color", "colour")].append(Section(section[2], lines))
        elif line:
            lines.append((number, line))
    return sections


def _value(sections: Sections, name: str) -> str:
    return sections[name][-1].value if sections[name] else ""


def _lines(sections: Sections, name: str) -> list[Line]:
    return [line for section in sections[name] for line in section.lines]


def _read_grid(sections: Sections) -> Found:
    sides = [re.match("[0-9]{1,9}", _value(sections, name)) for name in ("height", "width")]
    if not (sides[0] and sides[1]):
        raise InputError("exolve-width and exolve-height must each give a number")
    height, width = int(sides[0][0]), int(sides[1][0])
    check_size(height, width)
    lines = _lines(sections, "grid")
    if len(lines) != height:
        raise InputError(f"exolve-grid has {len(lines)} rows, but exolve-height is {height}")
    options = " ".join(section.value for section in sections["option"])
    language = _value(sections, "language").split()
    has_long_letters = language[1:] == ["Devanagari"] or language[2:] not in ([], ["1"])
    has_digits = bool(re.search(r"allow-digits|allow-chars:\S*0", options))
    return read_grid(lines, width, "rebus-cells" in options or has_long_letters, has_digits)


def _read_colours(sections: Sections, found: Found) -> None:
    grid = found.grid
    entries = {(found.labels.get(e.slot[:2]), e.slot.direction[0]): e for e in grid.entries}
    colours: dict[Position, str] = {}
    for section in sections["colour"]:
        squares: list[Position] = []
        colour = ""
        for word in dict.fromkeys(section.value.split()):
            if square := square_at(word, grid):
                squares.append(square)
            elif name := _ENTRY.fullmatch(word):
                entry = entries.get((name[2] or name[3], (name[1] or name[4]).lower()))
                squares += entry.slot.cells if entry else ()
            else:
                colour = word
        colours |= dict.fromkeys(squares, colour)
    found.grid = grid.with_cells(
        {
            at: grid[at]._replace(shaded=True, colour=colour_of(colour))
            for at, colour in colours.items()
            if grid[at].is_white and is_shade(colour)
        }
    )


def _read_clues(sections: Sections, found: Found) -> Iterator[str]:
    """Yields what is not shown."""
    for name, direction in (*((way.value, way) for way in Direction), ("nodir", None)):
        if direction is None and _lines(sections, name):
            found.note_extra_list(_value(sections, name) or "nodir")
        for _, line in _lines(sections, name):
            if clue := read_clue(line, direction):
                found.clues.append(clue)
            elif not line.startswith("---"):
                is_hint = line.lower().startswith(("hint:", "concise:"))
                yield "hints and short forms of clues" if is_hint else "lines between clues"


def _with_enumerations_shown(puzzle: Puzzle) -> Puzzle:
    """Whatever the grid's shape suggests, its solvers were given the lengths."""
    enumerated = sum(bool(clue.enumeration) for clue in puzzle.clues.values())
    is_british = 2 * enumerated > len(puzzle.clues) and not puzzle.style.is_cryptic
    return replace(puzzle, style=Style.BRITISH) if is_british else puzzle


def _shared_corners(puzzle: Puzzle) -> Iterator[str]:
    for entry in puzzle.grid.entries:
        if entry.slot.shares_a_corner:
            yield (
                f"One part of {brief(entry.label)} starts in the square where another ends. "
                "Exolve counts that letter once, and Crossword Studio counts it twice."
            )
