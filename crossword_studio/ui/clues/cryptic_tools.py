"""What the clue panel gains in a British puzzle: the marking commands and the count of devices."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from crossword_studio.clues.cryptic.devices import UNKNOWN, entries_by_device
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.ui.context import Context
from crossword_studio.ui.widgets import named, plain_tip

if TYPE_CHECKING:
    from crossword_studio.ui.clues.panel import CluePanel


def add_cryptic_commands(context: Context, panel: "CluePanel") -> None:
    add, editor = partial(context.window.add_action, "Clues", group=15), panel.list.editor

    def mark(toggle: Callable[[], bool], advice: str) -> None:
        if panel.writer.entry is None:
            panel.edit()
        if panel.writer.entry and not toggle():
            context.messages.notify(advice)

    actions = [
        add("Edit E&xplanation", panel.explain, tip="How the wordplay works, for the key"),
        add(
            "Mark De&finition",
            partial(mark, editor.toggle_definition, "Select the words of the definition first."),
            "F3",
            tip="Underline the selected words of the clue, or the word at the caret, in the key",
        ),
        add(
            "Mark Cross-&Reference",
            partial(mark, editor.toggle_reference, "Put the caret on a number in the clue first."),
            "Ctrl+Shift+R",
            tip="Have the number at the caret follow its entry when the grid is renumbered",
        ),
    ]
    editor.commands = actions[1:]

    def follow_style() -> None:
        for action in actions:
            action.setVisible(context.document.puzzle.style.is_cryptic)

    context.document.changed.connect(follow_style)
    follow_style()


class DeviceCount(QLabel):
    """It stays hidden until some clue has a device, so a quick crossword never shows it."""

    def __init__(self) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        named(self, "Devices used").setProperty("role", "muted")
        self.hide()

    def count(self, puzzle: Puzzle) -> None:
        found = entries_by_device(puzzle) if puzzle.style.is_cryptic else {}
        counts = (f"{name} {len(entries)}".replace(" ", "\xa0") for name, entries in found.items())
        places = (f"{name}: {', '.join(e.label for e in found[name])}" for name in found)
        self.setText(f"Devices: {' · '.join(counts)}")
        self.setToolTip(plain_tip("\n".join(places)))
        self.setVisible(bool(found.keys() - {UNKNOWN}))
