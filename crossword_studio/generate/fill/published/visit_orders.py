"""The orders in which the walks visit slots and squares."""

from collections.abc import Callable, Sequence

from crossword_studio.model.grid import Direction, Entry, Grid, Position

SquareOrder = Callable[[Position], tuple[int, ...]]  # a key to sort by

# Each reaches a word's squares from first to last, as a search by prefixes needs.
SQUARE_ORDERS: dict[str, SquareOrder] = {
    "flat": lambda at: at,
    "diagonal": lambda at: (sum(at), *at),
    "switchback": lambda at: (min(at), at[0] > at[1], *at),
}
SLOT_ORDERS = ("cross", "flat", "diagonal", "switchback")


def slot_order(name: str, grid: Grid, entries: Sequence[Entry]) -> list[Entry]:
    if name == "cross":
        return _by_crossings(grid, entries)

    def place(entry: Entry) -> tuple[int, ...]:
        row, col, direction, _ = entry.slot
        is_down = direction is Direction.DOWN
        if name == "flat":  # every across, then every down
            return is_down, row, col
        if name == "diagonal":
            return row + col, row, is_down
        return (col, is_down, row) if is_down else (row, is_down, col)  # row 1, column 1, row 2...

    return sorted(entries, key=place)


def _by_crossings(grid: Grid, entries: Sequence[Entry]) -> list[Entry]:
    """A slot, then those that cross it, then those that cross them.

    It starts where words are scarcest: at the longest slot.
    """
    waiting, order = set(entries), list[Entry]()
    for first in sorted(entries, key=lambda entry: -entry.slot.length):
        reached = [first] if first in waiting else []
        waiting.discard(first)
        for entry in reached:
            for at in entry.slot.cells:
                crossing = grid.entry_at(at, entry.slot.direction.other)
                if crossing is not None and crossing in waiting:
                    waiting.remove(crossing)
                    reached.append(crossing)
        order += reached
    return order
