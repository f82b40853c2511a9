"""The word list in force, which loads in the background."""

from PySide6.QtCore import QObject, Signal

from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.text import PLAIN, Lettering


class Words(QObject):
    changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        # One value, since workers read it: the lexicon, and how its words are spelt.
        self._loaded: tuple[Lexicon | None, Lettering] = None, PLAIN

    @property
    def lexicon(self) -> Lexicon | None:
        """None until the first load ends."""
        return self._loaded[0]

    def lexicon_if_loaded(self, puzzle: Puzzle) -> Lexicon | None:
        """None too while the lists are being read again for this puzzle's alphabet."""
        lexicon, lettering = self._loaded
        return lexicon if lettering == puzzle.lettering else None

    def set(self, lexicon: Lexicon, lettering: Lettering = PLAIN) -> None:
        if (lexicon, lettering) != self._loaded:
            self._loaded = lexicon, lettering
            self.changed.emit()
