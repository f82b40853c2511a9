"""Small files as people and other programs write them."""

import io
import json
import zipfile

import puz
import pytest

from crossword_studio.errors import InputError
from crossword_studio.formats.files import LockedError, parse_puzzle, puzzle_bytes, read_puzzle
from crossword_studio.formats.markup import from_html
from crossword_studio.model.puzzle import Style, ThemeWord
from crossword_studio.model.symmetry import Symmetry
from tests.formats.puzzles import clued, through

CFP = """<?xml version="1.0" encoding="utf-8"?>
<CROSSFIRE><TITLE>Café</TITLE><GRID width="3">
.AB
CD-
F@.
</GRID><CIRCLES>1</CIRCLES><REBUSES><REBUS input="@" letters="ghi"/></REBUSES><WORDS>
<WORD dir="DOWN" num="3">&lt;i&gt;Down&lt;/i&gt; three</WORD>
<WORD dir="ACROSS" isTheme="true" num="1">Across one</WORD>
</WORDS></CROSSFIRE>"""

UCLICK = """<crossword><Title v="Caf%C3%A9"/><Author v="Ren%E9"/><Width v="3"/><Height v="3"/>
<AllAnswer v="CATO-OWAY"/>
<across><a1 a="CAT" c="%22Pet%22" cn="1"/><a2 a="WAY" c="1+1 route" cn="3"/></across>
<down><d1 a="COW" c="&lt;i&gt;Moo&lt;/i&gt; maker"/><d2 a="TOY" c="Top"/></down></crossword>"""


def read(data):
    return parse_puzzle(data.encode() if isinstance(data, str) else data, "f")


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("ca.\n#7t", ["CA.", "#7T"]),
        ("\n  ca. \r\n\r\n#at\t\r\n\r\n", ["CA.", "#AT"]),
        ("c a .\n# a t", ["CA.", "#AT"]),
        ("c;a;.\n#;a;t", ["CA.", "#AT"]),
        ("γάτα\nкот#", ["ΓΑΤΑ", "КОТ#"]),
        ("cafe\u0301\n....", ["CAFE", "...."]),
        ("##GRID\n......", ["##GRID", "......"]),
        ("oox\nooo\nxoo", ["..#", "...", "#.."]),
        ("OXO\nXOX", ["OXO", "XOX"]),
        ("XOOOO\n" * 5, ["#...."] * 5),
    ],
)
def test_plain_grids_and_templates(text, rows):
    assert read(text).puzzle.grid.to_strings() == rows


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("...\n\n....\n...", "f, line 3: this row has 4 squares, but line 1 has 3"),
        ("..\n...\n...", "f, line 1: this row has 2 squares, but line 2 has 3"),
        ("...\n.?.", "f, line 2, column 2: “?” is not a square"),
        (" \n", "f: there is no grid in it"),
        ('{"dimensions": ', "f, line 1, column 16: damaged .ipuz"),
        ('{"kind": ["http://ipuz.org/sudoku#1"]}', "the kind “sudoku”"),
        ('{"dimensions": {"width": 2, "height": 1}, "puzzle": [[0]]}', "“puzzle”, row 1"),
        ("<html>\n<p></html>", "f, line 2: damaged XML"),
        ('<Puzzles Version="1.0">\n<Puzzle/></Puzzles>', "f: this is an XPF file"),
        ('{"size": {"rows": 1}, "gridnums": [1]}', "XWord Info's JSON"),
        ('{"entries": [{"separatorLocations": {}}]}', "the Guardian's JSON"),
        ("#QXW2v5 http://www.quinapalus.com\nGP 0 5 5", "a Qxw file"),
        (UCLICK.replace("OWAY", ""), "<AllAnswer> has 5 squares, but the grid is 3x3"),
        ("<html/>", "not a crossword: it begins with <html>"),
        ("<ACROSS PUZZLE>\n<SIZE>\n3x3\n<GRID>\nAB", "f, line 3: the size is 3x3, the grid 2x1"),
        ("Title: T\n\n\nAB\nC\nDE", "f, line 5: this row has 1 squares"),
        ("Title: T\n\n\nAB\n\n\nA1. x ~ AB\nwhat", "f, line 8: “what” is not like"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a puzzle in any format"),
        (puzzle_bytes(clued(), "a.puz")[:110], "ends before its last clue"),
    ],
)
def test_bad_files_name_the_place_and_cause(text, message):
    with pytest.raises(InputError) as caught:
        read(text)
    assert message in str(caught.value)


def test_a_missing_file_and_a_folder_are_named(tmp_path):
    for path in (tmp_path / "absent", tmp_path):
        with pytest.raises(InputError, match=f"{path.name}: cannot be read"):
            read_puzzle(path)


def test_a_folded_accent_is_reported():
    assert read("año").warnings == (
        "Letters are spelt as in word lists: ñ as N. A language (--language) keeps its own.",
    )


@pytest.mark.parametrize(
    ("rows", "style", "symmetry"),
    [
        ("#.... ..... ..... ..... ....#", Style.AMERICAN, Symmetry.HALF_TURN),
        ("..... .#.#. ..... .#.#. .....", Style.BRITISH, Symmetry.HALF_TURN),
        ("CROWS A#A#. TOKEN S#E#. ##NUT".replace(".", "#"), Style.BRITISH, Symmetry.NONE),
        ("CAT### ##I### #AGENT ##E##O ##R##P", Style.FREEFORM, Symmetry.NONE),
    ],
)
def test_style_and_symmetry_are_guessed(rows, style, symmetry):
    puzzle = read(rows.replace(" ", "\n")).puzzle
    assert (puzzle.style, puzzle.symmetry) == (style, symmetry)


