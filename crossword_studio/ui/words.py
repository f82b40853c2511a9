"""The word list in force, which loads in the background."""

from PySide6.QtCore import QObject, Signal

from crossword_studio.lexicon.lexicon import Lexicon


class Words(QObject):
    changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.lexicon: Lexicon | None = None  # until the first load ends

    def set(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.changed.emit()
