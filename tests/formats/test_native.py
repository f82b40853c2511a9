import dataclasses
import json
import types
import typing
from collections.abc import Mapping
from enum import Enum
from pathlib import Path

import pytest

from crossword_studio.errors import InputError
from crossword_studio.formats.files import parse_puzzle, puzzle_bytes, read_puzzle
from crossword_studio.formats.ipuz.native import DAMAGED_FIELD
from crossword_studio.formats.ipuz.state import FIELD, VERSION
from crossword_studio.model.clue import Clue
from crossword_studio.model.grid import Cell, Direction, Grid, Slot
from crossword_studio.model.puzzle import Puzzle
from tests.formats.puzzles import clued, marked, through, work_in_progress

SAMPLES = Path(__file__).parent / "samples"
FIRST = Slot(0, 0, Direction.ACROSS, 3)


def document_of(puzzle):
    return json.loads(puzzle_bytes(puzzle, "a.ipuz"))


def read(document):
    return parse_puzzle(json.dumps(document).encode(), "a.ipuz")


def unusual(kind, usual=None):
    """A value of the type in which no field, however deep, has its default."""
    origin, arguments = typing.get_origin(kind), typing.get_args(kind)
    if origin in (types.UnionType, typing.Union):
        return unusual(arguments[0])
    if origin is not None and issubclass(origin, Mapping):
        return {unusual(arguments[0]): unusual(arguments[1])}
    if origin is not None:
        return origin(unusual(item) for item in arguments if item is not Ellipsis)
    if kind is Slot:
        return FIRST
    if kind is Grid:
        cell = unusual(Cell)
        white = cell._replace(kind=Cell().kind)
        return Grid.from_strings(["CAT", "...", "..."]).with_cells({(1, 1): white, (2, 2): cell})
    if issubclass(kind, Enum):
        return next(member for member in kind if member != usual)
    if kind in (str, int, float, bool):
        return {str: "AB", int: (usual or 0) + 1, float: 0.625, bool: not usual}[kind]
    if dataclasses.is_dataclass(kind):
        defaults = {f.name: f.default for f in dataclasses.fields(kind)}
    else:
        defaults = {name: kind._field_defaults.get(name) for name in kind._fields}
    hints = typing.get_type_hints(kind)
    known = {n: None if d is dataclasses.MISSING else d for n, d in defaults.items()}
    return kind(**{name: unusual(hints[name], default) for name, default in known.items()})


def test_every_field_of_the_model_is_saved():
    puzzle = dataclasses.replace(unusual(Puzzle), foreign_fields='{"top": {"editor": "E"}}')
    plain = Puzzle(Grid.blank(3, 3))
    for field in dataclasses.fields(Puzzle):
        assert getattr(puzzle, field.name) != getattr(plain, field.name)
    assert through(puzzle, ".ipuz") == puzzle


@pytest.mark.parametrize("version", range(1, VERSION + 1))
def test_a_file_of_each_version_opens(version):
    reading = read_puzzle(SAMPLES / f"version-{version}.ipuz")
    assert (reading.puzzle, reading.warnings) == (work_in_progress(), ())


def test_a_newer_version_is_refused():
    document = document_of(clued())
    document[FIELD]["version"] = VERSION + 1
    with pytest.raises(InputError, match=r"a\.ipuz: saved by a newer Crossword Studio"):
        read(document)


@pytest.mark.parametrize("damage", [{"version": "x"}, {"grid": 3}, {"theme": [{"text": 5}]}])
def test_damaged_state_is_set_aside_and_the_puzzle_opens(damage):
    document = document_of(clued())
    document[FIELD].update(damage)
    puzzle, warnings, _ = read(document)
    assert (puzzle.grid, puzzle.clues) == (clued().grid, clued().clues)
    assert "damaged" in warnings[0]
    assert document_of(puzzle)[DAMAGED_FIELD] == document[FIELD]


def test_a_letter_changed_elsewhere_wins_and_the_rest_of_the_state_stays():
    before = work_in_progress()
    document = document_of(before)
    document["solution"][1][1] = "L"
    document["title"] = "Renamed"
    puzzle = read(document).puzzle
    assert puzzle.grid == before.grid.with_cells({(1, 1): Cell(text="L", shaded=True)})
    assert (puzzle.title, puzzle.theme, puzzle.clues) == ("Renamed", before.theme, before.clues)


def test_a_clue_edited_elsewhere_becomes_the_users_and_stays_so():
    document = document_of(work_in_progress())
    document["clues"]["Across"][0]["clue"] = "Mouser"
    document["clues"]["Across"][1]["clue"] = "No longer a draft"
    document["clues"]["Across"][2]["clue"] = ""
    puzzle = read(document).puzzle
    puzzle = puzzle.with_grid(puzzle.grid)
    first, second, third = (puzzle.clues.get(entry.slot) for entry in puzzle.grid.entries[:3])
    assert (first, puzzle.theme[0].clue) == (Clue("Mouser", "CAT", enumeration="3"), "Mouser")
    assert (second.text, second.is_draft, third) == ("No longer a draft", False, None)


def test_a_circle_removed_elsewhere_leaves_the_lock():
    document = document_of(work_in_progress())
    document["puzzle"][0][0] = 1
    assert read(document).puzzle.grid[0, 0] == Cell(text="C", locks=frozenset(Direction))


def test_a_grid_replaced_elsewhere_wins():
    other = clued(["DOG", "O#U", "TIN"], ["Barker", "Can", "Spot", "Arm"])
    document = {**document_of(other), FIELD: document_of(work_in_progress())[FIELD]}
    puzzle = read(document).puzzle
    assert (puzzle.grid, puzzle.clues) == (other.grid, other.clues)


def someone_elses():
    document = document_of(clued())
    del document[FIELD]
    document |= {"editor": "E", "com.example:x": {"a": [1, None]}, "title": "<b>Bold</b>"}
    document["puzzle"][1][1] = {"cell": 0, "style": {"color": "FFEEAD", "mark": {"TR": "A"}}}
    document["solution"][0][0] = {"value": ["C", "B"], "com.example:y": 1}
    document["clues"]["Across"][0] = {"number": 1, "clue": "H<sub>2</sub>O", "hints": ["Wet"]}
    document["clues"]["Across"][0]["answer"] = "cat nap"
    document["clues"]["Diagonal"] = [{"number": 1, "clue": "Slant", "cells": [[1, 1], [2, 2]]}]
    return document


def test_saving_over_someone_elses_file_keeps_their_fields():
    theirs = someone_elses()
    edited = marked(read(theirs).puzzle, (2, 2), text="X")
    saved = document_of(through(edited, ".ipuz"))
    assert through(edited, ".ipuz") == edited
    theirs["solution"][2][2] = "X"
    assert {name: saved[name] for name in theirs} == theirs


def test_their_fields_yield_to_the_users_edits():
    puzzle = marked(marked(read(someone_elses()).puzzle, (1, 1), shaded=False), (0, 0), text="H")
    puzzle = puzzle.with_clue(puzzle.grid.entries[0], Clue("Cap", "HAT"))
    saved = document_of(dataclasses.replace(puzzle, title="Mine"))
    assert saved["title"] == "Mine"
    assert saved["puzzle"][1][1]["style"] == {"mark": {"TR": "A"}}
    assert saved["solution"][0][0] == {"value": "H", "com.example:y": 1}
    assert saved["clues"]["Across"][0] == {"number": 1, "clue": "Cap", "hints": ["Wet"]}
