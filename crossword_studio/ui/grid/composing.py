"""Shows what an input method has composed so far, at the square where it will go."""

from PySide6.QtCore import QRect, Qt
from PySide6.QtWidgets import QLabel, QWidget

from crossword_studio.ui.look import colours

_SIZE = 0.55  # of a square
_SMALLEST_SIZE = 14


class ComposedText(QLabel):
    def __init__(self, viewport: QWidget) -> None:
        super().__init__(viewport)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.hide()

    def show_at(self, square: QRect, text: str) -> None:
        size = max(_SMALLEST_SIZE, round(_SIZE * square.height()))
        self.setStyleSheet(
            f"background: palette(base); border: 2px solid {colours().accent};"
            f"font-size: {size}px; text-decoration: underline"
        )
        self.setText(text)
        self.resize(self.sizeHint().expandedTo(square.size()))
        room = (self.parentWidget() or self).width() - self.width()
        self.move(max(0, min(square.left(), room)), square.top())
        self.setVisible(bool(text))
