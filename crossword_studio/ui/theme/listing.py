"""The list of theme words, each with where it is in the grid or why it is not there."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractListModel, QModelIndex, QObject, QPersistentModelIndex, Qt

from crossword_studio.model import editing
from crossword_studio.model.answer_marks import write_marks
from crossword_studio.model.enumeration import word_breaks
from crossword_studio.model.grid import MAX_SIDE, Entry, Grid, LinkedSlot
from crossword_studio.model.partners import Alone, Partners, find_partners
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.ui.widgets import counted, plain_tip

Index = QModelIndex | QPersistentModelIndex


class Standing(NamedTuple):
    state: str  # the name of its icon: placed, waiting or left-out
    text: str
    entry: Entry | None = None


class ThemeModel(QAbstractListModel):
    def __init__(self, puzzle: Puzzle, parent: QObject) -> None:
        super().__init__(parent)
        self.puzzle = puzzle
        self.answers: list[str] = []
        self.reasons: Mapping[str, str] = {}  # from the last run, by answer
        self.explained: Grid | None = None  # the grid as that run left it
        self.may_grow = False
        self._placed: dict[str, Entry] = {}
        self._is_full = False
        self.forecast = puzzle  # with what is being typed
        self.partners: Partners = find_partners(puzzle)

    def show(self, puzzle: Puzzle, forecast: Puzzle) -> None:
        old = self.puzzle
        if _pairing_inputs(forecast) != _pairing_inputs(self.forecast):
            self.partners = find_partners(forecast)
        self.forecast = forecast
        is_resized = len(puzzle.theme) != len(self.answers)
        if is_resized:
            self.beginResetModel()
        self.puzzle = puzzle
        if is_resized or (puzzle.theme, puzzle.lettering) != (old.theme, old.lettering):
            self.answers = [puzzle.answer_of(word) for word in puzzle.theme]
        self._placed = {entry.answer: entry for entry in puzzle.grid.entries}
        self._is_full = puzzle.grid.is_full
        if is_resized:
            self.endResetModel()
        elif self.answers:
            self.dataChanged.emit(self.index(0), self.index(len(self.answers) - 1))

    @property
    def placed_count(self) -> int:
        return sum(answer in self._placed for answer in self.answers)

    def standing(self, row: int) -> Standing:
        answer, grid = self.answers[row], self.puzzle.grid
        squares = self.puzzle.squares_of(answer)
        if entry := self._placed.get(answer):
            if entry.slot.length > len(squares) and grid[entry.slot.cells[0]].pencilled:
                return Standing("waiting", self.extent(answer), entry)  # its rebus is not in yet
            locked = ", locked" if editing.is_locked(grid, entry.slot) else ""
            return Standing("placed", f"{entry.label}{locked}", entry)
        if len(squares) < 2:
            return Standing("left-out", "An answer needs at least two letters.")
        longest = MAX_SIDE if self.may_grow else max(grid.height, grid.width)
        longest = max([longest, *(LinkedSlot(link.parts).length for link in grid.links)])
        may_split = self.puzzle.style.is_cryptic and word_breaks(self.puzzle.theme[row].text)
        if len(squares) > longest and not may_split:
            return Standing("left-out", f"Its {self.extent(answer)} are too many for this grid.")
        if self._is_full or (grid is self.explained and answer in self.reasons):
            reason = self.reasons.get(answer, "Not in this grid. Generate again to try to fit it.")
            return Standing("left-out", reason)
        return Standing("waiting", self.extent(answer))

    def extent(self, answer: str) -> str:
        length = len(self.forecast.squares_of(answer))
        return counted(length, "letter" if length == self.puzzle.letter_count(answer) else "square")

    def partner(self, answer: str) -> str:
        """How the answer keeps the symmetry, or "" if it need not."""
        partner = self.partners.of.get(answer)
        if partner is Alone.NO_PARTNER:
            return f"No partner of {self.extent(answer)}"
        if partner is Alone.CENTRED:
            return "Goes in the centre"
        return f"Pairs with {self.forecast.theme_by_answer[partner].text}" if partner else ""

    def lacks_partner(self, row: int) -> bool:
        answer = self.answers[row]
        return self.partners.of.get(answer) is Alone.NO_PARTNER and answer not in self._placed

    def notes(self, row: int) -> list[str]:
        """A word that is placed has no more need to name its partner."""
        word, answer = self.puzzle.theme[row], self.answers[row]
        role = "Revealer" if word.is_revealer else ""
        partner = "" if answer in self._placed else self.partner(answer)
        return list(filter(None, (role, partner, "" if word.must else "Nice to have", word.clue)))

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.answers)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        word = self.puzzle.theme[index.row()]
        if role == Qt.ItemDataRole.DisplayRole:
            return word.text
        if role not in (Qt.ItemDataRole.ToolTipRole, Qt.ItemDataRole.AccessibleTextRole):
            return None
        typed = write_marks(word.text, word.marks)
        text = "\n".join([typed, self.standing(index.row()).text, *self.notes(index.row())])
        return plain_tip(text) if role == Qt.ItemDataRole.ToolTipRole else text


def _pairing_inputs(puzzle: Puzzle) -> tuple[object, ...]:
    size = puzzle.grid.height, puzzle.grid.width
    return (
        puzzle.theme,
        puzzle.lettering,
        puzzle.style,
        puzzle.symmetry,
        puzzle.is_themeless,
        size,
    )
