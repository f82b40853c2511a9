"""Word files that were once misread, each made after a public bug report or a real file."""

from pathlib import Path

import pytest

from crossword_studio import api
from crossword_studio.lexicon.sources import load_lists

CASES = Path(__file__).parents[1] / "cases"
FRUIT = {
    "APFEL": "Obst vom Baum",
    "BANANE": "Gelbe Südfrucht",
    "PFLAUME": "Steinobst",
    "ERDBEERE": "Rote Gartenfrucht",
    "ORANGE": "Zitrusfrucht",
}
# For each file, its answers, some of their clues, and what the warnings must say.
THEMES = {
    "clue-first.csv": (FRUIT, FRUIT, ""),
    "five-columns.csv": (FRUIT, FRUIT, ""),
    "german-header.csv": (FRUIT, FRUIT, ""),
    "repeats.txt": (
        ["BANK", "BARK", "CRANE"],
        {"BANK": "Side of a river"},
        'line 2: "bank" is left out as a repeat. The same goes for "bark" (line 4).',
    ),
    "german.txt": (
        ["BAR", "LOWE", "STRASSE", "MUTZE", "KASE", "TUR"],
        {"BAR": "Honigfreund"},
        '"Bar", a match for "Bär", is left out',
    ),
    "anki.txt": (
        ["HARBOUR", "ANCHOR", "CAPTAIN", "RUDDER", "CABIN"],
        {"HARBOUR": "Place where ships shelter", "ANCHOR": "Keeps a ship still (noun)"},
        "",
    ),
    "deck.csv": (["学校", "学生", "先生"], {"学校": "school"}, ""),
    "wide-colon.txt": (["学校", "学生", "生日", "日本", "校长"], {"学校": "上课的地方"}, ""),
    "space-then-clue.txt": (
        ["OTTER", "HERON", "TROUT", "REED"],
        {"HERON": "A tall bird that fishes."},
        "the rest of its line for its clue",
    ),
    "grammar-notes.txt": (
        ["HARBOUR", "SAIL", "ROUGH", "ANCHOR", "COLOUR"],
        {"SAIL": "travel by boat", "COLOUR": "red or blue"},
        "the variant after the slash is dropped",
    ),
    "punctuation.txt": (
        ["C", "ATT", "ROCKNROLL", "CATCH22", "310TOYUMA", "WASHINGTONDC", "JEANPAUL"],
        {"310TOYUMA": "Western"},
        '"C#", a match for "C++"',
    ),
}


@pytest.mark.parametrize("name", THEMES)
def test_a_theme_is_laid_out_as_it_was_meant(command, name):
    answers, clues, warning = THEMES[name]
    run = command("layout --json --steps 2000 --threads 1 -o out.ipuz", CASES / name)
    assert {*(entry["answer"] for entry in run.json["entries"]), *run.json["unplaced"]} == {
        *answers
    }
    theme = api.load("out.ipuz").theme_by_answer
    assert {answer: theme[answer].clue for answer in clues} == clues
    assert warning in run.err if warning else not run.err


@pytest.mark.parametrize(
    ("name", "scores"),
    [
        ("hunspell.dic", {"CASA": 50, "PERRO": 50, "SOL": 50, "MESA": 50}),
        ("counts.txt", {"HET": 100, "DAT": 83, "EEN": 67, "KAT": 50}),
    ],
)
def test_a_list_gives_its_words(command, name, scores):
    filled = command("fill grid.txt --json --first -w", CASES / name, grid="...")
    assert filled.json["grid"][0] in scores
    lexicon = load_lists([CASES / name])
    assert {lexicon.answer(i): lexicon.words.scores[i] for i in range(len(lexicon))} == scores


def test_the_clues_of_a_list_are_drafts(command):
    words = "word,clue\nzorbl,Made up\ncat,Tom or tabby"
    for grid in ("...", "CAT"):
        (cat,) = command("fill grid.txt --json --first -w w.txt", grid=grid, w=words).json[
            "entries"
        ]
        assert (cat["clue"], cat["clue_source"]) == ("Tom or tabby", "bank")
    (made_up,) = command("fill grid.txt --json --first --cluable -w w.txt", grid=".....").json[
        "entries"
    ]
    assert made_up["clue"] == "Made up"
    command("layout own.txt --steps 100 -o own.ipuz", own="cat: My own clue")
    assert command("fill own.ipuz --json -w w.txt").json["entries"][0]["clue"] == "My own clue"


def test_a_question_stops_the_command_line_and_says_how_to_answer(command):
    run = command("layout w.txt", w="Obst vom Baum;Apfel\nGelbe Frucht;Banane\nSteinobst;Pflaume")
    assert (run.code, run.err.endswith('a header row such as "clue;word"\n')) == (2, True)


def test_a_script_is_told_too():
    result = api.layout(["bank", "Bank", "bark"], search=api.Search(steps=100, threads=1))
    assert 'words, line 2: "Bank" is left out as a repeat.' in result.problems
