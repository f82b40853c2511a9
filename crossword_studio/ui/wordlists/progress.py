"""A strip that shows while a word list is being read."""

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QProgressBar, QSizePolicy, QWidget

from crossword_studio.ui.look import GAP
from crossword_studio.ui.widgets import button, label, named, row
from crossword_studio.ui.wordlists.controller import WordLists


class ReadingProgress(QWidget):
    def __init__(self, lists: WordLists) -> None:
        super().__init__()
        self._lists = lists
        self.caption = label(role="muted")
        self.bar = named(QProgressBar(textVisible=False), "Word list progress")
        self.bar.setFixedSize(140, 6)
        self.cancel = button("Cancel", lists.cancel_imports, "quiet", "Stop importing")
        self.setLayout(layout := row(self.caption, self.bar, self.cancel))
        layout.setContentsMargins(0, 0, GAP, 0)
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Preferred)
        self.hide()
        lists.progressed.connect(self._show_progress)

    @Slot(str, float)
    def _show_progress(self, caption: str, share: float) -> None:
        self.caption.setText(f"{caption}… {share:.0%}")
        self.bar.setValue(round(100 * share))
        self.cancel.setVisible(self._lists.is_importing)
        self.setVisible(bool(caption))
