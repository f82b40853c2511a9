"""Measures the default freeform layout beside genxword's placer, and prints Markdown tables.

    python -m benchmarks.layout [DATA] [--genxword FOLDER] [--only PART,PART] [--sets N]

It reads layout/. FOLDER is genxword 2.2.0's package folder, the one with
calculate.py; without it that column is left empty. All of it takes about six minutes.
"""

import argparse
import importlib.util
import random
import sys
import threading
import time
import tracemalloc
from pathlib import Path
from statistics import mean
from unittest.mock import MagicMock, patch

from benchmarks.data import add_data_argument, own_inputs
from benchmarks.tables import print_table
from crossword_studio.generate.method import Task, load_kernels
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.registry import find_method, methods_for
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, Style, ThemeWord
from tests.checker import layout_faults, runs

SECONDS = 2.0
FULLEST_LOAD = 0.62  # letters of a list for each square; genxword never gets near it
SQUARES = ((26, 13), (100, 20), (100, 26))  # words, side
DENSITIES = ((8, 60), (11, 70), (14, 80))  # side, percent


def word_sets(data, count, sets=8):
    files = sorted((data / "layout").glob(f"words{count}-*.txt"))[:sets]
    return [path.read_text().split() for path in files]


def make_request(words, side, method="default", options=(), must=True, **fields):
    theme = tuple(ThemeWord(word, must=must) for word in words)
    puzzle = Puzzle(Grid.blank(side or 15, side or 15), Style.FREEFORM, theme=theme)
    settled = find_method(Task.LAYOUT, method).settle(dict(options))
    return Request(puzzle, builtin_lexicon(), may_resize=not side, options=settled, **fields)


def lay_out(words, side, method="default", options=(), monitor=None, **fields):
    """The checked grid, and the seconds that it took."""
    generate = find_method(Task.LAYOUT, method).load()
    request = make_request(words, side, method, options, **fields)
    for module in find_method(Task.LAYOUT, method).modules(request.options):
        load_kernels(module)
    monitor = monitor or Monitor()
    monitor.restart_clock()
    outcome = generate(request, monitor)
    seconds, rows = monitor.elapsed, outcome.grid.to_strings()
    fillers = [run for run in runs(rows) if request.options["pad"] and run in request.lexicon]
    if faults := layout_faults(rows, {*words, *fillers, *outcome.clues}):
        raise SystemExit(f"{method} made an invalid layout: {faults}")
    return outcome.grid, seconds


class Genxword:
    """Only its placer runs, so its drawing libraries need not be installed."""

    def __init__(self, folder):
        spec = importlib.util.spec_from_file_location("calculate", folder / "calculate.py")
        self._module = importlib.util.module_from_spec(spec)
        with patch.dict(sys.modules, dict.fromkeys(("gi", "gi.repository", "cairo"), MagicMock())):
            spec.loader.exec_module(self._module)

    def _placer(self, words, side, long_first):
        random.seed(0)
        ordered = sorted(words, key=len, reverse=long_first)
        # It cannot start with a word as long as the side.
        ordered.sort(key=lambda word: len(word) >= side)
        placer = self._module.Crossword(side, side, "-", [[word, ""] for word in ordered])
        placer.compute_crossword(SECONDS)
        return placer

    def most(self, words, side):
        return max(len(self._placer(words, side, first).best_wordlist) for first in (True, False))

    def smallest_layout(self, words):
        """The rows of the smallest square in which it places every word."""
        for side in range(max(map(len, words)), 100):
            for long_first in (True, False):
                if side**2 * FULLEST_LOAD < len("".join(words)):
                    break
                placer = self._placer(words, side, long_first)
                if len(placer.best_wordlist) == len(words):
                    return ["".join(row).replace("-", "#") for row in placer.best_grid]
        raise SystemExit("genxword did not place every word")


def beside(ours, theirs):
    return (f"{mean(theirs):.2f}", f"{mean(ours) / mean(theirs):.3f}") if theirs else ("", "")


