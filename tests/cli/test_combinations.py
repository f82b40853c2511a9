"""What goes wrong only when flags, files and commands meet."""

import pytest

from crossword_studio import api
from crossword_studio.model.grid import Cell

SQUARE_WORDS = "BAT\nORE\nWED\nBOW\nARE\nTED\nCAT\nCOW\n"
QUICK = "--threads 1 --steps 3000 --time 300"


def save_with_cells(rows, cells, name):
    puzzle = api.from_rows(rows)
    api.save(puzzle.with_grid(puzzle.grid.with_cells(cells)), name)


@pytest.mark.parametrize("flags", ["", "--repair"])
def test_fill_keeps_pencilled_letters_and_leaves_them_pencilled(command, flags):
    cells = {(0, 0): Cell(text="C", pencilled=True), (0, 1): Cell(text="A")}
    save_with_cells(["..."] * 3, cells, "in.ipuz")
    command(f"fill in.ipuz -w list.txt -o out.ipuz {flags}", list=SQUARE_WORDS)
    grid = api.load("out.ipuz").grid
    assert grid.to_strings() == ["CAT", "ORE", "WED"]
    assert grid.without_pencil().to_strings() == [".A.", "...", "..."]


@pytest.mark.parametrize("line", ["fill open.txt", "vary full.txt", "layout list.txt"])
@pytest.mark.parametrize(("flags", "saved"), [("", 50), ("--min-score 30", 30)])
def test_only_a_minimum_score_that_was_asked_for_is_saved(command, line, flags, saved):
    files = {"open": "...\n" * 3, "full": "BAT\nORE\nWED", "list": SQUARE_WORDS}
    command(f"{line} -w list.txt -o out.ipuz {flags} {QUICK}", **files)
    assert api.load("out.ipuz").min_score == saved


def test_design_completes_the_symmetry_of_a_half_painted_grid(command):
    line, grid = f"design --grid grid.txt --first --json {QUICK}", "##...\n" + ".....\n" * 4
    rows = command(line, grid=grid).json["grid"]
    blocks = [sign == "#" for sign in "".join(rows)]
    assert blocks[:2] == [True, True] and blocks == blocks[::-1]


@pytest.mark.parametrize("method", ["default", "pebble-sand", "csp", "anneal", "progressive"])
def test_every_layout_method_keeps_a_rebus(command, method):
    rows = [".....", ".....", "CAT..", ".....", "....."]
    save_with_cells(rows, {(1, 1): Cell(text="ST")}, "in.ipuz")
    line = f"layout words.txt --grid in.ipuz --method {method} --json {QUICK}"
    report = command(line, words="cat\neel\ntea").json
    assert report["rebus"] == [{"cell": [1, 1], "text": "ST"}]


def test_vary_says_why_it_has_no_result(command):
    done = command(f"vary grid.txt -w list.txt --json {QUICK}", grid="BAT\nORE\nWED", list="CAT")
    assert done.code == 1
    assert "larger word list" in done.json["problems"][0]["message"]


def test_a_density_may_have_its_percent_sign(command):
    done = command(f"layout words.txt --density 90% --json {QUICK}", words="cat\ntea")
    assert "short of 90%" in done.json["problems"][0]["message"]


@pytest.mark.parametrize(
    "line", ["fill grid.txt", "design --grid grid.txt", "layout words.txt --grid grid.txt"]
)
def test_a_kept_letter_is_folded_neither_in_the_grid_nor_in_the_words(command, line):
    files = {"grid": "Añ.\n...\n...", "words": "año", "list": "año\nbcd\nefg\nabe\nñcf\nodg"}
    line = f"{line} -w list.txt --first --json {QUICK}"
    assert command(line, **files).json["grid"][0] == "ANO"
    kept = command(f"{line} --keep-letters ñ")
    assert (kept.json["grid"][0], kept.err) == ("AÑO", "")
