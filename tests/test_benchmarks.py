"""The benchmarks are too slow to run here, but they must start, and find their inputs."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from benchmarks import data, fill, methods, window
from benchmarks.count_published import count_answers


@pytest.mark.parametrize(
    "name",
    [
        "blind",
        "book",
        "clues",
        "cryptic",
        "dead_ends",
        "design",
        "interrupts",
        "finder",
        "layout",
        "release",
        "word_lists",
        "workbench",
    ],
)
def test_a_benchmark_starts(name):
    command, root = (
        [sys.executable, "-m", f"benchmarks.{name}", "--help"],
        Path(__file__).parents[1],
    )
    assert subprocess.check_output(command, cwd=root, text=True).startswith("usage:")


def test_our_own_inputs_hold_all_that_the_benchmarks_read(tmp_path, monkeypatch):
    monkeypatch.setattr(data, "OWN_FOLDER", tmp_path)
    folder = data.own_inputs()
    grids = [fill.EASY_GRID, fill.HARD_GRIDS, *fill.QUALITY_GRIDS]
    grids += [*methods.WALK_GRIDS, *methods.VARY_GRIDS]
    wanted = [f"fill/{name}.txt" for name in grids] + [name for *_, name in window.CASES.values()]
    assert [name for name in wanted if not any(folder.glob(name))] == []
    assert min(data.read_scores(folder / "benchmark-words.txt").values()) == 50
    assert data.well_known(["ERA"], data.published(folder)) == "–"


def test_published_answers_are_counted_once_a_puzzle(tmp_path):
    (month := tmp_path / "2000" / "01").mkdir(parents=True)
    for day in range(5):
        answers = {"across": ["ERA", "ERA"], "down": ["OBOE"] if day else []}
        (month / f"{day}.json").write_text(json.dumps({"answers": answers}))
    (month / "9.json").write_text("")
    assert (counts := count_answers(tmp_path)) == {"ERA": 5, "OBOE": 4}
    assert data.well_known(["ERA", "OBOE"], counts) == "50.0%"
