"""Writing what a command made to the file that `-o` or OUT names."""

from argparse import Namespace
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from crossword_studio.cli.report import Report
from crossword_studio.errors import InputError
from crossword_studio.generate.protocol import Status
from crossword_studio.model.grid import Grid
from crossword_studio.model.problem import Problem
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.worksheet import as_worksheet
from crossword_studio.render.options import Paper, PrintOptions, contact_warnings
from crossword_studio.storage import notices
from crossword_studio.workflow.exporting import (
    WORD_SUFFIX,
    check_destination,
    check_typeface,
    holds_several,
    numbered_path,
    write_any,
    write_several,
)


def check_output(arguments: Namespace) -> None:
    """Refuse what could not be written before any time is spent on a search."""
    as_worksheet(Puzzle(Grid.blank(1, 1)), arguments.hints, arguments.solution_word)
    if arguments.output:
        check_destination(arguments.output, arguments.answers)
        check_typeface(arguments.output, arguments.typeface)


def with_worksheet(report: Report, arguments: Namespace) -> Report:
    if report.puzzle is None or report.series:
        return report
    sheet = as_worksheet(report.puzzle, arguments.hints, arguments.solution_word)
    return replace(report, puzzle=sheet)


def gather_series(reports: Iterable[Report], arguments: Namespace) -> Report:
    """A puzzle that has a file of its own is saved as soon as it is made."""
    made: list[Report] = []
    reasons: list[Problem] = []
    for report in reports:
        if report.puzzle is None and not made:
            return report
        if report.puzzle is None:
            reasons += report.problems
            break
        made.append(with_worksheet(report, arguments))
        if arguments.output and not holds_several(arguments.output):
            try:
                made[-1] = _written(made[-1], _path_of(len(made), arguments), arguments)
            except InputError:
                break  # `write_output` will try again, and say why it cannot
    if len(made) < arguments.count:
        reasons.append(Problem(f"{len(made):,} of the {arguments.count:,} puzzles were made."))
    is_whole = not reasons and all(report.status == Status.DONE for report in made)
    status = Status.DONE if is_whole else Status.PARTIAL
    return replace(made[0], status=status, problems=reasons, series=made, file=None)


def write_output(report: Report, arguments: Namespace) -> Report:
    path, options = arguments.output, _print_options(arguments)
    if not report.series:
        return _written(report, path, arguments)
    if holds_several(path):
        puzzles = [each.puzzle for each in report.series if each.puzzle]
        warnings = write_several(puzzles, path, options, arguments.plain_punctuation)
        for warning in warnings + contact_warnings(options):
            notices.post(warning)
        return replace(report, series=[replace(each, file=path) for each in report.series])
    series = [
        each if each.file else _written(each, _path_of(number, arguments), arguments)
        for number, each in enumerate(report.series, 1)
    ]
    return replace(report, series=series)


def _path_of(number: int, arguments: Namespace) -> Path:
    return numbered_path(arguments.output, number, arguments.count)


def _written(report: Report, path: Path, arguments: Namespace) -> Report:
    assert report.puzzle is not None
    options = _print_options(arguments)
    warnings = write_any(
        report.puzzle, path, options, arguments.plain_punctuation, arguments.answers
    )
    if path.suffix.lower() in (".pdf", WORD_SUFFIX):
        warnings = warnings + contact_warnings(options)
    for warning in warnings:
        notices.post(warning)
    return replace(report, file=path)


def _print_options(arguments: Namespace) -> PrintOptions:
    return PrintOptions(
        page=arguments.page,
        paper=Paper(arguments.paper) if arguments.paper else None,
        grid_side=arguments.grid_side,
        ink_saver=arguments.ink_saver,
        word_bank=arguments.word_bank,
        blank_blocks=not arguments.black_squares,
        contact=arguments.contact,
        typeface=arguments.typeface,
        name_line=arguments.name_line,
    )
