"""Ways to swap theme answers, or to shift them, so that other letters cross a conflict."""

from collections.abc import Iterable, Iterator, Mapping

from crossword_studio.generate.assist.repair.changes import Change, ChangeKind
from crossword_studio.generate.assist.repair.conflicts import Conflict
from crossword_studio.generate.assist.repair.legality import is_barred, leaves_short_run
from crossword_studio.generate.assist.slots import ends_of
from crossword_studio.model.grid import BLOCK, EMPTY, Cell, Entry, Grid, Kind, Position, Slot
from crossword_studio.model.puzzle import Puzzle

# The sizes of changes: see `Change.size`.
_SWAP_SIZE = 2.5
_RELOCATION_SIZE = 3.0
_SHIFT_SIZE = 3.0
_SHIFTS = {(-1, 0): "up", (1, 0): "down", (0, -1): "left", (0, 1): "right"}


def theme_changes(puzzle: Puzzle, conflict: Conflict) -> Iterator[Change]:
    """Any whole answer of the user's counts as theme, unless another one crosses it."""
    grid, involved = puzzle.grid, set(conflict.cells)
    straight = [entry for entry in grid.entries if not entry.linked]
    movable = [entry for entry in straight if entry.is_complete and _is_free(grid, entry)]
    suspects = [entry for entry in movable if not involved.isdisjoint(entry.slot.cells)]
    for entry in suspects:
        for other in straight:
            if other == entry or other.slot.length != entry.slot.length:
                continue
            if other in movable:
                moves = {entry.slot: other.slot, other.slot: entry.slot}
                first, second = sorted((entry, other))
                words = f"Swap {first.answer} and {second.answer}"
                yield Change(ChangeKind.THEME, words, _SWAP_SIZE, _moved(grid, moves))
            elif not any(grid[at].text for at in other.slot.cells):
                cells = _moved(grid, {entry.slot: other.slot})
                words = f"Move {entry.answer} to {other.label}"
                yield Change(ChangeKind.THEME, words, _RELOCATION_SIZE, cells)
        if not is_barred(grid):
            yield from _shifts(puzzle, entry, movable)


def _is_free(grid: Grid, entry: Entry) -> bool:
    crossings = (grid.crossing(entry.slot, at) for at in entry.slot.cells)
    return not any(crossing and crossing.is_complete for crossing in crossings)


def _moved(grid: Grid, moves: Mapping[Slot, Slot]) -> dict[Position, Cell]:
    """Letters take their locks and markings along. Bars stay where they are."""

    def holding(at: Position, cell: Cell) -> Cell:
        return cell._replace(bar_after=grid[at].bar_after, bar_below=grid[at].bar_below)

    cells = {at: holding(at, EMPTY) for old in moves for at in old.cells}
    for old, new in moves.items():
        for source, at in zip(old.cells, new.cells, strict=True):
            locks = frozenset({new.direction} if grid[source].locks else ())
            cells[at] = holding(at, grid[source]._replace(locks=locks))
    return cells


def _shifts(puzzle: Puzzle, entry: Entry, movable: list[Entry]) -> Iterator[Change]:
    """By one square, with the blocks that bound it. Its symmetric partner moves to match."""
    grid, old = puzzle.grid, entry.slot
    mirrored = _with_partners(puzzle, old.cells)
    partners = [each for each in movable if each != entry and mirrored >= set(each.slot.cells)]
    for (down, across), way in _SHIFTS.items():
        new = _shifted(old, (down, across))
        if not all(at in grid for at in new.cells):
            continue
        room = _with_partners(puzzle, new.cells)
        moves = {old: new} | {
            each.slot: slot
            for each in partners
            for slot in (_shifted(each.slot, step) for step in _SHIFTS)
            if room >= set(slot.cells) and slot != new
        }
        side = _SHIFTS[down, -across] if puzzle.right_to_left else way
        words = f"Shift {entry.answer} one square {side}"
        words += "".join(f", and {each.answer} to match" for each in partners)
        # The blocks at its old ends may go with it, or stay for the sake of their neighbours.
        for opened in (room, room | _with_partners(puzzle, ends_of(old, grid))):
            cells = {at: EMPTY for at in opened if not grid[at].is_white} | _moved(grid, moves)
            closed = _with_partners(puzzle, ends_of(new, grid))
            cells |= dict.fromkeys(closed, BLOCK)
            cells = {at: cell for at, cell in cells.items() if cell != grid[at]}
            others = cells.keys() - {at for slot in moves for at in slot.cells}
            harms = any(grid[at].text or grid[at].kind is Kind.VOID for at in others)
            if not harms and room.isdisjoint(closed) and not leaves_short_run(puzzle, cells):
                yield Change(ChangeKind.THEME, words, _SHIFT_SIZE, cells)


def _shifted(slot: Slot, step: Position) -> Slot:
    return slot._replace(row=slot.row + step[0], col=slot.col + step[1])


def _with_partners(puzzle: Puzzle, squares: Iterable[Position]) -> set[Position]:
    grid, symmetry = puzzle.grid, puzzle.symmetry
    return {at for square in squares for at in symmetry.orbit(square, grid.height, grid.width)}
