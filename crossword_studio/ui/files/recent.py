"""The Open Recent menu."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from crossword_studio.storage.settings import Settings
from crossword_studio.ui.context import Context

_KEY = "files/recent"
_LENGTH = 10


def recent_paths(settings: Settings) -> list[Path]:
    names: list[Any] = settings.get(_KEY, [])
    return [Path(name) for name in names if isinstance(name, str)]


class RecentFiles:
    def __init__(self, context: Context, open_file: Callable[[Path], None]) -> None:
        self._settings = context.settings
        self._open_file = open_file
        self.menu = context.window.add_submenu("File", "Open &Recent", group=10)
        self.menu.aboutToShow.connect(self.fill_menu)

    @property
    def paths(self) -> list[Path]:
        return recent_paths(self._settings)

    def add(self, path: Path) -> None:
        if self.paths[:1] != [path]:
            self._change(lambda names: [str(path), *(n for n in names if n != str(path))][:_LENGTH])

    def remove(self, path: Path) -> None:
        if path in self.paths:
            self._change(lambda names: [name for name in names if name != str(path)])

    def fill_menu(self) -> None:
        self.menu.clear()
        for path in (paths := self.paths):
            is_ambiguous = sum(other.name == path.name for other in paths) > 1
            text = f"{path.name} — {path.parent}" if is_ambiguous else path.name
            action = self.menu.addAction(text.replace("&", "&&"))
            action.setStatusTip(str(path))
            action.triggered.connect(partial(self._open, path))
        if paths:
            self.menu.addSeparator()
            self.menu.addAction("Clear This List", lambda: self._change(lambda _: []))
        else:
            self.menu.addAction("Puzzles that you open or save appear here").setEnabled(False)

    def _open(self, path: Path, _checked: bool = False) -> None:
        self._open_file(path)

    def _change(self, change: Callable[[list[Any]], list[Any]]) -> None:
        self._settings.update(_KEY, [], change)
