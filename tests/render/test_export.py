"""What the written files hold."""

import os
import subprocess
import sys
from dataclasses import replace

import pytest
from defusedxml import ElementTree
from PySide6.QtGui import QImage

from crossword_studio.errors import InputError
from crossword_studio.model.grid import Cell, Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.render.export import export, font_warnings
from crossword_studio.render.options import PageStyle, Paper, print_warnings
from tests.render.samples import arabic, blocked, mini, options, pdf_of, text_of, with_clues

SVG = "{http://www.w3.org/2000/svg}"
EXPORT_SCRIPT = """
import sys
from pathlib import Path
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.render.export import export
export(Puzzle(Grid.from_strings(["AB", "CD"])), Path(sys.argv[1]))
"""


def export_in_new_process(path, **environment):
    inherited = {
        k: v for k, v in os.environ.items() if "DISPLAY" not in k and k != "QT_QPA_PLATFORM"
    }
    command = [sys.executable, "-c", EXPORT_SCRIPT, str(path)]
    return subprocess.run(command, env=inherited | environment, capture_output=True, text=True)


def test_the_default_is_the_solver_page_then_the_key(tmp_path):
    solver, key = pdf_of(mini(title="Pets"), tmp_path).pages
    assert "Q0x" in text_of(solver)
    assert "BEAR" not in text_of(solver).replace(" ", "")
    assert "Answer key" in text_of(key)
    assert all(entry.answer in text_of(key) for entry in mini().grid.entries)


@pytest.mark.parametrize("style", [PageStyle.SOLVER, PageStyle.LARGE])
def test_no_clue_is_lost_after_page_one(tmp_path, style):
    puzzle = blocked(25, words=6)
    pages = pdf_of(puzzle, tmp_path, style).pages
    text = text_of(*pages)
    assert len(pages) > 1
    assert all(f"{e.number} {puzzle.clue_text(e)}" in text for e in puzzle.grid.entries)


def test_a_clue_longer_than_a_page_is_all_there(tmp_path):
    words = [f"w{number}" for number in range(900)]
    pages = pdf_of(with_clues(mini(), " ".join(words)), tmp_path, PageStyle.LARGE).pages
    assert [word for word in text_of(*pages).split() if word in words] == words


@pytest.mark.parametrize(
    "clue",
    [
        "Iğdır'ın şoförü İpek",
        "Ωραία θάλασσα Δήλου",
        "Щедрый ёж из Києва",
        "<b>Bold</b> & <i>co",
        "AT&T &amp; <img src=x>",
        "“Affix” – 12 × 34 …",
    ],
)
def test_text_prints_as_written(tmp_path, clue):
    puzzle = with_clues(mini(title=clue, author=clue, notes=clue, copyright=clue), clue)
    pdf = pdf_of(puzzle, tmp_path, PageStyle.SOLVER)
    assert text_of(*pdf.pages).count(clue) == 5
    assert pdf.metadata.title == clue
    assert font_warnings(puzzle) == []


def test_arabic_is_stored_as_letters_that_can_be_searched_for(tmp_path):
    text = text_of(*pdf_of(arabic(), tmp_path).pages)
    assert "نكتب" in text or "نكتب"[::-1] in text  # readers differ in the order they give


def test_letters_that_no_font_has_are_named():
    (warning,) = font_warnings(with_clues(mini(), "Sign \U00012f90\U00018b00"))
    assert "U+18B00" in warning


def test_pages_are_vector_with_embedded_fonts(tmp_path):
    for page in pdf_of(with_clues(mini(title="T"), "Emma", italics=((0, 4),)), tmp_path).pages:
        assert not page.images
        fonts = [font.get_object() for font in page["/Resources"]["/Font"].values()]
        assert fonts
        assert all("/FontFile2" in f["/DescendantFonts"][0]["/FontDescriptor"] for f in fonts)


@pytest.mark.parametrize(("paper", "size"), [(Paper.LETTER, (612, 792)), (Paper.A4, (595, 842))])
def test_paper_size(tmp_path, paper, size):
    box = pdf_of(mini(), tmp_path, paper=paper).pages[0].mediabox
    assert (box.width, box.height) == size


def test_a_rebus_prints_whole_in_the_key(tmp_path):
    puzzle = Puzzle(mini().grid.with_cells({(0, 0): Cell(text="STAR")}))
    assert {"STAR", "STARAT"} <= set(
        text_of(*pdf_of(puzzle, tmp_path, PageStyle.KEY).pages).split()
    )


def test_ink_saver_lightens_blocks_and_keeps_shading(tmp_path):
    puzzle = Puzzle(Grid.from_strings(["#.."]).with_cells({(0, 1): Cell(shaded=True)}))

    def greys(ink_saver):
        export(puzzle, tmp_path / "grid.png", options(ink_saver=ink_saver))
        image = QImage(str(tmp_path / "grid.png"))
        y = image.height() * 3 // 4
        return [image.pixelColor(image.width() * x // 6, y).lightness() for x in (1, 3, 5)]

    block, shaded, white = greys(ink_saver=True)
    assert greys(ink_saver=False) == [0, shaded, 255]
    assert 100 < block < shaded - 50
    assert shaded < white - 30


def test_svg_is_the_grid_alone(tmp_path):
    puzzle = Puzzle(Grid.from_strings(["A<", "&D"]), title="<b>\x01 & co")

    def written(page):
        export(puzzle, tmp_path / "grid.SVG", options(page))
        root = ElementTree.parse(tmp_path / "grid.SVG").getroot()
        assert root.find(f"{SVG}title").text == "<b> & co"
        return [text.text for text in root.iter(f"{SVG}text")]

    assert written(None) == ["1", "2", "3"]
    assert written(PageStyle.KEY) == ["1", "2", "3", "A", "<", "&", "D"]


@pytest.mark.parametrize("name", ["missing/out.pdf", "out.jpg"])
def test_a_bad_destination_is_refused_by_name(tmp_path, name):
    with pytest.raises(InputError, match=r"out\.\w+: cannot"):
        export(mini(), tmp_path / name)
    assert not list(tmp_path.iterdir())


def test_export_needs_no_display(tmp_path):
    result = export_in_new_process(tmp_path / "out.pdf", QT_QPA_PLATFORM="xcb")
    assert (result.returncode, result.stderr) == (0, "")
    assert (tmp_path / "out.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.skipif(sys.platform != "linux", reason="hides the fonts through fontconfig")
def test_a_computer_without_fonts_is_told_so(tmp_path):
    (tmp_path / "fonts.conf").write_text("<fontconfig/>")
    result = export_in_new_process(
        tmp_path / "out.pdf", FONTCONFIG_FILE=str(tmp_path / "fonts.conf")
    )
    assert "this computer has no fonts" in result.stderr
    assert not (tmp_path / "out.pdf").exists()


def test_warnings_count_empty_squares_and_name_missing_clues():
    assert print_warnings(mini()) == []
    assert print_warnings(with_clues(mini(), " ")) == ["1-Across has no clue."]
    assert print_warnings(replace(mini(), grid=Grid.blank(3, 3), clues={})) == [
        "9 squares are empty.",
        "6 entries have no clue: 1-Across, 4-Across, 5-Across, 1-Down and 2 more.",
    ]
