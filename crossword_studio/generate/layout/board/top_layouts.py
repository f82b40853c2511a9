"""The best distinct layouts of a run, shared by its threads."""

import threading

from crossword_studio.generate.layout.problem.problem import Job, Layout
from crossword_studio.model.grid import Position

GALLERY_SIZE = 6
ALIKE = 0.6  # layouts with this share of their crossings in common count as one


class Gallery:
    def __init__(self, job: Job) -> None:
        self._job = job
        self._lock = threading.Lock()
        self._kept: list[tuple[Layout, set[object]]] = []
        self.best: Layout | None = None

    @property
    def champion(self) -> Layout:
        """The best layout, once there is one."""
        assert self.best is not None
        return self.best

    def note(self, layout: Layout) -> None:
        """Remember a layout if it is the best yet. This is cheap, where `hang` is not."""
        with self._lock:
            if self.best is None or self._job.rank(layout) > self._job.rank(self.best):
                self.best = layout

    def hang(self, layout: Layout) -> None:
        self.note(layout)
        crossings = _crossings(layout)
        with self._lock:
            ranked = sorted(
                [*self._kept, (layout, crossings)],
                key=lambda pair: (self._job.rank(pair[0]), pair[0] is self.best),
                reverse=True,
            )
            self._kept = []
            for candidate, own in ranked:
                if not any(_are_alike(own, other) for _, other in self._kept):
                    self._kept.append((candidate, own))
            del self._kept[GALLERY_SIZE:]

    def layouts(self) -> list[Layout]:
        """The best first. Those far behind it, or in more pieces, are of no use to anyone."""
        if self.best is None:
            return []
        self.hang(self.best)
        pieces, fewest = self.best.pieces, 0.8 * sum(self.best.placed[:2])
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
