"""Edits to squares. Each returns a new grid, and refuses to change a locked word."""

from collections.abc import Iterable, Mapping, Sequence

from crossword_studio.errors import InputError
from crossword_studio.model.grid import (
    EMPTY,
    Cell,
    Direction,
    Edge,
    Grid,
    Kind,
    LinkedSlot,
    Mark,
    Position,
    Slot,
    sides,
)
from crossword_studio.model.symmetry import Symmetry


def paint(grid: Grid, squares: Iterable[Position], kind: Kind, symmetry: Symmetry) -> Grid:
    """Make squares and their partners blocks, voids or white. White squares keep their letters."""
    painted = {
        partner: Cell(kind)
        for square in squares
        for partner in symmetry.orbit(square, grid.height, grid.width)
        if not (kind is Kind.WHITE and grid[partner].is_white)
    }
    return _change(grid, painted)


def write(grid: Grid, texts: Mapping[Position, str], symmetry: Symmetry = Symmetry.NONE) -> Grid:
    """Ink letters in. A block that is written on turns white, and so do its partners."""
    grid = paint(grid, [at for at in texts if not grid[at].is_white], Kind.WHITE, symmetry)
    return _change(
        grid, {at: grid[at]._replace(text=text, pencilled=False) for at, text in texts.items()}
    )


def erase(grid: Grid, squares: Iterable[Position]) -> Grid:
    """Rub out letters, but for the locked ones."""
    return write(grid, {at: "" for at in squares if grid[at].text and not grid[at].locks})


def set_mark(grid: Grid, squares: Iterable[Position], mark: Mark, on: bool) -> Grid:
    return grid.with_cells(
        {at: grid[at].with_mark(mark, on) for at in squares if grid[at].is_white}
    )


def has_bar(grid: Grid, square: Position, direction: Direction) -> bool:
    """Whether a bar follows the square in this direction."""
    return grid[square].has_bar(direction)


def set_bar(
    grid: Grid, square: Position, direction: Direction, on: bool, symmetry: Symmetry
) -> Grid:
    """Put or remove the bar that follows a square, and its partners."""
    if sides((square, direction))[1] not in grid:
        return grid
    return grid.with_bars(_with_partners(grid, [(square, direction)], symmetry), on)


def end_edges(grid: Grid, slot: Slot) -> list[Edge]:
    """The edges just before and after each part of a slot, but for those on the grid's rim."""
    edges = (
        (at, way)
        for row, col, way, length in slot.parts
        for at in ((row + way.step[0] * i, col + way.step[1] * i) for i in (-1, length - 1))
    )
    return [edge for edge in edges if all(side in grid for side in sides(edge))]


def inner_edges(slot: Slot) -> list[Edge]:
    return [(at, part.direction) for part in slot.parts for at in part.cells[:-1]]


def place_word(
    grid: Grid, slot: Slot, texts: Sequence[str], symmetry: Symmetry, barred: bool = False
) -> Grid:
    """Ink a word in, a text to each square, and lock it. Each open end gets a block, or a bar."""
    answer = "".join(texts)
    if slot.cells[-1] not in grid or not all(
        grid[at].is_white or grid[at].pencilled for at in slot.cells
    ):
        raise InputError(f"{answer} needs {slot.length} squares, and there is no room here")
    inside = _with_partners(grid, inner_edges(slot), symmetry)
    grid = grid.with_bars(inside.intersection(grid.pencilled_bars), on=False)
    if barred:
        grid = grid.with_bars(_with_partners(grid, end_edges(grid, slot), symmetry))
    if grid.bars.intersection(inner_edges(slot)):
        raise InputError(f"{answer} would run through a bar")
    letters = dict(zip(slot.cells, texts, strict=True))
    if [letters[at] for at in slot.cells] != list(texts):
        raise InputError(f"{answer} would put two letters in the square where its parts cross")
    grid = write(grid, letters, symmetry)
    ends = [at for at in _open_ends(grid, slot) if grid[at].is_white]
    blocked = paint(grid, ends, Kind.BLOCK, symmetry)
    if not all(blocked[at].is_white for at in slot.cells):
        raise InputError(f"{answer} cannot go here: symmetry would put a block inside it")
    return lock(blocked, slot, symmetry)


def lock(grid: Grid, slot: Slot, symmetry: Symmetry) -> Grid:
    """Keep a word where it is. Its bars stay too, as do its blocks in a symmetric pattern."""
    grid = ink_ends(grid, slot, symmetry)
    for part in slot.parts:
        grid = grid.with_cells(
            {
                at: grid[at]._replace(pencilled=False, locks=grid[at].locks | {part.direction})
                for at in part.cells
                if grid[at].text
            }
        )
    return grid


