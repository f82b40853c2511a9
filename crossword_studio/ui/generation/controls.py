"""The strip under the grid during a run: Pause, Step, speed, and the live figures."""

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import QProgressBar, QSizePolicy, QSlider, QWidget

from crossword_studio.ui.context import Context
from crossword_studio.ui.generation.player import SPEEDS, USUAL_SPEED, Player
from crossword_studio.ui.generation.runner import Run
from crossword_studio.ui.widgets import button, column, counted, label, named, row
from crossword_studio.workflow.precompile import COMPILING, is_compiled

_SPEED_SETTING = "generate/speed"
_DOT = "  ·  "
_ROOMY = 560  # pixels; with fewer, the slider does without its caption


class Controls(QWidget):
    def __init__(self, context: Context, player: Player) -> None:
        super().__init__()
        self._player, self._precompiler = player, context.runner.precompiler
        self._is_first_time = False
        self.pause = button("Pause", lambda: player.set_paused(not player.paused), tip="F6")
        self.pause.setMinimumWidth(self.fontMetrics().horizontalAdvance("Resume") + 28)
        self.step = button("Step", player.step, tip="Show one more event (F7)")
        self.skip = button("Skip", player.skip, tip="Go straight to the result (Esc)")
        self.speed = named(QSlider(Qt.Orientation.Horizontal), "Animation speed", "Animation speed")
        self.speed.setRange(SPEEDS[0], SPEEDS[-1])
        self.speed.setPageStep(2)
        self.speed.valueChanged.connect(self._set_speed)
        self.speed.setValue(context.settings.get(_SPEED_SETTING, USUAL_SPEED))
        self._set_speed(self.speed.value())
        for control in (self.pause, self.step, self.skip, self.speed):
            control.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.activity, self.figures = label(role="heading"), label(role="muted")
        for line in (self.activity, self.figures):
            line.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._speed_caption = label("Speed", "muted")
        top = row(self.skip, self.pause, self.step, self._speed_caption, self.speed)
        top.insertWidget(0, self.activity, 1)
        self.compiled = named(QProgressBar(textVisible=False), "Share compiled")
        self.compiled.setFixedHeight(6)
        self.compiled.hide()
        bottom = row()
        for half in (self.figures, self.compiled):
            bottom.addWidget(half, 1)
        self.setLayout(column(top, bottom, gap=2))
        player.changed.connect(self._show_state)
        context.runner.started.connect(self._note_start)
        context.window.closing.connect(lambda: context.settings.set(_SPEED_SETTING, player.speed))

    def resizeEvent(self, event: object) -> None:
        is_roomy = self.width() >= _ROOMY
        self._speed_caption.setVisible(is_roomy)
        self.speed.setFixedWidth(96 if is_roomy else 64)

    @Slot(int)
    def _set_speed(self, speed: int) -> None:
        self._player.speed = speed

    @Slot(Run)
    def _note_start(self, run: Run) -> None:
        self._is_first_time = not all(map(is_compiled, run.modules))

    @Slot()
    def _show_state(self) -> None:
        player = self._player
        if (run := player.run) is None:
            return
        self.pause.setText("Resume" if player.paused else "Pause")
        self.skip.setVisible(player.in_encore)
        self.step.setEnabled(run.monitor.watched)
        self.speed.setEnabled(run.monitor.watched)
        self.compiled.setVisible(self._is_first_time and not run.is_searching)
        if not self.compiled.isHidden():
            self.compiled.setValue(int(100 * self._precompiler.share_done(run.modules)))
        for line, text in (
            (self.activity, self._activity(run)),
            (self.figures, self._figures(run)),
        ):
            line.setText(
                line.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, line.width())
            )

    def _activity(self, run: Run) -> str:
        player = self._player
        if not run.is_searching:
            return "Getting ready…" + f" {self.compiled.value()}%" * self._is_first_time
        if run.monitor.stopped:
            return "Stopped. Drafting clues…"
        if player.paused:
            return player.last_event or "Paused"
        if player.in_encore:
            return "Replaying the search"
        return f"{run.monitor.progress.stage or 'Searching'}…"

    def _figures(self, run: Run) -> str:
        if not run.is_searching:
            return COMPILING if self._is_first_time else ""
        progress = run.monitor.progress
        seconds = run.result.search_seconds if run.result else run.monitor.elapsed
        placed = f"{progress.placed} of {progress.wanted}" if progress.wanted else progress.placed
        figures = [
            f"{placed} words",
            f"{progress.density:.0%} density",
            counted(progress.backtracks, "backtrack"),
            f"{seconds:.1f} s" if run.result else f"{seconds:.1f} of {run.seconds:g} s",
        ]
        metrics, room = self.figures.fontMetrics(), self.figures.width()
        while len(figures) > 2 and metrics.horizontalAdvance(_DOT.join(figures)) > room:
            del figures[-2]
        return _DOT.join(figures)
