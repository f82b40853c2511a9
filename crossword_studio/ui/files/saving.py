"""Save, Save As, and the question about unsaved work."""

import contextlib
import hashlib
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEventLoop, QObject, Signal

from crossword_studio.errors import InputError
from crossword_studio.formats.files import NATIVE, format_for, puzzle_bytes, read_bytes
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.storage.atomic import write_atomically
from crossword_studio.storage.locking import locked
from crossword_studio.storage.paths import user_folder
from crossword_studio.ui.context import Context
from crossword_studio.ui.files import choosing
from crossword_studio.ui.files.exporting import export_to

SAVE, DISCARD = "Save", "Don't Save"
SAVE_AS, OVERWRITE = "Save As…", "Overwrite"
_LOCK_PATIENCE_SECONDS = 2.0


class _ChangedOnDiskError(Exception):
    pass


@dataclass(frozen=True)
class _Order:
    puzzle: Puzzle
    path: Path
    expected: str | None  # the digest that the file must still have; None overwrites anything


def digest_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


class Saver(QObject):
    """Saves run on a worker, one at a time, while editing goes on."""

    saved = Signal(Path)
    _ended = Signal()

    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._context = context
        self.digest = ""  # of the open .ipuz as last read or written; empty if there is none
        self._is_writing = False
        self._is_wanted_again = False
        context.document.replaced.connect(self._forget_file)
        context.window.add_guard(self._may_discard)

    def save(self) -> None:
        """Another format would lose the working state, so its file is never saved over."""
        document = self._context.document
        if self._is_writing:
            self._is_wanted_again = True
        elif document.path is None or not self.digest:
            self.save_as()
        else:
            document.commit_pending()
            self._start(_Order(document.puzzle, document.path, self.digest))

    def save_as(self) -> None:
        self.wait()
        self._context.document.commit_pending()
        path = choosing.choose_to_write(self._context, "Save As", NATIVE)
        if path and format_for(path) is NATIVE:
            self._start(_Order(self._context.document.puzzle, path, None))
        elif path:
            export_to(self._context, path)

    def wait(self) -> None:
        """Until the saves under way have ended. The window keeps painting, and input queues up."""
        loop = QEventLoop()
        self._ended.connect(loop.quit)
        while self._is_writing:
            loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)

    def _forget_file(self) -> None:
        self.digest = ""

    def _may_discard(self) -> bool:
        self.wait()
        document = self._context.document
        if not document.dirty:
            return True
        answer = self._context.messages.ask(
            f"Save the changes to “{document.name}”?",
            [SAVE, DISCARD],
            "They will be lost if you don't.",
        )
        if answer == SAVE:
            self.save()
            self.wait()
        return answer == DISCARD or (answer == SAVE and not document.dirty)

    def _start(self, order: _Order) -> None:
        self._is_writing = True
        self._context.messages.notify(f"Saving {order.path.name}…")
        self._context.tasks.start(
            lambda _: _write(order), partial(self._done, order), failed=partial(self._failed, order)
        )

    def _done(self, order: _Order, digest: str) -> None:
        self.digest = digest
        self._end()
        self._context.document.mark_saved(order.path, order.puzzle)
        self._context.messages.notify(f"Saved {order.path}")
        self.saved.emit(order.path)
        if self._is_wanted_again:
            self._is_wanted_again = False
            self.save()

    def _failed(self, order: _Order, error: Exception) -> None:
        self._is_wanted_again = False
        self._end()
        messages = self._context.messages
        messages.notify("Not saved")
        if isinstance(error, _ChangedOnDiskError):
            answer = messages.ask(
                f"“{order.path.name}” has changed on disk since you opened or saved it.",
                [SAVE_AS, OVERWRITE],
                "Overwriting it loses those changes. Save under another name to keep both.",
            )
        elif isinstance(error, InputError):
            detail = f"{error}.\n\nYour work is still open, and any older file is as it was."
            answer = messages.ask("The puzzle was not saved.", [SAVE_AS], detail)
        else:
            raise error
        if answer == SAVE_AS:
            self.save_as()
        elif answer == OVERWRITE:
            self._start(_Order(self._context.document.puzzle, order.path, None))

    def _end(self) -> None:
        self._is_writing = False
        self._ended.emit()


def _write(order: _Order) -> str:
    data = puzzle_bytes(order.puzzle, order.path, NATIVE.name)
    with contextlib.ExitStack() as turn:
        # Another copy must not save between the check and the write; but a save must never
        # fail for want of the lock.
        with contextlib.suppress(InputError):
            turn.enter_context(locked(user_folder() / "saving", _LOCK_PATIENCE_SECONDS))
        is_checked = order.expected is not None and order.path.exists()
        if is_checked and digest_of(read_bytes(order.path)) != order.expected:
            raise _ChangedOnDiskError
        write_atomically(order.path, data)
    return digest_of(data)
