"""The choices that shape a book. Needs no Qt, so the command line loads it freely."""

from dataclasses import dataclass
from enum import StrEnum

from crossword_studio.errors import InputError

MOST_PUZZLES = 1000
KEYS_PER_PAGE = (2, 4, 6)
LONGEST_TEXT = 300  # letters of the title, the subtitle or the author
_LONGEST_NOTICE = 2000


def check_length(puzzles: int) -> None:
    if puzzles > MOST_PUZZLES:
        raise InputError(f"a book holds at most {MOST_PUZZLES:,} puzzles, not {puzzles:,}")


class Trim(StrEnum):
    TRADE = "6x9"
    LETTER = "8.5x11"
    A5 = "a5"
    A4 = "a4"

    @property
    def is_small(self) -> bool:
        return self in (Trim.TRADE, Trim.A5)


class BookLayout(StrEnum):
    PAGE = "page"  # a puzzle that will not fit still takes a spread
    SPREAD = "spread"  # the clues face the grid


@dataclass(frozen=True, kw_only=True)
class BookOptions:
    trim: Trim = Trim.TRADE
    title: str = ""
    subtitle: str = ""
    author: str = ""  # otherwise the puzzles' own, if they all have the same
    copyright: str = ""  # otherwise the puzzles' own notices
    layout: BookLayout | None = None  # None: a page each, if most of the puzzles fit one
    large_print: bool = False
    keys_per_page: int | None = None  # None: six, or fewer in large print
    typeface: str = ""
    ink_saver: bool = False
    word_bank: bool = False
    blank_blocks: bool = True

    def __post_init__(self) -> None:
        if self.keys_per_page not in (None, *KEYS_PER_PAGE):
            raise InputError(f"a page holds 2, 4 or 6 keys, not {self.keys_per_page}")
        for name in ("title", "subtitle", "author", "copyright"):
            most = _LONGEST_NOTICE if name == "copyright" else LONGEST_TEXT
            if len(getattr(self, name)) > most:
                raise InputError(f"the book's {name} may have at most {most:,} characters")

    @property
    def keys_on_a_page(self) -> int:
        usual = (2 if self.trim.is_small else 4) if self.large_print else 6
        return self.keys_per_page or usual
