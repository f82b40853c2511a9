"""Words whose letters were once misspelt, each case made after a public bug report."""

from dataclasses import replace
from pathlib import Path

import pytest
from pypdf import PdfReader

from crossword_studio import api
from crossword_studio.model.clue import Clue
from crossword_studio.model.listing import listed_entries
from crossword_studio.model.text import Lettering, to_answer
from tests.linked import linked

CASES = Path(__file__).parents[1] / "cases"
QUICKLY = "--json --steps 2000 --threads 1 -o out.ipuz"
SEARCH = {"steps": 2000, "threads": 1}
# Three rows that make three other words going down. They are no real Hindi.
ROWS = [["कि", "ता", "ब"], ["क्ष", "मा", "नी"], ["र", "स्ते", "पु"]]
SQUARE_WORDS = ["".join(line) for line in (*ROWS, *zip(*ROWS, strict=True))]


def squares(puzzle):
    return [[cell.text for cell in row] for row in puzzle.grid.rows]


@pytest.mark.parametrize(
    ("name", "flags", "placed"),
    [
        ("hindi.txt", "", ["कि ता ब", "ब क री"]),
        ("thai.txt", "", ["วั น นี้", "นั ก เ รี ย น"]),
        ("turkish.txt", "--language tr", ["K E D İ", "İ Z M İ R", "I L I K"]),
        ("german.txt", "--language de", ["B A E R", "B A R", "S T R A S S E"]),
        ("spanish.txt", "--language es", ["A Ñ O", "M O Ñ O", "M O N O"]),
        ("kana.txt", "--language ja", ["が つ こ う", "き つ ね"]),
    ],
)
def test_words_are_laid_out_in_their_own_letters(command, name, flags, placed):
    run = command(f"layout {QUICKLY} {flags}", CASES / name)
    grid = api.load("out.ipuz").grid
    found = {" ".join(grid[at].text for at in entry.slot.cells) for entry in grid.entries}
    assert found >= set(placed)
    assert not run.err
    rows = (CASES / name).read_text(encoding="utf-8").splitlines()
    assert len(run.json["entries"]) + len(run.json["unplaced"]) == len(rows)
    lengths = {e["answer"]: (e["length"], e["enumeration"]) for e in run.json["entries"]}
    count = len(placed[0].split())
    assert lengths[placed[0].replace(" ", "")] == (count, str(count))
    assert all(entry["clue"] for entry in run.json["entries"])


@pytest.mark.parametrize(
    ("name", "warnings"),
    [
        ("german.txt", ['"Bar", a match for "Bär"', "--language de enters Bär as BAER"]),
        ("spanish.txt", ['"mono", a match for "moño"', "--language es enters año as AÑO"]),
        ("turkish.txt", ["--language tr enters kedi as KEDİ"]),
        ("kana.txt", ["--language ja enters がっこう as がつこう"]),
    ],
)
def test_with_no_language_a_warning_names_the_option(command, name, warnings):
    run = command(f"layout {QUICKLY}", CASES / name)
    assert all(warning in run.err for warning in warnings)


def test_lists_and_grids_warn_too_until_there_is_a_language(command):
    files = {"grid": "é..", "w": "thé\nété"}
    assert command("fill grid.txt --first -w w.txt", **files).err.count("--language") == 2
    assert "--language" not in command("fill grid.txt --first -w w.txt --language en").err
    assert command("show grid.txt --language elvish").code == 2


@pytest.mark.parametrize("flags", ["", "--repair", "--theme theme.txt"])
def test_a_fill_puts_a_cluster_in_each_square(command, flags):
    files = {"grid": "किता.\n...\n...", "w": "\n".join(SQUARE_WORDS), "theme": SQUARE_WORDS[1]}
    run = command(f"fill grid.txt -w w.txt --first -o out.ipuz {flags}", **files)
    assert run.out.split() == SQUARE_WORDS[:3]
    assert squares(api.load("out.ipuz")) == ROWS
    assert command("show out.ipuz --json -w w.txt").json["problems"] == []


def test_a_failed_fill_is_explained_in_real_letters(command):
    run = command("fill grid.txt -w w.txt --json", grid="स्तेकि.", w="\n".join(SQUARE_WORDS))
    assert "स्तेकि?" in run.json["problems"][0]["message"]


