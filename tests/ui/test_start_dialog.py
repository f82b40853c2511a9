from PySide6.QtGui import QColor

from crossword_studio import api
from crossword_studio.model.puzzle import Style
from crossword_studio.ui.start.dialog import NewPuzzleDialog
from tests.ui.driving import answer_dialog, command, rows_of


def test_recent_puzzles_that_still_exist_open_with_a_click(studio, monkeypatch, settle, tmp_path):
    paths = [tmp_path / name for name in ("R&D.ipuz", "gone.ipuz", "last.ipuz")]
    for path, word in zip(paths, ("CAT", "DOG", "EMU"), strict=True):
        api.save(api.from_rows([word, "...", "..."]), path)
        studio.files.open(path)
        settle(studio)
    paths[1].unlink()

    def choose(dialog):
        assert [button.accessibleName() for button in dialog.recent] == ["R&D.ipuz"]
        dialog.recent[0].click()

    answer_dialog(monkeypatch, NewPuzzleDialog, choose)
    command(studio, "New")
    settle(studio)
    assert (studio.document.path, rows_of(studio)[:3]) == (paths[0], "CAT")


def test_the_gallery_is_as_clear_in_the_dark(context):
    context.look.set_mode("dark")
    dialog = NewPuzzleDialog(context.window, Style.AMERICAN)
    image = dialog.patterns.list.item(1).icon().pixmap(92, 92).toImage()
    context.look.set_mode("system")
    shades = [QColor(image.pixel(x, y)).lightness() for x in range(8, 84) for y in range(8, 84)]
    assert sorted(shades)[len(shades) // 2] - min(shades) > 180
