"""What to print, and what to warn of first. Needs no Qt, so the command line loads it freely."""

from collections import Counter
from dataclasses import dataclass
from enum import StrEnum

from crossword_studio.model.clue import ClueSource
from crossword_studio.model.prose import joined
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.worksheet import solution_boxes

SUFFIXES = (".pdf", ".svg", ".png")
_NAMED_ENTRIES = 4


class PageStyle(StrEnum):
    SOLVER = "solver"
    KEY = "key"
    MANUSCRIPT = "manuscript"
    LARGE = "large"
    EDITOR = "editor"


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
    typeface: str = ""  # "sans", "serif" or an installed family; otherwise sans with a serif title
    name_line: bool = False  # for the solver's name and the date

    @property
    def styles(self) -> list[PageStyle]:
        return [self.page] if self.page else [PageStyle.SOLVER, PageStyle.KEY]

    @property
    def shows_answers(self) -> bool:
        """Whether a picture of the grid alone has its letters."""
        return self.page in (PageStyle.KEY, PageStyle.MANUSCRIPT, PageStyle.EDITOR)


def print_warnings(puzzle: Puzzle, page: PageStyle | None = None) -> list[str]:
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
    boxes = (box for word in solution_boxes(puzzle) for box in word)
    if lacking := list(dict.fromkeys(box.text for box in boxes if box.square is None)):
        letters, them = joined(lacking, most=_NAMED_ENTRIES), "them" if lacking[1:] else "it"
        warnings.append(f"The grid has no {letters} to spare, so the solution word shows {them}.")
    if page is PageStyle.MANUSCRIPT:
        warnings += _unedited_drafts(puzzle)
    return warnings


def contact_warnings(options: PrintOptions) -> list[str]:
    lacks = options.page is PageStyle.MANUSCRIPT and not options.contact.strip()
    return ["The manuscript has no contact details, so an editor could not reply."] if lacks else []


def _unedited_drafts(puzzle: Puzzle) -> list[str]:
    """Some editors accept only the constructor's own clues."""
    sources = Counter(clue.source for clue in puzzle.clues.values() if clue.text)
    written = sources[ClueSource.BOOK]
    count = written + sources[ClueSource.WORDNET] + sources[ClueSource.RULE]
    if not count:
        return []
    unedited = (
        "1 clue is an unedited draft" if count == 1 else f"{count:,} clues are unedited drafts"
    )
    if not written:
        return [f"{unedited}."]
    which = "" if written == count else f" {written:,} of them"
    return [
        f"{unedited},{which} from the model-written clue book. Some editors accept no such clues."
    ]
