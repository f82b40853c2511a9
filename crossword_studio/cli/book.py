"""The `book` command."""

from argparse import Namespace
from pathlib import Path
from typing import Any

from crossword_studio.cli import streams
from crossword_studio.cli.commands import open_puzzle
from crossword_studio.cli.waiting import stopped_by_interrupt
from crossword_studio.generate.protocol import Status
from crossword_studio.render.book.options import BookLayout, BookOptions, Trim
from crossword_studio.storage import notices
from crossword_studio.workflow.books import BookResult, make_book, puzzle_files


def write_book(arguments: Namespace) -> BookResult:
    options = BookOptions(
        trim=Trim(arguments.trim),
        title=arguments.title,
        subtitle=arguments.subtitle,
        author=arguments.author,
        copyright=arguments.copyright,
        layout=BookLayout(arguments.layout) if arguments.layout else None,
        large_print=arguments.large_print,
        keys_per_page=arguments.keys,
        typeface=arguments.typeface,
        ink_saver=arguments.ink_saver,
        word_bank=arguments.word_bank,
        blank_blocks=not arguments.black_squares,
    )
    with stopped_by_interrupt() as monitor, streams.progress_line() as advance:
        monitor.restart_clock()
        result = make_book(
            puzzle_files(arguments.puzzles),
            arguments.output,
            options,
            monitor,
            advance,
            lambda path: open_puzzle(path, arguments),
        )
    for warning in result.messages:
        notices.post(warning)
    return result


def as_json(result: BookResult) -> dict[str, Any]:
    return {
        "status": Status.PARTIAL if result.skipped or result.stopped else Status.DONE,
        "puzzle_count": result.puzzles,
        "pages": result.pages,
        "skipped": result.skipped,
        "problems": [{"message": message, "cells": []} for message in result.messages],
    }


def as_text(result: BookResult, path: Path) -> str:
    puzzles = f"{result.puzzles:,} puzzle{'s' * (result.puzzles != 1)}"
    return f"{path}: {puzzles} on {result.pages:,} pages"
