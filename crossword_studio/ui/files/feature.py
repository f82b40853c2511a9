"""Adds the File menu's commands to a window."""

from functools import partial
from pathlib import Path

from crossword_studio.formats.files import FORMATS, NATIVE
from crossword_studio.ui.context import Context
from crossword_studio.ui.files.error_reporter import ErrorReporter
from crossword_studio.ui.files.exporting import export_as
from crossword_studio.ui.files.opening import Opener
from crossword_studio.ui.files.recovery import Recovery
from crossword_studio.ui.files.saving import Saver


class Files:
    def __init__(self, context: Context) -> None:
        self._context = context
        self.saver = Saver(context)
        self.opener = Opener(context, self.saver)
        self.recovery = Recovery(context, self.saver)

        window = context.window
        window.add_action(
            "File", "Recover &Unsaved Work…", self.recovery.offer_on_request, group=10
        )
        window.add_action("File", "&Save", self.saver.save, "Ctrl+S", group=20)
        window.add_action("File", "Save &As…", self.saver.save_as, "Ctrl+Shift+S", group=20)
        menu = window.add_submenu("File", "Export for Other Pro&grams", group=30)
        for format in FORMATS:
            if format is not NATIVE:
                text = f"{format.title} ({format.suffix})…"
                window.add_action(menu, text, partial(export_as, context, format))

    def open(self, path: Path) -> None:
        self.opener.open(path)

    def offer_recovery(self) -> bool:
        return self.recovery.offer()

    def report_errors(self) -> None:
        """Show uncaught exceptions and notices. It affects the whole process, so it is opt-in."""
        ErrorReporter(self._context, self.recovery.write)


def install(context: Context) -> Files:
    return Files(context)
