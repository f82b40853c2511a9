"""The dialog that hides a message round the edge of a British grid."""

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QDialog, QLineEdit, QWidget

from crossword_studio.errors import InputError
from crossword_studio.model.nina import nina_of, nina_squares, with_nina
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.ui.context import Context
from crossword_studio.ui.grid.picture import miniature
from crossword_studio.ui.messages import as_sentence, run_dialog
from crossword_studio.ui.widgets import column, label, lay_out_dialog, named, row

_PREVIEW = 270
_TEXT_WIDTH = 340


class NinaDialog(QDialog):
    """Raises InputError for a grid that has no place for a nina."""

    def __init__(self, parent: QWidget, puzzle: Puzzle) -> None:
        squares = nina_squares(puzzle)
        super().__init__(parent)
        self.setWindowTitle("Hide a Nina")
        self._start, self._squares, self.puzzle = puzzle, squares, puzzle
        in_rows = sum(at[0] in (0, puzzle.grid.height - 1) for at in squares)
        self.message = named(QLineEdit(nina_of(puzzle), placeholderText="Your message"), "Message")
        self.message.setFixedWidth(_TEXT_WIDTH)
        self.count = label(role="muted", wrap=True)
        self._preview = label()
        self._preview.setFixedSize(_PREVIEW, _PREVIEW)
        advice = label(
            f"Up to {len(squares)} letters run clockwise round the edge. Exactly {in_rows} read "
            "along the top and then the bottom.\n\nA question mark leaves a square free. "
            "With no message, you get the unchecked perimeter to write in yourself.",
            wrap=True,
        )
        for text in (advice, self.count):
            text.setFixedWidth(_TEXT_WIDTH)
        body = row(self._preview, column(self.message, self.count, advice, None), gap=18)
        self.accept_button = lay_out_dialog(self, "Write It In", body)
        self.message.textChanged.connect(self._show_message)
        self._show_message()

    @Slot()
    def _show_message(self) -> None:
        try:
            self.puzzle = with_nina(self._start, self.message.text())
        except InputError as error:
            self.count.setText(as_sentence(str(error)))
            self.accept_button.setEnabled(False)
            return
        written = sum(bool(self.puzzle.grid[at].text) for at in self._squares)
        self.count.setText(f"{written} of {len(self._squares)} squares")
        self._preview.setPixmap(miniature(self.puzzle.grid, _PREVIEW, self))
        self.accept_button.setEnabled(True)


def ask_for_nina(context: Context) -> None:
    context.document.commit_pending()
    try:
        dialog = NinaDialog(context.window, context.document.puzzle)
    except InputError as error:
        context.window.banner.post("There is no place for a nina", as_sentence(str(error)))
        return
    if run_dialog(dialog):
        context.document.edit("Nina", dialog.puzzle)
        context.messages.notify("Press Generate to build the grid around it.")
