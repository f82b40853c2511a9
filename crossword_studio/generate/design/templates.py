"""Ready-made patterns: those that ship with the program, and those that the user saved."""

from __future__ import annotations

import json
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from typing import Any

from crossword_studio.errors import InputError
from crossword_studio.model.grid import Cell, Grid, Kind
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.symmetry import Symmetry
from crossword_studio.storage.paths import shipped
from crossword_studio.storage.versioned import UserFile

MAX_NAME_LENGTH = 60

_SQUARES = {
    ".": Cell(),
    "#": Cell(Kind.BLOCK),
    " ": Cell(Kind.VOID),
    "|": Cell(bar_after=True),
    "_": Cell(bar_below=True),
    "+": Cell(bar_after=True, bar_below=True),
}
_SIGNS = {cell: sign for sign, cell in _SQUARES.items()}


def grid_from_signs(rows: Iterable[str]) -> Grid:
    return Grid(tuple(tuple(_SQUARES[sign] for sign in row) for row in rows))


@dataclass(frozen=True)
class Template:
    """A named pattern. The window calls these "patterns", as does the user's file of them."""

    name: str
    style: Style
    symmetry: Symmetry
    grid: Grid

    @classmethod
    def of(cls, puzzle: Puzzle, name: str) -> Template:
        """The puzzle's blocks, voids and bars, generated ones included."""
        rows = tuple(tuple(map(_bare, row)) for row in puzzle.grid.rows)
        return cls(name, puzzle.style, puzzle.symmetry, Grid(rows))

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> Template:
        grid = grid_from_signs(data["rows"])
        return cls(data["name"].strip(), Style(data["style"]), Symmetry(data["symmetry"]), grid)

    def to_json(self) -> dict[str, Any]:
        rows = ["".join(_SIGNS[cell] for cell in row) for row in self.grid.rows]
        return {"name": self.name, "style": self.style, "symmetry": self.symmetry, "rows": rows}


_SAVED = UserFile[tuple[Template, ...]](
    name="patterns.json",
    what="saved patterns",
    version=1,
    empty=tuple,
    parse=lambda data, _version: tuple(map(Template.from_json, data["patterns"])),
    dump=lambda saved: {"patterns": [template.to_json() for template in saved]},
)


@cache
def shipped_templates() -> tuple[Template, ...]:
    path = shipped("resources") / "templates" / "gallery.json"
    return tuple(map(Template.from_json, json.loads(path.read_bytes())))


def saved_templates() -> tuple[Template, ...]:
    """Newest first."""
    return _SAVED.load()


def save_template(template: Template) -> None:
    """It replaces a saved pattern of the same name."""
    if not 0 < len(template.name) <= MAX_NAME_LENGTH:
        raise InputError(f"A pattern's name must have 1 to {MAX_NAME_LENGTH} characters")
    _SAVED.update(lambda saved: (template, *(old for old in saved if old.name != template.name)))


def delete_template(name: str) -> None:
    _SAVED.update(lambda saved: tuple(template for template in saved if template.name != name))


def _bare(cell: Cell) -> Cell:
    if cell.is_white:
        return Cell(bar_after=cell.bar_after, bar_below=cell.bar_below)
    return Cell(cell.kind)
