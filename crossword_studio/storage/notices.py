"""Things the user must be told, which come up where no window or terminal is at hand."""

import threading

_waiting: list[str] = []
_guard = threading.Lock()


def post(message: str) -> None:
    with _guard:
        if message not in _waiting:
            _waiting.append(message)


def take() -> list[str]:
    """The messages not yet shown, oldest first."""
    with _guard:
        messages = _waiting.copy()
        _waiting.clear()
    return messages
