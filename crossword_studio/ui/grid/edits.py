"""Applies the user's edits of the grid to the document, or says why not."""

from collections.abc import Callable

from crossword_studio.errors import InputError
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.ui.context import Context
from crossword_studio.ui.messages import as_sentence


def edit_puzzle(
    context: Context, name: str, change: Callable[[Puzzle], Puzzle], merge_key: object = None
) -> bool:
    """A refusal is only a note in the status bar, since it may come in the middle of typing."""
    if context.runner.running:
        context.messages.notify("Generating. Press Esc to stop, and then edit the grid.")
        return False
    context.document.commit_pending()
    try:
        changed = change(context.document.puzzle)
    except InputError as error:
        context.messages.notify(f"{as_sentence(str(error)).rstrip('.')}.")
        return False
    context.document.edit(name, changed, merge_key)
    return True


def edit_grid(
    context: Context, name: str, change: Callable[[Grid], Grid], merge_key: object = None
) -> bool:
    def apply(puzzle: Puzzle) -> Puzzle:
        grid = change(puzzle.grid)
        return puzzle if grid == puzzle.grid else puzzle.with_grid(grid)

    return edit_puzzle(context, name, apply, merge_key)
