"""Keeps the window's lexicon in step with the user's lists and edits, in the background."""

from collections.abc import Iterable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal, Slot

from crossword_studio.errors import InputError
from crossword_studio.lexicon import library
from crossword_studio.lexicon.edits import BANNED, Edits
from crossword_studio.lexicon.library import Library, Loaded
from crossword_studio.lexicon.sources import Source, load_list
from crossword_studio.lexicon.tables.table import (
    AmbiguousTableError,
    TableKind,
    TableLayout,
    raise_any_doubt,
)
from crossword_studio.lexicon.taste import TOP_OF_SCALE, seems_scored_to_sixty
from crossword_studio.model.text import PLAIN, Lettering
from crossword_studio.ui.context import Context
from crossword_studio.ui.tasks import Job
from crossword_studio.ui.widgets import counted
from crossword_studio.ui.wordlists.preview import choose_layout
from crossword_studio.ui.wordlists.prompts import MAPPING_ADVICE, subject

_WATCH_EVERY_MS = 1500
_MAP, _KEEP = "Map Its Scores", "Keep Them as They Are"


class _CancelledError(Exception):
    pass


class WordLists(QObject):
    """Loads the lists on a worker, and again whenever their files or the alphabet change."""

    changed = Signal()  # `loaded` is new
    progressed = Signal(str, float)  # what is being read and how far; no text when nothing is

    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self.loaded: Loaded | None = None
        self._context = context
        self._library = Library()
        self._is_loading = self._must_load_again = False
        self._lettering = PLAIN
        self._imports: set[Job] = set()
        self._watch = QTimer(self, interval=_WATCH_EVERY_MS)
        self._watch.timeout.connect(self.reload_if_stale)
        self._watch.start()
        context.window.closing.connect(self._watch.stop)
        context.document.changed.connect(self._follow_lettering)

    @property
    def is_importing(self) -> bool:
        return bool(self._imports)

    def edit(self, changes: Edits) -> None:
        """Add or rescore answers, or with None ban them, in every puzzle from now on."""
        library.edit_words(changes)
        self.reload()

    def ban(self, answers: Sequence[str]) -> None:
        self.edit(dict.fromkeys(answers, BANNED))
        self._context.messages.notify(
            f"Banned {subject(answers)} from future fills. Word Lists can take that back."
        )

    def forget(self, answers: Iterable[str]) -> None:
        library.forget_edits(answers)
        self.reload()

    def export(self, path: Path) -> None:
        library.export_edits(path)
        self._context.messages.notify(f"Exported your word edits to {path.name}.")

    def reload(self) -> None:
        # A load under way is not cancelled: it may be most of the way through a long list.
        self._must_load_again = self._is_loading
        if self._is_loading:
            return
        self._is_loading = True
        lettering = self._lettering = self._context.document.puzzle.lettering
        self._context.tasks.start(
            lambda job: self._library.load(partial(_report, job), lettering),
            partial(self._take, lettering),
            failed=self._give_up_loading,
            progress=partial(self.progressed.emit, "Reading word lists"),
        )

    @Slot()
    def reload_if_stale(self) -> None:
        if not self._is_loading and self._library.is_stale():
            self.reload()

    def import_list(self, path: Path, layout: TableLayout | None = None) -> None:
        """The list joins the others only once it has been read."""
        caption, lettering = f"Importing {path.name}", self._lettering

        def done(source: Source) -> None:
            self._end_import(job)
            reading = self._ask_scale(path) if seems_scored_to_sixty(source.lexicon) else _KEEP
            if reading is None:
                return
            with self._context.messages.reporting():
                library.add_list(path, layout, mapped=reading == _MAP)
                self.reload()
                self._announce(path, source)

        def failed(error: Exception) -> None:
            self._end_import(job)
            if isinstance(error, AmbiguousTableError):
                if chosen := choose_layout(self._context.window, error):
                    self.import_list(path, chosen)
            elif isinstance(error, InputError):
                self._context.messages.error(str(error))
            else:
                raise error

        def read(job: Job) -> Source:
            if layout is None:
                raise_any_doubt(path, TableKind.SCORED)
            return load_list(path, layout, partial(_report, job), lettering)

        job = self._context.tasks.start(
            read,
            done,
            failed=failed,
            progress=partial(self.progressed.emit, caption),
        )
        self._imports.add(job)
        self.progressed.emit(caption, 0.0)

    def cancel_imports(self) -> None:
        for job in list(self._imports):
            job.cancel()
            self._end_import(job)

    def _end_import(self, job: Job) -> None:
        self._imports.remove(job)
        self.progressed.emit("", 0.0)

    def _ask_scale(self, path: Path) -> str | None:
        return self._context.messages.ask(
            f"The scores in {path.name} seem to run from 0 to {TOP_OF_SCALE}.",
            (_MAP, _KEEP),
            "Ours run to 100, so your best entries would rank under our ordinary words. "
            f"{MAPPING_ADVICE} Word Lists can change this later.",
        )

    def _announce(self, path: Path, source: Source) -> None:
        text = f"Imported {counted(len(source.lexicon), 'word')} from {path.name}."
        details = [f"In {path.name}, {note}" for note in source.notes]
        if source.skipped.count:
            details.append(f"{source.skipped.summary()}. Word Lists shows them.")
        if details:
            self._context.messages.inform(text, "\n\n".join(details))
        else:
            self._context.messages.notify(text)

    def _take(self, lettering: Lettering, loaded: Loaded) -> None:
        before, self.loaded = self.loaded, loaded
        self._end_loading()
        self._context.words.set(loaded.lexicon, lettering)
        self.changed.emit()
        for choice, source in loaded.sources.items():
            was_broken = before and isinstance(before.sources.get(choice), InputError)
            if isinstance(source, InputError) and not was_broken:
                self._context.messages.notify(f"A word list is left out. {source}")

    def _give_up_loading(self, error: Exception) -> None:
        self._end_loading()
        with self._context.messages.reporting():
            raise error

    def _end_loading(self) -> None:
        self._is_loading = False
        self.progressed.emit("", 0.0)
        if self._must_load_again:
            self.reload()

    @Slot()
    def _follow_lettering(self) -> None:
        if self._context.document.puzzle.lettering != self._lettering:
            self.reload()


def _report(job: Job, share: float) -> None:
    if job.cancelled:
        raise _CancelledError
    job.report(share)
