"""Starts the application."""

import gc
import signal
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication

from crossword_studio import __version__
from crossword_studio.render.fonts import silence_fallback_warnings
from crossword_studio.storage.paths import shipped
from crossword_studio.ui.generation.feature import prepare_generators
from crossword_studio.ui.messages import APPLICATION
from crossword_studio.ui.start.dialog import NewPuzzleDialog
from crossword_studio.ui.window import Studio

# How long a worker may keep the interpreter from the window. Python's 5 ms adds up to a stall.
_SWITCH_SECONDS = 0.0005


def main(path: Path | None = None) -> int:
    silence_fallback_warnings()
    application = QApplication(sys.argv[:1])
    greeter = Greeter(launch(), path)
    file_events = FileEvents(greeter.open)
    if sys.platform == "darwin":  # elsewhere it would only slow every event
        application.installEventFilter(file_events)
    QTimer.singleShot(0, greeter.greet)
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # the journal keeps unsaved work
    return application.exec()


def launch() -> Studio:
    """Show the window, tuned to stay responsive."""
    QApplication.setApplicationName(APPLICATION)
    QApplication.setApplicationVersion(__version__)
    QApplication.setDesktopFileName("crossword-studio")
    QApplication.setWindowIcon(QIcon(str(shipped("resources") / "icon.svg")))
    sys.setswitchinterval(_SWITCH_SECONDS)
    studio = Studio()
    studio.files.report_errors()
    studio.window.show()
    gc.freeze()  # what start-up made lives for good, and need never be scanned again
    prepare_generators(studio)
    return studio


class FileEvents(QObject):
    """macOS hands over a double-clicked file as an event, not as an argument."""

    def __init__(self, open_file: Callable[[Path], None]) -> None:
        super().__init__()
        self._open_file = open_file

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QFileOpenEvent) or not event.file():
            return False
        self._open_file(Path(event.file()))
        return True


class Greeter:
    """Decides what the window first shows: recovered work, a file, or the New Puzzle dialog."""

    def __init__(self, studio: Studio, path: Path | None) -> None:
        self._studio, self._path = studio, path
        self._has_greeted = False

    def greet(self) -> None:
        studio = self._studio
        recovered = studio.files.offer_recovery()
        self._has_greeted, path = True, self._path
        if path is None:
            if not recovered:
                studio.window.action("New").trigger()
        elif not recovered:
            studio.files.open(path)
        elif studio.document.path != path.absolute():
            studio.window.banner.post(f"Your recovered work is open instead of {path.name}")
            studio.window.banner.offer("Open That File", partial(studio.files.open, path))

    def open(self, path: Path) -> None:
        """A file from the system, which may come before, during or after the greeting."""
        self._path = path
        if self._has_greeted:
            for dialog in self._studio.window.findChildren(NewPuzzleDialog):
                dialog.reject()
            self._studio.files.open(path)
