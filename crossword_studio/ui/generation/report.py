"""Tells the user how a run ended."""

from collections.abc import Sequence

from PySide6.QtCore import QObject, Slot
from PySide6.QtGui import QColor

from crossword_studio.generate.method import Task
from crossword_studio.generate.protocol import Outcome, Status
from crossword_studio.model.grid import Entry
from crossword_studio.model.prose import joined
from crossword_studio.ui.context import Context
from crossword_studio.ui.generation.runner import Run
from crossword_studio.ui.grid.picture import translucent
from crossword_studio.ui.look import colours
from crossword_studio.ui.overlays import Overlay
from crossword_studio.ui.widgets import counted
from crossword_studio.workflow.generating import RunResult
from crossword_studio.workflow.language_choice import has_english_fill

_PROBLEMS = "generator problems"
_MOST_LINES = 3
_LONGEST_LINE = 260
_NAMED_ANSWERS = 5
_REPLACING = ("Generate Without Keeping It", "Generate Without Keeping Them")
_ADVICE = "Run it again, or allow more time or a lower minimum score under Options."
_ENGLISH_FILL = (
    "The fill is in English\n"
    "The built-in list has no other language. Import a list of your own in Words ▸ Word Lists."
)


class RunReporter(QObject):
    """Success is a note in the status bar. Anything less is a banner, with the squares marked."""

    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._context = context
        context.runner.started.connect(self._clear)
        context.runner.started.connect(context.window.statusBar().clearMessage)
        context.runner.ended.connect(self._tell)
        context.document.changed.connect(self._clear)
        context.window.banner.dismissed.connect(self._unmark)

    @Slot()
    def _clear(self) -> None:
        self._context.window.banner.dismiss()

    @Slot()
    def _unmark(self) -> None:
        self._context.overlays.clear(_PROBLEMS)

    @Slot(Run)
    def _tell(self, run: Run) -> None:
        if (result := run.result) is None:
            return
        outcome = result.outcome
        if result.puzzle is not None:
            self._context.messages.notify(_summary(run, result))
        elif run.monitor.stopped:
            self._context.messages.notify("Stopped before there was a result. Nothing changed.")
            return
        banner, note = self._context.window.banner, _about_clued_answers(run)
        lexicon = self._context.words.lexicon
        if not note and result.puzzle and lexicon and has_english_fill(result.puzzle, lexicon):
            note = _ENGLISH_FILL
        if outcome.status is not Status.DONE or outcome.problems:
            has_no_fill = result.puzzle is None and run.method.task is not Task.LAYOUT
            advice = self._context.runner.preferences.advice_for_more_words()
            lines = (_detail(outcome), advice if has_no_fill and not outcome.unplaced else "", note)
            banner.post(_headline(result), "\n".join(filter(None, lines)))
        elif note:
            banner.post(*note.split("\n"))
        else:
            return
        if run.kept:
            banner.offer(_REPLACING[len(run.kept) > 1], run.again_replacing)
        squares = [at for problem in outcome.problems for at in problem.cells]
        danger = colours().danger
        tints = dict.fromkeys(squares, translucent(danger, 0.2))
        marks = Overlay(tints, outlines=dict.fromkeys(squares, QColor(danger)))
        self._context.overlays.set(_PROBLEMS, marks)


def offer_variations(context: Context) -> None:
    """For a request to fill squares that all hold the user's own letters."""
    banner = context.window.banner
    banner.post(
        "There is nothing to fill here",
        "Filling never replaces letters that were typed, accepted or read from a file. "
        "Variations can, in the selection or the whole grid.",
    )
    banner.offer("Show Variations", context.window.action("Variations").trigger)


def named_answers(entries: Sequence[Entry]) -> str:
    return joined([entry.answer for entry in entries], most=_NAMED_ANSWERS)


def _about_clued_answers(run: Run) -> str:
    """Answers are lost when the user lets them go, or clues them while the search runs."""
    if run.lost:
        return (
            f"{counted(len(run.lost), 'answer')} that you clued left the grid\n"
            f"Undo brings back {named_answers(run.lost)}. Your words are in Clues ▸ Spare Clues."
        )
    if len(run.kept) > 1:
        return f"The {len(run.kept)} answers that you have clued stay"
    return f"{run.kept[0].answer} stays, because you have clued it" if run.kept else ""


def _detail(outcome: Outcome) -> str:
    lines = [problem.message for problem in outcome.problems]
    lines += [
        f"{answer}: {reason}"
        for answer, reason in outcome.unplaced.items()
        if not any(answer in line for line in lines[:_MOST_LINES])
    ]
    return _shortened(lines) or (_ADVICE if outcome.status is Status.TIMEOUT else "")


def _summary(run: Run, result: RunResult) -> str:
    assert result.puzzle is not None
    words = [entry for entry in result.puzzle.grid.entries if entry.is_complete]
    unclued = sum(not result.puzzle.clue_text(entry) for entry in words)
    clues = f"{counted(unclued, 'clue')} still to write" if unclued else "Every word has a clue"
    took = f"{result.search_seconds:.1f} s (seed {run.seed})"
    return f"{counted(len(words), 'word')} in {took}. {clues}."


def _headline(result: RunResult) -> str:
    outcome = result.outcome
    if outcome.status is Status.IMPOSSIBLE:
        return "This cannot be done as it stands"
    if result.puzzle is None:
        return "Nothing was found in the time allowed"
    if outcome.unplaced:
        return f"{counted(len(outcome.unplaced), 'theme word')} left out"
    return "This is the best that was found"


def _shortened(lines: list[str]) -> str:
    shown = [line if len(line) <= _LONGEST_LINE else f"{line[:_LONGEST_LINE]}…" for line in lines]
    if len(shown) > _MOST_LINES:
        shown[_MOST_LINES - 1 :] = [f"…and {len(shown) - _MOST_LINES + 1} more."]
    return "\n".join(shown)
