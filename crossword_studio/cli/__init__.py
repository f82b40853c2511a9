"""The command line: opens the window, or runs a subcommand without one.

Whatever is slow to import is imported inside `main`, once Ctrl+C is provided for.
"""

import os
import signal
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

EXIT_INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    # Numpy starts a thread for each core as it loads; our matrices are too small to repay that.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        with _ended_by_interrupt():
            from crossword_studio.finder.letter_play import matcher

            if words == [matcher.MATCH_FLAG]:
                matcher.main()
                return 0

            from crossword_studio.workflow.precompile import WARM_UP_FLAG

            if words[:1] == [WARM_UP_FLAG]:
                from crossword_studio.cli.waiting import warm_up

                warm_up(words[1:])
                return 0
            if not words or (len(words) == 1 and _names_a_file(words[0])):
                return _open_window(words[0] if words else None)

            from crossword_studio.cli.running import run_command

        return run_command(words)
    except KeyboardInterrupt:
        return EXIT_INTERRUPTED


@contextmanager
def _ended_by_interrupt() -> Iterator[None]:
    """A library that is loading may swallow a KeyboardInterrupt, or turn it into another error."""
    is_ours = threading.current_thread() is threading.main_thread()
    if not is_ours or signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
        yield
        return
    signal.signal(signal.SIGINT, lambda *_: os._exit(EXIT_INTERRUPTED))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)


def _names_a_file(word: str) -> bool:
    """A bare word that is no file is more likely a mistyped command."""
    from crossword_studio.cli.parser import COMMANDS

    if word in COMMANDS or word.startswith("-"):
        return False
    return not word.isalpha() or os.path.lexists(word)


def _open_window(name: str | None) -> int:
    # Qt aborts the process when it finds no screen, so look first.
    screens = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    if sys.platform == "linux" and not any(map(os.environ.get, screens)):
        print("crossword-studio: there is no display for the window (see --help)", file=sys.stderr)
        return 2

    from pathlib import Path

    from crossword_studio.ui.app import main as run_window

    return run_window(Path(name) if name else None)
