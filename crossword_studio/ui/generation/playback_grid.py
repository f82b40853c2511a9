"""The grid as a scene's events leave it, and what each event changed."""

from typing import NamedTuple

from crossword_studio.generate.events import Event, Place, Rebar, Reblock, Remove, Repack, Resize
from crossword_studio.model.grid import (
    EMPTY,
    PENCILLED_BLOCK,
    VOID,
    Cell,
    Direction,
    Grid,
    Position,
    Slot,
)


class PlaybackChange(NamedTuple):
    event: Event
    letters: dict[Position, str]  # those that came or went
    old_size: tuple[int, int]


class PlaybackGrid:
    """In a freeform grid, whatever holds no letter is shown as a generated block."""

    def __init__(self, start: Grid, freeform: bool) -> None:
        self._freeform = freeform
        self._held = _held_squares(start, freeform)  # the shown words that cover each square
        self.grid = start
        if freeform:
            bare = (at for at, cell in start.items() if cell.is_white and not cell.text)
            self.grid = start.with_cells(dict.fromkeys(bare, PENCILLED_BLOCK))

    @property
    def generated(self) -> dict[Position, str]:
        return {at: cell.text for at, cell in self.grid.items() if cell.pencilled and cell.text}

    def apply(self, event: Event) -> PlaybackChange:
        size, letters = (self.grid.height, self.grid.width), {}
        match event:
            case Place(slot, answer):
                letters = self._place(slot, answer)
            case Remove(slot):
                letters = self._remove(slot)
            case Repack(rows, cols):
                self._slide(rows, cols)
            case Resize(height, width):
                self._resize(height, width)
            case Reblock(added, removed):
                changes = dict.fromkeys(removed, EMPTY) | dict.fromkeys(added, PENCILLED_BLOCK)
                self._held -= {(at, way) for at in added for way in Direction}
                self._set(changes)
            case Rebar(added, removed):
                self.grid = self.grid.with_bars(removed, on=False).with_bars(added, pencilled=True)
            case _:
                letters = self.generated
                self._held.clear()
                self._erase(letters)
        return PlaybackChange(event, letters, size)

    def split(self) -> tuple[Grid, Grid]:
        """The grid without its generated words, and those words alone."""
        words = self.generated
        alone = Grid(((VOID,) * self.grid.width,) * self.grid.height)
        return (
            self.grid.with_cells({at: self._emptied(at) for at in words}),
            alone.with_cells({at: self.grid[at] for at in words}),
        )

    def _place(self, slot: Slot, answer: str) -> dict[Position, str]:
        self._held.update(slot.path)
        new = {
            at: letter
            for at, letter in zip(slot.cells, answer, strict=False)
            if self._is_free(at) and self.grid[at].text != letter
        }
        self._write(new)
        return new

    def _remove(self, slot: Slot) -> dict[Position, str]:
        self._held.difference_update(slot.path)
        gone = {
            at: self.grid[at].text
            for at, direction in slot.path
            if self._is_free(at) and (at, direction.other) not in self._held
        }
        self._erase(gone)
        return gone

    def _slide(self, rows: int, cols: int) -> None:
        letters = self.generated
        self._erase(letters)
        moved = {(row + rows, col + cols): text for (row, col), text in letters.items()}
        self._write({at: text for at, text in moved.items() if self._is_free(at)})
        self._held = {((row + rows, col + cols), way) for (row, col), way in self._held}

    def _resize(self, height: int, width: int) -> None:
        filler = PENCILLED_BLOCK if self._freeform else EMPTY
        rows = [(*row, *(filler,) * width)[:width] for row in self.grid.rows]
        self.grid = Grid((*rows, *((filler,) * width,) * height)[:height])

    def _is_free(self, at: Position) -> bool:
        if at not in self.grid:
            return False
        cell = self.grid[at]
        return cell.pencilled or (cell.is_white and not cell.text)

    def _write(self, letters: dict[Position, str]) -> None:
        self._set(
            {
                at: (self.grid[at] if self.grid[at].is_white else EMPTY)._replace(
                    text=text, pencilled=True
                )
                for at, text in letters.items()
            }
        )

    def _erase(self, letters: dict[Position, str]) -> None:
        self._set({at: self._emptied(at) for at in letters})

    def _emptied(self, at: Position) -> Cell:
        if self._freeform or not self.grid[at].is_white:
            return PENCILLED_BLOCK
        return self.grid[at]._replace(text="", pencilled=False)

    def _set(self, cells: dict[Position, Cell]) -> None:
        self.grid = self.grid.with_cells({at: c for at, c in cells.items() if at in self.grid})


def _held_squares(grid: Grid, freeform: bool) -> set[tuple[Position, Direction]]:
    if not freeform:
        words = (entry.slot for entry in grid.entries if entry.is_complete)
        return {step for slot in words for step in slot.path}
    lettered = {at for at, cell in grid.items() if cell.text}
    return {
        ((row, col), way)
        for row, col in lettered
        for way, (down, across) in ((way, way.step) for way in Direction)
        if (row + down, col + across) in lettered or (row - down, col - across) in lettered
    }
