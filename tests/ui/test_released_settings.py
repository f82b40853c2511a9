"""The window still takes up every setting that a release stored."""

import json
from pathlib import Path

import pytest
from PySide6.QtWidgets import QFileDialog

from crossword_studio.generate.method import Task
from crossword_studio.render.options import GridSide, PageStyle, Paper, PrintOptions
from crossword_studio.storage.settings import Settings
from crossword_studio.ui.generation import preferences
from crossword_studio.ui.printing.dialog import PrintDialog
from crossword_studio.ui.printing.remembered import recall
from crossword_studio.ui.start.dialog import NewPuzzleDialog
from tests.ui.driving import answer_dialog, command

pytestmark = pytest.mark.usefixtures("released_user")


@pytest.mark.parametrize(
    ("task", "name", "changed"),
    [
        (Task.FILL, "word-walk", {"walk": "diagonal"}),
        (Task.LAYOUT, "pebble-sand", {"aspect": "portrait", "tabu": 5}),
        (Task.DESIGN, "default", {"max-words": 74}),
        (Task.VARY, "random", {"changes": 3}),
    ],
)
def test_each_task_has_its_method_and_options(context, task, name, changed):
    stored = context.runner.preferences
    method = stored.method_for(task)
    assert (method.name, stored.value(preferences.time_limit(method), method)) == (name, 42)
    options = {option.name: stored.value(option, method) for option in method.options}
    assert options == method.settle(changed)


def test_the_options_of_every_method(context):
    options = (preferences.CLUABLE_ONLY, *preferences.ADVANCED)
    assert {option.name: context.runner.preferences.value(option) for option in options} == {
        "cluable-only": True,
        "seed": 77,
        "threads": 3,
        "first-only": True,
        "allow-near-duplicates": True,
        "allow-offensive": True,
    }


def test_the_print_options():
    expected = PrintOptions(
        PageStyle.LARGE, Paper.A4, GridSide.LEFT, True, True, False, "A. Setter"
    )
    assert recall(Settings()) == expected


def test_the_state_of_the_window(studio):
    assert (studio.look.mode, studio.generation.controls.speed.value()) == ("dark", 3)
    toggles = ("Animate the Search", "Look Ahead", "Heat Map")
    assert [studio.window.action(name).isChecked() for name in toggles] == [False] * 3
    assert [tabs.currentIndex() for tabs in studio.window.sides.values()] == [1, 1]
    assert studio.files.opener.recent.paths == [Path("/puzzles/tom.ipuz")]


def test_every_stored_key_is_still_read_as_its_type(open_window, user_folder, monkeypatch):
    stored = json.loads((user_folder / "settings.json").read_text())["data"]
    taken, get = set(), Settings.get

    def noting(settings, key, default):
        value = get(settings, key, default)
        taken.update([key] if value == stored.get(key) else [])
        return value

    monkeypatch.setattr(Settings, "get", noting)
    studio = open_window()
    for task in Task:
        studio.runner.preferences.request_fields(studio.runner.preferences.method_for(task))
    answer_dialog(monkeypatch, NewPuzzleDialog, NewPuzzleDialog.reject)
    answer_dialog(monkeypatch, QFileDialog, QFileDialog.reject)
    command(studio, "New")
    command(studio, "Open")
    studio.files.opener.recent.fill_menu()
    PrintDialog(studio)._suggested_stem()
    assert taken == stored.keys()
