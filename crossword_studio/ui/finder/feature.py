"""Adds the finder's commands to the Words menu. Its window is made when it is first wanted."""

from __future__ import annotations

from functools import cached_property, partial
from typing import TYPE_CHECKING

from crossword_studio.finder.modes import LIKE, PATTERN, TOPIC
from crossword_studio.model.grid import BLANK
from crossword_studio.ui.context import Context
from crossword_studio.ui.wordlists.controller import WordLists

if TYPE_CHECKING:
    from crossword_studio.ui.finder.dialog import FinderDialog


class Finder:
    def __init__(self, context: Context, lists: WordLists) -> None:
        self._context, self._lists = context, lists
        add = partial(context.window.add_action, "Words")
        add(
            "More Li&ke These…",
            self.extend_theme,
            group=10,
            tip="Find words that go with the theme",
        )
        add(
            "&Find Words…",
            self.find,
            "Ctrl+F",
            group=60,
            tip="Search by topic, pattern or letter play",
        )
        add(
            "Look &Up Word…",
            self.look_up,
            group=60,
            tip="See the current entry's senses and synonyms",
        )

    @cached_property
    def dialog(self) -> FinderDialog:
        from crossword_studio.ui.finder.dialog import FinderDialog

        return FinderDialog(self._context, self._lists)

    def find(self) -> None:
        """Search for what fits the current slot, unless it is empty or full."""
        entry = self._context.cursor.entry
        if entry and entry.answer.strip(BLANK) and not entry.is_complete:
            self.dialog.bring_up(PATTERN, entry.answer.replace(BLANK, "?"))
        else:
            self.dialog.bring_up()

    def suggest(self, topic: str = "") -> None:
        self.dialog.bring_up(TOPIC, topic or None)

    def extend_theme(self) -> None:
        self.dialog.bring_up(LIKE, self.dialog.theme_as_examples())

    def look_up(self) -> None:
        entry = self._context.cursor.entry
        self.dialog.bring_up()
        self.dialog.look_up.ask(entry.answer.lower() if entry and entry.is_complete else "")
