"""The Check panel: live statistics, weakest entries and problems. A click goes to the place."""

from collections.abc import Mapping, Sequence
from string import ascii_uppercase
from typing import NamedTuple

from PySide6.QtCore import QPoint, Qt, QTimer, Slot
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QGridLayout, QListWidget, QListWidgetItem, QMenu, QWidget

from crossword_studio.generate.assist.lookahead.state import Fillability, LookAheadState
from crossword_studio.lexicon.lexicon import ASSET_SCORE, Lexicon
from crossword_studio.model.grid import Position
from crossword_studio.model.problem import Problem
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.rules import most_words, pattern_style, word_limit
from crossword_studio.model.stand_ins import spelled_out
from crossword_studio.model.statistics import Statistics, measure
from crossword_studio.ui.context import Context
from crossword_studio.ui.look import MARGIN
from crossword_studio.ui.widgets import column, counted, label, named, set_role
from crossword_studio.ui.workbench.histogram import Histogram
from crossword_studio.ui.workbench.look_ahead import LookAhead
from crossword_studio.workflow.checking import problems_by_kind

_JOB = "check"
_DELAY_MS = 100
_MOST_OF_A_KIND = 100
_FIGURES = ("Words", "Blocks", "Mean length", "Mean score")
_ENTRY_COMMANDS = ("Reject Word", "Reject Word for Good", "Show Candidates", "Score This Word")
_PLACE = Qt.ItemDataRole.UserRole  # an item's index in `_places`


class _Report(NamedTuple):
    statistics: Statistics
    problems: Mapping[str, Sequence[Problem]]


def _examine(puzzle: Puzzle, lexicon: Lexicon) -> _Report:
    return _Report(
        measure(puzzle.grid, lexicon.score, puzzle.lettering), problems_by_kind(puzzle, lexicon)
    )


def _fill_problems(state: LookAheadState | None) -> list[Problem]:
    if state is None or state.proof.fillability is not Fillability.IMPOSSIBLE:
        return []
    return [spelled_out(area.reason) for area in state.dead] or [Problem("The grid has no fill.")]


def _word_limits(puzzle: Puzzle) -> str:
    """With no theme list, only the constructor knows which limit applies."""
    if puzzle.max_words and puzzle.style is not Style.FREEFORM:
        return f"At most {counted(puzzle.max_words, 'word')}, as set under Options"
    if pattern_style(puzzle) is not Style.AMERICAN:
        return ""
    limit = most_words(puzzle)
    themeless = word_limit(puzzle.grid.height, puzzle.grid.width, themed=False)
    both = not puzzle.theme and themeless < limit
    return f"At most {limit:,} words" + f", or {themeless:,} if themeless" * both


