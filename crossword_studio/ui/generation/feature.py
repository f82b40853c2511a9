"""Puts Generate in the window: its commands, its options and the view of a run."""

from functools import partial

from PySide6.QtCore import QObject, Slot

from crossword_studio.generate.method import Task
from crossword_studio.model.grid import Kind
from crossword_studio.model.puzzle import Style
from crossword_studio.ui.context import Context
from crossword_studio.ui.generation.controls import Controls
from crossword_studio.ui.generation.options_panel import OptionsPanel
from crossword_studio.ui.generation.player import Player
from crossword_studio.ui.generation.report import RunReporter, offer_variations
from crossword_studio.ui.generation.thumbnails import Thumbnails
from crossword_studio.ui.grid.view import GridView
from crossword_studio.workflow.precompile import USUAL_TASKS

_ANIMATE_SETTING = "generate/animate"
_SPEED_STEP = 2


class Generation(QObject):
    """The Generate menu, and the parts of the window that show a run."""

    def __init__(self, context: Context, view: GridView) -> None:
        super().__init__(context.window)
        self._context = context
        self.player = Player(context, view)
        self.controls = Controls(context, self.player)
        self.thumbnails = Thumbnails(context)
        self.options = OptionsPanel(context)
        RunReporter(context)
        context.runner.watched = context.settings.get(_ANIMATE_SETTING, True)
        context.window.add_panel("left", "Options", self.options, "Alt+2")
        self._add_commands()
        context.runner.ended.connect(self._leave_block)
        context.document.replaced.connect(self._recognise_numbers)
        self.player.changed.connect(self._enable_commands)
        self._enable_commands()

    def _add_commands(self) -> None:
        runner, player, speed = self._context.runner, self.player, self.controls.speed
        add = partial(self._context.window.add_action, "Generate")
        add(
            "&Generate",
            self._generate,
            ("Ctrl+G", "F5"),
            group=10,
            tip="Complete the puzzle. Your blocks and letters stay, as do answers that you clued.",
        )
        add(
            "Generate in This Pa&ttern",
            partial(self._start, Task.FILL),
            "Shift+F5",
            group=10,
            tip="Fill again, keeping every block where it is.",
        )
        add(
            "Generate with a &New Pattern",
            partial(self._start, Task.DESIGN),
            "Ctrl+Shift+G",
            group=10,
            tip="Design a block pattern around the theme, keeping your own blocks.",
        )
        add(
            "Generate, &Replacing Clued Answers",
            partial(runner.start, replaces_clued=True),
            group=10,
            tip="Let generated answers go even if you have clued them. Their clues become spare.",
        )
        add(
            "&Variations",
            self._vary,
            "Ctrl+D",
            group=10,
            tip="Other fills for the selection or the whole grid. Locked words stay.",
        )
        self._while_running = [
            add("&Stop", player.stop, "Esc", group=70, tip="Keeps the best result so far."),
            add("&Pause or Resume", lambda: player.set_paused(not player.paused), "F6", group=70),
            add("Step", player.step, "F7", group=70),
        ]
        add("&Animate the Search", self._toggle_animation, group=80, checked=runner.watched)
        add("&Faster", lambda: speed.setValue(speed.value() + _SPEED_STEP), "Ctrl+]", group=80)
        add("S&lower", lambda: speed.setValue(speed.value() - _SPEED_STEP), "Ctrl+[", group=80)
        add("A&dvanced Options", self._show_advanced, group=90)

    def _generate(self) -> None:
        puzzle = self._context.document.puzzle
        is_settled = puzzle.grid.is_full and not any(c.pencilled for _, c in puzzle.grid.items())
        if is_settled and puzzle.style is not Style.FREEFORM:
            offer_variations(self._context)
        else:
            self._context.runner.start()

    def _start(self, task: Task) -> None:
        is_freeform = self._context.document.puzzle.style is Style.FREEFORM
        self._context.runner.start(Task.LAYOUT if is_freeform else task)

    def _vary(self) -> None:
        if not self._context.document.grid.is_full:
            self._context.messages.notify("Variations start from a full grid. Generate one first.")
            return
        region = self._context.cursor.selection or None
        self._context.runner.start(Task.VARY, "Variation", region=region)

    def _toggle_animation(self) -> None:
        runner = self._context.runner
        runner.watched = not runner.watched
        self._context.settings.set(_ANIMATE_SETTING, runner.watched)

    def _show_advanced(self) -> None:
        self._context.window.show_panel(self.options)
        self.options.open_advanced()
        self.options.method_box.setFocus()

    @Slot()
    def _recognise_numbers(self) -> None:
        """So that generating again in a reopened number crossword makes another."""
        puzzle = self._context.document.puzzle
        answers = "".join(entry.answer for entry in puzzle.grid.entries)
        if answers.isdigit() and not puzzle.theme:
            self._context.runner.preferences.set_for_this_puzzle({"numeric": True})

    @Slot()
    def _leave_block(self) -> None:
        """A run may have blacked out the cursor's square, or it may be outside the shape."""
        grid, cursor = self._context.document.grid, self._context.cursor
        cell = grid[cursor.position]
        if (cell.pencilled or cell.kind is Kind.VOID) and not cursor.entry and not cursor.selection:
            crossing = grid.entry_at(cursor.position, cursor.direction.other)
            if entry := crossing or next(iter(grid.entries), None):
                cursor.go_to_entry(entry)

    @Slot()
    def _enable_commands(self) -> None:
        for action in self._while_running:
            action.setEnabled(self.player.run is not None)


def prepare_generators(context: Context) -> None:
    """Have the usual kernels compiled, unless set-up has done it."""
    method_for = context.runner.preferences.method_for
    context.runner.precompiler.start([method_for(task).module for task in USUAL_TASKS])
