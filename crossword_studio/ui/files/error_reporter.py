"""Telling the user about unexpected exceptions on any thread, and about damaged data."""

import sys
import threading
import traceback
from collections.abc import Callable
from types import TracebackType

from PySide6.QtCore import QObject, Qt, QTimer, Signal, Slot

from crossword_studio.errors import InputError
from crossword_studio.formats.reading import brief
from crossword_studio.storage import notices
from crossword_studio.storage.log import log_exception, log_path
from crossword_studio.ui.context import Context

_NOTICE_EVERY_MS = 500
_APOLOGY = "Something went wrong inside Crossword Studio. Your puzzle is still open."


class ErrorReporter(QObject):
    """Takes over the process's exception hooks until the window closes."""

    _caught = Signal(str, str)
    _repeated = Signal(str)

    def __init__(self, context: Context, protect_work: Callable[[], None]) -> None:
        super().__init__(context.window)
        self._messages = context.messages
        self._protect_work = protect_work
        self._seen: set[str] = set()
        self._is_showing = False
        # Queued: a dialog cannot open on a worker, nor in the middle of a paint event.
        self._caught.connect(self._report, Qt.ConnectionType.QueuedConnection)
        self._repeated.connect(self._mention, Qt.ConnectionType.QueuedConnection)
        self._earlier_hooks = sys.excepthook, threading.excepthook
        sys.excepthook, threading.excepthook = self._on_exception, self._on_thread_exception
        self._timer = QTimer(self, interval=_NOTICE_EVERY_MS)
        self._timer.timeout.connect(self._show_notices)
        self._timer.start()
        context.window.closing.connect(self._close)

    def _on_exception(
        self, _kind: type[BaseException], error: BaseException, _trace: TracebackType | None
    ) -> None:
        """Log at once, on whatever thread: the event loop may never run again."""
        if isinstance(error, KeyboardInterrupt | SystemExit):
            return
        if isinstance(error, InputError):
            self._caught.emit(str(error), "")
            return
        # A fault in painting or in a timer comes again at once, and would bury the window.
        place = "".join(traceback.format_tb(error.__traceback__)[-1:]) + type(error).__name__
        if place in self._seen:
            self._repeated.emit(f"The same error came again; see {log_path()}")
            return
        self._seen.add(place)
        traceback.print_exception(error)
        where = "are in" if log_exception(error) else "could not be written to"
        cause = f"{type(error).__name__}: {brief(error, 200)}"
        self._caught.emit(_APOLOGY, f"{cause}\n\nThe details {where} {log_path()}")

    def _on_thread_exception(self, caught: threading.ExceptHookArgs) -> None:
        if caught.exc_value is not None:
            self._on_exception(caught.exc_type, caught.exc_value, caught.exc_traceback)

    @Slot(str, str)
    def _report(self, text: str, detail: str) -> None:
        self._protect_work()
        self._show(text, detail)

    @Slot(str)
    def _mention(self, text: str) -> None:
        self._messages.notify(text)

    def _show(self, text: str, detail: str) -> None:
        if self._is_showing:
            notices.post(f"{text} {detail}".strip())
            return
        self._is_showing = True
        try:
            self._messages.error(text, detail)
        finally:
            self._is_showing = False

    def _show_notices(self) -> None:
        if not self._is_showing and (waiting := notices.take()):
            self._show("\n\n".join(waiting), "")

    def _close(self) -> None:
        self._timer.stop()
        sys.excepthook, threading.excepthook = self._earlier_hooks
