"""Beam search: add one word after another, keeping the most promising partial layouts."""

import math

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.layout.beam.bitboards import Window, read_lines, windows_on
from crossword_studio.generate.layout.beam.crossing_index import Hooks, reset_hooks
from crossword_studio.generate.layout.beam.expand import Bench, Children, Tree, branch, visit
from crossword_studio.generate.layout.beam.selection import best_distinct, hash_moves
from crossword_studio.generate.layout.board.board import NOBODY
from crossword_studio.generate.layout.board.canvas import Canvas
from crossword_studio.generate.layout.board.run import SLICE_STEPS, Stage

CHILDREN = 4  # of one node, so that a single good layout cannot crowd out all the others
SIBLING_COST = 0.2  # for each of the first few better children of the same node
MAX_CHILDREN = 64  # while the beam is still filling
MAX_NODES = 2_000_000
WORK_PER_STEP = 200  # this much takes about as long as a step of the annealing
STEPS_PER_LEVEL = 8  # for choosing the next beam


def new_tree(nodes: int, depth: int, appeal: NDArray[np.float64]) -> Tree:
    path, seen_at = np.zeros(depth + 2, np.int64), np.full(len(appeal), NOBODY, np.int64)
    return Tree(np.zeros((nodes, 2), np.int64), path, appeal, seen_at)


def new_children(nodes: int, each: int) -> Children:
    shape = nodes, each
    return Children(np.full(shape, -np.inf), np.zeros(shape, np.int64), np.zeros(nodes))


class Beam:
    def __init__(self, stage: Stage, canvas: Canvas, hooks: Hooks, doing: str) -> None:
        self._stage, self._canvas, self._hooks, self._doing = stage, canvas, hooks, doing

    def extend(self, allowed: NDArray[np.bool_], appeal: NDArray[np.float64], width: int) -> None:
        """Add allowed words until none fits. If the budget ends first, the canvas is left valid."""
        for window in windows_on(self._canvas.size):
            self._fill(window, allowed & (self._canvas.board.spots == NOBODY), appeal, width)

    def _fill(
        self, window: Window, is_unused: NDArray[np.bool_], appeal: NDArray[np.float64], width: int
    ) -> None:
        canvas = self._canvas
        reset_hooks(self._hooks, is_unused)
        deepest = min(int(is_unused.sum()), math.prod(map(len, window)) // 2)
        width = max(1, min(width, MAX_NODES // (deepest + 1)))
        lines = read_lines(canvas.board, window, deepest)
        bench = Bench(canvas.board, canvas.words, lines, self._hooks)
        tree = new_tree(width * deepest + 1, deepest, np.where(is_unused, appeal, -np.inf))
        first, depth = 0, 0  # the beam is the last len(scores) nodes, from `first` on
        scores, hashes = np.zeros(1), np.zeros(1, np.uint64)
        while depth < deepest:
            each = min(MAX_CHILDREN, max(CHILDREN, 2 * width // len(scores)))
            children = new_children(len(scores), each)
            self._branch(bench, tree, first, depth, children)
            totals = scores[:, None] + children.gains
            hopes = totals + children.outlooks[:, None] - SIBLING_COST * np.arange(each).clip(0, 3)
            layouts = (hashes[:, None] ^ hash_moves(children.moves)).ravel()
            kept = best_distinct(hopes.ravel(), layouts, width)
            if not len(kept):
                break
            nodes = first + kept // each, children.moves.ravel()[kept]
            first, depth = first + len(scores), depth + 1
            tree.nodes[first : first + len(kept)] = np.column_stack(nodes)
            scores, hashes = totals.ravel()[kept], layouts[kept]
        visit(bench, tree, first + int(scores.argmax()), depth)
        canvas.film()

    def _branch(self, bench: Bench, tree: Tree, first: int, depth: int, out: Children) -> None:
        stage, row, effort = self._stage, 0, SLICE_STEPS * WORK_PER_STEP
        while row < len(out.gains) and stage.running():
            steps = 0 if row else STEPS_PER_LEVEL
            row, work = branch(bench, tree, first, depth, out, row, effort)
            stage.steps += steps + work // WORK_PER_STEP
            self._canvas.film()
            stage.report(self._canvas, self._doing)
