"""A puzzle's spelling governs its fill, its drafts and its checks."""

import re
from dataclasses import replace

import pytest

from crossword_studio import api
from crossword_studio.clues.drafting import draft_missing, drafts_for
from crossword_studio.clues.sources.british import respelt
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, Spelling, Style
from crossword_studio.workflow.checking import problems_by_kind


def row(pattern, style=Style.BRITISH, spelling=None):
    return Puzzle(Grid.from_strings([pattern]), style, spelling=spelling)


def filled(puzzle, **search):
    result = api.fill(puzzle, search=api.Search(steps=500, threads=1, **search))
    return result.puzzle.grid.to_strings()[0] if result.status == "done" else None


@pytest.mark.parametrize(
    ("pattern", "style", "spelling", "answer"),
    [
        ("THEAT..", Style.BRITISH, None, "THEATRE"),
        ("THEAT..", Style.BRITISH, "us", "THEATER"),
        ("THEAT..", Style.AMERICAN, None, "THEATER"),
        ("THEAT..", Style.AMERICAN, "uk", "THEATRE"),
        ("GORML.SS", Style.BARRED, None, "GORMLESS"),
        ("GORML.SS", Style.AMERICAN, None, None),
        ("ESP.", Style.BRITISH, None, "ESPY"),
        ("NN.", Style.BRITISH, None, None),
    ],
)
def test_the_fill(pattern, style, spelling, answer):
    assert filled(row(pattern, style), spelling=spelling) == answer


def test_the_users_own_list_is_used_whole_until_a_spelling_is_chosen(tmp_path):
    (mine := tmp_path / "mine.txt").write_text("COLOR\n")
    assert filled(row("....."), word_lists=[mine]) == "COLOR"
    assert filled(row("....."), word_lists=[mine], spelling="uk") is None


def test_a_refused_word_is_explained():
    [problem] = api.fill(row("SID.WALKS"), search=api.Search(steps=500)).problems
    assert "SIDEWALKS" in problem
    assert "is American English" in problem


def test_drafts_are_respelt_but_names_are_not():
    assert respelt("Color of a neighbor's 5-meter boat") == "Colour of a neighbour's 5-metre boat"
    assert respelt("Labor Day at Pearl Harbor") == "Labor Day at Pearl Harbor"
    american = re.compile(r"\b([Cc]olor|[Nn]eighbor|[Ff]lavor|[Cc]enter)")
    answers = ("HUE", "TINT", "TASTE", "MIDDLE", "PERU", "RAINBOW", "DYE", "CORE")
    assert sum(any(american.search(d.text) for d in drafts_for(answer)) for answer in answers) >= 4
    for answer in answers:
        assert not any(american.search(draft.text) for draft in drafts_for(answer, row(answer)))


def test_an_american_sense_gives_way_and_britain_is_not_abroad():
    foreign = re.compile(r"(?i)baseball|inning|pitcher|to a Brit|in Britain|U\.S\.")
    answers = ("BAT", "UMPIRE", "PITCH", "STRIKE", "INNINGS", "JAB", "ANNEXE", "TIP")
    assert sum(any(foreign.search(d.text) for d in drafts_for(answer)) for answer in answers) >= 5
    for answer in answers:
        [clue] = draft_missing(row(answer)).clues.values()
        assert not foreign.search(clue.text), clue


def test_check_names_the_other_countrys_words():
    def found(puzzle):
        return [
            p.message for p in problems_by_kind(puzzle, builtin_lexicon())["Spelling and usage"]
        ]

    assert found(row("COLOR")) == ["COLOR (1-Across) is American English"]
    assert found(row("COLOUR")) == found(american := row("COLOUR", Style.AMERICAN)) == []
    assert found(replace(american, spelling=Spelling.US)) == [
        "COLOUR (1-Across) is British English"
    ]
