import pytest
from PySide6.QtCore import QLocale

from crossword_studio.clues.drafting import draft_missing
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, Spelling, Style
from crossword_studio.ui.generation.nina_dialog import NinaDialog
from crossword_studio.ui.start.dialog import NewPuzzleDialog
from tests.ui.driving import answer_dialog, command, load, rows_of
from tests.ui.generation.test_options import choose, control, request_fields


def new_puzzle(studio, monkeypatch, style):
    def choose_style(dialog):
        cards = dialog.styles.buttons()
        next(c for c in cards if c.accessibleName().startswith(style.title())).click()
        dialog.create_button.click()

    answer_dialog(monkeypatch, NewPuzzleDialog, choose_style)
    command(studio, "New")
    return studio.document.puzzle


@pytest.mark.parametrize(
    ("locale", "style", "side", "spelling"),
    [
        ("en_GB", Style.FREEFORM, 15, "uk"),
        ("en_US", Style.FREEFORM, 15, "us"),
        ("en_GB", Style.AMERICAN, 15, "us"),
        ("en_US", Style.BARRED, 12, "uk"),
    ],
)
def test_a_new_puzzles_size_and_spelling(studio, monkeypatch, locale, style, side, spelling):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale(locale))
    puzzle = new_puzzle(studio, monkeypatch, style)
    assert (puzzle.style, puzzle.grid.width, puzzle.spelling_in_use) == (style, side, spelling)


def test_a_new_spelling_replaces_the_drafts_in_one_step(studio):
    studio.document.load(american := draft_missing(Puzzle(Grid.from_strings(["ANNEXE"]))))
    command(studio, "Advanced Options")
    choose(control(studio, "Spelling"), "British")
    british = studio.document.puzzle
    assert british.spelling is Spelling.UK
    assert ["Brit" in clue.text for p in (american, british) for clue in p.clues.values()] == [
        True,
        False,
    ]
    studio.document.undo()
    assert studio.document.puzzle == american


def test_a_nina_is_offered_only_in_a_british_grid(studio, monkeypatch):
    blank = "/".join(["." * 7] * 7)
    load(studio, blank)
    command(studio, "Advanced Options")
    assert not studio.generation.options.nina.isVisible()
    choose(control(studio, "Style"), "British")

    def write(dialog):
        dialog.message.setText("much too long a message")
        assert not dialog.accept_button.isEnabled()
        assert "room for 12" in dialog.count.text()
        dialog.message.setText("Hi, Nina")
        dialog.accept_button.click()

    answer_dialog(monkeypatch, NinaDialog, write)
    control(studio, "Hide a Nina").click()
    assert rows_of(studio) == "#H#I#N#/......./#.....#/......./#.....#/......./#I#N#A#"


def test_a_pangram_is_asked_of_one_puzzle_only(studio, qapp):
    load(studio)
    command(studio, "Advanced Options")
    qapp.processEvents()
    control(studio, "Pangram").click()
    assert request_fields(studio)["options"]["pangram"]
    load(studio)
    assert not request_fields(studio)["options"]["pangram"]
