"""The user's word lists: their order, which are on, and what was skipped in each."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QSize, Qt, Slot
from PySide6.QtWidgets import (
    QCheckBox,
    QHeaderView,
    QPlainTextEdit,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from crossword_studio.clues.draft import capitalised
from crossword_studio.errors import InputError
from crossword_studio.lexicon import library
from crossword_studio.lexicon.library import ListChoice
from crossword_studio.lexicon.sources import Source
from crossword_studio.ui.look import MARGIN
from crossword_studio.ui.messages import Messages
from crossword_studio.ui.widgets import button, column, counted, label, named, row
from crossword_studio.ui.wordlists import prompts
from crossword_studio.ui.wordlists.controller import WordLists

_ABOUT_BUILTIN = (
    "Comes with Crossword Studio: the Collaborative Word List, scored afresh as an editor would "
    "rate each entry, and screened for slurs and obscenities."
)


class ListsPage(QWidget):
    def __init__(self, lists: WordLists, messages: Messages) -> None:
        super().__init__()
        self._lists, self._messages = lists, messages
        self._choices: tuple[ListChoice, ...] = ()
        self.tree = named(QTreeWidget(), "Word lists")
        self.tree.setRootIsDecorated(False)
        self.tree.setHeaderLabels(["List", "Words", "State"])
        self.tree.header().setStretchLastSection(False)
        self.tree.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.tree.setColumnWidth(2, self.fontMetrics().horizontalAdvance("0" * 28))
        self.details = named(QPlainTextEdit(readOnly=True, tabChangesFocus=True), "About this list")
        self.details.setMaximumHeight(7 * self.fontMetrics().height())
        self.prefer = named(
            QCheckBox("&Prefer this list's words"),
            "Prefer this list's words",
            "Fills seek them out, and they come first among the candidates.",
        )
        self.map = named(
            QCheckBox("&Map its scores from 0–60"), "Map its scores", prompts.MAPPING_ADVICE
        )
        self.up = button("Move &Up", lambda: self._move(-1))
        self.down = button("Move &Down", lambda: self._move(1))
        self.remove = button("&Remove", self._remove, tip="The list's file is not deleted")
        buttons = column(button("&Import…", self._import), self.up, self.down, self.remove, None)
        advice = "Ticked lists are used. A word in several takes its score from the topmost."
        body = row(column(self.tree, row(self.prefer, self.map, None), self.details), buttons)
        self.setLayout(column(label(advice, "muted", wrap=True), body, margin=MARGIN))
        self.tree.itemChanged.connect(self._switch)
        self.tree.currentItemChanged.connect(self._show_details)
        for box in (self.prefer, self.map):
            box.clicked.connect(self._set_taste)
        lists.changed.connect(self._show_lists)
        self._show_lists()

    @property
    def _position(self) -> int:
        return self.tree.currentIndex().row()

    @property
    def _current(self) -> ListChoice | None:
        return self._choices[self._position] if self._position >= 0 else None

    def _source(self, choice: ListChoice) -> Source | InputError | None:
        return self._lists.loaded.sources.get(choice) if self._lists.loaded else None

    @Slot()
    def _show_lists(self) -> None:
        current, known = self._current, {choice.path for choice in self._choices}
        self.tree.blockSignals(True)
        self.tree.clear()
        self._choices = self._lists.loaded.choices if self._lists.loaded else ()
        for choice in self._choices:
            item = QTreeWidgetItem(
                self.tree, [choice.name, *_summary(choice, self._source(choice))]
            )
            item.setSizeHint(0, QSize(0, self.fontMetrics().height() + MARGIN))
            item.setCheckState(
                0, Qt.CheckState.Checked if choice.enabled else Qt.CheckState.Unchecked
            )
        paths = [choice.path for choice in self._choices]
        keeps_place = current is not None and current.path in paths and known.issuperset(paths)
        place = paths.index(current.path) if current and keeps_place else 0
        if chosen := self.tree.topLevelItem(place):
            self.tree.setCurrentItem(chosen)
        self.tree.blockSignals(False)
        self._show_details()

    @Slot()
    def _show_details(self) -> None:
        choice = self._current
        self.up.setEnabled(self._position > 0)
        self.down.setEnabled(0 <= self._position < len(self._choices) - 1)
        self.remove.setEnabled(choice is not None and choice.path is not None)
        self.prefer.setEnabled(choice is not None)
        self.prefer.setChecked(choice is not None and choice.preferred)
        self.map.setEnabled(self.remove.isEnabled())
        self.map.setChecked(choice is not None and choice.mapped)
        self.details.setPlainText(_details(choice.path, self._source(choice)) if choice else "")

    def _import(self) -> None:
        if path := prompts.choose_list_file(self):
            self._lists.import_list(path)

    def _switch(self, item: QTreeWidgetItem) -> None:
        path = self._choices[self.tree.indexOfTopLevelItem(item)].path
        enabled = item.checkState(0) == Qt.CheckState.Checked
        self._change(lambda: library.switch_list(path, enabled))

    @Slot()
    def _set_taste(self) -> None:
        if choice := self._current:
            mapped, preferred = self.map.isChecked(), self.prefer.isChecked()
            self._change(lambda: library.set_taste(choice.path, mapped, preferred))

    def _move(self, step: int) -> None:
        if choice := self._current:
            self._change(lambda: library.move_list(choice.path, self._position + step))

    def _remove(self) -> None:
        if path := self._current and self._current.path:
            self._change(lambda: library.remove_list(path))

    def _change(self, change: Callable[[], None]) -> None:
        with self._messages.reporting():
            change()
        self._lists.reload()


def _summary(choice: ListChoice, source: Source | InputError | None) -> tuple[str, str]:
    if source is None:
        return "", "English only" if choice.enabled and choice.path is None else "Off"
    if isinstance(source, InputError):
        return "", "Cannot be read"
    facts = {
        "Preferred": choice.preferred,
        "mapped": choice.mapped,
        f"{counted(source.skipped.count, 'line')} skipped": source.skipped.count,
    }
    state = ", ".join(fact for fact, holds in facts.items() if holds) or "In use"
    return f"{len(source.lexicon):,}", state.capitalize()


def _details(path: Path | None, source: Source | InputError | None) -> str:
    if isinstance(source, InputError):
        return str(source)
    lines = [str(path) if path else _ABOUT_BUILTIN]
    if source is not None:
        lines += [capitalised(note) for note in source.notes]
        lines += [f"Line {line} was skipped: {cause}." for line, cause in source.skipped.lines]
        if more := source.skipped.count - len(source.skipped.lines):
            lines.append(f"And {more:,} more.")
    return "\n".join(lines)
