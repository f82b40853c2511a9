from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from crossword_studio.errors import InputError
from crossword_studio.formats.files import FORMATS, losses, read_puzzle, write_puzzle
from crossword_studio.formats.losses import unfinished, working_state
from crossword_studio.model.clue import Clue
from crossword_studio.model.grid import Grid, Kind
from crossword_studio.model.puzzle import Puzzle, Style
from tests.formats.puzzles import clued, marked, puzzles, through, work_in_progress

EVERYTHING = {"rebus", "circles", "shading", "bars", "voids", "italics"}
HELD = {
    ".jpz": EVERYTHING,
    ".xd": EVERYTHING,
    ".exolve": EVERYTHING - {"voids"},
    ".puz": {"rebus", "circles"},
    ".puz.txt": {"rebus"},
}


def content(puzzle):
    return puzzle.grid, puzzle.clues, puzzle.title, puzzle.author, puzzle.copyright, puzzle.notes


@pytest.mark.parametrize("suffix", HELD)
@given(data=st.data())
def test_a_format_returns_all_that_it_can_hold(suffix, data):
    puzzle = data.draw(puzzles(HELD[suffix]))
    assert content(through(puzzle, suffix)) == content(puzzle)
    assert losses(puzzle, "a" + suffix) == []


@given(puzzles(EVERYTHING, st.text(st.characters(), max_size=8)))
def test_the_native_format_returns_any_text_exactly(puzzle):
    assert through(puzzle, ".ipuz") == puzzle


@pytest.mark.parametrize("suffix", [*HELD, ".txt"])
@given(puzzle=puzzles(EVERYTHING, st.text(st.characters(), max_size=8)))
def test_a_grid_changes_only_with_a_warning(suffix, puzzle):
    assert through(puzzle, suffix).grid == puzzle.grid or losses(puzzle, "a" + suffix)


@pytest.mark.parametrize("format", FORMATS, ids=lambda format: format.name)
@pytest.mark.parametrize("rows", [["...", "...", "..."], ["##", "##"], ["A" * 100] * 100])
def test_formats_are_told_by_content_at_the_extremes(format, rows, tmp_path):
    puzzle = Puzzle(Grid.from_strings(rows))
    write_puzzle(puzzle, tmp_path / "misnamed.pdf", format.name)
    reading = read_puzzle(tmp_path / "misnamed.pdf")
    assert (reading.format, reading.puzzle.grid) == (format.name, puzzle.grid)


@pytest.mark.parametrize(("style", "is_missed"), [(Style.AMERICAN, False), (Style.FREEFORM, True)])
def test_word_lengths_are_no_loss_to_an_american_puzzle(style, is_missed):
    puzzle = clued(["CAT", "O#O", "WET"], ["Pet", "Damp", "Moo-er", "Add"], style=style)
    puzzle = puzzle.with_clue(puzzle.grid.entries[0], Clue("Pet", "CAT", enumeration="1,2"))
    assert losses(puzzle, "a.puz") == ["The word lengths, such as (3,5), of 1 clue"] * is_missed


@pytest.mark.parametrize("suffix", HELD)
def test_british_enumerations_reach_the_solver(suffix):
    puzzle = clued(["CAT", "O#O", "WET"], ["Pet", "Damp", "Moo-er", "Add"], style=Style.BRITISH)
    entry = puzzle.grid.entries[0]
    puzzle = puzzle.with_clue(entry, Clue("Pet", "CAT", enumeration="1,2"))
    copy = through(puzzle, suffix)
    assert [copy.printed_clue(e) for e in copy.grid.entries[:2]] == ["Pet (1,2)", "Damp (3)"]
    assert copy.clues[entry.slot] == puzzle.clues[entry.slot]
    assert losses(puzzle, "a" + suffix) == []


def test_circles_survive_across_lite_text():
    puzzle = marked(clued(), (1, 1), circled=True)
    assert through(puzzle, ".puz.txt").grid == puzzle.grid


def test_a_clue_that_looks_like_a_section_stays_a_clue():
    puzzle = clued(texts=["<DOWN>", "<i>x</i>", "<NOTEPAD>", "## Grid"])
    for suffix in HELD:
        assert through(puzzle, suffix).clues == puzzle.clues


@pytest.mark.parametrize(
    ("suffix", "marks", "expected"),
    [
        (".puz", {"bar_after": True}, ["Bars at 1 square, so that entries run together"]),
        (".puz", {"shaded": True}, ["Shading in 1 square"]),
        (".puz.txt", {"text": "AB", "circled": True}, ["Circles in 1 square"]),
        (".jpz", {"bar_after": True, "shaded": True}, []),
        (
            ".puz",
            {"kind": Kind.VOID, "text": ""},
            ["The puzzle's outline: 1 void square will be black"],
        ),
    ],
)
def test_losses_are_named(suffix, marks, expected):
    assert losses(marked(clued(), (1, 1), **marks), "a" + suffix) == expected


def test_the_plain_grid_is_said_to_lose_clues_and_details():
    assert losses(clued(title="T"), "a.txt") == ["8 clues", "The title"]


def test_lost_italics_and_line_breaks_are_named():
    puzzle = clued(texts=["One\nTwo"])
    entry = puzzle.grid.entries[1]
    puzzle = puzzle.with_clue(entry, Clue("Tosca song", entry.answer, italics=((0, 5),)))
    assert losses(puzzle, "a.puz") == ["Italics in 1 clue"]
    assert losses(puzzle, "a.xd") == ["Line breaks or special signs in 1 clue"]
    assert "Right-to-left" in losses(replace(puzzle, right_to_left=True), "a.jpz")[0]


def test_what_is_unfinished_and_what_only_the_constructor_needs():
    assert (unfinished(clued()), working_state(clued())) == ([], [])
    assert unfinished(work_in_progress()) == ["2 empty squares", "1 missing clue"]
    assert {"theme list", "locks", "snapshots"} < set(working_state(work_in_progress()))


def test_an_unknown_suffix_lists_the_known_ones(tmp_path):
    with pytest.raises(InputError, match=r"a\.cfp: .*\.ipuz, \.puz"):
        write_puzzle(clued(), tmp_path / "a.cfp")
