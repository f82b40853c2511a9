"""Named copies of the grid, kept in the puzzle: taking one, and going back to one."""

from dataclasses import replace
from itertools import count

from crossword_studio.model.puzzle import Puzzle, Snapshot
from crossword_studio.ui.context import Context
from crossword_studio.ui.grid.edits import edit_puzzle

_LONGEST_NAME = 80


def ask_name(context: Context, title: str, suggested: str) -> str | None:
    name = context.messages.ask_text(title, "A name for this version of the grid:", suggested)
    return None if name is None else " ".join(name.split())[:_LONGEST_NAME] or suggested


def take_snapshot(context: Context) -> None:
    taken = {snapshot.name for snapshot in context.document.puzzle.snapshots}
    suggested = next(f"Version {n}" for n in count(1) if f"Version {n}" not in taken)
    name = ask_name(context, "Take Snapshot", suggested)
    if name is None:
        return

    def add(puzzle: Puzzle) -> Puzzle:
        return replace(puzzle, snapshots=(*puzzle.snapshots, Snapshot(name, puzzle.grid)))

    if edit_puzzle(context, "Take Snapshot", add):
        context.messages.notify(f"Kept “{name}”. Edit ▸ Snapshots compares it or goes back to it.")


def change_snapshot(context: Context, name: str, index: int, *instead: Snapshot) -> None:
    def change(puzzle: Puzzle) -> Puzzle:
        old = puzzle.snapshots
        return replace(puzzle, snapshots=(*old[:index], *instead, *old[index + 1 :]))

    edit_puzzle(context, name, change)


def go_back(context: Context, snapshot: Snapshot) -> None:
    """The user's clues follow their answers. A puzzle that has clues gets drafts for the rest."""
    name = f"Go Back to {snapshot.name}"
    if context.document.puzzle.clues:
        context.runner.take(name, snapshot.grid)
    else:
        edit_puzzle(context, name, lambda old: old.with_grid(snapshot.grid, keep_stale=False))
