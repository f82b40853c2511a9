import re
from pathlib import Path

import pytest
from pypdf import PdfReader

from tests.checker import fill_faults, layout_faults, runs

SQUARE = "BAT\nORE\nWED\n"
SQUARE_WORDS = "BAT\nORE\nWED\nBOW\nARE\nTED\n"
QUICK = "--threads 1 --steps 3000 --time 300"


def squeezed(text):
    return re.sub(r"\s", "", text)


def clues_missing_from(pdf, entries):
    text = squeezed("".join(page.extract_text() for page in PdfReader(pdf).pages))
    return [entry["clue"] for entry in entries if squeezed(entry["clue"]) not in text]


def test_fill_prints_the_contracted_json(command):
    done = command(
        "fill grid.txt -w list.txt --first --json", grid="BA.\n...\n...", list=SQUARE_WORDS
    )
    report = done.json
    assert (done.code, report["status"], report["grid"]) == (0, "done", SQUARE.split())
    assert (report["unplaced"], report["problems"]) == ([], [])
    assert report["search_seconds"] > 0
    keys = ("number", "direction", "row", "col", "answer")
    assert [tuple(entry[key] for key in keys) for entry in report["entries"]] == [
        (1, "across", 0, 0, "BAT"),
        (4, "across", 1, 0, "ORE"),
        (5, "across", 2, 0, "WED"),
        (1, "down", 0, 0, "BOW"),
        (2, "down", 0, 1, "ARE"),
        (3, "down", 0, 2, "TED"),
    ]
    assert all(entry["clue"] for entry in report["entries"])


def test_an_unfillable_grid_exits_1_and_says_why(command):
    done = command(
        "fill grid.txt -w list.txt --json -o out.ipuz", grid="Q..\n...\n...", list=SQUARE_WORDS
    )
    assert (done.code, done.json["status"], done.json["grid"]) == (1, "impossible", [])
    assert [0, 0] in done.json["problems"][0]["cells"]
    assert not Path("out.ipuz").exists()


def test_fill_keeps_a_full_grid_whatever_its_words(command):
    done = command("fill grid.txt --json", grid="CAT\nAXX\nTXQ")
    assert done.json["grid"] == ["CAT", "AXX", "TXQ"]
    assert done.json["entries"][0]["clue"]


def test_a_list_with_its_own_scale_is_used_whole_unless_a_minimum_is_given(command):
    files = {"grid": "BA.\n...\n...", "list": SQUARE_WORDS.replace("\n", ";5\n")}
    assert command("fill grid.txt -w list.txt --json", **files).json["status"] == "done"
    assert command("fill grid.txt -w list.txt --json --min-score 6").json["status"] == "partial"


def test_layout_takes_rows_by_columns_and_names_what_is_left_out(command):
    words = "otter: River swimmer\ntrout\nreed\nhippopotamuses\n"
    done = command(f"layout words.txt --size 6x9 --json {QUICK}", words=words)
    report = done.json
    assert (done.code, report["status"], report["unplaced"]) == (0, "partial", ["HIPPOPOTAMUSES"])
    assert (len(report["grid"]), len(report["grid"][0])) == (6, 9)
    assert layout_faults(report["grid"], {"OTTER", "TROUT", "REED"}) == []
    assert {e["answer"]: e["clue"] for e in report["entries"]}["OTTER"] == "River swimmer"


def test_a_seed_and_a_step_limit_repeat_exactly(command):
    first, again, other = (
        command(f"fill grid.txt --json {QUICK} --seed {seed}", grid="....\n" * 4).json["grid"]
        for seed in (1, 1, 2)
    )
    assert first == again != other


