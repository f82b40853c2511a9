"""Asking where a PDF or a picture should go."""

import re
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from crossword_studio.ui.context import Context

_LONGEST_NAME = 60
_FILE_KINDS = {".pdf": "PDF document", ".svg": "SVG picture", ".png": "PNG picture"}


def file_stem(title: str) -> str:
    return " ".join(re.findall(r"[\w'’-]+", title))[:_LONGEST_NAME].strip()


def choose_destination(parent: QWidget, context: Context, stem: Path, suffix: str) -> Path | None:
    kind = _FILE_KINDS[suffix]
    name, _ = QFileDialog.getSaveFileName(
        parent, f"Save {kind}", f"{stem}{suffix}", f"{kind} (*{suffix})"
    )
    if not name:
        return None
    if name.lower().endswith(suffix):
        return Path(name)
    # The file dialog has not asked about the name with its suffix.
    path = Path(name + suffix)
    if path.exists() and not context.messages.ask(f"{path.name} exists.", ["Replace"]):
        return None
    return path
