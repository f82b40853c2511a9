import pytest

from crossword_studio.workflow.precompile import Warmer, is_compiled

MODULE = "crossword_studio.generate.events"  # it has no kernels, so the child is quick


@pytest.fixture
def warmer(tmp_path, monkeypatch):
    monkeypatch.setenv("CROSSWORD_STUDIO_CACHE", str(tmp_path))
    (tmp_path / "kernels").mkdir()
    warmer = Warmer()
    yield warmer
    warmer.close()


def test_a_child_process_leaves_the_module_compiled(warmer):
    assert not is_compiled(MODULE)
    warmer.start([MODULE])
    assert warmer.wait(MODULE, lambda: False)
    assert is_compiled(MODULE)


def test_waiting_ends_on_cancelling_or_closing(warmer):
    assert not warmer.wait(MODULE, lambda: True)
    warmer.close()
    assert not warmer.wait(MODULE, lambda: False)


def test_a_failing_child_does_not_hang_the_wait(warmer):
    assert warmer.wait("crossword_studio.absent", lambda: False)
    assert not is_compiled("crossword_studio.absent")
