import subprocess
import sys

import pytest

from crossword_studio import api
from crossword_studio.finder.letter_play.matcher import MATCH_FLAG

LIST = "rain;60\nbrain;70\nrain check;80\ntrain;50\n"
LIMITS = "--first --threads 1 --time 600"


def test_changes_say_what_they_came_from(command):
    done = command("words --add b -w list.txt --json", list=LIST)
    assert (done.code, done.json["status"]) == (0, "done")
    assert [(w["answer"], w["text"], w["from"]) for w in done.json["words"]] == [
        ("BRAINCHECK", "brain check", "RAINCHECK"),
        ("BRAIN", "brain", "RAIN"),
    ]
    assert command("words --drop b -w list.txt").out.split()[-2:] == ["entry", "brain"]


def test_lengths_scores_and_the_limit_apply(command):
    def answers(flags):
        done = command(f"words --pattern *RAIN* -w list.txt --json {flags}", list=LIST)
        return [(word["answer"], word["score"]) for word in done.json["words"]]

    assert answers("--limit 2") == [("RAINCHECK", 80), ("BRAIN", 70)]
    assert answers("--length 4-5 --min-score 60") == [("BRAIN", 70), ("RAIN", 60)]
    assert answers("--length 20") == []
    assert "first 100 of" in command("words --pattern ???").out


def test_wordplay_has_kinds_and_parts_and_the_api_agrees(command):
    words = command("words --wordplay masthead --kind anagram --limit 40 --json").json["words"]
    assert ("anagram", ["mad", "haste"]) in [(word["kind"], word["parts"]) for word in words]
    same = api.words("wordplay", "masthead", kind="anagram", limit=40)
    assert [list(found.parts) for found in same] == [word["parts"] for word in words]


def test_sets_are_printed_and_the_api_agrees(command):
    sets = command("words --hidden ear --sets --limit 2 --size 13x13 --json").json["sets"]
    same = api.theme_sets("hidden", "ear", size=(13, 13), limit=2)
    assert len(sets) == 2
    assert [[word["answer"] for word in one] for one in sets] == [
        [f.answer for f in one] for one in same
    ]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("words", "one of the arguments"),
        ("words --add b --drop c", "not allowed with"),
        ("words --add b --length 9-3", "not a length"),
        ("words --add b --limit 0", "not a count"),
        ("words --add b --min-score 101", "0 to 100"),
        ("words --hidden cat --kind anagram", "no kind 'anagram'"),
        ("words --regex (", "not a regular expression"),
        ("words --pattern A -w none.txt", "none.txt"),
        ("layout --topic qzxj", "qzxj"),
        ("layout --topic tea --language de", "English"),
    ],
)
def test_bad_input_is_one_line_and_exit_code_2(command, line, cause):
    done = command(f"{line} --json")
    assert (done.code, done.json["status"], done.err.count("\n")) == (2, "error", 1)
    assert cause in done.err


def test_a_topic_is_laid_out_with_its_clues(command):
    clues = {found.answer: found.clue for found in api.words("topic", "Halloween")}
    puzzle = command(f"layout --topic Halloween {LIMITS} --json").json
    assert puzzle["title"] == "Halloween" and len(puzzle["entries"]) >= 15
    assert all(
        (e["clue"], e["clue_source"]) == (clues[e["answer"]], "book") for e in puzzle["entries"]
    )
    plain = command(f"layout --topic Halloween --no-clue-book {LIMITS} --json").json
    assert {entry["clue_source"] for entry in plain["entries"]} <= {"wordnet", "rule"}


def test_a_topic_is_designed_around_its_first_set():
    (first,) = api.theme_sets("topic", "tea", limit=1)
    search = api.Search(first=True, threads=1, seconds=600)
    result = api.design(topic="tea", search=search)
    assert {found.answer for found in first} <= {
        entry.answer for entry in result.puzzle.grid.entries
    }


def test_the_program_matches_expressions_for_a_frozen_copy_of_itself():
    lines = "\n".join(["60", b"B$".hex(), "BA", "AB"]).encode()
    output = subprocess.check_output(
        [sys.executable, "-m", "crossword_studio", MATCH_FLAG], input=lines
    )
    assert list(memoryview(output).cast("I")) == [1]
