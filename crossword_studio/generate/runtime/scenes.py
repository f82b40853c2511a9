"""Scenes for searches that move from one lettered grid to the next."""

from collections.abc import Mapping

from crossword_studio.generate.events import Event, Place, Remove
from crossword_studio.generate.monitor import Monitor
from crossword_studio.model.grid import Direction, Grid, Position, Slot

_SCENE_EVENTS = 48  # a longer scene skips ahead less often, and lags further behind the search
_SCENE_SECONDS = 0.2  # a search that seldom moves shows what it has by then


class DiffRecorder:
    """Makes events from the differences between successive grids, for the monitor."""

    def __init__(self, monitor: Monitor, grid: Grid, letters: Mapping[Position, str]) -> None:
        """The squares that the search writes in are empty in `grid`, and start as `letters`."""
        self._monitor, self._grid, self._letters = monitor, grid, dict(letters)
        self._start, self._began = grid, 0.0
        self._events: list[Event] = []

    def move(self, letters: Mapping[Position, str]) -> bool:
        """Note some letters, new or not. True if that ends a scene."""
        changes = {at: text for at, text in letters.items() if self._letters.get(at) != text}
        if not changes or not self._monitor.wants_scene:
            self._letters |= changes
            return False
        if not self._events:
            self._start = self._grid.with_pencilled(self._letters)
            self._began = self._monitor.elapsed
        slots = dict.fromkeys(map(self._slot_at, changes))
        old = {slot: self._spell(slot) for slot in slots}
        self._letters |= changes
        for slot in slots:
            if len(old[slot]) == slot.length:
                self._events.append(Remove(slot, old[slot]))
            if len(new := self._spell(slot)) == slot.length:
                self._events.append(Place(slot, new))
        is_late = self._monitor.elapsed - self._began > _SCENE_SECONDS
        if is_over := is_late or len(self._events) >= _SCENE_EVENTS:
            self.flush()
        return is_over

    def flush(self) -> None:
        self._monitor.show(self._start, self._events)
        self._events = []

    def _slot_at(self, at: Position) -> Slot:
        entry = self._grid.entry_at(at, Direction.ACROSS) or self._grid.entry_at(at, Direction.DOWN)
        assert entry is not None
        return entry.slot

    def _spell(self, slot: Slot) -> str:
        return "".join(self._letters.get(at) or self._grid[at].text[:1] for at in slot.cells)
