"""The options that are saved with the puzzle: its word limit, minimum scores and shared letters."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from PySide6.QtWidgets import QDialog, QLayout, QSpinBox, QWidget

from crossword_studio.model.grid import MAX_SIDE
from crossword_studio.model.puzzle import SHARED_LETTERS_RANGE, Puzzle, Style
from crossword_studio.model.rules import HIGHEST_WORD_LIMIT, most_words
from crossword_studio.ui.document import Document
from crossword_studio.ui.generation.fields import captioned
from crossword_studio.ui.messages import run_dialog
from crossword_studio.ui.widgets import button, column, label, lay_out_dialog, named, row
from crossword_studio.ui.wordlists.prompts import score_box

_FIRST_RULE = (3, 4, 60)  # short entries are where most glue is


class LengthRule(NamedTuple):
    shortest: int
    longest: int
    score: int

    def __str__(self) -> str:
        lengths = "–".join(map(str, dict.fromkeys((self.shortest, self.longest))))
        return f"{lengths} letters: {self.score}"


def length_rules(minimums: Mapping[int, int]) -> list[LengthRule]:
    """Neighbouring lengths that have one score make one rule."""
    rules: list[LengthRule] = []
    for length, score in sorted(minimums.items()):
        if rules and (rules[-1].longest + 1, rules[-1].score) == (length, score):
            rules[-1] = rules[-1]._replace(longest=length)
        else:
            rules.append(LengthRule(length, length, score))
    return rules


class WordLimits(QWidget):
    """Each change is an undo step. The panel places `shared_letters`, under Advanced."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.max_words = named(
            QSpinBox(minimum=1, maximum=HIGHEST_WORD_LIMIT),
            "Most words",
            "Your publisher's limit. Design, repairs and the Check panel all keep to it.",
        )
        self.min_score = named(
            QSpinBox(maximum=100, singleStep=5),
            "Minimum word score",
            "Words are scored from 0 to 100. A lower minimum fills more easily, with odder words.",
        )
        self.by_length = button(
            "By Length…", self._ask_by_length, "quiet", "Give some lengths a minimum of their own."
        )
        self.shared_letters = named(
            QSpinBox(),
            "Most shared letters",
            "The most letters in a row that two answers may share. Theme answers may share more.",
        )
        self.shared_letters.setRange(*SHARED_LETTERS_RANGE)
        self.max_words.setKeyboardTracking(False)  # 144 must not be 1 and then 14
        self.rules = label(role="muted", wrap=True)
        self._words_row = QWidget()
        self._words_row.setLayout(captioned(self.max_words))
        lengths = row(self.rules, self.by_length)
        lengths.setStretch(0, 1)
        self.setLayout(column(self._words_row, column(captioned(self.min_score), lengths, gap=2)))
        self.max_words.valueChanged.connect(self._set_max_words)
        self.min_score.valueChanged.connect(lambda n: self._edit("Minimum Score", min_score=n))
        self.shared_letters.valueChanged.connect(
            lambda n: self._edit("Shared Letters", max_shared_letters=n)
        )

    def show_puzzle(self) -> None:
        puzzle = self._document.puzzle
        for box, value in (
            (self.max_words, most_words(puzzle)),
            (self.min_score, puzzle.min_score),
            (self.shared_letters, puzzle.max_shared_letters),
        ):
            if box.value() != value:
                box.blockSignals(True)
                box.setValue(value)
                box.blockSignals(False)
        self._words_row.setVisible(puzzle.style is not Style.FREEFORM)
        self.by_length.setVisible(
            puzzle.style is not Style.FREEFORM or bool(puzzle.length_min_scores)
        )
        self.rules.setText("\n".join(map(str, length_rules(puzzle.length_min_scores))))

    def _set_max_words(self, words: int) -> None:
        """The usual limit is not stored, so that it goes on following the size."""
        usual = most_words(replace(self._document.puzzle, max_words=None))
        self._edit("Word Limit", max_words=None if words == usual else words)

    def _ask_by_length(self) -> None:
        dialog = LengthMinimumsDialog(self, self._document.puzzle)
        if run_dialog(dialog):
            self._edit("Minimum Scores by Length", length_min_scores=dialog.minimums)
            self.show_puzzle()

    def _edit(self, name: str, **fields: Any) -> None:
        self._document.edit(name, replace(self._document.puzzle, **fields), name)


class _RuleRow(QWidget):
    def __init__(self, rule: LengthRule) -> None:
        super().__init__()
        self.shortest, self.longest = (
            named(QSpinBox(minimum=1, maximum=MAX_SIDE, value=length), name)
            for length, name in ((rule.shortest, "Shortest"), (rule.longest, "Longest"))
        )
        self.score = score_box(rule.score, "Minimum score")
        self.remove = button("Remove", self.hide, "quiet")
        lengths = (self.shortest, label("to"), self.longest, label("letters score at least"))
        self.setLayout(row(*lengths, self.score, None, self.remove))

    @property
    def minimums(self) -> dict[int, int]:
        shortest, longest = sorted((self.shortest.value(), self.longest.value()))
        return dict.fromkeys(range(shortest, longest + 1), self.score.value())


class LengthMinimumsDialog(QDialog):
    def __init__(self, parent: QWidget, puzzle: Puzzle) -> None:
        super().__init__(parent)
        self.setWindowTitle("Minimum Scores by Length")
        self._longest = max(puzzle.grid.height, puzzle.grid.width)
        self._usual = puzzle.min_score
        self._rows: list[_RuleRow] = []
        self._stack = column()
        self.add = button("Add Lengths", self._add_next)
        advice = label(f"Other lengths keep the puzzle's minimum of {puzzle.min_score}.", "muted")
        lay_out_dialog(self, "Set", self._stack, row(self.add, None), advice)
        if layout := self.layout():
            layout.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        for rule in length_rules(puzzle.length_min_scores) or [LengthRule(*_FIRST_RULE)]:
            self._add(rule)
        self._rows[0].score.setFocus()

    @property
    def rows(self) -> list[_RuleRow]:
        return [each for each in self._rows if not each.isHidden()]

    @property
    def minimums(self) -> dict[int, int]:
        """Where rows overlap, the lower row wins."""
        return {length: score for each in self.rows for length, score in each.minimums.items()}

    def _add_next(self) -> None:
        shortest = min(max(self.minimums, default=2) + 1, self._longest)
        self._add(LengthRule(shortest, self._longest, self._usual))

    def _add(self, rule: LengthRule) -> None:
        self._rows.append(added := _RuleRow(rule))
        self._stack.addWidget(added)
        added.show()
        added.shortest.setFocus()
