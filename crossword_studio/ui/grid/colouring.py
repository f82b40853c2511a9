"""The menu that colours squares."""

from functools import partial

from PySide6.QtGui import QColor, QIcon, QPixmap
from PySide6.QtWidgets import QColorDialog, QMenu

from crossword_studio.model.grid import Mark
from crossword_studio.model.marking import colour_squares, mark_squares
from crossword_studio.ui.context import Context
from crossword_studio.ui.grid.edits import edit_puzzle

# Pale enough to write on in pencil.
_PALETTE = {
    "&Red": "#ffb3ad",
    "&Orange": "#ffd199",
    "&Yellow": "#fff08a",
    "&Green": "#b9e6ae",
    "&Blue": "#aed6fa",
    "&Purple": "#d9c2f5",
}
_SWATCH = 16  # pixels


def install_colours(context: Context, square_menu: QMenu) -> None:
    add = partial(context.window.add_action, context.window.add_submenu(square_menu, "Co&lour"))
    for name, colour in _PALETTE.items():
        swatch = QPixmap(_SWATCH, _SWATCH)
        swatch.fill(QColor(colour))
        add(name, partial(_colour, context, colour)).setIcon(QIcon(swatch))
    add("O&ther Colour…", partial(_ask_for_colour, context), group=60)
    add("&No Colour", partial(_remove_colour, context), group=60)


def _colour(context: Context, colour: str) -> None:
    squares = context.cursor.squares
    edit_puzzle(context, "Colour", lambda puzzle: colour_squares(puzzle, squares, colour))


def _ask_for_colour(context: Context) -> None:
    present = context.document.grid[context.cursor.position].colour or _PALETTE["&Yellow"]
    colour = QColorDialog.getColor(QColor(present), context.window, "Colour of the Squares")
    if colour.isValid():
        _colour(context, colour.name())


def _remove_colour(context: Context) -> None:
    squares = context.cursor.squares
    edit_puzzle(
        context, "Remove Colour", lambda puzzle: mark_squares(puzzle, squares, Mark.SHADED, False)
    )
