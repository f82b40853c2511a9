"""What Windows does to files, simulated: network shares, and other programs holding a file."""

import errno
import os
import sqlite3
import sys
import time
from contextlib import closing
from pathlib import Path, PurePosixPath, PureWindowsPath

import pytest

from crossword_studio.clues.bank import files, store
from crossword_studio.clues.bank.importing import ClueImport
from crossword_studio.clues.database import ShippedDatabase
from crossword_studio.errors import InputError
from crossword_studio.model.clue import Clue
from crossword_studio.storage import notices
from crossword_studio.storage.atomic import write_atomically
from crossword_studio.storage.sqlite import sqlite_address


def banked():
    return [draft.text for draft in store.banked_drafts(["OBOE"])["OBOE"]]


@pytest.mark.parametrize(
    ("path", "address"),
    [
        (PureWindowsPath(r"\\school\home\a b.sqlite"), "file:////school/home/a%20b.sqlite"),
        (PureWindowsPath(r"C:\Users\a#.sqlite"), "file:///C:/Users/a%23.sqlite"),
        (PurePosixPath("/home/what?/é"), "file:///home/what%3F/%C3%A9"),
    ],
)
def test_an_address_never_has_a_host(path, address):
    assert sqlite_address(path, "mode=ro") == f"{address}?mode=ro"


@pytest.mark.skipif(sys.platform == "win32", reason="//folder is /folder only on POSIX")
def test_databases_open_on_a_network_share(monkeypatch, tmp_path):
    as_uri = Path.as_uri
    monkeypatch.setattr(Path, "as_uri", lambda path: as_uri(path).replace("///", "//"))
    store.remember([Clue("Reed", "OBOE")])
    assert banked() == ["Reed"]
    with closing(ShippedDatabase(files.own_file(), "the clues")) as database:
        assert database.row("SELECT text FROM clue WHERE answer = ?", "OBOE") == ("Reed",)


@pytest.mark.parametrize("address", ["file://school/a.sqlite", "file:a.sqlite?vfs=absent"])
def test_a_bank_that_cannot_be_opened_is_left_alone(monkeypatch, address):
    store.remember([Clue("Reed", "OBOE")])
    with monkeypatch.context() as patch:
        patch.setattr(files, "sqlite_address", lambda *_: address)
        assert banked() == []
        assert "cannot be opened" in notices.take()[-1]
        with pytest.raises(InputError, match="cannot be opened"):
            store.remember([Clue("Wind", "OBOE")])
    assert banked() == ["Reed"]


def test_an_error_that_is_not_the_files_fault_leaves_it_alone():
    store.remember([Clue("Reed", "OBOE")])
    with pytest.raises(InputError, match="cannot be used"), files.opened(files.own_file()) as bank:
        bank.execute("BEGIN")
    assert banked() == ["Reed"]


def test_a_bank_that_has_lost_its_table_is_still_set_aside():
    store.remember([Clue("Reed", "OBOE")])
    with closing(sqlite3.connect(files.own_file())) as database:
        database.execute("DROP TABLE clue")
    assert (banked(), "set aside" in notices.take()[-1]) == ([], True)


@pytest.fixture
def held(monkeypatch):
    """Makes so many replacements fail, and returns the list of the pauses that were taken."""

    def hold(failures):
        pauses, replace = [], os.replace

        def replace_unless_held(*paths):
            if len(pauses) < failures:
                error = PermissionError(errno.EACCES, "The process cannot access the file")
                error.winerror = 32
                raise error
            replace(*paths)

        monkeypatch.setattr(os, "replace", replace_unless_held)
        monkeypatch.setattr(time, "sleep", pauses.append)
        return pauses

    return hold


def test_a_save_waits_for_a_virus_scanner(held, tmp_path):
    held(3)
    write_atomically(tmp_path / "a.ipuz", b"new")
    assert (tmp_path / "a.ipuz").read_bytes() == b"new"


def test_an_import_waits_too(held, tmp_path):
    (tmp_path / "clues.txt").write_text("OBOE|Double reed")
    held(3)
    ClueImport(tmp_path / "clues.txt", read_puzzle=None).run()
    assert banked() == ["Double reed"]


def test_a_file_that_stays_held_is_reported_soon(held, tmp_path):
    (path := tmp_path / "a.ipuz").write_bytes(b"old")
    pauses = held(1000)
    with pytest.raises(InputError, match="another program is using it"):
        write_atomically(path, b"new")
    assert (path.read_bytes(), 1 < sum(pauses) < 2) == (b"old", True)
