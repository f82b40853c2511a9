"""Compares the generators' methods, checks every grid independently, and prints Markdown tables.

    python -m benchmarks.methods [DATA] [--only proposals,walks,square,vary,compare]

It reads fill/, layout/ and themes/. All of it takes about four minutes. The first two
parts run on step budgets, so only their seconds depend on the machine.
"""

import argparse
import statistics

import numpy as np

from benchmarks.data import add_data_argument, own_inputs, read_grids
from benchmarks.tables import print_table
from crossword_studio.generate.fill.published.visit_orders import SLOT_ORDERS, SQUARE_ORDERS
from crossword_studio.generate.method import Task
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.registry import find_method, methods_for
from crossword_studio.generate.runtime.rng import new_random_state
from crossword_studio.generate.vary.problem import VaryProblem
from crossword_studio.generate.vary.published.neural import Windows
from crossword_studio.generate.vary.published.random_walk import RandomWalk, cumulative_odds
from crossword_studio.generate.vary.published.sampling import new_proposal, sample
from crossword_studio.generate.vary.published.training import network_for
from crossword_studio.generate.vary.published.uniform import even_odds
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.lexicon.tables.theme_file import read_theme
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, Style
from tests.checker import layout_faults, runs

LEXICON = builtin_lexicon()
PROPOSALS = {1: 40_000, 2: 400_000, 3: 1_500_000, 4: 3_000_000}  # for each d, over all the grids
UNSEEN_SEEDS = 10_000  # the training grids have lower ones
WALK_GRIDS = ("british-0[1-4]", "words78-0[1-4]", "words76-0[1-4]")
WALK_STEPS = {"word-walk": 30_000, "letter-walk": 1_000_000}
VARY_GRIDS = ("words78-01", "words76-01", "words74-01", "words72-01", "words70-01", "themed-01")
COMPARE_SECONDS = 3


def search(task, name, puzzle, options=None, **fields):
    """One thread. Returns the checked rows, or None, with the outcome and its seconds."""
    method = find_method(task, name)
    generate, monitor = method.load(LEXICON), Monitor()
    fields = {"seconds": 600 if "steps" in fields else method.seconds} | fields
    request = Request(puzzle, LEXICON, options=method.settle(options or {}), **fields)
    outcome = generate(request, monitor)
    seconds, rows = monitor.elapsed, outcome.grid and outcome.grid.to_strings()
    if rows:
        start = puzzle.grid.to_strings()
        allowed = {*runs(start), *puzzle.theme_by_answer, *filter(LEXICON.__contains__, runs(rows))}
        if faults := layout_faults(rows, allowed, None if task is Task.VARY else start):
            raise SystemExit(f"{task} {name} made a faulty grid: {faults}")
    return rows, outcome, seconds


def pattern(data, name):
    return Puzzle(Grid.from_strings(read_grids(data, name)[name]))


def filled(puzzle, steps, seed=0):
    return Puzzle(search(Task.FILL, "default", puzzle, steps=steps, seed=seed)[1].grid)


def mean_score(rows):
    return statistics.mean(LEXICON.score(run) or 50 for run in runs(rows))


def valid_share(problems, network, changes):
    """Every proposal is made from one of these grids, so that both guides face the same ones."""
    tries, valid = PROPOSALS[changes] // len(problems), 0
    for seed, problem in enumerate(problems):
        board_map = RandomWalk(problem, seed, changes, changes).board_map
        guide = Windows(network, problem, board_map.squares) if network else even_odds(LEXICON)
        board, proposal = board_map.board, new_proposal(changes, changes, new_random_state(seed))
        odds, left = cumulative_odds(guide, board.letters), tries
        letters, words = np.copy(board.letters), np.copy(board.words)
        while left:
            tried, moved = sample(board, proposal, odds, left)
            left, valid = left - tried, valid + bool(moved)
            board.letters[:], board.words[:] = letters, words
    return valid / (tries * len(problems))


def proposals(data):
    find_method(Task.VARY, "neural").load()
    starts = {
        "4×4": [filled(Puzzle(Grid.blank(4, 4)), 200, UNSEEN_SEEDS + n) for n in range(100)],
        "15×15": [filled(pattern(data, f"words78-0{n}"), 20_000) for n in range(1, 5)],
    }

    def rows():
        for size, puzzles in starts.items():
            problems = [VaryProblem(Request(puzzle, LEXICON)) for puzzle in puzzles]
            network = network_for(problems[0].rules, Monitor())
            for d, count in PROPOSALS.items():
                blind, guided = (valid_share(problems, guide, d) for guide in (None, network))
                gain = f"{guided / blind:.1f}×" if blind * count >= 10 else "too few to tell"
                yield size, d, f"{count:,}", f"{blind:.4%}", f"{guided:.4%}", gain

    print_table(("Grids", "d", "Proposals", "random", "neural", "Gain"), rows(), "Valid proposals")


