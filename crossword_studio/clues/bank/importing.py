"""Imports a clue file, or a folder of puzzles and clue files, in bounded memory."""

import hashlib
import os
import sqlite3
import time
import uuid
from collections.abc import Callable, Iterator
from contextlib import closing, suppress
from dataclasses import dataclass, field
from pathlib import Path

from crossword_studio.clues.bank import files
from crossword_studio.errors import InputError
from crossword_studio.lexicon.tables.table import (
    Notes,
    Progress,
    TableKind,
    TableLayout,
    read_table,
)
from crossword_studio.model.clue import Clue
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.text import to_answer
from crossword_studio.storage.atomic import cause_of, with_retries

TABLE_SUFFIXES = (".txt", ".csv", ".tsv", ".xlsx")
_PUZZLE_SUFFIXES = (".puz", ".ipuz", ".jpz", ".xd", ".cfp", ".xml", ".txt")
_READING_SHARE = 0.85  # of the progress bar; sorting takes the rest
_STEPS_BETWEEN_CHECKS = 50_000  # of SQLite's virtual machine
_ABANDONED_AFTER_SECONDS = 24 * 3600
_SORT = (
    "INSERT INTO clue SELECT answer, text, max(italics), max(enumeration), count(*) "
    "FROM unsorted.clue GROUP BY answer, text"
)


@dataclass
class ClueImport:
    """One import. After `run`, the last three fields say what came of it."""

    source: Path
    read_puzzle: Callable[[Path], Puzzle]
    layout: TableLayout | None = None
    progress: Progress = lambda share: None
    cancelled: Callable[[], bool] = lambda: False
    clues: int = 0  # different ones
    skipped: int = 0  # lines without a clue, and clues that refer to another entry
    refusals: list[str] = field(default_factory=list)  # a message for each unreadable file

    def run(self) -> None:
        """Importing the same path again replaces its clues. A failure changes nothing."""
        name = hashlib.sha256(os.fsencode(self.source.resolve())).hexdigest()[:16]
        folder, token = files.bank_folder(), uuid.uuid4().hex
        unsorted, unfinished = folder / f"{token}-a.part", folder / f"{token}-b.part"
        try:
            folder.mkdir(parents=True, exist_ok=True)
            _clear_abandoned(folder)
            self._build(unsorted, unfinished)
            if not self.cancelled():
                with_retries(lambda: unfinished.replace(folder / f"imported-{name}.sqlite"))
        except (OSError, sqlite3.Error) as error:
            if not self.cancelled():
                cause = cause_of(error) if isinstance(error, OSError) else error
                raise InputError(f"{folder}: the clues cannot be stored: {cause}") from error
        finally:
            for part in (unsorted, unfinished):
                with suppress(OSError):
                    part.unlink()

    def _build(self, unsorted: Path, target: Path) -> None:
        # Appending and then sorting on disk is far quicker than inserting in key order at random.
        with closing(sqlite3.connect(target)) as database:
            database.set_progress_handler(self.cancelled, _STEPS_BETWEEN_CHECKS)
            database.execute("ATTACH ? AS unsorted", (str(unsorted),))
            database.executescript(
                "PRAGMA journal_mode = OFF; PRAGMA unsorted.synchronous = OFF;"
                "CREATE TABLE unsorted.clue (answer, text, italics, enumeration)"
            )
            files.create_tables(database)
            database.executemany("INSERT INTO unsorted.clue VALUES (?, ?, ?, ?)", self._rows())
            self.clues = database.execute(_SORT).rowcount
            if not self.clues and not self.cancelled():
                raise InputError(
                    f"{self.source}: no clues were found; each line should hold an answer and "
                    "its clue, as in OBOE|Double-reed instrument"
                )
            name = self.source.name.encode(errors="replace").decode()
            database.execute("INSERT INTO origin VALUES (?, ?)", (name, self.clues))
            database.commit()
            self.progress(1.0)

    def _rows(self) -> Iterator[files.Row]:
        for clue in self._folder_clues() if self.source.is_dir() else self._file_clues():
            if self.cancelled():
                return
            if row := files.to_row(clue):
                yield row
            else:
                self.skipped += 1

    def _file_clues(self) -> Iterator[Clue]:
        return self._clues_in(self.source, lambda share: self.progress(share * _READING_SHARE))

    def _folder_clues(self) -> Iterator[Clue]:
        paths = sorted(
            path
            for path in self.source.rglob("*")
            if path.suffix.lower() in _PUZZLE_SUFFIXES + TABLE_SUFFIXES and path.is_file()
        )
        for done, path in enumerate(paths):
            if self.cancelled():
                return
            self.progress(_READING_SHARE * done / len(paths))
            try:
                yield from self._clues_in(path, None)
            except InputError as error:
                self.refusals.append(str(error))

    def _clues_in(self, path: Path, progress: Progress | None) -> Iterator[Clue]:
        suffix = path.suffix.lower()
        if suffix in _PUZZLE_SUFFIXES and (suffix != ".txt" or _is_across_lite(path)):
            puzzle = self.read_puzzle(path)
            for entry in puzzle.grid.entries:
                clue = puzzle.clues.get(entry.slot)
                if clue and not clue.is_draft and clue.answer == entry.answer:
                    yield clue
        else:
            notes = Notes(str(path))
            for record in read_table(path, TableKind.CLUES, self.layout, progress, notes):
                yield Clue(" ".join(record.clue.split()), to_answer(record.text))
            notes.post()


def _is_across_lite(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return b"<ACROSS PUZZLE" in file.read(256).replace(b"\0", b"").upper()
    except OSError:
        return False  # the table reader will say why


def _clear_abandoned(folder: Path) -> None:
    """What a crash in mid-import left behind."""
    for part in folder.glob("*.part"):
        with suppress(OSError):
            if time.time() - part.stat().st_mtime > _ABANDONED_AFTER_SECONDS:
                part.unlink()
