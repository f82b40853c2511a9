"""Beam search: add one word after another, keeping the most promising partial layouts."""

import math

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.layout.beam.bitboards import Window, read_bitboards, windows_on
from crossword_studio.generate.layout.beam.crossing_index import CrossingIndex, reset_unused
from crossword_studio.generate.layout.beam.expand import Children, NodeState, Tree, expand, visit
from crossword_studio.generate.layout.beam.scoring import INTERLOCKING, PACKING, BeamWeights
from crossword_studio.generate.layout.beam.selection import best_distinct, hash_moves
from crossword_studio.generate.layout.board.board import NOBODY
from crossword_studio.generate.layout.board.canvas import Canvas
from crossword_studio.generate.layout.board.run import SLICE_STEPS, LayoutRun

CHILDREN = 4  # of one node, so that a single good layout cannot crowd out all the others
SIBLING_COST = 0.2  # for each of the first few better children of the same node
MAX_CHILDREN = 64  # while the beam is still filling
MAX_NODES = 2_000_000  # bounds the tree's memory; a long list gets a narrower beam
WORK_PER_STEP = 200  # this much takes about as long as a step of the annealing
STEPS_PER_LEVEL = 8  # for choosing the next beam


def new_tree(nodes: int, depth: int, weights: BeamWeights, bonuses: NDArray[np.float64]) -> Tree:
    path, seen_at = np.zeros(depth + 2, np.int64), np.full(len(bonuses), NOBODY, np.int64)
    return Tree(np.zeros((nodes, 2), np.int64), path, weights, bonuses, seen_at)


def new_children(nodes: int, each: int) -> Children:
    shape = nodes, each
    return Children(np.full(shape, -np.inf), np.zeros(shape, np.int64), np.zeros(nodes))


class Beam:
    """Runs the beam search on a canvas, and leaves the best layout there."""

    def __init__(
        self, run: LayoutRun, canvas: Canvas, crossing_index: CrossingIndex, stage: str
    ) -> None:
        self._run, self._canvas, self._stage = run, canvas, stage
        self._crossing_index = crossing_index

    def extend(self, allowed: NDArray[np.bool_], bonuses: NDArray[np.float64], width: int) -> None:
        """Add allowed words until none fits. If the budget ends first, the canvas is left valid."""
        for window in windows_on(self._canvas.size):
            self._fill(window, allowed & (self._canvas.board.spots == NOBODY), bonuses, width)

    def _fill(
        self, window: Window, is_unused: NDArray[np.bool_], bonuses: NDArray[np.float64], width: int
    ) -> None:
        canvas = self._canvas
        reset_unused(self._crossing_index, is_unused)
        deepest = min(int(is_unused.sum()), math.prod(map(len, window)) // 2)
        width = max(1, min(width, MAX_NODES // (deepest + 1)))
        lines = read_bitboards(canvas.board, window, deepest)
        state = NodeState(canvas.board, canvas.words, lines, self._crossing_index)
        weights = INTERLOCKING if canvas.problem.seeks_crossings else PACKING
        bonuses = np.where(is_unused, bonuses, -np.inf)
        tree = new_tree(width * deepest + 1, deepest, weights, bonuses)
        first, depth = 0, 0  # the beam is the last len(scores) nodes, from `first` on
        scores, hashes = np.zeros(1), np.zeros(1, np.uint64)
        while depth < deepest:
            each = min(MAX_CHILDREN, max(CHILDREN, 2 * width // len(scores)))
            children = new_children(len(scores), each)
            self._expand(state, tree, first, depth, children)
            totals = scores[:, None] + children.gains
            priorities = (
                totals + children.estimates[:, None] - SIBLING_COST * np.arange(each).clip(0, 3)
            )
            layouts = (hashes[:, None] ^ hash_moves(children.moves)).ravel()
            kept = best_distinct(priorities.ravel(), layouts, width)
            if not len(kept):
                break
            nodes = first + kept // each, children.moves.ravel()[kept]
            first, depth = first + len(scores), depth + 1
            tree.nodes[first : first + len(kept)] = np.column_stack(nodes)
            scores, hashes = totals.ravel()[kept], layouts[kept]
        visit(state, tree, first + int(scores.argmax()), depth)
        canvas.flush_events()

    def _expand(self, state: NodeState, tree: Tree, first: int, depth: int, out: Children) -> None:
        run, row, effort = self._run, 0, SLICE_STEPS * WORK_PER_STEP
        while row < len(out.gains) and run.may_run():
            steps = 0 if row else STEPS_PER_LEVEL
            row, work = expand(state, tree, first, depth, out, row, effort)
            run.budget.spend(steps + work // WORK_PER_STEP)
            self._canvas.flush_events()
            run.report(self._canvas, self._stage)
