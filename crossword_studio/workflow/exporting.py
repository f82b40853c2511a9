"""Writing a puzzle to any kind of file that its suffix names, printed pages included."""

import os
from pathlib import Path

from crossword_studio.errors import InputError
from crossword_studio.formats.files import WRITABLE_SUFFIXES, losses, version_warning, write_puzzle
from crossword_studio.formats.punctuation import (
    fancy_punctuation,
    plain_punctuation_helps,
    with_plain_punctuation,
)
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.render.options import SUFFIXES, PrintOptions, print_warnings


def check_destination(path: Path) -> None:
    """Refuse a hopeless path before any time is spent on a search."""
    suffixes = (*WRITABLE_SUFFIXES, *SUFFIXES)
    if not path.name.lower().endswith(suffixes):
        raise InputError(f"{path}: no format has this suffix; use one of {', '.join(suffixes)}")
    if not path.suffix:
        raise InputError(f"{path}: the file needs a name before its suffix")
    if os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
        raise InputError(f"{path}: cannot be written: it is a folder")
    if not os.path.isdir(path.parent):  # noqa: PTH112
        raise InputError(f"{path}: cannot be written: its folder does not exist")
    if not os.access(path.parent, os.W_OK):
        raise InputError(f"{path}: cannot be written: its folder is read-only")


def write_any(
    puzzle: Puzzle, path: Path, options: PrintOptions, plain_punctuation: bool = False
) -> list[str]:
    """Returns warnings of what the file lacks."""
    check_destination(path)
    warnings = []
    if plain_punctuation and (fancy := fancy_punctuation(puzzle)):
        puzzle = with_plain_punctuation(puzzle)
        warnings.append(f"{path} has plain punctuation in place of {fancy}")
    if path.suffix.lower() in SUFFIXES:
        return warnings + _print(puzzle, path, options)
    warnings += [f"{path} cannot hold {part}" for part in losses(puzzle, path)]
    if version := version_warning(puzzle, path):
        cure = " (--plain-punctuation avoids that)" * plain_punctuation_helps(puzzle)
        warnings.append(f"{path} is in {version}{cure}")
    write_puzzle(puzzle, path)
    return warnings


def _print(puzzle: Puzzle, path: Path, options: PrintOptions) -> list[str]:
    try:
        from crossword_studio.render.export import export, font_warnings
    except ImportError as error:
        raise InputError(f"{path}: printing needs a missing system library: {error}") from None
    export(puzzle, path, options)
    return [*print_warnings(puzzle, options.page), *font_warnings(puzzle)]
