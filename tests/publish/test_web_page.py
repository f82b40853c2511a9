"""The page as a file. test_in_browser.py solves it."""

import base64
import json
import re
from dataclasses import replace
from itertools import cycle

import lxml.html
import pytest

from crossword_studio import api
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.publish.web.keyboards import key_rows
from crossword_studio.publish.web.page import web_page
from crossword_studio.render.options import PrintOptions
from crossword_studio.storage.paths import shipped
from tests.publish import samples
from tests.render.samples import blocked

WEB = shipped("resources") / "web"


def source_of(puzzle, with_answers=True, **options):
    return web_page(puzzle, PrintOptions(**options), with_answers).decode()


def tree_of(puzzle, **options):
    return lxml.html.fromstring(source_of(puzzle, **options))


def solution_in(source):
    data = json.loads(lxml.html.fromstring(source).get_element_by_id("puzzle").text)
    scrambled = base64.b64decode(data["solution"])
    return json.loads(bytes(a ^ b for a, b in zip(scrambled, cycle(data["id"].encode()))))


def test_a_daily_puzzle_and_its_solver_take_under_100_kb():
    assert len(source_of(blocked(15)).encode()) < 100_000


def test_answers_and_explanations_are_not_in_plain_sight():
    source = source_of(samples.cryptic())
    assert not re.search(r"\b(S\W*E\W*A|M\W*U\W*M)\b|anagram|<u>", source)
    assert solution_in(source)["answers"] == [*"SEAU", "", *"RMUM"]


def test_a_competition_page_does_not_depend_on_the_answers():
    puzzle = samples.cryptic()
    other = samples.changed(puzzle, (1, 0), text="I")
    assert source_of(puzzle, False) == source_of(other, False) != source_of(puzzle)
    assert solution_in(source_of(puzzle, False)) == {"answers": [""] * 9, "explained": {}}


def test_a_rebus_is_not_given_away():
    plain = samples.changed(samples.rebus(), (0, 0), text="S")
    assert source_of(plain, False) == source_of(samples.rebus(), False)


@pytest.mark.parametrize("name", ["out.ipuz", "out.pdf", "out.docx"])
def test_no_other_file_is_written_when_answers_must_be_left_out(tmp_path, name):
    with pytest.raises(api.InputError, match=r"only a web page \(\.html\)"):
        api.save(samples.mini(), tmp_path / name, answers=False)
    assert not list(tmp_path.iterdir())


def test_the_grid_and_clues_are_there_without_the_script():
    puzzle = samples.changed(samples.mini(), (1, 1), circled=True, shaded=True, bar_after=True)
    tree = tree_of(samples.changed(puzzle, (0, 3), kind="void"))
    cells = tree.xpath("//*[@role='gridcell']")
    assert [cell.text_content() for cell in cells[:8]] == ["1", "2", "3", "", "4", "", "5", "6"]
    assert [cells[n].get("class") for n in (3, 5, 12)] == ["void", "circled shaded", "block"]
    assert tree.xpath("//path[@class='bars']/@d") == ["M2 1v1"]
    assert tree.xpath("//li")[0].text_content() == "1 Pet in Alien"


def test_a_worksheet_has_its_bank_its_hint_and_its_colour():
    tree = tree_of(samples.worksheet(), word_bank=True)
    assert tree.xpath("//*[@id='bank']//li/text()") == ["NET", "NEW YORK", "WARD"]
    assert tree.xpath("//*[@id='grid']//span/text()") == ["N"]
    assert "#ffb3b3" in tree.find_class("coloured")[0].get("style")
    assert len(tree_of(samples.worksheet(), blank_blocks=False).find_class("block")) == 28


def test_a_colour_cannot_carry_markup():
    puzzle = samples.changed(samples.mini(), (0, 0), shaded=True, colour='red"><img src=x>')
    assert not tree_of(puzzle).xpath("//img")


@pytest.mark.parametrize(
    ("language", "heading", "check"),
    [("", "ACROSS", "Check"), ("de", "WAAGERECHT", "Prüfen"), ("cs", "VODOROVNĚ", "Check")],
)
def test_the_page_is_in_the_puzzles_language_where_it_can_be(language, heading, check):
    tree = tree_of(replace(samples.mini(), language=language))
    assert tree.xpath("//*[@id='clues']//h2")[0].text == heading
    assert tree.get_element_by_id("check").text_content() == check


@pytest.mark.parametrize("path", sorted((WEB / "words").iterdir()), ids=lambda path: path.stem)
def test_every_language_has_every_word(path):
    def gaps(path):
        return {name: text.count("{}") for name, text in json.loads(path.read_bytes()).items()}

    assert gaps(path) == gaps(WEB / "words" / "en.json")


@pytest.mark.parametrize(
    ("letters", "language", "start", "extra"),
    [
        ("C A T", "", "QWE", ""),
        ("C H A T", "fr", "AZE", ""),
        ("S O L", "es", "QWE", "Ñ"),
        ("IJ S T", "nl", "QWE", "IJ"),
        ("R 2 D & B", "", "123", "& 9"),
        ("1 4 4", "", "123", ""),
        ("Ї Ж А К", "", "ЙЦУ", "Є"),
        ("ق م ر", "", "ضصث", ""),
    ],
)
def test_a_touch_screen_has_a_key_for_every_square(letters, language, start, extra):
    rows = key_rows(Puzzle(samples.grid_of(letters), language=language))
    assert "".join(rows[0]).startswith(start)
    assert {key for row in rows for key in row} >= {*letters.split(), *extra.split()}


def test_other_scripts_use_the_devices_own_keyboard():
    assert key_rows(samples.hindi()) == []


def test_a_page_is_not_taken_for_a_damaged_puzzle(tmp_path):
    api.save(samples.mini(), tmp_path / "out.html")
    with pytest.raises(api.InputError, match="this is a web page"):
        api.load(tmp_path / "out.html")


def test_what_is_unfinished_is_reported(tmp_path):
    warnings = api.save(Puzzle(Grid.from_strings(["AB", "C."])), tmp_path / "out.html")
    assert warnings[0] == "1 square is empty." and "4 entries have no clue" in warnings[1]
    with pytest.raises(api.InputError, match=r"none\.html: .* no entries"):
        api.save(Puzzle(Grid.from_strings(["#A", "B#"])), tmp_path / "none.html")
