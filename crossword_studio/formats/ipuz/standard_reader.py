"""Reading the fields that the .ipuz standard defines."""

from dataclasses import replace
from typing import Any

from crossword_studio.errors import InputError
from crossword_studio.formats.ipuz.foreign import Foreign, slot_key, square_key
from crossword_studio.formats.ipuz.standard_writer import HEADER, KIND, SHADE, TEXT_FIELDS
from crossword_studio.formats.limits import check_bytes
from crossword_studio.formats.links import Name, names_in
from crossword_studio.formats.markup import Styled, from_html, to_html
from crossword_studio.formats.reading import (
    Found,
    ListedClue,
    Reading,
    assemble,
    brief,
    colour_of,
    grid_of,
    is_shade,
    lettered,
    match_entries,
    unsupported,
)
from crossword_studio.model.grid import BLOCK, VOID, Cell, Direction, Position, check_size
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.references import direction_named

_MODELLED = {*HEADER, *TEXT_FIELDS, "empty", "dimensions", "puzzle", "solution", "clues"}
_LINK_FIELDS = ("label", "numbers", "continued")
_UNSHOWN = {
    "imagebg": "pictures",
    "mark": "corner marks",
    "label": "labels in squares",
    "shapebg": "shapes other than circles",
    "divided": "divided squares",
    "value": "signs in squares that are not their answers",
}


def read_standard(document: dict[str, Any], infers_links: bool = True) -> Reading:
    foreign = Foreign(top={k: v for k, v in document.items() if k not in _MODELLED})
    warnings = _check_kind(document, foreign)
    found = _GridReader(document, foreign).read()
    found.warnings += warnings
    found.infers_links = infers_links
    for name in TEXT_FIELDS:
        source = _text(document.get(name))
        setattr(found, name, text := from_html(source).text)
        if source != to_html(Styled(text)):
            foreign.top[name] = source
    _read_clues(document.get("clues") or {}, found, foreign)

    squares = foreign.squares.values()
    kept = [*squares, *(square.get("style", {}) for square in squares)]
    unshown = [_UNSHOWN[key] for part in kept for key in _UNSHOWN if part.get(key)]
    found.note_unshown(unshown)
    reading = assemble(found)
    _forget_what_is_modelled(foreign, reading.puzzle)
    return reading._replace(puzzle=replace(reading.puzzle, foreign_fields=foreign.dump()))


def _forget_what_is_modelled(foreign: Foreign, puzzle: Puzzle) -> None:
    """A link's fields would go stale, and its numbers are written afresh."""
    if puzzle.style.is_cryptic:
        foreign.top.pop("showenumerations", None)
    for part in (part for link in puzzle.grid.links for part in link.parts):
        extra = foreign.clues.pop(slot_key(part), {})
        if extra := {name: value for name, value in extra.items() if name not in _LINK_FIELDS}:
            foreign.clues[slot_key(part)] = extra


def _text(value: Any) -> str:
    return "" if value is None else str(value)


def _check_kind(document: dict[str, Any], foreign: Foreign) -> list[str]:
    declared = document.get("kind") or [KIND]
    kinds = declared if isinstance(declared, list) else [declared]
    names = [str(kind).partition("#")[0].rstrip("/").rpartition("/")[2] for kind in kinds]
    if "coded" in names:
        raise unsupported("a coded puzzle")
    if "acrostic" in names:
        raise unsupported("an acrostic")
    if not any("ipuz.org/crossword" in str(kind) for kind in kinds):
        raise unsupported(f"a puzzle of the kind “{brief(names[0])}”")
    if kinds != [KIND]:
        foreign.top["kind"] = kinds
    return [
        f"This {brief(name)} puzzle opens as an ordinary crossword."
        for name in names[:5]
        if name not in ("crossword", "crypticcrossword")
    ]


