import json
from dataclasses import replace
from pathlib import Path

import pytest

from crossword_studio.cli import main
from crossword_studio.errors import InputError
from crossword_studio.formats.files import parse_puzzle, puzzle_bytes, read_puzzle
from crossword_studio.model.clue import Clue
from crossword_studio.model.listing import listed_entries
from crossword_studio.model.puzzle import Style
from tests.formats.puzzles import through
from tests.linked import ROWS, linked

CASES = Path(__file__).parents[1] / "cases"
PAGE = """<html><body><script>
createExolve(`
======REPLACE WITH YOUR PUZZLE BELOW======
exolve-begin
  exolve-width: 5  # a comment
  exolve-height: 5
  exolve-title: Fish &amp; <b>chips</b>
  exolve-prelude:
    One theme,<br>
    two lines.
  exolve-colour: pink a5 c2r1 3D
  exolve-nina: a1 a2
  exolve-grid:
    B L@A C K
    r . l . n
    A B O D ?
    S . N . E
    S H E L L
  exolve-across:
    1 & 5. ~{Dark}~ <i>casing</i> (2) #1 (5 5) [BLACK SHELL] B + LACK (2 words)
    4 [DRAFT] Set clue and clear draft marker... (5)
    5 See 1 Across
  exolve-down:
    1 A metal (5)
      Hint: Not bronze
    2 Solo (one word) By itself
    3 Bow (?)* [] [k]NEEL
exolve-end
`);</script></body></html>"""


def read(text):
    return parse_puzzle(text.encode(), "a.exolve")


def with_grid(rows, *lines, width=None):
    sides = [f"exolve-width: {width or len(rows[0])}", f"exolve-height: {len(rows)}"]
    return "\n".join(["exolve-begin", *sides, *lines, "exolve-grid:", *rows, "exolve-end"])


def test_the_smallest_file_opens():
    puzzle, warnings, format = read_puzzle(CASES / "small.exolve")
    assert (puzzle.grid.to_strings(), warnings, format) == (["CAT", "O#O", "WAY"], (), "exolve")


def test_a_setters_page_opens_with_its_links_definitions_and_annotations():
    puzzle, warnings, _ = read(PAGE)
    grid = puzzle.grid
    assert (puzzle.title, puzzle.notes) == ("Fish & chips", "One theme,\ntwo lines.")
    assert grid.to_strings() == [*ROWS[:2], "ABOD.", *ROWS[3:]]
    assert [at for at, cell in grid.items() if cell.circled] == [(0, 1)]
    shaded = {at for at, cell in grid.items() if cell.shaded}
    assert shaded == {(0, 0), (4, 1), *((row, 4) for row in range(5))}
    assert [(line.heading, line.printed, line.explanation) for line in listed_entries(puzzle)] == [
        ("1,5", "Dark casing (2) #1 (5,5)", "B + LACK (2 words)"),
        ("4", "", ""),
        ("5", "See 1", ""),
        ("1", "A metal (5)", ""),
        ("2", "Solo (one word) (5)", "By itself"),
        ("3", "Bow (5)", "[k]NEEL"),
    ]
    clue = puzzle.clues[grid.entries[0].slot]
    assert (clue.definitions, clue.italics) == (((0, 4),), ((5, 11),))
    assert warnings == (
        "Crossword Studio does not show this file's hints and short forms of clues, marked ninas.",
    )


def test_bars_rebuses_and_grids_with_no_answers():
    barred = read(with_grid(["A M|B", "X_E+E", "E|A T"], width=3)).puzzle.grid
    assert [e.answer for e in barred.entries] == ["AM", "XE", "AT", "AX", "ME", "BET"]
    rebus = read(with_grid(["RAN G", "&. ?"], "exolve-option: rebus-cells", width=2))
    assert [cell.text for _, cell in rebus.puzzle.grid.items()] == ["RAN", "G", ".", ""]
    unsolved = read(with_grid(["000", "0.0"], "exolve-option: allow-digits"))
    assert (unsolved.puzzle.grid.density, unsolved.warnings) == (0, ("The file holds no answers.",))
    digits = read(with_grid(["007"], "exolve-option: allow-digits")).puzzle
    assert digits.grid.to_strings() == ["007"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (with_grid(["CAT", "OO"]), "line 6: the row has 2 squares, not 3"),
        (with_grid(["|AT"]), "line 5: “|” must follow a square"),
        (
            with_grid(["CAT"]).replace("height: 1", "height: 2"),
            "has 1 rows, but exolve-height is 2",
        ),
        (with_grid(["CAT"], width="wide"), "must each give a number"),
        (with_grid(["CAT"], width=101), "each side must be 1 to 100"),
        (with_grid(["CAT"], "exolve-3d: 3"), "this is a 3-D crossword"),
        (with_grid(["CAT"], "exolve-reversals: a1-c1"), "entries that run backwards"),
    ],
)
def test_what_cannot_be_read_is_named(text, message):
    with pytest.raises(InputError) as raised:
        read(text)
    assert message in str(raised.value)


@pytest.mark.parametrize("style", [Style.BRITISH, Style.AMERICAN])
@pytest.mark.parametrize(
    "text",
    ["Film (1984) # 2", ", and 5 (two words)", "... [] ~{x}~", "*", "and 5 more", "[DRAFT] a"],
)
def test_text_that_looks_like_syntax_stays_text(style, text):
    clue = Clue(text, "", explanation=text, definitions=((0, 1),) * text.startswith("F"))
    puzzle = replace(linked("1a", "2d", clue=clue, style=style), notes="exolve-end\n# no")
    copy = through(puzzle, ".exolve")
    assert [replace(each, enumeration="") for each in copy.clues.values()] == [
        *puzzle.clues.values()
    ]
    assert (copy.grid, copy.notes) == (puzzle.grid, puzzle.notes)


def test_parts_that_meet_at_a_corner_are_remarked_on():
    data = puzzle_bytes(linked("1a", "3d"), "a.exolve")
    assert b"ignore-enum-mismatch" in data
    assert "counts that letter once" in parse_puzzle(data, "a.exolve").warnings[0]


def test_convert_writes_it_and_json_gives_links_and_explanations(tmp_path, capsys):
    (tmp_path / "in.html").write_text(PAGE)
    assert main(["convert", str(tmp_path / "in.html"), str(tmp_path / "out.exolve"), "--json"]) == 0
    first, _, last = json.loads(capsys.readouterr().out)["entries"][:3]
    fields = ("answer", "enumeration", "explanation", "links")
    assert [first[name] for name in fields] == [
        "BLACK",
        "5,5",
        "B + LACK (2 words)",
        [{"number": 5, "direction": "across"}],
    ]
    assert [last[name] for name in ("clue", *fields)] == ["See 1", "SHELL", "", "", []]
    assert "    1, 5a ~{Dark}~ <i>casing</i>" in (tmp_path / "out.exolve").read_text()
