"""The Find Words window: one field, a choice of search, and what it finds."""

import html

from PySide6.QtCore import QModelIndex, Qt, QTimer, Slot
from PySide6.QtGui import QGuiApplication, QHideEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QComboBox, QDialog, QLineEdit, QSplitter, QTabWidget

from crossword_studio.finder.modes import GROUPS, LIKE, MODES, TOPIC, WORDPLAY, Mode
from crossword_studio.finder.results import NOTHING, Results
from crossword_studio.finder.searching import MAX_QUERY, Query, prepare
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.puzzle import Style
from crossword_studio.ui.context import Context
from crossword_studio.ui.finder.background import start_search
from crossword_studio.ui.finder.filter_bar import ResultFilters
from crossword_studio.ui.finder.footer import Footer
from crossword_studio.ui.finder.look_up_pane import LookUpPane
from crossword_studio.ui.finder.result_table import THEME, ResultTable
from crossword_studio.ui.finder.set_list import SetList
from crossword_studio.ui.finder.word_links import link
from crossword_studio.ui.look import GAP, MARGIN
from crossword_studio.ui.messages import as_sentence
from crossword_studio.ui.widgets import column, counted, label, named, row
from crossword_studio.ui.wordlists.controller import WordLists

_TASK = "find words"
_TYPING_PAUSE_MS = 60
_SIZE, _WIDTHS = (1040, 660), (740, 260)
_MOST_COPIED = 50_000


