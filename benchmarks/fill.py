"""Times the filler beside its peers, checks every fill independently, and prints Markdown tables.

    python -m benchmarks.fill [DATA] [--only speed,quality,...] [--grids 'themed-*']
        [--peer 'NAME=COMMAND {grid} {words}'] [--blacksquare PYTHON] [--qxw PROGRAM]

It reads fill/, benchmark-words.txt and published-answers.txt. PYTHON must have
blacksquare 0.10 installed. With three peers, all of it takes about twenty minutes.
word_lists.py measures how indexing grows with the size of a list.
"""

import argparse
import importlib
import re
import statistics
import sys
import tempfile
from pathlib import Path

from benchmarks import fill_peers
from benchmarks.data import (
    add_data_argument,
    own_inputs,
    published,
    read_grids,
    read_scores,
    well_known,
)
from benchmarks.tables import print_table
from crossword_studio.generate.method import Task
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.registry import find_method
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.workflow.generating import run
from crossword_studio.workflow.requests import available_threads
from tests.checker import fill_faults, runs

SEEDS = (1, 2, 3)
HARD_GRIDS = "words6[246]-*"
QUALITY_GRIDS = ("themed-*", "words7[68]-0[12]")  # scores were not tuned on the second set
EASY_GRID = "words78-01"
INSTRUCTIONS = {
    "Vector AND of bitsets": r"\bvp(?:and|andn|ternlog)\w*\s.*%[yz]mm|\b(?:and|bic)\S*\s+v\d",
    "Vector shift, a word at a time": r"\bvpsllv|\bushl",
    "Vector popcount": r"\bvpopcnt|\bcnt\S*\s+v\d",
    "Scalar popcount": r"\bpopcnt",
}


def chosen_grids(options, pattern):
    return read_grids(options.data, options.grids or pattern)


def given_answers(rows):
    return {answer for answer in runs(rows) if "." not in answer}


def search(rows, lexicon, **fields):
    """The filled rows, if any, and the result."""
    request = Request(Puzzle(Grid.from_strings(rows)), lexicon, **fields)
    result = run(find_method(Task.FILL), request, Monitor())
    filled = result.outcome.grid.to_strings() if result.outcome.grid else []
    if filled and (faults := fill_faults(rows, filled, lexicon)):
        sys.exit(f"a fill is invalid: {faults}")
    return filled, result


def peers_of(options, words, folder):
    settings = (words, folder, options.cap)
    peers = [fill_peers.named_peer(argument, *settings) for argument in options.peer]
    if options.blacksquare:
        peers.append(fill_peers.blacksquare(options.blacksquare, *settings))
    return peers + ([fill_peers.Qxw(options.qxw, *settings)] if options.qxw else [])


def speed(options, folder):
    """Search time to the first fill on one thread. A time-out or a bad fill counts as the cap."""
    grids, listed = chosen_grids(options, "*"), options.data / "benchmark-words.txt"
    scores = read_scores(listed)
    # Some peers refuse a given answer that is not listed.
    given = dict.fromkeys(sorted(set().union(*map(given_answers, grids.values()))), 50)
    for_peers = folder / "words.dict"
    for_peers.write_text("".join(f"{word};{score}\n" for word, score in (given | scores).items()))
    peers = peers_of(options, for_peers, folder)
    engines = [fill_peers.Ours(listed, folder, options.cap, seed) for seed in SEEDS] + peers
    times, filled, invalid = ({engine: [] for engine in engines} for _ in range(3))
    for name, rows in grids.items():
        for engine in engines:
            attempt = engine.fill(rows)
            faults = attempt.rows and fill_faults(rows, attempt.rows, given | scores)
            times[engine].append(options.cap if faults else min(attempt.seconds, options.cap))
            filled[engine].append(bool(attempt.rows) and times[engine][-1] < options.cap)
            invalid[engine].append(bool(faults))
        print(name, *(f"{1000 * times[e][-1]:.1f}" for e in engines), "ms", file=sys.stderr)
    means = {engine: statistics.geometric_mean(times[engine]) for engine in engines}
    columns = ["Engine", f"Filled of {len(grids)}", "Invalid", "Median (ms)", "Geometric mean (ms)"]
    print_table(
        columns + [f"Speed over {peer.name}" for peer in peers],
        [
            [engine.name, sum(filled[engine]), sum(invalid[engine])]
            + [f"{1000 * each:.1f}" for each in (statistics.median(times[engine]), means[engine])]
            + [f"{means[peer] / means[engine]:.2f}×" for peer in peers]
            for engine in engines
        ],
    )


def _quality_row(name, status, answers, given, counts, lexicon):
    scores = [lexicon.score(answer) for answer in answers] or [0]
    shares = [well_known(counted, counts) for counted in (answers, answers + given)]
    figures = [f"{statistics.mean(scores):.1f}", min(scores), *shares]
    return [name, status, len(answers), *figures]


def quality(options, _folder):
    """The share of generated entries that are in five or more published puzzles."""
    judges = published(options.data), builtin_lexicon()
    lexicon, table = judges[1], []
    for pattern in [options.grids] if options.grids else QUALITY_GRIDS:
        all_answers, all_given = [], []
        for name, rows in chosen_grids(options, pattern).items():
            limits = {"seconds": options.seconds, "threads": available_threads()}
            filled, result = search(rows, lexicon, **limits)
            given = sorted(given_answers(rows))
            answers = [answer for answer in runs(filled) if answer not in given]
            print(name, *sorted(answers, key=lexicon.score), file=sys.stderr)
            table.append(_quality_row(name, result.outcome.status, answers, given, *judges))
            all_answers += answers
            all_given += given
        table.append(_quality_row(f"All {pattern}", "", all_answers, all_given, *judges))
    columns = ["Grid", "Status", "Entries", "Mean score", "Lowest", "Well known"]
    print_table([*columns, "Counting given answers"], table)


def instructions(_options, _folder):
    """What the search kernel compiles to on this processor. Cached code cannot be inspected."""
    numba = importlib.import_module("numba")
    advance = importlib.import_module("crossword_studio.generate.solver.search").advance
    find_method(Task.FILL).load()
    fresh = numba.njit(advance.signatures[0], error_model="numpy")(advance.py_func)
    assembly = fresh.inspect_asm(advance.signatures[0])
    counts = [[kind, len(re.findall(pattern, assembly))] for kind, pattern in INSTRUCTIONS.items()]
    print_table(["Instruction", "Uses in the search kernel"], counts)


PARTS = {part.__name__: part for part in (speed, quality, instructions)}


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    add_data_argument(parser)
    parser.add_argument("--only", default=",".join(PARTS), help="parts, separated by commas")
    parser.add_argument("--grids", help="a pattern for the grids' names")
    parser.add_argument("--cap", type=float, default=5.0, help="seconds for a first fill")
    parser.add_argument("--seconds", type=float, default=10.0, help="for each fill in `quality`")
    parser.add_argument("--peer", action="append", default=[], metavar="NAME=COMMAND")
    parser.add_argument("--blacksquare", metavar="PYTHON")
    parser.add_argument("--qxw", metavar="PROGRAM")
    options = parser.parse_args()
    options.data = options.data or own_inputs()
    if unknown := set(options.only.split(",")) - PARTS.keys():
        parser.error(f"no part is called {', '.join(unknown)}; there are {', '.join(PARTS)}")
    for name in options.only.split(","):
        print(PARTS[name].__doc__, end="\n\n")
        with tempfile.TemporaryDirectory() as folder:
            PARTS[name](options, Path(folder))


if __name__ == "__main__":
    main()
