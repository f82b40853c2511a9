"""What each subcommand does with its arguments."""

from argparse import Namespace
from dataclasses import replace
from functools import partial
from pathlib import Path

from crossword_studio.cli import streams
from crossword_studio.cli.output import gather_series
from crossword_studio.cli.report import Report
from crossword_studio.cli.waiting import stopped_by_interrupt, wait_for, wait_for_each
from crossword_studio.errors import InputError
from crossword_studio.formats.files import read_puzzle
from crossword_studio.generate.method import Task
from crossword_studio.generate.protocol import Status
from crossword_studio.lexicon.tables.theme_file import read_theme
from crossword_studio.model.grid import Grid
from crossword_studio.model.nina import with_nina
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.rules import usual_size
from crossword_studio.model.statistics import measure
from crossword_studio.model.symmetry import Symmetry
from crossword_studio.model.text import Lettering, capitals, clusters_of
from crossword_studio.storage import notices
from crossword_studio.workflow.batch import (
    Search,
    UnsuitablePuzzleError,
    generate,
    with_word_limit,
)
from crossword_studio.workflow.checking import all_problems
from crossword_studio.workflow.generating import RunResult
from crossword_studio.workflow.language_choice import with_language
from crossword_studio.workflow.requests import lexicon_for
from crossword_studio.workflow.series import generate_several

_INPUTS = ("puzzle", "grid", "words", "theme")  # the arguments that a puzzle is made from


def fill(arguments: Namespace) -> Report:
    puzzle = _with_words(open_puzzle(arguments.puzzle, arguments), arguments.theme)
    return _generate(Task.FILL, puzzle, arguments, {"pangram": arguments.pangram})


def layout(arguments: Namespace) -> Report:
    puzzle = replace(_starting_puzzle(arguments, Style.FREEFORM), style=Style.FREEFORM)
    flags = {"pad": arguments.pad, "numeric": arguments.numeric, "density": arguments.density}
    may_resize = arguments.size is None and arguments.grid is None
    puzzle = _with_topic(puzzle, arguments, may_resize)
    return _generate(Task.LAYOUT, puzzle, arguments, flags, may_resize)


def design(arguments: Namespace) -> Report:
    puzzle = _starting_puzzle(arguments, Style(arguments.style or Style.AMERICAN))
    own_style = Style.AMERICAN if puzzle.style is Style.FREEFORM else puzzle.style
    if arguments.nina is not None and arguments.grid is None:
        own_style = Style.BRITISH
    # A half-painted pattern has no symmetry yet, but the finished one must.
    own_symmetry = Symmetry.HALF_TURN if puzzle.symmetry is Symmetry.NONE else puzzle.symmetry
    puzzle = replace(
        puzzle,
        style=Style(arguments.style or own_style),
        symmetry=arguments.symmetry or own_symmetry,
        is_themeless=arguments.themeless or puzzle.is_themeless,
    )
    if arguments.nina is not None:
        puzzle = with_nina(puzzle, arguments.nina)
    puzzle = _with_topic(puzzle, arguments)
    flags = {"max-words": arguments.max_words, "pangram": arguments.pangram}
    return _generate(Task.DESIGN, puzzle, arguments, flags)


def vary(arguments: Namespace) -> Report:
    return _generate(Task.VARY, open_puzzle(arguments.puzzle, arguments), arguments, {})


def convert(arguments: Namespace) -> Report:
    return Report(Status.DONE, open_puzzle(arguments.puzzle, arguments))


def show(arguments: Namespace) -> Report:
    puzzle = with_word_limit(open_puzzle(arguments.puzzle, arguments), arguments.max_words)
    lexicon = wait_for(lambda: lexicon_for(puzzle, arguments.word_lists))
    return Report(
        Status.DONE,
        puzzle,
        problems=all_problems(puzzle, lexicon),
        statistics=measure(puzzle.grid, lexicon.score, puzzle.lettering),
    )


def open_puzzle(path: Path, arguments: Namespace) -> Puzzle:
    lettering = Lettering(arguments.language or "", arguments.keep_letters)
    reading = read_puzzle(path, arguments.key, lettering)
    for warning in reading.warnings:
        notices.post(f"{path}: {warning}")
    return _lettered(reading.puzzle, arguments)


def _lettered(puzzle: Puzzle, arguments: Namespace) -> Puzzle:
    kept = dict.fromkeys(clusters_of(puzzle.kept_letters + capitals(arguments.keep_letters)))
    return with_language(replace(puzzle, kept_letters="".join(kept)), arguments.language)


def _starting_puzzle(arguments: Namespace, style: Style) -> Puzzle:
    if arguments.grid is None:
        symmetry = Symmetry.NONE if style is Style.FREEFORM else Symmetry.HALF_TURN
        blank = Puzzle(Grid.blank(*arguments.size or usual_size(style)), style, symmetry)
        return _with_words(_lettered(blank, arguments), arguments.words)
    puzzle = open_puzzle(arguments.grid, arguments)
    height, width = puzzle.grid.height, puzzle.grid.width
    if arguments.size not in (None, (height, width)):
        raise InputError(f"{arguments.grid}: the grid is {height}x{width}, which --size is not")
    return _with_words(puzzle, arguments.words)


def _with_words(puzzle: Puzzle, path: Path | None) -> Puzzle:
    return (
        puzzle
        if path is None
        else puzzle.with_theme((*read_theme(path, puzzle=puzzle), *puzzle.theme))
    )


def _with_topic(puzzle: Puzzle, arguments: Namespace, may_resize: bool = False) -> Puzzle:
    if arguments.topic is None:
        return puzzle
    from crossword_studio.workflow.finding import with_topic  # only a topic needs the finder

    return with_topic(puzzle, arguments.topic, arguments.clue_book, may_resize)


def _generate(
    task: Task,
    puzzle: Puzzle,
    arguments: Namespace,
    flags: dict[str, object],
    may_resize: bool = False,
) -> Report:
    """`flags` are the method options that have flags of their own."""
    search = Search(
        word_lists=arguments.word_lists,
        min_score=arguments.min_score,
        method=arguments.method,
        options={name: value for name, value in flags.items() if value} | dict(arguments.set),
        seed=arguments.seed,
        seconds=arguments.time,
        steps=arguments.steps,
        threads=arguments.threads,
        first=arguments.first,
        cluable=arguments.cluable,
        clue_level=arguments.clue_level,
        clue_book=arguments.clue_book,
        spelling=arguments.spelling,
        liveliness=arguments.liveliness,
        classroom=arguments.classroom,
        length_min_scores={
            length: score for each in arguments.min_score_for for length, score in each
        },
        max_shared_letters=arguments.max_shared,
        repair=task is Task.FILL and arguments.repair,
    )
    try:
        with stopped_by_interrupt() as monitor:
            if arguments.count is None:
                work = partial(generate, task, puzzle, search, may_resize, monitor)
                return _report(wait_for(work, monitor))
            with streams.progress_line() as advance:
                results = generate_several(
                    task, puzzle, search, arguments.count, may_resize, monitor, advance
                )
                return gather_series(map(_report, wait_for_each(results, monitor)), arguments)
    except UnsuitablePuzzleError as error:
        files = " and ".join(str(path) for name in _INPUTS if (path := vars(arguments).get(name)))
        raise InputError(f"{files}: {error}" if files else str(error)) from None


def _report(result: RunResult) -> Report:
    outcome = result.outcome
    return Report(
        outcome.status,
        result.puzzle,
        outcome.unplaced,
        outcome.problems,
        result.search_seconds,
        [grid.to_strings() for grid in outcome.alternatives],
    )
