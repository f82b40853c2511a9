"""The command line. Heavy modules are imported only by the command that needs them."""

import sys
from collections.abc import Sequence

from crossword_studio.workflow.warming import WARM_UP_FLAG, compile_here


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    if arguments[:1] == [WARM_UP_FLAG]:
        for module in arguments[1:]:
            compile_here(module)
        return 0
    from pathlib import Path

    from crossword_studio.ui.app import main as open_window

    return open_window(Path(arguments[0]) if arguments else None)
