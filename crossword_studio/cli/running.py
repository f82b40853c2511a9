"""Runs a subcommand: its files, its output and its exit code."""

import atexit
import gc
import io
import json
from argparse import Namespace
from collections.abc import Sequence
from contextlib import redirect_stdout
from dataclasses import replace

from crossword_studio.cli import book, commands, streams
from crossword_studio.cli.output import check_output, with_worksheet, write_output
from crossword_studio.cli.parser import build_parser
from crossword_studio.cli.report import Report, as_json, as_text, printable
from crossword_studio.errors import InputError
from crossword_studio.model.problem import Problem
from crossword_studio.storage import notices

EXIT_RESULT, EXIT_NO_RESULT, EXIT_BAD_INPUT = 0, 1, 2
_BAD_INPUT_STATUS = "error"


def run_command(words: Sequence[str]) -> int:
    # Otherwise Python takes numba apart object by object as it exits: a fifth of a short run.
    atexit.register(gc.freeze)
    streams.prepare()
    try:
        return _run(words)
    except streams.OutputError as error:
        _complain(str(error))
        return EXIT_BAD_INPUT


def _parse(words: Sequence[str]) -> Namespace:
    """The parser prints help and exits by itself, and would not notice a failure to print."""
    try:
        with redirect_stdout(io.StringIO()) as printed:
            return build_parser().parse_args(words)
    except SystemExit:
        streams.write_result(printed.getvalue())
        raise


def _run(words: Sequence[str]) -> int:
    report, wants_clues = Report(_BAD_INPUT_STATUS), True
    try:
        arguments = _parse(words)
        if arguments.command == "words":
            return _find_words(arguments)
        if arguments.command == "book":
            return _make_book(arguments)
        writes = "output" in arguments
        if writes:
            check_output(arguments)
        report = getattr(commands, arguments.command)(arguments)
        report = with_worksheet(report, arguments) if writes else report
        if writes and arguments.output and report.puzzle:
            report, wants_clues = write_output(report, arguments), False
        warnings = notices.take()
    except InputError as error:
        notices.take()
        _complain(str(error))
        # A result that could not be written is still printed, so that it is not lost.
        problems = (Problem(str(error)), *report.problems)
        report = replace(report, status=_BAD_INPUT_STATUS, problems=problems)
        if "--json" in words or (report.puzzle and words[0] != "convert"):
            _print(report, "--json" in words, wants_clues)
        return EXIT_BAD_INPUT
    for warning in warnings:
        _complain(f"warning: {warning}")
    if arguments.json or arguments.command != "convert":
        _print(report, arguments.json, wants_clues)
    return EXIT_RESULT if report.puzzle else EXIT_NO_RESULT


def _find_words(arguments: Namespace) -> int:
    from crossword_studio.cli.words import find  # no other command needs the finder to start

    found = find(arguments)
    for warning in notices.take():
        _complain(f"warning: {warning}")
    streams.write_result((found if isinstance(found, str) else json.dumps(found)) + "\n")
    return EXIT_RESULT


def _make_book(arguments: Namespace) -> int:
    result = book.write_book(arguments)
    for warning in notices.take():
        _complain(f"warning: {warning}")
    text = printable(book.as_text(result, arguments.output))
    streams.write_result((json.dumps(book.as_json(result)) if arguments.json else text) + "\n")
    return EXIT_RESULT


def _print(report: Report, in_json: bool, with_clues: bool) -> None:
    text = json.dumps(as_json(report)) if in_json else as_text(report, with_clues)
    streams.write_result(text + "\n")


def _complain(message: str) -> None:
    streams.complain(printable(message))
