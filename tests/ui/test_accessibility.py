"""Walks the window and every dialog, as a screen reader or a keyboard would."""

import importlib
import pkgutil
from collections import Counter
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractScrollArea,
    QAbstractSlider,
    QAbstractSpinBox,
    QComboBox,
    QDialog,
    QLabel,
    QLineEdit,
    QMenu,
    QWidget,
)

from crossword_studio import ui
from crossword_studio.lexicon.tables.theme_file import parse_theme
from crossword_studio.model.clue import Clue
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.ui.wordlists.preview import read_with_preview
from tests.ui.driving import command, load

ONLY_WITH_FOCUS = Qt.ShortcutContext.WidgetShortcut
CONTROLS = (
    QAbstractButton,
    QAbstractItemView,
    QAbstractScrollArea,
    QAbstractSlider,
    QAbstractSpinBox,
    QComboBox,
    QLineEdit,
)
DIALOG_COMMANDS = (
    "Make a Book",
    "Generate Several Puzzles",
    *("New", "Print", "Puzzle Details", "Snapshots", "Resize", "Paste Theme List", "Manual"),
    *("Suggest Theme Words", "Find Words", "Word Lists", "Spare Clues", "Clue Bank"),
    *("Link Entries", "Export Web Page"),
)
AMBIGUOUS = "Hit the hay;Retire\nGo by air;Fly"


def unnamed(window):
    """Controls that take the keyboard and have no name. A control's own parts need none."""

    def is_part(widget):
        parent = widget.parentWidget()
        if parent is None or (
            isinstance(parent, QAbstractScrollArea) and hasattr(parent, "widget")
        ):
            return False
        return isinstance(parent, CONTROLS) or is_part(parent)

    return [
        widget
        for widget in window.findChildren(QWidget)
        if isinstance(widget, CONTROLS)
        and widget.focusPolicy() != Qt.FocusPolicy.NoFocus
        and not is_part(widget)
        and not (widget.accessibleName() or (isinstance(widget, QAbstractButton) and widget.text()))
    ]


def repeated(keys):
    return [key for key, count in Counter(k.toString() for k in keys).items() if key and count > 1]


def clashes(window):
    """Keys that two commands, buttons or captions of one window both answer to."""
    parts = [part for part in window.findChildren(QWidget) if part.window() is window]
    captions = [
        part.text()
        for part in parts
        if part.isVisibleTo(window)
        and (isinstance(part, QAbstractButton) or (isinstance(part, QLabel) and part.buddy()))
    ]
    captions += [menu.title() for menu in getattr(window, "menus", {}).values()]
    direct = Qt.FindChildOption.FindDirectChildrenOnly
    keys = [QKeySequence.mnemonic(caption) for caption in captions]
    for part in (window, *parts):
        keys += [
            key for each in part.findChildren(QAction, options=direct) for key in each.shortcuts()
        ]
        shortcuts = part.findChildren(QShortcut, options=direct)
        keys += [each.key() for each in shortcuts if each.context() != ONLY_WITH_FOCUS]
    return repeated(keys)


def our_dialogs():
    for module in pkgutil.walk_packages(ui.__path__, f"{ui.__name__}."):
        importlib.import_module(module.name)
    return {kind for kind in QDialog.__subclasses__() if kind.__module__.startswith(ui.__name__)}


def test_every_panel_names_its_controls_and_no_keys_clash(studio):
    command(studio, "Advanced Options")
    for panel in ("Theme", "Options", "Clues", "Fill", "Check"):
        command(studio, f"{panel} Panel")
        assert (unnamed(studio.window), clashes(studio.window)) == ([], []), panel


def test_no_menu_uses_a_mnemonic_twice(studio):
    for menu in studio.window.findChildren(QMenu):
        texts = [action.text() for action in menu.actions()]
        assert repeated(map(QKeySequence.mnemonic, texts)) == [], texts


def test_every_dialog_names_its_controls_and_fits_a_small_screen(studio, monkeypatch, settle):
    seen = set()

    def inspect(dialog):
        dialog.show()
        seen.add(type(dialog))
        assert (unnamed(dialog), clashes(dialog)) == ([], []), dialog
        assert dialog.windowTitle()
        assert dialog.width() <= 1280
        assert dialog.height() <= 680, dialog
        dialog.reject()

    kinds = our_dialogs()
    for kind in kinds:
        monkeypatch.setattr(kind, "exec", inspect)
    load(studio, "CAT/.../...")
    puzzle = replace(studio.document.puzzle, spare_clues=(Clue("Barker", "DOG"),))
    studio.document.edit("Spare", puzzle)
    monkeypatch.setattr(studio.messages, "ask_text", lambda *_: "First")
    command(studio, "Take Snapshot")
    settle(studio)
    for name in DIALOG_COMMANDS:
        command(studio, name)
    read_with_preview(studio.window, lambda layout: parse_theme(AMBIGUOUS, layout))
    studio.generation.options.limits.by_length.click()
    studio.document.load(Puzzle(Grid.blank(15, 15), Style.BRITISH))
    studio.generation.options.nina.click()
    for dialog in studio.window.findChildren(QDialog):
        if dialog.isVisible():
            inspect(dialog)
    settle(studio)
    assert seen == kinds
