"""Lists of words under headings, each word a link."""

import html
from collections.abc import Iterable

from PySide6.QtCore import QUrl, Signal, Slot
from PySide6.QtWidgets import QTextBrowser

from crossword_studio.finder.wordplay.aids import Aid
from crossword_studio.ui.look import colours
from crossword_studio.ui.widgets import named


class WordLinks(QTextBrowser):
    clicked = Signal(str)

    def __init__(self, name: str) -> None:
        super().__init__(openLinks=False)
        named(self, name)
        self._words: list[str] = []
        self.anchorClicked.connect(self._follow)

    def show_message(self, text: str) -> None:
        self.show_paragraphs([muted(text)])

    def show_paragraphs(self, paragraphs: Iterable[str]) -> None:
        """They are HTML, and may come from a generator that calls `listing`."""
        self._words = []
        self.setHtml("".join(f'<p style="margin: 0 0 7px 0">{text}</p>' for text in paragraphs))

    def show_aids(self, aids: list[Aid]) -> None:
        self.show_paragraphs(self.listing(*aid) for aid in aids)

    def listing(self, heading: str, words: list[str]) -> str:
        links = [link(number, word) for number, word in enumerate(words, len(self._words))]
        self._words += words
        return f"{muted(f'{heading}:')} {', '.join(links)}"

    @Slot(QUrl)
    def _follow(self, link: QUrl) -> None:
        self.clicked.emit(self._words[int(link.toString())].partition(" (")[0])


def link(number: int, text: str) -> str:
    style = f"color: {colours().accent}; text-decoration: none"
    return f'<a href="{number}" style="{style}">{html.escape(text)}</a>'


def muted(text: str) -> str:
    return f'<span style="color: {colours().muted}">{html.escape(text)}</span>'
