"""The command line: opens the window, or runs a subcommand without one."""

import os
import sys
from collections.abc import Sequence
from pathlib import Path

from crossword_studio.workflow.precompile import WARM_UP_FLAG, compile_here

_EXIT_INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    # Numpy starts a thread for each core as it loads; our matrices are too small to repay that.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if words[:1] == [WARM_UP_FLAG]:
        for module in words[1:]:
            compile_here(module)
        return 0
    if not words or (len(words) == 1 and _names_a_file(words[0])):
        return _open_window(Path(words[0]) if words else None)

    from crossword_studio.cli.running import run_command

    try:
        return run_command(words)
    except KeyboardInterrupt:
        return _EXIT_INTERRUPTED
    except BrokenPipeError:  # as in `show FILE | head`; Python would complain again on exit
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0


def _names_a_file(word: str) -> bool:
    """A bare word that is no file is more likely a mistyped command."""
    from crossword_studio.cli.parser import COMMANDS

    if word in COMMANDS or word.startswith("-"):
        return False
    return not word.isalpha() or os.path.lexists(word)


def _open_window(path: Path | None) -> int:
    # Qt aborts the process when it finds no screen, so look first.
    screens = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    if sys.platform == "linux" and not any(map(os.environ.get, screens)):
        print("crossword-studio: there is no display for the window (see --help)", file=sys.stderr)
        return 2

    from crossword_studio.ui.app import main as run_window

    return run_window(path)
