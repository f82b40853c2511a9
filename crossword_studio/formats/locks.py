"""Puzzles whose answers are scrambled with a key."""

from typing import Final

from crossword_studio.errors import InputError

WITHOUT_ANSWERS = -1  # in place of a key: open the grid and clues alone
NO_KEY: Final = "none"  # how users ask for that


class LockedError(InputError):
    """The key is missing or wrong."""
