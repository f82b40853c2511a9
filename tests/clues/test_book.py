"""The clue book's text, its compiled file, and choosing among its clues."""

import re
import sqlite3
from collections import Counter, defaultdict
from contextlib import closing
from dataclasses import replace

import pytest

from crossword_studio.clues import drafting
from crossword_studio.clues.book import BOOK_FILE, ClueBook, shipped_book
from crossword_studio.clues.drafting import (
    Variety,
    draft_again,
    draft_missing,
    drafts_for,
    neighbour_in_difficulty,
)
from crossword_studio.clues.english.leaks import LeakGuard, words_of
from crossword_studio.clues.english.wordnet import shipped_wordnet
from crossword_studio.lexicon.offensive import has_offensive_words
from crossword_studio.model.clue import Clue, ClueLevel, ClueSource
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, Style, ThemeWord
from crossword_studio.storage import notices

# A clue may repeat these from a phrase that is its answer.
SMALL_WORDS = """
    the and for you your not with that this one out off
"""


@pytest.fixture(scope="module")
def rows():
    with closing(sqlite3.connect(BOOK_FILE)) as database:
        return database.execute("SELECT answer, spelling, level, text, topic FROM clue").fetchall()


def puzzle_of(*answers, themed=False, **fields):
    theme = tuple(map(ThemeWord, answers)) if themed else ()
    return Puzzle(Grid.from_strings(["#".join(answers)]), theme=theme, **fields)


def clue_of(puzzle, answer):
    return next(clue for clue in puzzle.clues.values() if clue.answer == answer)


def in_book(clue):
    return next(each for each in shipped_book().clues(clue.answer) if each.text == clue.text)


def test_the_book_is_as_large_as_the_manual_says(rows):
    levels = defaultdict(set)
    for answer, _, level, _, _ in rows:
        levels[answer].add(level)
    assert len(levels) >= 45_000
    assert len(rows) >= 65_000
    assert sum(len(found) == 3 for found in levels.values()) >= 10_000
    assert {"SELFIE", "EMOJI", "SMARTPHONE", "HAUNTEDHOUSE"} <= levels.keys()


def test_every_clue_is_tidy_and_listed_once(rows):
    def is_tidy(text):
        is_paired = text.count('"') % 2 == 0 and text.count("(") == text.count(")")
        refers = re.search(r"\d-(?:Across|Down)", text)
        return 0 < len(text) <= 75 and not text[0].islower() and is_paired and not refers

    assert [text for _, _, _, text, _ in rows if not is_tidy(text)] == []
    counts = Counter((answer, text, topic) for answer, _, _, text, topic in rows)
    assert [clue for clue, count in counts.items() if count > 1] == []


def test_no_clue_gives_its_answer_away_or_offends(rows):
    by_spelling, faulty, small = defaultdict(list), [], SMALL_WORDS.split()
    for answer, spelling, _, text, _ in rows:
        by_spelling[answer, spelling].append(text)
    for (answer, spelling), texts in by_spelling.items():
        words = words_of(spelling.replace("'s", "").replace("'", ""))
        telling = [word for word in words if len(word) > 2 and word not in small]
        guard = LeakGuard(answer, telling, shipped_wordnet())
        faulty += [
            (answer, text)
            for text in texts
            if not guard.allows(text) or has_offensive_words(" ".join(words_of(text)))
        ]
    assert faulty == []


@pytest.mark.parametrize("level", ClueLevel)
def test_drafts_are_at_the_puzzles_level(level):
    drafted = draft_missing(puzzle_of("OBOE", "TIGER", "SNORE", clue_level=level))
    assert {in_book(clue).level for clue in drafted.clues.values()} == {level}
    assert {clue.source for clue in drafted.clues.values()} == {ClueSource.BOOK}


