"""The list of theme words, each with where it is in the grid or why it is not there."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from PySide6.QtCore import (
    QAbstractListModel,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    QRect,
    QRectF,
    QSize,
    Qt,
)
from PySide6.QtGui import QColor, QFont, QPainter
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem

from crossword_studio.model import editing
from crossword_studio.model.grid import MAX_SIDE, Entry, Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.ui.icons import paint_icon
from crossword_studio.ui.look import GAP, colours
from crossword_studio.ui.widgets import counted, plain_tip

Index = QModelIndex | QPersistentModelIndex
_ICON = 16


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

    def show(self, puzzle: Puzzle) -> None:
        old = self.puzzle
        is_resized = len(puzzle.theme) != len(self.answers)
        if is_resized:
            self.beginResetModel()
        self.puzzle = puzzle
        if is_resized or (puzzle.theme, puzzle.kept_letters) != (old.theme, old.kept_letters):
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
        if entry := self._placed.get(answer):
            locked = ", locked" if editing.is_locked(grid, entry.slot) else ""
            return Standing("placed", f"{entry.label}{locked}", entry)
        if len(answer) < 2:
            return Standing("left-out", "An answer needs at least two letters.")
        if len(answer) > (MAX_SIDE if self.may_grow else max(grid.height, grid.width)):
            return Standing("left-out", f"Its {len(answer)} letters are too many for this grid.")
        if self._is_full or (grid is self.explained and answer in self.reasons):
            reason = self.reasons.get(answer, "Not in this grid. Generate again to try to fit it.")
            return Standing("left-out", reason)
        return Standing("waiting", counted(len(answer), "letter"))

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.answers)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        word = self.puzzle.theme[index.row()]
        if role == Qt.ItemDataRole.DisplayRole:
            return word.text
        if role not in (Qt.ItemDataRole.ToolTipRole, Qt.ItemDataRole.AccessibleTextRole):
            return None
        need = "" if word.must else "Nice to have"
        text = "\n".join(
            filter(None, (word.text, self.standing(index.row()).text, need, word.clue))
        )
        return plain_tip(text) if role == Qt.ItemDataRole.ToolTipRole else text


class ThemeRow(QStyledItemDelegate):
    """The word and its place; below them its clue, or the reason it was left out."""

    def __init__(self, model: ThemeModel) -> None:
        super().__init__(model)
        self._model = model

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(0, 2 * option.fontMetrics.height() + GAP + 2)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        word, standing = self._model.puzzle.theme[index.row()], self._model.standing(index.row())
        ink, is_out = colours(), standing.state == "left-out"
        painter.save()
        painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, QColor(ink.accent_soft))
        box, line = option.rect.adjusted(GAP, 5, -GAP, 0), option.fontMetrics.height()
        tone = {"placed": ink.good, "waiting": ink.disabled}.get(standing.state, ink.warning)
        paint_icon(painter, QRectF(box.left(), box.top(), _ICON, _ICON), standing.state, tone)
        first = QRect(box.left() + _ICON + GAP, box.top(), box.width() - _ICON - GAP, line)
        place = "Left out" if is_out else standing.text
        note = " · ".join(filter(None, ("" if word.must else "Nice to have", word.clue)))
        painter.setFont(option.font)
        _write(painter, first, place, tone if is_out else ink.muted, Qt.AlignmentFlag.AlignRight)
        below = standing.text if is_out else note or "No clue of your own"
        _write(painter, first.translated(0, line), below, tone if is_out else ink.muted)
        first.setWidth(first.width() - option.fontMetrics.horizontalAdvance(place) - GAP)
        font = QFont(option.font)
        font.setBold(word.must)
        painter.setFont(font)
        _write(painter, first, word.text, ink.text)
        painter.restore()


def _write(
    painter: QPainter,
    box: QRect,
    text: str,
    colour: str,
    side: Qt.AlignmentFlag = Qt.AlignmentFlag.AlignLeft,
) -> None:
    shown = painter.fontMetrics().elidedText(
        " ".join(text.split()), Qt.TextElideMode.ElideRight, box.width()
    )
    painter.setPen(QColor(colour))
    painter.drawText(box, side | Qt.AlignmentFlag.AlignVCenter, shown)
