"""Journalling unsaved work, and offering it back after a crash."""

import contextlib
from pathlib import Path

from PySide6.QtCore import QDateTime, QLocale, QObject, QTimer

from crossword_studio.errors import InputError
from crossword_studio.formats.files import NATIVE, parse_puzzle, read_bytes
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.storage.journal import Abandoned, Journal, Work, abandoned_work
from crossword_studio.storage.versioned import NewerVersionError, set_aside
from crossword_studio.ui.context import Context
from crossword_studio.ui.files.saving import Saver

RECOVER, DISCARD = "Recover", "Discard"
_DELAY_MS = 300  # from the first edit, not the last, so that steady typing cannot put it off


class Recovery(QObject):
    """Writes this window's journal after each edit, and offers what crashed ones left."""

    def __init__(self, context: Context, saver: Saver) -> None:
        super().__init__(context.window)
        self._context = context
        self._saver = saver
        self.journal = Journal()
        self._is_writing = False
        self._is_behind = False
        self._may_hold_work = False
        self._has_failed = False
        self._recovered: list[Abandoned] = []  # kept until our own journal holds their work
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self.write)
        context.document.state_changed.connect(self._schedule)
        context.document.typing.connect(self._schedule)
        context.window.closing.connect(self._close)

    def write(self) -> None:
        """Bring the journal up to date, on a worker."""
        self._is_behind = self._is_writing
        if self._is_writing:
            return
        document = self._context.document
        puzzle = document.peek()
        is_unsaved = document.dirty or puzzle != document.puzzle
        if not (is_unsaved or self._may_hold_work or self._recovered):
            return
        name, path, digest = document.name, str(document.path or ""), self._saver.digest
        recovered = list(self._recovered)

        def keep(_: object) -> list[Abandoned]:
            text = NATIVE.write(puzzle).decode() if is_unsaved else ""
            self.journal.keep(Work(name, text, path, digest) if text else None)
            return recovered

        self._is_writing, self._may_hold_work = True, is_unsaved
        self._context.tasks.start(keep, self._written, failed=self._failed)

    def offer(self) -> bool:
        """Offer each puzzle that a crash left, until one is taken. Whether one was."""
        return self._offer_each(abandoned_work())

    def offer_on_request(self) -> None:
        if found := abandoned_work():
            self._offer_each(found)
        else:
            self._context.messages.inform("There is no unsaved work to recover.")

    def _schedule(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _written(self, recovered: list[Abandoned]) -> None:
        self._is_writing = self._has_failed = False
        for abandoned in recovered:
            abandoned.discard()
            self._recovered.remove(abandoned)
        if self._is_behind:
            self.write()

    def _failed(self, error: Exception) -> None:
        self._is_writing, self._may_hold_work = False, True
        was_known, self._has_failed = self._has_failed, True
        if was_known:
            return
        if not isinstance(error, InputError):
            raise error
        self._context.messages.error(
            "Unsaved work cannot be protected against a crash just now, so save often.", f"{error}."
        )

    def _close(self) -> None:
        self._timer.stop()
        self.journal.close()
        while self._recovered:
            self._recovered.pop().discard()

    def _offer_each(self, found: list[Abandoned]) -> bool:
        taken = None
        try:
            for abandoned in found:
                if self._offer(abandoned, others=len(found) - found.index(abandoned) - 1):
                    taken = abandoned
                    break
        finally:
            for abandoned in found:
                if abandoned is not taken:
                    abandoned.release()
        return taken is not None

    def _offer(self, abandoned: Abandoned, others: int) -> bool:
        work = abandoned.work
        if _was_saved(work):
            abandoned.discard()
            return False
        puzzle = self._puzzle_of(abandoned)
        if puzzle is None:
            return False
        answer = self._context.messages.ask(
            f"Crossword Studio stopped before “{work.name}” was saved. Recover it?",
            [RECOVER, DISCARD],
            _description(puzzle, abandoned.time, others),
        )
        if answer == DISCARD:
            abandoned.discard()
        if answer != RECOVER or not self._context.window.may_discard():
            return False
        self._recovered.append(abandoned)
        self._context.document.load(puzzle, Path(work.path) if work.path else None, dirty=True)
        self._saver.digest = work.digest
        self._context.messages.notify("Recovered. Save to keep it.")
        return True

    def _puzzle_of(self, abandoned: Abandoned) -> Puzzle | None:
        with self._context.messages.reporting():
            try:
                data = abandoned.work.puzzle.encode(errors="replace")
                return parse_puzzle(data, str(abandoned.path)).puzzle
            except NewerVersionError:
                raise
            except InputError:
                set_aside(abandoned.path, "unsaved work")
        return None


def _was_saved(work: Work) -> bool:
    """Whether the crash came between a save and the clearing of the journal."""
    with contextlib.suppress(InputError, ValueError):
        return bool(work.path) and read_bytes(Path(work.path)) == work.puzzle.encode()
    return False


def _description(puzzle: Puzzle, time: float, others: int) -> str:
    grid = puzzle.grid
    when = QLocale().toString(QDateTime.fromSecsSinceEpoch(int(time)), "d MMMM 'at' HH:mm")
    complete = sum(entry.is_complete for entry in grid.entries)
    clued = sum(bool(puzzle.clue_text(entry)) for entry in grid.entries)
    more = f" {others} more {'is' if others == 1 else 'are'} waiting there." if others else ""
    return (
        f"Last changed on {when}: {grid.height}×{grid.width}, with {complete} of "
        f"{len(grid.entries)} entries filled and {clued} clued.\n\n"
        f"Cancel keeps it for later, under File > Recover Unsaved Work.{more}"
    )
