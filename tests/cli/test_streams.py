"""The program as a process: its output redirected or unwritable, and Ctrl+C as it starts."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

PROGRAM = [sys.executable, "-m", "crossword_studio"]
# Sends Ctrl+C from inside an import, and loses whatever that raises, as some libraries do.
INTERRUPTED_AT_LAUNCH = """
import signal, sys

class Interrupter:
    def find_spec(self, name, *_):
        if name == "crossword_studio.errors":
            try:
                signal.raise_signal(signal.SIGINT)
            except KeyboardInterrupt:
                raise ImportError("the library did not load") from None

signal.signal(signal.SIGINT, signal.default_int_handler)
sys.meta_path.insert(0, Interrupter())
from crossword_studio.cli import main
sys.exit(main())
"""
needs_full_disk = pytest.mark.skipif(not Path("/dev/full").exists(), reason="there is no /dev/full")


@pytest.fixture
def greek(tmp_path):
    (path := tmp_path / "γάτα.txt").write_text("ΓΑΤΑ\n", encoding="utf-8")
    return str(path)


def test_redirected_output_is_utf_8_whatever_the_code_page(greek):
    environment = {**os.environ, "PYTHONIOENCODING": "cp1252"}
    shown, refused = (
        subprocess.run([*PROGRAM, "show", name], capture_output=True, env=environment)
        for name in (greek, greek + "ς")
    )
    assert shown.stdout.decode().splitlines()[0] == "ΓΑΤΑ"
    assert "γάτα.txtς: cannot be read" in refused.stderr.decode()


@needs_full_disk
@pytest.mark.parametrize("words", [["show"], ["--help"]])
def test_output_to_a_full_disk_is_one_line_of_complaint(greek, words):
    with Path("/dev/full").open("w") as full:
        run = subprocess.run([*PROGRAM, *words, greek], stdout=full, stderr=subprocess.PIPE)
    assert run.stderr == b"crossword-studio: the output cannot be written: the disk is full\n"
    assert run.returncode == 2


@needs_full_disk
def test_the_exit_code_survives_when_even_the_complaint_cannot_be_written():
    with Path("/dev/full").open("w") as full:
        assert subprocess.run([*PROGRAM, "show", "absent"], stderr=full).returncode == 2


def test_a_reader_that_has_gone_is_no_error(greek):
    reading, writing = os.pipe()
    os.close(reading)
    run = subprocess.run([*PROGRAM, "show", greek], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (run.returncode, run.stderr) == (0, b"")


@pytest.mark.parametrize("words", [["show", "absent"], []])
def test_ctrl_c_just_after_launch_exits_quietly(words):
    run = subprocess.run([sys.executable, "-c", INTERRUPTED_AT_LAUNCH, *words], capture_output=True)
    assert (run.returncode, run.stderr) == (130, b"")
