"""Writing the fields that the .ipuz standard defines, around those of other programs."""

from typing import Any

from crossword_studio.formats.ipuz.foreign import Foreign, slot_key, square_key
from crossword_studio.formats.markup import Styled, from_html, to_html
from crossword_studio.formats.reading import colour_of, is_shade, lettered
from crossword_studio.formats.writing import stated_enumeration
from crossword_studio.model.grid import BLOCK_SIGN, Cell, Direction, Grid, Kind, Position
from crossword_studio.model.listing import ListedEntry, listed_entries
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.text import to_answer

KIND = "http://ipuz.org/crossword#1"
HEADER = {"version": "http://ipuz.org/v2", "kind": [KIND], "block": BLOCK_SIGN}
TEXT_FIELDS = ("title", "author", "copyright", "notes")
SHADE = "DCDCDC"


def write_standard(puzzle: Puzzle) -> dict[str, Any]:
    grid, foreign = puzzle.grid, Foreign.parse(puzzle.foreign_fields)
    document: dict[str, Any] = {**HEADER, **foreign.top}
    for name in TEXT_FIELDS:
        original = document.pop(name, "")
        if text := getattr(puzzle, name):
            is_unchanged = from_html(original).text == text
            document[name] = original if is_unchanged else to_html(Styled(text))
    if puzzle.style.is_cryptic:
        document["showenumerations"] = True
    document["dimensions"] = {"width": grid.width, "height": grid.height}
    rows = [[(row, col) for col in range(grid.width)] for row in range(grid.height)]
    document["puzzle"] = [[_square(grid, square, foreign) for square in row] for row in rows]
    document["solution"] = [[_solution(grid, square, foreign) for square in row] for row in rows]
    document["clues"] = {
        foreign.headings.get(direction, direction.title()): [
            _clue(puzzle, line, foreign) for line in listed_entries(puzzle, direction)
        ]
        for direction in Direction
    } | foreign.lists
    return document


def _square(grid: Grid, position: Position, foreign: Foreign) -> Any:
    cell = grid[position]
    label = {Kind.VOID: None, Kind.BLOCK: BLOCK_SIGN}.get(cell.kind, grid.numbers.get(position, 0))
    extra = dict(foreign.squares.get(square_key(position, grid.height, grid.width), {}))
    if cell.is_hint:
        extra["value"] = cell.text
    if style := _style(cell, dict(extra.pop("style", {}))):
        extra["style"] = style
    return {"cell": label, **extra} if extra else label


def _style(cell: Cell, style: dict[str, Any]) -> dict[str, Any]:
    if bars := "R" * cell.bar_after + "B" * cell.bar_below:
        style["barred"] = bars
    if not cell.is_white:
        return style
    if cell.circled:
        style["shapebg"] = "circle"
    elif style.get("shapebg") == "circle":
        del style["shapebg"]
    colour = colour_of(cell.colour)
    if (cell.shaded, colour) != (is_shade(style.get("color")), colour_of(style.get("color"))):
        style.pop("color", None)
        if cell.shaded:
            style["color"] = colour[1:].upper() or SHADE
    return style


def _solution(grid: Grid, position: Position, foreign: Foreign) -> Any:
    cell = grid[position]
    value = {Kind.VOID: None, Kind.BLOCK: BLOCK_SIGN}.get(cell.kind, cell.text)
    extra = foreign.solutions.get(square_key(position, grid.height, grid.width))
    if not extra:
        return value
    choices = extra.get("value")
    is_unchanged = choices and lettered(str(choices[0])).text == value
    return {**extra, "value": choices if is_unchanged else value}


def _clue(puzzle: Puzzle, line: ListedEntry, foreign: Foreign) -> Any:
    styled, number = Styled(line.text, line.italics), line.part.number
    extra = dict(foreign.clues.get(slot_key(line.part.slot), {}))
    original = extra.pop("clue", "")
    source = original if from_html(original) == styled else to_html(styled)
    # The answer as a phrase, perhaps running on into other entries, must still be this one.
    if "answer" in extra and to_answer(line.part.answer) not in to_answer(str(extra["answer"])):
        del extra["answer"]
    clue = None if line.is_continuation else puzzle.clues.get(line.entry.slot)
    kept = clue.enumeration if clue and foreign.top.get("showenumerations") else ""
    if enumeration := stated_enumeration(puzzle, line) or kept:
        extra["enumeration"] = enumeration
    original = extra.pop("explanation", "")
    if line.explanation:
        is_unchanged = from_html(original).text == line.explanation
        extra["explanation"] = original if is_unchanged else to_html(Styled(line.explanation))
    if line.entry.linked and not line.is_continuation:
        extra["label"] = line.heading
        extra["continued"] = [
            {"direction": part.slot.direction.title(), "number": str(part.number)}
            for part in line.entry.parts[1:]
        ]
    return {"number": number, "clue": source, **extra} if extra else [number, source]
