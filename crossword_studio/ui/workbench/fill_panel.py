"""The Fill panel: candidates for the cursor's entry, to preview and place."""

from functools import partial

from PySide6.QtCore import QEvent, QObject, QPoint, Qt, QTimer, Slot
from PySide6.QtGui import QHideEvent, QKeyEvent, QShowEvent
from PySide6.QtWidgets import QApplication, QMenu, QSizePolicy, QWidget

from crossword_studio.generate.assist.lookahead.state import Fillability, LookAheadState
from crossword_studio.generate.assist.slots import pattern_of
from crossword_studio.model import editing
from crossword_studio.model.grid import BLANK, Entry
from crossword_studio.model.puzzle import Style
from crossword_studio.ui.context import Context
from crossword_studio.ui.look import GAP, MARGIN
from crossword_studio.ui.widgets import column, counted, label, row
from crossword_studio.ui.workbench.candidate_list import Candidate, CandidateList
from crossword_studio.ui.workbench.clue_previews import CluePreviews
from crossword_studio.ui.workbench.listing_controls import ListingControls
from crossword_studio.ui.workbench.look_ahead import LookAhead
from crossword_studio.ui.workbench.repair_card import RepairCard
from crossword_studio.ui.workbench.replacing import Replacer, marked, refilled
from crossword_studio.ui.workbench.requests import coded_answer, squares_for
from crossword_studio.ui.workbench.rescoring import SCORE_KEYS, Rescorer

Key = Qt.Key
_PREVIEW = "candidate preview"
_SCROLL_REST_MS = 120
_LIST_KEYS = (Key.Key_Up, Key.Key_Down, Key.Key_PageUp, Key.Key_PageDown)
_ENTER_KEYS = (Key.Key_Return, Key.Key_Enter)


