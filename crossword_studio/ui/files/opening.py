"""Opening a puzzle: by dialog, by name, or by dropping it on the window."""

from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtGui import QDropEvent

from crossword_studio.errors import InputError
from crossword_studio.formats.files import NATIVE, parse_puzzle, read_bytes
from crossword_studio.formats.locks import WITHOUT_ANSWERS, LockedError
from crossword_studio.formats.reading import Reading
from crossword_studio.ui.context import Context
from crossword_studio.ui.files import choosing
from crossword_studio.ui.files.recent import RecentFiles
from crossword_studio.ui.files.saving import Saver, digest_of

_MOST_WARNINGS = 8
_DRAG_EVENTS = (QEvent.Type.DragEnter, QEvent.Type.DragMove, QEvent.Type.Drop)


class _Opened(NamedTuple):
    reading: Reading
    digest: str


class Opener(QObject):
    def __init__(self, context: Context, saver: Saver) -> None:
        super().__init__(context.window)
        self._context = context
        self._saver = saver
        context.window.add_action("File", "&Open…", self.choose_and_open, "Ctrl+O", group=10)
        self.recent = RecentFiles(context, self.open)
        saver.saved.connect(self.recent.add)
        context.window.setAcceptDrops(True)
        context.window.installEventFilter(self)

    def choose_and_open(self) -> None:
        if path := choosing.choose_to_open(self._context):
            self.open(path)

    def open(self, path: Path, key: int | None = None) -> None:
        """The open puzzle is given up only once the new one has been read."""
        path = path.absolute()
        self._context.tasks.start(
            lambda _: _read(path, key),
            partial(self._show, path),
            failed=partial(self._failed, path, key),
            key="open",
        )

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() not in _DRAG_EVENTS or not isinstance(event, QDropEvent):
            return False
        urls = event.mimeData().urls()
        if len(urls) != 1 or not urls[0].isLocalFile():
            return False
        event.acceptProposedAction()
        if event.type() == QEvent.Type.Drop:  # later, so that the file manager is not kept waiting
            QTimer.singleShot(0, self, partial(self.open, Path(urls[0].toLocalFile())))
        return True

    def _show(self, path: Path, opened: _Opened) -> None:
        document, digest_before = self._context.document, self._saver.digest
        if not self._context.window.may_discard():
            return
        if document.path == path and self._saver.digest != digest_before:
            return  # it has just been saved over, so what was read is out of date
        puzzle, warnings, format = opened.reading
        document.load(puzzle, path)
        self._saver.digest = opened.digest if format == NATIVE.name else ""
        self.recent.add(path)
        self._context.messages.notify(f"Opened {path}")
        if warnings:
            detail = "\n\n".join(warnings[:_MOST_WARNINGS])
            self._context.messages.inform(f"About “{path.name}”:", detail)

    def _failed(self, path: Path, key: int | None, error: Exception) -> None:
        if isinstance(error, LockedError):
            self._ask_for_key(path, is_retry=key is not None)
        elif isinstance(error, InputError):
            if isinstance(error.__cause__, FileNotFoundError):
                self.recent.remove(path)
            self._context.messages.error(f"“{path.name}” could not be opened.", f"{error}.")
        else:
            raise error

    def _ask_for_key(self, path: Path, is_retry: bool) -> None:
        while True:
            prompt = (
                "That is not the key." if is_retry else f"The answers in “{path.name}” are locked."
            ) + "\nType the four-digit key, or nothing to open only the grid and clues."
            typed = self._context.messages.ask_text("Locked Puzzle", prompt)
            if typed is None:
                return
            typed, is_retry = typed.strip(), True
            if not typed or (typed.isdecimal() and len(typed) <= 4):
                self.open(path, int(typed) if typed else WITHOUT_ANSWERS)
                return


def _read(path: Path, key: int | None) -> _Opened:
    data = read_bytes(path)
    return _Opened(parse_puzzle(data, str(path), key), digest_of(data))
