"""Runs of the real generators, given a long time limit and stopped, or a small step budget."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from crossword_studio import api
from crossword_studio.generate.method import Task
from crossword_studio.lexicon import library
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.ui.generation.preferences import FIRST_ONLY
from tests.checker import layout_faults
from tests.ui.conftest import PATIENCE_MS
from tests.ui.driving import LEFT, PETS, PLAIN, click, command, load, load_freeform, press, rows_of

ANSWERS = {word.upper() for word in PETS}


@pytest.fixture
def long_run(studio, qtbot):
    """A layout that is in full flow, and will not end by itself."""
    load_freeform(studio, side=9)
    studio.runner.start(seconds=600, threads=1, seed=1, options={"pad": True})
    run, player = studio.runner.run, studio.generation.player
    qtbot.waitUntil(lambda: bool(run.monitor.best and player.last_event), timeout=PATIENCE_MS)
    return run


@pytest.fixture
def run_briefly(studio, qtbot):
    def run(**fields):
        with qtbot.waitSignal(studio.runner.ended, timeout=PATIENCE_MS):
            studio.runner.start(**{"steps": 2000, "threads": 1, "seed": 1, **fields})

    return run


def test_stop_keeps_the_best_as_one_undo_step(studio, long_run, qtbot):
    assert studio.top_bar.generate.text() == "Stop"
    assert "backtrack" in studio.generation.controls.figures.text()
    with qtbot.waitSignal(studio.runner.ended, timeout=PATIENCE_MS):
        press("Esc")
    assert studio.document.grid.is_full
    assert [step.name for step in studio.document.history.steps[1:]] == ["Generate"]
    assert studio.grid_view.picture.grid == studio.document.grid
    assert studio.top_bar.generate.text() == "Generate"


def test_pause_holds_the_clock_and_step_shows_one_event(studio, long_run, qtbot):
    player, view = studio.generation.player, studio.grid_view
    press("F6")
    shown, clock = view.picture.grid, long_run.monitor.elapsed
    qtbot.wait(150)
    assert (view.picture.grid, long_run.monitor.elapsed) == (shown, clock)
    event = player.last_event
    press("F7")
    qtbot.waitUntil(lambda: player.last_event != event, timeout=PATIENCE_MS)
    event = player.last_event
    qtbot.wait(150)
    assert studio.generation.controls.activity.text() == player.last_event == event
    press("F6")
    qtbot.waitUntil(lambda: long_run.monitor.elapsed > clock)


def test_typing_during_a_run_is_refused_but_a_new_title_is_kept(studio, long_run, qtbot):
    press("X")
    studio.document.edit("Title", replace(studio.document.puzzle, title="Pets"))
    assert studio.runner.running
    with qtbot.waitSignal(studio.runner.ended, timeout=PATIENCE_MS):
        command(studio, "Stop")
    assert studio.document.puzzle.title == "Pets"
    assert studio.document.grid.is_full
    assert studio.document.grid.without_pencil().density == 0


def test_opening_another_puzzle_drops_the_run(studio, long_run, settle):
    command(studio, "Pause or Resume")
    load(studio, "AB./.../...")
    settle(studio)
    assert rows_of(studio) == "AB./.../..."
    assert studio.grid_view.picture.grid == studio.document.grid


def test_closing_ends_the_run(studio, long_run):
    assert studio.window.close()
    assert long_run.monitor.stopped


def test_a_quick_run_is_replayed_until_a_click_skips_it(studio, run_briefly):
    load(studio)
    run_briefly(first_only=True)
    assert studio.document.grid.is_full
    assert not studio.grid_view.picture.grid.is_full
    click(studio, (2, 2))
    assert studio.grid_view.picture.grid == studio.document.grid


def test_without_animation_the_result_shows_at_once(studio, run_briefly):
    command(studio, "Animate the Search")
    load(studio)
    run_briefly(first_only=True)
    assert studio.grid_view.picture.grid.is_full


def test_a_thumbnail_is_taken_and_an_edit_puts_the_strip_away(studio, run_briefly, settle, qtbot):
    load_freeform(studio)
    run_briefly()
    strip = studio.generation.thumbnails
    qtbot.waitUntil(lambda: strip.count() > 1)
    assert "crossings" in strip.item(1).text()
    QTest.mouseClick(strip.viewport(), LEFT, PLAIN, strip.visualItemRect(strip.item(1)).center())
    settle(studio)
    assert studio.document.grid == strip.grids[1] != strip.grids[0]
    assert not layout_faults(studio.document.grid.to_strings(), ANSWERS)
    command(studio, "Accept Pencilled Letters")
    assert not strip.isVisible()


def test_thumbnails_that_arrive_late_do_not_disturb_the_next_run(studio, qtbot):
    load_freeform(studio)
    ended = []

    def run_again(run):
        ended.append(run)
        if len(ended) == 1:
            studio.runner.start(steps=50_000, threads=1, seed=2)

    studio.runner.ended.connect(run_again)
    studio.runner.start(steps=2000, threads=1, seed=1)
    qtbot.waitUntil(lambda: len(ended) == 2, timeout=PATIENCE_MS)
    assert ended[1].result is not None


def test_a_locked_word_stays_while_the_rest_is_laid_out_again(studio, run_briefly):
    load_freeform(studio)
    run_briefly()
    first, kept = studio.document.grid, studio.document.grid.entries[0]
    studio.cursor.go_to_entry(kept)
    command(studio, "Lock or Unlock Word")
    run_briefly(seed=2, first_only=True)  # with more time, so few words find the same best layout
    grid = studio.document.grid
    assert grid.to_strings() != first.to_strings()
    assert (kept.slot, kept.answer) in [(entry.slot, entry.answer) for entry in grid.entries]


def test_a_word_left_out_is_named_with_its_reason(studio, run_briefly):
    load_freeform(studio, (*PETS, "yucky"))
    run_briefly()
    assert studio.window.banner.isVisible()
    assert "YUCKY" in studio.window.banner.detail.text()
    standing = studio.theme.model.standing(len(PETS))
    assert standing.state == "left-out"
    assert standing.text in studio.theme.model.index(len(PETS)).data(Qt.AccessibleTextRole)
    command(studio, "Undo")
    assert studio.theme.model.standing(len(PETS)).state == "waiting"


def test_an_impossible_grid_is_explained_and_left_alone(studio, run_briefly):
    load(studio, "QX./.../...")
    run_briefly(task=Task.FILL)
    assert not studio.document.dirty
    assert studio.window.banner.isVisible()
    assert (0, 0) in studio.overlays.get("generator problems").outlines
    studio.window.banner.dismiss()
    assert studio.overlays.get("generator problems") is None


def test_variations_mark_what_changed_and_lead_back_to_the_original(studio, run_briefly, settle):
    load(studio)
    run_briefly(first_only=True)
    original, kept = studio.document.grid, studio.document.grid.entries[0]
    studio.cursor.go_to_entry(kept)
    command(studio, "Lock or Unlock Word")
    studio.runner.preferences.set(FIRST_ONLY, True)
    command(studio, "Variations")
    settle(studio)
    varied = studio.document.grid
    changed = {at for at, cell in varied.items() if cell.text != original[at].text}
    assert changed and changed.isdisjoint(kept.slot.cells)
    assert set(studio.overlays.get("variation").outlines) == changed
    studio.generation.thumbnails.setCurrentRow(0)
    settle(studio)
    assert studio.document.grid.to_strings() == original.to_strings()
    assert studio.overlays.get("variation") is None


def test_a_design_shows_its_first_grid_at_once(studio, qtbot):
    load(studio, "/".join(["." * 9] * 9))
    studio.generation.controls.speed.setValue(0)
    studio.runner.start(Task.DESIGN, seconds=600, threads=1, seed=1)
    monitor = studio.runner.run.monitor
    qtbot.waitUntil(lambda: monitor.best is not None, timeout=PATIENCE_MS)
    qtbot.waitUntil(lambda: studio.grid_view.picture.grid.is_full, timeout=2000)
    assert studio.runner.running


def test_a_run_moves_the_cursor_out_of_a_void(studio, run_briefly):
    load_freeform(studio)
    command(studio, "Circle Shape")
    run_briefly()
    assert studio.cursor.entry.is_complete


@pytest.mark.parametrize("has_loaded", [False, True])
def test_a_run_never_uses_lists_read_for_another_alphabet(context, qtbot, tmp_path, has_loaded):
    (words := tmp_path / "words.txt").write_text("año\n", encoding="utf-8")
    library.add_list(words)
    library.switch_list(None, False)
    if has_loaded:
        context.words.set(library.Library().load().lexicon)
    context.document.load(Puzzle(Grid.from_strings(["..."]), kept_letters="Ñ"))
    with qtbot.waitSignal(context.runner.ended, timeout=PATIENCE_MS):
        context.runner.start(Task.FILL, steps=100, threads=1)
    assert rows_of(context) == "AÑO"


def test_a_failed_fill_is_explained_as_on_the_command_line(studio, run_briefly, settle, tmp_path):
    (words := tmp_path / "words.txt").write_text("CAT\nCOT\nOWL\nELK\n")
    library.add_list(words)
    library.switch_list(None, False)
    settle(studio)
    studio.words.set(library.Library().load().lexicon)
    load(studio, rows := "C../#.#/#K#")
    run_briefly(task=Task.FILL)
    (explanation,) = api.fill(api.from_rows(rows.split("/"))).problems
    assert "can only be ELK, so it needs E where it crosses 1-Across" in explanation
    assert explanation in studio.window.banner.detail.text()
