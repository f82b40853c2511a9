from collections import Counter

import pytest

from crossword_studio.finder.searching import Query, search
from crossword_studio.finder.theme_sets import theme_sets
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle
from tests.finder.support import own_list


def sets_for(mode, text, size=(15, 15), lexicon=None):
    results = search(lexicon or builtin_lexicon(), Query(mode, text))
    return theme_sets(results, Puzzle(Grid.blank(*size)), count=6)


@pytest.mark.parametrize(
    ("mode", "text", "size"),
    [
        ("add", "B", (15, 15)),
        ("with", "BALL", (21, 21)),
        ("topic", "space", (15, 16)),
        ("hidden", "EAR", (14, 15)),
    ],
)
def test_sets_pair_by_length_and_repeat_no_answer(mode, text, size):
    sets = sets_for(mode, text, size)
    assert len(sets) == 6
    for one in sets:
        lengths = [len(found.answer) for found in one]
        assert 3 <= len(one) <= 5 and lengths == lengths[::-1] and max(lengths) <= size[1]
        if len(one) % 2:
            assert size[0] % 2 and (size[1] - lengths[len(one) // 2]) % 2 == 0
        assert len({found.kind for found in one}) == 1
        words = Counter(w for found in one for w in set(found.text.lower().split()) if len(w) > 3)
        assert max(words.values()) == 1
    everything = [(found.answer, found.kind) for one in sets for found in one]
    assert len(set(everything)) == len(everything)


def test_the_searched_word_may_repeat_and_sets_are_lively():
    sets = sets_for("pattern", "*BALL")
    assert sum("ball" in found.text.split() for found in sets[0]) > 1
    assert min(found.score for found in sets[0]) >= 80


def test_lengths_that_do_not_pair_give_no_set():
    assert sets_for("pattern", "*", lexicon=own_list("Q" * 8, "X" * 9, "Z" * 10)) == []
    assert sets_for("wordplay", "MASTHEAD") == []
