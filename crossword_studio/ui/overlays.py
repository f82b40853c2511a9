"""What features draw over the grid without changing the puzzle."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QColor

from crossword_studio.model.grid import Grid, Position


@dataclass(frozen=True)
class Overlay:
    tints: Mapping[Position, QColor] = field(default_factory=dict)  # translucent, under letters
    letters: Mapping[Position, str] = field(default_factory=dict)  # grey, where none is inked
    outlines: Mapping[Position, QColor] = field(default_factory=dict)  # drawn around each patch
    badges: Mapping[Position, str] = field(default_factory=dict)  # tiny text in a lower corner
    tags: Mapping[Position, str] = field(default_factory=dict)  # the like, above the letter
    notes: Mapping[Position, str] = field(default_factory=dict)  # what the marks mean, in words
    preview: Grid | None = None  # shown in place of the puzzle's grid


class Overlays(QObject):
    """Named overlays, drawn in the order first set. Loading another puzzle clears them all."""

    changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._shown: dict[str, Overlay] = {}

    def __iter__(self) -> Iterator[Overlay]:
        return iter(self._shown.values())

    def get(self, name: str) -> Overlay | None:
        return self._shown.get(name)

    def note_at(self, square: Position) -> str:
        return next((each.notes[square] for each in self if square in each.notes), "")

    def set(self, name: str, overlay: Overlay) -> None:
        self._shown[name] = overlay
        self.changed.emit()

    def clear(self, name: str) -> None:
        if self._shown.pop(name, None) is not None:
            self.changed.emit()

    def clear_all(self) -> None:
        self._shown.clear()
        self.changed.emit()
