"""The folders that hold shipped data, the user's data and caches."""

import os
from pathlib import Path

import platformdirs

_APPLICATION = "crossword-studio"
_PACKAGE = Path(__file__).resolve().parent.parent

WORD_DATA = _PACKAGE / "data"


def shipped(name: str) -> Path:
    """`resources` or `docs`: inside the package once installed, beside it in a checkout."""
    inside = _PACKAGE / name
    return inside if inside.exists() else _PACKAGE.parent / name


def user_folder() -> Path:
    """Settings, word edits, the clue bank and recovery files. It may not exist yet."""
    return _chosen("CROSSWORD_STUDIO_HOME") or platformdirs.user_data_path(_APPLICATION, False)


def cache_folder() -> Path:
    """Only what can be rebuilt. It may not exist yet."""
    return _chosen("CROSSWORD_STUDIO_CACHE") or platformdirs.user_cache_path(_APPLICATION, False)


def _chosen(variable: str) -> Path | None:
    value = os.environ.get(variable)
    return Path(value) if value else None