def test_convert_then_show_keeps_the_puzzle_and_reports_on_it(command):
    assert command("convert grid.txt out.puz", grid="CAT\nAXE\nTEN").code == 0
    report = command("show out.puz --json").json
    assert report["grid"] == ["CAT", "AXE", "TEN"]
    assert report["statistics"]["lengths"] == {"3": 6}
    assert "CAT is repeated: 1-Across and 1-Down" in [p["message"] for p in report["problems"]]
    assert "6 words, 0 blocks, mean length 3.00" in command("show out.puz").out


def test_text_from_a_file_cannot_control_the_terminal(command):
    ipuz = (
        '{"version": "http://ipuz.org/v2", "kind": ["http://ipuz.org/crossword#1"],'
        '"title": "a\\u001b[2Jb", "dimensions": {"width": 2, "height": 1},'
        '"puzzle": [[1, 0]], "solution": [["A", "B"]], "clues": {}}'
    )
    done = command("show puzzle.txt", puzzle=ipuz)
    assert done.code == 0
    assert "\x1b" not in done.out


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("fill ragged.txt", "ragged.txt, line 2"),
        ("fill absent.txt", "absent.txt"),
        ("fill grid.txt -w empty.txt", "empty.txt"),
        ("layout empty.txt", "empty.txt"),
        ("layout words.txt --size 101x5", "101×5"),
        ("layout words.txt --size big", "'big' is not rows by columns"),
        ("layout words.txt --size 9x9 --grid grid.txt", "the grid is 3x3"),
        ("layout words.txt --density 120", "density must be"),
        ("layout words.txt --set colour=red", "no option 'colour'"),
        ("fill grid.txt --method magic", "no method 'magic'"),
        ("fill grid.txt --time 0", "more than 0 seconds"),
        ("fill grid.txt --time nan", "more than 0 seconds"),
        ("fill grid.txt --threads 0", "threads must be"),
        ("fill grid.txt --min-score 101", "0 to 100"),
        ("fill grid.txt -o nowhere/out.pdf", "folder does not exist"),
        ("convert grid.txt out.doc", "no format has this suffix"),
        ("convert grid.txt .pdf", "needs a name"),
        (f"fill grid.txt --steps {2**64}", "number of steps must be"),
        ("vary grid.txt", "grid.txt: row 1, column 1 is empty"),
        ("design long.txt --size 3x3", "long.txt: OTTER has 5 letters"),
        ("fil grid.txt", "invalid choice"),
    ],
)
def test_bad_input_exits_2_with_one_line_naming_the_cause(command, line, cause):
    files = {"ragged": "...\n..\n...", "grid": "...\n" * 3, "empty": "", "words": "cat\ntea"}
    done = command(line, **files, long="otter")
    assert (done.code, done.out, done.err.count("\n")) == (2, "", 1)
    assert cause in done.err
    assert cause in command(f"{line} --json").json["problems"][0]["message"]


def test_a_result_that_cannot_be_written_is_still_printed(command, monkeypatch):
    def full_disk(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("os.fsync", full_disk)
    done = command("fill grid.txt -o out.ipuz", grid=SQUARE)
    assert done.code == 2
    assert done.out.startswith(SQUARE)


def test_thirty_words_are_laid_out_to_a_pdf_with_every_clue(command, shared_data, qapp):
    words = shared_data / "layout" / "words30-1.txt"
    report = command(f"layout -o out.pdf --json {QUICK}", words).json
    assert sorted(runs(report["grid"])) == sorted(words.read_text().split())
    assert clues_missing_from("out.pdf", report["entries"]) == []


@pytest.mark.parametrize("name", ["themed-01", "sunday-01"])
def test_real_grids_are_filled_to_a_pdf_with_every_clue(command, shared_data, qapp, name):
    grid, words = shared_data / "fill" / f"{name}.txt", shared_data / "benchmark-words.txt"
    report = command("fill -o out.pdf --json --first --time 300 -w", words, grid).json
    listed = {line.partition(";")[0] for line in words.read_text().split()}
    assert fill_faults(grid.read_text().split(), report["grid"], listed) == []
    assert clues_missing_from("out.pdf", report["entries"]) == []
