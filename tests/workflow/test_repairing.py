import json

import pytest

from crossword_studio.cli import main
from crossword_studio.generate.method import Task
from crossword_studio.generate.protocol import Status
from crossword_studio.lexicon.sources import load_lists
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, ThemeWord
from crossword_studio.workflow.batch import Search, generate
from tests.breaking import block_changes, repair_faults
from tests.checker import runs

MINI = ["#....", ".....", ".....", ".....", "....#"]


def fill(rows, theme=(), steps=60_000, **fields):
    search = Search(steps=steps, seconds=300, threads=1, **fields)
    return generate(Task.FILL, Puzzle(Grid.from_strings(rows), theme=theme), search)


def command(tmp_path, capsys, rows, *flags):
    (tmp_path / "grid.txt").write_text("\n".join(rows))
    code = main(["fill", str(tmp_path / "grid.txt"), "--json", "--time", "300", *flags])
    return code, json.loads(capsys.readouterr().out)


def test_an_impossible_fill_says_why_and_where(tmp_path, capsys):
    code, report = command(tmp_path, capsys, ["QXZ..", *MINI[1:4], "....."])
    assert (code, report["status"]) == (1, "impossible")
    assert report["problems"] == [
        {
            "message": "No word in the list fits 1-Across (QXZ??).",
            "cells": [[0, c] for c in range(5)],
        }
    ]


@pytest.mark.parametrize("flags", [["--first"], []])
def test_repair_adds_a_pair_and_says_so(tmp_path, capsys, flags):
    solution, words = ["ABC#", "DEFG", "HIJK", "#LMN"], tmp_path / "words.txt"
    words.write_text("\n".join(runs(solution)))
    start = ["ABC.", "....", "....", "...."]
    code, report = command(tmp_path, capsys, start, "--repair", "-w", str(words), *flags)
    assert (code, report["status"], report["grid"]) == (0, "done", solution)
    assert report["problems"] == [
        {"message": "Repaired: Add a block pair at row 1, column 4.", "cells": [[0, 3], [3, 0]]}
    ]


def test_a_fillable_grid_is_left_alone_and_gets_its_theme():
    result = fill(MINI, (ThemeWord("otter"),), repair=True)
    rows = result.puzzle.grid.to_strings()
    assert block_changes(MINI, rows) == (0, 0)
    assert "OTTER" in runs(rows) and not result.outcome.problems


def test_a_fill_that_times_out_names_the_hardest_part():
    outcome = fill(["......."] * 7, steps=100, first=True).outcome
    assert outcome.status is Status.TIMEOUT
    assert "The hardest part is" in outcome.problems[0].message


def test_a_grid_that_only_times_out_is_repaired(shared_data, monkeypatch):
    # A grid that resists the search for hard grids too would make this test slow.
    monkeypatch.setattr("crossword_studio.generate.solver.solver.Solver.has_turned_hard", False)
    start = (shared_data / "fill" / "words62-04.txt").read_text().split()
    lists = [shared_data / "benchmark-words.txt"]  # fixed, so that rescoring cannot let it fill
    result = fill(start, steps=150_000, first=True, repair=True, word_lists=lists)
    assert result.outcome.problems[0].message.startswith("Repaired: Add a block pair")
    assert not repair_faults(start, result.puzzle.grid.to_strings(), load_lists(lists))


def test_a_hopeless_grid_keeps_its_explanation():
    result = fill(["Q.X", "...", "X.Q"], repair=True)
    assert result.outcome.status is Status.IMPOSSIBLE and result.puzzle is None
    first, last = (problem.message for problem in result.outcome.problems)
    assert "fits" in first and last == "No repair was found."


def test_a_grid_that_fills_only_while_a_repair_is_sought_needs_none():
    # Three steps are too few for the plain fill, which has only a share of them.
    result = fill(MINI, steps=3, first=True, repair=True)
    assert block_changes(MINI, result.puzzle.grid.to_strings()) == (0, 0)
    assert (result.outcome.status, result.outcome.problems) == (Status.DONE, ())
