"""Scenes, progress, Stop and threads."""

import pytest

from crossword_studio.generate.events import Place, Remove, Repack, Resize, Restart
from crossword_studio.generate.monitor import Monitor
from tests.generate.layout.helpers import NAMES, SEA, checked_answers, lay_out


class EagerWatcher(Monitor):
    def __init__(self):
        super().__init__(watched=True)
        self.scenes = []

    def show(self, start, events):
        super().show(start, events)
        self.scenes.append(self.take_scene())


class StopsAtCheck(Monitor):
    def __init__(self, checks):
        super().__init__()
        self.checks = checks

    def running(self, seconds=0):
        self.checks -= 1
        if self.checks < 0:
            self.stop()
        return not self.stopped


def replay(scene):
    """Fails unless each event makes sense after those before it."""
    height, width = scene.start.height, scene.start.width
    letters = {at: cell.text for at, cell in scene.start.items() if cell.text}
    lettered = scene.start.from_strings(row.replace(".", "#") for row in scene.start.to_strings())
    shown = {entry.slot: entry.answer for entry in lettered.entries}
    for event in scene.events:
        match event:
            case Place(slot, answer):
                pairs = zip(slot.cells, answer, strict=True)
                assert all(letters.get(at, letter) == letter for at, letter in pairs)
                shown[slot] = answer
            case Remove(slot, answer):
                assert shown.pop(slot) == answer
            case Repack(rows, cols):
                shown = {s._replace(row=s.row + rows, col=s.col + cols): shown[s] for s in shown}
            case Resize():
                height, width = event.height, event.width
            case Restart():
                shown = {}
        letters = {at: sign for s in shown for at, sign in zip(s.cells, shown[s], strict=True)}
        assert all(0 <= row < height and 0 <= col < width for row, col in letters)


@pytest.mark.parametrize("method", NAMES)
def test_scenes_are_real_and_watching_changes_nothing(method):
    watcher = EagerWatcher()
    outcome = lay_out(SEA, (11, 11), method, monitor=watcher)
    assert outcome == lay_out(SEA, (11, 11), method)
    for scene in watcher.scenes:
        replay(scene)
    assert {Place, Remove} <= {type(event) for scene in watcher.scenes for event in scene.events}
    assert watcher.best == outcome.grid
    assert (watcher.progress.placed, watcher.progress.wanted) == (len(outcome.grid.entries), 18)


@pytest.mark.parametrize(("method", "steps"), [("default", 40_000), ("pebble-sand", 2000)])
def test_choosing_a_size_shows_resizes_repacks_and_restarts(method, steps):
    watcher = EagerWatcher()
    lay_out(SEA, None, method, monitor=watcher, steps=steps)
    for scene in watcher.scenes:
        replay(scene)
    kinds = {type(event) for scene in watcher.scenes for event in scene.events}
    assert kinds == {Place, Remove, Repack, Resize, Restart}


@pytest.mark.parametrize("method", NAMES)
@pytest.mark.parametrize("size", [None, (10, 10)])
@pytest.mark.parametrize("checks", [0, 3, 40])
def test_stop_keeps_the_best_so_far(method, size, checks):
    monitor = StopsAtCheck(checks)
    outcome = lay_out(SEA, size, method, monitor=monitor, steps=None)
    assert checked_answers(outcome, SEA) == set(SEA) - set(outcome.unplaced)
    assert outcome.steps <= 300 * (checks + 1)


@pytest.mark.parametrize("size", [None, (11, 11)])
def test_threads_share_one_result(size):
    outcome = lay_out(SEA, size, threads=3)
    assert checked_answers(outcome, SEA) == set(SEA) - set(outcome.unplaced)
