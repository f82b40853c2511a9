"""Exporting to other programs' formats, after saying what will be missing."""

from pathlib import Path

from crossword_studio.formats.files import Format, format_for, losses, version_warning, write_puzzle
from crossword_studio.formats.losses import unfinished, working_state
from crossword_studio.formats.punctuation import (
    fancy_punctuation,
    plain_punctuation_helps,
    with_plain_punctuation,
)
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.ui.context import Context
from crossword_studio.ui.files import choosing

EXPORT, PLAIN, AS_IT_IS = "Export Anyway", "Use Plain Punctuation", "Export As It Is"


def export_as(context: Context, format: Format) -> None:
    if path := choosing.choose_to_write(context, f"Export as {format.title}", format):
        # ".txt" alone is the plain grid, but here the user has named the format.
        is_chosen = format.suffix.endswith(path.suffix.lower())
        export_to(context, path, format if is_chosen else None)


def export_to(context: Context, path: Path, format: Format | None = None) -> None:
    context.document.commit_pending()
    puzzle, chosen = context.document.puzzle, format or format_for(path)

    def confirm_and_write(lost: list[str]) -> None:
        choice = _ask(context, puzzle, path, chosen, lost)
        if choice == PLAIN:
            change = f", with plain punctuation in place of {fancy_punctuation(puzzle)}"
            write(with_plain_punctuation(puzzle), change)
        elif choice:
            write(puzzle)

    def write(exported: Puzzle, change: str = "") -> None:
        context.tasks.start(
            lambda _: write_puzzle(exported, path, chosen.name),
            lambda _: context.messages.notify(f"Exported {path}{change}"),
        )

    context.tasks.start(lambda _: losses(puzzle, path, chosen.name), confirm_and_write)


def _ask(
    context: Context, puzzle: Puzzle, path: Path, format: Format, lost: list[str]
) -> str | None:
    question, choices, parts = f"Export “{path.name}” as it is?", [EXPORT], []
    if version := version_warning(puzzle, path, format.name):
        parts.append(f"As it is, the file needs {version}")
        if plain_punctuation_helps(puzzle):
            question, choices = f"Export “{path.name}” with plain punctuation?", [PLAIN, AS_IT_IS]
            parts.append("Straight quotes and hyphens avoid that. Your own copy does not change.")
    detail = "\n\n".join(filter(None, [*parts, _warning(puzzle, format, lost)]))
    return context.messages.ask(question, choices, detail) if detail else EXPORT


def _warning(puzzle: Puzzle, format: Format, lost: list[str]) -> str:
    parts = []
    if lost:
        parts.append(f"{format.title} files cannot hold:" + "".join(f"\n  •  {x}" for x in lost))
    if format.name != "grid" and (gaps := unfinished(puzzle)):
        parts.append(f"The puzzle is unfinished: it has {' and '.join(gaps)}.")
    if parts and (state := working_state(puzzle)):
        parts.append(f"Only Save keeps your working notes: {', '.join(state)}.")
    return "\n\n".join(parts)
