"""The public Python API. What `__all__` names keeps working; every other module is internal."""

from collections.abc import Iterable
from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import Literal, NamedTuple, TypedDict, TypeVar, Unpack

from crossword_studio.errors import InputError
from crossword_studio.finder.results import FoundWord
from crossword_studio.formats.files import parse_puzzle, read_puzzle
from crossword_studio.formats.locks import NO_KEY, WITHOUT_ANSWERS
from crossword_studio.generate.method import Task
from crossword_studio.lexicon.tables.notes import Notes
from crossword_studio.lexicon.tables.theme_file import parse_theme
from crossword_studio.model.grid import MIN_NEW_SIDE, Grid, check_size
from crossword_studio.model.languages import language_code
from crossword_studio.model.nina import with_nina
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.rules import USUAL_SIZE, usual_size
from crossword_studio.model.symmetry import Symmetry
from crossword_studio.model.text import Lettering
from crossword_studio.model.worksheet import as_worksheet
from crossword_studio.render.book.options import BookLayout, BookOptions, Trim
from crossword_studio.render.options import PageStyle, Paper, PrintOptions
from crossword_studio.storage import notices
from crossword_studio.workflow.batch import Search, generate
from crossword_studio.workflow.books import Source, make_book, puzzle_files
from crossword_studio.workflow.exporting import write_any, write_several
from crossword_studio.workflow.finding import (
    WordChoices,
    checked_limit,
    find_sets,
    find_words,
    with_topic,
)
from crossword_studio.workflow.generating import RunResult, task_for
from crossword_studio.workflow.language_choice import with_language
from crossword_studio.workflow.series import generate_several, series_task

__all__ = [
    "FoundWord",
    "InputError",
    "Puzzle",
    "Result",
    "Search",
    "book",
    "design",
    "fill",
    "from_rows",
    "layout",
    "load",
    "save",
    "series",
    "theme_sets",
    "vary",
    "words",
]

_Choice = TypeVar("_Choice", bound=StrEnum)
_DEFAULTS = Search()


class Result(NamedTuple):
    status: str  # done, partial, impossible or timeout
    puzzle: Puzzle | None
    unplaced: dict[str, str]  # theme answer -> why
    problems: list[str]


class _BookDetails(TypedDict, total=False):
    title: str
    subtitle: str
    author: str
    copyright: str
    large_print: bool
    typeface: str
    ink_saver: bool
    word_bank: bool


def load(
    path: str | Path, *, key: int | Literal["none"] | None = None, language: str | None = None
) -> Puzzle:
    """Read a puzzle file of any format. `key` unlocks a locked .puz; "none" omits its answers."""
    number = WITHOUT_ANSWERS if key == NO_KEY else key
    return with_language(read_puzzle(Path(path), number, _lettering(language)).puzzle, language)


def from_rows(rows: Iterable[str], *, language: str | None = None) -> Puzzle:
    """Make a puzzle from rows of `#` for a block, `.` for an empty square, and letters."""
    reading = parse_puzzle("\n".join(rows).encode(), "the rows", None, _lettering(language))
    return with_language(reading.puzzle, language)


def save(
    puzzle: Puzzle | Iterable[Puzzle],
    path: str | Path,
    *,
    page: str | None = None,
    paper: str | None = None,
    plain_punctuation: bool = False,
    typeface: str = "",
    name_line: bool = False,
    hints: int | None = None,
    solution_word: str | None = None,
    answers: bool = True,
) -> list[str]:
    """Write the format that the suffix names. Returns warnings of what the file lacks.

    Several puzzles go in one PDF, or else in numbered files.
    """
    options = PrintOptions(
        page=_choose(PageStyle, page) if page else None,
        paper=_choose(Paper, paper) if paper else None,
        typeface=typeface,
        name_line=name_line,
    )
    if isinstance(puzzle, Puzzle):
        sheet = as_worksheet(puzzle, hints, solution_word)
        return write_any(sheet, Path(path), options, plain_punctuation, answers)
    sheets = [as_worksheet(each, hints, solution_word) for each in puzzle]
    return write_several(sheets, Path(path), options, plain_punctuation, answers)


