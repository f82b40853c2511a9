"""The typefaces of grids and pages. Qt fills in missing letters from the machine's other fonts."""

import threading
from collections.abc import Callable
from difflib import get_close_matches
from functools import lru_cache, wraps
from typing import TypeVar

from PySide6.QtCore import QLoggingCategory
from PySide6.QtGui import QFont, QFontDatabase, QFontMetricsF

from crossword_studio.errors import InputError

T = TypeVar("T")

SANS, SERIF = "sans", "serif"  # any other typeface is the name of an installed family
# Liberation matches the widths of Arial and Times, so pages break alike on every system.
_FAMILIES = {
    SANS: ["Liberation Sans", "Arial", "Helvetica", "Noto Sans", "DejaVu Sans"],
    SERIF: ["Liberation Serif", "Times New Roman", "Times", "Noto Serif", "DejaVu Serif"],
}
_INVISIBLE = frozenset(" \ufe0e\ufe0f")  # a space, and the marks that choose an emoji's style


def cache_per_thread(size: int) -> Callable[[Callable[..., T]], Callable[..., T]]:
    """For fonts and shaped text, which belong to the thread that made them and end with it."""

    def decorate(make: Callable[..., T]) -> Callable[..., T]:
        here = threading.local()

        @wraps(make)
        def cached(*arguments: object) -> T:
            if not hasattr(here, "make"):
                here.make = lru_cache(size)(make)
            made: T = here.make(*arguments)
            return made

        return cached

    return decorate


def silence_fallback_warnings() -> None:
    """Qt would print a line for each font that it passes over on its way to one for Hindi."""
    QLoggingCategory.setFilterRules("qt.text.font.db=false")


def make_font(size: float, bold: bool = False, typeface: str = SANS) -> QFont:
    """`size` is in the painter's own units, so that the device's resolution plays no part."""
    font = QFont()
    font.setFamilies(_FAMILIES.get(typeface) or [typeface, *_FAMILIES[SANS]])
    font.setStyleHint(QFont.StyleHint.Serif if typeface == SERIF else QFont.StyleHint.SansSerif)
    font.setPixelSize(max(1, round(size)))
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    # Text copied or searched in a PDF must give "fi", not one joined character.
    font.setFeature(QFont.Tag("liga"), 0)
    font.setFeature(QFont.Tag("clig"), 0)
    return font


def installed_typefaces() -> list[str]:
    """Those that can set clues: no symbol fonts, and none that is only a bitmap."""
    symbols = QFontDatabase.WritingSystem.Symbol
    return [
        family
        for family in QFontDatabase.families()
        if QFontDatabase.isSmoothlyScalable(family) and not QFontDatabase.isPrivateFamily(family)
        if set(QFontDatabase.writingSystems(family)) - {symbols}
    ]


def find_typeface(name: str) -> str:
    """The name as it is installed. Qt would silently print an unknown one in another face."""
    known = {each.casefold(): each for each in ("", SANS, SERIF)}
    if name.casefold() not in known:
        known = {each.casefold(): each for each in installed_typefaces()}
    if name.casefold() in known:
        return known[name.casefold()]
    near = [known[each] for each in get_close_matches(name.casefold(), known, 2)]
    choices = ", ".join([*near, SANS, SERIF])
    raise InputError(f"the typeface “{name}” is not installed; try {choices} or another that is")


def missing_letters(text: str) -> list[str]:
    """The visible characters of the text that no installed font can draw."""
    metrics = QFontMetricsF(make_font(12))
    visible = (letter for letter in sorted(set(text) - _INVISIBLE) if letter.isprintable())
    return [letter for letter in visible if not metrics.inFontUcs4(ord(letter))]
