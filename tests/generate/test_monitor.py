import threading

from crossword_studio.generate.events import Restart
from crossword_studio.generate.monitor import MAX_SCENE_EVENTS, Monitor
from crossword_studio.model.grid import Grid

GRID = Grid.blank(3, 3)


def test_a_slow_watcher_never_holds_more_than_one_bounded_scene():
    monitor = Monitor(watched=True)
    monitor.show(GRID, [Restart()] * (MAX_SCENE_EVENTS + 1))
    monitor.show(GRID, [Restart()])
    assert monitor.running()
    assert len(monitor.take_scene().events) == MAX_SCENE_EVENTS
    assert monitor.take_scene() is None


def test_a_pause_holds_the_search_and_its_clock_until_stopped():
    monitor, answers = Monitor(), []
    monitor.pause()
    elapsed = monitor.elapsed
    search = threading.Thread(target=lambda: answers.append(monitor.running()))
    search.start()
    search.join(0.05)
    assert (answers, monitor.elapsed) == ([], elapsed)
    monitor.stop()
    search.join()
    assert answers == [False]