class CheckPanel(QWidget):
    """It works only while it is showing."""

    def __init__(self, context: Context, look_ahead: LookAhead) -> None:
        super().__init__()
        self._context, self._look_ahead = context, look_ahead
        self._report: _Report | None = None
        self._fill_problems: list[Problem] = []
        self._places: list[tuple[Position, ...]] = []
        self.figures = {name: named(label(role="title"), name) for name in _FIGURES}
        figures = QGridLayout()
        figures.setVerticalSpacing(0)
        for place, (name, figure) in enumerate(self.figures.items()):
            figures.addWidget(figure, 0, place)
            figures.addWidget(label(name, "muted"), 1, place)
        self.lengths = Histogram("Entries by length", "Click a bar to select its entries.")
        self.letters = Histogram("Letters used", "Click a bar to select its squares.")
        self.limits = label(role="muted", wrap=True)
        self.verdict = label()
        self.list = named(QListWidget(), "Problems and weakest entries")
        self.list.setWordWrap(True)
        self.list.setSpacing(1)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.list.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        parts = (figures, self.limits, self.lengths, self.letters, self.verdict, self.list)
        self.setLayout(column(*parts, margin=MARGIN))
        self.setFocusProxy(self.list)

        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self._check)
        context.document.changed.connect(self._check_soon)
        context.words.changed.connect(self._check_soon)
        look_ahead.changed.connect(self._follow_light)
        context.window.closing.connect(self._timer.stop)
        self.list.itemSelectionChanged.connect(self._go_to_current)
        self.list.itemClicked.connect(self._go_to_current)
        self.list.itemActivated.connect(lambda: context.window.canvas.setFocus())
        self.list.customContextMenuRequested.connect(self._pop_up)
        self.lengths.chosen.connect(self._select_length)
        self.letters.chosen.connect(self._select_letter)

    def showEvent(self, event: QShowEvent) -> None:
        self._check()

    @Slot()
    def _check_soon(self) -> None:
        if self.isVisible():
            self._timer.start()

    @Slot()
    def _check(self) -> None:
        puzzle, lexicon = self._context.document.puzzle, self._context.words.lexicon
        if lexicon is not None:
            self._context.tasks.start(lambda _: _examine(puzzle, lexicon), self._show, key=_JOB)

    def _show(self, report: _Report) -> None:
        self._report, found = report, report.statistics
        score = "–" if found.mean_score is None else f"{found.mean_score:.1f}"
        texts = (f"{found.words:,}", f"{found.blocks:,}", f"{found.mean_length:.2f}", score)
        for figure, text in zip(self.figures.values(), texts, strict=True):
            figure.setText(text)
            figure.setAccessibleDescription(text)
        self.limits.setText(_word_limits(self._context.document.puzzle))
        self.limits.setVisible(bool(self.limits.text()))
        lengths = range(min(found.lengths, default=1), max(found.lengths, default=0) + 1)
        self.lengths.show_counts({str(each): found.lengths.get(each, 0) for each in lengths})
        # Unused letters are shown too, for those who hope for a pangram.
        is_latin = not found.letters or any(each in found.letters for each in ascii_uppercase)
        self.letters.show_counts(dict.fromkeys(ascii_uppercase * is_latin, 0) | {**found.letters})
        self._show_problems(report)

    @Slot()
    def _follow_light(self) -> None:
        problems = _fill_problems(self._look_ahead.state)
        if problems != self._fill_problems:
            self._fill_problems = problems
            if self._report is not None and self.isVisible():
                self._show_problems(self._report)

    def _show_problems(self, report: _Report) -> None:
        problems = {
            "No fill is possible (F9 offers repairs)": self._fill_problems,
            **report.problems,
        }
        total = sum(map(len, problems.values()))
        self.verdict.setText(f"⚠ {counted(total, 'problem')}" if total else "✓ No problems found")
        set_role(self.verdict, "warning" if total else "good")
        weakest = [
            Problem(f"{score}   {entry.answer}  ·  {entry.label}", entry.slot.cells)
            for entry, score in report.statistics.weakest
            if score < ASSET_SCORE
            if entry.answer not in self._context.document.puzzle.theme_by_answer
        ]
        self._list({**problems, "Weakest entries (F8 replaces one)": weakest})

    def _list(self, groups: Mapping[str, Sequence[Problem]]) -> None:
        scrolled = self.list.verticalScrollBar().value()
        self.list.clear()
        self._places = []
        for heading, problems in groups.items():
            if problems:
                self._add_heading(heading)
            for problem in problems[:_MOST_OF_A_KIND]:
                QListWidgetItem(problem.message, self.list).setData(_PLACE, len(self._places))
                self._places.append(problem.cells)
            if len(problems) > _MOST_OF_A_KIND:
                QListWidgetItem(f"…and {len(problems) - _MOST_OF_A_KIND:,} more", self.list)
        if not self._places:
            QListWidgetItem("Problems and weak entries appear here as you fill.", self.list)
        self.list.doItemsLayout()
        self.list.verticalScrollBar().setValue(scrolled)

    def _add_heading(self, text: str) -> None:
        item, font = QListWidgetItem(text, self.list), self.list.font()
        font.setBold(True)
        item.setFont(font)
        item.setFlags(Qt.ItemFlag.ItemIsEnabled)

    @Slot()
    def _go_to_current(self) -> None:
        for item in self.list.selectedItems():
            if (place := item.data(_PLACE)) is not None:
                self._go_to(self._places[place])

    def _go_to(self, squares: Sequence[Position]) -> None:
        """One entry gets the cursor. Anything else is selected."""
        cursor, entries = self._context.cursor, self._context.document.grid.entries
        starting = [e for e in entries if squares and (e.slot.row, e.slot.col) == squares[0]]
        first = next((e for e in starting if e.slot.cells == tuple(squares[: e.slot.length])), None)
        if first is not None:
            cursor.go_to_entry(first)
        elif squares:
            cursor.move_to(squares[0])
        if len(squares) != (first.slot.length if first else 1):
            cursor.select(squares)

    @Slot(str)
    def _select_length(self, length: str) -> None:
        slots = (entry.slot for entry in self._context.document.grid.entries)
        self._go_to([at for slot in slots if slot.length == int(length) for at in slot.cells])

    @Slot(str)
    def _select_letter(self, letter: str) -> None:
        self._go_to([at for at, cell in self._context.document.grid.items() if letter in cell.text])

    @Slot(QPoint)
    def _pop_up(self, point: QPoint) -> None:
        item, entry = self.list.itemAt(point), self._context.cursor.entry
        if item is not None and item.isSelected() and entry and entry.is_complete:
            menu = QMenu(self)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            menu.addActions(self._context.window.actions_named(*_ENTRY_COMMANDS))
            menu.popup(self.list.viewport().mapToGlobal(point))
