"""Puts words in and takes them out, refilling around them with the least change."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Signal, Slot

from crossword_studio.generate.assist.lookahead.state import Candidates
from crossword_studio.generate.assist.replace.free_squares import is_inked
from crossword_studio.model import editing
from crossword_studio.model.grid import Entry, Grid, Position
from crossword_studio.model.grid import Slot as GridSlot
from crossword_studio.model.prose import joined
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.stand_ins import spelled_out
from crossword_studio.ui.context import Context
from crossword_studio.ui.grid.edits import edit_grid, edit_puzzle
from crossword_studio.ui.grid.picture import translucent
from crossword_studio.ui.look import colours
from crossword_studio.ui.overlays import Overlay
from crossword_studio.ui.tasks import Job
from crossword_studio.ui.wordlists.feature import word_lists_of
from crossword_studio.ui.workbench.requests import Kernels, coded_answer, request_for, squares_for
from crossword_studio.workflow.generating import adopt

Letters = Mapping[Position, str]

_JOB = "refill"
_CHANGED = "changed letters"
_NAMED_WORDS = 5


def marked(squares: Letters, preview: Grid | None = None) -> Overlay:
    """How letters that a refill changes are shown."""
    return Overlay(dict.fromkeys(squares, translucent(colours().good, 0.28)), preview=preview)


def refilled(grid: Grid, letters: Letters) -> Grid:
    """What a search chose is pencilled, even where it replaces the user's letter."""
    texts = spelled_out(letters).items()
    return grid.with_cells({at: grid[at]._replace(text=x, pencilled=bool(x)) for at, x in texts})


class Replacer(QObject):
    """Places and rejects words. The refill around each is worked out on a worker."""

    stuck = Signal()  # a rejected word is still in the grid, and the banner says so

    def __init__(self, context: Context, kernels: Kernels) -> None:
        super().__init__(context.window)
        self._context, self._kernels = context, kernels
        context.document.changed.connect(self._drop)
        context.runner.started.connect(self._drop)
        context.window.banner.dismissed.connect(self._unmark)

    def place(
        self, candidates: Candidates, slot: GridSlot, answer: str, changes: Letters | None
    ) -> None:
        """`changes` are those that the preview showed, if they were known by then."""
        grid, name = self._context.document.grid, f"Place {answer}"
        texts = squares_for(candidates.request, slot, answer)

        def change(letters: Letters, puzzle: Puzzle) -> Puzzle:
            return puzzle.with_grid(editing.write(refilled(puzzle.grid, letters), texts), False)

        def search(job: Job) -> Letters:
            from crossword_studio.generate.assist.replace.refill import THOROUGH, refill_with

            code = coded_answer(candidates.request, answer)
            letters = refill_with(candidates.request, slot, code, THOROUGH, job.monitor)
            return _broken_pencil(grid, slot, texts) if letters is None else letters

        if changes is None and candidates.is_propagated:
            self._start(search, partial(self._offer, name, change))
        elif changes:
            self._apply(name, change, changes)
        else:
            broken = _broken_pencil(grid, slot, texts) if changes is None else {}
            edit_grid(self._context, name, lambda old: editing.write(refilled(old, broken), texts))

    def reject(self, for_good: bool = False) -> None:
        """Replace the cursor's word, and keep it out of this puzzle or out of all."""
        context, entry = self._context, self._context.cursor.entry
        request = request_for(context)
        if refusal := _refusal(context.document.puzzle, entry):
            context.messages.notify(refusal)
        elif entry and request and self.refuse(entry.answer, for_good):
            rejected = request.puzzle.rejected | {coded_answer(request, entry.answer)}
            puzzle = replace(request.puzzle, rejected=rejected)

            def search(job: Job) -> Letters | None:
                from crossword_studio.generate.assist.replace.refill import refill_without

                return refill_without(replace(request, puzzle=puzzle), entry.slot, job.monitor)

            context.messages.notify(f"Looking for a replacement for {entry.answer}…")
            self._start(search, partial(self._replace, entry))

    def refuse(self, answer: str, for_good: bool = False) -> bool:
        """Keep a word out of fills. One undo step covers this and the refill that may follow."""
        if for_good and not self._context.runner.running:
            word_lists_of(self._context).ban([answer])
            return True
        name = f"Reject {answer}"
        return edit_puzzle(
            self._context, name, lambda old: replace(old, rejected=old.rejected | {answer}), name
        )

    def _replace(self, entry: Entry, letters: Letters | None) -> None:
        def change(letters: Letters, puzzle: Puzzle) -> Puzzle:
            return puzzle.with_grid(refilled(puzzle.grid, letters), keep_stale=False)

        self._context.messages.notify("")
        if letters is None:
            self._context.window.banner.post(
                f"{entry.answer} is rejected, but nothing was found to replace it",
                "Unlock or rub out a word that crosses it, or lower the entry's minimum score.",
            )
            if not is_inked(self._context.document.grid, entry):
                self.stuck.emit()
        else:
            self._offer(f"Reject {entry.answer}", change, letters, entry.slot)

    def _start(self, search: Callable[[Job], Letters | None], done: Callable[..., None]) -> None:
        def work(job: Job) -> Letters | None:
            return search(job) if self._kernels.are_ready(job) else None

        self._context.tasks.start(work, done, key=_JOB)

    def _offer(
        self,
        name: str,
        change: Callable[[Letters, Puzzle], Puzzle],
        letters: Letters,
        given_up: GridSlot | None = None,
    ) -> None:
        """Apply a refill at once, unless it alters the user's own words: then show it and ask."""
        context, puzzle = self._context, self._context.document.puzzle
        grid = change(letters, puzzle).grid
        lost = [
            old.answer
            for old, _ in _altered(puzzle.grid, grid)
            if is_inked(puzzle.grid, old) and old.slot != given_up
        ]
        is_outside = any(not puzzle.grid[at].pencilled for at in letters)
        if not lost or not is_outside:
            self._apply(name, change, letters)
            return
        context.window.banner.post(
            "This changes words of your own", self._summary(puzzle.grid, grid)
        )
        context.window.banner.offer("Change Them", partial(self._apply, name, change, letters))
        context.overlays.set(_CHANGED, marked(letters, preview=grid))

    def _apply(
        self, name: str, change: Callable[[Letters, Puzzle], Puzzle], letters: Letters
    ) -> None:
        context, before = self._context, self._context.document.grid
        if edit_puzzle(context, name, partial(change, letters), name) and letters:
            context.overlays.set(_CHANGED, marked(letters))
            context.messages.notify(self._summary(before, context.document.grid))
            draft_new_clues(context, name)

    def _summary(self, before: Grid, after: Grid) -> str:
        here = self._context.cursor.entry
        pairs = sorted(
            _altered(before, after), key=lambda pair: not here or pair[0].slot != here.slot
        )
        swaps = [
            f"{old.answer} → {new.answer}" if new.is_complete else f"{old.answer} rubbed out"
            for old, new in pairs
        ]
        return joined(swaps, most=_NAMED_WORDS)

    @Slot()
    def _drop(self) -> None:
        self._context.tasks.cancel(_JOB)
        self._unmark()

    @Slot()
    def _unmark(self) -> None:
        self._context.overlays.clear(_CHANGED)


