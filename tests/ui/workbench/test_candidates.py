from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from crossword_studio.generate.assist.lookahead.state import Fillability
from crossword_studio.model.grid import PENCILLED_BLOCK, Direction
from crossword_studio.model.puzzle import Style
from crossword_studio.ui.workbench import look_ahead
from tests.ui.driving import command, press, rows_of, type_text


def listed(bench):
    view = bench.fill.list
    candidates = map(view.candidate, range(len(view.ids)))
    return [(each.answer, each.proof.fillability is Fillability.FILLABLE) for each in candidates]


def shown(studio):
    return "/".join(studio.grid_view.picture.grid.to_strings())


def test_candidates_are_ticked_and_the_refuted_sink(studio, bench, load):
    load(".../O../...")
    assert listed(bench)[:2] == [("CAT", True), ("BAT", True)]
    assert not any(ticked for _, ticked in listed(bench)[2:])
    assert "ZAP" not in dict(listed(bench))
    assert bench.fill.count.text() == "2 words"
    assert bench.light.text() == "Fillable"


def test_typing_restarts_the_search(studio, bench, load, rest):
    load(".A./O../...")
    type_text("b")
    rest()
    assert listed(bench) == [("BAT", True)]
    press("Left")
    type_text("z")
    rest()
    assert bench.light.text() == "Impossible"
    assert listed(bench) == [("ZAP", False)]


def test_hovering_previews_and_a_double_click_places(studio, bench, load, point_at):
    load(".A./O../...")
    centre = point_at(bench.fill.list, 1)
    assert (shown(studio), rows_of(studio)) == ("BAT/O../...", ".A./O../...")
    for act in (QTest.mouseClick, QTest.mouseDClick):
        act(bench.fill.list.viewport(), Qt.MouseButton.LeftButton, pos=centre)
    assert shown(studio) == rows_of(studio) == "BAT/O../..."
    assert not studio.document.grid[0, 0].pencilled


def test_keys_filter_choose_and_place(studio, bench, load, rest):
    load(".A./O../...")
    press("Ctrl+Shift+Space")
    assert shown(studio) == "CAT/O../..."
    press("Down")
    assert shown(studio) == "BAT/O../..."
    type_text("c*")
    rest()
    assert listed(bench) == [("CAT", True)]
    press("Return")
    assert rows_of(studio) == "CAT/O../..."
    assert studio.grid_view.hasFocus() and not bench.fill.filter.text()


def test_enter_straight_after_typing_a_filter_places_the_filtered_word(studio, load, rest):
    load(".A./O../...")
    press("Ctrl+Shift+Space")
    type_text("b")
    press("Return")
    rest()
    assert rows_of(studio) == "BAT/O../..."


def test_a_word_can_be_placed_with_the_fill_that_proves_it(studio, bench, load):
    load(".A./O../...")
    press("Ctrl+Shift+Space", "Shift+Return")
    assert rows_of(studio) == "CAT/ORE/WED"
    assert studio.document.grid[2, 2].pencilled


def test_an_alternative_mends_the_pencil_around_it_in_one_step(studio, bench, load, rest):
    load("cat/ore/wed")
    assert bench.light.text() == "Filled"
    press("Ctrl+Shift+Space")
    type_text("cow")
    rest()
    press("Return")
    rest()
    assert rows_of(studio) == "COW/ARE/TED"
    studio.document.undo()
    assert rows_of(studio) == "CAT/ORE/WED"


def test_candidates_in_view_get_a_clue(qtbot, bench, load):
    load(".A./O../...")
    qtbot.waitUntil(lambda: bool(bench.fill.list.clues.get("CAT")), timeout=30_000)
    model = bench.fill.list.model()
    spoken = model.data(model.index(0, 0), Qt.ItemDataRole.AccessibleTextRole)
    assert spoken == f"CAT, score 80, a fill is proved. {bench.fill.list.clues['CAT']}"


def test_heat_map_forced_letters_and_the_tightest_entry(studio, load):
    load(".A./O../...")
    picture = studio.grid_view.picture
    assert picture.letters[2, 2].text == "D" and picture.badges[0, 0] == "2"
    assert (2, 2) in picture.tints
    press("Ctrl+Shift+J")
    picture = studio.grid_view.picture
    assert (2, 2) not in picture.tints and picture.letters[2, 2].text == "D"
    press("Ctrl+J")
    assert (studio.cursor.position, studio.cursor.direction) == ((1, 0), Direction.ACROSS)
    press("Ctrl+J")
    assert studio.cursor.position == (2, 0)


def test_an_unlisted_answer_is_flagged_in_the_light(bench, load):
    load("XAT/###/...")
    assert bench.light.text() == "Fillable · 1 unlisted"


def test_it_idles_and_ignores_edits_that_change_no_fill(studio, load, rest, monkeypatch):
    load(".A./O../...")
    searches = []
    monkeypatch.setattr(look_ahead, "look_ahead", lambda *given: searches.append(given) or ())
    studio.document.edit("Title", replace(studio.document.puzzle, title="Pets"))
    studio.cursor.move_to((0, 1))
    rest()
    assert not searches


def test_it_rests_during_a_run_and_when_switched_off(studio, bench, load, rest):
    load(".A./O../...")
    command(studio, "Generate")
    assert bench.look_ahead.state is None and not listed(bench)
    studio.runner.cancel()
    rest()
    assert listed(bench)
    command(studio, "Look Ahead")
    assert not listed(bench) and not bench.light.isVisible()
    assert not studio.grid_view.picture.letters


def test_blank_and_freeform_grids_get_no_verdict(bench, load):
    load("/".join(["." * 15] * 15))
    assert not bench.light.isVisible() and "block" in bench.fill.list.empty_text
    load("cat/o##/w##", style=Style.FREEFORM)
    assert not bench.light.isVisible()
    assert [answer for answer, _ in listed(bench)] == ["CAT"]


def test_a_designed_pattern_counts_though_its_blocks_are_pencilled(studio, bench, load, rest):
    load("/".join(["." * 9] * 9))
    assert not bench.light.isVisible()
    outside = [(row, col) for row in range(9) for col in range(9) if max(row, col) > 2]
    grid = studio.document.grid.with_cells(dict.fromkeys(outside, PENCILLED_BLOCK))
    studio.document.edit_grid("Design", grid)
    rest()
    assert bench.light.text() == "Fillable"
    assert ("CAT", True) in listed(bench)


def test_a_tight_square_is_explained_in_words(studio, load):
    load("C.T/O../...")
    press("Right")
    assert "Only A fits this square" in studio.grid_view.accessibleDescription()
