"""The menu commands that act on the cursor's square, its word, or the selection."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QMenu

from crossword_studio.model import editing
from crossword_studio.model.answer_marks import check_rebuses, letters_by_square
from crossword_studio.model.grid import Direction, Entry, Grid, Kind, Mark, Position
from crossword_studio.model.marking import join_letters, mark_squares
from crossword_studio.model.puzzle import Style
from crossword_studio.model.text import to_answer
from crossword_studio.model.worksheet import set_hints
from crossword_studio.ui.context import Context
from crossword_studio.ui.grid.colouring import install_colours
from crossword_studio.ui.grid.edits import edit_grid, edit_puzzle
from crossword_studio.ui.grid.keyboard import step_cursor
from crossword_studio.ui.grid.mouse import toggle_bar
from crossword_studio.ui.grid.view import GridView

# The right-click menu, by command name. Those of features that are not installed are left out.
_CONTEXT_MENU = (
    ("Show Candidates", "Reject Word", "Reject Word for Good"),
    ("Lock or Unlock Word", "Accept Word", "Add Word to Theme"),
    ("Link Entries", "Unlink Entries"),
    ("Block", "Circle", "Shade", "Void", "Rebus", "Show as Hint"),
    ("Cut", "Copy", "Paste"),
    ("Fill Selection", "Variations"),
)


def install_square_commands(context: Context) -> None:
    window, cursor = context.window, context.cursor
    square_menu = window.add_submenu("Grid", "S&quare", group=20)
    add = partial(window.add_action, square_menu)
    add("&Block", partial(_toggle_kind, context, Kind.BLOCK), "Ctrl+B")
    add("&Circle", partial(_toggle_mark, context, Mark.CIRCLED), "Ctrl+Shift+C")
    add("&Shade", partial(_toggle_mark, context, Mark.SHADED), "Ctrl+Shift+H")
    add("&Void", partial(_toggle_kind, context, Kind.VOID), "Ctrl+Shift+V")
    add("Bar &After", lambda: toggle_bar(context, cursor.position, Direction.ACROSS), "Ctrl+\\")
    add("Bar Belo&w", lambda: toggle_bar(context, cursor.position, Direction.DOWN), "Ctrl+Shift+B")
    add("&Rebus…", partial(_ask_for_rebus, context), ("Ctrl+R", "Ins"))
    add(
        "Show as &Hint",
        partial(_toggle_hint, context),
        tip="The solver's grid has this letter filled in. Here it is underlined.",
    )
    install_colours(context, square_menu)

    add = partial(window.add_action, "Grid", group=30)
    add(
        "&Lock or Unlock Word",
        partial(_toggle_lock, context),
        "Ctrl+L",
        tip="A locked word stays where it is. Generate may replace an unlocked one.",
    )
    add("Accept &Word", partial(_accept_word, context), "Ctrl+K")
    add(
        "&Accept Pencilled Letters",
        partial(_edit_pencil, context, "Accept Pencilled Letters", Grid.inked),
        "Ctrl+Shift+K",
        tip="Keep what was generated, in the selection or the whole grid.",
    )
    add(
        "&Clear Pencilled Letters",
        partial(_clear_pencil, context),
        "Ctrl+Shift+X",
        tip="Rub out the generated fill, in the selection or the whole grid. Yours stays.",
    )


def install_context_menu(context: Context, view: GridView) -> None:
    def pop_up(point: QPoint) -> None:
        menu = QMenu(view)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for names in _CONTEXT_MENU:
            menu.addActions(context.window.actions_named(*names))
            menu.addSeparator()
        menu.popup(view.viewport().mapToGlobal(point))

    view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
    view.customContextMenuRequested.connect(pop_up)


def _toggle_kind(context: Context, kind: Kind) -> None:
    puzzle, squares = context.document.puzzle, context.cursor.squares
    removing = all(puzzle.grid[at].kind is kind for at in squares)
    edit_grid(
        context,
        f"{'Remove' if removing else 'Add'} {kind.title()}",
        lambda grid: editing.paint(
            grid, squares, Kind.WHITE if removing else kind, puzzle.symmetry
        ),
    )


def _toggle_mark(context: Context, mark: Mark) -> None:
    grid, squares = context.document.grid, context.cursor.squares
    on = not all(getattr(grid[at], mark) for at in squares if grid[at].is_white)
    name = f"{'Add' if on else 'Remove'} {'Circle' if mark is Mark.CIRCLED else 'Shading'}"
    edit_puzzle(context, name, lambda puzzle: mark_squares(puzzle, squares, mark, on))


def _toggle_hint(context: Context) -> None:
    lettered = [at for at in context.cursor.squares if context.document.grid[at].text]
    if not lettered:
        context.messages.notify("Put the cursor on a letter to show it as a hint.")
        return
    on = not all(context.document.grid[at].hint for at in lettered)
    name = "Add Hint" if on else "Remove Hint"
    edit_grid(context, name, lambda grid: set_hints(grid, lettered, on))


def _ask_for_rebus(context: Context) -> None:
    if _join_selected_letters(context):
        return
    position, puzzle = context.cursor.position, context.document.puzzle
    typed = context.messages.ask_text(
        "Rebus", "Letters for this one square:", puzzle.grid[position].text
    )
    if typed is None or position not in context.document.grid:
        return
    text = to_answer(typed, puzzle.lettering)
    check_rebuses([text])
    change = partial(editing.write, texts={position: text}, symmetry=puzzle.symmetry)
    if edit_grid(context, "Rebus", change) and text:
        step_cursor(context, 1)


def _join_selected_letters(context: Context) -> bool:
    """If the selection is part of a theme answer, make it one square of that answer."""
    puzzle, selection = context.document.puzzle, context.cursor.selection
    for entry in puzzle.grid.entries if selection else ():
        if entry.answer in puzzle.theme_by_answer and selection.issubset(entry.slot.cells):
            spans = [span for at, span in letters_by_square(puzzle.grid, entry) if at in selection]
            letters = range(spans[0].start, spans[-1].stop)
            if edit_puzzle(
                context, "Rebus", partial(join_letters, answer=entry.answer, letters=letters)
            ):
                squares = len(context.document.puzzle.squares_of(entry.answer))
                context.messages.notify(
                    f"{entry.answer} now takes {squares} squares. Generate places it anew."
                )
            return True
    return False


def _chosen_entries(context: Context) -> list[Entry]:
    """The words that lie wholly in the selection, or else the cursor's."""
    cursor = context.cursor
    if cursor.selection:
        entries = context.document.grid.entries
        return [entry for entry in entries if cursor.selection.issuperset(entry.slot.cells)]
    return [cursor.entry] if cursor.entry else []


