"""The word list in force, which loads in the background."""

from PySide6.QtCore import QObject, Signal

from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.puzzle import Puzzle


class Words(QObject):
    changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        # One value, since workers read it: the lexicon, and the letters whose accents it keeps.
        self._loaded: tuple[Lexicon | None, str] = None, ""

    @property
    def lexicon(self) -> Lexicon | None:
        """None until the first load ends."""
        return self._loaded[0]

    def lexicon_if_loaded(self, puzzle: Puzzle) -> Lexicon | None:
        """None too while the lists are being read again for this puzzle's alphabet."""
        lexicon, kept_letters = self._loaded
        return lexicon if kept_letters == puzzle.kept_letters else None

    def set(self, lexicon: Lexicon, kept_letters: str = "") -> None:
        if (lexicon, kept_letters) != self._loaded:
            self._loaded = lexicon, kept_letters
            self.changed.emit()
