"""The commands that link entries into one answer and part them, and the dialog that asks which."""

from functools import partial

from PySide6.QtCore import Qt, QTimer, Slot
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QDialog, QLineEdit, QListWidget, QListWidgetItem

from crossword_studio.errors import InputError
from crossword_studio.model.grid import BLANK, Entry
from crossword_studio.model.links import entries_named, link, unlink
from crossword_studio.model.puzzle import Style
from crossword_studio.ui.context import Context
from crossword_studio.ui.grid.edits import edit_puzzle
from crossword_studio.ui.look import colours
from crossword_studio.ui.messages import as_sentence, run_dialog
from crossword_studio.ui.overlays import Overlay
from crossword_studio.ui.widgets import form, label, lay_out_dialog, named, set_role

_ABOUT = "Click the entries in order, or type them: 4a, 12d."
_OVERLAY = "linking"


def install_link_commands(context: Context) -> None:
    add = partial(context.window.add_action, "Grid", group=30)
    linking = add(
        "Lin&k Entries…",
        partial(_link, context),
        "Ctrl+Shift+L",
        tip="Make two or more entries one answer, with one clue.",
    )
    unlinking = add("&Unlink Entries", partial(_unlink, context))

    def follow() -> None:
        puzzle, entry = context.document.puzzle, context.cursor.entry
        linking.setVisible(puzzle.style is not Style.FREEFORM)
        unlinking.setVisible(bool(entry and entry.linked))

    context.document.changed.connect(follow)
    context.cursor.moved.connect(follow)
    follow()


def _link(context: Context) -> None:
    context.document.commit_pending()
    dialog = LinkDialog(context)
    is_accepted = run_dialog(dialog)
    context.overlays.clear(_OVERLAY)
    if is_accepted:
        slots = [entry.slot for entry in dialog.chosen]
        if edit_puzzle(context, "Link Entries", partial(link, slots=slots)):
            context.cursor.go_to_entry(dialog.chosen[0])


def _unlink(context: Context) -> None:
    if entry := context.cursor.entry:
        edit_puzzle(context, f"Unlink {entry.label}", partial(unlink, entry=entry))


class LinkDialog(QDialog):
    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self.setWindowTitle("Link Entries")
        self._grid, self._overlays = context.document.grid.unlinked, context.overlays
        self.chosen: list[Entry] = []
        self.names = QLineEdit()
        self.list = named(QListWidget(), "Entries")
        for entry in self._grid.entries:
            item = QListWidgetItem(f"{entry.label}\t{_letters(entry)}  ({entry.slot.length})")
            item.setFlags(item.flags() & ~Qt.ItemFlag.ItemIsUserCheckable)  # the whole row toggles
            self.list.addItem(item)
        self.outcome = label(wrap=True)
        fields = form({"&In order": self.names})
        about = label(_ABOUT, "muted", wrap=True)
        self.link_button = lay_out_dialog(self, "Link", about, fields, self.list, self.outcome)
        self.resize(350, 520)
        window = context.window.geometry()  # over the side panel, so that the grid stays in sight
        self.move(window.right() - self.width(), window.center().y() - self.height() // 2)

        self.names.textChanged.connect(self._read_names)
        self.list.itemClicked.connect(self._toggle)
        here = context.cursor.entry
        self._write_names(list(here.parts) if here else [])
        self._read_names()
        self.names.setFocus()
        # Opening selects the field's text, but typing is meant to add to it.
        QTimer.singleShot(0, self.names, self.names.deselect)

    def _write_names(self, entries: list[Entry]) -> None:
        self.names.setText("".join(f"{e.number}{e.slot.direction[0]}, " for e in entries))

    @Slot(QListWidgetItem)
    def _toggle(self, item: QListWidgetItem) -> None:
        entry = self._grid.entries[self.list.row(item)]
        others = [each for each in self.chosen if each != entry]
        self._write_names(others if entry in self.chosen else [*others, entry])

    @Slot()
    def _read_names(self) -> None:
        try:
            self.chosen = entries_named(self.names.text(), self._grid)
        except InputError as error:
            self._report(as_sentence(str(error)), "warning", False)
            return
        for row, entry in enumerate(self._grid.entries):
            state = Qt.CheckState.Checked if entry in self.chosen else Qt.CheckState.Unchecked
            self.list.item(row).setCheckState(state)
        squares = (at for entry in self.chosen for at in entry.slot.cells)
        self._overlays.set(
            _OVERLAY, Overlay(outlines=dict.fromkeys(squares, QColor(colours().accent)))
        )
        if len(self.chosen) < 2:
            self._report("Choose at least two entries.", "muted", False)
        else:
            total = sum(entry.slot.length for entry in self.chosen)
            self._report(f"{' / '.join(map(_letters, self.chosen))}  ({total})", "heading", True)

    def _report(self, text: str, role: str, can_link: bool) -> None:
        self.outcome.setText(text)
        set_role(self.outcome, role)
        self.link_button.setEnabled(can_link)


def _letters(entry: Entry) -> str:
    return entry.answer.replace(BLANK, "·")
