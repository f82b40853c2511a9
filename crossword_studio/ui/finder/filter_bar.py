"""Which of a search's results to show."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QSpinBox, QWidget

from crossword_studio.finder.results import Filter
from crossword_studio.model.grid import MAX_SIDE
from crossword_studio.ui.widgets import label, named, row
from crossword_studio.ui.wordlists.prompts import score_box


class KindBox(QComboBox):
    def __init__(self) -> None:
        super().__init__(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        named(self, "Kind of result")

    @property
    def kind(self) -> str:
        return self.currentData() or ""

    def offer(self, kinds: tuple[str, ...]) -> None:
        self.clear()
        for kind in ("", *kinds):
            self.addItem(kind.capitalize() or "Every kind", kind)
        self.setVisible(bool(kinds))


class ResultFilters(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.shortest, self.longest = _length_box("Shortest length"), _length_box("Longest length")
        self.min_score = score_box(0, "Minimum score")
        self.kinds = KindBox()
        self.offensive = named(QCheckBox("&Offensive words"), "Show offensive words")
        lengths = row(label("Length"), self.shortest, label("to"), self.longest)
        scores = row(label("Score from"), self.min_score)
        self.setLayout(row(lengths, scores, self.kinds, self.offensive, None, gap=16))
        for box in (self.shortest, self.longest, self.min_score):
            box.valueChanged.connect(self.changed)
        self.kinds.currentIndexChanged.connect(self.changed)
        self.offensive.toggled.connect(self.changed)

    @property
    def wanted(self) -> Filter:
        shortest = max(1, self.shortest.value())
        lengths = shortest, max(shortest, self.longest.value() or MAX_SIDE)
        return Filter(lengths, self.min_score.value(), self.kinds.kind, self.offensive.isChecked())


def _length_box(name: str) -> QSpinBox:
    box = named(QSpinBox(maximum=MAX_SIDE), name)
    box.setSpecialValueText("any")
    return box
