"""The constructor's own lists and scores, among the candidates and in fills."""

import pytest
from PySide6.QtCore import Qt

from crossword_studio.lexicon import library
from crossword_studio.lexicon.edits import EDITS_FILE
from crossword_studio.ui.wordlists.feature import word_lists_of
from crossword_studio.ui.wordlists.lists_dialog import WordListsDialog
from tests.ui.driving import command, load, press, rows_of, type_text

SIXTY = "QUIZBOWLZ;60\nHORSE;50\nPORKCHOP;50\nZORBLATE;50\nAARDVARK;40\n"
EIGHT = "......../########"


@pytest.fixture
def own_list(studio, dialogue, rest, tmp_path):
    def import_list(text, answer=None):
        rest()
        path = tmp_path / "mine.txt"
        path.write_text(text)
        dialogue.answers.append(answer)
        word_lists_of(studio).import_list(path)
        rest()
        return path

    return import_list


@pytest.fixture
def candidates(studio, rest):
    """Opens the rows, and returns a function that gives the first candidates."""
    view = studio.workbench.fill.list

    def first(count=3):
        rest()
        return [view.candidate(row).answer for row in range(min(count, len(view.ids)))]

    def show(rows):
        load(studio, rows)
        press("Ctrl+Shift+Space")
        rest()
        return first

    return show


def tick(studio, rest, box):
    command(studio, "Word Lists")
    dialog = studio.window.findChild(WordListsDialog)
    getattr(dialog.lists_page, box).click()
    rest()
    dialog.close()
    studio.window.activateWindow()
    return dialog.lists_page.tree.topLevelItem(0).text(2)


def test_a_list_scored_to_sixty_is_mapped_if_the_user_agrees(studio, own_list, dialogue, rest):
    rest()
    ours = studio.words.lexicon.score("PORKCHOP")
    path = own_list(SIXTY, "Map Its Scores")
    assert "0 to 60" in dialogue.shown[0] and path.read_text() == SIXTY
    lexicon = studio.words.lexicon
    assert lexicon.answer(lexicon.matching("." * 9)[0]) == "QUIZBOWLZ"
    assert [*map(lexicon.score, ("ZORBLATE", "PORKCHOP", "AARDVARK"))] == [65, ours, 40]
    assert tick(studio, rest, "map") == "In use"
    assert studio.words.lexicon.score("QUIZBOWLZ") == 60


def test_the_offer_can_be_declined_or_the_import_cancelled(studio, own_list):
    own_list(SIXTY, None)
    assert "QUIZBOWLZ" not in studio.words.lexicon
    own_list(SIXTY, "Keep Them as They Are")
    assert studio.words.lexicon.score("QUIZBOWLZ") == 60


@pytest.mark.parametrize("text", ["EMU\nOWL\n", "EMU;90\nOWL;50\n", "EMU;3\nOWL;5\n"])
def test_other_scales_get_no_offer(studio, own_list, dialogue, text):
    own_list(text)
    assert not dialogue.shown and len(library.LISTS_FILE.load()) == 2


def test_own_words_are_marked_even_from_a_list_under_ours(studio, own_list, candidates, rest):
    library.move_list(own_list("PORKCHOP\n"), 1)
    word_lists_of(studio).edit({"ZORBLATE": 70})
    panel, first = studio.workbench.fill, candidates(EIGHT)
    assert panel.list.candidate(0).origin[0] == ""
    panel.controls.kind.setCurrentText("Your own words")
    assert first() == ["PORKCHOP", "ZORBLATE"]
    assert panel.list.candidate(0).origin[0] == "●"
    spoken = panel.list.model().index(0, 0).data(Qt.ItemDataRole.AccessibleTextRole)
    assert spoken.startswith("PORK CHOP, score 8") and "one of your own words" in spoken


def test_a_preferred_list_leads_candidates_and_fills(studio, own_list, candidates, rest):
    own_list("ZORBL;50\nZORBS;90\nQUUXY;30\n")
    word_lists_of(studio).edit({"ZORBS": 55})
    first = candidates("...../#####")
    assert not {"ZORBS", "ZORBL"} & set(first())
    assert tick(studio, rest, "prefer") == "Preferred"
    assert first(2) == ["ZORBS", "ZORBL"]
    assert studio.workbench.fill.list.candidate(0).origin[0] == "★"
    load(studio, ".OR.L/#####")
    command(studio, "Generate")
    rest()
    assert rows_of(studio) == "ZORBL/#####"


def test_candidates_are_narrowed_to_phrases(studio, own_list, candidates):
    own_list("PORKCHIN\nPORKZZQX\n")
    first = candidates("PORK..../########")
    assert {"PORKCHOP", "PORKCHIN", "PORKZZQX"} <= set(first(50))
    studio.workbench.fill.controls.kind.setCurrentText("Phrases")
    assert {"PORKCHOP", "PORKCHIN"} <= set(first(50)) and "PORKZZQX" not in first(50)


@pytest.mark.parametrize(
    ("order", "expected"),
    [
        ("By score", ["ZAP", "CAT", "BAT", "BOW"]),
        ("A to Z", ["ARE", "BAT", "BOW", "CAT"]),
        ("Easiest to cross", ["CAT", "BAT", "BOW", "COW"]),
    ],
)
def test_candidates_are_sorted(studio, bench, candidates, order, expected):
    first = candidates(".../.##/.##" if order == "Easiest to cross" else ".../###")
    bench.fill.controls.order.setCurrentText(order)
    assert first(4) == expected
    assert studio.settings.get("workbench/candidate-order", "")


def test_one_key_rescores_a_candidate_and_the_selection_follows_it(studio, own_list, candidates):
    own_list("QZAAA;70\nQZBBB;57\nQZCCC;55\n")
    first, view = candidates("QZ.../#####"), studio.workbench.fill.list
    press("Down", "Down")
    type_text("++")
    assert first() == ["QZAAA", "QZCCC", "QZBBB"]
    assert (view.current.answer, view.current.score) == ("QZCCC", 65)
    type_text("----")
    assert first() == ["QZAAA", "QZBBB"]
    type_text("-")
    assert EDITS_FILE.load() == {"QZCCC": 40}
    type_text("++")
    assert first() == ["QZAAA", "QZBBB", "QZCCC"]


def test_a_hyphen_in_a_filter_rescores_nothing(studio, candidates):
    first = candidates(EIGHT)
    type_text("pork-chop")
    assert first() == ["PORKCHOP"] and not EDITS_FILE.load()


def test_the_column_of_words_is_as_wide_as_the_widest_phrase(studio, candidates):
    first, view = candidates("OHW../#####"), studio.workbench.fill.list
    assert "OHWOW" in first(10)
    view.grab()
    assert view.word_width > view.fontMetrics().horizontalAdvance("OH WOW")
    assert not view.shows_changes