def ink_ends(grid: Grid, slot: Slot, symmetry: Symmetry) -> Grid:
    """Ink the bars that bound a slot, and in a symmetric pattern the blocks, with partners."""
    grid = grid.with_bars(grid.bars & _with_partners(grid, end_edges(grid, slot), symmetry))
    if symmetry is Symmetry.NONE:
        return grid
    ends = [at for at in _open_ends(grid, slot) if grid[at].kind is Kind.BLOCK]
    partners = [p for at in ends for p in symmetry.orbit(at, grid.height, grid.width)]
    return grid.inked([at for at in partners if not grid[at].is_white])


def is_locked(grid: Grid, slot: Slot) -> bool:
    return any(direction in grid[at].locks for at, direction in slot.path)


def unlock(grid: Grid, slot: Slot) -> Grid:
    """Hand a word back to the generators, but for letters that an inked crossing word needs."""
    own = set(slot.path)

    def released(at: Position) -> Cell:
        cell = grid[at]
        locks = frozenset(way for way in cell.locks if (at, way) not in own)
        crossing = grid.crossing(slot, at)
        needed = crossing is not None and all(
            grid[other].text and not grid[other].pencilled for other in crossing.slot.cells
        )
        # A lock across a square that no longer has a crossing word could never be undone.
        locks = locks if crossing else frozenset()
        return cell._replace(locks=locks, pencilled=not (locks or needed))

    return grid.with_cells({at: released(at) for at in slot.cells if grid[at].locks})


def lift_word(grid: Grid, slot: Slot) -> Grid:
    """Take a word out, leaving the letters that complete crossing words need."""
    crossings = ((at, grid.crossing(slot, at)) for at in slot.cells)
    loose = [at for at, crossing in crossings if crossing is None or not crossing.is_complete]
    return erase(unlock(grid, slot), loose)


def clear_pencil(grid: Grid, squares: Iterable[Position], keep_bars: bool = False) -> Grid:
    """Rub out generated letters, blocks and bars, and leave the user's."""
    cleared = grid.without_pencil()
    changes = {
        at: cleared[at].with_bars_of(grid[at]) if keep_bars else cleared[at]
        for at in squares
        if grid[at].pencilled or grid[at].pencilled_bars
    }
    links = (
        link
        for link in grid.links
        if link in cleared.links or changes.keys().isdisjoint(LinkedSlot(link.parts).cells)
    )
    return grid.with_links(links).with_cells(changes)


def copy(grid: Grid, squares: Iterable[Position]) -> Grid:
    """The smallest rectangle around the squares. Locks stay behind."""
    rows, cols = zip(*squares, strict=True)
    return Grid(
        tuple(
            tuple(cell._replace(locks=frozenset()) for cell in line[min(cols) : max(cols) + 1])
            for line in grid.rows[min(rows) : max(rows) + 1]
        )
    )


def cut(grid: Grid, squares: Iterable[Position]) -> Grid:
    return _change(grid, dict.fromkeys(squares, EMPTY))


def paste(grid: Grid, corner: Position, piece: Grid) -> Grid:
    """Lay a rectangle on the grid. What falls off the edge is dropped."""
    moved = {(corner[0] + row, corner[1] + col): cell for (row, col), cell in piece.items()}
    return _change(grid, {at: cell for at, cell in moved.items() if at in grid})


def with_ends(grid: Grid, slot: Slot) -> list[Position]:
    """A slot's squares, and the blocks that bound it."""
    return [*slot.cells, *_open_ends(grid, slot)]


def _open_ends(grid: Grid, slot: Slot) -> list[Position]:
    """The squares just before and after a slot, unless the edge or a bar is there."""
    if isinstance(slot, LinkedSlot):
        return [end for part in slot.parts for end in _open_ends(grid, part)]
    down, across = slot.direction.step
    last = slot.cells[-1]
    before, after = (slot.row - down, slot.col - across), (last[0] + down, last[1] + across)
    return [
        end
        for end, earlier in ((before, before), (after, last))
        if end in grid and not has_bar(grid, earlier, slot.direction)
    ]


def _with_partners(grid: Grid, edges: Iterable[Edge], symmetry: Symmetry) -> set[Edge]:
    return {each for edge in edges for each in symmetry.edge_orbit(edge, grid.height, grid.width)}


def _change(grid: Grid, changes: Mapping[Position, Cell]) -> Grid:
    for at, cell in changes.items():
        if grid[at].locks and cell.text != grid[at].text:
            entry = grid.entry_at(at, min(grid[at].locks))
            raise InputError(f"{entry.label if entry else 'That square'} is locked")
    return grid.with_cells({at: cell for at, cell in changes.items() if not grid[at].locks})
