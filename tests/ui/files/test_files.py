import errno
import os
import threading
from dataclasses import replace

import puz
import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QTimer, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QFileDialog

from crossword_studio.formats.files import NATIVE, puzzle_bytes, read_puzzle, write_puzzle
from crossword_studio.storage import notices
from crossword_studio.storage.journal import Journal, Work, abandoned_work, recovery_folder
from crossword_studio.storage.log import log_path
from crossword_studio.ui.context import Context
from crossword_studio.ui.files import choosing, feature
from tests.formats.puzzles import clued, marked, work_in_progress


@pytest.fixture
def files(context):
    return feature.install(context)


@pytest.fixture
def chosen(monkeypatch):
    """The paths that the user will pick in file dialogs. With none left, they cancel."""
    paths = []

    def pick(dialog):
        dialog.deleteLater()
        return bool(paths)

    monkeypatch.setattr(choosing, "run_dialog", pick)
    monkeypatch.setattr(QFileDialog, "selectedFiles", lambda _: [str(paths.pop(0))])
    return paths


@pytest.fixture
def command(context, settle):
    def run(name):
        context.window.action(name).trigger()
        settle(context)

    return run


@pytest.fixture
def opened(context, files, settle, tmp_path):
    """A file that is open, and has since been retitled "Mine"."""
    write_puzzle(work_in_progress(), path := tmp_path / "open.ipuz")
    files.open(path)
    settle(context)
    retitle(context, "Mine")
    return path


def retitle(context, title):
    context.document.edit("Title", replace(context.document.puzzle, title=title))


def title_in(path):
    return read_puzzle(path).puzzle.title


def test_an_untitled_puzzle_is_named_saved_and_reopened(context, files, chosen, command, tmp_path):
    context.document.edit("Edit", work_in_progress())
    chosen.append(tmp_path / "No. 5")
    command("Save")
    assert (context.document.path, context.document.dirty) == (tmp_path / "No. 5.ipuz", False)
    context.document.load(clued())
    chosen.append(tmp_path / "No. 5.ipuz")
    command("Open")
    assert context.document.puzzle == work_in_progress()


def test_editing_goes_on_during_a_slow_save(context, opened, settle, monkeypatch):
    release, sync = threading.Event(), os.fsync
    monkeypatch.setattr(os, "fsync", lambda descriptor: (release.wait(20), sync(descriptor)))
    context.window.action("Save").trigger()
    retitle(context, "Typed meanwhile")
    release.set()
    settle(context)
    assert (title_in(opened), context.document.dirty) == ("Mine", True)


def test_a_save_asked_for_during_another_follows_it(context, opened, command):
    context.window.action("Save").trigger()
    retitle(context, "Second")
    command("Save")
    assert (title_in(opened), context.document.dirty) == ("Second", False)


def test_a_full_disk_keeps_the_old_file_and_the_window_open(context, opened, dialogue, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "")

    monkeypatch.setattr(os, "fsync", full)
    dialogue.answers = ["Save"]
    assert not context.window.close()
    assert "the disk is full" in dialogue.shown[1]
    assert (read_puzzle(opened).puzzle, context.document.dirty) == (work_in_progress(), True)


@pytest.mark.parametrize(
    ("answer", "title"), [(None, "Theirs"), ("Overwrite", "Mine"), ("Save As…", "Theirs")]
)
def test_a_change_on_disk_is_noticed(opened, dialogue, chosen, command, answer, title):
    write_puzzle(clued(title="Theirs"), opened)
    dialogue.answers = [answer]
    chosen.append(copy := opened.with_name("copy.ipuz"))
    command("Save")
    assert "changed on disk" in dialogue.shown[0]
    assert (title_in(opened), copy.exists()) == (title, answer == "Save As…")


@pytest.mark.parametrize(
    ("answer", "closes", "is_saved"),
    [(None, False, False), ("Don't Save", True, False), ("Save", True, True)],
)
def test_closing_asks(context, files, opened, dialogue, qtbot, answer, closes, is_saved):
    qtbot.waitUntil(files.recovery.journal.path.exists)
    dialogue.answers = [answer]
    assert context.window.close() == closes
    assert (title_in(opened) == "Mine") == is_saved
    assert files.recovery.journal.path.exists() != closes


