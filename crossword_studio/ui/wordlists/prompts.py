"""The two small questions that several word-list commands ask."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QDialog, QFileDialog, QSpinBox, QWidget

from crossword_studio.lexicon.tables.word_file import MAX_SCORE
from crossword_studio.lexicon.taste import SOLID_SCORE, TOP_OF_SCALE
from crossword_studio.model.puzzle import ACCEPTABLE_SCORE
from crossword_studio.ui.messages import run_dialog
from crossword_studio.ui.widgets import counted, form, label, lay_out_dialog, named

MAPPING_ADVICE = (
    f"Mapping makes {TOP_OF_SCALE} into {MAX_SCORE}, and {ACCEPTABLE_SCORE} into at least "
    f"{SOLID_SCORE}. Scores under {ACCEPTABLE_SCORE} stay, and the file is not changed."
)
_LIST_FILES = "Word lists (*.txt *.dict *.csv *.tsv *.lst *.xlsx);;All files (*)"


def score_box(score: int = ACCEPTABLE_SCORE, name: str = "Score") -> QSpinBox:
    box = QSpinBox(minimum=0, maximum=MAX_SCORE, singleStep=5, value=score)
    return named(box, name, f"From 0 to {MAX_SCORE}; {ACCEPTABLE_SCORE} is acceptable")


def subject(answers: Sequence[str]) -> str:
    return answers[0] if len(answers) == 1 else counted(len(answers), "word")


def ask_score(parent: QWidget, answers: Sequence[str], score: int | None) -> int | None:
    dialog = QDialog(parent)
    dialog.setWindowTitle("Score Word")
    box = score_box(ACCEPTABLE_SCORE if score is None else score)
    advice = label(f"From 0 to {MAX_SCORE}, where {ACCEPTABLE_SCORE} is acceptable.", "muted")
    lay_out_dialog(
        dialog, "Set Score", label(subject(answers), "heading"), form({"&Score": box}), advice
    )
    box.selectAll()
    return box.value() if run_dialog(dialog) else None


def choose_list_file(parent: QWidget) -> Path | None:
    name, _ = QFileDialog.getOpenFileName(parent, "Import Word List", "", _LIST_FILES)
    return Path(name) if name else None
