import os
import shutil
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from crossword_studio.storage import notices

ROOT = Path(__file__).resolve().parent.parent

os.environ["QT_QPA_PLATFORM"] = "offscreen"
# Compiled kernels are kept between runs, away from the user's own cache.
os.environ.setdefault("CROSSWORD_STUDIO_CACHE", str(ROOT / "build" / "test-cache"))

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=40,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def user_folder(tmp_path_factory, monkeypatch):
    """Every test starts as a new user."""
    folder = tmp_path_factory.mktemp("user")
    monkeypatch.setenv("CROSSWORD_STUDIO_HOME", str(folder))
    return folder


@pytest.fixture(scope="session")
def shared_data():
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the real test data is not in ../shared/data")
    return folder


@pytest.fixture
def released_user(user_folder):
    """A user whose data folder was written by release 1.0.0. None of it may cause a complaint."""
    stored = ROOT / "tests" / "released" / "1.0.0" / "user-folder"
    shutil.copytree(stored, user_folder, dirs_exist_ok=True)
    notices.take()
    yield
    assert notices.take() == []
