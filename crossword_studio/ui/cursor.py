"""Where the user is in the grid, and what is selected. Undo does not restore it."""

from collections.abc import Iterable

from PySide6.QtCore import QObject, Signal, Slot

from crossword_studio.model.grid import Direction, Entry, Position
from crossword_studio.ui.document import Document


class Cursor(QObject):
    moved = Signal()  # the position, direction or selection changed

    def __init__(self, document: Document) -> None:
        """Make it before anything else follows the document, so that it is never off the grid."""
        super().__init__(document)
        self._document = document
        self.position: Position = (0, 0)
        self.direction = Direction.ACROSS
        self.selection: frozenset[Position] = frozenset()
        self._anchor: Position = (0, 0)
        document.replaced.connect(self._go_home)
        document.changed.connect(self._stay_inside)

    @property
    def entry(self) -> Entry | None:
        return self._document.grid.entry_at(self.position, self.direction)

    @property
    def squares(self) -> frozenset[Position]:
        """What a command acts on: the selection, or else the cursor's square."""
        return self.selection or frozenset([self.position])

    def move_to(self, position: Position, direction: Direction | None = None) -> None:
        self._anchor = position
        self._set(position, direction or self.direction, frozenset())

    def go_to_entry(self, entry: Entry) -> None:
        self.move_to(entry.slot.cells[0], entry.slot.direction)

    def turn(self) -> None:
        self._set(self.position, self.direction.other, self.selection)

    def extend_to(self, position: Position) -> None:
        """Select the rectangle from where the cursor was last put."""
        (top, bottom), (first, last) = map(sorted, zip(self._anchor, position, strict=True))
        squares = frozenset(
            (row, col) for row in range(top, bottom + 1) for col in range(first, last + 1)
        )
        self._set(position, self.direction, squares if len(squares) > 1 else frozenset())

    def select(self, squares: Iterable[Position]) -> None:
        self._set(self.position, self.direction, frozenset(squares))

    def _set(self, position: Position, direction: Direction, chosen: frozenset[Position]) -> None:
        grid = self._document.grid
        state = (
            (max(0, min(position[0], grid.height - 1)), max(0, min(position[1], grid.width - 1))),
            direction,
            frozenset(square for square in chosen if square in grid),
        )
        if state != (self.position, self.direction, self.selection):
            self.position, self.direction, self.selection = state
            self.moved.emit()

    @Slot()
    def _go_home(self) -> None:
        entries = self._document.grid.entries
        if entries:
            self.go_to_entry(entries[0])
        else:
            self.move_to((0, 0))

    @Slot()
    def _stay_inside(self) -> None:
        self._set(self.position, self.direction, self.selection)
