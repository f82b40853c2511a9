"""Print options, kept from one use to the next."""

from dataclasses import asdict
from enum import StrEnum
from typing import TypeVar

from crossword_studio.render.options import GridSide, PageStyle, Paper, PrintOptions
from crossword_studio.storage.settings import Settings

Choice = TypeVar("Choice", bound=StrEnum)

_KEY = "print/options"


def remember(settings: Settings, options: PrintOptions) -> None:
    settings.set(_KEY, asdict(options))


def recall(settings: Settings) -> PrintOptions:
    """Anything that is missing or not understood takes its default."""
    stored: dict[str, object] = settings.get(_KEY, {})
    defaults = PrintOptions()

    def choice(name: str, kind: type[Choice]) -> Choice | None:
        return next((member for member in kind if member == stored.get(name)), None)

    def flag(name: str) -> bool:
        value = stored.get(name)
        return value if isinstance(value, bool) else getattr(defaults, name)

    def text(name: str) -> str:
        value = stored.get(name)
        return value if isinstance(value, str) else ""

    return PrintOptions(
        page=choice("page", PageStyle),
        paper=choice("paper", Paper),
        grid_side=choice("grid_side", GridSide),
        ink_saver=flag("ink_saver"),
        word_bank=flag("word_bank"),
        blank_blocks=flag("blank_blocks"),
        contact=text("contact"),
        typeface=text("typeface"),
        name_line=flag("name_line"),
    )