def _toggle_lock(context: Context) -> None:
    puzzle, entries = context.document.puzzle, _chosen_entries(context)
    locked = [entry for entry in entries if editing.is_locked(puzzle.grid, entry.slot)]
    lockable = [entry for entry in entries if entry.is_complete and entry not in locked]
    if not locked and not lockable:
        context.messages.notify("Put the cursor on a complete word to lock it.")
        return

    def change(grid: Grid) -> Grid:
        for entry in lockable:
            grid = editing.lock(grid, entry.slot, puzzle.symmetry)
        for entry in () if lockable else locked:
            grid = editing.unlock(grid, entry.slot)
        return grid

    chosen = lockable or locked
    what = chosen[0].answer if len(chosen) == 1 else "Words"
    edit_grid(context, f"{'Lock' if lockable else 'Unlock'} {what}", change)


def _accept_word(context: Context) -> None:
    squares = [at for entry in _chosen_entries(context) for at in entry.slot.cells]
    edit_grid(context, "Accept Word", lambda grid: grid.inked(squares))


def _clear_pencil(context: Context) -> None:
    """A designed pattern and its theme stay, to be filled by hand, until nothing else is left."""
    puzzle = context.document.puzzle
    grid, theme = puzzle.grid, puzzle.theme_by_answer
    design = {at for entry in grid.entries if entry.answer in theme for at in entry.slot.cells}
    chosen = context.cursor.selection or [at for at, _ in grid.items()]
    generated = [at for at in chosen if grid[at].pencilled or grid[at].pencilled_bars]
    fill = [at for at in generated if grid[at].pencilled and grid[at].text and at not in design]
    keeps_design = bool(fill) and puzzle.style is not Style.FREEFORM
    squares = fill if keeps_design else generated
    clear = partial(editing.clear_pencil, squares=squares, keep_bars=keeps_design)
    edit_grid(context, "Clear Pencilled Letters", clear)
    if len(squares) < len(generated) or (keeps_design and grid.pencilled_bars):
        context.messages.notify(
            "The generated pattern and theme stay. Ctrl+Shift+X again clears them."
        )


def _edit_pencil(
    context: Context, name: str, change: Callable[[Grid, list[Position]], Grid]
) -> None:
    squares = list(context.cursor.selection) or [at for at, _ in context.document.grid.items()]
    edit_grid(context, name, lambda grid: change(grid, squares))
