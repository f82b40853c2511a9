"""Writing a file so that a crash or a full disk leaves either the old one or the new one."""

import contextlib
import errno
import glob
import os
import secrets
import shutil
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import BinaryIO

from crossword_studio.errors import InputError

_SCRATCH_SUFFIX = ".saving"
_NAME_ROOM = 48  # of the file's name in the scratch file's, which must stay under 255 bytes
_ABANDONED_SECONDS = 3600
_PAUSE_SECONDS = (0.01, 0.02, 0.05, 0.1, 0.2, 0.4, 0.7)
_IN_USE_ON_WINDOWS = (32, 33)  # a sharing violation, and a lock violation
_CAUSES = {
    errno.ENOSPC: "the disk is full",
    errno.EDQUOT: "the disk quota is used up",
    errno.EACCES: "permission is denied",
    errno.EPERM: "permission is denied",
    errno.EROFS: "the disk is read-only",
    errno.ENOENT: "there is no such file or folder",
    errno.EBUSY: "another program is using it",
    errno.EISDIR: "it is a folder",
}


def cause_of(error: OSError) -> str:
    """A failure of the file system in plain words."""
    if getattr(error, "winerror", None) in _IN_USE_ON_WINDOWS:
        return "another program is using it"
    return _CAUSES.get(error.errno or 0) or (error.strerror or str(error)).lower()


def with_retries(change: Callable[[], object]) -> None:
    """Rename, replace or remove a file that a virus scanner or sync client may briefly hold.

    Windows reports that as a lack of permission, and a network disk as being busy.
    """
    for pause in _PAUSE_SECONDS:
        try:
            change()
            return
        except OSError as error:
            if not isinstance(error, PermissionError) and error.errno != errno.EBUSY:
                raise
        time.sleep(pause)
    change()


def write_atomically(path: Path, data: bytes, make_folder: bool = False) -> None:
    """Replace the file in one step, keeping its permissions and any link to it."""
    try:
        target = Path(os.path.realpath(path))
        if make_folder:
            target.parent.mkdir(parents=True, exist_ok=True)
        if target.exists() and not target.is_file():
            raise InputError(f"{path}: cannot be written: it is not an ordinary file")
        if target.exists() and not os.access(target, os.W_OK):
            raise InputError(f"{path}: cannot be written: the file is read-only")
        with replacing(target) as stream:
            stream.write(data)
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {cause_of(error)}") from error


@contextlib.contextmanager
def replacing(target: Path) -> Iterator[BinaryIO]:
    """A scratch file, which takes the target's place if the block ends well. Raises OSError."""
    prefix = f".{target.name[:_NAME_ROOM]}."
    scratch = target.with_name(prefix + secrets.token_hex(4) + _SCRATCH_SUFFIX)
    try:
        with scratch.open("xb") as stream:
            with contextlib.suppress(OSError):  # no old file, or a disk without permissions
                shutil.copymode(target, scratch)
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        with_retries(lambda: scratch.replace(target))
    except BaseException:
        with contextlib.suppress(OSError):
            scratch.unlink()
        raise
    _sync_folder(target.parent)
    _remove_abandoned(target.parent, prefix)


def _sync_folder(folder: Path) -> None:
    """Make the rename survive a power cut. Windows and some network disks cannot."""
    with contextlib.suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _remove_abandoned(folder: Path, prefix: str) -> None:
    """Clear away what earlier saves of this file left when they were killed."""
    with contextlib.suppress(OSError):
        for scratch in folder.glob(f"{glob.escape(prefix)}????????{_SCRATCH_SUFFIX}"):
            if time.time() - scratch.stat().st_mtime > _ABANDONED_SECONDS:
                scratch.unlink()
