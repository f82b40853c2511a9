"""Telling and asking the user, always in plain text."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QInputDialog, QMainWindow, QMessageBox

from crossword_studio.errors import InputError
from crossword_studio.ui.widgets import plain_tip

APPLICATION = "Crossword Studio"
_NOTICE_MS = 8000


class Messages:
    def __init__(self, window: QMainWindow) -> None:
        self._window = window

    def notify(self, text: str) -> None:
        """A passing note in the status bar."""
        self._window.statusBar().showMessage(text, _NOTICE_MS)

    def inform(self, text: str, detail: str = "") -> None:
        self._show(QMessageBox.Icon.Information, text, detail, ())

    def error(self, text: str, detail: str = "") -> None:
        self._show(QMessageBox.Icon.Warning, text, detail, ())

    def ask(self, text: str, choices: Sequence[str], detail: str = "") -> str | None:
        """The choice made, or None for Cancel, which is always offered. The first is default."""
        return self._show(QMessageBox.Icon.Question, text, detail, choices)

    def ask_text(self, title: str, prompt: str, text: str = "") -> str | None:
        dialog = QInputDialog(self._window)
        dialog.setWindowTitle(title)
        dialog.setLabelText(plain_tip(prompt))
        dialog.setTextValue(text)
        return dialog.textValue() if run_dialog(dialog) else None

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """Show an InputError raised in the block, instead of letting it escape."""
        try:
            yield
        except InputError as error:
            self.error(str(error))

    def _show(
        self, icon: QMessageBox.Icon, text: str, detail: str, choices: Sequence[str]
    ) -> str | None:
        box = QMessageBox(self._window)
        box.setWindowTitle(APPLICATION)
        box.setIcon(icon)
        box.setTextFormat(Qt.TextFormat.PlainText)
        text = as_sentence(text)
        box.setText(f"{text}\n\n{detail}" if detail else text)
        buttons = [box.addButton(choice, QMessageBox.ButtonRole.AcceptRole) for choice in choices]
        if buttons:
            box.addButton(QMessageBox.StandardButton.Cancel)
            box.setDefaultButton(buttons[0])
        run_dialog(box)
        clicked = box.clickedButton()
        return next((c for c, b in zip(choices, buttons, strict=True) if b is clicked), None)


def as_sentence(message: str) -> str:
    """Errors are worded for the command line too. A file's name at the start is left as it is."""
    if not (message.partition(" ")[0].isalpha() and message[0].islower()):
        return message
    return f"{message[0].upper()}{message[1:].rstrip('.')}."


def run_dialog(dialog: QDialog) -> bool:
    """Show a modal dialog. Its fields can be read until control returns to the event loop."""
    accepted = dialog.exec() == QDialog.DialogCode.Accepted
    dialog.deleteLater()
    return accepted
