"""A board as the drivers see it: words in slots, on a grid that can slide and change size."""

from collections.abc import Iterable, Mapping

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.events import Event, Place, Remove, Repack, Resize, Restart
from crossword_studio.generate.layout.board import edits
from crossword_studio.generate.layout.board.board import (
    CROSSINGS,
    FIXED,
    LETTERS,
    LOGGED,
    MARGIN,
    NOBODY,
    new_board,
)
from crossword_studio.generate.layout.board.recorder import EventRecorder
from crossword_studio.generate.layout.problem.givens import groups_of
from crossword_studio.generate.layout.problem.problem import Layout, LayoutProblem
from crossword_studio.generate.layout.problem.sizes import Size
from crossword_studio.generate.layout.problem.word_arrays import TIERS
from crossword_studio.model.grid import Direction, Position, Slot

DIRECTIONS = (Direction.ACROSS, Direction.DOWN)


class Canvas:
    """A `Board` for Python code, on one thread. It reports every change to the event recorder."""

    def __init__(self, problem: LayoutProblem, size: Size, recorder: EventRecorder) -> None:
        self.problem, self.words, self._recorder = problem, problem.words, recorder
        self.removals = 0
        self._lay(size, {})
        recorder.start_scene(self.layout)

    # Reading.

    def cell_of(self, position: Position) -> int:
        return (position[0] + MARGIN) * self.board.stride + position[1]

    def spot_of(self, slot: Slot) -> int:
        return self.cell_of((slot.row, slot.col)) * 2 + DIRECTIONS.index(slot.direction)

    def slot_of(self, word: int, spot: int) -> Slot:
        row, col = divmod(spot >> 1, self.board.stride)
        return Slot(row - MARGIN, col, DIRECTIONS[spot & 1], len(self.problem.answers[word]))

    def placed(self) -> list[int]:
        return np.flatnonzero(self.board.spots != NOBODY).tolist()

    def pieces(self) -> int:
        """The groups of letters, or NOBODY if a generated word has come loose."""
        return edits.pieces_of(self.board)

    def layout(self) -> Layout:
        return self.layout_of(self.board.owners, self.pieces())

    def layout_of(self, owners: NDArray[np.int32], pieces: int) -> Layout:
        """The layout that a copy of Board.owners stands for."""
        spots = np.flatnonzero(owners.T.ravel() >= 0)
        words, firsts = np.unique(owners.T.ravel()[spots], return_index=True)
        pairs = zip(words.tolist(), spots[firsts].tolist(), strict=True)
        owned = owners != NOBODY
        crossers = owners[:, owned[0] & owned[1]]
        return Layout(
            self.size,
            {word: self.slot_of(word, spot) for word, spot in pairs},
            tuple(np.bincount(self.words.tiers[words], minlength=TIERS).tolist()),
            letters=int(np.count_nonzero(owned[0] | owned[1] | self.board.given)),
            crossings=crossers.shape[1],
            pieces=pieces,
            loose_words=int(np.count_nonzero(np.bincount(crossers[crossers >= 0]) == 1)),
        )

    @property
    def letters(self) -> int:
        return int(self.board.tally[LETTERS])

    @property
    def crossings(self) -> int:
        return int(self.board.tally[CROSSINGS])

    def margins(self) -> tuple[int, int, int, int]:
        """The empty lines above, below, before and after the words."""
        width = self.size[1]
        white = self.board.letters.reshape(-1, width + 1)[MARGIN:-MARGIN, :width] != 0
        rows, cols = white.any(axis=1), white.any(axis=0)
        edges = rows, rows[::-1], cols, cols[::-1]
        top, bottom, left, right = (int(edge.argmax()) for edge in edges)
        return top, bottom, left, right

    # Changing. The recorder sees all of it.

    def put(self, word: int, spot: int) -> None:
        edits.put_words(self.board, self.words, np.array([word]), np.array([spot]))
        self.flush_events()

    def lift(self, word: int) -> None:
        edits.lift_word(self.board, self.words, word)
        self.removals += 1
        self.flush_events()

    def remove_words(self, unwanted: Iterable[int]) -> None:
        """Remove words, and those that would then make a non-word or come loose."""
        self._lift_with_dependants(unwanted)
        while self.pieces() == NOBODY:
            slots = self.layout().slots
            given = self.problem.givens.letters
            groups = groups_of({*given, *(cell for slot in slots.values() for cell in slot.cells)})
            kept = set().union(*[g for g in groups if not g.isdisjoint(given)] or groups[:1])
            self._lift_with_dependants(w for w, slot in slots.items() if slot[:2] not in kept)

    def _lift_with_dependants(self, unwanted: Iterable[int]) -> None:
        for word in unwanted:
            spot, length = int(self.board.spots[word]), len(self.problem.answers[word])
            if spot != NOBODY:
                self.lift(word)
                while (other := edits.word_left_bare(self.board, spot, length)) != NOBODY:
                    self._lift_with_dependants([other])

    def slide(self, rows: int, cols: int) -> None:
        if rows or cols:
            slots = self.layout().slots
            moved = {w: s._replace(row=s.row + rows, col=s.col + cols) for w, s in slots.items()}
            self._rearrange(Repack(rows, cols), self.size, moved)

    def resize(self, size: Size) -> None:
        """Lines come or go at the far edges, where no word may be."""
        if size != self.size:
            self._rearrange(Resize(*size), size, self.layout().slots)

    def clear(self) -> None:
        if self.placed():
            self._rearrange(Restart(), self.size, {})

    def load(self, layout: Layout) -> None:
        """Carry on from another layout."""
        self._lay(layout.size, layout.slots)
        self._recorder.start_scene(self.layout)

    def flush_events(self) -> None:
        """Hand the changes that kernels have logged to the recorder."""
        logged = self.board.tally[LOGGED]
        self.board.tally[LOGGED] = 0
        if self._recorder.is_recording:
            answers, by_square = self.problem.answers, self.problem.rebus_letters.by_square
            self._recorder.record(
                (Place if placed else Remove)(self.slot_of(word, spot), by_square(answers[word]))
                for word, spot, placed in self.board.log[:logged].tolist()
            )
        self._recorder.deliver(self.layout)

    def _rearrange(self, event: Event, size: Size, slots: Mapping[int, Slot]) -> None:
        self._recorder.record_rare(event, self.layout)
        self._lay(size, slots)

    def _lay(self, size: Size, slots: Mapping[int, Slot]) -> None:
        self.size = size
        self.board = board = new_board(*size, self.words)
        givens = self.problem.givens
        walls = [self.cell_of(position) for position in givens.walls]
        board.walls[walls] = board.barred[walls] = 1
        for position, text in givens.letters.items():
            board.letters[self.cell_of(position)] = self.problem.codes[text]
            board.given[self.cell_of(position)] = 1
        for slot in givens.runs:
            cells = [self.cell_of(position) for position in slot.cells]
            step = cells[1] - cells[0]
            board.owners[DIRECTIONS.index(slot.direction), cells] = FIXED
            board.barred[[cells[0] - step, cells[-1] + step]] += 1
        board.tally[LETTERS] = len(givens.letters)
        spots = np.array([self.spot_of(slot) for slot in slots.values()], np.int64)
        edits.put_words(board, self.words, np.array(list(slots), np.int64), spots)
        board.tally[LOGGED] = 0
