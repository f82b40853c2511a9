"""Measures this checkout beside an earlier release, through their command lines.

    python -m benchmarks.release RELEASE [DATA] [--only PART,PART] [--genxword FOLDER]

RELEASE is a checkout of that release, with its word data built. It reads hard/, layout/, themes/
and benchmark-words.txt. All of it takes about an hour.
"""

import argparse
import json
import os
import subprocess
import sys
import time
from pathlib import Path
from statistics import geometric_mean, mean, median

from benchmarks.data import add_data_argument, own_inputs, published, read_scores, well_known
from benchmarks.fill import EASY_GRID, HARD_GRIDS, given_answers
from benchmarks.layout import Genxword
from benchmarks.tables import print_table
from crossword_studio.lexicon.lexicon import ASSET_SCORE, LONG_ENTRY
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.lexicon.tables.theme_file import read_theme
from crossword_studio.model.text import to_answer
from tests.checker import fill_faults, layout_faults, runs
from tests.pattern_checker import american_faults

ROOT = Path(__file__).resolve().parent.parent
WORKSHEET = ROOT / "resources" / "themes" / "sea.txt"
HARDEST = "low-*", "triple-*", "quad-*"
DESIGN_SECONDS = 15, 5  # for the release, and for this checkout
AMERICAN_LIMITS = 78, 42  # words and blocks


class Checkout:
    def __init__(self, name, folder):
        self.name, self._folder = name, folder

    def report(self, *arguments):
        command = [sys.executable, "-m", "crossword_studio", *map(str, arguments), "--json"]
        # Each keeps its compiled kernels apart, so that neither replaces the other's.
        cache = self._folder / "build" / "benchmark-cache"
        own = {"PYTHONPATH": str(self._folder), "CROSSWORD_STUDIO_CACHE": str(cache)}
        environment = os.environ | own
        done = subprocess.run(command, cwd=self._folder, env=environment, capture_output=True)
        return json.loads(done.stdout)


def first_fill(checkout, grid, options, *more):
    words = options.data / "benchmark-words.txt"
    return checkout.report("fill", grid, "--first", "-w", words, "--time", options.cap, *more)


def hard(checkouts, options):
    """The search time to a first fill. A time-out counts as the cap."""
    scores = read_scores(options.data / "benchmark-words.txt")
    grids = sorted(path for name in options.grids for path in options.data.glob(f"*/{name}.txt"))
    grids = grids or sorted(options.data.glob(f"fill/{HARD_GRIDS}.txt"))
    listed = set(scores).union(*(given_answers(grid.read_text().split()) for grid in grids))

    def seconds(checkout, threads, grid, seed):
        report = first_fill(checkout, grid, options, "--threads", threads, "--seed", seed)
        rows = grid.read_text().split()
        if report["grid"] and fill_faults(rows, report["grid"], listed):
            sys.exit(f"{checkout.name} made an invalid fill of {grid.name}")
        taken = min(report["search_seconds"], options.cap) if report["grid"] else options.cap
        print(checkout.name, threads, grid.stem, seed, f"{taken:.3f}", file=sys.stderr)
        return taken

    rows, first_mean = [], None
    for checkout in checkouts:
        for threads in options.threads:
            seeds = range(1, options.seeds + 1)
            times = [seconds(checkout, threads, grid, seed) for grid in grids for seed in seeds]
            typical = geometric_mean(times)
            first_mean = first_mean or typical
            filled = f"{sum(taken < options.cap for taken in times)} of {len(times)}"
            speed = f"{first_mean / typical:.2f}×"
            rows.append((checkout.name, threads, filled, f"{1000 * typical:.0f}", speed))
    print_table(("Version", "Threads", "Filled", "Geometric mean (ms)", "Speed"), rows)


def crossings_by_word(rows):
    """For each run of two letters or more, how many of them are in a run the other way."""
    counts = []
    for lines in (rows, ["".join(column) for column in zip(*rows, strict=True)]):
        wall = "#" * len(lines[0])
        for above, line, below in zip([wall, *lines], lines, [*lines[1:], wall], strict=False):
            start = 0
            for run in line.split("#"):
                if len(run) > 1:
                    squares = range(start, start + len(run))
                    counts.append(sum(above[at] != "#" or below[at] != "#" for at in squares))
                start += len(run) + 1
    return counts


