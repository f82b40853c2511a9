"""The log of unexpected errors, which running copies share."""

import contextlib
import platform
import time
import traceback
from pathlib import Path

from crossword_studio import __version__
from crossword_studio.storage.paths import user_folder

_ROLL_OVER_BYTES = 2**20


def log_path() -> Path:
    return user_folder() / "errors.log"


def log_exception(error: BaseException) -> bool:
    """Whether it could be written. It never raises, since it runs when things have gone wrong."""
    path = log_path()
    heading = (
        f"{time.strftime('%Y-%m-%d %H:%M:%S')} Crossword Studio {__version__}, "
        f"Python {platform.python_version()}, {platform.system()} {platform.release()}\n"
    )
    with contextlib.suppress(OSError):
        if path.stat().st_size > _ROLL_OVER_BYTES:
            path.replace(path.with_suffix(".old.log"))
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("a", encoding="utf-8", errors="replace") as stream:
            stream.write(heading + "".join(traceback.format_exception(error)) + "\n")
    except OSError:
        return False
    return True
