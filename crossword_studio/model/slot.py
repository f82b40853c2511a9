"""The squares that hold one answer: a straight run, or several runs linked together."""

from __future__ import annotations

from collections.abc import Sequence
from enum import StrEnum
from itertools import pairwise
from typing import NamedTuple

# (row, column). Columns count in reading order, so right-to-left is only a matter of drawing.
Position = tuple[int, int]


class Direction(StrEnum):
    ACROSS = "across"
    DOWN = "down"

    @property
    def step(self) -> Position:
        return (0, 1) if self is Direction.ACROSS else (1, 0)

    @property
    def other(self) -> Direction:
        return Direction.DOWN if self is Direction.ACROSS else Direction.ACROSS


class Slot(NamedTuple):
    """A straight run of squares."""

    row: int
    col: int
    direction: Direction
    length: int

    @property
    def cells(self) -> tuple[Position, ...]:
        down, across = self.direction.step
        return tuple((self.row + down * i, self.col + across * i) for i in range(self.length))

    @property
    def parts(self) -> tuple[Slot, ...]:
        """The straight runs that it is made of."""
        return (self,)

    @property
    def path(self) -> tuple[tuple[Position, Direction], ...]:
        """Each square in order, with the direction in which the answer runs there."""
        return tuple((at, part.direction) for part in self.parts for at in part.cells)

    @property
    def shares_a_corner(self) -> bool:
        """Whether one part starts in the square where the one before it ends."""
        return any(one == other for one, other in pairwise(self.cells))


class LinkedSlot(Slot):
    """Runs that hold one answer. It starts where the first does, and is as long as all of them.

    The parts are a fifth item of the tuple, so they count in comparisons. Parts may cross each
    other, and then `cells` has that square twice.
    """

    __slots__ = ()

    def __new__(cls, parts: Sequence[Slot]) -> LinkedSlot:
        length = sum(part.length for part in parts)
        return tuple.__new__(cls, (*parts[0][:3], length, tuple(parts)))

    def __getnewargs__(self) -> tuple[tuple[Slot, ...]]:
        return (self.parts,)

    def __repr__(self) -> str:
        return f"LinkedSlot({self.parts})"

    @property
    def cells(self) -> tuple[Position, ...]:
        return tuple(at for part in self.parts for at in part.cells)

    @property
    def parts(self) -> tuple[Slot, ...]:
        return self[4]  # type: ignore[misc, no-any-return]


class Link(NamedTuple):
    """Two or more straight slots that hold one answer, in its order."""

    parts: tuple[Slot, ...]
    pencilled: bool = False  # a generator split a theme phrase here, so it goes with the letters
