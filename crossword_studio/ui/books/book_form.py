"""The controls that shape a book, and what is remembered of them."""

from collections.abc import Sequence
from dataclasses import asdict

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.render.book.options import (
    KEYS_PER_PAGE,
    LONGEST_TEXT,
    BookLayout,
    BookOptions,
    Trim,
)
from crossword_studio.storage.settings import Settings
from crossword_studio.ui.printing.controls import choice, chosen_typeface, tick, typeface_choice
from crossword_studio.ui.widgets import form

_KEY = "print/book"
_TRIMS = {"6 × 9 in": Trim.TRADE, "8.5 × 11 in": Trim.LETTER, "A5": Trim.A5, "A4": Trim.A4}
_LAYOUTS = {"Automatic": None, "One a page": BookLayout.PAGE, "One a spread": BookLayout.SPREAD}
_KEYS = {"Automatic": None} | {f"{count} a page": count for count in KEYS_PER_PAGE}


class BookForm(QWidget):
    changed = Signal()

    def __init__(self, settings: Settings) -> None:
        super().__init__()
        self._settings = settings
        stored: dict[str, object] = settings.get(_KEY, {})
        changed = self.changed.emit

        def line(name: str, placeholder: str) -> QLineEdit:
            text = stored.get(name)
            made = QLineEdit(placeholderText=placeholder, maxLength=LONGEST_TEXT)
            made.setText(text if isinstance(text, str) else "")
            made.textEdited.connect(self.changed)
            return made

        def flag(text: str, name: str, tip: str) -> QCheckBox:
            return tick(text, stored.get(name) is True, tip, changed)

        self.title, self.subtitle = line("title", "Puzzles"), line("subtitle", "None")
        self.author = line("author", "From the puzzles")
        self.copyright = line("copyright", "From the puzzles")
        self.trim = choice("Size", _TRIMS, stored.get("trim"), changed)
        self.pages = choice("Puzzles", _LAYOUTS, stored.get("layout"), changed)
        self.keys = choice("Solutions", _KEYS, stored.get("keys_per_page"), changed)
        self.typeface = typeface_choice(str(stored.get("typeface", "")), changed)
        self.large_print = flag("&Large print", "large_print", "All text at 16 points or more")
        self.ink_saver = flag("&Ink saver", "ink_saver", "Grey blocks instead of black")
        self.word_bank = flag("&Word banks", "word_bank", "List the answers above each grid")
        self._form = form(
            {
                "&Title": self.title,
                "Su&btitle": self.subtitle,
                "Aut&hor": self.author,
                "&Copyright": self.copyright,
                "Si&ze": self.trim,
                "&Puzzles": self.pages,
                "S&olutions": self.keys,
                "Type&face": self.typeface,
            }
        )
        for box in (self.large_print, self.ink_saver, self.word_bank):
            self._form.addRow(box)
        self.setLayout(self._form)
        self.offer_for([])

    @property
    def options(self) -> BookOptions:
        return BookOptions(
            trim=_TRIMS[self.trim.currentText()],
            title=self.title.text(),
            subtitle=self.subtitle.text(),
            author=self.author.text(),
            copyright=self.copyright.text(),
            layout=_LAYOUTS[self.pages.currentText()],
            keys_per_page=_KEYS[self.keys.currentText()],
            typeface=chosen_typeface(self.typeface),
            large_print=self.large_print.isChecked(),
            ink_saver=self.ink_saver.isChecked(),
            word_bank=self.word_bank.isChecked() and not self.word_bank.isHidden(),
        )

    def offer_for(self, puzzles: Sequence[Puzzle]) -> None:
        is_freeform = [puzzle.style is Style.FREEFORM for puzzle in puzzles]
        self._form.setRowVisible(self.word_bank, any(is_freeform))
        self._form.setRowVisible(self.ink_saver, not all(is_freeform))

    def remember(self) -> None:
        self._settings.set(_KEY, asdict(self.options))
