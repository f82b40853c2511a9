"""Signs that stand for an unknown answer are empty squares, and the same signs as answers stay."""

import json
import re

import pytest

from crossword_studio.formats.files import parse_puzzle, puzzle_bytes
from tests.formats.puzzles import clued, marked, through
from tests.formats.test_readers import CFP

LABELS = [[1, 2, 3], [4, 0, 0], [5, 0, 0]]


def ipuz(solution):
    document = {"dimensions": {"width": 3, "height": 3}, "puzzle": LABELS, "solution": solution}
    return parse_puzzle(json.dumps(document).encode(), "f")


@pytest.mark.parametrize(
    ("solution", "rows"),
    [
        (["CAT", "???", "_._"], ["CAT", "...", "..."]),
        (["CAT", "A--", "---"], ["CAT", "A..", "..."]),
        (["XXX", "XXX", "XXX"], ["...", "...", "..."]),
        (["CAT", [4, 0, 0], [5, 0, 0]], ["CAT", "...", "..."]),
        (["123", "400", "500"], ["...", "...", "..."]),
        (["CAT", "ARE", [5, 0, 0]], ["CAT", "ARE", "..."]),
    ],
)
def test_placeholders_are_emptied_with_a_warning(solution, rows):
    puzzle, (warning,), _ = ipuz([list(row) for row in solution])
    assert puzzle.grid.to_strings() == rows
    assert not any(cell.text == "." for _, cell in puzzle.grid.items())
    assert "in place of an answer" in warning


@pytest.mark.parametrize(
    "rows",
    [["123", "407", "591"], ["1UP", "ARE", "MEN"], ["A-B", "ARE", "M*N"], ["XXX", "XOX", "XXX"]],
)
def test_answers_that_look_like_placeholders_stay(rows):
    puzzle, warnings, _ = ipuz([list(row) for row in rows])
    assert (puzzle.grid.to_strings(), warnings) == (rows, ())


@pytest.mark.parametrize(
    ("suffix", "letter"),
    [(".jpz", rb'(?<=solution=")Q'), (".puz.txt", rb"Q"), (".xd", rb"Q"), (".puz", rb"(?<=A)Q")],
)
def test_a_question_mark_is_an_empty_square_in_every_format(suffix, letter):
    data = re.sub(letter, b"?", puzzle_bytes(clued(["AQ", "BC"], []), "a" + suffix))
    assert parse_puzzle(data, "f").puzzle.grid.to_strings() == ["A.", "BC"]


@pytest.mark.parametrize("suffix", [".ipuz", ".puz", ".puz.txt", ".xd"])
@pytest.mark.parametrize("sign", "?_*")
def test_our_own_signs_survive_where_a_format_can_spell_them_out(suffix, sign):
    puzzle = marked(clued(), (1, 1), text=sign)
    assert through(puzzle, suffix).grid == puzzle.grid


def test_a_crossfire_rebus_may_be_a_question_mark():
    assert parse_puzzle(CFP.replace("ghi", "?").encode(), "f").puzzle.grid[2, 1].text == "?"
