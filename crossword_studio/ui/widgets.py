"""Small builders that keep controls named, and users' text plain."""

import html
from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QBoxLayout, QLabel, QLayout, QPushButton, QWidget

from crossword_studio.ui.look import GAP

W = TypeVar("W", bound=QWidget)


def named(widget: W, name: str, tip: str = "") -> W:
    """Give a control its accessible name and, if wanted, a tooltip."""
    widget.setAccessibleName(name)
    if tip:
        widget.setToolTip(plain_tip(tip))
    return widget


def plain_tip(text: str) -> str:
    """A tooltip that wraps, and shows markup as typed."""
    return f"<qt>{html.escape(text)}</qt>".replace("\n", "<br>")


def label(text: str = "", role: str = "", wrap: bool = False) -> QLabel:
    """Roles: title, heading, muted, good, warning, danger."""
    made = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    made.setProperty("role", role)
    return made


def button(text: str, clicked: Callable[[], object], role: str = "", tip: str = "") -> QPushButton:
    """Roles: primary, quiet."""
    made = named(QPushButton(text, autoDefault=False), text.replace("&", "").rstrip("…"), tip)
    made.setProperty("role", role)
    made.clicked.connect(lambda: clicked())
    return made


def set_role(widget: QWidget, role: str) -> None:
    if widget.property("role") != role:
        widget.setProperty("role", role)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


def row(*items: QWidget | QLayout | None, margin: int = 0, gap: int = GAP) -> QBoxLayout:
    """Side by side. None is stretchy space."""
    return _box(QBoxLayout.Direction.LeftToRight, items, margin, gap)


def column(*items: QWidget | QLayout | None, margin: int = 0, gap: int = GAP) -> QBoxLayout:
    """One above another. None is stretchy space."""
    return _box(QBoxLayout.Direction.TopToBottom, items, margin, gap)


def _box(
    direction: QBoxLayout.Direction,
    items: tuple[QWidget | QLayout | None, ...],
    margin: int,
    gap: int,
) -> QBoxLayout:
    box = QBoxLayout(direction)
    box.setContentsMargins(margin, margin, margin, margin)
    box.setSpacing(gap)
    for item in items:
        if item is None:
            box.addStretch(1)
        elif isinstance(item, QWidget):
            box.addWidget(item)
        else:
            box.addLayout(item)
    return box
