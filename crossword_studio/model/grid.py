"""The grid: its squares, the entries they form, and their numbers."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from crossword_studio.errors import InputError
from crossword_studio.model.slot import Direction as Direction
from crossword_studio.model.slot import Link as Link
from crossword_studio.model.slot import LinkedSlot as LinkedSlot
from crossword_studio.model.slot import Position as Position
from crossword_studio.model.slot import Slot as Slot

MIN_NEW_SIDE = 3
MAX_SIDE = 100
LONGEST_REBUS = 20  # that can be typed
BLANK = "."
BLOCK_SIGN = "#"


Edge = tuple[Position, Direction]  # the side that follows a square, where a bar may be


class Kind(StrEnum):
    WHITE = "white"
    BLOCK = "block"
    VOID = "void"  # outside the puzzle's shape: not drawn at all


class Mark(StrEnum):
    """Each is the name of a field of Cell."""

    CIRCLED = "circled"
    SHADED = "shaded"


class Cell(NamedTuple):
    kind: Kind = Kind.WHITE
    text: str = ""  # more than one letter is a rebus; model/text.py says what a letter is
    pencilled: bool = False  # a generator made this letter or block, and may replace it
    locks: frozenset[Direction] = frozenset()  # the directions in which its word is locked
    circled: bool = False
    shaded: bool = False
    bar_after: bool = False  # between this square and the next one across
    bar_below: bool = False
    answer_marks: frozenset[Mark] = frozenset()  # those that came with a theme answer, and go too
    colour: str = ""  # of the shading, as "#rrggbb"; otherwise it is grey
    hint: bool = False  # the solver is shown its letter
    pencilled_bars: frozenset[Direction] = frozenset()  # those of its bars that a generator drew

    @property
    def is_white(self) -> bool:
        return self.kind is Kind.WHITE

    @property
    def is_hint(self) -> bool:
        return self.hint and bool(self.text)

    def has_bar(self, direction: Direction) -> bool:
        return self.bar_after if direction is Direction.ACROSS else self.bar_below

    def with_bar(self, direction: Direction, on: bool, pencilled: bool = False) -> Cell:
        others = self.pencilled_bars - {direction}
        cell = self._replace(pencilled_bars=others | {direction} if on and pencilled else others)
        is_across = direction is Direction.ACROSS
        return cell._replace(bar_after=on) if is_across else cell._replace(bar_below=on)

    def with_bars_of(self, other: Cell) -> Cell:
        after, below, pencilled = other.bar_after, other.bar_below, other.pencilled_bars
        return self._replace(bar_after=after, bar_below=below, pencilled_bars=pencilled)

    def with_mark(self, mark: Mark, on: bool) -> Cell:
        if mark == Mark.CIRCLED:
            return self._replace(circled=on)
        return self._replace(shaded=on, colour="")

    def without_answer_marks(self) -> Cell:
        cell = self
        for mark in self.answer_marks:
            cell = cell.with_mark(mark, False)._replace(answer_marks=frozenset())
        return cell


EMPTY = Cell()
BLOCK = Cell(Kind.BLOCK)
PENCILLED_BLOCK = Cell(Kind.BLOCK, pencilled=True)
VOID = Cell(Kind.VOID)


class Entry(NamedTuple):
    """A numbered slot and what is written in it."""

    number: int
    slot: Slot
    answer: str  # BLANK for each empty square; longer than the slot if it holds a rebus
    is_complete: bool
    linked: tuple[Entry, ...] = ()  # if it is a linked answer, the straight entries that hold it

    @classmethod
    def linking(cls, parts: Sequence[Entry]) -> Entry:
        slot = LinkedSlot([part.slot for part in parts])
        answer = "".join(part.answer for part in parts)
        return cls(parts[0].number, slot, answer, all(p.is_complete for p in parts), tuple(parts))

    @property
    def parts(self) -> tuple[Entry, ...]:
        return self.linked or (self,)

    @property
    def label(self) -> str:
        """As in "4-Across", "4,12-Across" and "4-Across,12-Down"."""
        if any(part.slot.direction is not self.slot.direction for part in self.linked):
            return ",".join(part.label for part in self.linked)
        return f"{','.join(str(part.number) for part in self.parts)}-{self.slot.direction.title()}"


def sides(edge: Edge) -> tuple[Position, Position]:
    """The two squares that an edge lies between."""
    (row, col), direction = edge
    return (row, col), (row + direction.step[0], col + direction.step[1])


def check_size(height: int, width: int, smallest: int = 1) -> None:
    if not (smallest <= height <= MAX_SIDE and smallest <= width <= MAX_SIDE):
        raise InputError(
            f"the grid is {height}×{width}; each side must be {smallest} to {MAX_SIDE} squares"
        )


@dataclass(frozen=True)
class Grid:
    rows: tuple[tuple[Cell, ...], ...]
    links: tuple[Link, ...] = ()  # one with a part that is no longer a slot has no effect

    def __post_init__(self) -> None:
        check_size(len(self.rows), len(self.rows[0]) if self.rows else 0)
        for number, row in enumerate(self.rows, 1):
            if len(row) != self.width:
                raise InputError(f"row {number} has {len(row)} squares, but row 1 has {self.width}")

    @classmethod
    def blank(cls, height: int, width: int) -> Grid:
        check_size(height, width)
        return cls(((EMPTY,) * width,) * height)

    @classmethod
    def from_strings(cls, rows: Iterable[Iterable[str]]) -> Grid:
        """Build from `#` for a block, `.` for an empty square, and given letters."""
        signs = {BLOCK_SIGN: BLOCK, BLANK: EMPTY}
        return cls(tuple(tuple(signs.get(s) or Cell(text=s) for s in row) for row in rows))

    def to_strings(self) -> list[str]:
        """One character a square: a void shows as a block, and a longer text as its first."""
        return [
            "".join((cell.text[:1] or BLANK) if cell.is_white else BLOCK_SIGN for cell in row)
            for row in self.rows
        ]

    @property
    def height(self) -> int:
        return len(self.rows)

    @property
    def width(self) -> int:
        return len(self.rows[0])

    def __getitem__(self, position: Position) -> Cell:
        return self.rows[position[0]][position[1]]

    def __contains__(self, position: Position) -> bool:
        return 0 <= position[0] < self.height and 0 <= position[1] < self.width

    def items(self) -> Iterator[tuple[Position, Cell]]:
        for row, cells in enumerate(self.rows):
            for col, cell in enumerate(cells):
                yield (row, col), cell

    def with_cells(self, changes: Mapping[Position, Cell]) -> Grid:
        edited = {row: list(self.rows[row]) for row in {row for row, _ in changes}}
        for (row, col), cell in changes.items():
            edited[row][col] = cell
        return Grid(tuple(tuple(edited.get(i, row)) for i, row in enumerate(self.rows)), self.links)

    def with_links(self, links: Iterable[Link]) -> Grid:
        ordered = tuple(sorted(links))
        return self if ordered == self.links else Grid(self.rows, ordered)

    def without_pencilled_links(self) -> Grid:
        """A generated link is the user's once all its letters are."""
        return self.with_links(link for link in self.links if not self.is_pencilled(link))

    def is_pencilled(self, link: Link) -> bool:
        squares = (at for part in link.parts for at in part.cells if at in self)
        return link.pencilled and any(self[at].pencilled for at in squares)

    def with_pencilled(self, letters: Mapping[Position, str]) -> Grid:
        """Write a generator's letters. The user's own letters and all markings stay."""
        return self.with_cells(
            {
                position: cell._replace(text=letter, pencilled=True)
                for position, letter in letters.items()
                if (cell := self[position]).pencilled or not cell.text
            }
        )

    def with_bars(self, edges: Iterable[Edge], on: bool = True, pencilled: bool = False) -> Grid:
        changes: dict[Position, Cell] = {}
        for at, direction in edges:
            changes[at] = changes.get(at, self[at]).with_bar(direction, on, pencilled)
        return self.with_cells(changes) if changes else self

    def without_pencil(self) -> Grid:
        """The grid as the user made it, with no generated letter, block, bar or link."""
        return (
            self.without_pencilled_links()
            .with_cells(
                {
                    position: cell.without_answer_marks()._replace(
                        kind=Kind.WHITE, text="", pencilled=False, hint=False
                    )
                    for position, cell in self.items()
                    if cell.pencilled
                }
            )
            .with_bars(self.pencilled_bars, on=False)
        )

    def inked(self, squares: Iterable[Position] | None = None) -> Grid:
        """What was generated made the user's own: in and between these squares, or everywhere."""
        cells = dict(self.items()) if squares is None else {at: self[at] for at in squares}
        return self.with_cells(
            {at: cell._replace(pencilled=False) for at, cell in cells.items() if cell.pencilled}
        ).with_bars(edge for edge in self.pencilled_bars if all(s in cells for s in sides(edge)))

    @cached_property
    def bars(self) -> frozenset[Edge]:
        """Those that lie between two squares."""
        barred = ((at, cell) for at, cell in self.items() if cell.bar_after or cell.bar_below)
        edges = ((at, way) for at, cell in barred for way in Direction if cell.has_bar(way))
        return frozenset(edge for edge in edges if sides(edge)[1] in self)

    @property
    def pencilled_bars(self) -> list[Edge]:
        return [(at, way) for at, way in self.bars if way in self[at].pencilled_bars]

    @cached_property
    def is_full(self) -> bool:
        return all(cell.text for row in self.rows for cell in row if cell.is_white)

    @property
    def block_count(self) -> int:
        return sum(cell.kind is Kind.BLOCK for row in self.rows for cell in row)

    @property
    def density(self) -> float:
        """The share of the puzzle's squares that hold a letter."""
        cells = [cell for row in self.rows for cell in row if cell.kind is not Kind.VOID]
        return sum(1 for cell in cells if cell.text) / max(1, len(cells))

    @cached_property
    def entries(self) -> tuple[Entry, ...]:
        """Every answer: the acrosses, then the downs, by number.

        A run of two or more white squares is one, unless it is part of a linked answer.
        """
        if self.links:
            return self._linked_entries()
        slots = sorted([*self._runs(Direction.ACROSS), *self._runs(Direction.DOWN)])
        numbers: dict[Position, int] = {}
        entries = []
        for slot in slots:
            number = numbers.setdefault((slot.row, slot.col), len(numbers) + 1)
            texts = [self.rows[row][col].text for row, col in slot.cells]
            entries.append(Entry(number, slot, "".join(t or BLANK for t in texts), all(texts)))
        return tuple(sorted(entries, key=lambda entry: entry.slot.direction))

    @cached_property
    def _without_links(self) -> Grid:
        return Grid(self.rows)

    @property
    def unlinked(self) -> Grid:
        """The grid for questions of shape: each of its entries is one straight run."""
        return self._without_links if self.links else self

    @cached_property
    def numbers(self) -> Mapping[Position, int]:
        return {(entry.slot.row, entry.slot.col): entry.number for entry in self.unlinked.entries}

    def entry_at(self, position: Position, direction: Direction) -> Entry | None:
        return self._entries_by_square.get((position, direction))

    def entry_in(self, slot: Slot) -> Entry:
        """The whole entry that runs through the start of a slot."""
        return self._entries_by_square[(slot.row, slot.col), slot.direction]

    def crossing(self, slot: Slot, position: Position) -> Entry | None:
        """The other entry at one of a slot's squares."""
        direction = slot.direction
        if isinstance(slot, LinkedSlot):
            direction = next(way for at, way in slot.path if at == position)
        entry = self.entry_at(position, direction.other)
        return None if entry is None or entry.slot == slot else entry

    @cached_property
    def _entries_by_square(self) -> Mapping[tuple[Position, Direction], Entry]:
        return {step: entry for entry in self.entries for step in entry.slot.path}

    def _linked_entries(self) -> tuple[Entry, ...]:
        entries = {entry.slot: entry for entry in self.unlinked.entries}
        free = set(entries)
        for parts, _ in self.links:
            if len(free.intersection(parts)) == len(parts) > 1:
                free.difference_update(parts)
                entries[parts[0]] = Entry.linking([entries[parts[0]], *map(entries.pop, parts[1:])])
        return tuple(entries.values())

    def _runs(self, direction: Direction) -> Iterator[Slot]:
        across = direction is Direction.ACROSS
        for index, line in enumerate(self.rows if across else zip(*self.rows, strict=True)):
            start = 0
            for offset, cell in enumerate(line):
                barred = cell.bar_after if across else cell.bar_below
                if cell.is_white and not barred and offset < len(line) - 1:
                    continue
                length = offset - start + cell.is_white
                if length >= 2:
                    row, col = (index, start) if across else (start, index)
                    yield Slot(row, col, direction, length)
                start = offset + 1
