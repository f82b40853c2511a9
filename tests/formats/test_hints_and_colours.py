import json
from xml.etree import ElementTree

import pytest

from crossword_studio.formats.files import losses, parse_puzzle, puzzle_bytes
from crossword_studio.formats.ipuz.state import FIELD
from tests.formats.puzzles import clued, marked, through


def worksheet():
    puzzle = marked(clued(solution_word="fact"), (0, 0), hint=True)
    return marked(puzzle, (1, 1), shaded=True, colour="#aed6fa")


def standard_fields(puzzle):
    document = json.loads(puzzle_bytes(puzzle, "a.ipuz"))
    del document[FIELD]
    return document


def read(document):
    return parse_puzzle(json.dumps(document).encode(), "a.ipuz")


def test_other_programs_find_them_in_the_standard_fields():
    document = standard_fields(worksheet())
    assert document["puzzle"][0][0] == {"cell": 1, "value": "C"}
    assert document["puzzle"][1][1] == {"cell": 0, "style": {"color": "AED6FA"}}
    assert (read(document).puzzle.grid, read(document).warnings) == (worksheet().grid, ())
    cells = ElementTree.fromstring(puzzle_bytes(worksheet(), "a.jpz")).findall(".//{*}cell")
    assert (cells[0].get("hint"), cells[0].get("solve-state")) == ("true", "C")
    assert cells[5].get("background-color") == "#AED6FA"


def test_they_survive_where_they_can_and_are_missed_elsewhere():
    assert through(worksheet(), ".ipuz") == worksheet()
    assert through(worksheet(), ".jpz").grid == worksheet().grid
    assert losses(worksheet(), "a.jpz") == ["The hidden solution word"]
    assert losses(worksheet(), "a.xd")[:2] == ["The colour of 1 square", "The hint in 1 square"]


@pytest.mark.parametrize(("written", "colour"), [("ffeead", "#ffeead"), ("C0C0C0", ""), (2, "")])
def test_another_programs_colour_is_written_back_as_it_was(written, colour):
    document = standard_fields(clued())
    document["puzzle"][1][1] = {"cell": 0, "style": {"color": written}}
    puzzle = read(document).puzzle
    assert (puzzle.grid[1, 1].shaded, puzzle.grid[1, 1].colour) == (True, colour)
    assert standard_fields(puzzle) == document
    recoloured = standard_fields(marked(puzzle, (1, 1), colour="#ff0000"))
    assert recoloured["puzzle"][1][1]["style"] == {"color": "FF0000"}


def test_a_file_saved_when_they_were_only_kept_for_others_now_shows_them():
    document = json.loads(puzzle_bytes(marked(clued(), (1, 1), shaded=True), "a.ipuz"))
    document["puzzle"] = standard_fields(worksheet())["puzzle"]
    puzzle = read(document).puzzle
    assert puzzle.grid == worksheet().grid
    assert standard_fields(marked(puzzle, (0, 0), hint=False))["puzzle"][0][0] == 1


def test_the_start_section_of_an_xd_gives_hints():
    text = "## Metadata\nTitle: T\n\n## Grid\nAB\nCD\n\n## Clues\nA1. X ~ AB\n\n## Start\n.B\n..\n"
    puzzle, warnings, _ = parse_puzzle(text.encode(), "a.xd")
    assert ([at for at, cell in puzzle.grid.items() if cell.hint], warnings) == ([(0, 1)], ())
