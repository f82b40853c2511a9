"""What a search shows of itself while it runs."""

from dataclasses import dataclass

from crossword_studio.model.grid import Edge, Grid, Position, Slot


@dataclass(frozen=True)
class Place:
    """A word goes in."""

    slot: Slot
    answer: str  # a character for each square


@dataclass(frozen=True)
class Remove:
    """A backtrack. Squares that another shown word or a given letter holds keep their letter."""

    slot: Slot
    answer: str


@dataclass(frozen=True)
class Repack:
    """Every generated word slides by this many squares."""

    rows: int
    cols: int


@dataclass(frozen=True)
class Resize:
    """Rows and columns come or go at the far edges."""

    height: int
    width: int


@dataclass(frozen=True)
class Reblock:
    """Generated blocks come and go."""

    added: tuple[Position, ...]
    removed: tuple[Position, ...]


@dataclass(frozen=True)
class Rebar:
    """Generated bars come and go."""

    added: tuple[Edge, ...]
    removed: tuple[Edge, ...]


@dataclass(frozen=True)
class Restart:
    """Every generated word is taken out."""


Event = Place | Remove | Repack | Resize | Reblock | Rebar | Restart


@dataclass(frozen=True)
class Scene:
    """Consecutive real events, and the grid as it stood before the first.

    A watcher plays one scene at its own pace, then skips ahead by asking for the next.
    """

    start: Grid
    events: tuple[Event, ...]


@dataclass(frozen=True)
class Progress:
    """The live figures that the window shows under the grid."""

    placed: int = 0
    wanted: int = 0
    density: float = 0.0
    backtracks: int = 0
    stage: str = ""  # such as "Improving"
