import subprocess
import sys

from crossword_studio.ui.generation import controls
from crossword_studio.workflow import precompile

SLOW_CHILD = [sys.executable, "-c", "print(0.4, flush=True); input()"]


def test_a_first_run_shows_how_much_is_compiled(studio, qtbot, monkeypatch):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    monkeypatch.setattr(precompile, "_spawn", lambda _: subprocess.Popen(SLOW_CHILD, **pipes))
    for module in (precompile, controls):
        monkeypatch.setattr(module, "is_compiled", lambda _: False)
    strip = studio.generation.controls
    studio.window.action("Generate").trigger()
    qtbot.waitUntil(lambda: strip.activity.text() == "Getting ready… 40%", timeout=60_000)
    assert strip.compiled.isVisible()
    assert strip.compiled.value() == 40
    qtbot.waitUntil(lambda: strip.figures.text() == precompile.COMPILING)
    studio.window.action("Stop").trigger()
    assert not studio.runner.running
