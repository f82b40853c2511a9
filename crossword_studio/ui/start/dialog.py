"""The New Puzzle dialog, which also greets a newcomer."""

import os
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import islice
from pathlib import Path

from PySide6.QtCore import QSize, Qt, Slot
from PySide6.QtWidgets import (
    QButtonGroup,
    QCheckBox,
    QComboBox,
    QDialog,
    QFrame,
    QPushButton,
    QSizePolicy,
    QStackedWidget,
    QToolButton,
    QWidget,
)

from crossword_studio.generate.design.templates import grid_from_signs
from crossword_studio.model.puzzle import Style
from crossword_studio.model.rules import usual_size
from crossword_studio.model.shapes import SHAPES
from crossword_studio.ui.generation.preferences import MAY_RESIZE
from crossword_studio.ui.grid.picture import miniature
from crossword_studio.ui.grid.structure import side_box
from crossword_studio.ui.start.samples import SAMPLES, Sample, Start, blank_puzzle
from crossword_studio.ui.templates.picker import TemplatePicker
from crossword_studio.ui.widgets import (
    button,
    column,
    label,
    lay_out_dialog,
    named,
    resize_within_screen,
    row,
    styled,
    tool_button,
)

_STYLES = {
    Style.FREEFORM: ("Your words, interlocked", "#.###/...../#.##./#.#../#.##."),
    Style.AMERICAN: ("Every letter crosses", "#..../...../..#../...../....#"),
    Style.BRITISH: ("A lattice of words", "...../.#.#./...../.#.#./....."),
    Style.BARRED: ("Bars, not blocks", "|_.../..._|/_..|./|.|_./....."),
}
_USUAL_SIDES = (5, 7, 11, 12, 13, 15, 21)
_CARD_PICTURE = 44
_PREVIEW = 190
_MOST_RECENT = 4
_RECENT_WIDTH = 145