def book(
    puzzles: Iterable[Puzzle | str | Path],
    path: str | Path,
    *,
    trim: str = "6x9",
    layout: str | None = None,
    keys: int | None = None,
    **details: Unpack[_BookDetails],
) -> list[str]:
    """Bind puzzles, files or folders into one PDF. Returns warnings, which name any bad file."""
    options = BookOptions(
        trim=_choose(Trim, trim.lower()),
        layout=_choose(BookLayout, layout) if layout else None,
        keys_per_page=keys,
        **details,
    )
    items: list[Path | Source] = []
    for each in [puzzles] if isinstance(puzzles, str | Path) else puzzles:
        if isinstance(each, Puzzle):
            items.append(Source(f"Puzzle {len(items) + 1}", each))
        else:
            items += puzzle_files([Path(each)])
    return make_book(items, Path(path), options).messages


def fill(puzzle: Puzzle, *, search: Search = _DEFAULTS) -> Result:
    return _run(Task.FILL, puzzle, search)


def layout(
    words: Iterable[str] = (),
    *,
    size: tuple[int, int] | None = None,
    topic: str | None = None,
    search: Search = _DEFAULTS,
) -> Result:
    """Each of `words` is a line of a word file, such as "otter" or "otter: River swimmer"."""
    themed = _themed(words, size, Style.FREEFORM, search)
    puzzle = replace(themed, symmetry=Symmetry.NONE)
    if topic is not None:
        puzzle = with_topic(puzzle, topic, search.clue_book, may_resize=size is None)
    return _run(Task.LAYOUT, puzzle, search, may_resize=size is None)


def design(
    words: Iterable[str] = (),
    *,
    size: tuple[int, int] | None = None,
    style: str = "american",
    themeless: bool = False,
    topic: str | None = None,
    nina: str | None = None,
    search: Search = _DEFAULTS,
) -> Result:
    """With `themeless`, the words are seeds, and need no partners. A nina must be British."""
    puzzle = replace(_themed(words, size, _choose(Style, style), search), is_themeless=themeless)
    if nina is not None:
        puzzle = with_nina(puzzle, nina)
    if topic is not None:
        puzzle = with_topic(puzzle, topic, search.clue_book)
    return _run(Task.DESIGN, puzzle, search)


def vary(puzzle: Puzzle, *, search: Search = _DEFAULTS) -> Result:
    return _run(Task.VARY, puzzle, search)


def series(
    puzzle: Puzzle, count: int, *, keep_size: bool = False, search: Search = _DEFAULTS
) -> list[Result]:
    """Different puzzles with this one's theme and ink. If they run out, the last has no puzzle."""
    task = series_task(puzzle, task_for(puzzle))
    return list(map(_result, generate_several(task, puzzle, search, count, not keep_size)))


def words(
    mode: str, text: str, *, limit: int | None = None, **choices: Unpack[WordChoices]
) -> list[FoundWord]:
    """`mode` is the name of a search's flag on the command line, such as "topic" or "add"."""
    return list(find_words(_blank(USUAL_SIZE), mode, text, **choices).first(checked_limit(limit)))


def theme_sets(
    mode: str,
    text: str,
    *,
    size: tuple[int, int] = USUAL_SIZE,
    limit: int | None = None,
    **choices: Unpack[WordChoices],
) -> list[tuple[FoundWord, ...]]:
    """Whole symmetric themes from the results of `words`."""
    puzzle = _blank(size)
    return find_sets(find_words(puzzle, mode, text, **choices), puzzle, limit)


def _blank(size: tuple[int, int]) -> Puzzle:
    check_size(*size, MIN_NEW_SIDE)
    return Puzzle(Grid.blank(*size))


def _themed(
    words: Iterable[str], size: tuple[int, int] | None, style: Style, search: Search
) -> Puzzle:
    size = size or usual_size(style)
    check_size(*size, MIN_NEW_SIDE)
    blank = with_language(Puzzle(Grid.blank(*size), style), search.language)
    theme = parse_theme("\n".join(words), puzzle=blank, notes=(notes := Notes("words")))
    notes.post()
    return replace(blank, theme=theme)


def _lettering(language: str | None) -> Lettering:
    return Lettering(language_code(language) if language else "")


def _run(task: Task, puzzle: Puzzle, search: Search, may_resize: bool = False) -> Result:
    return _result(generate(task, puzzle, search, may_resize))


def _result(result: RunResult) -> Result:
    outcome = result.outcome
    messages = [problem.message for problem in outcome.problems] + notices.take()
    return Result(str(outcome.status), result.puzzle, dict(outcome.unplaced), messages)


def _choose(choices: type[_Choice], name: str) -> _Choice:
    try:
        return choices(name)
    except ValueError:
        raise InputError(f"'{name}' is not one of {', '.join(choices)}") from None
