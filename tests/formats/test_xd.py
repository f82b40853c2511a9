"""The draft of .xd version 4, and what other programs need of the .xd that we write."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from crossword_studio.formats.files import puzzle_bytes
from crossword_studio.formats.markup import Styled
from crossword_studio.formats.xd.rebus import read_rebuses
from crossword_studio.formats.xd.xdown import from_xdown, to_xdown
from tests.formats.puzzles import clued, marked, through
from tests.formats.test_readers import read

VERSION_4 = r"""## Metadata

TITLE: {*Bold*} start
Rebus: 1=O|A

## Grid

C1T.
AR??
BEE#

## Clues

A1. Bed, {\~\} pet ~ COT ~ CAT // C|OT
A4. Part ~ AR?? (4 letters)
A6. {!A hive | src: 'data:image/png;base64,AA=='!} dweller ~ BEE

D1. Taxi ~ sort of ~ CAB

## Design

A, b {
  background: circle;
}
b { bar-top: true; background-image: url('a}b;c{') }
S { background: shaded; bar-left: false }

A...
.S..
b..#

## Media

hive: data:image/png;base64,AA==
"""


def clues_of(puzzle):
    return {entry.label: text for entry in puzzle.grid.entries if (text := puzzle.clue_text(entry))}


def test_version_4():
    puzzle, warnings, _ = read(VERSION_4.replace("A6", "A5").replace("bar-top: true;", ""))
    cells = dict(puzzle.grid.items())
    assert (puzzle.title, puzzle.grid.to_strings()) == ("Bold start", ["COT#", "AR..", "BEE#"])
    assert clues_of(puzzle) == {
        "1-Across": "Bed, ~ pet",
        "4-Across": "Part",
        "5-Across": "A hive dweller",
        "1-Down": "Taxi ~ sort of",
    }
    assert [at for at, cell in cells.items() if cell.circled] == [(0, 0), (2, 0)]
    assert [at for at, cell in cells.items() if cell.shaded] == [(1, 1)]
    assert not any(cell.bar_after for cell in cells.values())
    assert [w.partition("file's ")[2] or w.partition(": ")[2] for w in warnings] == [
        "pictures and sounds in clues.",
        "CAT at 1-Across.",
        "pictures.",
    ]


def test_a_style_may_be_opened_again():
    grid = read(VERSION_4).puzzle.grid
    assert (grid[2, 0].circled, grid[1, 0].bar_below) == (True, True)


def test_bars_may_have_a_section_of_their_own():
    grid = read("## Grid\nABC\nDEF\n## Bars\n..|\n-.+").puzzle.grid
    assert [at for at, cell in grid.items() if cell.bar_after] == [(0, 1), (1, 1)]
    assert [at for at, cell in grid.items() if cell.bar_below] == [(0, 0), (0, 2)]


def test_dots_are_blocks_beside_hashes_if_the_answers_say_so():
    assert read("Title: T\n\n#AB.\n\nA1. x ~ AB").puzzle.grid.to_strings() == ["#AB#"]


def test_dots_that_nothing_explains_are_reported():
    puzzle, (warning,), _ = read("Title: T\n\nAB.\nCDE")
    assert (puzzle.grid.to_strings()[0], "read as empty" in warning) == ("AB.", True)


def test_a_clue_without_a_direction_goes_to_the_entries_of_its_number():
    puzzle, warnings, _ = read("Title: T\n\nAB\nCD\n\n1. Both ~ ABAC\n2. Down ~ BD\n3. Over ~ CD")
    expected = {"1-Across": "Both", "1-Down": "Both", "2-Down": "Down", "3-Across": "Over"}
    assert (clues_of(puzzle), len(warnings)) == (expected, 1)


def test_a_starred_square_takes_its_letter_from_the_first_answer():
    puzzle, (warning,), _ = read("Title: T\n\nC*T\n\nA1. Either ~ COT ~ CAT")
    assert (puzzle.grid.to_strings(), clues_of(puzzle)) == (["COT"], {"1-Across": "Either"})
    assert "CAT at 1-Across" in warning


def test_a_rebus_in_lower_case_is_special_too():
    cell = read("Rebus: a=ONE\nSpecial: circle\n\naB").puzzle.grid[0, 0]
    assert (cell.text, cell.circled) == ("ONE", True)


@pytest.mark.parametrize(
    ("header", "readings"),
    [
        ("1=HEART,2=CLUB 3=|", {"1": ["HEART"], "2": ["CLUB"], "3": ["|"]}),
        ("1=O 1=A 2=EIGHT|8", {"1": ["O", "A"], "2": ["EIGHT", "8"]}),
        (r"1=\| 2=\, 3=A/B 4=", {"1": ["|"], "2": [","], "3": ["A/B"], "4": [""]}),
        ("12=CA|(DO)G", {"1": ["C", "DO"], "2": ["A", "G"]}),
    ],
)
def test_rebus_headers(header, readings):
    assert read_rebuses(header) == readings


@pytest.mark.parametrize(
    ("source", "text", "italics"),
    [
        ("In {/{*Emma*}/}", "In Emma", ((3, 7),)),
        ("{@{/the/} notes | href: a.example@}", "the notes", ((0, 3),)),
        ("{#red|#c00|#f66#} {![a.png|A rose]!}", "red A rose", ()),
        ("{%| ref: tune; type: audio%}", "[clip]", ()),
        (r"Set {\{/x/}\} {1, 2} a\b", r"Set {/x/} {1, 2} a\b", ()),
    ],
)
def test_xdown(source, text, italics):
    assert from_xdown(source) == (text, italics)


@given(st.lists(st.tuples(st.text("{}/\\~*@!|_ a", max_size=6), st.booleans()), max_size=3))
def test_any_text_survives_xdown(runs):
    styled = Styled.from_runs(runs)
    assert from_xdown(to_xdown(styled)) == styled


def written(puzzle):
    return puzzle_bytes(puzzle, "a.xd").decode().split("\n")


def test_an_untitled_puzzle_still_has_a_header():
    assert (written(clued())[0], through(clued(), ".xd").title) == ("Title: Untitled", "")


def test_an_empty_square_is_not_written_as_a_dot():
    lines = written(clued(["CA.", "#.#"], ["Pet"]))
    assert {"CA?", "#?#", "A1. Pet ~ CA?"} <= set(lines)


def test_what_release_1_wrote_for_an_empty_square_still_opens():
    assert read("Title: \n\n\nCA.\n\n\nA1. Pet ~ CA.\n").puzzle.grid.to_strings() == ["CA."]


def test_bars_and_shading_have_the_names_that_other_readers_know():
    lines = written(marked(clued(), (1, 1), shaded=True, bar_after=True))
    assert {"Form: barred", "O { background: shaded }"} <= set(lines)
    assert "Form: barred" not in written(clued())
