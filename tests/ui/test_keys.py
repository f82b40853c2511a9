"""Every shortcut of the live window, against the keys that Windows and macOS reserve."""

import re
from types import SimpleNamespace

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QApplication

from crossword_studio.ui import keys
from crossword_studio.ui.clues.clue_list import ClueList
from crossword_studio.ui.grid.view import GridView

CTRL, ALT, META = (
    Qt.KeyboardModifier.ControlModifier,
    Qt.KeyboardModifier.AltModifier,
    Qt.KeyboardModifier.MetaModifier,
)
# In Qt's spelling, where Ctrl is Command on macOS, and Meta is Control or the Windows key.
RESERVED = {
    "win32": {
        r"Ctrl\+Alt\+.*": "AltGr, which types letters",
        r"Meta\+.*": "the Windows key",
        r"Alt\+(Shift\+)?(Tab|Esc|Space|F4|Return|Print)": "switching and managing windows",
        r"Ctrl\+(Shift\+)?Esc|(Shift\+)?F10|Print": "Start, Task Manager, menus and screenshots",
        r"(Ctrl|Shift)\+Space|Ctrl\+\.|Ctrl\+Shift\+0|Alt\+`": "input methods",
        r"Alt\+[A-Z]": "menus' and buttons' own letters",
    },
    "darwin": {
        r"Alt\+(Shift\+)?(.|Space|Left|Right|Up|Down|Backspace)": "Option types and edits text",
        r"(Meta\+)?(Ctrl\+)?(Alt\+)?(?<=\+)Space": "Spotlight, emoji and input sources",
        r"Ctrl\+(Shift\+)?(Tab|`)": "switching applications and windows",
        r"Ctrl\+(Alt\+)?[HMW]|Ctrl\+,": "Hide, Minimise, Close and Preferences",
        r"Ctrl\+(Alt\+)?Shift\+Q|Meta\+Ctrl\+[QFD]": "logging out, locking and full screen",
        r"Ctrl\+Shift\+[345/]|Ctrl\+\?": "screenshots and Help",
        r"Ctrl\+Alt\+(Esc|D|8|=|-|F5)|Ctrl\+F5": "Force Quit, the Dock and accessibility",
        r"Meta\+(Left|Right|Up|Down|\d|F\d)|F11|F12": "Mission Control and keyboard focus",
    },
}


def reserved_for(system, key):
    text = QKeySequence(key).toString()
    return [why for pattern, why in RESERVED[system].items() if re.fullmatch(pattern, text)]


@pytest.mark.parametrize("system", RESERVED)
def test_no_shortcut_is_reserved(system, open_window, monkeypatch):
    monkeypatch.setattr(keys, "sys", SimpleNamespace(platform=system))
    window = open_window().window
    table = [(key, a.text()) for a in window.findChildren(QAction) for key in a.shortcuts()]
    table += [(key, "a panel") for each in window.findChildren(QShortcut) for key in each.keys()]  # noqa: SIM118
    table.append((keys.key_sequence("Ctrl+Tab"), "leaving the grid"))
    # Qt gives its standard commands, such as Undo, the keys of the system that it runs on.
    standard = [key for name in QKeySequence.StandardKey for key in QKeySequence.keyBindings(name)]
    chosen = [(key, name) for key, name in table if key not in standard or "Ctrl" in key.toString()]
    assert len(chosen) > 60
    taken = {f"{key.toString()} ({name})": reserved_for(system, key) for key, name in chosen}
    assert {key: why for key, why in taken.items() if why} == {}


@pytest.mark.parametrize(
    ("system", "key"),
    [("win32", "Ctrl+Alt+S"), *(("darwin", f"Ctrl+{key}") for key in ("Space", "H", "M", "Tab"))],
)
def test_the_keys_that_we_once_used_are_known_to_be_reserved(system, key):
    assert reserved_for(system, key)


def test_only_quit_and_about_leave_their_menus_on_macos(studio):
    actions = [action for menu in studio.window.menus.values() for action in menu.actions()]
    moved = [a for a in actions if not a.isSeparator() and a.menuRole() != QAction.MenuRole.NoRole]
    assert [action.objectName() for action in moved] == ["Quit", "About"]


def send(widget, key, held, text):
    widget.setFocus()
    QApplication.sendEvent(widget, QKeyEvent(QEvent.Type.KeyPress, key, held, text))


@pytest.mark.parametrize(
    ("system", "key", "held", "text", "typed"),
    [
        ("win32", Qt.Key.Key_S, CTRL | ALT, "ś", "S"),
        ("darwin", Qt.Key.Key_O, ALT, "ø", "O"),
        ("darwin", Qt.Key.Key_Aring, ALT, "å", "A"),
        ("darwin", Qt.Key.Key_Y, CTRL, "y", ""),
        ("darwin", Qt.Key.Key_Y, META, "y", ""),
        ("linux", Qt.Key.Key_Y, ALT, "y", ""),
        ("linux", ord("Ж"), ALT, "ж", ""),
    ],
)
def test_altgr_and_option_type_letters(studio, monkeypatch, system, key, held, text, typed):
    monkeypatch.setattr(keys, "sys", SimpleNamespace(platform=system))
    studio.cursor.move_to((0, 0))
    send(studio.window.findChild(GridView), key, held, text)
    assert studio.document.grid[0, 0].text == typed
    clues, begun = studio.window.findChild(ClueList), []
    clues.edit_wanted.disconnect()
    clues.edit_wanted.connect(begun.append)
    send(clues, key, held, text)
    assert begun == [text] * bool(typed)


def test_control_and_tab_leave_the_grid_on_macos(studio):
    view = studio.window.findChild(GridView)
    send(view, Qt.Key.Key_Tab, META, "\t")
    assert not view.hasFocus()
