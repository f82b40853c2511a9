from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton

from crossword_studio.generate.design import templates
from crossword_studio.generate.design.templates import Template
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, Style, ThemeWord
from crossword_studio.ui.templates.picker import TemplatePicker

MINI = Puzzle(Grid.from_strings(["#CAT", "....", "....", "...#"]))


def shown_picker(qtbot, *wanted):
    picker = TemplatePicker()
    qtbot.addWidget(picker)
    picker.show_patterns(*wanted)
    picker.show()
    return picker


def test_the_picker_starts_blank_and_follows_the_keyboard(qtbot):
    picker = shown_picker(qtbot, Style.BRITISH, 13, 13)
    assert picker.grid is None
    with qtbot.waitSignal(picker.chosen):
        qtbot.keyClick(picker.list, Qt.Key.Key_Right)
    assert (picker.pattern.style, picker.grid.width) == (Style.BRITISH, 13)
    assert picker.delete_button.isHidden()
    picker.show_patterns(Style.AMERICAN, 15, 16)
    picker.list.setCurrentRow(1)
    assert picker.hint.text().startswith("For theme answers of 16, 12 and 16 letters: ")
    picker.show_patterns(Style.AMERICAN, 8, 30)
    assert (picker.grid, picker.list.count()) == (None, 1)
    assert "15×15" in picker.hint.text()


def test_a_saved_pattern_can_be_deleted_and_brought_back(qtbot):
    templates.save_template(Template.of(MINI, "<b>Mine</b>"))
    picker = shown_picker(qtbot, Style.AMERICAN, 4, 4)
    picker.list.setCurrentRow(1)
    assert picker.grid.to_strings() == ["#...", "....", "....", "...#"]
    picker.delete_button.click()
    assert (picker.list.count(), templates.saved_templates()) == (1, ())
    picker.undo_button.click()
    assert [pattern.name for pattern in templates.saved_templates()] == ["<b>Mine</b>"]


def test_save_pattern_asks_before_replacing_and_refuses_no_name(studio, dialogue):
    save = studio.window.action("Save Pattern")
    for puzzle, answers in ((MINI, ["Mine"]), (Puzzle(Grid.blank(5, 5)), [" Mine ", None])):
        studio.document.load(puzzle)
        dialogue.answers = answers
        save.trigger()
    assert "Replace" in dialogue.shown[-1]
    dialogue.answers = ["  "]
    save.trigger()
    assert "name must have" in dialogue.shown[-1]
    assert [(p.name, p.grid.width) for p in templates.saved_templates()] == [("Mine", 4)]


def test_one_click_applies_an_offer_and_designs_again(studio, settle, qtbot):
    theme = tuple(map(ThemeWord, ["apricot", "avocado", "banana"]))
    studio.document.load(Puzzle(Grid.blank(9, 9), theme=theme))
    studio.runner.start()
    settle(studio)
    banner = studio.window.banner
    assert "BANANA has no partner" in banner.detail.text()
    offers = {button.text(): button for button in banner.findChildren(QPushButton)}
    offers["Use a 10-wide grid"].click()
    qtbot.waitUntil(lambda: studio.runner.run.monitor.best is not None, timeout=60_000)
    studio.runner.stop()
    settle(studio)
    assert studio.document.grid.to_strings()[4][2:8] == "BANANA"
    assert len(banner.findChildren(QPushButton)) == 1
