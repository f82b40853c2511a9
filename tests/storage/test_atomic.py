import errno
import os
import sys
import time

import pytest

from crossword_studio.errors import InputError
from crossword_studio.storage.atomic import write_atomically

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX links and modes")


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "puzzle [1].ipuz"
    path.write_bytes(b"old")
    return path


@pytest.mark.parametrize(
    ("step", "code", "cause"),
    [
        ("fsync", errno.ENOSPC, "the disk is full"),
        ("replace", errno.EACCES, "permission is denied"),
    ],
)
def test_a_failure_leaves_the_old_file_and_no_litter(old, monkeypatch, step, code, cause):
    def fail(*_):
        raise OSError(code, "refused")

    monkeypatch.setattr(os, step, fail)
    monkeypatch.setattr(time, "sleep", lambda _: None)
    with pytest.raises(InputError, match=f"ipuz: cannot be written: {cause}"):
        write_atomically(old, b"new")
    assert [path.read_bytes() for path in old.parent.iterdir()] == [b"old"]


@posix_only
def test_a_write_that_the_system_cuts_short_leaves_the_old_file(old):
    import resource

    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (100, limits[1]))
    try:
        with pytest.raises(InputError, match="cannot be written"):
            write_atomically(old, b"x" * 1000)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert [path.read_bytes() for path in old.parent.iterdir()] == [b"old"]


def test_a_read_only_file_is_not_replaced(old, monkeypatch):
    monkeypatch.setattr(os, "access", lambda *_: False)  # modes do not bind root
    with pytest.raises(InputError, match="read-only"):
        write_atomically(old, b"new")
    assert old.read_bytes() == b"old"


def test_a_folder_is_made_only_on_request(tmp_path):
    with pytest.raises(InputError, match="no such file or folder"):
        write_atomically(tmp_path / "a" / "b", b"new")
    write_atomically(tmp_path / "a" / "b", b"new", make_folder=True)
    with pytest.raises(InputError, match="not an ordinary file"):
        write_atomically(tmp_path / "a", b"new")


@posix_only
def test_links_and_permissions_are_kept(old):
    old.chmod(0o600)
    (link := old.with_name("link")).symlink_to(old)
    write_atomically(link, b"new")
    assert (link.is_symlink(), old.read_bytes(), old.stat().st_mode & 0o777) == (
        True,
        b"new",
        0o600,
    )


def test_only_long_abandoned_scratch_files_are_cleared(old):
    stale, fresh = (old.with_name(f".{old.name}.0000000{n}.saving") for n in (1, 2))
    stale.touch()
    fresh.touch()
    os.utime(stale, (0, 0))
    write_atomically(old, b"new")
    assert set(old.parent.iterdir()) == {old, fresh}
