import pytest
from PySide6.QtWidgets import QWidget

from crossword_studio.generate.method import Task
from crossword_studio.generate.registry import find_method, methods_for
from crossword_studio.model.puzzle import Style
from crossword_studio.workflow.requests import ALL_THREADS
from tests.ui.driving import command, load, load_freeform


def control(studio, name):
    found = studio.generation.options.findChildren(QWidget)
    return next(each for each in found if each.accessibleName() == name and each.isVisible())


def choose(box, text):
    box.setCurrentText(text)
    box.activated.emit(box.currentIndex())
    box.textActivated.emit(text)


def request_fields(studio):
    preferences = studio.runner.preferences
    task = preferences.task_for(studio.document.puzzle)
    return preferences.request_fields(preferences.method_for(task))


@pytest.mark.parametrize("task", Task)
def test_every_option_of_every_method_has_a_control_that_fits(studio, task, qapp):
    load_freeform(studio) if task is Task.LAYOUT else load(studio)
    studio.runner.preferences.choose_task(Task.DESIGN if task is Task.DESIGN else None)
    command(studio, "Advanced Options")
    panel = studio.generation.options
    if task is Task.VARY:
        choose(panel.command_box, "Variations")
    for method in methods_for(task):
        choose(panel.method_box, method.title)
        qapp.processEvents()
        assert all(control(studio, option.label) for option in method.options)
        assert panel.widget().width() <= panel.viewport().width()
        assert studio.runner.preferences.request_fields(method)["options"] == method.settle({})


def test_choices_reach_the_request_and_outlast_the_window(studio, open_window, qapp):
    load_freeform(studio)
    command(studio, "Advanced Options")
    choose(studio.generation.options.method_box, find_method(Task.LAYOUT, "pebble-sand").title)
    qapp.processEvents()
    control(studio, "Seed").setValue(7)
    control(studio, "Tabu tenure").setValue(9)
    control(studio, "Number crossword").click()
    assert request_fields(studio)["options"]["numeric"]

    later = open_window()
    load_freeform(later)
    fields = request_fields(later)
    assert (fields["seed"], fields["options"]["tabu"]) == (7, 9)
    assert not fields["options"]["numeric"]
    later.runner.preferences.restore_defaults(Task.LAYOUT)
    assert "tabu" not in request_fields(later)["options"]


def test_an_unfinished_pattern_is_designed_unless_the_user_says_not(studio):
    task_for = studio.runner.preferences.task_for
    assert task_for(studio.document.puzzle) is Task.DESIGN
    command(studio, "Options Panel")
    choose(studio.generation.options.task_box, "Only fill")
    assert task_for(studio.document.puzzle) is Task.FILL
    studio.document.load(studio.document.puzzle)
    assert task_for(studio.document.puzzle) is Task.DESIGN


def test_a_reopened_number_crossword_stays_one(studio):
    load(studio, "144/2#8/1#0", style=Style.FREEFORM)
    assert request_fields(studio)["options"]["numeric"]


def test_stored_nonsense_gives_the_defaults(studio):
    studio.settings.set("generate/design", "gone")
    studio.settings.set("generate/all/threads", -4)
    studio.settings.set("generate/all/first-only", "perhaps")
    fields = request_fields(studio)
    assert fields["threads"] == ALL_THREADS
    assert fields["first_only"] is False
