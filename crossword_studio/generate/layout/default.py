"""The default layout method. strategy.py has its plan."""

import numpy as np

from crossword_studio.generate.layout.beam.bitboards import read_lines, windows_on
from crossword_studio.generate.layout.beam.crossing_index import index_hooks
from crossword_studio.generate.layout.beam.expand import Bench, branch, visit
from crossword_studio.generate.layout.beam.search import new_children, new_tree
from crossword_studio.generate.layout.beam.selection import best_distinct
from crossword_studio.generate.layout.board.run import Stage
from crossword_studio.generate.layout.driver import load_shared_kernels, run_layout
from crossword_studio.generate.layout.padding.padding import pad_layout
from crossword_studio.generate.layout.strategy import lay_out
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Request


def generate(request: Request, monitor: Monitor) -> Outcome:
    return run_layout(request, monitor, _search)


def _search(stage: Stage) -> None:
    if stage.job.has_fillers:
        pad_layout(stage)
    else:
        lay_out(stage)


def warm_up() -> None:
    board, words = load_shared_kernels()
    bench = Bench(board, words, read_lines(board, windows_on((3, 3))[0], 0), index_hooks(words))
    tree = new_tree(1, 0, np.zeros(1))
    branch(bench, tree, 0, 0, new_children(1, 1), 0, 0)
    visit(bench, tree, 0, 0)
    best_distinct(np.zeros(1), np.zeros(1, np.uint64), 1)