def walks(data):
    puzzles = [pattern(data, name) for names in WALK_GRIDS for name in read_grids(data, names)]

    def measure(name, options, **changes):
        steps = WALK_STEPS[name]
        return [search(Task.FILL, name, p, options | changes, steps=steps) for p in puzzles]

    def rows():
        ways = [("word-walk", {"walk": walk}) for walk in SLOT_ORDERS]
        ways.append(("word-walk", {"walk": "cross", "look-ahead": False}))
        ways += [("letter-walk", {"walk": walk}) for walk in SQUARE_ORDERS]
        for name, options in ways:
            naive = measure(name, options, backtracking="naive", restarts=False)
            optimal, usual = measure(name, options, restarts=False), measure(name, options)
            # A naive walk that ran out of steps needs more, so the gain is a lower bound.
            gains = [a[1].steps / b[1].steps for a, b in zip(naive, optimal, strict=True) if b[0]]
            gain = f"{statistics.geometric_mean(gains):,.1f}×" if gains else "–"
            walk = options["walk"] + ("" if options.get("look-ahead", True) else ", no look-ahead")
            counts = (sum(bool(run[0]) for run in runs_) for runs_ in (naive, optimal, usual))
            yield name, walk, *counts, gain, f"{sum(run[2] for run in usual):.1f}"

    columns = ("Method", "Walk", "Naive", "Optimal", "With restarts", "Steps saved", "Seconds")
    print_table(columns, rows(), f"Walks: how many of {len(puzzles)} grids fill")


def square(_data):
    ways = [("default", {}), ("word-walk", {}), ("word-walk", {"walk": "flat"})]
    ways += [("letter-walk", {}), ("progressive", {})]
    puzzle, seeds, limit = Puzzle(Grid.blank(6, 6)), range(3), 5

    def rows():
        for name, options in ways:
            fields = {"first_only": True, "seconds": limit}
            done = [search(Task.FILL, name, puzzle, options, seed=n, **fields) for n in seeds]
            times = (f"{seconds:.2f}" if rows else f"over {limit}" for rows, _, seconds in done)
            yield ", ".join([name, *options.values()]), *times

    columns = ("Method", *(f"Seed {seed} (s)" for seed in seeds))
    print_table(columns, rows(), "The 6×6 double word square")


def vary(data):
    def rows():
        for name in VARY_GRIDS:
            start = filled(pattern(data, name), 200_000)
            old = start.grid.to_strings()
            first = search(Task.VARY, "default", start, first_only=True)[2]
            new, outcome, seconds = search(Task.VARY, "default", start)
            shared, scores = (
                len({*runs(old)} & {*runs(new or old)}),
                map(mean_score, (old, new or old)),
            )
            results = bool(new) + len(outcome.alternatives)
            yield (
                name,
                shared,
                *(f"{s:.1f}" for s in scores),
                results,
                f"{first:.1f}",
                f"{seconds:.1f}",
            )

    columns = (
        "Grid",
        "Answers shared",
        "Mean score before",
        "After",
        "Variations",
        "First (s)",
        "All (s)",
    )
    print_table(columns, rows(), "The default variations")


def compare(data):
    fills = {name: pattern(data, name) for name in ("open5", "british-01", "words78-01")}
    layouts = {
        f"{name} in {side}×{side}": Puzzle(
            Grid.blank(side, side),
            Style.FREEFORM,
            theme=read_theme(data / "layout" / f"{name}.txt"),
        )
        for name, side in (("words26-1", 15), ("words100-1", 20))
    }
    theme = min((data / "themes").glob("*.txt"))
    designs = {theme.stem: Puzzle(Grid.blank(15, 15), theme=read_theme(theme))}
    varied = {name: filled(fills[name], 50_000) for name in ("open5", "words78-01")}
    inputs = {Task.FILL: fills, Task.LAYOUT: layouts, Task.DESIGN: designs, Task.VARY: varied}
    network_for(VaryProblem(Request(varied["open5"], LEXICON)).rules, Monitor())

    def cell(task, name, puzzle):
        rows, _, seconds = search(task, name, puzzle, seconds=COMPARE_SECONDS)
        if not rows:
            return "none"
        answers = set(runs(rows))
        found = f"score {mean_score(rows):.0f}"
        if task is Task.LAYOUT:
            placed = len(answers & puzzle.theme_by_answer.keys())
            found = f"{placed} theme words of {len(answers)}, {Grid.from_strings(rows).density:.0%}"
        if task is Task.VARY:
            found = (
                f"{len(answers - {*runs(puzzle.grid.to_strings())})} of {len(answers)} new, {found}"
            )
        return f"{found}, {seconds:.2f} s"

    for task, puzzles in inputs.items():
        names = [method.name for method in methods_for(task)]
        rows = ((name, *(cell(task, name, p) for p in puzzles.values())) for name in names)
        print_table(("Method", *puzzles), rows, f"{task.title()}, with {COMPARE_SECONDS} s each")


PARTS = {part.__name__: part for part in (proposals, walks, square, vary, compare)}


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    add_data_argument(parser)
    parser.add_argument("--only", default=",".join(PARTS), help="parts, separated by commas")
    arguments = parser.parse_args()
    arguments.data = arguments.data or own_inputs()
    chosen = arguments.only.split(",")
    if not PARTS.keys() >= set(chosen):
        parser.error(f"the parts are {', '.join(PARTS)}")
    for name in chosen:
        PARTS[name](arguments.data)


if __name__ == "__main__":
    main()
