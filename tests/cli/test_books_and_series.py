from collections import Counter
from pathlib import Path

import pytest
from pypdf import PdfReader

from crossword_studio import api
from crossword_studio.clues.drafting import Variety, draft_missing, drafts_for
from crossword_studio.generate.monitor import Monitor
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, ThemeWord
from crossword_studio.render.book.options import BookOptions
from crossword_studio.workflow.books import make_book
from tests.render.samples import freeform, mini, text_of

QUICK = "--steps 3000 --threads 1 --time 600"
RIVER = "otter: River swimmer\ntrout\nheron\nreed\nstone\n"
MINI = "#....\n.....\n.....\n.....\n....#\n"


@pytest.fixture(autouse=True)
def fonts_are_loaded(qapp):
    """Printing would otherwise start an application that cannot hold other tests' widgets."""


@pytest.fixture
def folder(tmp_path):
    (made := tmp_path / "set").mkdir()
    api.save(mini(title="Second"), made / "p10.ipuz")
    api.save(freeform(), made / "p11.jpz")
    api.save(mini(title="First"), made / "p2.puz")
    return made


def test_a_bad_file_is_named_and_the_rest_are_bound_in_order(command, folder):
    (folder / "p3.ipuz").write_text("{broken")
    run = command(
        "book set gone.puz empty.txt -o b.pdf --trim A5 --title Pets --json", empty="..\n.."
    )
    assert (run.code, run.json["status"], run.json["puzzle_count"]) == (0, "partial", 3)
    assert [why.split(":")[0].split(",")[0] for why in run.json["skipped"]] == [
        str(Path("set/p3.ipuz")), "gone.puz", "empty.txt"
    ]  # fmt: skip
    assert "p3.ipuz" in run.err
    assert "same grid" in run.err
    pdf = PdfReader("b.pdf")
    assert (len(pdf.pages), pdf.metadata.title) == (run.json["pages"], "Pets")
    assert {tuple(page.mediabox[2:]) for page in pdf.pages} == {(420, 595)}
    assert ["First" in text_of(pdf.pages[3]), "Second" in text_of(pdf.pages[4])] == [True, True]
    for font in pdf.pages[3]["/Resources"]["/Font"].values():
        assert "/FontFile2" in font.get_object()["/DescendantFonts"][0]["/FontDescriptor"]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("book set -o b.png", "must end in .pdf"),
        ("book gone.puz -o b.pdf", "gone.puz: cannot be read"),
        ("book set -o b.pdf --trim 5x8", "5x8"),
        ("book set -o b.pdf --typeface Nonesuch", "not installed"),
        ("book -o b.pdf" + " set" * 334, "at most 1,000"),
        ("layout w.txt --count 0 -o b.pdf", "1 to 1,000"),
        ("layout w.txt --count 2 --hints -1 -o b.pdf", "0 or more"),
    ],
    ids=range(7),
)
def test_bad_input_is_named_and_writes_nothing(command, folder, line, cause):
    run = command(line, w=RIVER)
    assert (run.code, cause in run.err) == (2, True)
    assert not list(Path().glob("b.*"))


def test_stopping_gives_a_whole_book_of_what_was_laid_out(folder, tmp_path):
    monitor = Monitor()

    def advance(stage, done, total):
        if (stage, done) == ("Laying out puzzle", 2):
            monitor.stop()

    result = make_book(
        sorted(folder.iterdir()), tmp_path / "b.pdf", BookOptions(), monitor, advance
    )
    assert (result.puzzles, result.stopped) == (2, True)
    text = text_of(*PdfReader(tmp_path / "b.pdf").pages)
    assert ("First" in text, text.count("Second")) == (False, 3)  # contents, page and key


