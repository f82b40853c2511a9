"""Repeats the experiments of the two layout papers, prints Markdown tables and draws the plots.

    python -m benchmarks.layout_papers [DATA] [--plots FOLDER] [--only PART,PART]

Every run has a budget of iterations, so the results do not depend on the machine. It needs
matplotlib, and takes about three minutes.
"""

import argparse
import math
import random
from pathlib import Path
from statistics import correlation, mean, stdev

import numpy as np
from matplotlib.figure import Figure

from benchmarks.data import add_data_argument, own_inputs
from benchmarks.layout import DENSITIES, lay_out, long_list, make_request, word_sets
from benchmarks.tables import print_table
from crossword_studio.generate.layout.board.run import LayoutRun
from crossword_studio.generate.layout.problem.problem import prepare_problem
from crossword_studio.generate.layout.problem.words import filler_words
from crossword_studio.generate.layout.published.pebble_sand import PebbleSand
from crossword_studio.generate.layout.published.ranking import permutation_distance, ranked_order
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.runtime.budget import Budget

RANKINGS = [
    (ranking, order)
    for ranking in ("words-crossed", "shared-letters")
    for order in ("ascending", "descending")
]
BACKTRACKING = ("none", "lifo", "victim", "both")
ORDERS_PER_SET = 100


class TracedSearch(PebbleSand):
    """Notes the iteration and the share of white squares when each word count is first reached."""

    def __init__(self, words, side, iterations, seed=0, **options):
        options = {name.replace("_", "-"): value for name, value in options.items()}
        problem = prepare_problem(make_request(words, side, "pebble-sand", options, seed=seed))
        super().__init__(LayoutRun(problem, Budget(Monitor(), step_limit=iterations)))
        self.firsts = []

    def step(self):
        alive = super().step()
        if len(self.canvas.placed()) > len(self.firsts):
            white = self.canvas.letters / math.prod(self.canvas.size)
            self.firsts.append((self.run.budget.steps + 1, white))
        return alive


def fitted_by(words, iterations, **options):
    """The most words in a 13×13 after each iteration, without restarting."""
    search = TracedSearch(words, 13, iterations, repack=False, **options)
    search.iterate(iterations)
    return np.searchsorted([at for at, _ in search.firsts], np.arange(iterations) + 1, "right")


def new_figure(*labels):
    figure = Figure(figsize=(4.4 * len(labels), 3.2), dpi=90, layout="constrained")
    axes = figure.subplots(1, len(labels), squeeze=False)[0]
    for axis, (across, up) in zip(axes, labels, strict=True):
        axis.set(xlabel=across, ylabel=up)
        axis.spines[["top", "right"]].set_visible(False)
    return figure, axes


def ranking(data):
    lists = word_sets(data, 26)
    curves = {
        (ranking, order, kind): np.mean(
            [
                fitted_by(words, 300, seed=seed, ranking=ranking, order=order, backtracking=kind)
                for words in lists
                for seed in range(2)
            ],
            axis=0,
        )
        for ranking, order in RANKINGS
        for kind in BACKTRACKING
    }
    rows = [(*way, *(f"{curves[*way, kind][-1]:.1f}" for kind in BACKTRACKING)) for way in RANKINGS]
    print_table(
        ("Ranking", "Order", *BACKTRACKING), rows, "Of 26 words in 13×13, in 300 iterations"
    )

    shuffled = long_list(data, 1000)
    signs = [
        np.sign(fitted_by(words, 100)[-1] - fitted_by(words, 100, order="descending")[-1])
        for words in (random.Random(size).sample(shuffled, size) for size in range(2, 101))
    ]
    columns = "Ascending wins", "Tie", "Descending wins"
    print_table(columns, [map(signs.count, (1, 0, -1))], "Lists of 2 to 100 words")

    figure, (left, right) = new_figure(*[("Iterations", "Words fitted")] * 2)
    for way, dashes in zip(RANKINGS, ("-", "--", "-.", ":"), strict=True):
        left.plot(curves[*way, "both"], dashes, label=", ".join(way))
    for kind, dashes in zip(BACKTRACKING, ("-", "--", "-.", ":"), strict=True):
        right.plot(curves[*RANKINGS[0], kind], dashes, label=f"backtracking: {kind}")
    for axis in (left, right):
        axis.set_ylim(4, 14)
        axis.legend(frameon=False, loc="lower right", fontsize=9)
    return figure


