"""Runs any method on a step budget, so that no result depends on the machine's speed."""

from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.registry import find_method
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle

MINI = ["#....", ".....", ".....", ".....", "....#"]


def run(task, name, puzzle, lexicon, options=None, monitor=None, **fields):
    method = find_method(task, name)
    puzzle = puzzle if isinstance(puzzle, Puzzle) else Puzzle(Grid.from_strings(puzzle))
    fields = {"steps": 300_000, "seconds": 600} | fields
    request = Request(puzzle, lexicon, options=method.settle(options or {}), **fields)
    return method.load(lexicon)(request, monitor or Monitor())


class Watcher(Monitor):
    """Takes every scene as it comes, and presses Stop after so many."""

    def __init__(self, stop_after=None):
        super().__init__(watched=True)
        self.scenes, self._stop_after = [], stop_after

    def show(self, start, events):
        super().show(start, events)
        if scene := self.take_scene():
            self.scenes.append(scene)
        if len(self.scenes) == self._stop_after:
            self.stop()


def played(scene, freeform=False):
    """The rows that the window shows at the end of a scene."""
    from crossword_studio.ui.generation.playback_grid import PlaybackGrid

    playback = PlaybackGrid(scene.start, freeform)
    for event in scene.events:
        playback.apply(event)
    return playback.grid.to_strings()
