"""The limits that a puzzle carries, set in the window and obeyed everywhere."""

from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtGui import QImage

from crossword_studio.generate.design.pattern.targets import targets_for
from crossword_studio.generate.design.theme.givens import DesignGivens
from crossword_studio.generate.method import Task
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.ui.generation.word_limits import LengthMinimumsDialog
from crossword_studio.workflow.requests import build_request
from tests.ui.driving import answer_dialog, command, press, type_text


@pytest.fixture
def limits(studio):
    def show():
        studio.window.show_panel(studio.generation.options)
        studio.generation.options.open_advanced()
        studio.generation.options.show_state()
        return studio.generation.options.limits

    return show


def enter(box, number):
    box.setFocus()
    box.selectAll()
    type_text(str(number))
    press("Return")


def findings(studio, bench, rest):
    studio.window.show_panel(bench.fill)
    command(studio, "Check Panel")
    rest()
    return [bench.check.list.item(row).text() for row in range(bench.check.list.count())]


def test_check_obeys_the_users_word_limit(studio, bench, load, rest, limits):
    load("CAT/ORE/WED")
    usual = limits().max_words.value()
    enter(limits().max_words, 5)
    assert "The grid has 6 words; your limit is 5" in findings(studio, bench, rest)
    assert bench.check.limits.text() == "At most 5 words, as set under Options"
    enter(limits().max_words, usual)
    assert studio.document.puzzle.max_words is None


@pytest.mark.parametrize(("limit", "aim", "most"), [(144, 0, 144), (136, 0, 136), (136, 140, 136)])
def test_design_obeys_the_users_word_limit(studio, bench, limits, limit, aim, most):
    studio.document.load(Puzzle(Grid.blank(21, 21)))
    assert limits().max_words.value() == 140
    enter(limits().max_words, limit)
    method = studio.runner.preferences.method_for(Task.DESIGN)
    puzzle, lexicon = studio.document.puzzle, studio.words.lexicon
    request = build_request(method, puzzle, lexicon, options={"max-words": aim})
    assert targets_for(request, DesignGivens.around(puzzle), []).max_words == most


def test_minimums_by_length_are_set_shown_and_obeyed(
    studio, bench, load, rest, limits, monkeypatch
):
    def choose(dialog):
        dialog.rows[0].score.setValue(70)
        dialog.accept()

    def change(dialog):
        assert [each.minimums for each in dialog.rows] == [{3: 70, 4: 70}]
        dialog.add.click()
        dialog.rows[0].remove.click()
        dialog.rows[0].longest.setValue(9)
        dialog.rows[0].shortest.setValue(9)
        dialog.rows[0].score.setValue(80)
        dialog.accept()

    load("CA./O../...")
    answer_dialog(monkeypatch, LengthMinimumsDialog, choose)
    limits().by_length.click()
    rest()
    assert (limits().rules.text(), bench.light.text()) == ("3–4 letters: 70", "Impossible")
    answer_dialog(monkeypatch, LengthMinimumsDialog, change)
    limits().by_length.click()
    rest()
    assert (limits().rules.text(), bench.light.text()) == ("9 letters: 80", "Fillable")


def test_the_limit_on_shared_letters_reaches_check(studio, bench, load, rest, limits):
    load("QZXJKA/######/BQZXJK")
    clash = "QZXJKA (1-Across) and BQZXJK (2-Across) both hold QZXJK"
    assert clash not in findings(studio, bench, rest)
    enter(limits().shared_letters, 4)
    assert clash in findings(studio, bench, rest)


def pixels(studio, puzzle):
    studio.document.edit("Change", puzzle)
    image = studio.grid_view.viewport().grab().toImage()
    image.convertTo(QImage.Format.Format_RGB32)
    return np.frombuffer(image.constBits(), np.uint32).copy()


@pytest.mark.parametrize("right_to_left", [False, True])
def test_a_minimum_is_drawn_clear_of_letters_and_of_other_minimums(studio, right_to_left):
    command(studio, "Look Ahead")
    lettered = Puzzle(Grid.from_strings(["WQM" * 5] * 15), right_to_left=right_to_left)
    blank = replace(lettered, grid=Grid.blank(15, 15))
    minimums = {entry.slot: 45 for entry in blank.grid.entries}
    studio.document.load(blank)
    paper = pixels(studio, blank)
    letters = pixels(studio, lettered) != paper
    tags = pixels(studio, replace(blank, slot_min_scores=minimums)) != paper
    assert len(studio.grid_view.picture.tags) == len(minimums)
    assert letters.any() and tags.any() and not (letters & tags).any()