class NewPuzzleDialog(QDialog):
    def __init__(self, parent: QWidget, style: Style, recent: Sequence[Path] = ()) -> None:
        super().__init__(parent)
        self.setWindowTitle("New Puzzle")
        self.wants_file = False
        self.chosen_path: Path | None = None
        existing = islice(filter(os.path.isfile, recent), _MOST_RECENT)
        self.recent = [self._recent_button(path) for path in existing]
        self._sample: Sample | None = None
        self.styles = QButtonGroup(self)
        for number, each in enumerate(_STYLES):
            self.styles.addButton(self._style_card(each), number)
        self.styles.button(list(_STYLES).index(style)).setChecked(True)
        self.rows = side_box("Rows", usual_size(style)[0])
        self.columns = side_box("Columns", usual_size(style)[1])
        self._usual_size = usual_size(style)
        usual = [button(f"{n}×{n}", partial(self._set_side, n), "quiet") for n in _USUAL_SIDES]
        sizes = row(
            label("Rows"), self.rows, label("Columns"), self.columns, None, row(*usual, gap=0)
        )
        self.patterns = TemplatePicker()
        self._pages = QStackedWidget()
        self._pages.addWidget(self.patterns)
        self._pages.addWidget(self._freeform_page())
        self.samples = {sample.title: self._sample_card(sample) for sample in SAMPLES}
        opening = button("&Open a File…", self._open_file, "quiet")
        heading = column(row(label("Start a crossword", "title"), None, opening), gap=2)
        if self.recent:
            heading.addLayout(row(label("Or go on with", "muted"), row(*self.recent, gap=0), None))
        self.create_button = lay_out_dialog(
            self,
            "Create",
            heading,
            row(*self.styles.buttons()),
            sizes,
            self._pages,
            column(label("Or try a sample", "heading"), row(*self.samples.values())),
        )
        resize_within_screen(self, 880, 620)
        self.styles.idToggled.connect(self._follow_usual_size)
        for signal in (
            self.styles.idToggled,
            self.rows.valueChanged,
            self.columns.valueChanged,
            self.shape.currentIndexChanged,
        ):
            signal.connect(self._show_choices)
        for box in (self.rows, self.columns):
            box.valueChanged.connect(lambda: self.fit.setChecked(False))
        self.patterns.activated.connect(self.accept)
        self.styles.button(self.styles.checkedId()).setFocus()
        self._show_choices()

    @property
    def chosen_style(self) -> Style:
        return list(_STYLES)[self.styles.checkedId()]

    def start(self) -> Start:
        if self._sample is not None:
            return self._sample.start()
        style, size = self.chosen_style, (self.rows.value(), self.columns.value())
        if style is Style.FREEFORM:
            fits = self.fit.isEnabled() and self.fit.isChecked()
            return Start(
                blank_puzzle(style, *size, self.shape.currentText()), {MAY_RESIZE.name: fits}
            )
        puzzle = blank_puzzle(style, *size)
        if pattern := self.patterns.pattern:
            puzzle = replace(puzzle.with_grid(pattern.grid), symmetry=pattern.symmetry)
        return Start(puzzle, {})

    def _style_card(self, style: Style) -> QToolButton:
        summary, rows = _STYLES[style]
        card = _card(style.title(), summary)
        card.setText(f"  {style.title()}\n  {summary}")  # Qt sets the text hard against the icon
        card.setCheckable(True)
        card.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        card.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        card.setIcon(miniature(grid_from_signs(rows.split("/")), _CARD_PICTURE, self))
        card.setIconSize(QSize(_CARD_PICTURE, _CARD_PICTURE))
        return card

    def _sample_card(self, sample: Sample) -> QToolButton:
        card = _card(sample.title, sample.kind)
        card.clicked.connect(partial(self._take_sample, sample))
        return card

    def _recent_button(self, path: Path) -> QPushButton:
        name = self.fontMetrics().elidedText(path.name, Qt.TextElideMode.ElideMiddle, _RECENT_WIDTH)
        made = button(name.replace("&", "&&"), partial(self._open_recent, path), "quiet", str(path))
        return named(made, path.name)

    def _freeform_page(self) -> QWidget:
        self.fit = named(QCheckBox(MAY_RESIZE.label), MAY_RESIZE.label, MAY_RESIZE.help)
        self.shape = named(QComboBox(), "Shape")
        self.shape.setMinimumWidth(140)
        self.fit.setChecked(True)
        self.shape.addItems(list(SHAPES))
        self._preview = label()
        self._preview.setFixedSize(_PREVIEW, _PREVIEW)
        hint = "Next, add your words and press Generate. You can also paint a shape of your own."
        choices = column(
            None,
            row(label("Shape"), self.shape, None),
            self.fit,
            label(hint, "muted", wrap=True),
            None,
            gap=14,
        )
        page = styled(QFrame(), "card")
        page.setLayout(row(self._preview, choices, margin=16, gap=28))
        return page

    def _set_side(self, side: int) -> None:
        self.rows.setValue(side)
        self.columns.setValue(side)

    def _take_sample(self, sample: Sample, _checked: bool = False) -> None:
        self._sample = sample
        self.accept()

    def _open_recent(self, path: Path) -> None:
        self.chosen_path = path
        self.reject()

    def _open_file(self) -> None:
        self.wants_file = True
        self.reject()

    @Slot()
    def _follow_usual_size(self) -> None:
        """Unless the user has chosen another."""
        was, self._usual_size = self._usual_size, usual_size(self.chosen_style)
        if (self.rows.value(), self.columns.value()) == was:
            fits = self.fit.isChecked()
            self._set_side(self._usual_size[0])
            self.fit.setChecked(fits)

    @Slot()
    def _show_choices(self) -> None:
        is_freeform = self.chosen_style is Style.FREEFORM
        self._pages.setCurrentIndex(is_freeform)
        if is_freeform:
            self.fit.setEnabled(self.shape.currentIndex() == 0)
            self._preview.setPixmap(miniature(self.start().puzzle.grid, _PREVIEW, self))
        else:
            self.patterns.show_patterns(self.chosen_style, self.rows.value(), self.columns.value())


def _card(title: str, summary: str) -> QToolButton:
    card = tool_button(f"{title}\n{summary}", f"{title}: {summary}")
    card.setProperty("role", "card")
    card.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    return card
