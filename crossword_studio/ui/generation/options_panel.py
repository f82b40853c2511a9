"""The Options panel: what Generate does, with the method and its settings under Advanced."""

from dataclasses import replace
from functools import partial
from itertools import pairwise

from PySide6.QtCore import Qt, QTimer, Slot
from PySide6.QtWidgets import QBoxLayout, QCheckBox, QComboBox, QScrollArea, QWidget

from crossword_studio.clues.drafting import draft_again
from crossword_studio.generate.method import Method, Option, Task
from crossword_studio.generate.registry import methods_for
from crossword_studio.model.puzzle import USUAL_SHARED_LETTERS, Spelling, Style
from crossword_studio.model.rules import pattern_style
from crossword_studio.model.symmetry import Symmetry
from crossword_studio.ui.context import Context
from crossword_studio.ui.generation import preferences as shared
from crossword_studio.ui.generation.fields import OptionFields, captioned, ignore_wheel
from crossword_studio.ui.generation.nina_dialog import ask_for_nina
from crossword_studio.ui.generation.word_limits import WordLimits
from crossword_studio.ui.look import MARGIN
from crossword_studio.ui.widgets import button, column, label, named, row, tool_button

_TASKS = {"Automatic": None, "Design and fill": Task.DESIGN, "Only fill": Task.FILL}
_WHAT_IT_DOES = {
    Task.LAYOUT: "Generate interlocks your theme words, and blacks out the rest.",
    Task.DESIGN: "Generate designs a block pattern around your theme, and fills it.",
    Task.FILL: "Generate puts your theme in this pattern, and fills the rest.",
}
_FOR_CRYPTICS = {
    Style.BRITISH: "Generate designs and fills a lattice, with as much of your theme as will fit.",
    Style.BARRED: "Generate draws bars and fills the grid, with as much of your theme as will fit.",
}
_SPELLINGS = {Spelling.US: "American", Spelling.UK: "British"}
_EVERYDAY = frozenset({"pad", "numeric", "aspect", "pangram"})  # shown outside Advanced
_FOR_LAYOUTS = (shared.MAY_RESIZE, shared.CLASSROOM)
_FOR_FILLS = (shared.LIVELINESS, shared.CLUABLE_ONLY, shared.CLASSROOM)
_ADVANCED_SETTING = "window/advanced"
_CATCH_UP_MS = 120


