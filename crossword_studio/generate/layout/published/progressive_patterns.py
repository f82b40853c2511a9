"""Black squares for progressive search: the article's two strategies, and what makes them usable.

The article's patterns may fall into pieces, or have a run of a length that no word has.
"""

import random
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import product

from crossword_studio.generate.layout.problem.givens import groups_of
from crossword_studio.generate.layout.problem.sizes import Size
from crossword_studio.model.grid import Direction, Position, Slot

# For each direction, the lengths that a run may have, in order. They include 0 and 1.
Lengths = Mapping[Direction, list[int]]

_SHORT_REST = 3  # so few squares at the end of a row are not divided
_RING = ((-1, 0), (-1, 1), (0, 1), (1, 1), (1, 0), (1, -1), (0, -1), (-1, -1))


def by_rows(size: Size, lengths: Lengths, chance: random.Random) -> set[Position]:
    """The white squares: words of random lengths along each row, cut short at a full column."""
    (height, width), longest_down = size, lengths[Direction.DOWN][-1]
    white, depths = set[Position](), [0] * width
    for row in range(height):
        col = 0
        while col < width:
            fitting = [n for n in lengths[Direction.ACROSS] if n <= width - col]
            end = col + (chance.choice(fitting) if width - col > _SHORT_REST else fitting[-1])
            while col < end and depths[col] < longest_down:
                white.add((row, col))
                depths[col] += 1
                col += 1
            if col < width:
                depths[col] = 0
            col += 1
    return white


def by_columns(size: Size, lengths: Lengths, chance: random.Random) -> set[Position]:
    """The white squares: words of random lengths down each column, with one block between."""
    (height, width), white = size, set[Position]()
    for col in range(width):
        row = 0
        while row < height:
            end = row + chance.choice(lengths[Direction.DOWN][1 if row else 0 :])
            white.update((inside, col) for inside in range(row, min(end, height)))
            row = end + 1
    return white


STRATEGIES = {"rows": by_rows, "columns": by_columns}


@dataclass
class RandomPattern:
    """The white squares of a pattern, which `settle` and `cut` change until it can be filled."""

    size: Size
    lengths: Lengths
    chance: random.Random
    white: set[Position]
    lettered: Collection[Position]  # these stay white
    closed: set[Position]  # and these black

    def settle(self, anchors: Collection[Position]) -> None:
        """Give every run a usable length, join the pieces, and blacken those still apart.

        Every piece with an anchor stays. With no anchors, the one with the most letters does.
        """
        self.white = (self.white | set(self.lettered)) - self.closed
        while bad := [run for run in self._runs() if not self._is_usable(run)]:
            for run in bad:
                if self._run_through(run.cells[0], run.direction) == run and not self._extend(run):
                    self.cut(run)
        self._join()
        pieces = groups_of(self.white)
        kept = [piece for piece in pieces if not piece.isdisjoint(anchors)]
        pieces.sort(key=lambda piece: -len(piece.intersection(self.lettered)))
        self.white = set().union(*kept or pieces[:1])

    def cut(self, run: Slot) -> None:
        """Blacken for good the square of a run that does the least harm."""
        at = min((at for at in run.cells if at not in self.lettered), key=self._harm)
        self.white.remove(at)
        self.closed.add(at)

    def _harm(self, at: Position) -> float:
        """The unusable runs that a block would leave, and the ways it might part the pattern."""
        self.white.remove(at)
        beside = [self._run_through(near, way) for way in Direction for near in _beside(at, way)]
        ring = [(at[0] + down, at[1] + across) in self.white for down, across in _RING]
        arms = sum(ring[i] and not (ring[i - 1] and ring[i - 2]) for i in range(0, len(ring), 2))
        self.white.add(at)
        return sum(not self._is_usable(run) for run in beside) + arms + self.chance.random()

    def _extend(self, run: Slot) -> bool:
        return any(self._open(at) for at in sorted(ends_of([run])))

    def _join(self) -> None:
        """Open the blocks that lie between two pieces."""
        pieces = groups_of(self.white)
        piece_of = {at: piece for piece in pieces for at in piece}
        squares = product(range(self.size[0]), range(self.size[1]))
        blocks = [at for at in squares if at not in self.white]
        self.chance.shuffle(blocks)
        for at in blocks:
            near = (piece_of.get(other) for way in Direction for other in _beside(at, way))
            met = sorted({id(piece): piece for piece in near if piece}.values(), key=len)
            if len(met) > 1 and self._open(at):
                joined = {at}.union(*met[:-1])
                met[-1] |= joined
                piece_of |= dict.fromkeys(joined, met[-1])

    def _open(self, at: Position) -> bool:
        """Whiten a block, if its runs would be usable."""
        if at in self.closed or not all(
            0 <= n < side for n, side in zip(at, self.size, strict=True)
        ):
            return False
        self.white.add(at)
        if not all(self._is_usable(self._run_through(at, way)) for way in Direction):
            self.white.remove(at)
        return at in self.white

    def _is_usable(self, run: Slot) -> bool:
        return run.length in self.lengths[run.direction] or all(
            at in self.lettered for at in run.cells
        )

    def _runs(self) -> Iterator[Slot]:
        for at, way in product(sorted(self.white), Direction):
            if _beside(at, way)[0] not in self.white:
                yield self._run_through(at, way)

    def _run_through(self, at: Position, way: Direction) -> Slot:
        """It has no length at a block."""
        (row, col), (down, across), length = at, way.step, 0
        while at in self.white and (row - down, col - across) in self.white:
            row, col = row - down, col - across
        while (row + down * length, col + across * length) in self.white:
            length += 1
        return Slot(row, col, way, length)


def ends_of(slots: Iterable[Slot]) -> set[Position]:
    """The squares just before and just after each."""
    return {_beside(slot.cells[-side], slot.direction)[side] for slot in slots for side in (0, 1)}


def _beside(at: Position, way: Direction) -> tuple[Position, Position]:
    (row, col), (down, across) = at, way.step
    return (row - down, col - across), (row + down, col + across)