def draft_new_clues(context: Context, merge_key: str) -> None:
    """A puzzle that had its clues gets drafts for the new words, in the same undo step."""
    puzzle = context.document.puzzle

    def record(drafted: Puzzle) -> None:
        shown = context.overlays.get(_CHANGED)
        context.document.edit(merge_key, drafted, merge_key)
        if shown is not None:
            context.overlays.set(_CHANGED, shown)

    if puzzle.clues:
        context.tasks.start(
            lambda _: adopt(puzzle, puzzle.grid, None, context.runner.variety), record, key=_JOB
        )


def _refusal(puzzle: Puzzle, entry: Entry | None) -> str:
    if entry is None or not entry.is_complete:
        return "Put the cursor on a complete word to reject it."
    if entry.answer in puzzle.theme_by_answer:
        return f"{entry.answer} is a theme word. Remove it from the theme first."
    return f"{entry.label} is locked." if editing.is_locked(puzzle.grid, entry.slot) else ""


def _broken_pencil(grid: Grid, slot: GridSlot, texts: Letters) -> Letters:
    """With no refill to be had, the pencilled crossings that a word spoils are rubbed out."""
    changed = (at for at, text in texts.items() if grid[at].text not in ("", text))
    crossings = (grid.crossing(slot, at) for at in changed)
    squares = (at for crossing in crossings if crossing for at in crossing.slot.cells)
    return {at: "" for at in squares if grid[at].pencilled and at not in texts}


def _altered(before: Grid, after: Grid) -> list[tuple[Entry, Entry]]:
    pairs = ((old, after.entry_in(old.slot)) for old in before.entries if old.is_complete)
    return [(old, new) for old, new in pairs if old.answer != new.answer]
