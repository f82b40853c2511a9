"""The repairs on offer are those that a person would take, in the order that they would."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from crossword_studio.generate.assist.repair.changes import Change, ChangeKind
from crossword_studio.generate.assist.repair.offers import Repair
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import PENCILLED_BLOCK, Direction, Grid, Slot
from crossword_studio.model.puzzle import ThemeWord
from crossword_studio.ui.generation.preferences import CLASSROOM
from tests.ui.driving import press, rows_of, type_text
from tests.ui.workbench.test_refills import accept_offer

# Two fills with no word in common. ABC over MNO has none.
GOOD = dict.fromkeys(["ABC", "DEF", "GHI", "ADG", "BEH", "CFI"], 90)
POOR = dict.fromkeys(["JKL", "MNO", "PQR", "JMP", "KNQ", "LOR"], 55)


@pytest.fixture
def offers(studio, bench, rest):
    def ask():
        press("F9")
        rest()
        return [repair.summary for repair in bench.fill.repair_card.repairs]

    return ask


@pytest.fixture
def words(studio, bench):
    return lambda scores: studio.words.set(Lexicon.from_scores(scores))


def write(studio, square, text):
    studio.cursor.move_to(square, Direction.ACROSS)
    studio.grid_view.setFocus()
    type_text(text)


@pytest.mark.parametrize(("first", "last"), [((0, "abc"), (1, "mno")), ((1, "mno"), (0, "abc"))])
def test_taking_out_the_word_last_placed_is_among_the_obvious(
    studio, bench, load, words, offers, rest, first, last
):
    words(GOOD | POOR)
    load(".../.../...")
    for row, answer in (first, last):
        write(studio, (row, 0), answer)
    rest()
    assert {"Take out ABC", "Take out MNO"} <= set(offers())
    obvious = [r.summary for r in bench.fill.repair_card.repairs if r.changes[0].is_obvious]
    assert f"Take out {last[1].upper()}" in obvious and offers()[: len(obvious)] == obvious


def test_the_better_fill_comes_first_and_one_undo_takes_it_back(
    studio, bench, load, words, offers, rest
):
    words(GOOD | POOR)
    load("ABC/.../...")
    write(studio, (1, 0), "mno")
    rest()
    assert offers()[:2] == ["Take out MNO", "Take out ABC"]
    listed = bench.fill.repair_card.list
    assert listed.item(0).text() == "Take out MNO\nMean score 90.0, weakest DEF 90"
    assert studio.grid_view.picture.outlines.keys() - {(1, 0), (1, 1), (1, 2)}
    press("Down")
    assert studio.grid_view.picture.outlines.keys() == {(1, 0), (1, 1), (1, 2)}
    press("Return")
    assert rows_of(studio) == "ABC/DEF/GHI"
    assert [studio.document.grid[row, 0].pencilled for row in (0, 1)] == [False, True]
    studio.document.undo()
    assert rows_of(studio) == "ABC/MNO/..."


def test_an_obvious_repair_comes_before_one_with_a_better_fill(bench, load, words, offers):
    words({"ABC": 99, "JKL": 50, "LOR": 50, "CFI": 49})
    load("ABC/##./##.")
    assert offers()[0] == "Take out ABC"
    merits = {each.summary: each.quality.merit for each in bench.fill.repair_card.repairs}
    assert merits["Lower the minimum score for 2-Down to 49"] > merits["Take out ABC"]


def test_a_word_is_changed_for_a_similar_one(studio, bench, load, words, offers):
    words({"ABC": 60, "ABL": 60, "LOR": 60})
    load("ABC/##./##.")
    bench.fill.repair_card.apply(offers().index("Change ABC to ABL"))
    assert rows_of(studio) == "ABL/##O/##R" and not studio.document.grid[0, 2].pencilled


def test_theme_answers_and_locked_words_stay_but_seeds_may_go(studio, load, words, offers, rest):
    words(GOOD | POOR)
    load("ABC/MNO/...", theme=(ThemeWord("abc"),), is_themeless=True)
    assert "Take out ABC" in offers()
    load("ABC/MNO/...", theme=(ThemeWord("abc"),))
    assert offers() == ["Take out MNO"]
    load("ABC/MNO/...")
    press("Ctrl+L")
    rest()
    assert offers() == ["Take out MNO"]


def test_after_a_rejection_only_the_minimums_that_must_fall_are_lowered(
    studio, bench, load, words, rest
):
    other = {"ABX": 45, "XFI": 40, "ABY": 10, "YFI": 5}
    words(GOOD | other)
    load("abc/def/ghi", theme=(ThemeWord("def"), ThemeWord("ghi")))
    press("F8")
    rest()
    accept_offer(studio, "Explain and Repair")
    rest()
    card = bench.fill.repair_card
    assert [repair.summary for repair in card.repairs] == [
        "Lower the minimum score for 1-Across to 45 and for 3-Down to 40",
        "Allow ABC after all",
    ]
    card.apply(0)
    assert rows_of(studio) == "ABX/DEF/GHI"
    assert sorted(studio.document.puzzle.slot_min_scores.values()) == [40, 45]


def test_two_dead_areas_lower_no_minimum_to_nothing(studio, bench, load, words, offers):
    words({"ABC": 45, "CFI": 44, "JKL": 30, "LOR": 60})
    load("A../##./##./###/J../##./##.")
    offers()
    lowerings = [each for each in bench.fill.repair_card.repairs if each.lowered]
    assert lowerings
    for repair in lowerings:
        puzzle = repair.applied_to(studio.document.puzzle)
        scores = {e.slot: studio.words.lexicon.score(e.answer) for e in puzzle.grid.entries}
        assert puzzle.slot_min_scores == {slot: n for slot, n in scores.items() if n < 50}


def test_many_changes_are_summed_up_in_one_short_sentence():
    pairs = [Change(ChangeKind.BLOCKS, f"Add a block pair at row {n}, column 4", 2) for n in "123"]
    minimums = {Slot(row, 0, Direction.ACROSS, 3): 40 for row in range(2)}
    lowering = Change(ChangeKind.SCORE, "Lower them", 3, minimums=minimums)
    repair = Repair((*pairs, lowering), Grid.blank(3, 3))
    assert repair.summary == "Change 3 block pairs and lower 2 minimum scores"
    assert "add a block pair at row 3, column 4" in repair.description


def test_no_offer_moves_while_the_user_points_at_one(bench, load, words, offers, point_at):
    words(GOOD | POOR)
    load("ABC/MNO/...")
    before, listed = offers(), bench.fill.repair_card.list
    point_at(listed, 0)
    listed.show_repairs(listed.repairs[::-1])
    assert [each.summary for each in listed.repairs] == before
    QApplication.sendEvent(listed, QEvent(QEvent.Type.Leave))
    assert [each.summary for each in listed.repairs] == before[::-1]


def test_the_card_keeps_out_of_the_way_of_work_elsewhere(qtbot, studio, bench, load, rest):
    load(".A./O../.../###/Q..")
    card = bench.fill.repair_card
    qtbot.waitUntil(card.isVisible, timeout=30_000)
    type_text("c")
    rest()
    assert not card.isVisible() and not card._pause.isActive()
    studio.cursor.move_to((4, 1))
    qtbot.waitUntil(card.isVisible, timeout=30_000)


def test_a_word_typed_over_a_fill_is_mended_by_choosing_it(studio, load, words, rest):
    words(GOOD | POOR)
    load("abc/def/ghi")
    write(studio, (0, 0), "jkl")
    press("Ctrl+Shift+Space")
    type_text("jkl")
    rest()
    press("Return")
    rest()
    assert rows_of(studio) == "JKL/MNO/PQR"


def test_clearing_the_fill_keeps_a_designed_pattern_and_its_theme(studio, load):
    load("cat./ore./wed.", theme=(ThemeWord("ore"),))
    blocks = dict.fromkeys([(row, 3) for row in range(3)], PENCILLED_BLOCK)
    puzzle = studio.document.puzzle
    studio.document.load(replace(puzzle, grid=puzzle.grid.with_cells(blocks)))
    press("Ctrl+Shift+X")
    assert rows_of(studio) == "...#/ORE#/...#"
    press("Ctrl+Shift+X")
    assert rows_of(studio) == "..../..../...."


def test_one_area_can_be_repaired_and_another_left_for_later(studio, bench, load, words, offers):
    words(GOOD | POOR)
    load("ABC/MNO/.../###/XY.", theme=(ThemeWord("abc"),))
    studio.cursor.move_to((2, 0))
    row, card = offers().index("Take out MNO"), bench.fill.repair_card
    assert card.list.item(row).text() == "Take out MNO\nAnother area still has no fill"
    card.apply(row)
    assert rows_of(studio) == "ABC/.../.../###/XY."


def test_a_dead_end_names_the_option_that_narrows_the_words(studio, bench, load, words, offers):
    words(GOOD)
    studio.runner.preferences.set(CLASSROOM, True)
    load("ABC/.../...")
    offers()
    assert "untick “Only classroom words”" in bench.fill.repair_card.reason.text()
