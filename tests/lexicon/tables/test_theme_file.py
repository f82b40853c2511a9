import csv
import io
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from crossword_studio.errors import InputError
from crossword_studio.lexicon.tables import source
from crossword_studio.lexicon.tables.table import AmbiguousTableError, TableKind, parse_table
from crossword_studio.lexicon.tables.theme_file import parse_theme, read_theme
from crossword_studio.model.puzzle import ThemeWord
from crossword_studio.storage import notices

ROWS = [
    ("cat", "Small, furry pet"),
    ("New York", "City; also a state"),
    ("café", '"Au lait" place: a bistro'),
    ("jack-o'-lantern", "Carved pumpkin"),
    ("owl", ""),
]
THEME = tuple(ThemeWord(*row) for row in ROWS)


def pairs(text):
    return [(word.text, word.clue) for word in parse_theme(text)]


def as_csv(rows, separator, quoting=csv.QUOTE_MINIMAL):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, quoting=quoting, lineterminator="\n").writerows(rows)
    return text.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_encodings_and_line_endings(tmp_path, encoding, ending):
    path = tmp_path / "theme.txt"
    path.write_bytes(as_csv(ROWS, ";").replace("\n", ending).encode(encoding))
    assert read_theme(path) == THEME


@pytest.mark.parametrize("separator", ";,\t|")
@pytest.mark.parametrize("quoting", [csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
@pytest.mark.parametrize(
    "above",
    [
        [],
        [("Word", "Clue")],
        [("ANSWER", "HINT"), ("", "")],
        [("My puzzle", ""), ("", ""), ("word", "clue")],
        [("Week 3: pets, places and more",), ("Words", "Definitions")],
        [("Animals",), ()],
    ],
)
def test_separators_quoting_headers_and_titles(separator, quoting, above):
    assert parse_theme(as_csv([*above, *ROWS], separator, quoting)) == THEME


@pytest.mark.parametrize("separator", [": ", ":", " - ", " = ", "; ", ", ", " | ", "\t"])
def test_typed_lines_need_no_quotes(separator):
    lines = [f"{word}{separator}{clue}" if clue else word for word, clue in ROWS]
    assert parse_theme("\n\n".join(lines)) == THEME


def test_a_header_may_order_the_columns_freely():
    rows = [("No.", "Clue", "Notes", "Answer")]
    rows += [(number, clue, "check", word) for number, (word, clue) in enumerate(ROWS, 1)]
    assert parse_theme(as_csv(rows, ",")) == THEME


def test_spreadsheet(tmp_path):
    book = openpyxl.Workbook()
    sheet = book.create_sheet()
    for row in [("Pets",), (), ("Word", "Clue"), *ROWS, (1984, "Orwell\nnovel")]:
        sheet.append((None, *row))
    book.save(tmp_path / "theme.xlsx")
    assert read_theme(tmp_path / "theme.xlsx") == (*THEME, ThemeWord("1984", "Orwell novel"))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("cat, dog, bird", ["cat", "dog", "bird"]),
        ("cat,dog,bird,", ["cat", "dog", "bird"]),
        ("cat, dog", ["cat", "dog"]),
        ("cat; dog; bird", ["cat", "dog", "bird"]),
        ("cat\tdog\tbird", ["cat", "dog", "bird"]),
        ("New York", ["New York"]),
        ("New York, Los Angeles, Rome", ["New York", "Los Angeles", "Rome"]),
        ("cat, dog, bird,\nfish, sea lion", ["cat", "dog", "bird", "fish", "sea lion"]),
        ("word, clue, grid", ["word", "clue", "grid"]),
        ("cat\nHello, Dolly\ndog", ["cat", "Hello, Dolly", "dog"]),
        ("1. cat\n2. dog", ["cat", "dog"]),
        ("# pets\n- cat\n• dog", ["cat", "dog"]),
        ("Animals:\ncat\ndog", ["cat", "dog"]),
        ("Word\ncat\ndog", ["cat", "dog"]),
        ("grid\nword\nclue", ["grid", "word", "clue"]),
        ("cat\n\ndog\nbird", ["cat", "dog", "bird"]),
        ("Apollo 11\nApollo 13", ["Apollo 11", "Apollo 13"]),
        ("CAT;50\nDOG;60", ["CAT", "DOG"]),
        ("cat,\ndog,\nbird", ["cat", "dog", "bird"]),
        ("  \n", []),
    ],
)
def test_lists_without_clues(text, words):
    assert pairs(text) == [(word, "") for word in words]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("cat: pet", [("cat", "pet")]),
        ("cat;pet", [("cat", "pet")]),
        ("cat, A small furry pet", [("cat", "A small furry pet")]),
        ("cat,feline\ndog,canine", [("cat", "feline"), ("dog", "canine")]),
        ("dozen: 12\nscore: 20", [("dozen", "12"), ("score", "20")]),
        ("Hello, Dolly;Musical", [("Hello, Dolly", "Musical")]),
        ('cat;"The ___ in the Hat" star', [("cat", '"The ___ in the Hat" star')]),
        ('cat: "Meow!"', [("cat", '"Meow!"')]),
        ('cat,"Two\nlines"\ndog,Pet', [("cat", "Two lines"), ("dog", "Pet")]),
        ('cat,"Open\ndog,Pet', [("cat", '"Open'), ("dog", "Pet")]),
        ("cat: pet\ndog; hound\nowl: bird", [("cat", "pet"), ("dog", "hound"), ("owl", "bird")]),
        ("word;Unit of speech\ncat;Pet", [("word", "Unit of speech"), ("cat", "Pet")]),
        ("sep=;\ncat;a, b\ndog;c, d", [("cat", "a, b"), ("dog", "c, d")]),
        ("| Word | Clue |\n|---|---|\n| cat | Pet |", [("cat", "Pet")]),
    ],
)
def test_lists_with_clues(text, expected):
    assert pairs(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        "cat: Pet\ndog (nice): Hound",
        "cat;Pet;must\ndog;Hound;nice",
        "word,must,clue\ncat,yes,Pet\ndog,no,Hound",
    ],
)
def test_must_and_nice(text):
    assert parse_theme(text) == (ThemeWord("cat", "Pet"), ThemeWord("dog", "Hound", must=False))


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("cat, dog\nbird, fish", [["cat", "dog", "bird", "fish"], ["cat", "bird"]]),
        ("Hit the hay;Retire\nGo by air;Fly", [["Retire", "Fly"], ["Hit the hay", "Go by air"]]),
    ],
)
def test_an_ambiguous_list_offers_its_readings(text, readings):
    with pytest.raises(AmbiguousTableError, match=r"line 1: .*add a header row") as caught:
        parse_theme(text)
    layouts = caught.value.layouts.values()
    assert [[word.text for word in parse_theme(text, one)] for one in layouts] == readings


