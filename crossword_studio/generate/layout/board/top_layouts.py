"""The best distinct layouts of a run, shared by its threads."""

import threading

from crossword_studio.generate.layout.problem.problem import Layout, LayoutProblem
from crossword_studio.model.grid import Position

LAYOUTS_KEPT = 6  # the result, and the alternatives that the user is offered
ALIKE = 0.6  # layouts with this share of their crossings in common count as one


class TopLayouts:
    """The best layout, and a few runners-up that are unlike it and each other."""

    def __init__(self, problem: LayoutProblem) -> None:
        self._problem = problem
        self._lock = threading.Lock()
        self._kept: list[tuple[Layout, set[object]]] = []
        self.best_or_none: Layout | None = None

    @property
    def best(self) -> Layout:
        """The best layout, once there is one."""
        assert self.best_or_none is not None
        return self.best_or_none

    def update_best(self, layout: Layout) -> None:
        """Remember a layout if it is the best yet. This is cheap, where `add` is not."""
        with self._lock:
            if self.best_or_none is None or self._problem.rank(layout) > self._problem.rank(
                self.best_or_none
            ):
                self.best_or_none = layout

    def add(self, layout: Layout) -> None:
        self.update_best(layout)
        crossings = _crossings(layout)
        with self._lock:
            ranked = sorted(
                [*self._kept, (layout, crossings)],
                key=lambda pair: (self._problem.rank(pair[0]), pair[0] is self.best_or_none),
                reverse=True,
            )
            self._kept = []
            for candidate, own in ranked:
                if not any(_are_alike(own, other) for _, other in self._kept):
                    self._kept.append((candidate, own))
            del self._kept[LAYOUTS_KEPT:]

    def layouts(self) -> list[Layout]:
        """The best first. Those far behind it, or in more pieces, are of no use to anyone."""
        if self.best_or_none is None:
            return []
        self.add(self.best_or_none)
        pieces, fewest = self.best_or_none.pieces, 0.8 * sum(self.best_or_none.placed[:2])
        return [
            layout
            for layout, _ in self._kept
            if layout.pieces <= pieces and sum(layout.placed[:2]) >= fewest
        ]


def _crossings(layout: Layout) -> set[object]:
    """Which letters of which words cross: the same for a layout that is slid or transposed."""
    squares: dict[Position, list[tuple[int, int]]] = {}
    for word, slot in sorted(layout.slots.items()):
        for index, position in enumerate(slot.cells):
            squares.setdefault(position, []).append((word, index))
    crossings: set[object] = {tuple(pair) for pair in squares.values() if len(pair) == 2}
    return crossings or {*layout.slots, None}


def _are_alike(first: set[object], second: set[object]) -> bool:
    return len(first & second) >= ALIKE * min(len(first), len(second))
