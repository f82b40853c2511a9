"""The squares of a design that are settled before the pattern search begins."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import product

from crossword_studio.model.editing import end_edges, inner_edges
from crossword_studio.model.grid import (
    PENCILLED_BLOCK,
    Direction,
    Edge,
    Grid,
    Position,
    Slot,
    sides,
)
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.rules import MIN_ENTRY_LENGTH
from crossword_studio.model.symmetry import Symmetry

_STEPS = ((0, 1), (0, -1), (1, 0), (-1, 0))


class ClashError(Exception):
    """A square would be both black and white or hold two letters, or a bar would split a word."""

    def __init__(self, position: Position, is_bar: bool = False) -> None:
        self.position, self.is_bar = position, is_bar


@dataclass(frozen=True)
class DesignGivens:
    """The squares that every pattern must have: the user's, the theme's, and what they force.

    The colours and the bars are closed under the symmetry, and American givens leave no short run.
    """

    own: Grid  # what the user made
    style: Style
    symmetry: Symmetry
    black: frozenset[Position]
    white: frozenset[Position]
    letters: Mapping[Position, str]
    answers: Mapping[Slot, str]  # the entries that are settled, end to end
    is_themeless: bool = False  # then the answers are seeds
    rebus_answers: Mapping[str, Sequence[str]] = field(default_factory=dict)  # see Puzzle
    loose_black: frozenset[Position] = frozenset()  # blocks to start from, which may be moved
    bars: frozenset[Edge] = frozenset()
    unbarred: frozenset[Edge] = frozenset()  # those inside the answers

    @classmethod
    def around(cls, puzzle: Puzzle) -> DesignGivens:
        """The user's squares and what they force. Raises ClashError if no pattern can keep them."""
        own = puzzle.grid.without_pencil()
        suits = puzzle.symmetry.suits(own.height, own.width)
        symmetry = puzzle.symmetry if suits else Symmetry.HALF_TURN
        letters = {position: cell.text for position, cell in own.items() if cell.text}
        givens = cls(
            own,
            puzzle.style,
            symmetry,
            frozenset(),
            frozenset(),
            letters,
            {},
            puzzle.is_themeless or not puzzle.theme,
            puzzle.rebus_answers,
        )
        givens = givens.with_white(
            position
            for position, cell in own.items()
            if cell.is_white and (cell.text or cell.circled or cell.shaded)
        ).with_black(position for position, cell in own.items() if not cell.is_white)
        givens = givens._with_edges(own.bars, ())
        for slot, text in givens.typed_runs().items():
            if all(slot.direction in own[position].locks for position in slot.cells):
                givens = givens.with_entry(slot, text)
        return givens

    def typed_runs(self) -> dict[Slot, str]:
        """The user's unbroken runs of letters, but not those that only cut across longer ones."""
        signs = ["".join("X" if cell.text else "#" for cell in cells) for cells in self.own.rows]
        shape = Grid.from_strings(signs).with_bars(self.own.bars)

        def stands_out(slot: Slot) -> bool:
            whole = self.own.entry_at((slot.row, slot.col), slot.direction)
            if whole and whole.slot == slot:
                return True
            crossings = (shape.entry_at(square, slot.direction.other) for square in slot.cells)
            return any(not other or other.slot.length <= slot.length for other in crossings)

        return {
            entry.slot: "".join(self.own[position].text for position in entry.slot.cells)
            for entry in shape.entries
            if entry.slot.length >= MIN_ENTRY_LENGTH and stands_out(entry.slot)
        }

    def squares_of(self, answer: str) -> Sequence[str]:
        return self.rebus_answers.get(answer, answer)

    def length_of(self, answer: str) -> int:
        """In squares."""
        return len(self.squares_of(answer))

    def with_answer(self, slot: Slot, answer: str) -> DesignGivens:
        letters = dict(self.letters)
        for position, letter in zip(slot.cells, self.squares_of(answer), strict=True):
            if letters.setdefault(position, letter) != letter:
                raise ClashError(position)
        return replace(self, letters=letters).with_entry(slot, answer)

    def with_entry(self, slot: Slot, answer: str) -> DesignGivens:
        """Settle a slot whose letters are already there: a block or a bar goes at each end."""
        down, across = slot.direction.step
        ends = [(slot.row + down * i, slot.col + across * i) for i in (-1, slot.length)]
        settled = replace(self, answers={**self.answers, slot: answer}).with_white(slot.cells)
        if self.style is Style.BARRED:
            return settled._with_edges(end_edges(self.own, slot), inner_edges(slot))
        return settled.with_black(end for end in ends if end in self.own)

    def with_black(self, positions: Iterable[Position]) -> DesignGivens:
        black, waiting = set(self.black), list(positions)
        while waiting:
            for position in self.orbit(waiting.pop()) - black:
                if position in self.white:
                    raise ClashError(position)
                black.add(position)
                if self.style is Style.AMERICAN:
                    waiting.extend(self._squeezed_by(position, black))
        return replace(self, black=frozenset(black))

    def orbit(self, position: Position) -> frozenset[Position]:
        return self.symmetry.orbit(position, self.own.height, self.own.width)

    def edge_orbit(self, edge: Edge) -> frozenset[Edge]:
        return self.symmetry.edge_orbit(edge, self.own.height, self.own.width)

    def edges(self) -> list[Edge]:
        """Those between two squares that are not black."""
        edges = ((at, direction) for at, _ in self.own.items() for direction in Direction)
        return [e for e in edges if all(s in self.own and s not in self.black for s in sides(e))]

    def slots_of_length(self, length: int) -> list[Slot]:
        height, width = self.own.height, self.own.width
        across = product(range(height), range(width - length + 1), [Direction.ACROSS])
        down = product(range(height - length + 1), range(width), [Direction.DOWN])
        return [Slot(*start, length) for start in (*across, *down)]

    def to_grid(self, blocks: Iterable[Position], bars: Iterable[Edge] = ()) -> Grid:
        """The user's grid with these blocks and bars, and the given letters pencilled in."""
        added = {position: PENCILLED_BLOCK for position in blocks if self.own[position].is_white}
        grid = self.own.with_cells(added).with_bars(set(bars) - self.own.bars, pencilled=True)
        return grid.with_pencilled(self.letters)

    def _with_edges(self, barred: Iterable[Edge], unbarred: Iterable[Edge]) -> DesignGivens:
        bars = self.bars.union(*map(self.edge_orbit, barred))
        inside = self.unbarred.union(*map(self.edge_orbit, unbarred))
        if clashes := bars & inside:
            raise ClashError(min(clashes)[0], is_bar=True)
        return replace(self, bars=bars, unbarred=inside)

    def with_white(self, positions: Iterable[Position]) -> DesignGivens:
        white = self.white.union(*map(self.orbit, positions))
        if clashes := white & self.black:
            raise ClashError(min(clashes))
        return replace(self, white=white)

    def _squeezed_by(self, block: Position, black: set[Position]) -> list[Position]:
        """The squares next to a block that are now in a run too short for an entry."""
        squeezed = []
        for down, across in _STEPS:
            ahead = [
                (block[0] + down * i, block[1] + across * i) for i in range(1, MIN_ENTRY_LENGTH + 1)
            ]
            is_open = [square in self.own and square not in black for square in ahead]
            if is_open[0] and not all(is_open):
                squeezed.append(ahead[0])
        return squeezed
