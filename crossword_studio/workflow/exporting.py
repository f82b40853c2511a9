"""Writing a puzzle to any kind of file that its suffix names, printed pages included."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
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
from crossword_studio.storage.atomic import write_atomically

WEB_SUFFIX, WORD_SUFFIX = ".html", ".docx"


def check_destination(path: Path, with_answers: bool = True) -> None:
    """Refuse a hopeless path before any time is spent on a search."""
    suffixes = (*WRITABLE_SUFFIXES, *SUFFIXES, WEB_SUFFIX, WORD_SUFFIX)
    if not path.name.lower().endswith(suffixes):
        raise InputError(f"{path}: no format has this suffix; use one of {', '.join(suffixes)}")
    if not path.suffix:
        raise InputError(f"{path}: the file needs a name before its suffix")
    if not with_answers and path.suffix.lower() != WEB_SUFFIX:
        raise InputError(
            f"{path}: only a web page ({WEB_SUFFIX}) can leave out the answers; "
            "to print without the key, choose the page 'solver'"
        )
    if os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
        raise InputError(f"{path}: cannot be written: it is a folder")
    if not os.path.isdir(path.parent):  # noqa: PTH112
        raise InputError(f"{path}: cannot be written: its folder does not exist")
    if not os.access(path.parent, os.W_OK):
        raise InputError(f"{path}: cannot be written: its folder is read-only")


def write_any(
    puzzle: Puzzle,
    path: Path,
    options: PrintOptions,
    plain_punctuation: bool = False,
    with_answers: bool = True,
) -> list[str]:
    """Returns warnings of what the file lacks."""
    check_destination(path, with_answers)
    warnings = []
    if plain_punctuation and (fancy := fancy_punctuation(puzzle)):
        puzzle = with_plain_punctuation(puzzle)
        warnings.append(f"{path} has plain punctuation in place of {fancy}")
    if path.suffix.lower() == WEB_SUFFIX:
        return warnings + _write_web_page(puzzle, path, options, with_answers)
    if path.suffix.lower() in (*SUFFIXES, WORD_SUFFIX):
        return warnings + _print(puzzle, path, options)
    warnings += [f"{path} cannot hold {part}" for part in losses(puzzle, path)]
    if version := version_warning(puzzle, path):
        cure = " (--plain-punctuation avoids that)" * plain_punctuation_helps(puzzle)
        warnings.append(f"{path} is in {version}{cure}")
    write_puzzle(puzzle, path)
    return warnings


def _write_web_page(
    puzzle: Puzzle, path: Path, options: PrintOptions, with_answers: bool
) -> list[str]:
    from crossword_studio.publish.web.page import web_page

    try:
        page = web_page(puzzle, options, with_answers)
    except InputError as error:
        raise InputError(f"{path}: cannot be written: {error}") from None
    write_atomically(path, page)
    return print_warnings(puzzle)


def holds_several(path: Path) -> bool:
    return path.suffix.lower() == ".pdf"


def numbered_path(path: Path, number: int, count: int) -> Path:
    """With enough zeros that the files sort in order: sea-07.ipuz."""
    ending = next((s for s in WRITABLE_SUFFIXES if path.name.lower().endswith(s)), path.suffix)
    stem, suffix = path.name[: -len(ending)], path.name[-len(ending) :]
    return path.with_name(f"{stem}-{number:0{len(str(count))}}{suffix}")


def write_several(
    puzzles: Sequence[Puzzle],
    path: Path,
    options: PrintOptions,
    plain_punctuation: bool = False,
    with_answers: bool = True,
) -> list[str]:
    """One PDF, or else a numbered file each."""
    check_destination(path, with_answers)
    if not puzzles:
        raise InputError(f"{path}: there is no puzzle to write")
    if not holds_several(path):
        warnings = []
        for number, puzzle in enumerate(puzzles, 1):
            own = numbered_path(path, number, len(puzzles))
            warnings += write_any(puzzle, own, options, plain_punctuation, with_answers)
        return warnings
    puzzles = list(map(with_plain_punctuation, puzzles)) if plain_punctuation else puzzles
    with loading_qt(path):
        from crossword_studio.render.export import export_several, font_warnings
    export_several(puzzles, path, options)
    return [
        f"Puzzle {number}: {warning}"
        for number, puzzle in enumerate(puzzles, 1)
        for warning in (*print_warnings(puzzle, options.page), *font_warnings(puzzle))
    ]


def check_typeface(path: Path, name: str) -> None:
    if name and path.suffix.lower() in SUFFIXES:
        with loading_qt(path):
            from crossword_studio.render.export import load_typeface
        load_typeface(name)


@contextmanager
def loading_qt(path: Path) -> Iterator[None]:
    """For the imports that need Qt, which is slow to load and may lack a system library."""
    try:
        yield
    except ImportError as error:
        raise InputError(f"{path}: printing needs a missing system library: {error}") from None


def _print(puzzle: Puzzle, path: Path, options: PrintOptions) -> list[str]:
    with loading_qt(path):
        from crossword_studio.render.export import export, font_warnings
    if path.suffix.lower() == WORD_SUFFIX:
        from crossword_studio.publish.word.document import word_document  # slow to import

        write_atomically(path, word_document(puzzle, options))
    else:
        export(puzzle, path, options)
    return [*print_warnings(puzzle, options.page), *font_warnings(puzzle)]
