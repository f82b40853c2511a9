"""Draws what looking ahead knows on the grid: tight squares, forced letters and dead areas."""

from collections.abc import Sequence

from PySide6.QtCore import QObject, Slot
from PySide6.QtGui import QColor

from crossword_studio.generate.assist.lookahead.state import DeadArea, Propagation
from crossword_studio.model.grid import Entry
from crossword_studio.model.stand_ins import spelled_out
from crossword_studio.ui.context import Context
from crossword_studio.ui.grid.picture import translucent
from crossword_studio.ui.look import colours
from crossword_studio.ui.overlays import Overlay
from crossword_studio.ui.widgets import counted
from crossword_studio.ui.workbench.look_ahead import LookAhead

_OVERLAY = "look ahead"
_HEAT_SETTING = "workbench/heat-map"
_HEAT_COLOUR = "#ff7a1a"
# By the number of letters that a square could still hold.
_OPACITIES = {1: 0.42, 2: 0.36, 3: 0.3, 4: 0.24, 5: 0.19, 6: 0.15, 7: 0.11, 8: 0.08}
_DEAD_OPACITY = 0.2


class HeatMap(QObject):
    def __init__(self, context: Context, look_ahead: LookAhead) -> None:
        super().__init__(context.window)
        self._context, self._look_ahead = context, look_ahead
        self.is_shown: bool = context.settings.get(_HEAT_SETTING, True)
        self._drawn: Propagation | None = None
        self._is_covered = False
        self._visited: Entry | None = None
        look_ahead.changed.connect(self._follow)

    def toggle(self) -> None:
        self.is_shown = not self.is_shown
        self._context.settings.set(_HEAT_SETTING, self.is_shown)
        self._drawn = None
        self._follow()

    @Slot(bool)
    def set_covered(self, is_covered: bool) -> None:
        """The marks say nothing of a repair's grid while that is being previewed."""
        self._is_covered, self._drawn = is_covered, None
        self._follow()

    def go_to_tightest(self) -> None:
        """From the tightest entry, on to the next tightest."""
        context, state = self._context, self._look_ahead.state
        sizes = state.propagation.sizes if state and state.propagation else {}
        unfinished = [e for e in context.document.grid.entries if not e.is_complete]
        entries = sorted((e for e in unfinished if e.slot in sizes), key=lambda e: sizes[e.slot])
        if not entries:
            context.messages.notify("There is no open entry that looking ahead can rank.")
            return
        here = context.cursor.entry
        is_touring = here in entries and here is self._visited
        entry = entries[(entries.index(here) + 1) % len(entries) if here and is_touring else 0]
        self._visited = entry
        context.cursor.go_to_entry(entry)
        context.messages.notify(f"{entry.label} has {counted(sizes[entry.slot], 'word')} left.")

    @Slot()
    def _follow(self) -> None:
        """The old marks stay for the moment that new ones take, so that they do not flicker."""
        state = self._look_ahead.state
        if state is None or self._is_covered:
            self._drawn = None
            self._context.overlays.clear(_OVERLAY)
        elif state.propagation is not None and state.propagation is not self._drawn:
            self._drawn = state.propagation
            self._context.overlays.set(_OVERLAY, self._overlay(state.propagation, state.dead))

    def _overlay(self, propagation: Propagation, dead: Sequence[DeadArea]) -> Overlay:
        grid = self._context.document.grid
        reasons = {at: area.reason.message for area in dead for at in area.squares}
        empty = {
            at: left
            for at, left in propagation.letters.items()
            if at in grid and not grid[at].text and at not in reasons
        }
        tight = {at: len(left) for at, left in empty.items() if len(left) in _OPACITIES}
        hot = tight if self.is_shown else {}
        tints = {at: translucent(_HEAT_COLOUR, _OPACITIES[count]) for at, count in hot.items()}
        notes = {at: _note(empty[at]) for at, count in tight.items() if at in hot or count == 1}
        return Overlay(
            tints=tints | dict.fromkeys(reasons, translucent(colours().danger, _DEAD_OPACITY)),
            letters={at: empty[at] for at, count in tight.items() if count == 1},
            outlines=dict.fromkeys(reasons, QColor(colours().danger)),
            badges={at: str(count) for at, count in hot.items() if count > 1},
            notes=spelled_out(notes | reasons),
        )


def _note(letters: str) -> str:
    if len(letters) == 1:
        return f"Only {letters} fits this square."
    return f"Only {len(letters)} letters fit this square: {' '.join(letters)}"
