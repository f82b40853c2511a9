"""A whole puzzle as JSON, for the extension field.

Values are stored by their declared types and field names, and defaults are left out. So a new
field needs only a default, while renaming a field or changing a default needs a new VERSION.
"""

import dataclasses
import types
import typing
from collections.abc import Mapping
from enum import Enum
from functools import cache, partial
from itertools import groupby
from typing import Any

from crossword_studio.model.grid import Cell, Grid, Link, LinkedSlot, Slot, check_size
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.storage.versioned import check_version

FIELD = "crossword-studio:state"
VERSION = 1
_NO_DEFAULT = object()


def dump_state(puzzle: Puzzle) -> dict[str, Any]:
    return {"version": VERSION, **_dump(dataclasses.replace(puzzle, foreign_fields=""))}


def parse_state(data: Any) -> Puzzle:
    """Raises NewerVersionError, or for damage InputError or any of MALFORMED."""
    check_version(data["version"], VERSION)
    return _parse(Puzzle, data)


@cache
def _fields(kind: Any) -> dict[str, tuple[Any, Any]]:
    """The type and default of each field of a dataclass or named tuple."""
    hints = typing.get_type_hints(kind)
    if not dataclasses.is_dataclass(kind):
        return {n: (hints[n], kind._field_defaults.get(n, _NO_DEFAULT)) for n in kind._fields}
    return {
        f.name: (hints[f.name], f.default_factory() if callable(f.default_factory) else f.default)
        for f in dataclasses.fields(kind)
    }


def _is_record(kind: Any) -> bool:
    return dataclasses.is_dataclass(kind) or hasattr(kind, "_fields")


def _dump(value: Any) -> Any:
    if isinstance(value, Enum):
        return value.value
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, Grid):
        return _dump_grid(value)
    if _is_record(type(value)) and not isinstance(value, Slot):
        fields = _fields(value.__class__).items()
        return {
            n: _dump(getattr(value, n)) for n, (_, usual) in fields if getattr(value, n) != usual
        }
    if isinstance(value, Mapping):
        return [[_dump(key), _dump(value[key])] for key in sorted(value)]
    return [_dump(item) for item in (sorted(value) if isinstance(value, frozenset) else value)]


def _parse(kind: Any, data: Any) -> Any:
    origin, arguments = typing.get_origin(kind), typing.get_args(kind)
    if origin in (types.UnionType, typing.Union):  # only "X | None"
        return None if data is None else _parse(arguments[0], data)
    if origin is not None:
        return _parse_collection(origin, arguments, _expect(list, data))
    if kind is Grid:
        return _parse_grid(data)
    if kind is Slot and len(data) > len(Slot._fields):
        return LinkedSlot(_parse(tuple[Slot, ...], data[-1]))
    if kind is Slot:
        data = dict(zip(Slot._fields, data, strict=True))
    if _is_record(kind):
        return kind(**_parse_fields(kind, data))
    if issubclass(kind, Enum):
        return kind(data)
    return _expect(kind, float(data) if kind is float else data)


def _parse_fields(kind: Any, data: Any) -> dict[str, Any]:
    fields = _fields(kind)
    return {name: _parse(fields[name][0], item) for name, item in data.items() if name in fields}


def _parse_collection(origin: Any, arguments: tuple[Any, ...], items: list[Any]) -> Any:
    if issubclass(origin, Mapping):
        return {_parse(arguments[0], key): _parse(arguments[1], item) for key, item in items}
    if origin is tuple and arguments[-1] is not Ellipsis:
        return tuple(_parse(kind, item) for kind, item in zip(arguments, items, strict=True))
    return origin(_parse(arguments[0], item) for item in items)


def _expect(kind: type, data: Any) -> Any:
    if type(data) is not kind:
        raise TypeError(f"expected {kind.__name__}")
    return data


@cache
def _plain_cell(sign: str) -> Cell:
    return Grid.from_strings([sign])[0, 0]


def _dump_grid(grid: Grid) -> dict[str, Any]:
    """The rows as text, then each set of marks that the text cannot show, with its squares."""
    rows = grid.to_strings()
    marked: dict[tuple[tuple[str, Any], ...], list[int]] = {}
    cells = (cell for row in grid.rows for cell in row)
    for index, (cell, sign) in enumerate(zip(cells, "".join(rows), strict=True)):
        if cell != (plain := _plain_cell(sign)):
            both = zip(Cell._fields, cell, plain, strict=True)
            marked.setdefault(tuple((n, a) for n, a, b in both if a != b), []).append(index)
    marks = [
        {**{name: _dump(value) for name, value in changes}, "squares": _dump_ranges(squares)}
        for changes, squares in marked.items()
    ]
    return {"rows": rows, "marks": marks, **({"links": _dump(grid.links)} if grid.links else {})}


def _parse_grid(data: Any) -> Grid:
    rows = _expect(list, data["rows"])
    height, width = len(rows), len(rows[0])
    check_size(height, width)
    if any(len(row) != width for row in rows):
        raise ValueError("the grid is ragged")
    cells = [_plain_cell(sign) for sign in "".join(rows)]
    unmarked = set(range(len(cells)))
    for marks in data["marks"]:
        mark = cache(partial(Cell._replace, **_parse_fields(Cell, marks)))  # equal cells are shared
        for span in marks["squares"].split():
            first, _, last = span.partition("-")
            for index in range(int(first), int(last or first) + 1):
                unmarked.remove(index)
                cells[index] = mark(cells[index])
    grid = Grid(tuple(tuple(cells[i : i + width]) for i in range(0, len(cells), width)))
    return _with_links(grid, _parse(tuple[Link, ...], data["links"])) if "links" in data else grid


def _with_links(grid: Grid, links: tuple[Link, ...]) -> Grid:
    """Only those that have an effect, so that every part is known to be a slot."""
    whole = {entry.slot.parts for entry in grid.with_links(links).entries if entry.linked}
    return grid.with_links({link.parts: link for link in links if link.parts in whole}.values())


def _dump_ranges(numbers: list[int]) -> str:
    """As in "0-3 7 9-12"."""
    runs = ([n for _, n in run] for _, run in groupby(enumerate(numbers), lambda p: p[1] - p[0]))
    return " ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
