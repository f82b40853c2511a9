"""Changes the selected candidate's score in the user's word edits, without leaving the list."""

from PySide6.QtCore import QObject, Slot

from crossword_studio.lexicon.tables.word_file import MAX_SCORE
from crossword_studio.ui.context import Context
from crossword_studio.ui.wordlists.feature import word_lists_of
from crossword_studio.ui.wordlists.prompts import ask_score
from crossword_studio.ui.workbench.candidate_list import CandidateList

SCORE_KEYS = {"+": 5, "=": 5, "-": -5}  # on many keyboards, = is + without Shift


class Rescorer(QObject):
    """It holds on to its word until the user moves on, even if the word drops out of the list.

    So one key too many never rescores the next word, and the opposite key takes a change back.
    """

    def __init__(self, context: Context, view: CandidateList) -> None:
        super().__init__(view)
        self._context, self._view = context, view
        self._held: tuple[str, int] | None = None  # the answer and its new score
        for signal in (context.cursor.moved, context.document.changed, view.pressed):
            signal.connect(self.let_go)

    def nudge(self, points: int) -> None:
        if word := self._word:
            self._set(word[0], max(0, min(MAX_SCORE, word[1] + points)))

    def ask(self) -> None:
        if word := self._word:
            score = ask_score(self._context.window, [word[0]], word[1])
            if score is not None:
                self._set(word[0], score)

    def follow(self) -> None:
        """Keep the word selected when its new score has moved it."""
        current = self._view.current
        if self._held and current and current.answer != self._held[0]:
            self._view.select(self._held[0])

    @Slot()
    def let_go(self) -> None:
        self._held = None

    @property
    def _word(self) -> tuple[str, int] | None:
        current = self._view.current
        return self._held or (current and (current.answer, current.score))

    def _set(self, answer: str, score: int) -> None:
        context, entry = self._context, self._context.cursor.entry
        with context.messages.reporting():
            word_lists_of(context).edit({answer: score})
            self._held = answer, score
            is_low = entry is not None and score < context.document.puzzle.minimum(entry.slot)
            aside = ", which is under the minimum. + raises it again" * is_low
            context.messages.notify(f"{answer} now scores {score} in every puzzle{aside}.")
