"""Loads the word lists into the window, and adds the Words menu's commands for them."""

from functools import cached_property

from PySide6.QtWidgets import QDialog

from crossword_studio.errors import InputError
from crossword_studio.ui.context import Context
from crossword_studio.ui.wordlists import prompts
from crossword_studio.ui.wordlists.controller import WordLists
from crossword_studio.ui.wordlists.progress import ReadingProgress


def install(context: Context) -> WordLists:
    lists = WordLists(context)
    commands, add = _Commands(lists, context), context.window.add_action
    add(
        "Words",
        "S&core This Word…",
        commands.score,
        group=60,
        tip="Add the current entry to your words, or change its score",
    )
    add(
        "Words",
        "Word &Lists…",
        commands.manage,
        "Ctrl+Shift+W",
        group=70,
        tip="Choose, order and edit your word lists",
    )
    add(
        "Words",
        "Import &Word List…",
        commands.import_list,
        group=70,
        tip="Add a list of words for filling",
    )
    context.window.add_status_widget(ReadingProgress(lists))
    lists.reload()
    return lists


def word_lists_of(context: Context) -> WordLists:
    """For other features, once this one is installed."""
    lists = context.window.findChild(WordLists)
    assert lists is not None
    return lists


class _Commands:
    def __init__(self, lists: WordLists, context: Context) -> None:
        self._lists, self._context = lists, context

    def manage(self) -> None:
        _bring_up(self._lists_dialog)

    def import_list(self) -> None:
        if path := prompts.choose_list_file(self._context.window):
            self._lists.import_list(path)

    def score(self) -> None:
        answer, lexicon = self._current_answer(), self._context.words.lexicon
        now = lexicon.score(answer) if lexicon else None
        score = prompts.ask_score(self._context.window, [answer], now)
        if score is not None:
            self._lists.edit({answer: score})
            self._context.messages.notify(f"{answer} now scores {score}.")

    def _current_answer(self) -> str:
        entry = self._context.cursor.entry
        if entry is None or not entry.is_complete:
            raise InputError("Put the cursor in a finished entry first.")
        return entry.answer

    @cached_property
    def _lists_dialog(self) -> QDialog:
        from crossword_studio.ui.wordlists.lists_dialog import WordListsDialog

        return WordListsDialog(self._lists, self._context)


def _bring_up(dialog: QDialog) -> None:
    dialog.show()
    dialog.raise_()
    dialog.activateWindow()
