"""Settings, locks and recovery files."""

import json
import os
import subprocess
import sys

import pytest

from crossword_studio.errors import InputError
from crossword_studio.storage import notices
from crossword_studio.storage.journal import Journal, Work, abandoned_work, recovery_folder
from crossword_studio.storage.locking import locked
from crossword_studio.storage.settings import Settings

COUNTING = """
from crossword_studio.storage.settings import Settings
settings = Settings()
for _ in range(30):
    settings.update("count", 0, lambda count: count + 1)
"""


@pytest.fixture(autouse=True)
def no_earlier_notices():
    notices.take()


def test_a_setting_of_another_type_gives_the_default():
    Settings().set("window/look", "dark")
    settings = Settings()
    assert settings.get("window/look", "system") == "dark"
    assert settings.get("window/look", 5) == 5


def test_two_copies_keep_each_others_settings():
    one, other = Settings(), Settings()
    one.set("a", 1)
    other.set("b", [2])
    assert (Settings().get("a", 0.0), Settings().get("b", [])) == (1.0, [2])


def test_racing_processes_lose_no_update():
    copies = [subprocess.Popen([sys.executable, "-c", COUNTING]) for _ in range(3)]
    assert [copy.wait() for copy in copies] == [0, 0, 0]
    assert Settings().get("count", 0) == 90


@pytest.mark.parametrize("damage", [b"", b"{", b"\xff\xfe\x00", b"[]", b'{"version":1,"data":3}'])
def test_damaged_settings_are_set_aside_each_time(user_folder, damage):
    for _ in range(2):
        (user_folder / "settings.json").write_bytes(damage)
        Settings().set("a", 1)
    assert [path.read_bytes() for path in user_folder.glob("*.damaged-*")] == [damage] * 2
    assert ["set aside" in notice for notice in notices.take()] == [True, True]
    assert Settings().get("a", 0) == 1


def test_newer_settings_are_left_alone(user_folder):
    (path := user_folder / "settings.json").write_text(newer := '{"version": 99, "data": {}}')
    settings = Settings()
    settings.set("a", 1)
    assert (settings.get("a", 0), path.read_text()) == (1, newer)
    assert "newer Crossword Studio" in notices.take()[0]


def test_a_lock_that_stays_taken_is_reported(tmp_path):
    with (
        locked(tmp_path / "a"),
        pytest.raises(InputError, match="another copy"),
        locked(tmp_path / "a", patience=0),
    ):
        pass


def left_by_a_crash(content):
    recovery_folder().mkdir(exist_ok=True)
    (path := recovery_folder() / "crashed.json").write_bytes(content)
    return path


def test_a_running_copys_work_is_not_offered_and_goes_when_it_closes():
    journal = Journal()
    journal.keep(Work("a", "text"))
    assert (abandoned_work(), journal.path.exists()) == ([], True)
    journal.close()
    journal.keep(Work("a", "too late"))
    assert list(recovery_folder().iterdir()) == []


def test_abandoned_work_is_offered_to_one_copy_at_a_time():
    left_by_a_crash(json.dumps({"version": 1, "data": {"name": "a", "puzzle": "text"}}).encode())
    (first,) = abandoned_work()
    assert first.work == Work("a", "text")
    assert abandoned_work() == []
    first.release()
    abandoned_work()[0].discard()
    assert list(recovery_folder().iterdir()) == []


@pytest.mark.parametrize(
    ("content", "notice"), [(b"{", "set aside"), (b'{"version": 2}', "newer Crossword Studio")]
)
def test_recovery_files_that_cannot_be_read_are_kept(content, notice):
    left_by_a_crash(content)
    assert abandoned_work() == []
    assert notice in notices.take()[0]
    assert content in [path.read_bytes() for path in recovery_folder().iterdir()]


def test_old_litter_is_swept_but_not_a_running_copys_lock():
    journal = Journal()
    journal.keep(Work("a", "text"))
    journal.keep(None)
    (held,) = recovery_folder().iterdir()
    for path in (held, held.with_name("x.json.lock"), held.with_name(".x.json.1.saving")):
        path.touch()
        os.utime(path, (0, 0))
    abandoned_work()
    assert list(recovery_folder().iterdir()) == [held]
    journal.close()
