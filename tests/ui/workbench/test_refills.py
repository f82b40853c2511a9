from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QDialog, QPushButton, QSpinBox

from crossword_studio.lexicon.library import Library
from crossword_studio.model.clue import Clue
from crossword_studio.model.puzzle import ThemeWord
from tests.ui.driving import answer_dialog, command, press, rows_of, type_text


def accept_offer(studio, text):
    (offer,) = [b for b in studio.window.banner.findChildren(QPushButton) if b.text() == text]
    offer.click()


def test_rejecting_replaces_the_word_in_one_undo_step(studio, load, rest):
    load("cat/ore/wed")
    press("F8")
    rest()
    assert rows_of(studio) == "BAT/ORE/WED"
    assert studio.document.puzzle.rejected == {"CAT"}
    assert studio.window.statusBar().currentMessage() == "CAT → BAT and COW → BOW"
    studio.document.undo()
    assert rows_of(studio) == "CAT/ORE/WED" and not studio.document.puzzle.rejected


def test_rejecting_for_good_bans_the_word(studio, load, rest):
    load("cat/ore/wed")
    press("Shift+F8")
    rest()
    assert rows_of(studio) == "BAT/ORE/WED" and not studio.document.puzzle.rejected
    assert "CAT" not in Library().load().lexicon


def test_the_users_other_words_change_only_when_they_agree(studio, load, rest):
    load("CAT/ORE/WED")
    press("F8")
    rest()
    assert rows_of(studio) == "CAT/ORE/WED"
    assert studio.grid_view.picture.grid[0, 0].text == "B"
    accept_offer(studio, "Change Them")
    assert rows_of(studio) == "BAT/ORE/WED"


def test_a_theme_word_is_neither_rejected_nor_disturbed(studio, load, rest):
    load("cat/ore/wed", theme=(ThemeWord("cow"),))
    press("F8")
    rest()
    assert rows_of(studio) == "CAT/ORE/WED"
    assert "nothing was found" in studio.window.banner.headline.text()
    press("Space", "F8")
    assert studio.document.puzzle.rejected == {"CAT"}


def test_a_rejected_word_can_be_allowed_again(studio, load, monkeypatch):
    load(".../.../...", rejected=frozenset({"BAT", "CAT"}))
    answer_dialog(monkeypatch, QDialog, QDialog.accept)
    command(studio, "Rejected Words")
    assert studio.document.puzzle.rejected == {"CAT"}


def test_an_entry_has_its_own_minimum(studio, bench, load, rest, monkeypatch):
    def lower(dialog):
        dialog.findChild(QSpinBox).setValue(30)
        dialog.accept()

    load("HA./O../...")
    assert bench.light.text() == "Impossible"
    answer_dialog(monkeypatch, QDialog, lower)
    press("Ctrl+Shift+N")
    rest()
    assert bench.light.text() == "Fillable"
    assert studio.grid_view.picture.tags == {(0, 2): "≥30"}


def test_only_the_selection_is_filled_or_improved(studio, load, rest):
    load("CA./O../...")
    studio.cursor.select([(1, 1), (1, 2)])
    press("Ctrl+Shift+F")
    rest()
    assert rows_of(studio) == "CA./ORE/..."
    load("bat/###/hat")
    studio.cursor.select([(0, 0), (0, 1), (0, 2)])
    press("Ctrl+Shift+I")
    rest()
    assert rows_of(studio) == "ZAP/###/HAT"


def test_mending_follows_a_typed_letter(studio, load, rest):
    load("cat/ore/wed")
    studio.cursor.move_to((0, 1))
    type_text("o")
    press("Ctrl+Shift+M")
    rest()
    assert rows_of(studio) == "COW/ARE/TED"


def test_a_conflict_is_marked_and_a_repair_previewed_and_applied(
    qtbot, studio, bench, load, rest, point_at
):
    load("HA./O../...")
    card = bench.fill.repair_card
    qtbot.waitUntil(lambda: bool(card.repairs), timeout=30_000)
    rest()
    assert "HAT, scores 30" in card.reason.text()
    assert set(studio.grid_view.picture.outlines) == {(0, 0), (0, 1), (0, 2)}
    row = [each.description for each in card.repairs].index(
        "Lower the minimum score for 1-Across to 30"
    )
    centre = point_at(card.list, row)
    assert studio.grid_view.picture.grid.is_full and not studio.document.grid.is_full
    QTest.mouseClick(card.list.viewport(), Qt.MouseButton.LeftButton, pos=centre)
    rest()
    assert rows_of(studio) == "HAT/ORE/WED"
    assert not card.isVisible() and not studio.grid_view.picture.outlines


def test_a_failed_generate_offers_repairs_to_the_keyboard(studio, bench, load, rest):
    load("WED/.../CAT")
    studio.window.show_panel(studio.clues)
    command(studio, "Generate")
    rest()
    accept_offer(studio, "Explain and Repair")
    rest()
    press("Down", "Return")
    assert rows_of(studio) == "CAT/ORE/WED"


def test_repairs_can_be_asked_for_with_looking_ahead_off(studio, bench, load, rest):
    command(studio, "Look Ahead")
    load("WED/.../CAT")
    studio.window.show_panel(studio.clues)
    press("F9")
    studio.cursor.move_to((1, 1))
    rest()
    assert bench.fill.repair_card.repairs[0].description == "Swap WED and CAT"


def test_a_fill_with_a_low_entry_can_be_repaired(studio, bench, load, rest):
    load("HAt/Ore/wed")
    press("F9")
    rest()
    assert bench.light.text() == "Impossible" and bench.fill.repair_card.repairs


def test_filling_what_is_all_the_users_own_offers_variations(studio, load):
    load("CAT/ORE/WED")
    for name in ("Generate", "Improve Fill"):
        studio.window.banner.dismiss()
        command(studio, name)
        assert not studio.runner.running
        assert "Variations" in studio.window.banner.detail.text()
        assert studio.window.banner.isVisible()


def test_a_repair_drafts_clues_for_its_words_in_the_same_step(studio, bench, load, rest):
    load("Qat/ore/wed")
    puzzle = studio.document.puzzle
    puzzle = puzzle.with_clue(puzzle.grid.entries[1], Clue("Mine find", "ORE"))
    studio.document.edit("Clue", puzzle)
    rest()
    command(studio, "Explain and Repair")
    rest()
    bench.fill.repair_card.apply(0)
    rest()
    assert studio.document.puzzle.clue_text(studio.document.grid.entries[0])
    studio.document.undo()
    assert studio.document.puzzle == puzzle