def test_a_clue_still_being_typed_is_journalled_and_asked_about(studio, dialogue, qtbot, tmp_path):
    write_puzzle(clued(), path := tmp_path / "a.ipuz")
    studio.files.open(path)
    qtbot.waitUntil(lambda: studio.document.path == path)
    studio.window.action("Edit Clue").trigger()
    qtbot.keyClicks(QApplication.focusWidget(), "Half typed")
    qtbot.waitUntil((journal := studio.files.recovery.journal.path).exists)
    assert "Half typed" in journal.read_text()
    dialogue.answers = ["Save"]
    assert studio.window.close()
    assert "Half typed" in path.read_text("utf-8")


def test_a_bad_file_leaves_the_open_puzzle(context, files, opened, dialogue, settle):
    (bad := opened.with_name("bad.txt")).write_text("...\n..\n...")
    files.open(bad)
    settle(context)
    assert ["line 2" in text for text in dialogue.shown] == [True]
    assert (context.document.path, context.document.puzzle.title) == (opened, "Mine")


def test_reopening_the_file_just_saved_keeps_the_save(context, files, opened, dialogue, settle):
    dialogue.answers = ["Save"]
    files.open(opened)
    settle(context)
    assert (context.document.puzzle.title, title_in(opened)) == ("Mine", "Mine")


def test_another_format_is_not_saved_over(context, files, chosen, command, settle, tmp_path):
    write_puzzle(clued(), theirs := tmp_path / "a.puz")
    files.open(theirs)
    settle(context)
    retitle(context, "Mine")
    chosen.append(tmp_path / "a.ipuz")
    command("Save")
    assert (title_in(theirs), title_in(tmp_path / "a.ipuz")) == ("", "Mine")


@pytest.mark.parametrize(("last", "top_row"), [("2468", "CAT#"), ("", "...#")])
def test_a_locked_file_asks_for_its_key(context, files, dialogue, settle, tmp_path, last, top_row):
    locked = puz.load(puzzle_bytes(clued(), "a.puz"))
    locked.lock_solution(2468)
    locked.save(path := tmp_path / "a.puz")
    dialogue.answers = ["key?", "1111", last]
    files.open(path)
    settle(context)
    assert ["not the key" in text for text in dialogue.shown] == [False, True, True]
    assert context.document.grid.to_strings()[0] == top_row


@pytest.mark.filterwarnings("ignore:.*QDragEnterEvent")
def test_a_dropped_file_opens(context, files, qtbot, tmp_path):
    write_puzzle(clued(), path := tmp_path / "a.xd")
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path)])
    rest = (Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier(0))
    QApplication.sendEvent(context.window, QDragEnterEvent(QPointF(9, 9).toPoint(), *rest))
    QApplication.sendEvent(context.window, QDropEvent(QPointF(9, 9), *rest))
    qtbot.waitUntil(lambda: context.document.grid == clued().grid)


def test_recent_files_open_and_missing_ones_go(context, files, dialogue, settle, tmp_path):
    recent = files.opener.recent
    for name in ("a&b.ipuz", "gone.ipuz"):
        write_puzzle(clued(title=name), tmp_path / name)
        files.open(tmp_path / name)
        settle(context)
    (tmp_path / "gone.ipuz").unlink()
    recent.menu.aboutToShow.emit()
    assert [action.text() for action in recent.menu.actions()[:2]] == ["gone.ipuz", "a&&b.ipuz"]
    for action in recent.menu.actions()[:2]:
        action.trigger()
        settle(context)
    assert (context.document.puzzle.title, recent.paths) == ("a&b.ipuz", [tmp_path / "a&b.ipuz"])


@pytest.mark.parametrize("answer", [None, "Export Anyway"])
def test_an_export_says_what_is_lost(context, files, dialogue, chosen, command, tmp_path, answer):
    context.document.edit("Edit", marked(clued(texts=["One"]), (1, 1), text="", shaded=True))
    dialogue.answers = [answer]
    chosen.append(path := tmp_path / "a.puz")
    command("Across Lite (.puz)")
    assert "Shading in 1 square" in dialogue.shown[0]
    assert "1 empty square and 7 missing clues" in dialogue.shown[0]
    assert (path.exists(), context.document.dirty) == (bool(answer), True)


