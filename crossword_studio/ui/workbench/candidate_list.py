"""The list of candidates: a mark, the word, its score, whose word it is, and a clue."""

from typing import Any, NamedTuple

import numpy as np
from PySide6.QtCore import (
    QAbstractTableModel,
    QEvent,
    QModelIndex,
    QPersistentModelIndex,
    QRect,
    Qt,
    Signal,
)
from PySide6.QtGui import QColor, QFont, QFontMetrics, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QHeaderView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
)

from crossword_studio.generate.assist.lookahead.state import Fillability, LookAheadState, Proof
from crossword_studio.lexicon.lexicon import WordFlag
from crossword_studio.lexicon.phrases import known_spacing
from crossword_studio.model.stand_ins import spelled_out
from crossword_studio.ui.look import GAP, MARGIN, colours
from crossword_studio.ui.widgets import counted, named, plain_tip
from crossword_studio.ui.workbench.requests import coded_answer

Index = QModelIndex | QPersistentModelIndex

_MARK_WIDTH = 22
_ROW_PADDING = 7
_MARKS = {Fillability.FILLABLE: "✓", Fillability.IMPOSSIBLE: "✕"}
_VERDICTS = {
    Fillability.FILLABLE: "a fill is proved",
    Fillability.IMPOSSIBLE: "no fill is possible",
}
_ORIGINS = {
    WordFlag.PREFERRED: ("★", "from a preferred list"),
    WordFlag.OWN: ("●", "one of your own words"),
}
_CENTRED = Qt.AlignmentFlag.AlignVCenter


class Candidate(NamedTuple):
    answer: str
    score: int
    proof: Proof
    flags: WordFlag

    @property
    def origin(self) -> tuple[str, str]:
        """For a word of the user's, its mark and what that means."""
        return next((origin for flag, origin in _ORIGINS.items() if flag in self.flags), ("", ""))

    @property
    def changes_text(self) -> str:
        if self.proof.changes is None:
            return "+?" if self.proof.fillability is Fillability.FILLABLE else ""
        return f"+{len(self.proof.changes)}" if self.proof.changes else ""

    def summary(self, clue: str) -> str:
        facts = [
            known_spacing(self.answer),
            f"score {self.score}",
            self.origin[1],
            _VERDICTS.get(self.proof.fillability, "unproved"),
        ]
        if self.proof.changes:
            facts.append(f"changes {counted(len(self.proof.changes), 'other letter')}")
        return f"{', '.join(filter(None, facts))}. {clue}".strip()


class _CandidateRows(QAbstractTableModel):
    def __init__(self, view: "CandidateList") -> None:
        super().__init__(view)
        self._view = view

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self._view.ids)

    def columnCount(self, parent: Index | None = None) -> int:
        return 1

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        is_tip = role == Qt.ItemDataRole.ToolTipRole
        if not is_tip and role != Qt.ItemDataRole.AccessibleTextRole:
            return None
        candidate = self._view.candidate(index.row())
        summary = candidate.summary(self._view.clues.get(candidate.answer, ""))
        return plain_tip(summary) if is_tip else summary


