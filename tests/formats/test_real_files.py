"""Other programs' files, against the independent readings in their manifest."""

import json
from pathlib import Path

import pytest

from crossword_studio.errors import InputError
from crossword_studio.formats.files import LockedError, read_puzzle
from crossword_studio.formats.locks import WITHOUT_ANSWERS
from crossword_studio.model.grid import Kind
from tests.formats.puzzles import through

FOLDER = Path(__file__).resolve().parents[3] / "shared" / "data" / "formats"
if not FOLDER.is_dir():
    pytest.skip("the real test data is not in ../shared/data", allow_module_level=True)
MANIFEST = {e["file"]: e for e in json.loads((FOLDER / "manifest.json").read_text("utf-8"))}

REFUSED = {
    "ipuz/kotwords__coded.ipuz": "a coded puzzle",
    "jpz/kotwords__coded.jpz": "a coded puzzle",
    "jpz/kotwords__acrostic.jpz": "an acrostic",
    "jpz/jscrossword__DupeThereItIs.jpz": "an acrostic",
}
# How many clues belong to no across or down entry, and the word that the warning must have.
SPARE = {
    "ipuz/kotwords__gaps.ipuz": (1, "7-Down"),
    "ipuz/kotwords__test-diagonal.ipuz": (1, "Diagonal"),
    "ipuz/kotwords__marching-bands.ipuz": (7, "Bands"),
    "ipuz/jscrossword__patchwork_quilt.ipuz": (25, "Patches"),
    "ipuz/nexus__Route_66.ipuz": (32, "match no entry"),
    "jpz/kotwords__marching-bands.jpz": (2, "Bands"),
}
CORRECTIONS = {
    # The manifest counts clues that are listed with no text.
    "ipuz/ipuzzler__italian-15x15.ipuz": {"clues": 83},
    "ipuz/ipuzzler__shaped-example-guitar.ipuz": {"clues": 0},
    "puz/jscrossword__locked_puz.puz": {"clues": 0},
    # It takes a count with its bytes swapped, and the filler of a file with no answers, as read.
    "puz/puzzmo__plus-symbol-rebus.puz": {"clues": 6},
    "puz/kotwords__test-no-solution.puz": {"solution": None},
    # It takes an X in every square for an answer.
    "puz/kotwords__gaps.puz": {"solution": None},
    "ipuz/kotwords__gaps.ipuz": {"solution": None},
    # It does not split this header at commas, nor read Design sections.
    "xd/xd__nyt1955-01-01.xd": {
        "rebus": {"0,0": "HEART", "0,11": "DIAMOND", "11,0": "SPADE", "11,11": "CLUB"}
    },
    "xd/kotwords__test.xd": {"circles": [[2, 0], [2, 4]]},
    "xd/kotwords__test-formatting.xd": {"circles": [[2, 0], [2, 4]]},
    "xd/puzzmo__112921_-_speakerboxxx_the_love_below.xd": {
        "circles": MANIFEST["puz/puzzmo__112921_-_speakerboxxx_the_love_below.puz"]["circles"]
    },
}
# Locked files whose keys the manifest lacks; each was found by trying keys in turn.
KEYS = {
    "puz/puzpy__nyt_sun_rebus.puz": 2173,
    "puz/puzpy__nyt_weekday_with_notes.puz": 7562,
    "puz/jscrossword__locked_puz.puz": 1234,
}


def expected_squares(entry):
    rows = entry.get("solution_unlocked") or entry["solution"]
    squares = {(r, c): sign for r, row in enumerate(rows) for c, sign in enumerate(row)}
    rebuses = {tuple(map(int, at.split(","))): text for at, text in entry.get("rebus", {}).items()}
    return squares | rebuses


def test_the_manifest_is_whole():
    assert len(MANIFEST) == 76


@pytest.mark.parametrize("name", sorted(MANIFEST.keys() - REFUSED.keys()))
def test_a_crossword_opens_as_its_manifest_says(name):
    entry = MANIFEST[name] | CORRECTIONS.get(name, {})
    puzzle, warnings, _ = read_puzzle(FOLDER / name, entry.get("unlock_key", KEYS.get(name)))
    grid = puzzle.grid
    signs = {Kind.BLOCK: "#", Kind.VOID: "_"}
    squares = {at: signs.get(cell.kind, cell.text or "?") for at, cell in grid.items()}

    assert (grid.height, grid.width) == (entry["height"], entry["width"])
    if name in KEYS:  # the manifest has only the scrambled letters
        known = {at: s for at, s in expected_squares(entry).items() if s == "#" or len(s) > 1}
        assert {at: s for at, s in squares.items() if s == "#" or len(s) > 1} == known
        assert grid.is_full
    elif entry.get("solution"):
        assert squares == expected_squares(entry)
    else:
        assert set(squares.values()) == {"?", "#"}
        assert any("holds no answers" in w or "in place of an answer" in w for w in warnings)
    assert [list(at) for at, cell in grid.items() if cell.circled] == entry.get("circles", [])

    spare, word = SPARE.get(name, (0, ""))
    assert (len(puzzle.clues), len(puzzle.spare_clues)) == (entry["clues"] - spare, spare)
    assert word in " ".join(warnings)
    assert not any(clue.is_draft for clue in puzzle.clues.values())
    assert through(puzzle, ".ipuz") == puzzle


@pytest.mark.parametrize(("name", "kind"), REFUSED.items())
def test_what_is_not_a_crossword_is_named(name, kind):
    with pytest.raises(InputError, match=f"this is {kind}"):
        read_puzzle(FOLDER / name)


@pytest.mark.parametrize(
    ("name", "answer", "clue"),
    [
        ("ipuz/nexus__BirthOfTheCool_Diagramless.ipuz", "SAUL", "Bob's Breaking Bad role"),
        ("ipuz/kotwords__test-zero-indexed.ipuz", "AEI", "First down clue"),
        ("ipuz/jscrossword__fun.ipuz", "SALES", "What bargain hunters enjoy"),
        ("jpz/kotwords__test-barred.jpz", "QV", "Sixth down clue"),
        ("xd/kotwords__test-barred.xd", "QV", "Sixth down clue"),
        ("xd/kotwords__test.xd", "IJXYZLM", "Third across clue"),
        ("cfp/pypuz__3x.cfp", "CF", "clue 6"),
        ("puz/puzzmo__plus-symbol-rebus.puz", "BEE", "Honey maker"),
        ("acrosstext/puzzmo__v1-simple.puz.txt", "TOP", "The opposite of bottom."),
    ],
)
def test_clues_are_at_their_answers(name, answer, clue):
    clues = read_puzzle(FOLDER / name).puzzle.clues.values()
    assert [found.text for found in clues if found.answer == answer] == [clue]


def test_one_puzzle_reads_the_same_from_two_formats():
    stem = "puzzmo__112921_-_speakerboxxx_the_love_below"
    one, other = (read_puzzle(FOLDER / kind / f"{stem}.{kind}").puzzle for kind in ("puz", "xd"))
    assert (one.grid, one.clues) == (other.grid, other.clues)


def test_a_locked_file_needs_its_key():
    path = FOLDER / "puz/puzpy__nyt_locked.puz"
    with pytest.raises(LockedError, match="four-digit key"):
        read_puzzle(path)
    with pytest.raises(LockedError, match="1234 is not the key"):
        read_puzzle(path, 1234)
    puzzle = read_puzzle(path, WITHOUT_ANSWERS).puzzle
    assert (puzzle.grid.density, len(puzzle.clues)) == (0, 70)
