"""What any document window has: a title, undo and redo, a choice of look, a remembered layout."""

from functools import partial

from PySide6.QtCore import QByteArray
from PySide6.QtGui import QActionGroup, QKeySequence

from crossword_studio.model.puzzle import Style
from crossword_studio.ui.context import LOOK_SETTING, Context
from crossword_studio.ui.details import edit_details
from crossword_studio.ui.messages import APPLICATION
from crossword_studio.ui.widgets import counted, label, resize_within_screen

_LOOKS = {"system": "Follow the &System", "light": "&Light", "dark": "&Dark"}
_FIRST_SIZE = (1440, 900)


def install(context: Context) -> None:
    window, document = context.window, context.document
    window.add_action(
        "File", "Puzzle De&tails…", partial(edit_details, context), "Ctrl+I", group=80
    )
    window.add_action("File", "&Quit", window.close, "Ctrl+Q", group=90)
    undo = window.add_action(
        "Edit", "&Undo", document.undo, QKeySequence.StandardKey.Undo, group=10
    )
    redo = window.add_action("Edit", "&Redo", document.redo, ("Ctrl+Shift+Z", "Ctrl+Y"), group=10)
    size = label(role="muted")
    window.add_status_widget(size)
    window.add_action("View", "Hide or Show &Panels", window.toggle_panels, "F4", group=30)
    _install_looks(context)

    def show_state() -> None:
        history, puzzle, grid = document.history, document.puzzle, document.grid
        for action, verb, name in (
            (undo, "&Undo", history.undo_name),
            (redo, "&Redo", history.redo_name),
        ):
            action.setEnabled(name is not None)
            action.setText(f"{verb} {name.replace('&', '&&')}" if name else verb)
        # Qt shows [*] as the mark of unsaved work, and a doubled one as itself.
        window.setWindowTitle(f"{document.name.replace('[*]', '[*][*]')}[*] – {APPLICATION}")
        window.setWindowModified(document.dirty)
        is_freeform = puzzle.style is Style.FREEFORM
        words = counted(
            sum(entry.is_complete or not is_freeform for entry in grid.unlinked.entries), "word"
        )
        size.setText(f"{puzzle.style.title()}  ·  {grid.height}×{grid.width}  ·  {words}")

    document.state_changed.connect(show_state)
    show_state()


def remember_layout(context: Context) -> None:
    """Restore the window as it was last closed. Call it once every panel is there."""
    window, settings = context.window, context.settings
    if not window.restoreGeometry(_stored(context, "window/geometry")):
        resize_within_screen(window, *_FIRST_SIZE)
    window.splitter.restoreState(_stored(context, "window/panels"))
    for side, tabs in window.sides.items():
        tabs.setCurrentIndex(settings.get(f"window/{side}-tab", 0))

    def store() -> None:
        settings.set("window/geometry", bytes(window.saveGeometry().data()).hex())
        for tabs in window.sides.values():
            tabs.show()  # a hidden panel has no width to remember
        settings.set("window/panels", bytes(window.splitter.saveState().data()).hex())
        for side, tabs in window.sides.items():
            settings.set(f"window/{side}-tab", tabs.currentIndex())

    window.closing.connect(store)


def _stored(context: Context, key: str) -> QByteArray:
    return QByteArray.fromHex(context.settings.get(key, "").encode(errors="ignore"))


def _install_looks(context: Context) -> None:
    window = context.window
    menu, group = window.add_submenu("View", "&Appearance", group=80), QActionGroup(window)

    def choose(mode: str) -> None:
        context.look.set_mode(mode)
        context.settings.set(LOOK_SETTING, mode)

    for mode, text in _LOOKS.items():
        is_chosen = mode == context.look.mode
        group.addAction(window.add_action(menu, text, partial(choose, mode), checked=is_chosen))