def orders(data):
    chance = random.Random(0)
    plain, backtracked, correlations = [], [], []
    for words in word_sets(data, 26):
        best = [words[index] for index in ranked_order(words, "words-crossed", False)]
        shuffles = [chance.sample(words, len(words)) for _ in range(ORDERS_PER_SET)]
        own = [
            int(fitted_by(s, 26, ranking="as-listed", backtracking="none")[-1]) for s in shuffles
        ]
        plain += own
        backtracked += [int(fitted_by(s, 50, ranking="as-listed")[-1]) for s in shuffles]
        correlations.append(correlation([permutation_distance(s, best) for s in shuffles], own))
    series = {"No backtracking": plain, "Backtracking, 50 iterations": backtracked}
    rows = [
        (name, f"{mean(n):.1f}", max(n), *(f"{mean(c >= k for c in n):.0%}" for k in (12, 14)))
        for name, n in series.items()
    ]
    columns = "Placement", "Mean", "Most", "12 or more", "14 or more"
    print_table(columns, rows, f"{len(plain)} random orders of 26 words in 13×13")
    print(f"\nCorrelation of words fitted with permutation distance: {mean(correlations):.2f}")
    figure, (axis,) = new_figure(("Words fitted", "Orders"))
    axis.hist(list(series.values()), np.arange(3.5, 18), label=list(series))
    axis.set_ylim(0, 1.35 * axis.get_ylim()[1])
    axis.legend(frameon=False, loc="upper left", fontsize=9)
    return figure


def growth(data):
    figure, (left, right) = new_figure(("Words fitted", "Iterations"), ("Words fitted", "% white"))
    rows = []
    for kind, dashes in (("reset", "-"), ("continue", "--")):
        searches = [
            TracedSearch(words, None, 20_000, growth=kind, stop_words=50)
            for words in word_sets(data, 100)
        ]
        for search in searches:
            search.search()
        steps, white = np.array([search.firsts[:50] for search in searches]).T
        counts = range(1, 51)
        left.plot(counts, steps.mean(axis=1), dashes, label=kind)
        left.fill_between(counts, steps.min(axis=1), steps.max(axis=1), alpha=0.2)
        right.plot(counts, 100 * white.mean(axis=1), dashes, label=kind)
        sides = mean(search.canvas.size[0] for search in searches)
        spread = f"{steps[-1].min():.0f} to {steps[-1].max():.0f}"
        rows.append(
            (kind, f"{steps[-1].mean():.0f}", spread, f"{sides:.1f}", f"{white[-1].mean():.0%}")
        )
    right.axhspan(45, 55, color="grey", alpha=0.15, label="the paper's range")
    left.legend(frameon=False, loc="upper left")
    right.legend(frameon=False, loc="lower right")
    columns = "On growing", "Mean iterations", "Range", "Side", "White"
    print_table(columns, rows, "Fitting 50 of 100 words")
    return figure


def fill_table(data):
    familiar = sorted(filler_words(make_request([], 8), []))

    def row(method, side, percent):
        grids = [
            lay_out(
                random.Random(seed).sample(familiar, 837), side, method, {"density": percent},
                must=False, seed=seed, seconds=math.inf, steps=100_000,
            )[0]
            for seed in range(3)
        ]  # fmt: skip
        white = [100 * grid.density for grid in grids]
        crossings = [
            sum(entry.slot.length for entry in grid.entries) - round(grid.density * side**2)
            for grid in grids
        ]
        counts = mean(len(grid.entries) for grid in grids), mean(crossings)
        fill = f"{mean(white):.1f} ± {stdev(white):.1f}"
        return method, f"{side}×{side}", f"{percent}%", fill, *(f"{count:.0f}" for count in counts)

    rows = (row(method, *case) for method in ("csp", "anneal", "default") for case in DENSITIES)
    columns = "Method", "Square", "Target", "Fill %", "Words", "Crossings"
    print_table(columns, rows, "Valid grids from 837 familiar words")


PARTS = {part.__name__: part for part in (ranking, orders, growth, fill_table)}


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    add_data_argument(parser)
    parser.add_argument("--plots", type=Path, default=Path("build"))
    parser.add_argument("--only", default=",".join(PARTS), help="default: %(default)s")
    arguments = parser.parse_args()
    arguments.data = arguments.data or own_inputs()
    arguments.plots.mkdir(parents=True, exist_ok=True)
    for name in arguments.only.split(","):
        if figure := PARTS[name](arguments.data):
            figure.savefig(arguments.plots / f"layout-{name}.png", metadata={"Software": None})


if __name__ == "__main__":
    main()
