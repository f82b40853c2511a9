"""Times the candidate list through the real window, and repairs of broken grids.

    python -m benchmarks.workbench [DATA] [--only candidates,repair] [--count N]

It reads fill/. All of it takes about three minutes. With no display, set
QT_QPA_PLATFORM=offscreen.
"""

import argparse
import os
import random
import statistics
import tempfile
import time

from benchmarks.data import add_data_argument, own_inputs, read_grids
from benchmarks.tables import print_table
from crossword_studio.generate.method import Task
from crossword_studio.generate.protocol import Status
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.workflow.batch import Search, generate
from tests.breaking import block_changes, one_pair_away, repair_faults, with_some_words

PARTS = ("candidates", "repair")
KEYSTROKES = 40  # in each grid
TYPING_SECONDS = 0.12  # between keystrokes, so that each one interrupts the searches
PATIENCE_SECONDS = 5
REPAIR_SECONDS = 10
TRIES_TO_BREAK = 12


def first_grids(folder, pattern, count):
    return list(read_grids(folder, pattern).values())[:count]


def first_fill(rows, steps):
    search = Search(first=True, steps=steps, seconds=600, threads=1)
    return generate(Task.FILL, Puzzle(Grid.from_strings(rows)), search)


def filled(rows):
    result = first_fill(rows, 300_000)
    return result.puzzle.grid if result.outcome.status is Status.DONE else None


class Typist:
    """Types a known fill into the window, and times each key until its candidates are painted."""

    def __init__(self):
        from PySide6.QtWidgets import QApplication

        from crossword_studio.ui.app import launch

        self.application = QApplication([])
        self.studio = launch()
        self.studio.window.resize(1280, 690)
        self.bench = self.studio.workbench
        self.studio.window.show_panel(self.bench.fill)
        self.painted = None
        self.bench.fill.list.painted.connect(self._note_paint)

    def _note_paint(self):
        self.painted = self.bench.fill.list.known

    def wait(self, is_over, seconds):
        from PySide6.QtCore import QEventLoop, QTimer

        deadline = time.perf_counter() + seconds
        alarm = QTimer(singleShot=True, interval=round(1000 * seconds) + 1)
        alarm.start()
        while not is_over() and time.perf_counter() < deadline and alarm.isActive():
            self.application.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)

    def shows_candidates(self):
        state = self.painted
        return (
            state is not None
            and state.request.puzzle.grid == self.studio.document.grid
            and state.slot == self.studio.cursor.entry.slot
        )

    def latencies(self, start, solution):
        from PySide6.QtTest import QTest

        studio = self.studio
        studio.document.load(Puzzle(start))
        self.wait(lambda: self.shows_candidates() and not studio.tasks.busy, 120)
        entries = random.Random(1).sample(start.entries, len(start.entries))
        times = []
        for entry, square in [(each, at) for each in entries for at in each.slot.cells]:
            cell = studio.document.grid[square]
            if (cell.text and not cell.pencilled) or len(times) == KEYSTROKES:
                continue
            studio.cursor.move_to(square, entry.slot.direction)
            self.wait(lambda: False, TYPING_SECONDS)
            pressed = time.perf_counter()
            QTest.keyClick(studio.grid_view, solution[square].text)
            self.wait(self.shows_candidates, PATIENCE_SECONDS)
            times.append(1000 * (time.perf_counter() - pressed))
        return times


def time_candidates(folder, count):
    typist, rows = Typist(), []
    for name, pattern, is_pencilled in (
        ("Themed", "themed-*", False),
        ("Themeless, 70 words", "words70-*", False),
        ("Typing over a pencilled fill", "themed-*", True),
    ):
        times = []
        for start in first_grids(folder, pattern, min(count, 3)):
            if solution := filled(start):
                grid = solution if is_pencilled else Grid.from_strings(start)
                times += typist.latencies(grid, solution)
        figures = (statistics.median(times), statistics.quantiles(times, n=20)[-1], max(times))
        rows.append([name, len(times), *(f"{figure:.0f}" for figure in figures)])
    typist.studio.window.closing.emit()
    columns = ["15×15 grids", "Keystrokes", "Median (ms)", "95th percentile (ms)", "Worst (ms)"]
    print_table(columns, rows)


def broken(rows, kind, chance):
    """A grid one block pair from `rows` that a plain fill fails on, if one is soon found."""
    neighbours = one_pair_away(rows, kind)
    for neighbour in chance.sample(neighbours, min(len(neighbours), TRIES_TO_BREAK)):
        if first_fill(neighbour, 30_000).outcome.status is not Status.DONE:
            return neighbour
    return None


def time_repairs(folder, count):
    chance, lexicon, table = random.Random(1), builtin_lexicon(), []
    themed = [(rows, filled(rows)) for rows in first_grids(folder, "themed-*", count)]
    themed = [(rows, fill.to_strings()) for rows, fill in themed if fill]
    worked = [with_some_words(rows, fill, 0.15, chance) for rows, fill in themed]
    plain = [rows for rows in first_grids(folder, "words6[68]-*", count) if filled(rows)]
    for name, starts, kind in (
        ("Themed, a pair removed", [rows for rows, _ in themed], "remove"),
        ("Themed, a pair moved", [rows for rows, _ in themed], "move"),
        ("Partly filled, a pair added", worked, "add"),
        ("Partly filled, a pair removed", worked, "remove"),
        ("Partly filled, a pair moved", worked, "move"),
        ("Empty, 66-68 words, a pair removed", plain, "remove"),
    ):
        cases = [case for rows in starts if (case := broken(rows, kind, chance))]
        seconds, sound, by_one_pair = [], 0, 0
        for case in cases:
            search = Search(first=True, repair=True, seconds=REPAIR_SECONDS, threads=1)
            result = generate(Task.FILL, Puzzle(Grid.from_strings(case)), search)
            seconds.append(result.search_seconds)
            rows = result.puzzle.grid.to_strings() if result.outcome.status is Status.DONE else None
            if rows and not repair_faults(case, rows, lexicon):
                sound += 1
                by_one_pair += max(block_changes(case, rows)) <= 2
        times = [f"{pick(seconds):.2f}" if seconds else "" for pick in (statistics.median, max)]
        table.append([name, len(cases), sound, by_one_pair, *times])
    columns = [
        "Broken 15×15",
        "Grids",
        "Repaired",
        "By one pair at most",
        "Median (s)",
        "Worst (s)",
    ]
    print_table(columns, table)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    add_data_argument(parser)
    parser.add_argument("--only", default=",".join(PARTS))
    parser.add_argument("--count", type=int, default=14, help="grids of each kind")
    arguments = parser.parse_args()
    arguments.data = arguments.data or own_inputs()
    with tempfile.TemporaryDirectory() as home:
        os.environ["CROSSWORD_STUDIO_HOME"] = home
        for part, measure in zip(PARTS, (time_candidates, time_repairs), strict=True):
            if part in arguments.only.split(","):
                measure(arguments.data, arguments.count)


if __name__ == "__main__":
    main()
