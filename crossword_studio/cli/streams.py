"""Standard output and standard error, which may be redirected, closed or on a full disk."""

import contextlib
import io
import os
import sys
from collections.abc import Callable, Iterator
from typing import TextIO

from crossword_studio.storage.atomic import cause_of


class OutputError(Exception):
    """Standard output cannot be written."""


def prepare() -> None:
    """Python gives a file or pipe the system's legacy code page, which lacks most alphabets."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stays = stream.isatty() or stream.encoding.lower().startswith("utf")
            stream.reconfigure(encoding=None if stays else "utf-8", errors="backslashreplace")


def write_result(text: str) -> None:
    if sys.stdout is None:  # closed, or a program started with no console
        return
    try:
        print(text, end="", flush=True)
    except BrokenPipeError:  # as in `show FILE | head`
        _discard(sys.stdout)
    except OSError as error:
        _discard(sys.stdout)
        raise OutputError(f"the output cannot be written: {cause_of(error)}") from error


def complain(message: str) -> None:
    if sys.stderr is None:
        return
    try:
        print(f"crossword-studio: {message}", file=sys.stderr, flush=True)
    except OSError:
        _discard(sys.stderr)


@contextlib.contextmanager
def status_line() -> Iterator[Callable[[str], None]]:
    """One line that is rewritten and then rubbed out. A file or a pipe is spared it."""
    shown = ""

    def show(text: str) -> None:
        nonlocal shown
        if text != shown and sys.stderr is not None and sys.stderr.isatty():
            with contextlib.suppress(OSError):
                print(f"\r{text:{len(shown)}}\r{text}", end="", file=sys.stderr, flush=True)
            shown = text

    try:
        yield show
    finally:
        show("")


@contextlib.contextmanager
def progress_line() -> Iterator[Callable[[str, int, int], None]]:
    with status_line() as show:
        yield lambda stage, done, total: show(f"{stage} {done} of {total} (Ctrl+C stops)")


def _discard(stream: TextIO) -> None:
    """Python would otherwise try again as it exits, and complain."""
    with contextlib.suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
