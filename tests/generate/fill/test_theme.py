from crossword_studio.generate.protocol import Status
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import Direction, Slot
from crossword_studio.model.puzzle import ThemeWord
from tests.checker import fill_faults, runs
from tests.generate.fill.support import MIDI, answers, fill, puzzle_of


def _themed(rows, *texts, **fields):
    return puzzle_of(rows, theme=tuple(map(ThemeWord, texts)), **fields)


def _slot_of(outcome, answer):
    return next(entry.slot for entry in outcome.grid.entries if entry.answer == answer)


def test_a_pair_is_placed_symmetrically_and_an_odd_word_in_the_centre(english):
    outcome = fill(_themed(MIDI, "sea breeze", "tidal pool", "ocean"), english)
    assert (outcome.status, outcome.unplaced) == (Status.DONE, {})
    assert {_slot_of(outcome, answer)[:3] for answer in ("SEABREEZE", "TIDALPOOL")} in (
        {(2, 0, Direction.ACROSS), (6, 0, Direction.ACROSS)},
        {(0, 2, Direction.DOWN), (0, 6, Direction.DOWN)},
    )
    assert outcome.grid.without_pencil().to_strings() == MIDI
    outcome = fill(_themed(MIDI, "ocean"), english)
    assert _slot_of(outcome, "OCEAN") == Slot(4, 2, Direction.ACROSS, 5)


def test_published_themes_go_back_into_their_patterns(shared_data, english):
    for number in (1, 2, 3):
        rows = (shared_data / "fill" / f"themed-0{number}.txt").read_text().split()
        theme = [run for run in runs(rows) if "." not in run]
        pattern = ["".join(sign if sign == "#" else "." for sign in row) for row in rows]
        outcome = fill(_themed(pattern, *theme), english, steps=500_000)
        assert not outcome.unplaced
        allowed = {*theme, *filter(english.__contains__, answers(outcome))}
        assert not fill_faults(pattern, outcome.grid.to_strings(), allowed)


def test_another_slot_is_tried_when_the_first_cannot_be_filled():
    outcome = fill(_themed(["...", ".##", ".##"], "axe"), Lexicon.from_words(["ANT"]))
    assert sorted(answers(outcome)) == ["ANT", "AXE"]
    outcome = fill(_themed(["...", "##.", "##."], "axe"), Lexicon.from_words(["SEA"]))
    assert outcome.grid.to_strings() == ["SEA", "##X", "##E"]


def test_a_theme_word_fills_a_slot_that_no_listed_word_fits():
    outcome = fill(_themed([".......#..."], "octopus", "qqq"), Lexicon.from_words(["AB"]))
    assert answers(outcome) == ["OCTOPUS", "QQQ"]


def test_crossings_that_theme_words_complete_must_be_words():
    outcome = fill(_themed(["..", ".."], "ab", "cd"), Lexicon.from_words(["AB", "XY", "AX", "BY"]))
    assert (outcome.status, list(outcome.unplaced)) == (Status.PARTIAL, ["CD"])


def test_each_unplaced_word_has_its_reason():
    words = ["octopuses", "seahorse", "kelp", "cod", "eel", "ray"]
    puzzle = _themed(["...#W..."], *words, "shark", rejected=frozenset({"RAY"}))
    outcome = fill(puzzle, Lexicon.from_words(["WAVE", "SEA"]))
    assert outcome.status is Status.PARTIAL
    assert outcome.unplaced == {
        "OCTOPUSES": "its 9 letters are more than the grid is wide or tall",
        "SEAHORSE": "the grid has no slot of 8 letters",
        "SHARK": "the grid has no slot of 5 letters",
        "KELP": "every slot of 4 letters has other letters in it",
        "EEL": "other theme words took every slot of 3 letters that it fits",
        "RAY": "it is among this puzzle's rejected words",
    }


def test_a_word_that_is_only_nice_to_have_gives_way_and_costs_nothing():
    theme = (ThemeWord("cod", must=False), ThemeWord("eel"))
    outcome = fill(puzzle_of(["..."], theme=theme), Lexicon.from_words(["SEA"]))
    assert (outcome.status, answers(outcome)) == (Status.DONE, ["EEL"])


def test_the_fill_does_not_nearly_repeat_a_theme_word(english):
    outcome = fill(_themed([".........#SWIM."], "swim teams"), english)
    assert "SWIMTEAMS" in outcome.unplaced


def test_a_pencilled_theme_word_stays_through_improving(english):
    puzzle = _themed(MIDI, "ocean")
    first = fill(puzzle, english)
    options = {"start": "improve"}
    better = fill(
        puzzle.with_grid(first.grid), english, options=options, first_only=False, steps=5000
    )
    assert better.grid != first.grid
    assert _slot_of(better, "OCEAN") == _slot_of(first, "OCEAN")
