"""Ties a SlotBoard to the grid that it was made from."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.events import Progress
from crossword_studio.generate.fill.published.slot_board import LANE, SLOT, SlotBoard
from crossword_studio.generate.fill.published.visit_orders import SquareOrder
from crossword_studio.generate.fill.published.word_sets import WordSets
from crossword_studio.generate.runtime.bits import LIMB_BITS
from crossword_studio.generate.solver.state import NONE
from crossword_studio.model.grid import Direction, Entry, Grid, Position


class BoardMap:
    """The board numbers its slots as `entries` are given, and its empty squares by `order`."""

    def __init__(
        self,
        grid: Grid,
        entries: Sequence[Entry],
        sets: WordSets,
        order: SquareOrder = lambda at: at,
    ) -> None:
        self.grid, self.entries, self.sets = grid, entries, sets
        empty = {at for entry in entries for at in entry.slot.cells if not grid[at].text}
        self.squares = sorted(empty, key=order)
        self._given_density = grid.density
        self.board = self._build()

    def letters(self, codes: NDArray[np.int64] | None = None) -> dict[Position, str]:
        """What is in the empty squares: by default, on the board now."""
        alphabet = self.sets.lexicon.alphabet
        signs = zip(
            self.squares, (self.board.letters if codes is None else codes).tolist(), strict=True
        )
        return {at: alphabet[code] for at, code in signs if code >= 0}

    def wordless(self) -> list[Entry]:
        """The entries that no usable word fits, whatever crosses them."""
        has_words = self.board.usable[self.board.slots["usable"]].any(axis=1)
        return [self.entries[slot] for slot in np.flatnonzero(~has_words).tolist()]

    def progress(self, backtracks: int, stage: str) -> Progress:
        grid, board = self.grid, self.board
        missing = int(np.count_nonzero(board.words == NONE))
        added = int(np.count_nonzero(board.letters != NONE)) / (grid.height * grid.width)
        total = len(grid.entries)
        return Progress(total - missing, total, self._given_density + added, backtracks, stage)

    def _build(self) -> SlotBoard:
        lexicon = self.sets.lexicon
        number = {at: square for square, at in enumerate(self.squares)}
        rows: dict[tuple[str, int], int] = {}
        slots, lanes = [], list[tuple[int, ...]]()
        for slot, entry in enumerate(self.entries):
            length, first_lane = len(entry.answer), len(lanes)
            ids = self.sets.ids(length)
            limbs = -(-len(ids) // LIMB_BITS)
            first_letter = lexicon.words.first_letter[length] if ids else 0
            first_mask = lexicon.index.first_mask[length] if ids else 0
            position = 0
            for at in entry.slot.cells:
                if at in number:
                    mask = first_mask + position * len(lexicon.alphabet) * limbs
                    lanes.append((slot, number[at], position, NONE, mask))
                position += len(self.grid[at].text) or 1
            row = rows.setdefault((entry.answer, self.sets.rules.minimum(entry.slot)), len(rows))
            is_down = entry.slot.direction is Direction.DOWN
            slots.append(
                (first_lane, len(lanes), is_down, length, ids.start, first_letter, limbs, row)
            )
        return self._board(np.array(slots, SLOT), np.array(lanes, LANE), list(rows))

    def _board(self, slots: NDArray, lanes: NDArray, patterns: list[tuple[str, int]]) -> SlotBoard:
        lexicon, limbs = self.sets.lexicon, int(slots["limbs"].max(initial=0))
        usable = np.zeros((len(patterns), limbs), np.uint64)
        for row, (pattern, min_score) in enumerate(patterns):
            words = self.sets.fitting(pattern, min_score)
            usable[row, : len(words)] = words
        way = slots["is_down"][lanes["slot"]].astype(np.int64)
        lanes_at = np.full((len(self.squares), 2), NONE)
        lanes_at[lanes["square"], way] = np.arange(len(lanes))
        lanes["crossing_lane"] = lanes_at[lanes["square"], 1 - way]
        return SlotBoard(
            slots,
            lanes,
            lanes_at,
            letters=np.full(len(self.squares), NONE),
            words=np.full(len(slots), NONE),
            usable=usable,
            masks=lexicon.index.masks,
            spellings=lexicon.words.letters,
            keys=lexicon.keys,
            checks_keys=not self.sets.rules.allow_near_duplicates,
            alphabet=len(lexicon.alphabet),
            matches=np.zeros(limbs, np.uint64),
            busy_limbs=np.zeros(limbs, np.int64),
        )
