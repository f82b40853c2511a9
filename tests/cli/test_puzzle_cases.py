"""Puzzle files that were once misread, each made after a public bug report or a real file."""

from pathlib import Path

import pytest

from crossword_studio import api
from tests.formats.puzzles import clued

CASES = Path(__file__).parents[1] / "cases"


@pytest.mark.parametrize(
    ("name", "rows", "warning"),
    [
        ("unknown-answers.puz", ["...", ".#.", "..."], "8 squares, which are left empty"),
        ("compiler-unfilled.ipuz", ["...", "...", "..."], "has clue numbers in place"),
        ("uclick.xml", ["CAT", "O#O", "WAY"], ""),
    ],
)
def test_the_grid_is_right(command, name, rows, warning):
    shown = command("show --json", CASES / name)
    assert shown.json["grid"] == rows
    assert warning in shown.err if warning else not shown.err


def test_a_locked_file_says_how_to_open_it_without_its_answers(command):
    path = CASES / "locked-no-key.puz"
    for line in ("show", "show --key 1234"):
        refused = command(line, path)
        assert (refused.code, "without its answers with --key none" in refused.err) == (2, True)
    shown = command("show --json --key none", path).json
    assert (shown["grid"], shown["entries"][0]["clue"]) == (["...", ".#.", "..."], "Pet")
    assert api.load(path, key="none").grid.to_strings() == shown["grid"]
    assert "neither four digits nor none" in command("show --key what", path).err


def test_a_design_needs_no_style_tags():
    puzzle = api.load(CASES / "design-without-style.xd")
    assert [at for at, cell in puzzle.grid.items() if cell.circled] == [(0, 0), (2, 2)]
    assert [at for at, cell in puzzle.grid.items() if cell.shaded] == [(1, 1)]
    assert puzzle.title == "Version four"
    assert puzzle.clue_text(puzzle.grid.entries[0]) == "Pet\nsecond line"


def test_second_answers_leave_the_clue_and_are_named(command):
    shown = command("show --json", CASES / "two-answers.xd")
    clues = [entry["clue"] for entry in shown.json["entries"]]
    assert shown.json["grid"] == ["CAT", "ARE", "BEN"]
    assert clues[:5] == ["Three-letter word", "Exist", "Big\\Ben", "Taxi", "Three letters"]
    assert "not kept: COT at 1-Across and ORE at 2-Down" in shown.err


def test_a_dash_in_a_puz_is_reported_and_can_be_made_plain(command, tmp_path):
    puzzle = clued(texts=["Pet — or “pest”…", "Cafe\u0301"])
    api.save(puzzle, "in.ipuz")
    warning = command("convert in.ipuz out.puz").err
    assert "version 2.0" in warning
    assert "--plain-punctuation" in warning
    said = command("convert in.ipuz out.puz --plain-punctuation").err
    assert "in place of curly quotes, dashes and ellipses in 1-Across and 4-Across" in said
    assert "2.0" not in said
    assert (tmp_path / "out.puz").read_bytes()[0x18:0x1B] == b"1.3"
    clues = api.load("out.puz").clues.values()
    assert [clue.text for clue in clues] == ['Pet -- or "pest"...', "Café"]
    assert api.save(puzzle, "again.puz", plain_punctuation=True)[0].startswith(
        "again.puz has plain"
    )


def test_plain_punctuation_is_not_offered_where_it_would_not_help(tmp_path):
    (warning,) = api.save(clued(texts=["Ω — omega"]), tmp_path / "a.puz")
    assert warning.endswith("to hold these signs: Ω —")
