"""The dialogs that ask for a file."""

import os
from pathlib import Path

from PySide6.QtCore import QStandardPaths
from PySide6.QtWidgets import QFileDialog

from crossword_studio.formats.files import READABLE_SUFFIXES, WRITABLE_SUFFIXES, Format
from crossword_studio.ui.context import Context
from crossword_studio.ui.messages import run_dialog

_FOLDER = "files/folder"
_LONGEST_STEM = 60


def choose_to_open(context: Context) -> Path | None:
    return _chosen(context, _opening(context, "Open Puzzle", QFileDialog.FileMode.ExistingFile))


def choose_several(context: Context) -> list[Path]:
    dialog = _opening(context, "Add Puzzles", QFileDialog.FileMode.ExistingFiles)
    return list(map(Path, dialog.selectedFiles())) if _chosen(context, dialog) else []


def _opening(context: Context, title: str, mode: QFileDialog.FileMode) -> QFileDialog:
    dialog = QFileDialog(context.window, title, str(usual_folder(context)))
    dialog.setFileMode(mode)
    patterns = " ".join(f"*{suffix}" for suffix in READABLE_SUFFIXES if suffix.count(".") == 1)
    dialog.setNameFilters([f"Puzzles ({patterns})", "All files (*)"])
    return dialog


def choose_to_write(context: Context, title: str, format: Format) -> Path | None:
    """A path with a puzzle format's suffix: the given format's, unless the user typed another."""
    return _choose_name(context, title, format.title, (format.suffix, *WRITABLE_SUFFIXES))


def choose_to_export(context: Context, kind: str, suffix: str) -> Path | None:
    return _choose_name(context, f"Save {kind}", kind, (suffix,))


def _choose_name(context: Context, title: str, kind: str, suffixes: tuple[str, ...]) -> Path | None:
    """The first suffix is added to a name that has none of them."""
    suffix = suffixes[0]
    dialog = QFileDialog(context.window, title, str(usual_folder(context)))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilter(f"{kind} (*{suffix})")
    dialog.setDefaultSuffix(suffix)
    dialog.selectFile(_stem(context) + suffix)
    path = _chosen(context, dialog)
    if path is None or path.name.lower().endswith(suffixes):
        return path
    path = path.with_name(path.name + suffix)  # the dialog takes "No. 5" to have a suffix
    question = f"“{path.name}” already exists. Replace it?"
    return (
        path if not os.path.lexists(path) or context.messages.ask(question, ["Replace"]) else None
    )


def _chosen(context: Context, dialog: QFileDialog) -> Path | None:
    if not run_dialog(dialog):
        return None
    path = Path(dialog.selectedFiles()[0])
    context.settings.set(_FOLDER, str(path.parent))
    return path


def usual_folder(context: Context) -> Path:
    if context.document.path:
        return context.document.path.parent
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    folders = (context.settings.get(_FOLDER, ""), documents)
    return next((Path(name) for name in folders if name and Path(name).is_dir()), Path.home())


def _stem(context: Context) -> str:
    if path := context.document.path:
        return path.stem.removesuffix(".puz")
    allowed = (sign for sign in context.document.name if sign.isalnum() or sign in " -_'(),")
    return "".join(allowed)[:_LONGEST_STEM].strip() or "Untitled"
