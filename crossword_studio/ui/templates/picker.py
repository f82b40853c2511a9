"""New Puzzle's gallery: a blank grid, the user's patterns, then the shipped ones."""

import re

from PySide6.QtCore import QSize, Qt, Signal, Slot
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QListView, QListWidget, QListWidgetItem, QWidget

from crossword_studio.errors import InputError
from crossword_studio.generate.design import templates
from crossword_studio.generate.design.templates import Template
from crossword_studio.model.grid import Grid
from crossword_studio.model.nina import has_unchecked_perimeter
from crossword_studio.model.puzzle import Style
from crossword_studio.ui.grid.picture import miniature
from crossword_studio.ui.widgets import button, column, counted, label, named, plain_tip, row

_SIDE = 92
_PADDING = 18
_BLANK = "Paint a blank grid, or let Generate design it."
_HOW_TO_CHOOSE = f"{_BLANK} Numbers such as 11·15·11 are lengths of theme answers."


class TemplatePicker(QWidget):
    chosen = Signal()  # the selection changed
    activated = Signal()  # a double click

    def __init__(self) -> None:
        super().__init__()
        self._shown: list[Template | None] = []  # None is the blank grid
        self._saved = templates.saved_templates()
        self._deleted: Template | None = None
        self._wanted = (Style.AMERICAN, 15, 15)
        self.list = named(QListWidget(), "Patterns")
        self.list.setViewMode(QListView.ViewMode.IconMode)
        self.list.setMovement(QListView.Movement.Static)
        self.list.setResizeMode(QListView.ResizeMode.Adjust)
        self.list.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.list.setIconSize(QSize(_SIDE, _SIDE))
        self.list.setSpacing(2)
        self.list.currentRowChanged.connect(self._follow_selection)
        self.list.itemDoubleClicked.connect(self.activated)
        self.hint = label(role="muted", wrap=True)
        self.delete_button = button("Delete Pattern", self._delete, "quiet")
        self.undo_button = button("Undo Delete", self._undo_delete, "quiet")
        footer = row(self.undo_button, self.delete_button)
        footer.insertWidget(0, self.hint, 1)
        self.setLayout(column(self.list, footer))
        self.setFocusProxy(self.list)
        self.undo_button.hide()
        self.delete_button.hide()

    @property
    def pattern(self) -> Template | None:
        """None for a blank grid."""
        return self._shown[max(0, self.list.currentRow())] if self._shown else None

    @property
    def grid(self) -> Grid | None:
        return self.pattern.grid if self.pattern else None

    def show_patterns(self, style: Style, height: int, width: int) -> None:
        self._wanted = (style, height, width)
        self._shown = []
        self.list.clear()
        matching = [p for p in self._of_style() if (p.grid.height, p.grid.width) == (height, width)]
        self._shown = [None, *matching]
        designs = "" if style is Style.FREEFORM else "Paint it, or let Generate design it"
        self._add(Grid.blank(height, width), "Blank", "", designs)
        for pattern in matching:
            words = counted(len(pattern.grid.entries), "word")
            self._add(pattern.grid, pattern.name, words, _description(pattern))
        self.list.setCurrentRow(0)

    def _of_style(self) -> list[Template]:
        offered = (*self._saved, *templates.shipped_templates())
        return [pattern for pattern in offered if pattern.style is self._wanted[0]]

    def _sizes_hint(self) -> str:
        sizes = sorted({(p.grid.height, p.grid.width) for p in self._of_style()})
        if self._wanted[1:] in sizes:
            return _HOW_TO_CHOOSE if any(map(_holds_a_theme, filter(None, self._shown))) else _BLANK
        if not sizes:
            return "Grid ▸ Save Pattern puts a pattern of your own here."
        return f"{_BLANK} There are patterns for " + ", ".join(f"{h}×{w}" for h, w in sizes) + "."

    def _add(self, grid: Grid, title: str, detail: str, tip: str) -> None:
        metrics = self.fontMetrics()
        short_title = metrics.elidedText(title, Qt.TextElideMode.ElideRight, _SIDE + _PADDING // 2)
        item = QListWidgetItem(self._icon(grid), f"{short_title}\n{detail}", self.list)
        item.setSizeHint(QSize(_SIDE + _PADDING, _SIDE + 2 * metrics.lineSpacing() + _PADDING))
        item.setData(Qt.ItemDataRole.AccessibleTextRole, tip or title)
        item.setToolTip(plain_tip(tip or title))

    def _icon(self, grid: Grid) -> QIcon:
        pixmap = miniature(grid, _SIDE, self)
        icon = QIcon(pixmap)
        icon.addPixmap(pixmap, QIcon.Mode.Selected)
        return icon

    @Slot()
    def _follow_selection(self) -> None:
        self.delete_button.setVisible(any(self.pattern is saved for saved in self._saved))
        self.hint.setText(_description(self.pattern) if self.pattern else self._sizes_hint())
        self.chosen.emit()

    def _delete(self) -> None:
        if (pattern := self.pattern) is not None:
            self._change_saved(pattern, deleting=True)

    def _undo_delete(self) -> None:
        if self._deleted is not None:
            self._change_saved(self._deleted, deleting=False)

    def _change_saved(self, pattern: Template, deleting: bool) -> None:
        try:
            if deleting:
                templates.delete_template(pattern.name)
            else:
                templates.save_template(pattern)
        except InputError as error:
            self.hint.setText(str(error))
            return
        self._saved, self._deleted = templates.saved_templates(), pattern if deleting else None
        self.undo_button.setVisible(deleting)
        self.show_patterns(*self._wanted)
        self.list.setFocus()


def _holds_a_theme(pattern: Template) -> bool:
    return bool(re.fullmatch(r"\d+(·\d+)+", pattern.name))


def _description(pattern: Template) -> str:
    title = pattern.name
    if _holds_a_theme(pattern):
        *first, last = title.split("·")
        title = f"For theme answers of {', '.join(first)} and {last} letters"
    elif has_unchecked_perimeter(pattern.grid):
        title += ", with an unchecked perimeter for a message"
    grid = pattern.grid
    is_barred = pattern.style is Style.BARRED
    cuts = counted(len(grid.bars), "bar") if is_barred else counted(grid.block_count, "block")
    return f"{title}: {counted(len(grid.entries), 'word')}, {cuts}"
