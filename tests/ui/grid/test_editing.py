from PySide6.QtGui import QGuiApplication

from crossword_studio.model.grid import Direction, Grid, Kind
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.ui.grid.structure import ResizeDialog
from tests.ui.driving import answer_dialog, click, command, drag, load, press, rows_of, type_text

OPEN = "...../...../...../...../....."


def test_a_mini_is_typed_with_the_keyboard_alone(studio):
    load(studio, OPEN)
    type_text(".spam")
    press("Tab")
    type_text("ab")
    press("Backspace", "Space")
    type_text("xy")
    assert rows_of(studio) == "#SPAM/AX.../.Y.../...../....#"
    assert studio.cursor.entry.label == "1-Down"
    press("Shift+Tab", "Shift+Tab")
    assert studio.cursor.entry.label == "7-Across"


def test_an_arrow_turns_before_it_moves_and_stops_at_the_edge(studio):
    load(studio, OPEN)
    press("Down")
    assert (studio.cursor.position, studio.cursor.direction) == ((0, 0), Direction.DOWN)
    press("Down", "Up", "Up")
    assert studio.cursor.position == (0, 0)
    press("End")
    assert studio.cursor.position == (4, 0)


def test_the_keyboard_can_leave_the_grid_and_come_back(studio):
    press("Ctrl+Tab")
    assert not studio.grid_view.hasFocus()
    press("Alt+0")
    assert studio.grid_view.hasFocus()


def test_typing_never_runs_over_a_block_and_a_word_undoes_as_one(studio):
    load(studio, "...#./...../.#...")
    type_text("cats")
    assert rows_of(studio) == "CAS#./...../.#..."
    assert studio.window.action("Undo").text() == "&Undo Typing"
    press("Ctrl+Z")
    assert not studio.document.dirty


def test_right_to_left_letters_turn_an_empty_grid_round(studio):
    load(studio, OPEN)
    type_text("بَيت")
    assert studio.document.grid.to_strings()[0] == "بيت.."
    squares = studio.grid_view.squares
    assert squares.cell_rect((0, 0)).left() > squares.cell_rect((0, 1)).left()
    press("Left")
    assert studio.cursor.position == (0, 4)


def test_accents_fold_unless_the_letter_is_kept(studio):
    load(studio, OPEN, kept_letters="Ñ")
    type_text("ñé")
    assert rows_of(studio).startswith("ÑE...")


def test_a_quick_drag_paints_every_square_as_one_step(studio):
    load(studio, OPEN)
    command(studio, "Block Tool")
    drag(studio, (0, 0), (0, 3))
    assert rows_of(studio) == "####./...../...../...../.####"
    drag(studio, (0, 3), (0, 2))
    assert rows_of(studio) == "##.../...../...../...../...##"
    assert len(studio.document.history.steps) == 3


def test_each_tool_leaves_its_mark(studio):
    load(studio, OPEN)
    for column, tool in enumerate(("Circle", "Shade", "Void")):
        command(studio, f"{tool} Tool")
        click(studio, (1, column))
    command(studio, "Bar Tool")
    click(studio, (3, 1), offset=(-0.4, 0))
    grid = studio.document.grid
    assert grid[1, 0].circled and grid[1, 1].shaded and grid[1, 2].kind is Kind.VOID
    assert grid[2, 1].bar_below and grid[1, 3].bar_below


def test_a_selection_is_cut_and_pasted_with_its_rebus(studio, dialogue):
    load(studio, "AB.../CD.../...../...../.....")
    dialogue.answers = ["heart"]
    press("Ctrl+R")
    drag(studio, (0, 0), (1, 1))
    press("Ctrl+X")
    click(studio, (3, 3))
    press("Ctrl+V")
    assert rows_of(studio) == "...../...../...../...HB/...CD"
    assert studio.document.grid[3, 3].text == "HEART"


def test_text_from_elsewhere_is_pasted_in_the_typing_direction(studio):
    load(studio, OPEN)
    QGuiApplication.clipboard().setText("a-ha!\n")
    press("Space", "Ctrl+V")
    assert rows_of(studio) == "A..../H..../A..../...../....."
    QGuiApplication.clipboard().setText("abc\nde")
    press("Ctrl+V")
    assert "Row 2 has 2 squares" in studio.window.statusBar().currentMessage()


def test_a_locked_word_refuses_typing_and_says_so(studio):
    load(studio, "CAT/.../...")
    press("Ctrl+L", "X")
    assert rows_of(studio) == "CAT/.../..."
    assert studio.window.statusBar().currentMessage() == "1-Across is locked."
    press("Ctrl+L", "B")
    assert rows_of(studio) == "BAT/.../..."


def test_pencil_is_accepted_by_word_and_the_rest_cleared(studio):
    letters = {at: cell.text for at, cell in Grid.from_strings(["CAT", "ORE", "WED"]).items()}
    studio.document.load(Puzzle(Grid.blank(3, 3).with_pencilled(letters)))
    press("Ctrl+K", "Ctrl+Shift+X")
    assert rows_of(studio) == "CAT/.../..."


def test_shrinking_the_grid_brings_the_cursor_inside(studio, monkeypatch):
    def shrink(dialog):
        dialog.rows.setValue(3)
        dialog.accept()

    load(studio, OPEN)
    click(studio, (4, 4))
    answer_dialog(monkeypatch, ResizeDialog, shrink)
    command(studio, "Resize")
    assert (studio.document.grid.height, studio.cursor.position) == (3, (2, 4))


def test_zooming_keeps_the_cursor_in_view_and_clicks_true(studio):
    studio.document.load(Puzzle(Grid.blank(40, 40)))
    view = studio.grid_view
    fitted = view.squares.side
    click(studio, (39, 39))
    press(*["Ctrl+="] * 5)
    assert view.squares.side > 2.5 * fitted
    assert view.viewport().rect().contains(view.squares.cell_rect((39, 39)).toRect())
    click(studio, (36, 35))
    assert studio.cursor.position == (36, 35)


def test_only_what_changed_is_repainted_and_that_is_enough(studio):
    load(studio, OPEN)
    view = studio.grid_view
    before, old = view.picture, view.viewport().grab().toImage()
    type_text("a.")
    changed, new = view.picture.changes_from(before), view.viewport().grab().toImage()
    assert (2, 2) not in changed
    for square, _ in studio.document.grid.items():
        inside = view.squares.cell_rect(square).adjusted(18, 4, -4, -4).toRect()
        corner = view.squares.cell_rect(square).adjusted(4, 4, -40, -50).toRect()
        assert square in changed or all(old.copy(r) == new.copy(r) for r in (inside, corner))
