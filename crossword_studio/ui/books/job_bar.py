"""The progress of a long job, and the button that stops it."""

from PySide6.QtWidgets import QProgressBar, QWidget

from crossword_studio.ui.tasks import Job
from crossword_studio.ui.widgets import button, column, label, named, row

_BAR_HEIGHT = 6


class JobBar(QWidget):
    """Hidden while there is no job."""

    def __init__(self, stop_tip: str) -> None:
        super().__init__()
        self.job: Job | None = None
        self.stage = label(role="muted")
        self.bar = named(QProgressBar(textVisible=False), "Progress")
        self.bar.setFixedHeight(_BAR_HEIGHT)
        self.stop = button("Stop", self._stop, tip=stop_tip)
        self.setLayout(row(column(self.stage, self.bar, gap=2), self.stop))
        self.hide()

    def begin(self, job: Job, text: str) -> None:
        self.job = job
        self.stage.setText(text)
        self.bar.setRange(0, 0)
        self.stop.setEnabled(True)
        self.show()
        self.stop.setFocus()

    def advance(self, text: str, done: int, total: int) -> None:
        self.stage.setText(text)
        self.bar.setRange(0, total)
        self.bar.setValue(done)

    def end(self) -> None:
        self.job = None
        self.hide()

    def _stop(self) -> None:
        if self.job:
            self.job.monitor.stop()
        self.stop.setEnabled(False)
