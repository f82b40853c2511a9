"""The controls above the candidates: a filter, the kind of word, and the order."""

from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QComboBox, QLineEdit, QWidget

from crossword_studio.generate.assist.lookahead.listing import CandidateOrder, Listing
from crossword_studio.lexicon.lexicon import WordFlag
from crossword_studio.storage.settings import Settings
from crossword_studio.ui.widgets import column, named, row

_ORDER_SETTING = "workbench/candidate-order"
_ORDERS = {
    CandidateOrder.BEST: "Best first",
    CandidateOrder.SCORE: "By score",
    CandidateOrder.ROOM: "Easiest to cross",
    CandidateOrder.ALPHABET: "A to Z",
}
_KINDS = {None: "All words", WordFlag.PHRASE: "Phrases", WordFlag.OWN: "Your own words"}
_WHY_NONE = {
    WordFlag.PHRASE: "No phrase fits here. Choose All words to see the others.",
    WordFlag.OWN: "No word from your lists or edits fits here. Choose All words to see the others.",
}
_FILTER_TIP = (
    "Letters match anywhere in a word. With a wildcard they are a whole pattern: "
    "? is any letter, * any run, @ a vowel, # a consonant, [ABC] a choice."
)
_ORDER_TIP = (
    "Best puts preferred words first, then high scores that disturb few other words. "
    "Easiest to cross leaves the most choice for the crossing entries."
)


class ListingControls(QWidget):
    changed = Signal(Listing)

    def __init__(self, settings: Settings) -> None:
        super().__init__()
        self._settings = settings
        self.is_typing = False  # then a hyphen is part of the filter, and no command
        self.filter = named(QLineEdit(clearButtonEnabled=True), "Filter candidates", _FILTER_TIP)
        self.filter.setPlaceholderText("Filter: letters, or a pattern such as ?A*S")
        self.kind = named(QComboBox(), "Kind of candidate")
        self.kind.addItems(list(_KINDS.values()))
        self.order = named(QComboBox(), "Order of candidates", _ORDER_TIP)
        self.order.addItems(list(_ORDERS.values()))
        if (stored := settings.get(_ORDER_SETTING, "")) in _ORDERS:
            self.order.setCurrentText(_ORDERS[CandidateOrder(stored)])
        self.setLayout(column(self.filter, row(self.kind, self.order)))
        self.filter.textChanged.connect(self._take_text)
        self.kind.currentIndexChanged.connect(lambda: self.changed.emit(self.listing))
        self.order.currentIndexChanged.connect(self._take_order)

    @property
    def listing(self) -> Listing:
        only, order = (
            list(_KINDS)[self.kind.currentIndex()],
            list(_ORDERS)[self.order.currentIndex()],
        )
        return Listing(self.filter.text(), only, order)

    @property
    def why_none(self) -> str:
        text, only, _ = self.listing
        return _WHY_NONE[only] if only and not text else "No candidate matches the filter."

    @Slot(str)
    def _take_text(self, text: str) -> None:
        self.is_typing = bool(text)
        self.changed.emit(self.listing)

    @Slot()
    def _take_order(self) -> None:
        self._settings.set(_ORDER_SETTING, self.listing.order.value)
        self.changed.emit(self.listing)