@pytest.mark.parametrize(
    ("answer", "version", "title"),
    [("Use Plain Punctuation", b"1.3", "Ups -- downs"), ("Export As It Is", b"2.0", "Ups — downs")],
)
def test_plain_punctuation_is_offered_for_a_puz(
    context, files, dialogue, chosen, command, tmp_path, answer, version, title
):
    context.document.load(clued(texts=["Clue"] * 8, title="Ups — downs"))
    dialogue.answers = [answer]
    chosen.append(path := tmp_path / "a.puz")
    command("Across Lite (.puz)")
    assert "older programs garble" in dialogue.shown[0]
    assert (path.read_bytes()[0x18:0x1B], read_puzzle(path).puzzle.title) == (version, title)
    said = context.window.statusBar().currentMessage()
    assert ("in place of dashes in the title" in said) == (version == b"1.3")
    assert context.document.puzzle.title == "Ups — downs"


def test_an_export_that_loses_nothing_asks_nothing(
    context, files, dialogue, chosen, command, tmp_path
):
    context.document.load(clued())
    chosen.append(path := tmp_path / "a.txt")
    command("Across Lite text (.puz.txt)")
    assert (dialogue.shown, read_puzzle(path).format) == ([], "across-text")


def test_the_journal_empties_when_nothing_is_unsaved(context, files, opened, qtbot):
    path = files.recovery.journal.path
    qtbot.waitUntil(path.exists)
    context.document.undo()
    qtbot.waitUntil(lambda: not path.exists())


def test_a_second_window_leaves_the_first_ones_journal(files, opened, open_window, dialogue, qtbot):
    qtbot.waitUntil(files.recovery.journal.path.exists)
    second = open_window(Context)
    assert not feature.install(second).offer_recovery()
    assert second.window.close()
    assert (dialogue.shown, files.recovery.journal.path.exists()) == ([], True)


def crash_with(work):
    journal = Journal()
    journal.keep(work)
    journal.path.rename(left := recovery_folder() / "crashed.json")
    journal.close()
    return left


@pytest.mark.parametrize("answer", ["Recover", "Discard", None])
def test_recovery_is_offered(context, files, dialogue, qtbot, answer):
    left = crash_with(Work("Untitled", NATIVE.write(work_in_progress()).decode()))
    dialogue.answers = [answer]
    assert files.offer_recovery() == (answer == "Recover")
    assert left.exists() == (answer != "Discard")
    if answer == "Recover":
        assert (context.document.puzzle, context.document.dirty) == (work_in_progress(), True)
        qtbot.waitUntil(lambda: not left.exists())
        assert files.recovery.journal.path.exists()
    elif answer is None:
        abandoned_work()[0].release()


def test_damaged_work_is_set_aside(files):
    left = crash_with(Work("Untitled", "{"))
    assert not files.offer_recovery()
    assert "set aside" in notices.take()[-1]
    assert list(left.parent.glob("crashed.json.damaged-*"))


def fail(*_):
    raise ZeroDivisionError("<b>oops</b>")


@pytest.mark.parametrize("where", ["window", "task", "thread"])
def test_an_unexpected_exception_is_shown_and_logged(
    context, files, opened, dialogue, qtbot, where
):
    files.report_errors()
    start = {
        "window": lambda: QTimer.singleShot(0, fail),
        "task": lambda: context.tasks.start(fail),
        "thread": lambda: threading.Thread(target=fail).start(),
    }[where]
    start()
    qtbot.waitUntil(lambda: any(str(log_path()) in text for text in dialogue.shown))
    assert "ZeroDivisionError: <b>oops</b>" in log_path().read_text()
    qtbot.waitUntil(files.recovery.journal.path.exists)
    dialogue.shown.clear()
    start()
    qtbot.waitUntil(lambda: "again" in context.window.statusBar().currentMessage())
    assert (dialogue.shown, context.document.puzzle.title) == ([], "Mine")
    context.window.closing.emit()
    context.window.hide()


def test_notices_reach_the_user(context, files, dialogue, qtbot):
    files.report_errors()
    notices.post("Set aside.")
    qtbot.waitUntil(lambda: "Set aside." in "".join(dialogue.shown))
    assert context.window.close()
