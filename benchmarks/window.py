"""How quickly the window starts, how long it ever stalls in a run, and how soon Stop is obeyed.

    python -m benchmarks.window [DATA] [--only NAME ...] [--repeats N]

Each measurement is a new process running the real window, on the display if there is one. A gap is
the time between two ticks of a 1 ms timer: from Generate to Stop, and from then until just after
the result is shown. Stop is timed until the search has returned, its best being on screen already,
and again until that is in the puzzle with its clues drafted. "first run" starts with no
compiled kernels. Resident memory needs Linux or macOS.
"""

import argparse
import json
import os
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.data import add_data_argument, own_inputs
from benchmarks.tables import print_table

# name: (style, side, files in the data folder)
CASES = {
    "layout 30 words": ("freeform", 17, "layout/words30-1.txt"),
    "layout 100×100": ("freeform", 100, "layout/words100-*.txt"),
    "fill 15×15": ("american", 0, "fill/themed-01.txt"),
    "fill 21×21": ("american", 0, "fill/sunday-01.txt"),
    "design 15×15": ("american", 15, "themes/theme-01.txt"),
    "first run": ("freeform", 17, "layout/words30-1.txt"),
}
SEARCH_SECONDS = 3.0
AFTERMATH_SECONDS = 0.5


def load_puzzle(case, data):
    from crossword_studio.formats.files import read_puzzle
    from crossword_studio.lexicon.tables.theme_file import read_theme
    from crossword_studio.model.puzzle import Style
    from crossword_studio.ui.start.samples import blank_puzzle

    style, side, name = CASES[case]
    if not side:
        return read_puzzle(data / name).puzzle
    theme = tuple(word for path in sorted(data.glob(name)) for word in read_theme(path))
    return blank_puzzle(Style(style), side, side).with_theme(theme)


def run_until(condition):
    """Run the event loop, and return the longest gap between ticks."""
    from PySide6.QtCore import QEventLoop, Qt, QTimer

    loop, timer = QEventLoop(), QTimer(interval=1, timerType=Qt.TimerType.PreciseTimer)
    last, longest = time.perf_counter(), 0.0

    def tick():
        nonlocal last, longest
        now = time.perf_counter()
        last, longest = now, max(longest, now - last)
        if condition():
            loop.quit()

    timer.timeout.connect(tick)
    timer.start()
    loop.exec()
    timer.stop()
    return longest


def run_for(seconds):
    end = time.perf_counter() + seconds
    return run_until(lambda: time.perf_counter() >= end)


def measure(case, data, launched):
    """In the child process."""
    from PySide6.QtWidgets import QApplication

    from crossword_studio.ui.app import launch

    application = QApplication([])
    studio = launch()
    run_until(lambda: studio.window.windowHandle().isExposed())
    studio.window.repaint()
    figures = {"start": time.time() - launched}

    studio.document.load(load_puzzle(case, data))
    run_for(1.0)  # as long as the quickest person takes to reach Generate
    runner = studio.runner
    runner.start(seconds=600, seed=1)
    run = runner.run
    figures["searching"] = run_until(
        lambda: not runner.running or (run.is_searching and run.monitor.elapsed > SEARCH_SECONDS)
    )
    if not runner.running:
        raise SystemExit(f"{case}: the run ended before it could be stopped")
    pressed, searched = time.perf_counter(), run.monitor.elapsed
    studio.window.action("Stop").trigger()
    gaps = [time.perf_counter() - pressed, run_until(lambda: not runner.running)]
    figures["stop"] = run.result.search_seconds - searched
    figures["clued"] = time.perf_counter() - pressed
    gaps.append(run_for(AFTERMATH_SECONDS))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    figures |= {
        "landing": max(gaps),
        "memory": peak / (2**20 if sys.platform == "darwin" else 2**10),
    }
    print(json.dumps(figures))
    studio.window.closing.emit()
    application.quit()


def run_child(case, data):
    with tempfile.TemporaryDirectory() as folder:
        environment = {**os.environ, "CROSSWORD_STUDIO_HOME": folder, "OPENBLAS_NUM_THREADS": "1"}
        if case == "first run":
            environment["CROSSWORD_STUDIO_CACHE"] = str(Path(folder) / "cache")
        if sys.platform == "linux" and not os.environ.get("DISPLAY"):
            environment.setdefault("QT_QPA_PLATFORM", "offscreen")
        command = [
            sys.executable,
            "-m",
            __spec__.name,
            str(data),
            "--child",
            case,
            str(time.time()),
        ]
        done = subprocess.run(command, env=environment, stdout=subprocess.PIPE, check=True)
    return json.loads(done.stdout)


def warm_kernels():
    from crossword_studio.generate.registry import find_method
    from crossword_studio.workflow.precompile import USUAL_TASKS, Precompiler

    precompiler = Precompiler()
    for task in USUAL_TASKS:
        precompiler.wait(find_method(task).module, lambda: False)


def table_row(case, arguments):
    repeats = 1 if case == "first run" else arguments.repeats
    runs = [run_child(case, arguments.data) for _ in range(repeats)]
    worst = {name: max(run[name] for run in runs) for name in runs[0]}
    return (
        case,
        f"{statistics.median(run['start'] for run in runs):.2f} s",
        *(f"{worst[name] * 1000:.0f} ms" for name in ("searching", "landing", "stop", "clued")),
        f"{worst['memory']:.0f} MB",
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    add_data_argument(parser)
    parser.add_argument("--only", nargs="+", default=[""], help="parts of case names")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--child", nargs=2, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    arguments.data = arguments.data or own_inputs()
    if arguments.child:
        measure(arguments.child[0], arguments.data, float(arguments.child[1]))
        return
    warm_kernels()
    columns = ["Run", "Usable", "Longest gap in the search", "After it", "Stopped", "With clues"]
    cases = (case for case in CASES if any(part in case for part in arguments.only))
    print_table([*columns, "Peak resident"], (table_row(case, arguments) for case in cases))


if __name__ == "__main__":
    main()
