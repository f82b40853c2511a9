"""Puts the workbench in the window: its two panels, the status light and its commands."""

from functools import partial

from PySide6.QtCore import QObject, Slot

from crossword_studio.generate.assist.lookahead.state import Fillability
from crossword_studio.generate.fill.methods import AFRESH, IMPROVE, MEND
from crossword_studio.generate.method import Task
from crossword_studio.generate.registry import find_method
from crossword_studio.ui.context import Context
from crossword_studio.ui.generation.report import offer_variations
from crossword_studio.ui.generation.runner import Run
from crossword_studio.ui.messages import run_dialog
from crossword_studio.ui.workbench import limits, snapshots
from crossword_studio.ui.workbench.check_panel import CheckPanel
from crossword_studio.ui.workbench.fill_panel import FillPanel
from crossword_studio.ui.workbench.heat import HeatMap
from crossword_studio.ui.workbench.light import StatusLight
from crossword_studio.ui.workbench.look_ahead import LookAhead
from crossword_studio.ui.workbench.replacing import Replacer
from crossword_studio.workflow.requests import RequestFields

_REGION_SECONDS = 3.0


class Workbench(QObject):
    """Builds the workbench's parts around one `LookAhead`, and adds its commands."""

    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._context = context
        self.look_ahead = LookAhead(context)
        self.heat = HeatMap(context, self.look_ahead)
        self.replacer = Replacer(context, self.look_ahead.kernels)
        self.fill = FillPanel(context, self.look_ahead, self.replacer)
        self.check = CheckPanel(context, self.look_ahead)
        self.light = StatusLight(context, self.look_ahead, self._follow_light)
        limits.MinimumTags(context)
        context.window.add_panel("right", "Fill", self.fill, "Alt+4")
        context.window.add_panel("right", "Check", self.check, "Alt+5")
        context.window.add_status_widget(self.light)
        context.runner.ended.connect(self._follow_run)
        self.fill.repair_card.previewing.connect(self.heat.set_covered)
        self.replacer.stuck.connect(self._offer_repairs)
        self._add_word_commands()
        self._add_fill_commands()
        self._add_other_commands()

    def _add_word_commands(self) -> None:
        context, look_ahead = self._context, self.look_ahead
        add = partial(context.window.add_action, "Words")
        add(
            "Show C&andidates",
            partial(context.window.show_panel, self.fill, focus=True),
            "Ctrl+Shift+Space",
            group=25,
            tip="Choose a word for this entry with the arrow keys, and place it with Enter.",
        )
        add("Go to Ti&ghtest Entry", self.heat.go_to_tightest, "Ctrl+J", group=25)
        add(
            "L&ook Ahead",
            lambda: look_ahead.set_enabled(not look_ahead.is_enabled),
            group=25,
            checked=look_ahead.is_enabled,
            tip="Keep testing in the background whether the grid can be filled.",
        )
        add(
            "Re&ject Word",
            self.replacer.reject,
            "F8",
            group=30,
            tip="Keep this word out of this puzzle, and replace it with the least change.",
        )
        add(
            "Reject Word for Goo&d",
            partial(self.replacer.reject, for_good=True),
            "Shift+F8",
            group=30,
            tip="Keep this word out of every puzzle, and replace it with the least change.",
        )
        add("R&ejected Words…", partial(limits.review_rejected, context), group=30)
        minimum = partial(limits.set_slot_minimum, context)
        add("&Minimum Score for Entry…", minimum, "Ctrl+Shift+N", group=30)

    def _add_fill_commands(self) -> None:
        add = partial(self._context.window.add_action, "Generate", group=30)
        add(
            "Fill Sele&ction",
            self._fill_selection,
            "Ctrl+Shift+F",
            tip="Fill only the selected squares.",
        )
        add(
            "&Improve Fill",
            partial(self._refill, "Improve Fill", IMPROVE),
            "Ctrl+Shift+I",
            tip="Raise the scores of the pencilled words, in the selection or the whole grid.",
        )
        add(
            "&Mend Fill",
            partial(self._refill, "Mend Fill", MEND),
            "Ctrl+Shift+M",
            tip="After typing over a fill, change as few pencilled letters as will make it sound.",
        )
        add(
            "&Explain and Repair",
            self.explain,
            "F9",
            tip="Find what stands in the way of a fill, and small changes that allow one.",
        )

    def _add_other_commands(self) -> None:
        add, take = self._context.window.add_action, snapshots.take_snapshot
        add("Edit", "Take S&napshot…", partial(take, self._context), "F2", group=70)
        add("Edit", "Snaps&hots…", self._open_snapshots, "Shift+F2", group=70)
        add(
            "View",
            "&Heat Map",
            self.heat.toggle,
            "Ctrl+Shift+J",
            group=30,
            checked=self.heat.is_shown,
            tip="Tint the squares that have few letters left, and say how many.",
        )

    def explain(self) -> None:
        state = self.look_ahead.state
        fillability = state.proof.fillability if state else Fillability.UNKNOWN
        if fillability is Fillability.NO_PATTERN:
            self._context.messages.notify("Repairs are for a grid that has its pattern of blocks.")
        elif fillability in (Fillability.FILLABLE, Fillability.FULL):
            self._context.messages.notify("This grid has a fill, so there is nothing to repair.")
        else:
            self._context.window.show_panel(self.fill)
            self.fill.repair_card.ask()

    def _follow_light(self) -> None:
        self._context.window.show_panel(self.fill)
        state = self.look_ahead.state
        if state and state.proof.fillability in (Fillability.UNKNOWN, Fillability.IMPOSSIBLE):
            self.explain()

    def _fill_selection(self) -> None:
        if self._context.cursor.selection:
            self._refill("Fill Selection", AFRESH)
        else:
            self._context.messages.notify("Drag over the squares to fill, or use Shift and arrows.")

    def _refill(self, name: str, start: str) -> None:
        context, region = self._context, self._context.cursor.selection or None
        grid = context.document.grid
        cells = [grid[at] for at in region] if region else [cell for _, cell in grid.items()]
        if not any(c.is_white and (c.pencilled or (start == AFRESH and not c.text)) for c in cells):
            if grid.is_full:
                offer_variations(context)
            else:
                context.messages.notify("No letter here is pencilled, and yours always stay.")
            return
        fields = RequestFields(options={"start": start})
        if region:
            fields |= RequestFields(region=region, seconds=_REGION_SECONDS)
        method = find_method(Task.FILL)  # the others cannot start from pencilled letters
        context.runner.start(name=name, method=method, **fields)

    def _open_snapshots(self) -> None:
        from crossword_studio.ui.workbench.snapshot_dialog import SnapshotDialog

        if self._context.document.puzzle.snapshots:
            run_dialog(SnapshotDialog(self._context))
        else:
            advice = "Take Snapshot (F2) keeps the grid as it is, to compare or go back to."
            self._context.messages.inform("This puzzle has no snapshots yet.", advice)

    @Slot(Run)
    def _follow_run(self, run: Run) -> None:
        banner, result = self._context.window.banner, run.result
        fell_short = result is not None and (result.puzzle is None or result.outcome.problems)
        if fell_short and run.method.task is Task.FILL and not banner.isHidden():
            self._offer_repairs()

    @Slot()
    def _offer_repairs(self) -> None:
        self._context.window.banner.offer("Explain and Repair", self._accept_offer)

    def _accept_offer(self) -> None:
        self._context.window.banner.dismiss()
        self.explain()
