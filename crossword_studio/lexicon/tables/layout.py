"""How a word file is laid out, and the question that is asked when that is not clear."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum

from crossword_studio.errors import InputError


class TableKind(Enum):
    THEME = "theme list"
    SCORED = "word list"
    CLUES = "clue file"


@dataclass(frozen=True)
class TableLayout:
    """Columns count from 0; None means that the file has no such column."""

    separator: str = ""
    word: int | None = 0  # None: every field is a word
    score: int | None = None
    clue: int | None = None
    mark: int | None = None
    clue_runs_on: bool = False  # to the end of the line, separators and all
    first_line: int = 1  # below any title and header

    def __post_init__(self) -> None:
        """Layouts are stored with the user's lists, so one may come from a damaged file."""
        numbers = (self.word, self.score, self.clue, self.mark, self.first_line)
        are_sound = all(n is None or (type(n) is int and n >= 0) for n in numbers)
        if not are_sound or not self.first_line or not isinstance(self.separator, str):
            raise ValueError("not a table layout")


class AmbiguousTableError(InputError):
    """The file can be read in several ways. `layouts` has them by description, likeliest first."""

    def __init__(
        self, message: str, layouts: dict[str, TableLayout], sample: Sequence[str], kind: TableKind
    ) -> None:
        super().__init__(message)
        self.sample = sample  # the file's first lines, for a preview
        self.layouts = layouts
        self.kind = kind
