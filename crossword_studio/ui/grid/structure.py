"""The menu commands that change the whole grid: its size, shape, orientation and symmetry."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QDialog, QSpinBox

from crossword_studio.model import shapes, transform
from crossword_studio.model.grid import MAX_SIDE, MIN_NEW_SIDE, Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.symmetry import Symmetry
from crossword_studio.ui.context import Context
from crossword_studio.ui.generation.preferences import MAY_RESIZE
from crossword_studio.ui.grid.edits import edit_grid, edit_puzzle
from crossword_studio.ui.messages import run_dialog
from crossword_studio.ui.widgets import form, label, lay_out_dialog, named

SYMMETRY_NAMES = {
    Symmetry.HALF_TURN: "180° rotation",
    Symmetry.QUARTER_TURN: "90° rotation",
    Symmetry.MIRROR: "Mirror",
    Symmetry.DIAGONAL: "Diagonal",
    Symmetry.NONE: "None",
}


def install_structure_commands(context: Context) -> None:
    window, cursor = context.window, context.cursor
    _install_symmetries(context)
    window.add_action("Grid", "&Resize…", partial(_ask_for_size, context), group=60)

    def add(menu: str, changes: dict[str, Callable[[Puzzle], Puzzle]]) -> None:
        submenu = window.add_submenu("Grid", menu, group=60)
        for name, change in changes.items():
            window.add_action(submenu, name, partial(edit_puzzle, context, name, change))

    add(
        "Rows a&nd Columns",
        {
            "Insert Row Above": lambda p: transform.insert_row(p, cursor.position[0]),
            "Insert Row Below": lambda p: transform.insert_row(p, cursor.position[0] + 1),
            "Insert Column Before": lambda p: transform.insert_column(p, cursor.position[1]),
            "Insert Column After": lambda p: transform.insert_column(p, cursor.position[1] + 1),
            "Delete Row": lambda p: transform.delete_row(p, cursor.position[0]),
            "Delete Column": lambda p: transform.delete_column(p, cursor.position[1]),
        },
    )
    add(
        "&Flip",
        {
            "Flip Left to Right": transform.flip_left_right,
            "Flip Top to Bottom": transform.flip_top_bottom,
            "Swap Across and Down": transform.transpose,
        },
    )
    menu = window.add_submenu("Grid", "S&hape", group=60)
    for name in shapes.SHAPES:
        cut = partial(shapes.with_shape, name=name)
        window.add_action(menu, f"{name} Shape", partial(edit_grid, context, "Shape", cut))
    window.add_action(
        menu,
        "Use Painted Shape",
        partial(edit_grid, context, "Shape", shapes.with_painted_shape),
        group=60,
        tip="Paint a shape or its outline in blocks. This keeps the squares inside it.",
    )


def set_symmetry(context: Context, symmetry: Symmetry) -> None:
    edit_puzzle(context, "Symmetry", lambda puzzle: replace(puzzle, symmetry=symmetry))
    context.document.state_changed.emit()  # if it was refused, the controls go back


def _install_symmetries(context: Context) -> None:
    menu, group = (
        context.window.add_submenu("Grid", "S&ymmetry", group=10),
        QActionGroup(context.window),
    )
    actions = {
        symmetry: group.addAction(
            context.window.add_action(
                menu, name, partial(set_symmetry, context, symmetry), checked=False
            )
        )
        for symmetry, name in SYMMETRY_NAMES.items()
    }

    def show_state() -> None:
        puzzle = context.document.puzzle
        actions[puzzle.symmetry].setChecked(True)
        for symmetry, action in actions.items():
            action.setEnabled(symmetry.suits(puzzle.grid.height, puzzle.grid.width))

    context.document.state_changed.connect(show_state)
    show_state()


def side_box(name: str, value: int) -> QSpinBox:
    return named(QSpinBox(minimum=MIN_NEW_SIDE, maximum=MAX_SIDE, value=value), name)


class ResizeDialog(QDialog):
    def __init__(self, context: Context, grid: Grid) -> None:
        super().__init__(context.window)
        self.setWindowTitle("Resize Grid")
        self.rows = side_box("Rows", grid.height)
        self.columns = side_box("Columns", grid.width)
        lay_out_dialog(
            self,
            "Resize",
            form({"&Rows": self.rows, "&Columns": self.columns}),
            label("Squares are added or removed at the far edges.", "muted"),
        )


def _ask_for_size(context: Context) -> None:
    dialog = ResizeDialog(context, context.document.grid)
    if run_dialog(dialog):
        height, width = dialog.rows.value(), dialog.columns.value()
        if edit_puzzle(context, "Resize", lambda puzzle: transform.resize(puzzle, height, width)):
            context.runner.preferences.set(MAY_RESIZE, False)