def test_a_clue_archive_is_read_by_its_header():
    lines = ["pubid\tyear\tanswer\tclue", "abc\t1999\tCAT\tPet"]
    assert [(r.text, r.clue) for r in parse_table(lines, "clues", TableKind.CLUES)] == [
        ("CAT", "Pet")
    ]


def test_the_limit_is_five_thousand_words():
    assert len(parse_theme("cat\n" * 5000)) == 5000
    with pytest.raises(InputError, match="line 5001: a theme holds at most 5,000 words"):
        parse_theme("cat\n" * 5001)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"\n\n", "no words"),
        (b"cat;Pet\n;Hound\n", "line 2: there is a clue but no word"),
        (b"%PDF-1.7", "this is a PDF"),
        (b"PK\x03\x04broken", "not a readable .xlsx"),
        (b"cat\x00\x00\x01\x02\xff" * 9, "not a text file"),
        (b"a" * 2_000_000, "line 1: longer than"),
    ],
    ids=range(6),
)
def test_refusals_name_the_file_and_the_cause(tmp_path, data, cause):
    (tmp_path / "bad.txt").write_bytes(data)
    with pytest.raises(InputError, match=f"bad.txt.*{cause}"):
        read_theme(tmp_path / "bad.txt")


def test_a_spreadsheet_that_unzips_too_large_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(source, "MAX_SHEET_BYTES", 10**6)
    with zipfile.ZipFile(tmp_path / "big.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("sheet.xml", bytes(2 * 10**6))
    with pytest.raises(InputError, match="once unzipped"):
        read_theme(tmp_path / "big.xlsx")


PIECES = [
    *';,\t|:"\n\n\n\r #-=\x1f\xa0',
    "word",
    "clue",
    "score",
    "must",
    "sep=",
    "cat",
    "a b c",
    "5",
    "é",
    *"()[]/<>：，.学",
    *("Total", "A b c.", " 70818", " - ", "  ", "Frage", "Front", "#separator:", "1", " n."),
]


@settings(max_examples=400)
@given(st.lists(st.sampled_from(PIECES), max_size=30).map("".join), st.sampled_from(TableKind))
def test_any_text_gives_records_or_our_own_error(text, kind):
    lines = text.split("\n")
    try:
        assert all(1 <= record.line <= len(lines) for record in parse_table(lines, "fuzz", kind))
    except InputError as error:
        assert str(error).startswith("fuzz")


@given(data=st.binary(max_size=200))
def test_any_bytes_give_a_theme_or_our_own_error(tmp_path, data):
    (tmp_path / "fuzz").write_bytes(data)
    try:
        assert all(word.text for word in read_theme(tmp_path / "fuzz"))
    except InputError as error:
        assert "fuzz" in str(error)


@pytest.mark.parametrize(
    ("top", "titles"),
    [
        ("Animals\n\n", 1),
        ("Animals\n\nword,clue\n", 1),
        ("word,clue\n", 0),
        ("sep=,\n", 0),
        ("", 0),
    ],
)
def test_a_title_that_is_left_out_is_reported(tmp_path, top, titles):
    path = tmp_path / "theme.csv"
    path.write_text(top + as_csv(ROWS, ","), "utf-8")
    notices.take()
    assert read_theme(path) == THEME
    message = f'{path}, line 1: "Animals" was taken for a title and left out.'
    assert notices.take() == [message] * titles


@pytest.mark.parametrize(
    ("data", "is_told"),
    [("猫\n狗".encode("gbk"), True), (b"x\xb2\xb6y", True), ("café".encode("cp1252"), False)],
)
def test_a_guessed_code_page_is_reported(tmp_path, data, is_told):
    path = tmp_path / "theme.txt"
    path.write_bytes(data)
    notices.take()
    read_theme(path)
    assert ["check its letters" in notice for notice in notices.take()] == [True] * is_told
