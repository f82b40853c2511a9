"""Starts the application."""

import gc
import signal
import sys
from functools import partial
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from crossword_studio import __version__
from crossword_studio.storage.paths import shipped
from crossword_studio.ui.generation.feature import prepare_generators
from crossword_studio.ui.messages import APPLICATION
from crossword_studio.ui.window import Studio

# How long a worker may keep the interpreter from the window. Python's 5 ms adds up to a stall.
_SWITCH_SECONDS = 0.0005


def main(path: Path | None = None) -> int:
    application = QApplication(sys.argv[:1])
    studio = launch()
    QTimer.singleShot(0, partial(_greet, studio, path))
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
    studio.files.report_trouble()
    studio.window.show()
    gc.freeze()  # what start-up made lives for good, and need never be scanned again
    prepare_generators(studio)
    return studio


def _greet(studio: Studio, path: Path | None) -> None:
    if studio.files.offer_recovery():
        if path is not None:
            studio.window.banner.post(f"Your recovered work is open instead of {path.name}")
            studio.window.banner.offer("Open That File", partial(studio.files.open, path))
    elif path is not None:
        studio.files.open(path)
    else:
        studio.window.action("New").trigger()
