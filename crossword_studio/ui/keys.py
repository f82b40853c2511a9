"""What keys mean on each system. As in Qt, Ctrl is Command on macOS, and Meta is Control there."""

import sys

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence

_Modifier = Qt.KeyboardModifier
_COMMAND_KEYS = _Modifier.ControlModifier | _Modifier.AltModifier | _Modifier.MetaModifier


def key_sequence(keys: str) -> QKeySequence:
    """On macOS, Option alone types letters and moves by words, so it takes Command too."""
    if sys.platform == "darwin":
        keys = "Ctrl+" * keys.startswith("Alt+") + keys.replace("Ctrl+Tab", "Meta+Tab")
    return QKeySequence(keys)


def key_name(keys: str) -> str:
    """As the system's own menus show it."""
    return key_sequence(keys).toString(QKeySequence.SequenceFormat.NativeText)


def is_command(event: QKeyEvent) -> bool:
    """Whether Ctrl, Alt or Meta is held, other than to type with AltGr or with Option."""
    held, text = event.modifiers() & _COMMAND_KEYS, event.text()
    if not (text and text.isprintable()):
        return bool(held)
    if held == _Modifier.AltModifier:  # elsewhere, Alt leaves a key's letter as it is
        is_other_letter = not text.isascii() and event.key() < Qt.Key.Key_AsciiTilde
        return not (sys.platform == "darwin" or is_other_letter)
    # Windows reports AltGr as Ctrl and Alt.
    return bool(held) and held != _Modifier.ControlModifier | _Modifier.AltModifier
