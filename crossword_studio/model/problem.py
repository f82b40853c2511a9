"""Something wrong with a puzzle, and where."""

from dataclasses import dataclass

from crossword_studio.model.grid import Position


@dataclass(frozen=True)
class Problem:
    message: str  # plain words, for a constructor
    cells: tuple[Position, ...] = ()
