"""The real window, edited and saved at random until it is killed. See test_crashes.py.

Arguments: a folder and a seed. Each state of the puzzle is appended to `states` in that folder.
"""

import os
import pickle
import random
import signal
import sys
import threading
import time
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from crossword_studio.formats.files import write_puzzle
from crossword_studio.ui.window import Studio

# By seed: what has been saved when the window dies, and whether it dies inside a write.
ENDINGS = [
    ("untitled", None),
    ("saved", ("puzzle", "half written")),
    ("saved", None),
    ("untitled", ("journal", "half written")),
    ("saved", ("puzzle", "before renaming")),
    ("saved", ("puzzle", "after renaming")),
    ("opened", None),
    ("saved", ("journal", "before renaming")),
]
LATEST_SECONDS = 4.0


class Doom:
    def __init__(self, folder, delay, trap):
        self.folder, self.trap = folder, trap
        self.moment = time.monotonic() + delay
        self.rename, os.replace = os.replace, self.rename_or_die
        if trap is None:
            threading.Timer(delay, self.die).start()

    def die(self):
        (self.folder / "death").write_text(repr(time.time()))
        os.kill(os.getpid(), getattr(signal, "SIGKILL", signal.SIGTERM))

    def rename_or_die(self, source, target):
        file = {".ipuz": "puzzle"}.get(Path(target).suffix)
        file = "journal" if Path(target).parent.name == "recovery" else file
        is_due = self.trap and self.trap[0] == file and time.monotonic() > self.moment
        stage = self.trap[1] if is_due else None
        if stage == "half written":
            os.truncate(source, Path(source).stat().st_size // 2)
        if stage in (None, "after renaming"):
            self.rename(source, target)
        if stage:
            self.die()


def act(studio, rng, saves):
    entries, roll = studio.document.grid.entries, rng.random()
    if roll < 0.08 and saves:
        studio.window.action("Save").trigger()
    elif roll < 0.2:
        studio.grid_view.setFocus()
        studio.cursor.go_to_entry(rng.choice(entries))
    elif roll < 0.3:
        studio.window.action("Edit Clue").trigger()
    elif roll < 0.35:
        studio.grid_view.setFocus()
        QTest.keyClick(studio.grid_view, Qt.Key.Key_Period)
    else:  # into the grid, or into a clue that is never confirmed
        QTest.keyClick(QApplication.focusWidget() or studio.grid_view, rng.choice("abcdefghijk"))


def main(folder, seed):
    rng = random.Random(seed)
    kind, trap = ENDINGS[seed % len(ENDINGS)]
    application = QApplication([])
    studio = Studio()
    studio.window.show()
    QTest.qWaitForWindowActive(studio.window)
    if kind != "untitled":
        write_puzzle(studio.document.puzzle, path := folder / "puzzle.ipuz")
        studio.files.open(path)
        while studio.document.path is None:
            QTest.qWait(5)
    states = (folder / "states").open("ab", buffering=0)

    def record():
        states.write(pickle.dumps((time.time(), studio.document.peek())))

    # Ahead of any save or journal write, which start later from the event loop or after these.
    studio.document.changed.connect(record)
    studio.document.typing.connect(record)
    record()
    Doom(folder, rng.uniform(0, LATEST_SECONDS), trap)
    timer = QTimer(interval=rng.choice([30, 60, 120]))
    timer.timeout.connect(lambda: act(studio, rng, kind == "saved"))
    timer.start()
    application.exec()


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]))
