"""How recent events look as they die away: appearing, flashing, sliding and growing."""

from collections.abc import Iterable
from dataclasses import replace

from PySide6.QtGui import QColor

from crossword_studio.generate.events import Event, Place, Rebar, Reblock, Remove, Repack, Resize
from crossword_studio.model.grid import Position, sides
from crossword_studio.model.stand_ins import spelled_out
from crossword_studio.render.grid_painter import Letter
from crossword_studio.ui.generation.playback_grid import PlaybackChange, PlaybackGrid
from crossword_studio.ui.grid.picture import Picture, translucent
from crossword_studio.ui.look import colours

_PLACED = "#3ecf7a"
_REMOVED = "#ff6b6b"


def describe(event: Event) -> str:
    match event:
        case Place(_, answer):
            return f"Placed {spelled_out(answer)}"
        case Remove(_, answer):
            return f"Took back {spelled_out(answer)}"
        case Repack():
            return "Slid the words over"
        case Resize(height, width):
            return f"Resized to {height}×{width}"
        case Reblock():
            return "Moved blocks"
        case Rebar():
            return "Moved bars"
    return "Started again"


def picture_of(
    playback: PlaybackGrid, recent: Iterable[tuple[PlaybackChange, float]], numbers: bool
) -> Picture:
    """`recent` gives each change, oldest first, with how far through its effect it is (0 to 1)."""
    tints: dict[Position, QColor] = {}
    letters: dict[Position, Letter] = {}
    picture = Picture(playback.grid, numbers, tints, letters)
    for change, progress in recent:
        left = (1 - progress) ** 2  # quick at first, then settling
        match change.event:
            case Place(slot):
                tints.update(dict.fromkeys(slot.cells, translucent(_PLACED, 0.55 * (1 - progress))))
                for at, text in change.letters.items():
                    letters[at] = Letter(text, opacity=1 - left**2)
            case Repack(rows, cols):
                still, words = playback.split()
                picture = replace(picture, grid=still, sliding=(words, -rows * left, -cols * left))
                tints.clear()
                letters.clear()
            case Resize(height, width):
                old_height, old_width = change.old_size
                extent = height + (old_height - height) * left, width + (old_width - width) * left
                picture = replace(picture, extent=extent)
            case Reblock(added, removed):
                glow = translucent(colours().accent, 0.8 * (1 - progress))
                tints.update(dict.fromkeys((*added, *removed), glow))
            case Rebar(added, removed):
                glow = translucent(colours().accent, 0.3 * (1 - progress))
                tints.update({at: glow for edge in (*added, *removed) for at in sides(edge)})
            case event:
                flashed = event.slot.cells if isinstance(event, Remove) else change.letters
                tints.update(
                    dict.fromkeys(flashed, translucent(_REMOVED, 0.95 * (1 - progress**2)))
                )
                for at, text in change.letters.items():
                    letters[at] = Letter(text, opacity=1 - progress**2)
    for at in [at for at in tints if at not in playback.grid]:
        del tints[at]
    return picture