def fixed_squares(data, sets, peer):
    def row(count, side):
        lists = word_sets(data, count, sets)
        grids = [lay_out(words, side, seconds=SECONDS)[0] for words in lists]
        ours = [len(grid.entries) for grid in grids]
        theirs = peer and [peer.most(words, side) for words in lists]
        white = mean(grid.density for grid in grids)
        return count, f"{side}×{side}", f"{mean(ours):.2f}", f"{white:.1%}", *beside(ours, theirs)

    columns = "Words", "Square", "Placed", "White", "genxword", "Ratio"
    print_table(columns, (row(*case) for case in SQUARES), "Words placed in 2 s on one thread")


def padding(data, sets, peer):
    def row(side, percent):
        themes = [[w for w in words if len(w) <= side][:4] for words in word_sets(data, 26, sets)]
        options = {"pad": True, "density": percent}
        results = [lay_out(t, side, options=options, seconds=5, first_only=True) for t in themes]
        reached = sum(
            grid.density >= percent / 100 and set(theme) <= set(runs(grid.to_strings()))
            for theme, (grid, _) in zip(themes, results, strict=True)
        )
        slowest = max(seconds for _, seconds in results)
        return f"{side}×{side}", f"{percent}%", f"{reached} of {len(themes)}", f"{slowest:.2f}"

    columns = "Square", "Target", "Reached with all four words", "Slowest (s)"
    print_table(columns, (row(*case) for case in DENSITIES), "Padding around four words")


def long_list(data, count):
    pool = {word for size in (26, 30, 100) for words in word_sets(data, size) for word in words}
    return random.Random(0).sample(sorted(pool), count)


def scaling(data, sets, peer):
    def row(count):
        words = long_list(data, count)
        grid, seconds = lay_out(words, None, seconds=5, first_only=True)
        tracemalloc.start()
        lay_out(words, None, seconds=5, first_only=True)
        peak = tracemalloc.get_traced_memory()[1] / 2**20
        tracemalloc.stop()
        size = f"{grid.height}×{grid.width}"
        return count, len(grid.entries), size, f"{seconds:.2f}", f"{peak:.0f}"

    columns = "Words", "Placed", "Size", "First layout (s)", "Peak allocated (MB)"
    print_table(columns, map(row, (125, 250, 500, 1000)), "Long lists, no size given")


def stopping(data, sets, peer):
    def delay(method, count):
        find_method(Task.LAYOUT, method).load()
        monitor, stopped_at = Monitor(watched=True), []

        def stop():
            stopped_at.append(monitor.elapsed)
            monitor.stop()

        timer = threading.Timer(0.5, stop)
        timer.start()
        _, seconds = lay_out(long_list(data, count), None, method, monitor=monitor)
        timer.cancel()
        return f"{1000 * (seconds - stopped_at[0]):.0f}" if stopped_at else "finished"

    names = (method.name for method in methods_for(Task.LAYOUT) if method.name != "progressive")
    rows = ((name, delay(name, 100), delay(name, 1000)) for name in names)
    print_table(("Method", "100 words", "1,000 words"), rows, "From Stop to the outcome (ms)")


PARTS = {part.__name__: part for part in (fixed_squares, padding, scaling, stopping)}


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    add_data_argument(parser)
    parser.add_argument("--genxword", type=Path)
    parser.add_argument("--only", default=",".join(PARTS), help="default: %(default)s")
    parser.add_argument("--sets", type=int, default=8, help="word lists of each size")
    arguments = parser.parse_args()
    arguments.data = arguments.data or own_inputs()
    peer = arguments.genxword and Genxword(arguments.genxword)
    began = time.perf_counter()
    for name in arguments.only.split(","):
        PARTS[name](arguments.data, arguments.sets, peer)
    print(f"\nMeasured in {time.perf_counter() - began:.0f} s.")


if __name__ == "__main__":
    main()
