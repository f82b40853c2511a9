"""Programs written against these calls must keep working in every release."""

import pytest

from crossword_studio import api
from tests.checker import fill_faults, layout_faults, runs

QUICK = api.Search(threads=1, steps=3000, seconds=300)


def test_fill_save_and_load(tmp_path):
    words = tmp_path / "words.txt"
    words.write_text("BAT\nORE\nWED\nBOW\nARE\nTED\n")
    start = ["BA.", "...", "..."]
    result = api.fill(api.from_rows(start), search=api.Search(word_lists=[words], first=True))
    assert (result.status, result.unplaced, result.problems) == ("done", {}, [])
    assert fill_faults(start, result.puzzle.grid.to_strings(), words.read_text().split()) == []
    assert api.save(result.puzzle, tmp_path / "mini.ipuz") == []
    assert api.load(tmp_path / "mini.ipuz") == result.puzzle


def test_layout_and_the_public_parts_of_a_puzzle():
    puzzle = api.layout(["otter: River swimmer", "trout"], search=QUICK).puzzle
    assert layout_faults(puzzle.grid.to_strings(), {"OTTER", "TROUT"}) == []
    otter = next(entry for entry in puzzle.grid.entries if entry.answer == "OTTER")
    assert puzzle.clue_text(otter) == "River swimmer"
    assert (otter.number, otter.slot.direction) in {
        (n, d) for n in (1, 2) for d in ("across", "down")
    }


def test_design_holds_the_theme():
    result = api.design(["otter"], size=(5, 5), search=api.Search(first=True, seconds=300))
    assert "OTTER" in runs(result.puzzle.grid.to_strings())


def test_bad_input_raises_input_error(tmp_path):
    with pytest.raises(api.InputError, match="line 2"):
        api.from_rows(["...", "..", "..."])
    with pytest.raises(api.InputError, match="'poster' is not one of"):
        api.save(api.from_rows(["AB", "CD"]), tmp_path / "out.pdf", page="poster")
