"""Making a book from puzzle files, for the window, the command line and the API."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from crossword_studio.errors import InputError
from crossword_studio.formats.files import READABLE_SUFFIXES, read_puzzle
from crossword_studio.generate.monitor import Monitor
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.render.book.options import BookOptions, check_length
from crossword_studio.render.options import print_warnings
from crossword_studio.storage.atomic import cause_of, write_atomically
from crossword_studio.workflow.exporting import check_destination, loading_qt
from crossword_studio.workflow.progress import Advance, ignore_progress

if TYPE_CHECKING:
    from crossword_studio.render.book.binding import Book

_NUMBER_WIDTH = 12

Reader = Callable[[Path], Puzzle]


class Source(NamedTuple):
    """A puzzle for a book, under the name that messages call it by."""

    name: str
    puzzle: Puzzle


class BookResult(NamedTuple):
    puzzles: int
    pages: int
    skipped: list[str]  # why each bad file was left out
    warnings: list[str]
    stopped: bool

    @property
    def messages(self) -> list[str]:
        stop = [f"stopped: the book has the first {self.puzzles:,} of its puzzles"] * self.stopped
        return [*(f"left out {why}" for why in self.skipped), *stop, *self.warnings]


def puzzle_files(paths: Iterable[Path]) -> list[Path]:
    """A folder stands for its puzzle files, in an order in which 2 comes before 10."""
    # Path.is_dir raises on a name that is too long.
    return [file for p in paths for file in (_files_in(p) if os.path.isdir(p) else [p])]  # noqa: PTH112


def _read(path: Path) -> Puzzle:
    return read_puzzle(path).puzzle


def has_clues(puzzle: Puzzle) -> bool:
    return any(puzzle.clue_text(entry).strip() for entry in puzzle.grid.entries)


def read_sources(
    items: Sequence[Path | Source],
    monitor: Monitor,
    advance: Advance = ignore_progress,
    read: Reader = _read,
) -> tuple[list[Source], list[str]]:
    """The puzzles that can go in a book, and why each of the others cannot."""
    sources, skipped = [], []
    for done, item in enumerate(items, 1):
        try:
            source = item if isinstance(item, Source) else Source(str(item), read(item))
            if not has_clues(source.puzzle):
                raise InputError(f"{source.name}: it has no clues")
            sources.append(source)
        except InputError as error:
            skipped.append(str(error))
        advance("Reading file", done, len(items))
        if monitor.stopped and sources:
            break
    return sources, skipped


def make_book(
    items: Sequence[Path | Source],
    path: Path,
    options: BookOptions,
    monitor: Monitor | None = None,
    advance: Advance = ignore_progress,
    read: Reader = _read,
) -> BookResult:
    """Stopping the monitor gives a whole book of the puzzles that were laid out by then."""
    if path.suffix.lower() != ".pdf":
        raise InputError(f"{path}: a book is a PDF, so its name must end in .pdf")
    check_destination(path)
    check_length(len(items))
    with loading_qt(path):
        from crossword_studio.render.book.binding import bind
        from crossword_studio.render.export import load_typeface, pdf_bytes
    options = replace(options, typeface=load_typeface(options.typeface))
    watched = monitor or Monitor()
    sources, skipped = read_sources(items, watched, advance, read)
    if not sources:
        raise InputError(": ".join(["there is no puzzle for the book", *skipped[:1]]))
    # A stop while reading asks for the puzzles that were read, not for none of them.
    is_cut_short = watched.stopped

    def goes_on(done: int) -> bool:
        advance("Laying out puzzle", done, len(sources))
        return is_cut_short or not watched.stopped

    book = bind([source.puzzle for source in sources], options, goes_on)
    pages = book.pages
    painted = partial(advance, "Writing page")
    data = pdf_bytes(pages, options.title or path.stem, lambda done: painted(done, len(pages)))
    write_atomically(path, data)
    kept = sources[: len(book.starts)]
    stopped = len(kept) + len(skipped) < len(items)
    return BookResult(len(kept), len(pages), skipped, book_warnings(kept, book), stopped)


def book_warnings(sources: Sequence[Source], book: Book) -> list[str]:
    from crossword_studio.render.export import font_warnings

    warnings = []
    if book.overlong:
        which = "1 puzzle runs" if book.overlong == 1 else f"{book.overlong:,} puzzles run"
        warnings.append(f"{which} to more than two pages, so not every clue faces its grid.")
    first_with: dict[tuple[str, ...], int] = {}
    for index, (name, puzzle) in enumerate(sources):
        own = [*print_warnings(puzzle), *font_warnings(puzzle)]
        if (first := first_with.setdefault(tuple(puzzle.grid.to_strings()), index)) != index:
            own.append(f"It has the same grid as {sources[first].name}.")
        warnings += [f"{name}: {warning}" for warning in own]
    return warnings


def _files_in(folder: Path) -> list[Path]:
    try:
        files = [
            path
            for path in folder.iterdir()
            if path.name.lower().endswith(READABLE_SUFFIXES) and not path.name.startswith(".")
        ]
    except OSError as error:
        raise InputError(f"{folder}: cannot be read: {cause_of(error)}") from error
    return sorted(files, key=_natural_order)


def _natural_order(path: Path) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(_NUMBER_WIDTH), path.name.casefold())
