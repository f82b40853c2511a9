from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.model.grid import Cell, Grid
from crossword_studio.model.puzzle import Puzzle, ThemeWord
from crossword_studio.workflow.checking import all_problems, problems_by_kind


def messages(kind, rows, listed=(), theme=()):
    puzzle = Puzzle(Grid.from_strings(rows), theme=tuple(map(ThemeWord, theme)))
    return [p.message for p in problems_by_kind(puzzle, Lexicon.from_words(listed))[kind]]


def test_near_duplicates_name_their_root():
    assert messages("Near-duplicates", ["SWIM#SWIMMING#SWAN"]) == [
        "SWIM (1-Across) and SWIMMING (2-Across) are near-duplicates: they share SWIM"
    ]


def test_theme_answers_and_unfinished_entries_are_not_unlisted():
    found = messages("Unlisted entries", ["CAT#XQZ#ZORP#D.G"], listed=["CAT"], theme=["zorp"])
    assert found == ["XQZ (2-Across) is not in the word list"]


def test_offensive_entries_are_named_and_innocent_ones_are_not():
    assert messages("Offensive entries", ["SHITS#CLASS"]) == ["SHITS (1-Across) may offend"]


def messages_of(kind, *answers, **fields):
    puzzle = Puzzle(Grid.from_strings(["#".join(answers)]), **fields)
    return [problem.message for problem in problems_by_kind(puzzle, builtin_lexicon())[kind]]


def test_a_long_shared_run_is_a_near_duplicate_unless_it_is_the_theme():
    pair = ("RATIONALE", "NATIONALS")
    assert messages_of("Near-duplicates", *pair) == [
        "RATIONALE (1-Across) and NATIONALS (2-Across) both hold ATIONAL"
    ]
    assert messages_of("Near-duplicates", *pair, max_shared_letters=7) == []
    assert messages_of("Near-duplicates", *pair, theme=tuple(map(ThemeWord, pair))) == []


def test_an_entry_that_fails_the_breakfast_test_is_named():
    assert messages_of("Offensive entries", "URINATION", "TOAST") == [
        "URINATION (1-Across) may fail the breakfast test"
    ]


def test_answers_through_a_rebus_may_share_it_but_another_answer_may_not():
    def repeats(last_row):
        rows = ["####R", "####O", "####C", "####K", "LONE.", "#####", last_row]
        grid = Grid.from_strings(rows).with_cells({(4, 4): Cell(text="STAR")})
        problems = all_problems(Puzzle(grid), Lexicon.from_words([]))
        return [problem for problem in problems if "they share STAR" in problem.message]

    assert not repeats("MOONS")
    assert repeats("STARS")
