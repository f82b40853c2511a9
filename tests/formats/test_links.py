import json
from dataclasses import replace
from pathlib import Path

import pytest

from crossword_studio.formats.files import losses, parse_puzzle, puzzle_bytes, read_puzzle
from crossword_studio.formats.ipuz.state import FIELD
from crossword_studio.model.clue import Clue
from crossword_studio.model.listing import listed_entries
from crossword_studio.model.puzzle import Style
from tests.formats.puzzles import clued, through
from tests.linked import ROWS, linked

CASES = Path(__file__).parents[1] / "cases"
SUFFIXES = [".ipuz", ".jpz", ".puz", ".xd", ".puz.txt"]


def printed(puzzle):
    return [(line.heading, line.printed) for line in listed_entries(puzzle)]


def standard_fields(puzzle):
    document = json.loads(puzzle_bytes(puzzle, "a.ipuz"))
    del document[FIELD]
    return document


def read_json(document):
    return parse_puzzle(json.dumps(document).encode(), "a.ipuz")


@pytest.mark.parametrize(
    ("name", "clue"),
    [("linked.ipuz", "Dark casing (5,5)"), ("linked.puz", "Dark casing, with 5 (5,5)")],
)
def test_other_programs_links_are_read(name, clue):
    puzzle, warnings, _ = read_puzzle(CASES / name)
    assert (puzzle.grid.entries[0].answer, warnings, puzzle.spare_clues) == ("BLACKSHELL", (), ())
    assert printed(puzzle)[:3] == [("1,5", clue), ("4", "Home (5)"), ("5", "See 1")]


@pytest.mark.parametrize("suffix", SUFFIXES)
@pytest.mark.parametrize("style", [Style.BRITISH, Style.AMERICAN])
@pytest.mark.parametrize("names", ["1a 5a", "5a 1d", "1d 1a", "4a 3d 1d 1a"])
@pytest.mark.parametrize("clue", [Clue("Dark casing", ""), None])
def test_a_link_survives_every_format_with_clues(suffix, style, names, clue):
    puzzle = linked(*names.split(), clue=clue, style=style)
    copy = through(puzzle, suffix)
    assert copy.grid == puzzle.grid
    assert [c.text for c in (*copy.clues.values(), *copy.spare_clues)] == [
        c.text for c in [clue] if c
    ]
    assert losses(puzzle, "a" + suffix) == []


def test_the_plain_grid_is_said_to_lose_links():
    assert losses(linked("1a", "5a"), "a.txt") == ["The links of 1 answer"]


@pytest.mark.parametrize(
    "fields",
    [
        {"number": 4, "continued": [{"direction": "Down", "number": "1"}]},
        {"number": 4, "label": "4/1D"},
        {"numbers": [4, 1]},
        {"number": "4, 1 down"},
        {"number": "4 & 1"},
        {"number": 4, "cells": [[x, 3] for x in range(1, 6)] + [[1, y] for y in range(1, 6)]},
    ],
)
def test_each_way_of_stating_a_link_in_ipuz(fields):
    document = standard_fields(linked())
    document["clues"] = {"Across": [[1, "Dark"], {**fields, "clue": "Home metal"}], "Down": []}
    puzzle, warnings, _ = read_json(document)
    entry = puzzle.grid.entries[1]
    assert (entry.answer, puzzle.clue_text(entry), warnings) == ("ABODEBRASS", "Home metal", ())


def test_see_makes_no_link_unless_the_lengths_add_up():
    for first in ("With 5-Across, dark casing", "Dark (5)"):
        puzzle = clued(ROWS, [first, "Home", "See 1-Across"])
        assert through(puzzle, ".puz").grid.links == ()


def test_the_lengths_tell_the_order_of_parts_in_a_puz():
    rows = ["CAT#", "#O##", "BOLD", "####", "ABLE"]
    puzzle = clued(rows, ["See 4", "See 4", "Whole (4,4,3)"])
    assert through(puzzle, ".puz").grid.entries[0].answer == "ABLEBOLDCAT"


def test_our_own_file_is_not_searched_for_links():
    puzzle = clued(ROWS, ["Dark casing (5,5)", "Home", "See 1"], style=Style.BRITISH)
    assert through(puzzle, ".ipuz") == puzzle


def test_british_files_state_every_enumeration_and_american_ones_none():
    puzzle = clued(ROWS, ["Dark", "Home (5)", "Case", "Alloy", "Solo", "Bow"], style=Style.BRITISH)
    puzzle = puzzle.with_clue(puzzle.grid.entries[2], Clue("Case", "SHELL", enumeration="3'2"))
    document = standard_fields(puzzle)
    assert document["showenumerations"] is True
    assert [(clue["clue"], clue["enumeration"]) for clue in document["clues"]["Across"]] == [
        ("Dark", "5"),
        ("Home", "5"),
        ("Case", "3'2"),
    ]
    assert puzzle_bytes(puzzle, "a.jpz").count(b" format=") == 6
    american = replace(puzzle, style=Style.AMERICAN)
    assert "enumeration" not in json.dumps(standard_fields(american))
    assert b" format=" not in puzzle_bytes(american, "a.jpz")


@pytest.mark.parametrize("style", [Style.BRITISH, Style.AMERICAN])
def test_drafts_stay_drafts_in_a_file_with_the_first_releases_enumerations(style):
    puzzle = linked(style=style)
    first, second = puzzle.grid.entries[:2]
    puzzle = puzzle.with_clue(first, Clue("Dark", "BLACK", True))
    puzzle = puzzle.with_clue(second, Clue("Home", "ABODE", True, enumeration="1,4"))
    document = json.loads(puzzle_bytes(puzzle, "a.ipuz"))
    document.pop("showenumerations", None)
    document["clues"]["Across"][:2] = [
        [1, "Dark"],
        {"number": 4, "clue": "Home", "enumeration": "1,4"},
    ]
    assert read_json(document)[:2] == (puzzle, ())


def test_an_explanation_has_a_field_of_its_own_and_never_joins_the_clue():
    clue = Clue("Dark casing", "", explanation="B + <LACK> & so on", definitions=((5, 11),))
    puzzle = linked("1a", "5a", clue=clue)
    assert through(puzzle, ".ipuz") == puzzle
    for copy in (through(puzzle, ".jpz"), read_json(standard_fields(puzzle)).puzzle):
        assert [(c.text, c.explanation) for c in copy.clues.values()] == [
            (clue.text, clue.explanation)
        ]
    assert b"so on" not in puzzle_bytes(puzzle, "a.puz")


def test_a_link_that_another_program_made_or_removed_is_believed():
    document = json.loads(puzzle_bytes(linked("1a", "5a"), "a.ipuz"))
    document["clues"]["Across"][0] = [1, "Dark"]
    document["clues"]["Down"][1] = {"number": [2, 3], "clue": "Solo bow"}
    puzzle = read_json(document).puzzle
    assert [(e.answer, puzzle.clue_text(e)) for e in puzzle.grid.entries if e.linked] == [
        ("ALONEKNEEL", "Solo bow")
    ]
