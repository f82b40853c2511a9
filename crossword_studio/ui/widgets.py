"""Small builders that keep controls named, and users' text plain."""

import html
from collections.abc import Callable, Mapping
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QBoxLayout,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLabel,
    QLayout,
    QPushButton,
    QToolButton,
    QWidget,
)

from crossword_studio.ui.look import GAP, MARGIN

W = TypeVar("W", bound=QWidget)
_TITLE_BAR = 36  # pixels left for the window manager's frame


def named(widget: W, name: str, tip: str = "") -> W:
    """Give a control its accessible name and, if wanted, a tooltip."""
    widget.setAccessibleName(name)
    if tip:
        widget.setToolTip(plain_tip(tip))
    return widget


def styled(widget: W, selector: str) -> W:
    """Give a widget the style sheet's rules for `#selector`."""
    widget.setObjectName(selector)
    return widget


def tool_button(text: str, name: str) -> QToolButton:
    made = named(QToolButton(), name)
    made.setText(text)
    return made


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
    made = named(QPushButton(text, autoDefault=False), command_name(text), tip)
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


def form(fields: Mapping[str, QWidget]) -> QFormLayout:
    """Controls beside their captions, which also name them."""
    layout = QFormLayout()
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(GAP)
    layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    for caption, field in fields.items():
        layout.addRow(caption, named(field, caption.replace("&", "")))
    return layout


def lay_out_dialog(dialog: QDialog, verb: str, *items: QWidget | QLayout | None) -> QPushButton:
    """Stack the items above Cancel and a default button, which is returned."""
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    accept = buttons.addButton(verb, QDialogButtonBox.ButtonRole.AcceptRole)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    dialog.setLayout(column(*items, buttons, margin=MARGIN + GAP, gap=MARGIN))
    accept.setDefault(True)
    return accept


def resize_within_screen(window: QWidget, width: int, height: int) -> None:
    room = window.screen().availableSize()
    window.resize(min(width, room.width()), min(height, room.height() - _TITLE_BAR))


def command_name(text: str) -> str:
    """A button's or menu item's text, without its mnemonic and ellipsis."""
    return text.replace("&", "").rstrip("…")


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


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
