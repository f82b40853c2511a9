import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from crossword_studio.clues.bank import files, store
from crossword_studio.clues.bank.importing import ClueImport
from crossword_studio.clues.drafting import draft_missing, drafts_for
from crossword_studio.errors import InputError
from crossword_studio.formats.files import read_puzzle, write_puzzle
from crossword_studio.model.clue import Clue
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.storage import notices

MINE = Clue("Duck in Peter and the Wolf", "OBOE", italics=((8, 26),))


@pytest.fixture(autouse=True)
def no_earlier_notices():
    notices.take()


def banked(answer):
    return [draft.text for draft in store.banked_drafts([answer])[answer]]


def imported(source, **options):
    importing = ClueImport(source, lambda path: read_puzzle(path).puzzle, **options)
    importing.run()
    return importing


def clue_file(folder, text, name="clues.txt", encoding="utf-8"):
    (folder / name).write_bytes(text.encode(encoding))
    return folder / name


def test_own_clues_come_first_then_imported_then_drafts(tmp_path):
    imported(clue_file(tmp_path, "OBOE|Rare reed\nOBOE|Usual reed\nOBOE|Usual reed\n"))
    store.remember([MINE])
    assert [draft.text for draft in drafts_for("OBOE")[:3]] == [
        MINE.text,
        "Usual reed",
        "Rare reed",
    ]
    (clue,) = draft_missing(Puzzle(Grid.from_strings(["OBOE"]))).clues.values()
    assert (clue.text, clue.italics) == (MINE.text, MINE.italics)


def test_corrections_replace_and_useless_clues_are_not_kept():
    store.remember([Clue("Typpo", "OBOE"), Clue("See 3-Down", "OBOE"), Clue("Early", "OB.E")])
    store.remember([MINE], instead_of=Clue("Typpo", "OBOE"))
    assert store.own_clue_count() == 1
    store.forget(MINE)
    assert banked("OBOE") == []


def test_half_a_character_does_not_pass_for_damage():
    store.remember([MINE, Clue("Bad \ud83c", "OBOE")])
    assert drafts_for("OB\ud83c") == []
    assert (banked("OBOE"), notices.take()) == ([MINE.text], [])


def test_looking_up_makes_no_files(user_folder):
    assert banked("OBOE") == []
    assert list(user_folder.iterdir()) == []


@pytest.mark.parametrize(
    ("text", "name", "encoding"),
    [
        ("ICECREAM|Café treat, maybe (3,5)\nOBOE|Reed\n", "a.txt", "utf-8"),
        ("ice cream\tCafé treat, maybe (3,5)\r\noboe\tReed\r\n", "a.tsv", "utf-16"),
        ('Clue,Answer\r\n"Café treat, maybe (3,5)",Ice-Cream\r\n\r\nReed,Oboe', "a.csv", "cp1252"),
        ("Ice cream: Café treat, maybe (3,5)\nOboe: Reed\n", "a.txt", "utf-8-sig"),
    ],
)
def test_files_as_people_save_them(tmp_path, text, name, encoding):
    assert imported(clue_file(tmp_path, text, name, encoding)).clues == 2
    (draft,) = store.banked_drafts(["ICECREAM"])["ICECREAM"]
    assert (draft.text, draft.enumeration) == ("Café treat, maybe", "3,5")


def test_a_folder_of_puzzles_and_clue_files(tmp_path):
    grid = Grid.from_strings(["OBOE", "####", "HARP"])
    puzzle = draft_missing(Puzzle(grid).with_clue(grid.entries[0], MINE))
    (tmp_path / "old").mkdir()
    write_puzzle(puzzle, tmp_path / "old" / "one.ipuz")
    clue_file(tmp_path, "AEA|Actors' union\nAEON|Ages\n", "_ae.txt")
    clue_file(tmp_path, "not a puzzle", "broken.puz")
    importing = imported(tmp_path)
    assert (banked("OBOE"), banked("HARP"), banked("AEA")) == ([MINE.text], [], ["Actors' union"])
    assert ["broken.puz" in refusal for refusal in importing.refusals] == [True]


def test_importing_again_replaces_and_an_import_can_be_removed(tmp_path):
    imported(clue_file(tmp_path, "OBOE|First\n"))
    imported(clue_file(tmp_path, "OBOE|Second'); DROP TABLE clue; --\n"))
    assert banked("OBOE") == ["Second'); DROP TABLE clue; --"]
    (collected,) = store.collections()
    assert (collected.name, collected.clues) == ("clues.txt", 1)
    store.remove(collected)
    assert banked("OBOE") == []


def test_a_cancelled_or_refused_import_leaves_nothing(tmp_path):
    shares = []
    source = clue_file(tmp_path, "".join(f"WORD{n}|Clue {n}\n" for n in range(30_000)))
    imported(source, progress=shares.append, cancelled=lambda: bool(shares))
    with pytest.raises(InputError, match=r"words\.txt"):
        imported(clue_file(tmp_path, "OBOE\nHARP\n", "words.txt"))
    assert shares
    assert list(files.bank_folder().iterdir()) == []


@pytest.mark.parametrize("kept_bytes", [50, 5000])
def test_a_damaged_bank_is_set_aside_and_begun_again(kept_bytes):
    store.remember([Clue(f"Clue {n}", "OBOE") for n in range(500)])
    damaged = files.own_file().read_bytes()[:kept_bytes] + b"\xff" * 3000
    files.own_file().write_bytes(damaged)
    store.remember([MINE])
    assert banked("OBOE") == [MINE.text]
    assert [path.read_bytes() for path in files.bank_folder().glob("*.damaged-*")] == [damaged]
    assert "set aside" in notices.take()[0]


def test_a_newer_bank_is_refused_and_left_alone():
    store.remember([MINE])
    with closing(sqlite3.connect(files.own_file())) as database:
        database.execute("PRAGMA user_version = 99")
    before = files.own_file().read_bytes()
    with pytest.raises(InputError, match="newer Crossword Studio"):
        store.remember([Clue("Reed", "OBOE")])
    assert drafts_for("OBOE")[0].source == "book"
    assert "newer Crossword Studio" in notices.take()[0]
    assert files.own_file().read_bytes() == before


def test_format_1_still_opens():
    files.bank_folder().mkdir()
    with closing(sqlite3.connect(files.own_file())) as database:
        database.executescript(Path(__file__).with_name("bank-format-1.sql").read_text())
    assert store.banked_drafts(["ICECREAM"])["ICECREAM"][0].as_clue("ICECREAM") == Clue(
        "Sundae base", "ICECREAM", True, ((0, 6),), "3,5"
    )


def test_two_running_copies_lose_none_of_each_others_clues():
    code = (
        "import sys; from crossword_studio.clues.bank.store import *\n"
        "for n in range(25): remember([Clue(f'{sys.argv[1]}{n}', 'OBOE')]); own_clue_count()"
    )
    copies = [subprocess.Popen([sys.executable, "-c", code, name]) for name in "AB"]
    assert [copy.wait() for copy in copies] == [0, 0]
    assert store.own_clue_count() == 50