class FillPanel(QWidget):
    def __init__(self, context: Context, look_ahead: LookAhead, replacer: Replacer) -> None:
        super().__init__()
        self._context, self._look_ahead, self._replacer = context, look_ahead, replacer
        self._previewed: object = None
        self._pending: bool | None = None  # Enter came before the list did; True with Shift
        self.repair_card = RepairCard(context, look_ahead)
        self.heading, self.count = label(role="heading"), label(role="muted")
        self.heading.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.controls = ListingControls(context.settings)
        self.filter = self.controls.filter
        self.list = CandidateList()
        self.rescorer = Rescorer(context, self.list)
        self.note = label(role="muted", wrap=True)
        CluePreviews(context, self.list)
        title = row(self.heading, self.count)
        title.setStretch(0, 1)
        layout = column(self.repair_card, title, self.controls, self.list, self.note, margin=MARGIN)
        layout.setStretchFactor(self.list, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.filter)

        self._scrolled = QTimer(self, singleShot=True, interval=_SCROLL_REST_MS)
        self._scrolled.timeout.connect(lambda: look_ahead.prove_from(self.list.rows_in_view.start))
        self.list.verticalScrollBar().valueChanged.connect(lambda: self._scrolled.start())
        self.list.chosen.connect(self.place)
        self.list.pointed.connect(self._preview)
        self.list.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.list.customContextMenuRequested.connect(self._pop_up)
        self.controls.changed.connect(look_ahead.set_listing)
        self.controls.changed.connect(self.rescorer.let_go)
        look_ahead.set_listing(self.controls.listing)
        for control in (self.filter, self.list):
            control.installEventFilter(self)
        look_ahead.changed.connect(self._refresh)
        context.cursor.moved.connect(self._leave_entry)
        context.document.changed.connect(self._leave_entry)
        context.document.changed.connect(self._preview)
        context.window.closing.connect(self._scrolled.stop)

    def place(self, candidate: Candidate | None, with_fill: bool = False) -> None:
        """`with_fill` also pencils in the fill that earned the candidate its tick."""
        state = self._fresh_state
        if not (candidate and state and state.candidates and state.slot):
            return
        proof, changes = candidate.proof, candidate.proof.changes
        if with_fill and proof.fill:
            grid = state.request.puzzle.grid
            fill = zip(grid.items(), proof.fill, strict=True)
            rest = {at: sign for (at, cell), sign in fill if sign != BLANK and not cell.text}
            changes = {**rest, **(changes or {})}
        self._look_ahead.remember_fill(proof.fill or state.hint)
        self._replacer.place(state.candidates, state.slot, candidate.answer, changes)
        self.filter.clear()
        self._context.window.canvas.setFocus()

    def showEvent(self, event: QShowEvent) -> None:
        self._look_ahead.want_candidates(True)
        self.repair_card.set_wanted(True)

    def hideEvent(self, event: QHideEvent) -> None:
        self._look_ahead.want_candidates(False)
        self.repair_card.set_wanted(False)
        self._preview()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The filter and the list act as one control: arrows choose, and typing filters."""
        if event.type() in (QEvent.Type.FocusIn, QEvent.Type.FocusOut):
            self._preview()
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        if event.key() == Key.Key_Escape:
            self.filter.clear()
            self._context.window.canvas.setFocus()
        elif event.key() in _ENTER_KEYS:
            self._pending = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
            self._place_pending()
        elif event.key() in _LIST_KEYS:
            self.controls.is_typing = False
            self.rescorer.let_go()
            self.list.keyPressEvent(event)
        elif event.text() in SCORE_KEYS and (watched is self.list or not self.controls.is_typing):
            self.rescorer.nudge(SCORE_KEYS[event.text()])
        elif watched is self.list and event.text() and event.text().isprintable():
            self.filter.setFocus()
            QApplication.sendEvent(self.filter, event)
        else:
            return False
        return True

    @property
    def _fresh_state(self) -> LookAheadState | None:
        """The one on show, unless an edit or a move has overtaken it."""
        shown, latest = self.list.known, self._look_ahead.state
        is_fresh = shown and latest and shown.shown is latest.shown and self._look_ahead.is_current
        return shown if is_fresh else None

    def _place_pending(self) -> None:
        if self._pending is not None and self._fresh_state is not None:
            with_fill, self._pending = self._pending, None
            self.place(self.list.current, with_fill)

    @Slot()
    def _leave_entry(self) -> None:
        self._pending = None
        entry, state = self._context.cursor.entry, self._look_ahead.state
        if state and state.slot != (entry and entry.slot):
            self.filter.clear()

    @Slot()
    def _refresh(self) -> None:
        state, entry = self._look_ahead.state, self._context.cursor.entry
        if not self.isVisible():
            return
        if state is None or entry is None:
            self.list.show_state(None, self._why_idle())
            for line in (self.heading, self.count, self.note):
                line.clear()
            self.heading.setText("Candidates")
            self._pending = None
        elif state.shown is not None and state.slot == entry.slot:
            # Until then the old rows stay, which is steadier than a blank between keystrokes.
            self.list.show_state(state, self._why_empty(state, entry))
            self.rescorer.follow()
            self.count.setText(counted(state.unrefuted, "word"))
            room = self.filter.width() - self.count.sizeHint().width() - GAP
            title, middle = self._title(state, entry), Qt.TextElideMode.ElideMiddle
            self.heading.setText(self.heading.fontMetrics().elidedText(title, middle, room))
            self.note.setText(_note(state) if len(state.shown) else "")
            self._place_pending()

    def _title(self, state: LookAheadState, entry: Entry) -> str:
        if not entry.is_complete:
            has_letters = entry.answer.strip(BLANK)
            return f"{entry.label}  ·  {pattern_of(entry)}" if has_letters else entry.label
        score = state.request.lexicon.score(coded_answer(state.request, entry.answer))
        return f"{entry.label}  ·  {entry.answer}  ·  {'unlisted' if score is None else score}"

    def _why_idle(self) -> str:
        if not self._look_ahead.is_enabled:
            return "Turn on Words ▸ Look Ahead to see the words that fit."
        if self._context.runner.running:
            return "Candidates come back when the run ends."
        if self._context.words.lexicon is None:
            return "Loading the word list…"
        return "Put the cursor in an entry to see the words that fit."

    def _why_empty(self, state: LookAheadState, entry: Entry) -> str:
        if state.filter_fault:
            return state.filter_fault
        if state.candidates and len(state.candidates.ids):
            return self.controls.why_none
        if editing.is_locked(state.request.puzzle.grid, entry.slot):
            return "This word is locked. Unlock it (Ctrl+L) to see others."
        if state.proof.fillability is Fillability.NO_PATTERN and not entry.is_complete:
            return "No word fills this whole run. Press . to end it with a block."
        return "No usable word fits here."

    @Slot()
    def _preview(self) -> None:
        state, view = self._fresh_state if self.isVisible() else None, self.list
        has_keyboard = view.hasFocus() or self.filter.hasFocus()
        if has_keyboard and len(view.ids) and not view.currentIndex().isValid():
            view.selectRow(0)
        candidate = state and (view.hovered or (view.current if has_keyboard else None))
        key = state and candidate and (state.candidates, candidate.answer, candidate.proof.changes)
        if key == self._previewed:
            return
        self._previewed = key
        if not (state and state.slot and candidate):
            self._context.overlays.clear(_PREVIEW)
            return
        grid, changes = self._context.document.grid, candidate.proof.changes or {}
        word = squares_for(state.request, state.slot, candidate.answer)
        new = {at: text for at, text in word.items() if text != grid[at].text}
        self._context.overlays.set(_PREVIEW, marked(changes, refilled(grid, {**new, **changes})))

    @Slot(QPoint)
    def _pop_up(self, point: QPoint) -> None:
        index = self.list.indexAt(point)
        if not index.isValid():
            return
        candidate, menu = self.list.candidate(index.row()), QMenu(self)
        answer, refuse = candidate.answer, self._replacer.refuse
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(f"Place {answer}\tEnter", partial(self.place, candidate))
        filling = menu.addAction(
            "Place It with Its Fill\tShift+Enter", partial(self.place, candidate, True)
        )
        filling.setEnabled(bool(candidate.proof.fill))
        menu.addSeparator()
        self.list.selectRow(index.row())
        menu.addAction("Raise Its Score\t+", partial(self.rescorer.nudge, SCORE_KEYS["+"]))
        menu.addAction("Lower Its Score\t−", partial(self.rescorer.nudge, SCORE_KEYS["-"]))
        menu.addAction("Set Its Score…", self.rescorer.ask)
        menu.addSeparator()
        menu.addAction("Reject for This Puzzle", partial(refuse, answer, False))
        menu.addAction("Reject for Good", partial(refuse, answer, True))
        menu.popup(self.list.viewport().mapToGlobal(point))


def _note(state: LookAheadState) -> str:
    if state.request.puzzle.style is Style.FREEFORM:
        return "Words that keep the crossing letters. Enter or a double click places one."
    if state.proof.fillability is Fillability.NO_PATTERN:
        return "Once the grid has its blocks, words are checked against all of it."
    if state.is_hopeless:
        return "These match the letters, but this area has no fill with any of them."
    if state.candidates and state.candidates.left_out:
        return "✓ fills all but the red area, which has no fill. F9 offers repairs for that."
    if any(proof.changes for proof in state.proofs.values()):
        return "✓ has a full fill; +3 changes three other letters. Enter places; + or − rescores."
    return "✓ has a full fill; ✕ has none. Enter places a word, and + or − rescores it."