def test_a_series_repeats_no_long_answer_and_no_clue(command):
    run = command(f"fill g.txt --count 10 --first {QUICK} -o m.ipuz --json", g=MINI)
    puzzles = run.json["puzzles"]
    assert (run.json["status"], run.json["grid"]) == ("done", puzzles[0]["grid"])
    assert [each["file"] for each in puzzles] == [f"m-{n:02}.ipuz" for n in range(1, 11)]
    entries = [entry for each in puzzles for entry in each["entries"]]
    answers = Counter(entry["answer"] for entry in entries)
    assert all(count == 1 for answer, count in answers.items() if len(answer) == 5)
    assert len(answers) >= 90
    assert max(Counter(entry["clue"] for entry in entries if entry["clue"]).values()) == 1
    saved = api.load("m-10.ipuz")
    assert (saved.grid.to_strings(), saved.rejected) == (puzzles[-1]["grid"], frozenset())


def test_versions_of_a_worksheet_share_its_words_and_one_pdf(command):
    run = command(f"layout w.txt --count 3 {QUICK} -o q.pdf --hints 2 --json", w=RIVER)
    versions = run.json["puzzles"]
    assert len({tuple(each["grid"]) for each in versions}) == 3
    clues = [{entry["answer"]: entry["clue"] for entry in each["entries"]} for each in versions]
    assert [len(each) for each in clues] == [5, 5, 5]
    assert {each["OTTER"] for each in clues} == {"River swimmer"}
    assert len({each["STONE"] for each in clues}) == 3
    assert [len(each["hints"]) for each in versions] == [2, 2, 2]
    pages = [text_of(page) for page in PdfReader("q.pdf").pages]
    assert [f"Puzzle {n % 3 + 1}" in page for n, page in enumerate(pages)] == [True] * 6
    assert ["Answer key" in page for page in pages] == [False] * 3 + [True] * 3


def test_words_too_many_for_one_grid_take_turns(command):
    words = (Path(__file__).parents[1] / "generate/layout/words.txt").read_text()
    run = command(f"layout w.txt --size 11x11 --count 3 {QUICK} --json", w=words)
    answers = [[entry["answer"] for entry in each["entries"]] for each in run.json["puzzles"]]
    assert max(Counter(answer for each in answers for answer in each).values()) == 1
    assert (run.json["status"], min(map(len, answers)) >= 8) == ("done", True)


def test_a_series_that_runs_out_keeps_what_it_has_and_says_so(command):
    files = {"g": "A.\n..\n", "l": "ab\ncd\nac\nbd\n"}
    run = command(f"fill g.txt -w l.txt --count 5 --first {QUICK} -o m.xd --json", **files)
    assert (run.code, run.json["status"]) == (0, "partial")
    assert sorted(each["grid"] for each in run.json["puzzles"]) == [["AB", "CD"], ["AC", "BD"]]
    assert "2 of the 5" in run.json["problems"][-1]["message"]
    assert sorted(path.name for path in Path().glob("m*")) == ["m-1.xd", "m-2.xd"]


def test_the_api_makes_a_series_and_binds_it(folder, tmp_path):
    search = api.Search(steps=3000, threads=1, seconds=600, first=True)
    puzzles = [each.puzzle for each in api.series(api.from_rows(MINI.split()), 2, search=search)]
    assert puzzles[0].grid != puzzles[1].grid
    api.save(puzzles, tmp_path / "m.puz.txt")
    assert api.load(tmp_path / "m-2.puz.txt").grid.to_strings() == puzzles[1].grid.to_strings()
    warnings = api.book([*puzzles, folder, "gone.ipuz"], tmp_path / "b.pdf", title="All", keys=4)
    assert "gone.ipuz" in warnings[0]
    assert text_of(*PdfReader(tmp_path / "b.pdf").pages).count("Solution on page") == 5


def test_a_topics_suggested_clue_is_used_only_once():
    clue = drafts_for("STONE")[2].text
    theme = (ThemeWord("stone", suggested_clue=clue),)
    puzzle = Puzzle(Grid.from_strings(["STONE"]), theme=theme)
    first, second = (
        draft_missing(puzzle, Variety(used_clues=frozenset(used))).clue_text(puzzle.grid.entries[0])
        for used in ((), (clue,))
    )
    assert first == clue
    assert second not in ("", clue)
