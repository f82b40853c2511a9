"""Reading and writing puzzle files: the one door to every format."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from crossword_studio.errors import InputError
from crossword_studio.formats import across_text, limits, plain
from crossword_studio.formats.detecting import read_any
from crossword_studio.formats.exolve import writer as exolve_writer
from crossword_studio.formats.ipuz import native
from crossword_studio.formats.jpz import writer as jpz_writer
from crossword_studio.formats.locks import LockedError as LockedError
from crossword_studio.formats.losses import compare
from crossword_studio.formats.punctuation import signs_outside_latin_1
from crossword_studio.formats.reading import Reading
from crossword_studio.formats.unsupported import unsupported_format
from crossword_studio.formats.xd import writer as xd_writer
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.text import PLAIN, Lettering
from crossword_studio.storage.atomic import cause_of, write_atomically
from crossword_studio.storage.versioned import MALFORMED


class Format(NamedTuple):
    name: str
    title: str
    suffix: str
    write: Callable[[Puzzle], bytes]


def _write_puz(puzzle: Puzzle) -> bytes:
    from crossword_studio.formats import across_lite  # puzpy is slow to import

    return across_lite.write(puzzle)


NATIVE = Format("ipuz", "Crossword Studio puzzle", ".ipuz", native.write)
FORMATS = (  # a longer suffix comes before any that it ends with
    NATIVE,
    Format("puz", "Across Lite", ".puz", _write_puz),
    Format("jpz", "Crossword Compiler", ".jpz", jpz_writer.write),
    Format("xd", "xd text", ".xd", xd_writer.write),
    Format("exolve", "Exolve, for Exet", ".exolve", exolve_writer.write),
    Format("across-text", "Across Lite text", ".puz.txt", across_text.write),
    Format("grid", "Plain grid", ".txt", plain.write),
)
WRITABLE_SUFFIXES = tuple(entry.suffix for entry in FORMATS)
READABLE_SUFFIXES = (*WRITABLE_SUFFIXES, ".cfp", ".xml")


def read_puzzle(path: Path, key: int | None = None, lettering: Lettering = PLAIN) -> Reading:
    """Any format, told by content. A locked .puz raises LockedError until given its key.

    `lettering` decides how a plain grid's accents are folded.
    """
    return parse_puzzle(read_bytes(path), str(path), key, lettering)


def read_bytes(path: Path) -> bytes:
    """At most one byte more than a puzzle may have."""
    try:
        with Path(path).open("rb") as stream:
            return stream.read(limits.MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {cause_of(error)}") from error


def parse_puzzle(
    data: bytes, name: str, key: int | None = None, lettering: Lettering = PLAIN
) -> Reading:
    try:
        limits.check_bytes(len(data))
        return read_any(data, key, lettering)
    except InputError as error:
        if refusal := unsupported_format(data, name):
            raise InputError(f"{name}: {refusal}") from None
        joint = ", " if str(error).startswith("line ") else ": "
        raise type(error)(f"{name}{joint}{error}") from None
    except MALFORMED as error:
        raise InputError(
            f"{name}: damaged: a part of it is missing or of the wrong kind"
        ) from error


def format_for(path: Path, format: str | None = None) -> Format:
    """The named format, or else the one that the file's suffix stands for."""
    for entry in FORMATS:
        if entry.name == format or (not format and str(path).lower().endswith(entry.suffix)):
            return entry
    suffixes = ", ".join(WRITABLE_SUFFIXES)
    raise InputError(f"{path}: no puzzle format has this suffix; use one of {suffixes}")


def puzzle_bytes(puzzle: Puzzle, path: Path, format: str | None = None) -> bytes:
    write = format_for(path, format).write
    try:
        return write(puzzle)
    except InputError as error:
        raise InputError(f"{path}: cannot be written: {error}") from None


def write_puzzle(puzzle: Puzzle, path: Path, format: str | None = None) -> None:
    write_atomically(Path(path), puzzle_bytes(puzzle, path, format))


def version_warning(puzzle: Puzzle, path: Path, format: str | None = None) -> str:
    """Why older programs would garble such a file, if they would."""
    signs = signs_outside_latin_1(puzzle) if format_for(path, format).name == "puz" else []
    shown = " ".join(sign if sign.isprintable() else f"U+{ord(sign):04X}" for sign in signs[:8])
    return (
        shown
        and f"version 2.0 of the format, which older programs garble, to hold these signs: {shown}"
    )


def losses(puzzle: Puzzle, path: Path, format: str | None = None) -> list[str]:
    """What solvers would miss in such a file. Only .ipuz holds `losses.working_state` too."""
    if format_for(path, format) is NATIVE:
        return []
    return compare(puzzle, parse_puzzle(puzzle_bytes(puzzle, path, format), str(path)).puzzle)