class CandidateList(QTableView):
    """A table, because that costs nothing for rows out of view, and there may be 60,000."""

    chosen = Signal(object)  # a Candidate
    pointed = Signal()  # `current` or `hovered` may have changed
    painted = Signal()

    def __init__(self) -> None:
        super().__init__(showGrid=False)
        self.setTabKeyNavigation(False)
        self.setMouseTracking(True)
        named(self, "Candidates")
        self.clues: dict[str, str] = {}  # by answer, as they are found
        self.ids = np.zeros(0, np.int64)
        self.known: LookAheadState | None = None
        self.empty_text = ""
        self.word_width = 0  # of the widest answer yet in view, so that the scores line up
        self.shows_changes = False  # whether there is a column for them
        self._hovered_y: int | None = None
        self._rows = _CandidateRows(self)
        self.setModel(self._rows)
        self.setItemDelegate(_RowPainter(self))
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for header in (self.horizontalHeader(), self.verticalHeader()):
            header.hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + _ROW_PADDING)
        self.doubleClicked.connect(lambda index: self.chosen.emit(self.candidate(index.row())))

    def show_state(self, state: LookAheadState | None, empty_text: str) -> None:
        """While the same words are only being proved, the selection follows its word."""
        old, self.empty_text = self.known, empty_text
        ids = state.rows if state else self.ids[:0]
        if state and old and state.shown is old.shown:
            row, was = self.currentIndex().row(), self.ids
            self.known, self.ids = state, ids
            if row >= 0 and was[row] != ids[row] and was[row] not in state.refuted:
                self.selectRow(int(np.flatnonzero(ids == was[row])[0]))
        else:
            is_same_list = state and old and (state.slot, state.listing) == (old.slot, old.listing)
            stays = is_same_list and state and old and state.request.puzzle == old.request.puzzle
            scrolled = self.verticalScrollBar().value() if stays else 0
            if not stays:
                self.word_width, self.shows_changes = 0, False
            self._rows.beginResetModel()
            self.known, self.ids = state, ids
            self._rows.endResetModel()
            self.updateGeometries()
            self.verticalScrollBar().setValue(scrolled)
        self.viewport().update()
        self.pointed.emit()

    def candidate(self, row: int) -> Candidate:
        assert self.known is not None
        word, lexicon = int(self.ids[row]), self.known.request.lexicon
        score, flags = int(lexicon.words.scores[word]), WordFlag(int(lexicon.words.flags[word]))
        return Candidate(spelled_out(lexicon.answer(word)), score, self.known.proof_of(word), flags)

    def select(self, answer: str) -> bool:
        """False if the word is not in the list."""
        request = self.known and self.known.request
        word = request and request.lexicon.find(coded_answer(request, answer))
        rows = np.flatnonzero(self.ids == word)
        if len(rows):
            self.selectRow(int(rows[0]))
        return bool(len(rows))

    @property
    def current(self) -> Candidate | None:
        """The selected candidate, or else the first."""
        return self.candidate(max(0, self.currentIndex().row())) if len(self.ids) else None

    @property
    def hovered(self) -> Candidate | None:
        row = -1 if self._hovered_y is None else self.rowAt(self._hovered_y)
        return self.candidate(row) if 0 <= row < len(self.ids) else None

    @property
    def rows_in_view(self) -> range:
        last = self.rowAt(self.viewport().height())
        return range(max(0, self.rowAt(0)), last + 1 if last >= 0 else len(self.ids))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        self._hovered_y = None
        super().keyPressEvent(event)
        self.pointed.emit()

    def viewportEvent(self, event: QEvent) -> bool:
        is_handled = super().viewportEvent(event)
        if isinstance(event, QMouseEvent) or event.type() == QEvent.Type.Leave:
            self._hovered_y = int(event.position().y()) if isinstance(event, QMouseEvent) else None
            self.pointed.emit()
        return is_handled

    def paintEvent(self, event: QPaintEvent) -> None:
        self._widen_columns()
        super().paintEvent(event)
        if not len(self.ids):
            with QPainter(self.viewport()) as painter:
                painter.setPen(QColor(colours().muted))
                area = self.viewport().rect().adjusted(2 * MARGIN, 0, -2 * MARGIN, 0)
                wrapped = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(area, wrapped, self.empty_text)
        self.painted.emit()

    def _widen_columns(self) -> None:
        shown, metrics = list(map(self.candidate, self.rows_in_view)), QFontMetrics(_bold(self))
        widths = (metrics.horizontalAdvance(known_spacing(each.answer)) + 1 for each in shown)
        width = max(self.word_width, max(widths, default=0))
        has_changes = self.shows_changes or any(each.changes_text for each in shown)
        if (width, has_changes) != (self.word_width, self.shows_changes):
            self.word_width, self.shows_changes = width, has_changes
            self.viewport().update()


def _bold(view: CandidateList) -> QFont:
    font = QFont(view.font())
    font.setWeight(QFont.Weight.DemiBold)
    return font


class _RowPainter(QStyledItemDelegate):
    def __init__(self, view: CandidateList) -> None:
        super().__init__(view)
        self._view = view

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        candidate, look, box = self._view.candidate(index.row()), colours(), option.rect
        fillability = candidate.proof.fillability
        is_refuted = fillability is Fillability.IMPOSSIBLE
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(box, QColor(look.accent_soft))
        elif option.state & QStyle.StateFlag.State_MouseOver:
            painter.fillRect(box, QColor(look.hover))
        plain, bold = self._view.font(), _bold(self._view)
        bold.setStrikeOut(is_refuted)
        height, left = self._view.fontMetrics().height(), box.left() + GAP - 2

        def write(text: str, width: int, colour: str, font: QFont = plain) -> None:
            nonlocal left
            width = max(0, min(width, box.right() - left))
            painter.setFont(font)
            painter.setPen(QColor(colour))
            fitted = QFontMetrics(font).elidedText(text, Qt.TextElideMode.ElideRight, width)
            painter.drawText(QRect(left, box.top(), width, box.height()), _CENTRED, fitted)
            left += width

        text = known_spacing(candidate.answer)
        score_width = self._view.fontMetrics().horizontalAdvance("100") + 3
        painter.save()
        write(_MARKS.get(fillability, ""), _MARK_WIDTH - 2, look.muted if is_refuted else look.good)
        word_width = min(self._view.word_width + GAP, box.width() - 4 * height)
        write(text, word_width, look.muted if is_refuted else look.text, bold)
        write(str(candidate.score), score_width, look.muted if is_refuted else look.text)
        write(candidate.origin[0], height + 2, look.muted if is_refuted else look.accent)
        if self._view.shows_changes:
            write(candidate.changes_text, 2 * height + GAP, look.accent)
        write(self._view.clues.get(candidate.answer, ""), box.width(), look.muted)
        painter.restore()