def test_finished_clues_never_gain_enumerations_from_a_guess():
    puzzle = through(clued(["CAT", "O#O", "WET"], ["Pet"]), ".puz")
    assert puzzle.printed_clue(puzzle.grid.entries[0]) == "Pet"


def test_direction_and_alphabet_are_guessed():
    assert read("שלמ\n...").puzzle.right_to_left
    assert through(clued(["AÑO"]), ".puz").kept_letters == "Ñ"


@pytest.mark.parametrize("suffix", [".ipuz", ".jpz", ".xd", ".puz.txt"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_text_formats_read_the_same_however_they_were_saved(suffix, encoding):
    puzzle = clued(texts=["Café “crème” — déjà vu"])
    text = puzzle_bytes(puzzle, "a" + suffix).decode().replace("\n", "\r\n")
    reading = read(text.encode(encoding))
    assert reading.puzzle.clues == puzzle.clues
    assert ["read as cp1252" in w for w in reading.warnings] == [True] * (encoding == "cp1252")


def test_xml_is_read_in_the_code_page_that_it_declares():
    data = CFP.replace("utf-8", "koi8-r").replace("Café", "Кафе").encode("koi8-r")
    assert read(data).puzzle.title == "Кафе"


def test_crossfire():
    puzzle = read(CFP).puzzle
    assert puzzle.grid.to_strings() == ["#AB", "CD.", "FG#"]
    assert (puzzle.grid[2, 1].text, puzzle.grid[0, 1].circled) == ("GHI", True)
    assert [(clue.answer, clue.text, clue.italics) for clue in puzzle.clues.values()] == [
        ("CF", "Down three", ((0, 4),)),
        ("AB", "Across one", ()),
    ]
    assert puzzle.theme == (ThemeWord("AB", "Across one"),)


def test_uclick():
    puzzle, warnings, _ = read(UCLICK)
    assert (puzzle.grid.to_strings(), warnings) == (["CAT", "O#O", "WAY"], ())
    assert (puzzle.title, puzzle.author) == ("Café", "René")
    assert {clue.answer: clue.text for clue in puzzle.clues.values()} == {
        "CAT": '"Pet"',
        "WAY": "1+1 route",
        "COW": "Moo maker",
        "TOY": "Top",
    }


def test_a_format_known_only_by_its_suffix_is_refused_by_name():
    with pytest.raises(InputError, match=r"Crossword Compiler's own \.ccw"):
        parse_puzzle(bytes(range(40)), "Sunday.CCW")


def test_a_zipped_jpz_with_headings_in_another_language():
    text = puzzle_bytes(clued(), "a.jpz").decode().replace("Across", "Waagerecht&nbsp;")
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("readme.txt", "not this")
        archive.writestr("puzzle.xml", text)
    assert read(data.getvalue()).puzzle.clues == clued().clues


@pytest.mark.parametrize(("answer", "rows"), [("AB", ["AB#", "CDE"]), ("AB.", ["AB.", "CDE"])])
def test_the_answers_in_an_xd_tell_what_a_dot_means(answer, rows):
    text = f"Title: T\n\nAB.\nCDE\n\nA1. Clue ~ {answer}\n"
    assert read(text).puzzle.grid.to_strings() == rows


def test_no_break_spaces_still_divide_an_xd_clue_from_its_answer():
    (clue,) = read("Title: T\n\nAB\n\nA1.\xa0Clue\xa0~\xa0AB").puzzle.clues.values()
    assert clue.text == "Clue"


def test_a_diagramless_ruler_is_not_taken_for_clue_numbers():
    document = {
        "dimensions": {"width": 3, "height": 2},
        "puzzle": [[1, 2, 3], [4, 0, 0]],
        "solution": [["#", "A", "B"], ["C", "D", "E"]],
        "clues": {"Down": [[1, "ad"], [2, "be"]], "Across": [[1, "ab"], [3, "cde"]]},
    }
    clues = read(f"ipuz({json.dumps(document)})").puzzle.clues.values()
    assert [clue.answer.lower() for clue in clues] == [clue.text for clue in clues]
    assert len(clues) == 4


def test_a_puz_with_a_preamble_windows_quotes_and_a_bad_checksum_opens_with_a_warning():
    data = puzzle_bytes(clued(texts=["[Hi]"]), "a.puz").replace(b"[Hi]", b"\x93Hi\x94")
    puzzle, warnings, _ = read(b"mail header\r\n" + data)
    assert puzzle.clue_text(puzzle.grid.entries[0]) == "“Hi”"
    assert "checksum" in warnings[0]


def test_a_locked_puz_opens_with_its_key():
    theirs = puz.load(puzzle_bytes(clued(), "a.puz"))
    theirs.lock_solution(2468)
    with pytest.raises(LockedError):
        read(theirs.tobytes())
    assert parse_puzzle(theirs.tobytes(), "f", 2468).puzzle.grid == clued().grid


@pytest.mark.parametrize(
    ("source", "text", "italics"),
    [
        ("<I>Emma</I> &amp; <em><b>Kim</b></em>", "Emma & Kim", ((0, 4), (7, 10))),
        ("<grin> a < b, AT&T &copy", "<grin> a < b, AT&T &copy", ()),
        (" one<br/>two <i>open ", "one\ntwo open", ((8, 12),)),
    ],
)
def test_html_becomes_text_and_italics(source, text, italics):
    assert from_html(source) == (text, italics)
