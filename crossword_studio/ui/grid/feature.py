"""Puts the grid and its commands in the window."""

from functools import partial

from PySide6.QtGui import QActionGroup, QKeySequence

from crossword_studio.ui.context import Context
from crossword_studio.ui.grid.clipboard import Clipboard
from crossword_studio.ui.grid.commands import install_context_menu, install_square_commands
from crossword_studio.ui.grid.keyboard import Keyboard
from crossword_studio.ui.grid.linking import install_link_commands
from crossword_studio.ui.grid.mouse import Mouse, Tool
from crossword_studio.ui.grid.structure import install_structure_commands
from crossword_studio.ui.grid.view import ZOOM_STEP, GridView

_TOOL_TIPS = {
    Tool.TYPE: "Click a square to type in it, or drag to select.",
    Tool.BLOCK: "Click or drag to paint black squares. Start on one to rub them out.",
    Tool.CIRCLE: "Click or drag to circle squares.",
    Tool.SHADE: "Click or drag to shade squares.",
    Tool.BAR: "Click near a square's edge to put a bar there.",
    Tool.VOID: "Click or drag to cut squares out of the puzzle's shape.",
}


def install(context: Context) -> GridView:
    view = GridView(context)
    Keyboard(context, view)
    Clipboard(context)
    _install_tools(context, Mouse(context, view))
    install_square_commands(context)
    install_link_commands(context)
    install_structure_commands(context)
    install_context_menu(context, view)

    add = partial(context.window.add_action, "View", group=40)
    add("Zoom &In", partial(view.zoom_by, ZOOM_STEP), ("Ctrl++", "Ctrl+="))
    add("Zoom &Out", partial(view.zoom_by, 1 / ZOOM_STEP), QKeySequence.StandardKey.ZoomOut)
    add("Zoom to &Fit", view.zoom_to_fit, "Ctrl+0")
    add("Go to &Grid", view.setFocus, "Alt+0", group=10)
    return view


def _install_tools(context: Context, mouse: Mouse) -> None:
    window = context.window
    menu, group = window.add_submenu("Grid", "Mouse &Tool", group=10), QActionGroup(window)
    for number, (tool, tip) in enumerate(_TOOL_TIPS.items(), 1):
        choose = partial(mouse.choose, tool)
        action = window.add_action(
            menu, f"{tool} Tool", choose, f"Ctrl+{number}", checked=tool is mouse.tool, tip=tip
        )
        group.addAction(action).setIconText(tool)
    context.document.replaced.connect(window.action(f"{Tool.TYPE} Tool").trigger)
