"""A note above the grid that needs no answer, such as why a run fell short."""

from collections.abc import Callable

from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QFrame, QPushButton

from crossword_studio.model.text import is_right_to_left
from crossword_studio.ui.look import GAP
from crossword_studio.ui.widgets import button, column, label, row


class Banner(QFrame):
    """It stays until it is dismissed, the puzzle changes or another run starts."""

    dismissed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("banner")
        self.headline = label(role="heading", wrap=True)
        self.detail = label(wrap=True)
        self._offers: list[QPushButton] = []
        self._offer_row = row(None)
        top = row(button("Dismiss", self.dismiss, "quiet"))
        top.insertWidget(0, self.headline, 1)
        layout = column(top, self.detail, self._offer_row, gap=2)
        layout.setContentsMargins(2 * GAP, 4, GAP, GAP)
        self.setLayout(layout)
        self.hide()

    def post(self, headline: str, detail: str = "") -> None:
        self.dismiss()
        self.headline.setText(headline)
        self.detail.setText("\n".join(map(_left_to_right, detail.splitlines())))
        self.detail.setVisible(bool(detail))
        self.show()

    def offer(self, text: str, accept: Callable[[], object]) -> None:
        """Add a button to the note that is showing."""
        self._offers.append(button(text, accept))
        self._offer_row.insertWidget(len(self._offers) - 1, self._offers[-1])

    @Slot()
    def dismiss(self) -> None:
        self.hide()
        self.dismissed.emit()
        while self._offers:
            offer = self._offers.pop()
            self._offer_row.removeWidget(offer)
            offer.hide()
            offer.deleteLater()


def _left_to_right(line: str) -> str:
    """Without the mark, an English line that starts with an Arabic answer is laid out backwards."""
    return f"\N{LEFT-TO-RIGHT MARK}{line}" if is_right_to_left(line[:1]) else line
