"""Starts the application."""

import sys
from pathlib import Path

from PySide6.QtWidgets import QApplication

from crossword_studio.ui.window import build_window


def main(path: Path | None = None) -> int:
    application = QApplication(sys.argv[:1])
    context = build_window()
    context.window.show()
    return application.exec()
