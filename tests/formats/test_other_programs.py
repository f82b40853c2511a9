"""Our own samples of other programs' files. test_real_files.py needs data that may be absent."""

import json
from pathlib import Path

import puz
import pytest

from crossword_studio.errors import InputError
from crossword_studio.formats.files import LockedError, parse_puzzle
from crossword_studio.formats.locks import WITHOUT_ANSWERS
from tests.formats.puzzles import through

FOLDER = Path(__file__).parent / "samples" / "others"
CLUES = {  # in the order of their numbers
    "SPA": "Health resort",
    "SO": "Therefore",
    "PAN": "Skillet",
    "ARE": "Exist",
    "OARS": "They go in rowlocks",
    "STAR": "Night light",
    "NETAR": "Made-up word",
}


def across_lite(key=None):
    file = puz.Puzzle()
    file.width, file.height, file.title, file.author = 4, 3, "Kiln & Co.", "A. Potter"
    file.solution, file.fill, file.clues = "SPA.OARS.NET", "---.----.---", list(CLUES.values())
    file.extensions = {
        b"GRBS": bytes(11) + b"\x02",
        b"RTBL": b" 1:TAR;",
        b"GEXT": b"\x80" + bytes(11),
    }
    if key:
        file.lock_solution(key)
    return file.tobytes()


FILES = {path.name: path.read_bytes() for path in sorted(FOLDER.glob("kiln*"))}
FILES["kiln.puz"] = across_lite()


def changed(name, old, new):
    assert old.encode() in FILES[name]
    return parse_puzzle(FILES[name].replace(old.encode(), new.encode()), name)


@pytest.mark.parametrize("name", FILES)
def test_each_format_gives_the_same_puzzle(name):
    puzzle, warnings, _ = parse_puzzle(FILES[name], name)
    assert (puzzle.title, puzzle.author, warnings) == ("Kiln & Co.", "A. Potter", ())
    assert puzzle.grid.to_strings() == ["SPA#", "OARS", "#NET"]
    assert [at for at, cell in puzzle.grid.items() if cell.circled] == [(0, 0)]
    assert {entry.answer: puzzle.clue_text(entry) for entry in puzzle.grid.entries} == CLUES
    assert not any(clue.is_draft for clue in puzzle.clues.values())
    assert through(puzzle, ".ipuz") == puzzle


@pytest.mark.parametrize(
    ("name", "old", "new", "kind"),
    [
        ("kiln.ipuz", "crossword#1", "acrostic#1", "an acrostic"),
        ("kiln.ipuz", "crossword#1", "crossword/coded#1", "a coded puzzle"),
        ("kiln.jpz", "crossword>", "acrostic>", "an acrostic"),
        ("kiln.jpz", "crossword>", "coded>", "a coded puzzle"),
    ],
)
def test_what_is_not_a_crossword_is_named(name, old, new, kind):
    with pytest.raises(InputError, match=f"this is {kind}"):
        changed(name, old, new)


def test_an_extra_list_of_clues_is_kept_as_spares():
    lists = json.dumps({"Diagonal": [[1, "Corner to corner"]]})[:-1] + ","
    puzzle, (warning, *_), _ = changed("kiln.ipuz", '"clues": {', f'"clues": {lists}')
    assert [clue.text for clue in puzzle.spare_clues] == ["Corner to corner"]
    assert "Diagonal" in warning and len(puzzle.clues) == len(CLUES)


def test_a_file_without_answers_keeps_its_clues():
    puzzle, warnings, _ = changed("kiln.ipuz", '"solution"', '"saved"')
    assert (puzzle.grid.density, len(puzzle.clues)) == (0, len(CLUES))
    assert warnings == ("The file holds no answers.",)


def test_a_locked_file_opens_with_its_key_or_without_its_answers():
    locked = across_lite(key=2468)
    with pytest.raises(LockedError, match="1234 is not the key"):
        parse_puzzle(locked, "f", 1234)
    assert parse_puzzle(locked, "f", 2468).puzzle == parse_puzzle(FILES["kiln.puz"], "f").puzzle
    blank = parse_puzzle(locked, "f", WITHOUT_ANSWERS).puzzle
    assert (blank.grid.density, len(blank.clues)) == (0, len(CLUES))
