"""Uses the window as a person does: with the mouse, the keyboard and the menus."""

from dataclasses import replace

from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, Style, ThemeWord
from crossword_studio.model.symmetry import Symmetry

LEFT = Qt.MouseButton.LeftButton
PLAIN = Qt.KeyboardModifier.NoModifier
MINI = "#..../...../...../...../....#"
PETS = ("hamster", "parrot", "rabbit", "tortoise", "terrier", "horse")


def load(studio, rows=MINI, **fields):
    studio.document.load(Puzzle(Grid.from_strings(rows.split("/")), **fields))
    studio.grid_view.setFocus()


def load_freeform(studio, words=PETS, side=11):
    puzzle = Puzzle(Grid.blank(side, side), Style.FREEFORM, Symmetry.NONE)
    studio.document.load(replace(puzzle, theme=tuple(map(ThemeWord, words))))


def rows_of(studio):
    return "/".join(studio.document.grid.to_strings())


def command(studio, name):
    studio.window.action(name).trigger()


def point_in(studio, square, offset=(0, 0)):
    box = studio.grid_view.squares.cell_rect(square)
    return (box.center() + QPointF(offset[1] * box.width(), offset[0] * box.height())).toPoint()


def click(studio, square, offset=(0, 0)):
    QTest.mouseClick(studio.grid_view.viewport(), LEFT, PLAIN, point_in(studio, square, offset))


def drag(studio, start, end):
    viewport = studio.grid_view.viewport()
    QTest.mousePress(viewport, LEFT, PLAIN, point_in(studio, start))
    QTest.mouseMove(viewport, point_in(studio, end))
    QTest.mouseRelease(viewport, LEFT, PLAIN, point_in(studio, end))


def press(*keys):
    """Keys by name, such as "Shift+Tab", sent to whatever has the keyboard."""
    for name in keys:
        combination = QKeySequence(name)[0]
        target = QApplication.focusWidget()
        QTest.keyClick(target, combination.key(), combination.keyboardModifiers())


def type_text(text):
    for sign in text:
        if sign.isascii():
            QTest.keyClicks(QApplication.focusWidget(), sign)
        else:
            event = QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_unknown, PLAIN, sign)
            QApplication.sendEvent(QApplication.focusWidget(), event)


def answer_dialog(monkeypatch, kind, fill_in):
    """When a dialog of this class opens, `fill_in` uses it, and must close it."""

    def run(dialog):
        dialog.show()
        fill_in(dialog)
        assert not dialog.isVisible()
        return dialog.result()

    monkeypatch.setattr(kind, "exec", run)
