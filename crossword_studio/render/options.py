"""What to print, and what to warn of first. Needs no Qt, so the command line loads it freely."""

from dataclasses import dataclass
from enum import StrEnum

from crossword_studio.model.prose import joined
from crossword_studio.model.puzzle import Puzzle

SUFFIXES = (".pdf", ".svg", ".png")
_NAMED_ENTRIES = 4


class PageStyle(StrEnum):
    SOLVER = "solver"
    KEY = "key"
    MANUSCRIPT = "manuscript"
    LARGE = "large"


class Paper(StrEnum):
    LETTER = "letter"
    A4 = "a4"


class GridSide(StrEnum):
    LEFT = "left"
    RIGHT = "right"


@dataclass(frozen=True)
class PrintOptions:
    page: PageStyle | None = None  # None: the solver's page, then the answer key
    paper: Paper | None = None  # None: by locale
    grid_side: GridSide | None = None  # None: away from where reading starts
    ink_saver: bool = False
    word_bank: bool = False
    blank_blocks: bool = True  # only freeform puzzles take notice
    contact: str = ""  # lines for the head of a manuscript

    @property
    def shows_answers(self) -> bool:
        """Whether a picture of the grid alone has its letters."""
        return self.page in (PageStyle.KEY, PageStyle.MANUSCRIPT)


def print_warnings(puzzle: Puzzle) -> list[str]:
    """What is unfinished, a sentence each."""
    warnings = []
    empty = sum(cell.is_white and not cell.text for _, cell in puzzle.grid.items())
    if empty:
        warnings.append("1 square is empty." if empty == 1 else f"{empty:,} squares are empty.")
    unclued = [entry.label for entry in puzzle.grid.entries if not puzzle.clue_text(entry).strip()]
    if len(unclued) == 1:
        warnings.append(f"{unclued[0]} has no clue.")
    elif unclued:
        named = joined(unclued, most=_NAMED_ENTRIES)
        warnings.append(f"{len(unclued):,} entries have no clue: {named}.")
    return warnings