class OptionsPanel(QScrollArea):
    def __init__(self, context: Context) -> None:
        super().__init__(widgetResizable=True)
        self._context, self._preferences = context, context.runner.preferences
        self._everyday_method: Method | None = None
        self._method: Method | None = None  # the one under Advanced
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.style_box = named(QComboBox(), "Style")
        self.style_box.addItems([style.title() for style in Style])
        self.task_box = named(
            QComboBox(), "Pattern", "Automatic designs a pattern only if yours is unfinished."
        )
        self.task_box.addItems(list(_TASKS))
        self.spelling_box = named(
            QComboBox(), "Spelling", "Whose English the fill and the draft clues are in."
        )
        self.spelling_box.addItems(list(_SPELLINGS.values()))
        self.nina = button(
            "Hide a Nina…",
            partial(ask_for_nina, context),
            tip="Write a message in the unchecked squares round the edge.",
        )
        self.limits = WordLimits(context.document)
        self.themeless = named(
            QCheckBox("Themeless"),
            "Themeless",
            "Your words are seeds: they go in the corner stacks, and need no partners.",
        )
        self.command_box = named(QComboBox(), "Settings for")
        self.command_box.addItems(["Generate", "Variations"])
        self.method_box = named(QComboBox(), "Method")
        self.advanced = tool_button("Advanced", "Advanced")
        self._explanation, self._summary = (
            label(role="muted", wrap=True),
            label(role="muted", wrap=True),
        )
        self._task_row, self._advanced_part = QWidget(), QWidget()
        self._spelling_row = QWidget()
        self._everyday_slot, self._advanced_slot = column(), column()
        self._lay_out()

        self._catch_up = QTimer(self, singleShot=True, interval=_CATCH_UP_MS)
        self._catch_up.timeout.connect(self.show_state)
        context.document.changed.connect(self._catch_up.start)
        self._preferences.changed.connect(self._catch_up.start)
        self.style_box.activated.connect(self._set_style)
        self.spelling_box.activated.connect(self._set_spelling)
        self.task_box.textActivated.connect(
            lambda text: self._preferences.choose_task(_TASKS[text])
        )
        self.themeless.clicked.connect(self._set_themeless)
        self.command_box.activated.connect(self.show_state)
        self.method_box.activated.connect(self._choose_method)
        self.advanced.clicked.connect(lambda: self.open_advanced(self._advanced_part.isHidden()))
        self.open_advanced(context.settings.get(_ADVANCED_SETTING, False))

    def open_advanced(self, is_open: bool = True) -> None:
        self._advanced_part.setVisible(is_open)
        self.advanced.setText(f"{'▾' if is_open else '▸'}  Advanced")
        if is_open != self._context.settings.get(_ADVANCED_SETTING, False):
            self._context.settings.set(_ADVANCED_SETTING, is_open)

    def showEvent(self, event: object) -> None:
        self.show_state()

    def _lay_out(self) -> None:
        self._task_row.setLayout(captioned(self.task_box))
        self._spelling_row.setLayout(captioned(self.spelling_box))
        ignore_wheel(self.method_box)
        restore = button("Restore Defaults", self._restore_defaults, "quiet")
        self._advanced_part.setLayout(
            column(
                captioned(self.command_box),
                self.method_box,
                self._summary,
                self._advanced_slot,
                captioned(self.limits.shared_letters),
                row(restore, None),
            )
        )
        self.setWidget(page := QWidget())
        page.setLayout(
            column(
                captioned(self.style_box),
                self._spelling_row,
                self._task_row,
                self._explanation,
                self.themeless,
                row(self.nina, None),
                self.limits,
                self._everyday_slot,
                row(self.advanced, None),
                self._advanced_part,
                None,
                margin=MARGIN,
            )
        )
        self.setFocusProxy(self.style_box)

    @Slot()
    def show_state(self) -> None:
        if not self.isVisible():
            return
        puzzle = self._context.document.puzzle
        task = self._preferences.task_for(puzzle)
        self.style_box.setCurrentText(puzzle.style.title())
        self.task_box.setCurrentIndex(list(_TASKS.values()).index(self._preferences.chosen_task))
        self._task_row.setVisible(puzzle.style is not Style.FREEFORM)
        self.spelling_box.setCurrentText(_SPELLINGS[puzzle.spelling_in_use])
        self._spelling_row.setVisible(puzzle.is_english)
        for_cryptic = task is Task.DESIGN and _FOR_CRYPTICS.get(pattern_style(puzzle))
        self._explanation.setText(for_cryptic or _WHAT_IT_DOES[task])
        self.nina.setVisible(pattern_style(puzzle) is Style.BRITISH)
        self.themeless.setChecked(puzzle.is_themeless)
        self.themeless.setVisible(puzzle.is_themeless or puzzle.style is Style.AMERICAN)
        self.limits.show_puzzle()
        if (method := self._preferences.method_for(task)) is not self._everyday_method:
            self._show_everyday(method)
        if self.command_box.currentIndex():
            method = self._preferences.method_for(Task.VARY)
        if method is not self._method:
            self._show_advanced(method)

    def _show_everyday(self, method: Method) -> None:
        self._everyday_method = method
        common = _FOR_LAYOUTS if method.task is Task.LAYOUT else _FOR_FILLS
        own = [(option, method) for option in method.options if option.name in _EVERYDAY]
        fields = OptionFields(self._preferences, [*((option, None) for option in common), *own])
        self._put(fields, self._everyday_slot, self.limits.by_length)

    def _show_advanced(self, method: Method) -> None:
        self._method = method
        self.method_box.clear()
        self.method_box.addItems([other.title for other in methods_for(method.task)])
        self.method_box.setCurrentText(method.title)
        self._summary.setText(method.summary)
        advanced: list[tuple[Option, Method | None]] = [(shared.time_limit(method), method)]
        advanced += [(option, None) for option in shared.ADVANCED]
        advanced += [(option, method) for option in method.options if option.name not in _EVERYDAY]
        self._put(OptionFields(self._preferences, advanced), self._advanced_slot, self.method_box)

    @staticmethod
    def _put(fields: OptionFields, slot: QBoxLayout, after: QWidget) -> None:
        if (item := slot.takeAt(0)) and (old := item.widget()):
            old.hide()
            old.deleteLater()
        slot.addWidget(fields)
        for first, second in pairwise([after, *fields.controls.values()]):
            QWidget.setTabOrder(first, second)

    @Slot(int)
    def _choose_method(self, index: int) -> None:
        if self._method is not None:
            self._preferences.choose(methods_for(self._method.task)[index])
            self.show_state()

    def _restore_defaults(self) -> None:
        if self._method is not None:
            self._preferences.restore_defaults(self._method.task)
            self.limits.shared_letters.setValue(USUAL_SHARED_LETTERS)

    @Slot(int)
    def _set_style(self, index: int) -> None:
        document, style = self._context.document, list(Style)[index]
        symmetry = document.puzzle.symmetry
        if (style is Style.FREEFORM) != (document.puzzle.style is Style.FREEFORM):
            symmetry = Symmetry.NONE if style is Style.FREEFORM else Symmetry.HALF_TURN
        document.edit("Style", replace(document.puzzle, style=style, symmetry=symmetry))
        self.show_state()

    @Slot(int)
    def _set_spelling(self, index: int) -> None:
        """The drafts are made again, as they are for a new level."""
        document, spelling = self._context.document, list(_SPELLINGS)[index]
        document.commit_pending()
        if spelling is not document.puzzle.spelling_in_use:
            chosen = replace(document.puzzle, spelling=spelling)
            has_drafts = any(clue.is_draft for clue in chosen.clues.values())
            variety = self._context.runner.variety
            document.edit("Spelling", draft_again(chosen, variety) if has_drafts else chosen)

    @Slot(bool)
    def _set_themeless(self, is_themeless: bool) -> None:
        document = self._context.document
        document.edit("Themeless", replace(document.puzzle, is_themeless=is_themeless))
