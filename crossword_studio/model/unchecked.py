"""How many letters of a British or barred entry may be unchecked, which is to say uncrossed."""

from collections.abc import Iterator

from crossword_studio.model.grid import Entry, Grid
from crossword_studio.model.problem import Problem

_SHORTEST_ROUNDED_DOWN = 5  # from this length, a lattice's half may be rounded down
_TOLERATED_IN_BARRED = {8: 3}  # editors pass it, though it is over a third


def most_unchecked(length: int, is_barred: bool) -> int:
    """A third of a barred entry, as Ximenes asked, and half of one in a lattice."""
    if is_barred:
        return max(1, length // 3)
    return (length + (length >= _SHORTEST_ROUNDED_DOWN)) // 2


def poorly_checked_entries(grid: Grid, is_barred: bool) -> Iterator[Problem]:
    for entry in grid.entries:
        if fault := _fault(grid, entry, is_barred):
            yield Problem(f"{entry.label} has {fault}", entry.slot.cells)


def _fault(grid: Grid, entry: Entry, is_barred: bool) -> str:
    length, crossing = entry.slot.length, entry.slot.direction.other
    is_unchecked = [grid.entry_at(at, crossing) is None for at in entry.slot.cells]
    unchecked, most = sum(is_unchecked), most_unchecked(length, is_barred)
    if is_barred and unchecked > (most := _TOLERATED_IN_BARRED.get(length, most)):
        return f"{unchecked} of its {length} letters unchecked; the most is {most}"
    if unchecked > most:
        return f"{length - unchecked} of its {length} letters checked; it needs {length - most}"
    if any(all(is_unchecked[i : i + 3]) for i in range(length - 2)):
        return "three unchecked letters in a row"
    return ""
