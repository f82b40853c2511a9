"""The Help menu: the manual, offline, and a list of every shortcut."""

import html
import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, QUrl, Slot
from PySide6.QtGui import (
    QColor,
    QGuiApplication,
    QImage,
    QKeySequence,
    QTextCursor,
    QTextDocument,
    QTextTable,
)
from PySide6.QtWidgets import QDialog, QListWidget, QMenu, QTextBrowser

from crossword_studio import __version__
from crossword_studio.storage.paths import shipped
from crossword_studio.ui.context import Context
from crossword_studio.ui.keys import key_name
from crossword_studio.ui.look import MARGIN, colours
from crossword_studio.ui.messages import APPLICATION
from crossword_studio.ui.widgets import named, row

SHORTCUTS = "Keyboard shortcuts"
_PICTURE_WIDTH = 660
_FIRST_PAGES = (
    "making-a-puzzle",
    "finding-words",
    "filling-by-hand",
    "british-and-barred",
    "word-lists",
    "clues",
    "printing",
    "books",
    "publishing",
    "files",
    "languages",
)
_GRID_KEYS = (
    ("Move, or turn across or down", "Arrows"),
    ("Turn", "Space"),
    ("Next entry", "Tab or Enter"),
    ("Previous entry", "Shift+Tab"),
    ("Start or end of the entry", "Home, End"),
    ("Add or remove a block", "."),
    ("Rub out", "Backspace, Delete"),
    ("Select", "Shift+Arrows"),
)


def install(context: Context) -> None:
    add = partial(context.window.add_action, "Help")
    add("&Manual", partial(_show, context, None), "F1")
    add("&Keyboard Shortcuts", partial(_show, context, SHORTCUTS), "Ctrl+/")
    about = (
        "Word scores build on the Collaborative Word List and wordfreq, and draft clues on "
        "Princeton's WordNet 3.0. The window uses Qt. It never goes online."
    )
    add("&About", partial(context.messages.inform, f"{APPLICATION} {__version__}", about), group=90)


def _show(context: Context, title: str | None) -> None:
    manual = context.window.findChild(Manual) or Manual(context)
    manual.contents.setCurrentRow(list(manual.pages).index(title) if title else 0)
    manual.show()
    manual.activateWindow()


class Manual(QDialog):
    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self.setWindowTitle(f"{APPLICATION} Manual")
        self._context = context
        pages: list[tuple[str, Path | None]] = [*_manual_pages().items()]
        pages.insert(len(_FIRST_PAGES), (SHORTCUTS, None))
        self.pages = dict(pages)
        self.contents = named(QListWidget(), "Contents")
        self.contents.setMaximumWidth(200)
        self.contents.setSpacing(2)
        self.contents.setWordWrap(True)
        self.contents.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.contents.addItems(list(self.pages))
        self.page = named(QTextBrowser(openLinks=False), "Page")
        self.page.document().setDocumentMargin(MARGIN)
        self.setLayout(row(self.contents, self.page, margin=MARGIN))
        self.resize(960, 620)
        self.contents.currentTextChanged.connect(self._open)
        self.page.anchorClicked.connect(self._follow)

    @Slot(str)
    def _open(self, title: str) -> None:
        if (path := self.pages[title]) is None:
            self.page.setHtml(self._shortcuts())
        else:
            self.page.setSearchPaths([str(path.parent)])
            self.page.setMarkdown(path.read_text(encoding="utf-8"))
            _tidy(self.page.document(), path.parent)

    @Slot(QUrl)
    def _follow(self, link: QUrl) -> None:
        if not link.isRelative():
            return
        for index, path in enumerate(self.pages.values()):
            if path is not None and path.name == link.fileName():
                self.contents.setCurrentRow(index)
        self._scroll_to(link.fragment())

    def _scroll_to(self, anchor: str) -> None:
        """Qt's Markdown gives headings no anchors, so this finds one by GitHub's name for it."""
        document = self.page.document()
        for block in map(document.findBlockByNumber, range(document.blockCount())):
            name = re.sub(r"[^\w -]", "", block.text().lower()).replace(" ", "-")
            if block.blockFormat().headingLevel() and name == anchor:
                self.page.moveCursor(QTextCursor.MoveOperation.End)  # so that it comes to the top
                self.page.setTextCursor(QTextCursor(block))

    def _shortcuts(self) -> str:
        sections = {"In the grid": [*_GRID_KEYS, ("Leave the grid", key_name("Ctrl+Tab"))]}
        for title, menu in self._context.window.menus.items():
            sections[f"{title} menu"] = list(self._shortcuts_in(menu))
        rows = [
            f'<tr><td colspan="2"><h3><br>{title}</h3></td></tr>'
            + "".join(
                f"<tr><td>{html.escape(what)}</td><td><b>{html.escape(keys)}</b></td></tr>"
                for what, keys in pairs
            )
            for title, pairs in sections.items()
            if pairs
        ]
        return f'<h1>{SHORTCUTS}</h1><table width="480" cellpadding="3">{"".join(rows)}</table>'

    def _shortcuts_in(self, menu: QMenu) -> Iterator[tuple[str, str]]:
        for action in menu.actions():
            if isinstance(submenu := action.menu(), QMenu):
                yield from self._shortcuts_in(submenu)
            elif keys := action.shortcuts()[:2]:
                native = QKeySequence.SequenceFormat.NativeText
                yield action.objectName(), " or ".join(key.toString(native) for key in keys)


def _manual_pages() -> dict[str, Path]:
    """By title, with the everyday pages first. Those in internals/ are for developers."""
    folder = shipped("docs")
    paths = dict.fromkeys(
        [*(folder / f"{name}.md" for name in _FIRST_PAGES), *sorted(folder.glob("*.md"))]
    )
    return {
        path.read_text(encoding="utf-8").partition("\n")[0].lstrip("# "): path
        for path in paths
        if path.exists()
    }


def _tidy(document: QTextDocument, folder: Path) -> None:
    """Qt's Markdown is cramped: space the paragraphs, pad the tables and fit the pictures."""
    block = document.begin()
    while block.isValid():
        cursor, style = QTextCursor(block), block.blockFormat()
        if style.headingLevel():
            style.setTopMargin(20)
            style.setBottomMargin(6)
            cursor.setBlockFormat(style)
        for run in block.textFormats():
            if run.format.isImageFormat():
                picture = run.format.toImageFormat()
                picture.setWidth(_shrink(document, folder, picture.name()))
                cursor.setPosition(block.position() + run.start)
                cursor.setPosition(cursor.position() + 1, QTextCursor.MoveMode.KeepAnchor)
                cursor.setCharFormat(picture)
        block = block.next()
    for table in document.rootFrame().childFrames():
        if isinstance(table, QTextTable):
            rules = table.format()
            rules.setCellPadding(5)
            rules.setBorderCollapse(False)
            rules.setCellSpacing(0)
            rules.setBorder(0.5)
            rules.setBorderStyle(rules.BorderStyle.BorderStyle_Solid)
            rules.setBorderBrush(QColor(colours().border))
            table.setFormat(rules)


def _shrink(document: QTextDocument, folder: Path, name: str) -> int:
    """Returns the picture's width on the page. Qt would shrink it by dropping pixels."""
    image, ratio = QImage(str(folder / name)), QGuiApplication.primaryScreen().devicePixelRatio()
    width = min(_PICTURE_WIDTH, image.width())
    smooth = image.scaledToWidth(round(width * ratio), Qt.TransformationMode.SmoothTransformation)
    document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), smooth)
    return width
