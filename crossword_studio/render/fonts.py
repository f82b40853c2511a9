"""The typefaces of grids and pages. Qt fills in missing letters from the machine's other fonts."""

import threading
from collections.abc import Callable
from functools import lru_cache, wraps
from typing import TypeVar

from PySide6.QtGui import QFont, QFontMetricsF

T = TypeVar("T")

# Liberation matches the widths of Arial and Times, so pages break alike on every system.
_SANS = ["Liberation Sans", "Arial", "Helvetica", "Noto Sans", "DejaVu Sans"]
_SERIF = ["Liberation Serif", "Times New Roman", "Times", "Noto Serif", "DejaVu Serif"]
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


def make_font(size: float, bold: bool = False, serif: bool = False) -> QFont:
    """`size` is in the painter's own units, so that the device's resolution plays no part."""
    font = QFont()
    font.setFamilies(_SERIF if serif else _SANS)
    font.setStyleHint(QFont.StyleHint.Serif if serif else QFont.StyleHint.SansSerif)
    font.setPixelSize(max(1, round(size)))
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    # Text copied or searched in a PDF must give "fi", not one joined character.
    font.setFeature(QFont.Tag("liga"), 0)
    font.setFeature(QFont.Tag("clig"), 0)
    return font


def missing_letters(text: str) -> list[str]:
    """The visible characters of the text that no installed font can draw."""
    metrics = QFontMetricsF(make_font(12))
    visible = (letter for letter in sorted(set(text) - _INVISIBLE) if letter.isprintable())
    return [letter for letter in visible if not metrics.inFontUcs4(ord(letter))]
