"""What holds for every layout method, checked from the text of the grids."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from crossword_studio.errors import InputError
from crossword_studio.generate.protocol import Status
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import ThemeWord
from crossword_studio.model.text import to_answer
from tests.checker import runs
from tests.generate.layout.helpers import NAMES, SEA, checked_answers, lay_out

pytestmark = pytest.mark.parametrize("method", NAMES)
few = settings(max_examples=12)
# So few letters make words that hide in, overlap and touch each other at every turn.
words = st.text("ABC", min_size=2, max_size=6)
lists = st.lists(words, min_size=1, max_size=10)
sides = st.integers(6, 10)


def assert_accounted_for(listed, size, method):
    outcome = lay_out(listed, size, method, steps=600 if method == "default" else 80)
    placed = checked_answers(outcome, listed)
    assert placed
    assert set(outcome.unplaced) == set(listed) - placed
    assert all(outcome.unplaced.values())
    assert (outcome.status is Status.DONE) == (not outcome.unplaced)
    return outcome


@few
@given(lists, sides)
def test_a_word_inside_a_longer_one_counts_only_where_it_stands_alone(method, stems, side):
    nested = [form for stem in stems for form in (stem, stem + "E", "S" + stem)]
    assert_accounted_for(nested, (side, side), method)


@few
@given(lists, sides)
def test_words_never_overlap_in_one_direction(method, stems, side):
    chained = [first[-2:] + second[:3] for first, second in zip(stems, stems[::-1], strict=True)]
    assert_accounted_for(stems + chained, (side, side), method)


@few
@given(st.lists(st.text("AB", min_size=3, max_size=5), min_size=8, max_size=20))
def test_crowded_words_never_touch_to_make_another(method, listed):
    assert_accounted_for(listed, (6, 6), method)


@few
@given(lists)
def test_a_repeated_word_is_placed_once(method, listed):
    outcome = assert_accounted_for(listed * 2, None, method)
    found = runs(outcome.grid.to_strings())
    assert len(found) == len(set(found))


@few
@given(lists, st.integers(3, 5), st.integers(6, 12), st.booleans())
def test_height_and_width_are_not_swapped(method, listed, short, long, is_tall):
    size = (long, short) if is_tall else (short, long)
    grid = assert_accounted_for(listed, size, method).grid
    assert (grid.height, grid.width) == size


@few
@given(st.permutations("ABCDEFGHIJKL"), st.sampled_from([None, (7, 7)]))
def test_words_that_share_no_letter_leave_one_placed(method, letters, size):
    listed = ["".join(letters[start : start + 3]) for start in range(0, 12, 3)]
    outcome = assert_accounted_for(listed, size, method)
    assert len(outcome.unplaced) == 3
    assert all("shares no letter" in reason for reason in outcome.unplaced.values())


@few
@given(lists, st.lists(st.text("........#AB", min_size=7, max_size=7), min_size=6, max_size=6))
def test_paint_and_typed_letters_stay_in_any_grid(method, listed, rows):
    outcome = lay_out(listed, rows, method, steps=600 if method == "default" else 60)
    if outcome.grid is None:
        assert set(outcome.unplaced) == set(listed)
        return
    assert outcome.grid.without_pencil() == Grid.from_strings(rows)
    typed = set(runs([row.replace(".", "#") for row in rows]))
    assert set(runs(outcome.grid.to_strings())) <= set(listed) | typed


def test_with_no_size_every_word_is_placed(method):
    outcome = lay_out(SEA[:12], None, method, steps=5000)
    assert checked_answers(outcome, SEA) == set(SEA[:12])


def test_an_empty_list_is_refused(method):
    with pytest.raises(InputError, match="no words"):
        lay_out([], (9, 9), method)


def test_unusable_words_are_named_and_the_rest_are_placed(method):
    outcome = lay_out(["OCEAN", "CORAL", "OCEANOGRAPHY", "I", "?!", "BUZZ"], (7, 7), method)
    assert checked_answers(outcome, SEA) == {"OCEAN", "CORAL"}
    assert "12 letters" in outcome.unplaced["OCEANOGRAPHY"]
    assert "fewer than two" in outcome.unplaced["I"]
    assert "fewer than two" in outcome.unplaced["?!"]
    assert "shares no letter" in outcome.unplaced["BUZZ"]


def test_when_no_word_fits_there_is_no_grid_but_a_reason(method):
    outcome = lay_out(["DOLPHIN"], (4, 4), method)
    assert (outcome.status, outcome.grid) == (Status.IMPOSSIBLE, None)
    assert "DOLPHIN" in outcome.problems[0].message


def test_must_words_come_before_nice_ones(method):
    musts = ["STARFISH", "TRAWLER", "HARBOUR"]
    theme = [ThemeWord(word, must=word in musts) for word in SEA]
    outcome = lay_out(theme, (9, 9), method, steps=2000)
    assert checked_answers(outcome, SEA) > set(musts)
    assert outcome.unplaced
    assert outcome.status is Status.DONE


def test_the_seed_and_the_steps_fix_the_result(method):
    first, again, other = (lay_out(SEA, (11, 11), method, seed=seed) for seed in (1, 1, 2))
    assert first == again
    assert first.grid != other.grid


@pytest.mark.parametrize(
    "listed",
    [
        "مَدْرَسَة كِتَاب مكـــتبة درس باب",
        "שָׁלוֹם מלך לחם שמש",
        "θάλασσα ήλιος λόγος σοφία",
        "море район ёлка корабль",
        "été forêt château crème",
        "학교 교실 실내 내일",
    ],
)
def test_any_alphabet(method, listed):
    answers = {to_answer(word) for word in listed.split()}
    assert checked_answers(lay_out(listed.split(), None, method, steps=2000), answers) == answers


def test_a_kept_letter_crosses_only_itself(method):
    assert not lay_out(["año", "nube"], None, method).unplaced
    assert lay_out(["año", "nube"], None, method, puzzle={"kept_letters": "Ñ"}).unplaced


def test_a_number_crossword_has_true_sums(method):
    outcome = lay_out([], (8, 8), method, {"numeric": True, "operations": "all", "largest": 30})
    answers = checked_answers(outcome, outcome.clues)
    assert len(answers) >= 10
    for answer in answers:
        left, sign, right = outcome.clues[answer].split()
        a, b = int(left), int(right)
        assert {"×": a * b, "+": a + b, "−": a - b, "÷": a / b}[sign] == int(answer)
