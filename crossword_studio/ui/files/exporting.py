"""Exporting to other programs' formats, after saying what will be missing."""

from pathlib import Path

from crossword_studio.formats.files import Format, format_for, losses, write_puzzle
from crossword_studio.formats.losses import unfinished, working_state
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.ui.context import Context
from crossword_studio.ui.files import choosing

EXPORT = "Export Anyway"


def export_as(context: Context, format: Format) -> None:
    if path := choosing.choose_to_write(context, f"Export as {format.title}", format):
        # ".txt" alone is the plain grid, but here the user has named the format.
        is_chosen = format.suffix.endswith(path.suffix.lower())
        export_to(context, path, format if is_chosen else None)


def export_to(context: Context, path: Path, format: Format | None = None) -> None:
    context.document.commit_pending()
    puzzle, chosen = context.document.puzzle, format or format_for(path)

    def confirm_and_write(lost: list[str]) -> None:
        warning = _warning(puzzle, chosen, lost)
        question = f"Export “{path.name}” as it is?"
        if not warning or context.messages.ask(question, [EXPORT], warning):
            context.tasks.start(
                lambda _: write_puzzle(puzzle, path, chosen.name),
                lambda _: context.messages.notify(f"Exported {path}"),
            )

    context.tasks.start(lambda _: losses(puzzle, path, chosen.name), confirm_and_write)


def _warning(puzzle: Puzzle, format: Format, lost: list[str]) -> str:
    parts = []
    if lost:
        parts.append(f"{format.title} files cannot hold:" + "".join(f"\n  •  {x}" for x in lost))
    if format.name != "grid" and (gaps := unfinished(puzzle)):
        parts.append(f"The puzzle is unfinished: it has {' and '.join(gaps)}.")
    if parts and (state := working_state(puzzle)):
        parts.append(f"Only Save keeps your working notes: {', '.join(state)}.")
    return "\n\n".join(parts)
