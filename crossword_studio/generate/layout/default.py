"""The default layout method. strategy.py has its plan."""

import numpy as np

from crossword_studio.generate.layout.beam.bitboards import read_bitboards, windows_on
from crossword_studio.generate.layout.beam.crossing_index import build_crossing_index
from crossword_studio.generate.layout.beam.expand import NodeState, expand, visit
from crossword_studio.generate.layout.beam.scoring import PACKING
from crossword_studio.generate.layout.beam.search import new_children, new_tree
from crossword_studio.generate.layout.beam.selection import best_distinct
from crossword_studio.generate.layout.board.run import LayoutRun
from crossword_studio.generate.layout.driver import load_shared_kernels, run_layout
from crossword_studio.generate.layout.padding.padding import pad_layout
from crossword_studio.generate.layout.strategy import lay_out
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Request


def generate(request: Request, monitor: Monitor) -> Outcome:
    return run_layout(request, monitor, _search)


def _search(run: LayoutRun) -> None:
    if run.problem.has_fillers:
        pad_layout(run)
    else:
        lay_out(run)


def warm_up() -> None:
    board, words = load_shared_kernels()
    state = NodeState(
        board, words, read_bitboards(board, windows_on((3, 3))[0], 0), build_crossing_index(words)
    )
    tree = new_tree(1, 0, PACKING, np.zeros(1))
    expand(state, tree, 0, 0, new_children(1, 1), 0, 0)
    visit(state, tree, 0, 0)
    best_distinct(np.zeros(1), np.zeros(1, np.uint64), 1)
