"""Finds a clue for each candidate that comes into view."""

from collections.abc import Sequence
from contextlib import suppress

from PySide6.QtCore import QObject, QTimer, Slot

from crossword_studio.clues.drafting import drafts_for
from crossword_studio.errors import InputError
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.ui.context import Context
from crossword_studio.ui.tasks import Job
from crossword_studio.ui.workbench.candidate_list import CandidateList

_JOB = "clue previews"
_DELAY_MS = 60  # the next keystroke should not have to wait for clues that nobody will read
_MOST_KEPT = 5000


class CluePreviews(QObject):
    def __init__(self, context: Context, view: CandidateList) -> None:
        super().__init__(view)
        self._tasks, self._document, self._view = context.tasks, context.document, view
        self._wording = _wording_of(self._document.puzzle)
        self._asked: set[str] = set()
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self._look_up)
        view.painted.connect(self._look_up_soon)
        for signal in (context.document.changed, context.cursor.moved):
            signal.connect(self._give_way)
        context.window.closing.connect(self._timer.stop)

    @Slot()
    def _give_way(self) -> None:
        self._tasks.cancel(_JOB)
        self._asked = set()
        wording = _wording_of(self._document.puzzle)
        if wording != self._wording:
            self._wording = wording
            self._view.clues.clear()
        if self._view.isVisible():
            self._timer.start()

    @Slot()
    def _look_up_soon(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    @Slot()
    def _look_up(self) -> None:
        view = self._view
        answers = [view.candidate(row).answer for row in view.rows_in_view]
        wanted = [answer for answer in answers if answer not in view.clues]
        if not self._asked.issuperset(wanted):
            self._asked = set(wanted)
            puzzle = self._document.puzzle
            self._tasks.start(lambda job: _best_clues(wanted, puzzle, job), self._take, key=_JOB)

    def _take(self, clues: dict[str, str]) -> None:
        if len(self._view.clues) > _MOST_KEPT:
            self._view.clues.clear()
        self._asked = set()
        self._view.clues.update(clues)
        self._view.viewport().update()


def _wording_of(puzzle: Puzzle) -> tuple[object, ...]:
    return puzzle.level, puzzle.uses_clue_book, puzzle.is_english


def _best_clues(answers: Sequence[str], puzzle: Puzzle, job: Job) -> dict[str, str]:
    clues = dict.fromkeys(answers, "")
    # The clue panel reports a bank that cannot be read. Here it only means no preview.
    with suppress(InputError):
        for answer in answers:
            if not job.cancelled and (drafts := drafts_for(answer, puzzle)):
                clues[answer] = drafts[0].text
    return clues
