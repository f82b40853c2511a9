"""The order, the revealer, the marks and the partners of theme answers, in the window."""

from PySide6.QtTest import QTest

from crossword_studio.lexicon.tables.theme_file import parse_theme
from crossword_studio.model.answer_marks import write_marks
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, Style
from tests.checker import runs
from tests.generate.fill.support import MIDI
from tests.ui.driving import LEFT, PLAIN, click, command, drag, load, press, type_text
from tests.ui.theme.test_panel import add, select, texts


def start(studio, lines, side=9):
    studio.document.load(Puzzle(Grid.blank(side, side), theme=parse_theme("\n".join(lines))))


def typed(studio):
    return [write_marks(word.text, word.marks) for word in studio.document.puzzle.theme]


def marked(studio, mark):
    return "".join(cell.text for _, cell in studio.document.grid.items() if getattr(cell, mark))


def in_grid(studio):
    theme = studio.document.puzzle.theme_by_answer
    return [run for run in runs(studio.document.grid.to_strings()) if run in theme]


def select_letters(studio, first, count):
    studio.theme.card.word.setFocus()
    press("Home", *["Right"] * first, *["Shift+Right"] * count)


def test_dragging_reorders_the_list_in_one_step_and_the_grid_follows(studio, generate):
    start(studio, ["apricot", "avocado", "lemon"])
    words = studio.theme.words
    spots = [words.visualRect(studio.theme.model.index(row)).center() for row in range(3)]
    QTest.mousePress(words.viewport(), LEFT, PLAIN, spots[0])
    for spot in spots[1:]:
        QTest.mouseMove(words.viewport(), spot)
    QTest.mouseRelease(words.viewport(), LEFT, PLAIN, spots[2])
    assert (texts(studio), studio.theme.selected) == (["avocado", "lemon", "apricot"], [2])
    assert len(studio.document.history.steps) == 2
    press("Alt+Down", "Alt+Up")
    assert texts(studio) == ["avocado", "apricot", "lemon"]
    press("Down", "Delete")
    generate()
    assert in_grid(studio) == ["AVOCADO", "APRICOT"]


def test_the_revealer_goes_last(studio, generate):
    start(studio, ["apricot", "avocado"])
    select(studio, 0)
    studio.theme.card.revealer.click()
    generate()
    assert in_grid(studio) == ["AVOCADO", "APRICOT"]
    assert studio.theme.model.notes(0) == ["Revealer"]


def test_the_list_shows_partners_while_a_word_is_typed(studio):
    start(studio, ["strawberry", "gooseberry pie"], side=15)
    panel = studio.theme
    assert panel.model.notes(0) == ["No partner of 10 letters"]
    assert panel.model.notes(1) == ["Goes in the centre"]
    assert panel.lengths.text() == "1 answer with no partner"
    press("Alt+1")
    type_text("{black}currants")
    assert panel.lengths.text() == "9 squares · No partner yet"
    press("Ctrl+A")
    type_text("blackberry")
    assert panel.lengths.text() == "10 letters · Pairs with strawberry"
    assert panel.model.notes(0) == ["Pairs with blackberry"]
    press("Return")
    assert panel.lengths.text() == "Top to bottom: 10 · 13 · 10"
    select(studio, 1)
    press("Alt+Up")
    assert panel.lengths.text() == "Reordered to pair: 10 · 13 · 10"
    load(studio, style=Style.FREEFORM, theme=studio.document.puzzle.theme)
    assert panel.lengths.isHidden()
    assert panel.model.notes(0) == []


def test_selected_letters_are_circled_shaded_or_joined(studio):
    start(studio, ["take a risk"])
    select(studio, 0)
    card = studio.theme.card
    card.markings["Circle"].click()
    assert "Select some letters" in studio.window.statusBar().currentMessage()
    select_letters(studio, 2, 6)
    card.markings["Circle"].click()
    assert typed(studio) == [card.word.text()] == ["ta*ke a r*isk"]
    press("Ctrl+Shift+C", "Ctrl+Shift+H")
    assert typed(studio) == ["ta~ke a r~isk"]
    press("Ctrl+Shift+H", "Ctrl+R")
    assert typed(studio) == ["ta{ke a r}isk"]
    assert studio.theme.model.standing(0).text == "6 squares"
    press("End")
    type_text("!")
    press("Return")
    assert typed(studio) == ["ta{ke a r}isk!"]


def test_circles_drawn_on_an_answer_move_with_it(studio, designed, generate):
    cells = studio.theme.model.standing(0).entry.slot.cells
    command(studio, "Circle Tool")
    drag(studio, cells[3], cells[6])
    assert typed(studio) == ["bet*rays*", "avocado"]
    select(studio, 0)
    press("Alt+Down")
    generate()
    assert studio.theme.model.standing(1).entry.slot.cells != cells
    assert marked(studio, "circled") == "RAYS"


def test_a_rebus_answer_is_placed_by_hand_and_by_generate(studio, generate):
    load(studio, "/".join(MIDI))
    add("sh~oo~ting {star}")
    generate()
    grid = studio.document.grid
    [square] = [at for at, cell in grid.items() if cell.text == "STAR"]
    through = [entry.answer for entry in grid.entries if square in entry.slot.cells]
    through.remove("SHOOTINGSTAR")
    assert "STAR" in through[0]
    assert marked(studio, "shaded") == "OO"
    command(studio, "Clear Pencilled Letters")
    select(studio, 0)
    click(studio, (6, 3))
    press("Ctrl+T")
    assert [cell.text for cell in studio.document.grid.rows[6]] == [*"SHOOTING", "STAR"]
    assert marked(studio, "shaded") == "OO"


def test_a_word_from_the_grid_brings_its_circles_and_rebus_into_the_theme(studio, dialogue):
    load(studio)
    dialogue.answers = ["star"]
    press("Ctrl+Shift+C", "M", "U", "Ctrl+R", "D")
    command(studio, "Add Word to Theme")
    assert typed(studio) == ["*M*U{STAR}D"]


def test_squares_selected_in_a_theme_answer_become_its_rebus(studio):
    load(studio, "#..../START/...../...../....#", theme=parse_theme("start"))
    drag(studio, (1, 0), (1, 3))
    press("Ctrl+R")
    assert typed(studio) == ["{star}t"]
