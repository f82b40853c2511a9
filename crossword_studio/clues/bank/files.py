"""The bank's SQLite files: one for the user's own clues, and one for each import.

An import is built aside and renamed into place, so it never holds a lock that another running
copy waits for, and a cancelled one leaves nothing behind.
"""

import json
import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from crossword_studio.errors import InputError
from crossword_studio.model.clue import Clue
from crossword_studio.model.enumeration import enumerated_length, split_enumeration
from crossword_studio.model.grid import BLANK, MAX_SIDE
from crossword_studio.model.references import references_in
from crossword_studio.model.text import letters_of
from crossword_studio.storage.locking import locked
from crossword_studio.storage.paths import user_folder
from crossword_studio.storage.sqlite import sqlite_address
from crossword_studio.storage.versioned import check_version, set_aside

FORMAT_VERSION = 1
MAX_CLUE_LENGTH = 500
_PATIENCE_SECONDS = 5
_DAMAGE_CODES = (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)
# Damage that has only SQLite's code for any error at all, or no code.
_DAMAGE_MESSAGES = re.compile("no such (table|column)|values were supplied|file format|not decode")
_SCHEMA = (
    # `priority` is when an own clue was last written, or how often an imported one occurred.
    "CREATE TABLE clue (answer TEXT, text TEXT, italics TEXT, enumeration TEXT, priority REAL,"
    " PRIMARY KEY (answer, text)) WITHOUT ROWID",
    "CREATE TABLE origin (name TEXT, clues INTEGER)",
    f"PRAGMA user_version = {FORMAT_VERSION}",
)

Row = tuple[str, str, str, str]  # the clue table's first four columns


class DamagedError(Exception):
    """The file has been set aside."""


def bank_folder() -> Path:
    return user_folder() / "clue-bank"


def own_file() -> Path:
    return bank_folder() / "own.sqlite"


def imported_files() -> list[Path]:
    return sorted(bank_folder().glob("imported-*.sqlite"))


def create_tables(database: sqlite3.Connection) -> None:
    for statement in _SCHEMA:
        database.execute(statement)


@contextmanager
def opened(path: Path, create: bool = False) -> Iterator[sqlite3.Connection]:
    """Raises DamagedError, or InputError for a file that is sound but cannot be used now."""
    identity = _identity(path)
    try:
        address = sqlite_address(path.resolve(), "mode=rwc" if create else "mode=rw")
        database = sqlite3.connect(address, _PATIENCE_SECONDS, isolation_level=None, uri=True)
    except (sqlite3.Error, OSError, ValueError) as error:  # nothing has been read from it yet
        raise InputError(f"{path}: the clue bank cannot be opened: {error}") from error
    try:
        with closing(database):
            _begin(database, path, create)
            yield database
            database.execute("COMMIT")
    except (sqlite3.Error, ValueError, TypeError) as error:
        if not _shows_damage(error):
            raise InputError(f"{path}: the clue bank cannot be used: {error}") from error
        with locked(path):
            if identity and _identity(path) == identity:  # or another copy got there first
                set_aside(path, "clue bank")
        raise DamagedError from error


def _shows_damage(error: Exception) -> bool:
    """Whether the file's content is at fault, rather than the disk, the system or the caller."""
    if not isinstance(error, sqlite3.Error):
        return not isinstance(error, UnicodeEncodeError)
    code = getattr(error, "sqlite_errorcode", 0) & 0xFF
    return code in _DAMAGE_CODES or bool(_DAMAGE_MESSAGES.search(str(error)))


def _begin(database: sqlite3.Connection, path: Path, create: bool) -> None:
    database.execute("BEGIN IMMEDIATE" if create else "BEGIN")
    (version,) = database.execute("PRAGMA user_version").fetchone()
    if version == 0 and not database.execute("SELECT 1 FROM sqlite_master").fetchone():
        if create:
            create_tables(database)
        else:  # another copy is just making it
            database.execute(_SCHEMA[0].replace("TABLE", "TEMP TABLE", 1))
    else:
        check_version(version, FORMAT_VERSION, str(path))


def _identity(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_ino, status.st_mtime_ns


def to_row(clue: Clue) -> Row | None:
    """None for a clue that is of no use in another puzzle."""
    text, enumeration = clue.text, clue.enumeration
    if not (0 < len(text) <= MAX_CLUE_LENGTH and 1 < len(clue.answer) <= MAX_SIDE):
        return None
    if text.endswith(")"):
        bare, written = split_enumeration(text)
        if bare and enumerated_length(written) == len(letters_of(clue.answer)):
            text, enumeration = bare, "" if written.isdigit() else written
    if BLANK in clue.answer or references_in(clue) or not is_storable(clue.answer + text):
        return None
    return clue.answer, text, json.dumps(clue.italics) if clue.italics else "", enumeration


def is_storable(text: str) -> bool:
    """A damaged puzzle file can yield half of a character, which SQLite refuses."""
    return text.isascii() or not re.search("[\ud800-\udfff]", text)


def italics_of(stored: str) -> tuple[tuple[int, int], ...]:
    return tuple((int(start), int(end)) for start, end in json.loads(stored or "[]"))
