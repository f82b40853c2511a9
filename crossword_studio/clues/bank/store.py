"""Remembering, looking up and listing what is in the clue bank."""

import sqlite3
import time
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple, TypeVar

from crossword_studio.clues.bank import files
from crossword_studio.clues.draft import Draft, DraftKind
from crossword_studio.errors import InputError
from crossword_studio.model.clue import Clue
from crossword_studio.storage import notices
from crossword_studio.storage.atomic import cause_of, with_retries

T = TypeVar("T")

_MOST_FROM_A_FILE = 25
_MERITS = {DraftKind.OWN: 10.0, DraftKind.IMPORTED: 5.0}  # far above any shipped draft
_LOOK_UP = (
    "SELECT text, italics, enumeration FROM clue WHERE answer = ? "
    f"ORDER BY priority DESC, text LIMIT {_MOST_FROM_A_FILE}"
)


class Collected(NamedTuple):
    """One imported file or folder."""

    name: str
    clues: int
    path: Path


def remember(clues: Iterable[Clue], instead_of: Clue | None = None) -> None:
    """Keep the user's clues. `instead_of` is an earlier wording, which is forgotten."""
    rows = [(*row, time.time()) for clue in clues if (row := files.to_row(clue))]
    earlier = files.to_row(instead_of) if instead_of else None

    def write(database: sqlite3.Connection) -> None:
        if earlier:
            database.execute("DELETE FROM clue WHERE answer = ? AND text = ?", earlier[:2])
        database.executemany("INSERT OR REPLACE INTO clue VALUES (?, ?, ?, ?, ?)", rows)

    if rows or earlier:
        _write_own(write)


def forget(clue: Clue) -> None:
    remember((), instead_of=clue)


def banked_drafts(answers: Collection[str]) -> dict[str, list[Draft]]:
    """The user's own clues, the latest first, then imported ones, the commonest first."""
    drafts: dict[str, list[Draft]] = defaultdict(list)
    sources = [(files.own_file(), DraftKind.OWN)]
    sources += [(path, DraftKind.IMPORTED) for path in files.imported_files()]
    for path, kind in sources:
        for answer, draft in _read(path, partial(_look_up, answers, kind)) or ():
            drafts[answer].append(draft)
    return drafts


def own_clue_count() -> int:
    count = "SELECT count(*) FROM clue"
    return _read(files.own_file(), lambda database: database.execute(count).fetchone()[0]) or 0


def collections() -> list[Collected]:
    found = []
    for path in files.imported_files():
        if origin := _read(path, lambda db: db.execute("SELECT * FROM origin").fetchone()):
            found.append(Collected(origin[0], origin[1], path))
    return sorted(found)


def remove(collected: Collected) -> None:
    try:
        with_retries(lambda: collected.path.unlink(missing_ok=True))
    except OSError as error:
        raise InputError(f"{collected.path}: cannot be removed: {cause_of(error)}") from error


def _look_up(
    answers: Iterable[str], kind: DraftKind, database: sqlite3.Connection
) -> list[tuple[str, Draft]]:
    return [
        (answer, Draft(text, kind, _MERITS[kind], 0.5, enumeration, files.italics_of(italics)))
        for answer in filter(files.is_storable, answers)
        for text, italics, enumeration in database.execute(_LOOK_UP, (answer,))
    ]


def _read(path: Path, query: Callable[[sqlite3.Connection], T]) -> T | None:
    """Never fails: drafting goes on without a file that cannot be read, and the user is told."""
    try:
        if path.exists():
            with suppress(files.DamagedError), files.opened(path) as database:
                return query(database)
    except (InputError, OSError) as error:
        notices.post(f"Part of your clue bank could not be read. {error}.")
    return None


def _write_own(write: Callable[[sqlite3.Connection], None]) -> None:
    try:
        files.bank_folder().mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{files.bank_folder()}: cannot be written: {cause_of(error)}") from error
    for _ in range(2):  # once a damaged file is set aside, a fresh one takes the clue
        with suppress(files.DamagedError), files.opened(files.own_file(), create=True) as database:
            write(database)
            return
    raise InputError(f"{files.own_file()}: the clue could not be stored")
