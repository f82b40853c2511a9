"""Puzzles whose answers are scrambled with a key."""

from crossword_studio.errors import InputError

WITHOUT_ANSWERS = -1  # in place of a key: open the grid and clues alone


class LockedError(InputError):
    """The key is missing or wrong."""
