"""How soon the command line obeys Ctrl+C while it compiles a search or indexes a word list.

    python -m benchmarks.interrupts [--words N] [--after SECONDS ...]

Each try is a new process with an empty cache. It needs Linux or macOS.
"""

import argparse
import os
import random
import signal
import statistics
import string
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.tables import print_table


def seconds_to_obey(words, after):
    """None if the command had ended by then."""
    with tempfile.TemporaryDirectory() as folder:
        own = {"CROSSWORD_STUDIO_CACHE": folder, "CROSSWORD_STUDIO_HOME": folder}
        command = [sys.executable, "-m", "crossword_studio", *words]
        with subprocess.Popen(command, env=os.environ | own, stdout=subprocess.DEVNULL) as process:
            time.sleep(after)
            if process.poll() is not None:
                return None
            pressed = time.perf_counter()
            process.send_signal(signal.SIGINT)
            process.wait()
            return time.perf_counter() - pressed


def table_row(name, words, moments):
    waits = [wait for after in moments if (wait := seconds_to_obey(words, after)) is not None]
    return name, len(waits), *(f"{pick(waits):.2f} s" for pick in (statistics.median, max))


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--words", type=int, default=2_000_000, help="in the list")
    parser.add_argument("--after", type=float, nargs="+", default=[1, 2, 4, 7, 11, 16])
    arguments, chance = parser.parse_args(), random.Random(0)
    with tempfile.TemporaryDirectory() as folder:
        grid, listed = Path(folder, "grid.txt"), Path(folder, "list.txt")
        grid.write_text(".....\n" * 5)
        with listed.open("w") as file:
            for _ in range(arguments.words):
                print(
                    "".join(chance.choices(string.ascii_uppercase, k=chance.randint(5, 15))),
                    file=file,
                )
        cases = {"compiling": ["fill", grid], "indexing": ["show", grid, "-w", listed]}
        rows = (table_row(name, words, arguments.after) for name, words in cases.items())
        print_table(["Ctrl+C while", "Tries", "Median", "Worst"], rows)


if __name__ == "__main__":
    main()