def test_a_freeform_puzzle_is_easy_and_others_medium_until_a_level_is_chosen():
    assert puzzle_of("OBOE", style=Style.FREEFORM).level is ClueLevel.EASY
    assert puzzle_of("OBOE").level is ClueLevel.MEDIUM
    assert puzzle_of("OBOE", style=Style.FREEFORM, clue_level=ClueLevel.HARD).level == "hard"


def test_harder_and_easier_go_a_level_at_a_time():
    drafts = drafts_for("OBOE", puzzle_of("OBOE", clue_level=ClueLevel.EASY))
    medium = neighbour_in_difficulty(drafts, drafts[0].text, harder=True)
    hard = neighbour_in_difficulty(drafts, medium.text, harder=True)
    back = neighbour_in_difficulty(drafts, hard.text, harder=False)
    labels = [draft.label for draft in (drafts[0], medium, hard, back)]
    assert labels == ["book, easy", "book, medium", "book, hard", "book, medium"]
    assert "model-written" in hard.origin


def test_the_seed_and_recent_puzzles_vary_the_choice_within_the_level():
    puzzle = puzzle_of("AREA")
    chosen = {clue_of(draft_missing(puzzle, Variety(seed)), "AREA") for seed in range(20)}
    assert len(chosen) > 1
    assert {in_book(clue).level for clue in chosen} == {ClueLevel.MEDIUM}
    first = clue_of(draft_missing(puzzle), "AREA")
    assert clue_of(draft_missing(puzzle, Variety(0, frozenset({first.text}))), "AREA") != first


@pytest.mark.parametrize(
    ("answer", "others", "sense"),
    [
        ("KEY", "MELODY CHORD TEMPO BAR NOTE", "major|minor|scale|piano|song"),
        ("RAY", "ANGLE TRIANGLE RADIUS PLANE POLYGON", "line"),
        ("BAT", "WITCH PUMPKIN GHOST COSTUME", "fl[iy]|wing|cave|dracula|vampire|upside"),
        ("BAT", "INNING PITCHER UMPIRE BUNT", "slugger|plate"),
    ],
)
@pytest.mark.parametrize("level", ClueLevel)
def test_the_theme_chooses_the_sense_at_any_level(answer, others, sense, level):
    puzzle = puzzle_of(answer, *others.split(), themed=True, clue_level=level)
    assert re.search(sense, clue_of(draft_missing(puzzle), answer).text.lower())


def test_the_title_alone_can_choose_the_sense():
    puzzle = puzzle_of("ROOK", "OTTER", themed=True, title="All about chess")
    assert in_book(clue_of(draft_missing(puzzle), "ROOK")).topic == "chess"


def test_switching_the_book_off_replaces_its_drafts_and_nothing_else():
    drafted = draft_missing(puzzle_of("OBOE", "TIGER"))
    mine = Clue("Stripy one", "TIGER")
    drafted = drafted.with_clue(drafted.grid.entries[1], mine)
    plain = draft_again(replace(drafted, uses_clue_book=False))
    assert clue_of(plain, "OBOE").source is ClueSource.WORDNET
    assert clue_of(plain, "TIGER") == mine
    assert {draft.label for draft in drafts_for("OBOE", plain)} == {"WordNet"}


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (None, "it is missing"),
        (lambda data: b"not a database" * 100, "not a database"),
        (lambda data: data[:20_000], "malformed"),
        (lambda data: b"", "no such table"),
    ],
)
def test_a_damaged_book_is_named_once_and_wordnet_drafts(damage, cause, tmp_path, monkeypatch):
    path = tmp_path / "book.sqlite"
    if damage:
        path.write_bytes(damage(BOOK_FILE.read_bytes()))
    book = ClueBook(path)
    monkeypatch.setattr(drafting, "shipped_book", lambda: book)
    notices.take()
    drafted = draft_missing(puzzle_of("OBOE", "TIGER", themed=True))
    assert [clue.source for clue in drafted.clues.values()] == [ClueSource.WORDNET] * 2
    (notice,) = notices.take()
    assert "the clue book cannot be read" in notice and cause in notice and "WordNet" in notice
