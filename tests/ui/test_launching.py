import pytest
from PySide6.QtCore import QUrl
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QPushButton

from crossword_studio.ui.app import FileEvents, Greeter
from crossword_studio.ui.start.dialog import NewPuzzleDialog
from tests.ui.driving import answer_dialog, rows_of


@pytest.fixture
def path(tmp_path):
    (tmp_path / "cat.txt").write_text("CAT\n...\n...\n")
    return tmp_path / "cat.txt"


def test_a_named_file_is_still_offered_after_a_recovery(studio, monkeypatch, settle, path):
    monkeypatch.setattr(studio.files, "offer_recovery", lambda: True)
    Greeter(studio, path).greet()
    banner = studio.window.banner
    assert "cat.txt" in banner.headline.text()
    next(each for each in banner.findChildren(QPushButton) if "Open" in each.text()).click()
    settle(studio)
    assert rows_of(studio) == "CAT/.../..."


@pytest.mark.parametrize("is_early", [True, False])
def test_a_file_from_the_system_replaces_the_greeting(studio, monkeypatch, settle, path, is_early):
    greeter = Greeter(studio, None)
    events = FileEvents(greeter.open)

    def send(_dialog=None):
        assert events.eventFilter(studio.window, QFileOpenEvent(QUrl.fromLocalFile(path)))

    answer_dialog(monkeypatch, NewPuzzleDialog, pytest.fail if is_early else send)
    if is_early:
        send()
    greeter.greet()
    settle(studio)
    assert rows_of(studio) == "CAT/.../..."
