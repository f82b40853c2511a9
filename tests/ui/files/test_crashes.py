"""Kill the real window at seeded random moments, and see what the next one gets back.

CROSSWORD_STUDIO_KILLS=100 runs the full hundred; by default each kind of ending comes once.
"""

import contextlib
import os
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from crossword_studio.formats.files import read_puzzle
from crossword_studio.ui.context import Context
from crossword_studio.ui.files import feature
from tests.ui.files.doomed_window import ENDINGS

KILLS = int(os.environ.get("CROSSWORD_STUDIO_KILLS", len(ENDINGS)))
PROMISED_SECONDS = 2.0
AT_ONCE = 2


def live_and_die(folder, seed):
    script = Path(__file__).with_name("doomed_window.py")
    environment = {**os.environ, "CROSSWORD_STUDIO_HOME": str(folder)}
    command = [sys.executable, script, folder, str(seed)]
    return subprocess.run(command, env=environment, capture_output=True, text=True, timeout=120)


def states_in(folder):
    states = []
    with (folder / "states").open("rb") as log, contextlib.suppress(EOFError, pickle.PickleError):
        while True:
            states.append(pickle.load(log))
    return states


@pytest.fixture
def deaths(tmp_path):
    folders = [tmp_path / str(seed) for seed in range(KILLS)]
    for folder in folders:
        folder.mkdir()
    with ThreadPoolExecutor(AT_ONCE) as pool:
        return list(zip(folders, pool.map(live_and_die, folders, range(KILLS)), strict=True))


def test_no_kill_loses_more_than_two_seconds(deaths, open_window, dialogue, monkeypatch):
    worst = recoveries = 0
    for folder, process in deaths:
        assert "Traceback" not in process.stderr
        death, states = float((folder / "death").read_text()), states_in(folder)
        puzzles = [puzzle for _, puzzle in states]
        saved = folder / "puzzle.ipuz"
        kept = [read_puzzle(saved).puzzle if saved.exists() else puzzles[0]]

        monkeypatch.setenv("CROSSWORD_STUDIO_HOME", str(folder))
        context = open_window(Context)
        dialogue.answers = ["Recover"]
        if feature.install(context).offer_recovery():
            kept.append(context.document.puzzle)
            recoveries += 1
            assert context.document.path == (saved if saved.exists() else None)
        dialogue.answers = ["Don't Save"]
        assert context.window.close()

        assert all(puzzle in puzzles for puzzle in kept), f"seed {folder.name}"
        assert not list(folder.rglob("*.damaged-*"))
        newest = max(index for index, puzzle in enumerate(puzzles) if puzzle in kept)
        lost = max((death - time for time, _ in states[newest + 1 :]), default=0)
        assert lost < PROMISED_SECONDS, f"seed {folder.name}"
        worst = max(worst, lost)
    assert recoveries >= KILLS // 4
    print(f"{KILLS} kills, {recoveries} recoveries, oldest edit lost: {worst:.2f} s")
