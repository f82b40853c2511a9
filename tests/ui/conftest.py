import gc
import threading
from functools import cache

import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from crossword_studio.generate.method import Task
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, ThemeWord
from crossword_studio.ui.context import Context
from crossword_studio.ui.generation import runner
from crossword_studio.ui.messages import Messages
from crossword_studio.ui.window import Studio
from crossword_studio.workflow import batch

PATIENCE_MS = 180_000  # long enough for kernels to compile on a busy machine


@pytest.fixture(autouse=True)
def nothing_leaks(qapp):
    threads, widgets = set(threading.enumerate()), set(QApplication.topLevelWidgets())
    yield
    for thread in set(threading.enumerate()) - threads:
        thread.join(20)
        assert not thread.is_alive(), f"{thread.name} is still running"
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    if set(QApplication.topLevelWidgets()) - widgets:
        gc.collect()
    assert not set(QApplication.topLevelWidgets()) - widgets


class Dialogue:
    """Stands in for the user at message boxes: `shown` records them, `answers` replies."""

    def __init__(self):
        self.shown = []
        self.answers = []

    def reply(self, text, choices):
        self.shown.append(text)
        answer = self.answers.pop(0) if choices and self.answers else None
        assert answer is None or choices is True or answer in choices
        return answer


@pytest.fixture
def dialogue(monkeypatch):
    user = Dialogue()
    monkeypatch.setattr(
        Messages,
        "_show",
        lambda _, icon, text, detail, choices: user.reply(f"{text}\n{detail}".strip(), choices),
    )
    monkeypatch.setattr(
        Messages, "ask_text", lambda _, title, prompt, text="": user.reply(prompt, True)
    )
    return user


@pytest.fixture
def open_window(qtbot, dialogue, nothing_leaks):
    """Shows windows, and closes them after the test without asking about unsaved work."""
    opened = []

    def show(build=Studio):
        context = build()
        opened.append(context)
        context.window.resize(1280, 690)
        with qtbot.waitActive(context.window):
            context.window.show()
            context.window.activateWindow()
        return context

    yield show
    for context in opened:
        if context.window.isVisible():
            context.window.closing.emit()
        context.window.hide()
        context.window.deleteLater()


@pytest.fixture
def context(open_window):
    """An empty window, for installing one feature into."""
    return open_window(Context)


@pytest.fixture
def studio(open_window):
    """The whole window."""
    return open_window()


@pytest.fixture
def settle(qtbot):
    """`settle(context)` waits until no background work is left."""
    return lambda context: qtbot.waitUntil(lambda: not context.tasks.busy, timeout=PATIENCE_MS)


@pytest.fixture
def generate(studio, settle, monkeypatch):
    """`generate()` presses Ctrl+G, or does what it is given, and waits for a seeded run."""
    usual = studio.runner.preferences.request_fields
    brief = {"seconds": 600, "steps": 400_000, "threads": 1, "seed": 1, "first_only": True}
    monkeypatch.setattr(studio.runner.preferences, "request_fields", lambda m: usual(m) | brief)
    studio.runner.watched = False

    def run(start=None, **fields):
        brief.update(fields)
        (start or studio.window.action("Generate").trigger)()
        settle(studio)

    return run


@cache
def _small_design():
    puzzle = Puzzle(Grid.blank(9, 9), theme=(ThemeWord("betrays"), ThemeWord("avocado")))
    search = batch.Search(seconds=600, steps=50_000, threads=1)
    return puzzle, batch.generate(Task.DESIGN, puzzle, search)


@pytest.fixture
def designed(studio, generate, monkeypatch):
    """The window after a design with several results. The search is made once for all tests."""
    puzzle, result = _small_design()
    studio.document.load(puzzle)
    with monkeypatch.context() as patch:
        patch.setattr(runner, "run_explaining", lambda *_: result)
        generate()
    assert studio.generation.thumbnails.isVisible()
    return studio.document.grid