class _GridReader:
    def __init__(self, document: dict[str, Any], foreign: Foreign) -> None:
        self._document = document
        self._foreign = foreign
        self._block = _text(document.get("block", "#"))
        self._empty = _text(document.get("empty", 0))
        self._labels: dict[Position, str] = {}
        self._copied = 0
        self._bars: list[tuple[Position, str]] = []
        try:
            self._size = int(document["dimensions"]["height"]), int(document["dimensions"]["width"])
        except (LookupError, TypeError, ValueError):
            raise InputError("“dimensions” must give the grid's width and height") from None
        check_size(*self._size)

    def read(self) -> Found:
        height, width = self._size
        squares = self._table("puzzle")
        has_solution = bool(self._document.get("solution"))
        solution = self._table("solution") if has_solution else [[None] * width] * height
        rows = [
            [self._cell((r, c), squares[r][c], solution[r][c]) for c in range(width)]
            for r in range(height)
        ]
        warnings = [] if has_solution else ["The file holds no answers."]
        return Found(grid_of(rows, self._bars), labels=self._labels, warnings=warnings)

    def _table(self, name: str) -> list[list[Any]]:
        height, width = self._size
        table = self._document.get(name)
        if not isinstance(table, list) or len(table) != height:
            raise InputError(f"“{name}” must have the {height} rows that “dimensions” gives")
        for number, row in enumerate(table, 1):
            if not isinstance(row, list) or len(row) != width:
                raise InputError(f"“{name}”, row {number}: it must have {width} squares")
        return table

    def _cell(self, position: Position, square: Any, solution: Any) -> Cell:
        extra = dict(square) if isinstance(square, dict) else {"cell": square}
        label = extra.pop("cell", self._empty)
        answer = self._answer(position, solution)
        if label is None:
            cell = VOID
        elif self._block in (_text(label), answer):
            cell = BLOCK
        else:
            shown = _text(extra.get("value"))
            cell = lettered(answer or shown)
            if cell.text and lettered(shown).text == cell.text:
                cell = cell._replace(hint=True)
                del extra["value"]
            if _text(label) not in (self._empty, "0", ""):
                self._labels[position] = _text(label)
        style = extra.pop("style", None) or {}
        if isinstance(style, str):
            style = self._document.get("styles", {}).get(style, {})
            self._copied += len(repr(style))
            check_bytes(self._copied, "what its named styles expand to")
        cell, style = self._styled(position, cell, dict(style))
        if extra := {**extra, "style": style} if style else extra:
            self._foreign.squares[square_key(position, *self._size)] = extra
        return cell

    def _answer(self, position: Position, solution: Any) -> str:
        if isinstance(solution, dict):
            if extra := {k: v for k, v in solution.items() if k not in ("value", "cell")}:
                self._foreign.solutions[square_key(position, *self._size)] = extra
            solution = solution.get("value", solution.get("Across"))
        if isinstance(solution, list):  # several letters are right: the first is shown
            self._foreign.solutions.setdefault(square_key(position, *self._size), {})["value"] = (
                solution
            )
            solution = solution[0] if solution else None
        # The digit zero is an answer, unless the file chose that very string for "empty".
        is_empty = solution == self._document.get("empty", 0)
        return "" if is_empty else _text(solution)

    def _styled(
        self, position: Position, cell: Cell, style: dict[str, Any]
    ) -> tuple[Cell, dict[str, Any]]:
        """The square with the marks that we model, and the rest of its style."""
        sides = set(_text(style.pop("barred", "")).upper()) & set("TRBL")
        self._bars += [(position, side) for side in sides]
        if not cell.is_white:
            return cell, style
        circled = style.get("shapebg") == "circle"
        if circled:
            del style["shapebg"]
        shaded = bool(style.pop("highlight", False)) or is_shade(style.get("color"))
        colour = colour_of(style.get("color"))
        if style.get("color") == (colour[1:].upper() or SHADE):
            del style["color"]
        return cell._replace(circled=circled, shaded=shaded, colour=colour), style


def _read_clues(lists: dict[str, Any], found: Found, foreign: Foreign) -> None:
    extras: list[dict[str, Any]] = []
    for heading, items in lists.items():
        name = heading.partition(":")[0].strip().lower()
        direction = Direction(name) if name in tuple(Direction) else None
        if direction is None:
            found.note_extra_list(heading.rpartition(":")[2] if name == "clues" else heading)
            foreign.lists[heading] = items
        elif heading != direction.title():
            foreign.headings[direction] = heading
        for item in items:
            clue, extra = _listed_clue(item, direction)
            found.clues.append(clue)
            extras.append(extra)
    _settle_origin(found)
    for extra, entry in zip(extras, match_entries(found), strict=True):
        if entry and extra:
            foreign.clues[slot_key(entry.slot)] = extra


def _listed_clue(item: Any, direction: Direction | None) -> tuple[ListedClue, dict[str, Any]]:
    if isinstance(item, list):
        item = {"number": item[0], "clue": item[1]}
    extra = dict(item) if isinstance(item, dict) else {"clue": item}
    numbers = extra.pop("number", None) or extra.get("numbers") or [None]
    number, *later = numbers if isinstance(numbers, list) else [numbers]
    styled = from_html(source := _text(extra.pop("clue", "")))
    if source != to_html(styled):
        extra["clue"] = source
    cells = tuple((int(y), int(x)) for x, y in extra.pop("cells", None) or ())
    enumeration = _text(extra.pop("enumeration", ""))
    explanation = from_html(source := _text(extra.pop("explanation", ""))).text
    if source != to_html(Styled(explanation)):
        extra["explanation"] = source
    continued = _continued(extra) or [(_text(each), None) for each in later]
    continued = continued or names_in(_text(extra.get("label")))[1:]
    listed = ListedClue(direction, _text(number), styled, cells, enumeration)
    return listed._replace(continued=tuple(continued), explanation=explanation), extra


def _continued(clue: dict[str, Any]) -> list[Name]:
    parts = clue.get("continued")
    return [
        (_text(part.get("number")), direction_named(_text(part.get("direction"))))
        for part in (parts if isinstance(parts, list) else ())
        if isinstance(part, dict)
    ]


def _settle_origin(found: Found) -> None:
    """Writers disagree on whether squares count from 0 or 1: take whichever fits more clues."""
    if not any(clue.cells for clue in found.clues):
        return
    from_one = [
        clue._replace(cells=tuple((row - 1, col - 1) for row, col in clue.cells))
        for clue in found.clues
    ]

    def fit(clues: list[ListedClue]) -> tuple[bool, int]:
        inside = all(square in found.grid for clue in clues for square in clue.cells)
        return inside, sum(map(bool, match_entries(replace(found, clues=clues))))

    found.clues = max(from_one, found.clues, key=fit)
