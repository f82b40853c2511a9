"""Controls that the print dialog and the book dialog share."""

from collections.abc import Callable, Mapping
from typing import TypeVar

from PySide6.QtWidgets import QCheckBox, QComboBox

from crossword_studio.render.fonts import SANS, SERIF, installed_typefaces
from crossword_studio.ui.widgets import command_name, named

T = TypeVar("T")

_TYPEFACES = {"Standard": "", "Sans-serif": SANS, "Serif": SERIF}
_SHOWN_LETTERS = 12  # so that one long name does not widen the dialog


def choice(
    name: str, choices: Mapping[str, T], chosen: T, changed: Callable[[], None]
) -> QComboBox:
    """The first choice stands in for one that is not on offer."""
    box, values = named(QComboBox(), name), list(choices.values())
    box.addItems(list(choices))
    box.setCurrentIndex(values.index(chosen) if chosen in values else 0)
    box.currentIndexChanged.connect(lambda _: changed())
    return box


def tick(text: str, checked: bool, tip: str, changed: Callable[[], None]) -> QCheckBox:
    box = named(QCheckBox(text), command_name(text), tip)
    box.setChecked(checked)
    box.toggled.connect(lambda _: changed())
    return box


def typeface_choice(chosen: str, changed: Callable[[], None]) -> QComboBox:
    installed = {name: name for name in installed_typefaces() if name not in _TYPEFACES}
    box = choice("Typeface", _TYPEFACES | installed, chosen, changed)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(_SHOWN_LETTERS)
    return box


def chosen_typeface(box: QComboBox) -> str:
    return _TYPEFACES.get(box.currentText(), box.currentText())