def interlock(checkouts, options):
    """Freeform layouts with no size given, and the default time and threads."""

    def laid_out(checkout, path):
        report = checkout.report("layout", path, "--seed", 1)
        words = {to_answer(word.text) for word in read_theme(path)}
        if report["status"] != "done" or layout_faults(report["grid"], words):
            sys.exit(f"{checkout.name} did not lay out {path.name}")
        return report["grid"]

    def row(title, name, grids):
        counts = [crossings_by_word(rows) for rows in grids]
        each = mean(sum(count) / 2 / len(count) for count in counts)
        loose = mean(count.count(1) for count in counts)
        side = mean(max(len(rows), len(rows[0])) for rows in grids)
        return title, name, f"{each:.2f}", f"{loose:.1f}", f"{side:.1f}"

    table = []
    lists = {"26 words": sorted(options.data.glob("layout/words26-*")), "Worksheet": [WORKSHEET]}
    for title, paths in lists.items():
        for checkout in checkouts:
            grids = [laid_out(checkout, path) for path in paths]
            table.append(row(title, checkout.name, grids))
        if options.genxword:
            peer = Genxword(options.genxword)
            table.append(row(title, "genxword", [peer.smallest_layout(runs(g)) for g in grids]))
    print_table(("Lists", "Version", "Crossings a word", "Words crossed once", "Side"), table)


def design(checkouts, options):
    """Themed designs: the release's at its time limit, and ours early. Scores are today's."""
    lexicon, counts = builtin_lexicon(), published(options.data)
    themes = sorted(options.data.glob("themes/*.txt"))[: options.themes]

    def row(checkout, seconds):
        grids, answers = [], []
        for path in themes:
            report = checkout.report("design", path, "--time", seconds, "--seed", 1)
            if report["status"] == "done" and not american_faults(report["grid"], *AMERICAN_LIMITS):
                grids.append(report["grid"])
                answers += set(runs(report["grid"])) - set(path.read_text().upper().split())
        scores = {answer: lexicon.score(answer) or 0 for answer in answers}
        assets = mean(scores[each] >= ASSET_SCORE for each in answers if len(each) >= LONG_ENTRY)
        blocks = mean("".join(rows).count("#") for rows in grids)
        threes = sum(len(answer) == 3 for answer in answers) / len(grids)
        quality = f"{mean(map(scores.get, answers)):.1f}", f"{assets:.0%}"
        figures = *quality, well_known(answers, counts), f"{blocks:.1f}", f"{threes:.1f}"
        return checkout.name, seconds, f"{len(grids)} of {len(themes)}", *figures

    columns = "Version", "Seconds", "Filled", "Mean score", "Long assets", "Well known", "Blocks"
    print_table((*columns, "Threes"), map(row, checkouts, DESIGN_SECONDS))


def process(checkouts, options):
    """A warm `fill --first` of an easy 15×15, from the start of the process to its end."""

    def seconds(checkout):
        start = time.perf_counter()
        first_fill(checkout, options.data / "fill" / f"{EASY_GRID}.txt", options)
        return time.perf_counter() - start

    rows = ((each.name, f"{median(seconds(each) for _ in range(9)):.2f}") for each in checkouts)
    print_table(("Version", "Median (s)"), rows)


PARTS = {part.__name__: part for part in (hard, interlock, design, process)}


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("release", type=lambda text: Path(text).resolve())
    add_data_argument(parser)
    parser.add_argument("--only", default=",".join(PARTS), help="default: %(default)s")
    parser.add_argument("--grids", nargs="+", default=HARDEST, help="patterns for their names")
    parser.add_argument("--cap", type=float, default=10.0, help="seconds for a first fill")
    parser.add_argument("--seeds", type=int, default=3, help="runs of each hard grid")
    parser.add_argument("--threads", type=int, nargs="+", default=[1, 2], help="for those runs")
    parser.add_argument("--themes", type=int, help="use only the first so many")
    parser.add_argument("--genxword", type=Path, help="as for benchmarks.layout")
    options = parser.parse_args()
    options.data = options.data or own_inputs()
    checkouts = Checkout("The release", options.release), Checkout("Now", ROOT)
    for name in options.only.split(","):
        print(PARTS[name].__doc__, end="\n\n")
        PARTS[name](checkouts, options)


if __name__ == "__main__":
    main()
