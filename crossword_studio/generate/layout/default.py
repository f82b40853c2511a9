"""The default layout method. strategy.py has its plan."""

import numpy as np

from crossword_studio.generate.layout.beam import new_children, new_tree
from crossword_studio.generate.layout.branching import branch, visit
from crossword_studio.generate.layout.padding import pad_layout
from crossword_studio.generate.layout.running import load_shared_kernels, run_layout
from crossword_studio.generate.layout.spans import new_spans
from crossword_studio.generate.layout.stage import Stage
from crossword_studio.generate.layout.strategy import lay_out
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Request
from crossword_studio.generate.rng import new_random_state


def generate(request: Request, monitor: Monitor) -> Outcome:
    return run_layout(request, monitor, _search)


def _search(stage: Stage) -> None:
    if stage.job.has_fillers:
        pad_layout(stage)
    else:
        lay_out(stage)


def warm_up() -> None:
    board, words = load_shared_kernels()
    tree = new_tree(1, 0, np.zeros(1), new_random_state(0))
    branch(board, words, new_spans(), tree, 0, 0, new_children(1, 1))
    visit(board, words, tree, 0, 0)
