"""The one error that users are meant to read."""


class InputError(Exception):
    """Bad input or a refused operation. The message is one line: file, place and cause."""
