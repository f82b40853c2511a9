"""Readers that share no code with ours get the same grid and clues from our files."""

import json
import os
import shutil
import subprocess
from pathlib import Path

import puz
import pytest

from crossword_studio.formats.files import write_puzzle
from tests.formats.puzzles import ROWS, TEXTS, clued, marked

NODE_PREFIX = Path(
    os.environ.get("CROSSWORD_STUDIO_NODE_PREFIX") or Path(__file__).parents[2] / "build" / "node"
)
NODE_SCRIPT = """
import {readFileSync} from "node:fs";
import {parse} from "@xwordly/xword-parser";
const filename = process.argv[1];
console.log(JSON.stringify(parse(readFileSync(filename), {filename})));
"""
TITLE = "“Title” — 🎉"
NUMBERS = [1, 4, 6, 7, 1, 2, 3, 5]
LATIN_TEXTS = [f"Café {number}" for number in range(8)]


@pytest.fixture
def fancy():
    return marked(marked(clued(title=TITLE), (1, 1), text="REBUS"), (2, 2), circled=True)


def written(puzzle, folder, suffix):
    write_puzzle(puzzle, folder / f"puzzle{suffix}")
    return str(folder / f"puzzle{suffix}")


def assert_puzpy_agrees(theirs):
    numbering = theirs.clue_numbering()
    assert theirs.solution == "".join(ROWS).replace("#", ".")
    assert [clue["clue"] for clue in [*numbering.across, *numbering.down]] == TEXTS
    assert theirs.title == TITLE
    assert theirs.rebus().get_rebus_solution(5) == "REBUS"
    assert theirs.markup().get_markup_squares() == [10]


def test_puzpy_reads_our_puz(fancy, tmp_path):
    assert_puzpy_agrees(puz.read(written(fancy, tmp_path, ".puz")))


def test_puzpy_reads_our_across_lite_text(fancy, tmp_path):
    """Across Lite and most readers want V2, and puzpy alone wants v2."""
    heading, rest = Path(written(fancy, tmp_path, ".puz.txt")).read_text("utf-8").split("\n", 1)
    assert heading == "<ACROSS PUZZLE V2>"
    assert_puzpy_agrees(puz.load_text(f"<ACROSS PUZZLE v2>\n{rest}"))


@pytest.mark.parametrize(("texts", "version"), [(LATIN_TEXTS, b"1.3"), (TEXTS, b"2.0")])
def test_the_old_puz_version_is_used_whenever_the_text_fits(texts, version, tmp_path):
    assert puz.read(written(clued(texts=texts), tmp_path, ".puz")).version == version


@pytest.mark.parametrize("suffix", [".puz", ".ipuz", ".jpz"])
def test_pypuz_reads_our_files(suffix, fancy, tmp_path):
    pypuz = pytest.importorskip("pypuz", reason="pypuz is not installed").pypuz
    theirs = pypuz.load(written(fancy, tmp_path, suffix))
    squares = {(cell.y, cell.x): cell for cell in theirs.grid.cells}
    letters = {at: "" if cell.isBlock else cell.solution for at, cell in squares.items()}
    clues = [clue for listing in theirs.clues for clue in listing["clues"]]
    assert letters == {at: cell.text for at, cell in fancy.grid.items()}
    assert squares[2, 2].style["shapebg"] == "circle"
    assert [(int(clue.number), clue.clue) for clue in clues] == list(
        zip(NUMBERS, TEXTS, strict=True)
    )
    assert theirs.metadata.title == TITLE


def xword_parser(path):
    if not shutil.which("node") or not (NODE_PREFIX / "node_modules" / "@xwordly").is_dir():
        pytest.skip(f"node, or the npm package @xwordly/xword-parser in {NODE_PREFIX}, is absent")
    command = ["node", "--input-type=module", "-e", NODE_SCRIPT, path]
    theirs = json.loads(subprocess.check_output(command, cwd=NODE_PREFIX))
    rows = [
        "".join("#" if cell["isBlack"] else cell["solution"] for cell in row)
        for row in theirs["grid"]["cells"]
    ]
    clues = [*theirs["clues"]["across"], *theirs["clues"]["down"]]
    return rows, [clue["number"] for clue in clues], [clue["text"] for clue in clues]


@pytest.mark.parametrize("suffix", [".ipuz", ".jpz", ".xd"])
def test_xword_parser_reads_our_files(suffix, tmp_path):
    texts = [text.replace("~", "-") for text in TEXTS]  # it does not know .xd's escape for a tilde
    puzzle = clued(texts=texts, title=TITLE)
    rows, numbers, their_texts = xword_parser(written(puzzle, tmp_path, suffix))
    assert (rows, their_texts) == (ROWS, texts)
    assert numbers == NUMBERS or suffix == ".jpz"  # where it takes a word's id for its number


def test_xword_parser_reads_our_puz_as_far_as_it_reads_any(tmp_path):
    """Release 1.0.5 takes all .puz text for Latin-1, and deals the clues out in the wrong order."""
    rows, numbers, texts = xword_parser(written(clued(texts=LATIN_TEXTS), tmp_path, ".puz"))
    assert (rows, numbers, sorted(texts)) == (ROWS, NUMBERS, LATIN_TEXTS)
