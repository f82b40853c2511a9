"""Adds Save Pattern to the window, and one-click offers when a theme cannot be symmetric."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Slot

from crossword_studio.generate.design import templates
from crossword_studio.generate.method import Task
from crossword_studio.generate.protocol import Status
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.ui.context import Context
from crossword_studio.ui.generation.runner import Run

if TYPE_CHECKING:
    from crossword_studio.generate.design.theme.offers import Offer

_JOB = "theme offers"


def install(context: Context) -> None:
    context.window.add_action(
        "Grid",
        "Save Pattern…",
        partial(_save_pattern, context),
        "Ctrl+Shift+A",
        group=90,
        tip="Keep this grid's blocks, voids and bars for New Puzzle",
    )
    ThemeOffers(context)


def _save_pattern(context: Context) -> None:
    puzzle, messages = context.document.puzzle, context.messages
    taken = {pattern.name for pattern in templates.saved_templates()}
    suggestions = (f"My pattern {number}" for number in range(1, len(taken) + 2))
    suggested = next(name for name in suggestions if name not in taken)
    name = messages.ask_text("Save Pattern", "A name for this pattern:", suggested)
    if name is None:
        return
    name = " ".join(name.split())
    if name in taken and not messages.ask(f"Replace your pattern “{name}”?", ["Replace"]):
        return
    templates.save_template(templates.Template.of(puzzle, name))
    kind = f"{puzzle.style.title()}, {puzzle.grid.height}×{puzzle.grid.width}"
    messages.notify(f"Saved “{name}”. New Puzzle offers it under {kind}.")


class ThemeOffers(QObject):
    """Buttons on the banner of a refused design. Each makes its change and designs again."""

    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._context = context
        context.runner.ended.connect(self._look_for_offers)
        context.runner.started.connect(self._stop_looking)

    @Slot(Run)
    def _look_for_offers(self, run: Run) -> None:
        refused = run.result is not None and run.result.outcome.status is Status.IMPOSSIBLE
        if refused and run.method.task is Task.DESIGN and not run.kept:
            from crossword_studio.generate.design.theme.offers import offers_for

            puzzle = self._context.document.puzzle
            self._context.tasks.start(
                lambda _: offers_for(puzzle), partial(self._show, run, puzzle), key=_JOB
            )

    @Slot()
    def _stop_looking(self) -> None:
        self._context.tasks.cancel(_JOB)

    def _show(self, run: Run, puzzle: Puzzle, offers: list[Offer]) -> None:
        banner = self._context.window.banner
        if self._context.document.puzzle is puzzle and not banner.isHidden():
            for offer in offers:
                banner.offer(offer.label, partial(self._accept, run, offer))

    def _accept(self, run: Run, offer: Offer) -> None:
        self._context.document.edit(offer.label, offer.puzzle)
        self._context.runner.start(Task.DESIGN, replaces_clued=run.replaces_clued)