def test_dutch_ij_takes_one_square_in_a_fill_and_a_plain_grid(command):
    files = {"grid": "..\n..", "w": "ijs\nla\nijl\nsa"}
    assert command("fill grid.txt -w w.txt --first --language nl -o o.txt", **files).code == 0
    assert squares(api.load("o.txt"))[0][0] == "IJ"


@pytest.mark.parametrize("suffix", [".ipuz", ".puz", ".jpz", ".xd", ".puz.txt", ".txt"])
def test_clusters_survive_every_format(tmp_path, suffix):
    rows = [*ROWS, ["น้ำ", "မာ", "ශ්\u200dරී"], ["क्", "ष", "ம்"]]
    puzzle = api.from_rows(map(" ".join, rows))
    warnings = api.save(puzzle, tmp_path / f"out{suffix}")
    assert squares(api.load(tmp_path / f"out{suffix}")) == rows
    assert not any("letters of" in warning for warning in warnings)


def test_another_programs_text_grid_may_hold_clusters_as_they_are(command):
    run = command("show p.txt --json", p="Title: पहेली\n\n\nकिताब\n\n\nA1. पुस्तक ~ किताब\n")
    assert [(e["answer"], e["length"]) for e in run.json["entries"]] == [("किताब", 3)]


def test_a_language_sets_the_headings_and_ends_english_drafts_and_advice(command, qapp):
    command(f"layout w.txt {QUICKLY}", w="gift\ngifts\nslut")
    english = command("show out.ipuz --json").json
    assert english["problems"] and any(entry["clue"] for entry in english["entries"])
    command("convert out.ipuz sv.ipuz --language sv")
    swedish = command("show sv.ipuz --json").json
    assert (swedish["language"], swedish["problems"]) == ("sv", [])
    assert not any(entry["clue"] for entry in swedish["entries"])
    command("convert sv.ipuz sv.pdf")
    text = "".join(page.extract_text() for page in PdfReader("sv.pdf").pages)
    assert "LODRÄTT" in text and "Lösning" in text and "DOWN" not in text


def test_an_english_fill_of_a_puzzle_in_another_language_is_remarked_on(command):
    assert "which is English" in command("fill g.txt --first --language de", g="...").err
    run = command("fill g.txt --language sv -w w.txt --time 0.1", g="....", w="slut")
    assert (run.out.split()[0], run.err) == ("SLUT", "")


def test_a_script_names_the_language_too():
    result = api.layout(["Bär", "Bar"], search=api.Search(language="German", **SEARCH))
    assert {entry.answer for entry in result.puzzle.grid.entries} == {"BAER", "BAR"}
    assert result.problems == []
    assert api.from_rows(["año"], language="es").grid.to_strings() == ["AÑO"]


@pytest.mark.parametrize(
    ("search", "answer"),
    [
        ("--pattern कि?ब", "किताब"),
        ("--regex ^किता.$", "किताब"),
        ("--pattern ij? --language nl", "IJS"),
        ("--pattern ?il --language tr", "DİL"),
        ("--pattern ıl?k --language tr", "ILIK"),
    ],
)
def test_the_finder_counts_and_shows_whole_letters(command, search, answer):
    run = command(f"words {search} -w w.txt --json", w="किताब\nकमल\nक्\u200dया\nijs\ndil\nılık")
    (word,) = run.json["words"]
    lettering = Lettering(search.partition("--language ")[2])
    assert word["answer"] == answer == to_answer(word["text"], lettering)
    assert not run.err


@pytest.mark.parametrize("names", [("1a", "5a"), ("1d", "5a"), ("1a", "4a", "5a")])
@pytest.mark.parametrize(("language", "see"), [("de", "Siehe 1"), ("ja", "を参照")])
def test_a_translated_see_still_links_entries_in_a_puz(tmp_path, names, language, see):
    puzzle = replace(linked(*names, clue=Clue("Hülle", "")), language=language)
    assert see in listed_entries(puzzle)[2].text
    api.save(puzzle, tmp_path / "out.puz")
    assert api.load(tmp_path / "out.puz").grid.links == puzzle.grid.links
