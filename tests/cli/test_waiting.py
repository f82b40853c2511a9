"""Ctrl+C before and during a search, and the progress of compiling."""

import os
import signal
import subprocess
import sys
import threading
import time

import pytest

from crossword_studio.cli.waiting import stopped_by_interrupt, wait_for
from crossword_studio.generate.monitor import Monitor

pytestmark = pytest.mark.skipif(os.name != "posix", reason="it sends signals")


@pytest.fixture
def start(tmp_path):
    (tmp_path / "grid.txt").write_text("...\n...\n...\n")
    started = []

    def start(command, *words):
        process = subprocess.Popen(
            [sys.executable, "-m", "crossword_studio", command, tmp_path / "grid.txt", *words],
            env={**os.environ, "CROSSWORD_STUDIO_CACHE": str(tmp_path)},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        )
        started.append(process)
        return process

    yield start
    for process in started:
        process.kill()


def interrupted(process):
    process.send_signal(signal.SIGINT)
    return process.communicate(timeout=120)[0], process.returncode


def test_ctrl_c_does_not_wait_for_the_compiler(start, tmp_path):
    process, kernels = start("fill"), tmp_path / "kernels"
    while not kernels.exists() and process.poll() is None:
        time.sleep(0.01)
    assert interrupted(process) == (b"", 130)
    assert not list(kernels.glob("*.ready"))


@pytest.mark.parametrize("command", ["fill", "show"])
def test_ctrl_c_does_not_wait_for_a_word_list(start, tmp_path, command):
    os.mkfifo(endless := tmp_path / "list.txt")
    process = start(command, "-w", endless)
    with endless.open("w"):  # it returns once the program is reading
        assert interrupted(process) == (b"", 130)


def test_in_a_search_ctrl_c_is_stop():
    def search():
        monitor.restart_clock()
        os.kill(os.getpid(), signal.SIGINT)
        while monitor.running(60):
            time.sleep(0.001)
        return monitor.stopped

    before = signal.getsignal(signal.SIGINT)
    with stopped_by_interrupt() as monitor:
        assert wait_for(search, monitor)
    assert signal.getsignal(signal.SIGINT) is before


@pytest.mark.parametrize("is_terminal", [True, False])
def test_only_a_terminal_sees_the_share_compiled(capsys, monkeypatch, is_terminal):
    asked = threading.Event()
    monkeypatch.setattr(sys.stderr, "isatty", lambda: asked.set() or is_terminal)

    def work():
        monitor.compiled = 0.4
        asked.wait(60)

    wait_for(work, monitor := Monitor())
    shown = capsys.readouterr().err
    assert ("once: 40%" in shown and shown.endswith(" \r")) if is_terminal else not shown
