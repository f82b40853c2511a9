"""The child process that matches a regular expression.

Python's `re` holds the GIL and cannot be interrupted, so a runaway can only be ended with its
process. The process ends itself, and so cannot outlive the program by more than its time limit.
It is run as a script, and imports nothing of ours, so that it starts in a few milliseconds.
"""

import faulthandler
import re
import sys
from array import array
from itertools import compress, count

MATCH_FLAG = "--match-expression"  # a frozen program has no Python to run a script with


def main() -> None:
    """Reads the seconds allowed, the expression in hex, and the entries, a line each.

    Writes the places of the entries that match, as unsigned integers.
    """
    seconds, expression, *answers = sys.stdin.buffer.read().decode().split("\n")
    faulthandler.dump_traceback_later(float(seconds), exit=True)
    search = re.compile(bytes.fromhex(expression).decode(), re.IGNORECASE).search
    sys.stdout.buffer.write(array("I", compress(count(), map(search, answers))).tobytes())
    sys.stdout.buffer.flush()


if __name__ == "__main__":
    main()
