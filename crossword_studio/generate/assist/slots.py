"""Answers and the squares that they lie in, rebus squares included."""

from crossword_studio.model.grid import BLANK, Entry, Grid, Position, Slot


def offset_of(grid: Grid, slot: Slot, square: Position) -> int:
    """Where in the slot's answer this square's letters start."""
    cells = slot.cells
    return sum(len(grid[at].text) or 1 for at in cells[: cells.index(square)])


def by_square(grid: Grid, slot: Slot, answer: str) -> dict[Position, str]:
    """An answer that fits the slot, cut into squares."""
    texts, start = {}, 0
    for at in slot.cells:
        end = start + (len(grid[at].text) or 1)
        texts[at], start = answer[start:end], end
    return texts


def ends_of(slot: Slot, grid: Grid) -> list[Position]:
    """The squares just before and just after a slot, where the grid has them."""
    ends = (
        (row + direction.step[0] * offset, col + direction.step[1] * offset)
        for row, col, direction, length in slot.parts
        for offset in (-1, length)
    )
    return [at for at in ends if at in grid]


def pattern_of(entry: Entry) -> str:
    return entry.answer.replace(BLANK, "?")
