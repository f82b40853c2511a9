"""Adds the clue panel and the Clues menu to a window."""

from functools import partial

from crossword_studio.ui.clues.cryptic_tools import add_cryptic_commands
from crossword_studio.ui.clues.draft_choices import add_book_switch, follow_recent_puzzles
from crossword_studio.ui.clues.filters import FILTERS
from crossword_studio.ui.clues.panel import CluePanel
from crossword_studio.ui.clues.spare_dialog import SpareDialog
from crossword_studio.ui.context import Context
from crossword_studio.ui.messages import run_dialog


def install(context: Context) -> CluePanel:
    panel = CluePanel(context)
    context.window.add_panel("right", "Clues", panel, "Alt+3")
    offers, add = panel.offers, partial(context.window.add_action, "Clues")

    add("&Edit Clue", panel.edit, "Ctrl+E", group=10)
    add(
        "Edit Next &Unfinished Clue",
        panel.edit_next_unfinished,
        "Ctrl+U",
        group=10,
        tip="Go to the next clue that is missing, a draft, or has a warning",
    )
    add(
        "&Keep Clue",
        panel.keep,
        "Ctrl+Return",
        group=10,
        tip="Accept this clue as it stands, and go on to the next",
    )
    # Ctrl+I is italics only while a clue is being typed, so the editor takes the key itself.
    add("&Italic in Clue\tCtrl+I", panel.toggle_italic, group=10)
    add("&Clear Clue", panel.clear, group=10)

    add_cryptic_commands(context, panel)

    add("&Next Suggestion", lambda: offers.step(1), "Alt+Down", group=20)
    add("&Previous Suggestion", lambda: offers.step(-1), "Alt+Up", group=20)
    add("E&asier Clue", lambda: offers.change_difficulty(harder=False), "Alt+Left", group=20)
    add("&Harder Clue", lambda: offers.change_difficulty(harder=True), "Alt+Right", group=20)

    add("&Draft Missing Clues", panel.draft_missing, "Ctrl+Shift+D", group=30)
    add_book_switch(context)
    follow_recent_puzzles(context)
    listing = context.window.add_submenu("Clues", "&List", group=30)
    for name in FILTERS:
        context.window.add_action(listing, f"&{name}", partial(_list_only, context, panel, name))
    add("&Spare Clues…", lambda: _open_spare(context), group=40)
    add("Clue &Bank…", lambda: _open_bank(context, panel), group=40)
    return panel


def _list_only(context: Context, panel: CluePanel, name: str) -> None:
    context.window.show_panel(panel, focus=True)
    panel.filters.choose(name)


def _open_spare(context: Context) -> None:
    context.document.commit_pending()
    run_dialog(SpareDialog(context))


def _open_bank(context: Context, panel: CluePanel) -> None:
    from crossword_studio.ui.clues.bank_dialog import BankDialog

    context.document.commit_pending()
    run_dialog(BankDialog(context))
    panel.offers.reload()
