"""Beam search: add one word after another, keeping the most promising partial layouts."""

import math

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.layout.branching import Children, Tree, branch, visit
from crossword_studio.generate.layout.canvas import Canvas
from crossword_studio.generate.layout.spans import Spans
from crossword_studio.generate.layout.stage import SLICE_STEPS, Stage
from crossword_studio.generate.rng import RandomState
from crossword_studio.model.grid import MAX_SIDE

CHILDREN = 4  # of one node, so that a single good layout cannot crowd out all the others
MAX_CHILDREN = 64  # while the beam is still filling
MAX_NODES = 500_000
SQUARES_PER_STEP = 170  # scanning this many takes about as long as a step of the annealing


def new_tree(nodes: int, depth: int, appeal: NDArray[np.float64], random: RandomState) -> Tree:
    path = np.zeros(depth + 2, np.int64)
    return Tree(np.zeros((nodes, 3), np.int64), path, appeal, np.zeros(MAX_SIDE + 1), random)


def new_children(nodes: int, each: int) -> Children:
    shape = nodes, each
    return Children(np.full(shape, -np.inf), np.zeros(shape, np.int64), np.zeros(shape, np.int64))


def extend(
    stage: Stage,
    canvas: Canvas,
    spans: Spans,
    appeal: NDArray[np.float64],
    width: int,
    random: RandomState,
    doing: str,
) -> None:
    """Add words to the canvas until none fits. If the budget ends first, it is left valid."""
    deepest = min(len(appeal), math.prod(canvas.size) // 2)
    width = max(1, min(width, MAX_NODES // (deepest + 1)))
    tree = new_tree(width * (deepest + 1) + 1, deepest, appeal, random)
    cost = math.ceil(math.prod(canvas.size) / SQUARES_PER_STEP)
    batch = max(1, SLICE_STEPS // cost)
    first, depth = 0, 0  # the beam is the last len(scores) nodes, from `first` on
    scores, hashes = np.zeros(1), np.zeros(1, np.uint64)
    while depth < deepest:
        each = min(MAX_CHILDREN, max(CHILDREN, 2 * width // len(scores)))
        children = new_children(len(scores), each)
        for row in range(0, len(scores), batch):
            if not stage.running():
                break
            rows = Children._make(column[row : row + batch] for column in children)
            branch(canvas.board, canvas.words, spans, tree, first + row, depth, rows)
            stage.steps += cost * len(rows.gains)
            canvas.film()
            stage.report(canvas, doing)
        totals = (scores[:, None] + children.gains).ravel()
        layouts = (hashes[:, None] ^ _hash_moves(children)).ravel()
        kept = _best_distinct(totals, layouts, width)
        if not len(kept):
            break
        nodes = first + kept // each, children.words.ravel()[kept], children.spots.ravel()[kept]
        first, depth = first + len(scores), depth + 1
        tree.nodes[first : first + len(kept)] = np.column_stack(nodes)
        scores, hashes = totals[kept], layouts[kept]
    visit(canvas.board, canvas.words, tree, first + int(scores.argmax()), depth)
    canvas.film()


def _hash_moves(children: Children) -> NDArray[np.uint64]:
    """XORed together, these tell when the same words were placed in another order."""
    bits = (children.words << 16 | children.spots).view(np.uint64) * np.uint64(0x9E3779B97F4A7C15)
    return (bits ^ bits >> np.uint64(29)) * np.uint64(0xBF58476D1CE4E5B9)


def _best_distinct(
    scores: NDArray[np.float64], hashes: NDArray[np.uint64], width: int
) -> NDArray[np.intp]:
    """Their indexes in order, which keeps relatives together and visiting them cheap."""
    ranked = np.argsort(-scores)[: min(4 * width, np.count_nonzero(scores > -np.inf))]
    _, firsts = np.unique(hashes[ranked], return_index=True)
    return np.sort(ranked[np.sort(firsts)[:width]])
