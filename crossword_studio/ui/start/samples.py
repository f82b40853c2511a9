"""Ready-made starts, so that a newcomer has only to press Generate."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from crossword_studio.lexicon.tables.theme_file import read_theme
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.shapes import with_shape
from crossword_studio.model.symmetry import Symmetry
from crossword_studio.storage.paths import shipped


class Start(NamedTuple):
    puzzle: Puzzle
    options: Mapping[str, object]  # generator options for this puzzle, by name


def blank_puzzle(style: Style, height: int, width: int, shape: str = "Rectangle") -> Puzzle:
    symmetry = Symmetry.NONE if style is Style.FREEFORM else Symmetry.HALF_TURN
    return Puzzle(with_shape(Grid.blank(height, width), shape), style, symmetry)


@dataclass(frozen=True)
class Sample:
    title: str
    kind: str
    style: Style
    side: int
    theme_file: str = ""
    shape: str = "Rectangle"
    options: Mapping[str, object] = field(default_factory=dict)

    def start(self) -> Start:
        puzzle = blank_puzzle(self.style, self.side, self.side, self.shape)
        if self.theme_file:
            puzzle = puzzle.with_theme(
                read_theme(shipped("resources") / "themes" / self.theme_file)
            )
        return Start(replace(puzzle, title=self.title), self.options)


_READY_TO_PRINT = {"cluable-only": True}
SAMPLES = (
    Sample(
        "Under the Sea", "Worksheet", Style.FREEFORM, 15, "sea.txt", options={"may-resize": True}
    ),
    Sample("With Love", "Heart shape", Style.FREEFORM, 17, "love.txt", "Heart"),
    Sample("Times Tables", "Numbers", Style.FREEFORM, 10, options={"numeric": True}),
    Sample(
        "Weather Report", "American", Style.AMERICAN, 15, "weather.txt", options=_READY_TO_PRINT
    ),
    Sample("Afternoon Tea", "British", Style.BRITISH, 15, "tea.txt", options=_READY_TO_PRINT),
)
