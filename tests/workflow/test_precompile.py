import subprocess
import sys
from types import ModuleType

import pytest
from numba import njit

from crossword_studio.generate.runtime import compile_progress
from crossword_studio.workflow.precompile import Precompiler, is_compiled

MODULE = "crossword_studio.generate.events"  # it has no kernels, so the child is quick


@pytest.fixture
def precompiler(tmp_path, monkeypatch):
    monkeypatch.setenv("CROSSWORD_STUDIO_CACHE", str(tmp_path))
    (tmp_path / "kernels").mkdir()
    precompiler = Precompiler()
    yield precompiler
    precompiler.close()


def test_a_child_process_leaves_the_module_compiled(precompiler):
    assert not is_compiled(MODULE)
    precompiler.start([MODULE])
    assert precompiler.wait(MODULE, lambda: False)
    assert is_compiled(MODULE)


def test_waiting_ends_on_cancelling_or_closing(precompiler):
    assert not precompiler.wait(MODULE, lambda: True)
    precompiler.close()
    assert not precompiler.wait(MODULE, lambda: False)


def test_a_failing_child_does_not_hang_the_wait(precompiler):
    assert precompiler.wait("crossword_studio.absent", lambda: False)
    assert not is_compiled("crossword_studio.absent")


def test_progress_rises_with_each_function_that_is_compiled(monkeypatch):
    def inner(number):
        return number + 1

    module = ModuleType("crossword_studio.probe")
    module.first, module.second = njit(inner), njit(inner)
    monkeypatch.setattr(compile_progress, "_PACKAGE", module.__name__)
    monkeypatch.setitem(sys.modules, module.__name__, module)
    shares = []
    with compile_progress.reporting_progress(shares.append):
        module.first(1), module.first(2), module.second(1)
    assert shares == [0.5, 1.0]


def test_the_usual_kernels_compile_before_there_is_word_data(tmp_path):
    program = (
        "import pathlib, sys; from crossword_studio.storage import paths;"
        "paths.WORD_DATA = pathlib.Path(sys.argv[1]);"
        "from crossword_studio.cli import main; sys.exit(main(['--warm-up']))"
    )
    done = subprocess.run([sys.executable, "-c", program, tmp_path], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