class FinderDialog(QDialog):
    def __init__(self, context: Context, lists: WordLists) -> None:
        super().__init__(context.window)
        self.setWindowTitle("Find Words")
        self._context = context
        self._results = NOTHING  # before the filters
        self._keeps_place = False
        self._prepared: Lexicon | None = None
        self._style: Style | None = None  # that the choice of searches is for
        self.modes = named(QComboBox(maxVisibleItems=30), "Kind of search")
        self.query = named(QLineEdit(clearButtonEnabled=True, maxLength=MAX_QUERY), "What to find")
        self.help = label(role="muted", wrap=True)
        self.help.setTextFormat(Qt.TextFormat.RichText)
        self.filters = ResultFilters()
        self.count = label(role="muted")
        self.table, self.sets = ResultTable(context), SetList(context)
        self.pages = named(QTabWidget(), "Results")
        self.look_up = LookUpPane(context)
        self.footer = Footer(self, context, lists, self.table, self.sets)
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._lay_out()
        self._connect()
        self._follow_style()

    @property
    def mode(self) -> Mode:
        return MODES.get(self.modes.currentData(), TOPIC)

    def bring_up(self, mode: Mode | None = None, text: str | None = None) -> None:
        """With None, each stays as it was."""
        if mode is not None and mode is not self.mode:
            self.modes.setCurrentIndex(self.modes.findData(mode.name))
            self.query.clear()
        if text is not None:
            self.query.setText(text)
            self.pages.setCurrentWidget(self.table)
        was_hidden = not self.isVisible()
        self.show()
        self.raise_()
        self.activateWindow()
        self.query.setFocus()
        self.query.selectAll()
        if was_hidden:
            self._follow_word_lists()

    def theme_as_examples(self) -> str:
        self._context.document.commit_pending()
        texts = [word.text.replace(",", "") for word in self._context.document.puzzle.theme]
        return ", ".join([*texts, ""])[:MAX_QUERY].rpartition(",")[0]

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        if not event.spontaneous():
            self._pause.stop()
            self._context.tasks.cancel(_TASK)

    def _lay_out(self) -> None:
        self.pages.addTab(self.table, "Words")
        self.pages.addTab(self.sets, "Theme Sets")
        splitter = named(QSplitter(handleWidth=0), "Results and look-up")
        splitter.addWidget(self.pages)
        splitter.addWidget(self.look_up)
        splitter.setCollapsible(0, False)
        splitter.setStretchFactor(0, 1)
        splitter.setSizes(_WIDTHS)
        self.look_up.setContentsMargins(MARGIN, 0, 0, 0)
        parts = (row(self.modes, self.query), self.help, row(self.filters, None, self.count))
        layout = column(*parts, splitter, self.footer, margin=MARGIN + GAP)
        layout.setStretchFactor(splitter, 1)
        self.setLayout(layout)
        room = self.screen().availableSize()
        self.resize(min(_SIZE[0], room.width()), min(_SIZE[1], room.height() - 4 * MARGIN))

    def _connect(self) -> None:
        self.modes.currentIndexChanged.connect(self._change_mode)
        self.query.textChanged.connect(self._wait_for_pause)
        self.help.linkActivated.connect(self._search_related)
        self._pause.timeout.connect(self.search)
        self.filters.changed.connect(self._show_results)
        self.pages.currentChanged.connect(self._change_page)
        self.table.selectionModel().currentRowChanged.connect(self._look_up_row)
        self.table.doubleClicked.connect(self._use_row)
        self._context.words.changed.connect(self._follow_word_lists)
        self._context.document.changed.connect(self._follow_style)
        for widget, keys, command in (
            (self.query, ("Down", "Return", "Enter"), self._go_to_results),
            (self.table, ("Return", "Enter"), self.footer.use_selected),
            (self.table, ("Ctrl+C",), self._copy),
            (self.sets, ("Return", "Enter"), self.footer.use.click),
        ):
            shortcut = QShortcut(widget)
            shortcut.setKeys([QKeySequence(key) for key in keys])
            shortcut.setContext(Qt.ShortcutContext.WidgetShortcut)
            shortcut.activated.connect(command)

    @Slot()
    def _follow_style(self) -> None:
        """Wordplay is only for cryptics, and a freeform one needs no symmetric sets."""
        if self._style is (style := self._context.document.puzzle.style):
            return
        self._style, chosen = style, self.mode
        self.modes.blockSignals(True)
        self.modes.clear()
        for group in GROUPS:
            if WORDPLAY not in group or style.is_cryptic:
                if self.modes.count():
                    self.modes.insertSeparator(self.modes.count())
                for mode in group:
                    self.modes.addItem(mode.title, mode.name)
        self.modes.setCurrentIndex(max(0, self.modes.findData(chosen.name)))
        self.modes.blockSignals(False)
        self._change_mode()

    @Slot()
    def _change_mode(self) -> None:
        mode, entry = self.mode, self._context.cursor.entry
        self._results = NOTHING
        self._explain()
        self.query.setPlaceholderText(f"For example: {mode.example}")
        self.filters.kinds.offer(mode.kinds)
        self.filters.offensive.setVisible(mode not in (TOPIC, LIKE, WORDPLAY))
        self.table.lay_out_for(mode, has_one_answer=mode is WORDPLAY)
        has_sets = self._style is not Style.FREEFORM and mode is not WORDPLAY
        self.pages.tabBar().setVisible(has_sets)
        self.pages.setCurrentIndex(self.pages.currentIndex() if has_sets else 0)
        self._change_page()
        if mode is LIKE and (examples := self.theme_as_examples()):
            self.query.setText(examples)
        elif mode is WORDPLAY and entry and entry.is_complete:
            self.query.setText(entry.answer)
        self.search()

    @Slot()
    def _change_page(self) -> None:
        self.footer.lay_out_for(self.mode, shows_sets=self.pages.currentWidget() is self.sets)

    @Slot()
    def _follow_word_lists(self) -> None:
        if self.isVisible() and (lexicon := self._context.words.lexicon) is not None:
            self.search(keeps_place=not self._pause.isActive())
            if lexicon is not self._prepared:
                self._prepared = lexicon
                self._context.tasks.start(lambda _: prepare(lexicon), key="prepare the finder")

    @Slot()
    def _wait_for_pause(self) -> None:
        self._pause.start()

    @Slot()
    def search(self, keeps_place: bool = False) -> None:
        """At once, without waiting for a pause in the typing."""
        self._pause.stop()
        context, text = self._context, self.query.text()
        context.tasks.cancel(_TASK)
        self._keeps_place = keeps_place
        if (lexicon := context.words.lexicon) is None:
            self._end_search("The word lists are loading.")
        elif not text.strip() or not self.isVisible():
            self._end_search(f"Type what to find, such as {self.mode.example}.")
        else:
            self.count.setText("Searching…")
            self.table.placeholder = ""
            query = Query(self.mode.name, text, context.document.puzzle.uses_clue_book)
            start_search(context.tasks, _TASK, lexicon, query, self._take_stage, self._end_search)

    def _take_stage(self, results: Results) -> None:
        self._results = results
        self.footer.topic = self.query.text() if self.mode is TOPIC else ""
        self.table.show_results(results.filtered(self.filters.wanted), self._keeps_place)
        self._keeps_place = True

    def _end_search(self, why_not: str) -> None:
        if why_not:
            self._results = NOTHING
            self.table.show_results(NOTHING)
        self._describe_results(why_not)

    @Slot()
    def _show_results(self) -> None:
        self.table.show_results(self._results.filtered(self.filters.wanted))
        if len(self._results):
            self._describe_results()

    def _describe_results(self, why_not: str = "") -> None:
        shown = self.table.results
        nothing = "The filters hide every result." if len(self._results) else "No words match."
        self.table.placeholder = as_sentence(why_not or nothing)
        self.table.viewport().update()
        self.count.setText(counted(len(shown), "result") if len(shown) else "")
        self.sets.follow(shown)
        self._explain()

    def _explain(self) -> None:
        results = self._results
        links = ", ".join(link(number, name) for number, name in enumerate(results.related))
        text = html.escape(results.remark or self.mode.summary)
        self.help.setText(f"{text} Related topics: {links}" if links else text)

    @Slot(str)
    def _search_related(self, number: str) -> None:
        for name in self._results.related[int(number) :][:1]:
            self.bring_up(TOPIC, name)

    @Slot(QModelIndex)
    def _look_up_row(self, index: QModelIndex) -> None:
        if index.isValid() and not self.look_up.word.hasFocus():
            self.look_up.follow(self.table.found_at(index.row()))

    @Slot(QModelIndex)
    def _use_row(self, index: QModelIndex) -> None:
        if index.column() < THEME:
            self.footer.use_selected()

    @Slot()
    def _go_to_results(self) -> None:
        self.pages.currentWidget().setFocus()

    @Slot()
    def _copy(self) -> None:
        results, rows = self.table.results, self.table.selected_rows()[:_MOST_COPIED]
        found = results.make_rows(results.order[rows])
        lines = (row.note if self.mode is WORDPLAY else row.answer for row in found)
        QGuiApplication.clipboard().setText("\n".join(lines))
