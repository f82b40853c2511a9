"""One pattern in the making: givens turned into the kernels' arrays, and annealed in slices."""

from __future__ import annotations

import copy
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.design.pattern.annealing import (
    COST,
    END_OF_MOVE,
    FAULTS,
    SHAPE,
    new_record,
)
from crossword_studio.generate.design.pattern.board import (
    BLOCK,
    CHANGING_ARRAYS,
    OUTSIDE,
    WHITE,
    PatternBoard,
)
from crossword_studio.generate.design.pattern.ghost_theme import GhostTheme, GhostWord
from crossword_studio.generate.design.theme.givens import DesignGivens
from crossword_studio.generate.design.theme.placement import Arrangement
from crossword_studio.generate.events import Event, Place, Rebar, Reblock, Remove
from crossword_studio.model.grid import Direction, Edge, Grid, Kind, Link, Position, Slot
from crossword_studio.model.puzzle import Style

_DIRECTIONS = (Direction.ACROSS, Direction.DOWN)
_LAST_CODE = 255


def board_size(grid: Grid) -> int:
    return (grid.height + 2) * (grid.width + 2)


class CandidatePattern:
    """A theme arrangement, the board that is annealed around it, and its best pattern yet."""

    def __init__(self, arrangement: Arrangement, theme: GhostTheme, alphabet: str) -> None:
        self.arrangement = arrangement
        self.givens = arrangement.givens
        self._theme = theme
        self._stride, self._size = self.givens.own.width + 2, board_size(self.givens.own)
        self.board = self._new_board(self.givens, theme.texts, alphabet)
        if self.givens.style is Style.BARRED:
            self.board = self._with_edges(self.board)
        self.ghosts = theme.arrays(self.board)
        self.record = new_record(self.board, self.ghosts)

    @property
    def cost(self) -> float:
        return self.arrangement.cost + self._theme.cost + self.record.verdict[COST]

    @property
    def shape_cost(self) -> float:
        return self.arrangement.cost + self._theme.cost + self.record.verdict[SHAPE]

    @property
    def faults(self) -> float:
        return self.record.verdict[FAULTS]

    @property
    def key(self) -> bytes:
        """The same for as long as the pattern and its ghost words are."""
        return self.board.black.tobytes() + self.ghosts.spot.tobytes()

    @property
    def ghost_slots(self) -> dict[Slot, GhostWord]:
        return {
            Slot(*self._position(start), _DIRECTIONS[direction], len(word.squares)): word
            for word, start, direction in self._theme.placed(self.ghosts.spot)
        }

    def to_grid(self) -> Grid:
        black = np.flatnonzero(self.board.black == BLOCK)
        blocks, bars = black[black < self._size].tolist(), black[black >= self._size].tolist()
        grid = self.givens.to_grid(map(self._position, blocks), map(self._edge, bars))
        letters, parts = dict[Position, str](), defaultdict(list)
        for slot, word in sorted(self.ghost_slots.items(), key=lambda each: each[1].part):
            letters.update(zip(slot.cells, word.squares, strict=True))
            parts[word.answer.answer].append(slot)
        links = (Link(tuple(slots), pencilled=True) for slots in parts.values() if len(slots) > 1)
        return grid.with_pencilled(letters).with_links(links) if letters else grid

    def copy(self) -> CandidatePattern:
        duplicate = copy.copy(self)
        duplicate.board = self.board._replace(
            **{name: getattr(self.board, name).copy() for name in CHANGING_ARRAYS}
        )
        duplicate.ghosts = copy.deepcopy(self.ghosts)
        duplicate.record = new_record(duplicate.board, duplicate.ghosts)
        duplicate.record.verdict[:] = self.record.verdict
        return duplicate

    def return_to_best(self) -> None:
        self.board.black[:] = self.record.black
        self.ghosts.spot[:] = self.record.ghost_spot

    def free_squares(self) -> NDArray[np.int32]:
        """Those at which a move may begin."""
        board = self.board
        return board.squares[(board.black if board.is_barred else board.fixed)[board.squares] == 0]

    def free_squares_near(self, positions: Iterable[Position], reach: int) -> NDArray[np.int32]:
        squares = self.free_squares()
        rows, cols = np.divmod(squares, self._stride)
        near = np.zeros(len(squares), bool)
        for row, col in positions:
            near |= (abs(rows - 1 - row) <= reach) & (abs(cols - 1 - col) <= reach)
        return squares[near]

    def add_fill_penalty(self, amounts: Mapping[Position, float]) -> None:
        """Take slack from some squares. The costs change, so the best pattern is open again."""
        for position, amount in amounts.items():
            self.board.fill_penalty[self._square(position)] += amount
        self.record.verdict[:] = np.inf

    def changes_since(self, before: CandidatePattern) -> Iterator[Event]:
        """What the last slice did: its first moves, or if it moves more than blocks, their sum."""
        if not (self.board.is_barred or len(self.ghosts.spot)):
            yield from self._first_moves(before.board.black)
            return
        old, new = (
            {(slot, "".join(text[0] for text in word.squares)) for slot, word in words.items()}
            for words in (before.ghost_slots, self.ghost_slots)
        )
        yield from (Remove(*each) for each in sorted(old - new))
        added = np.flatnonzero(self.board.black > before.board.black).tolist()
        removed = np.flatnonzero(self.board.black < before.board.black).tolist()
        if self.board.is_barred and (added or removed):
            yield Rebar(tuple(map(self._edge, added)), tuple(map(self._edge, removed)))
        elif added or removed:
            yield Reblock(tuple(map(self._position, added)), tuple(map(self._position, removed)))
        yield from (Place(*each) for each in sorted(new - old))

    def _first_moves(self, black_before: NDArray[np.uint8]) -> Iterator[Reblock]:
        black, flipped = black_before.copy(), set[int]()
        for square in self.record.trail[: self.record.trail_length[0]].tolist():
            if square != END_OF_MOVE:
                black[square] ^= BLOCK
                flipped ^= {square}
            elif flipped:
                added = tuple(self._position(each) for each in sorted(flipped) if black[each])
                removed = tuple(self._position(each) for each in sorted(flipped) if not black[each])
                yield Reblock(added, removed)
                flipped.clear()

    def _square(self, position: Position) -> int:
        return (position[0] + 1) * self._stride + position[1] + 1

    def _position(self, square: int) -> Position:
        row, col = divmod(square, self._stride)
        return row - 1, col - 1

    def _edge_index(self, edge: Edge) -> int:
        return (1 + _DIRECTIONS.index(edge[1])) * self._size + self._square(edge[0])

    def _edge(self, index: int) -> Edge:
        plane, square = divmod(index, self._size)
        return self._position(square), _DIRECTIONS[plane - 1]

    def _new_board(
        self, givens: DesignGivens, ghost_texts: Sequence[str], alphabet: str
    ) -> PatternBoard:
        size = self._size
        squares = [
            self._square(at) for at, cell in givens.own.items() if cell.kind is not Kind.VOID
        ]
        black, fixed = np.full(size, OUTSIDE, np.uint8), np.ones(size, np.uint8)
        black[squares], fixed[squares] = WHITE, False
        settled_black = [self._square(position) for position in givens.black]
        black[settled_black] = np.maximum(black[settled_black], BLOCK)
        fixed[settled_black + [self._square(position) for position in givens.white]] = True
        black[[self._square(position) for position in givens.loose_black]] = BLOCK

        partners = np.zeros((size, 4), np.int32)
        partners[squares] = [
            (sorted(map(self._square, givens.orbit(self._position(square)))) * 4)[:4]
            for square in squares
        ]
        spelled = "".join(ghost_texts)
        first_letter, letter_count = np.zeros((2, size), np.int32)
        for position, text in givens.letters.items():
            square = self._square(position)
            first_letter[square], letter_count[square] = len(spelled), len(text)
            spelled += text
        given_length = np.zeros((2, size), np.int32)
        for slot in (*givens.typed_runs(), *givens.answers):
            direction = _DIRECTIONS.index(slot.direction)
            given_length[direction, self._square((slot.row, slot.col))] = slot.length
        return PatternBoard(
            stride=self._stride,
            is_lattice=givens.style is Style.BRITISH,
            is_barred=False,
            squares=np.array(squares, np.int32),
            black=black,
            fixed=fixed,
            partners=partners,
            first_letter=first_letter,
            letter_count=letter_count,
            letters=_coded(spelled, alphabet),
            given_length=given_length,
            fill_penalty=np.zeros(size, np.float32),
        )

    def _with_edges(self, board: PatternBoard) -> PatternBoard:
        """The board made barred: its squares are settled, and the edges between white ones free."""
        givens, count = self.givens, 3 * self._size
        black, fixed = np.zeros(count, np.uint8), np.ones(count, np.uint8)
        black[: self._size] = board.black
        partners = np.zeros((count, 4), np.int32)
        for edge in givens.edges():
            index = self._edge_index(edge)
            black[index] = BLOCK * (edge in givens.bars)
            fixed[index] = edge in givens.bars or edge in givens.unbarred
            partners[index] = (sorted(map(self._edge_index, givens.edge_orbit(edge))) * 4)[:4]
        return board._replace(is_barred=True, black=black, fixed=fixed, partners=partners)


def _coded(text: str, alphabet: str) -> NDArray[np.uint8]:
    """Letters that no listed word has get codes of their own, so that crossings tell them apart."""
    codes = alphabet + "".join(sorted(set(text) - set(alphabet)))
    return np.array([min(codes.index(sign), _LAST_CODE) for sign in text], np.uint8)
