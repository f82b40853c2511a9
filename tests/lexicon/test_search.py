import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from crossword_studio.errors import InputError
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.lexicon.search import anagrams, match_pattern

WORDS = Lexicon.from_scores(
    {"CAT": 50, "COT": 70, "ACT": 60, "TACT": 40, "COAT": 90, "SCAT": 30, "CAFE": 20}
)


def answers(ids, lexicon=WORDS):
    return [lexicon.answer(word_id) for word_id in ids]


@pytest.mark.parametrize(
    ("pattern", "expected"),
    [
        ("c?t", ["COT", "CAT"]),
        ("C . T", ["COT", "CAT"]),
        ("c*t", ["COAT", "COT", "CAT"]),
        ("*cat*", ["CAT", "SCAT"]),
        ("@##", ["ACT"]),
        ("c[a-e]t", ["CAT"]),
        ("c[^a]t", ["COT"]),
        ("café", ["CAFE"]),
        ("z*", []),
        ("", []),
    ],
)
def test_patterns(pattern, expected):
    assert answers(match_pattern(WORDS, pattern)) == expected


@given(st.sets(st.text("AB", min_size=1, max_size=6)), st.text("AB?*", max_size=6))
def test_patterns_agree_with_regular_expressions(words, pattern):
    lexicon, expression = Lexicon.from_words(words), pattern.replace("?", ".").replace("*", ".*")
    found = answers(match_pattern(lexicon, pattern), lexicon)
    assert sorted(found) == sorted(word for word in words if re.fullmatch(expression, word))


@pytest.mark.parametrize("pattern", ["c[a", "?" * 64])
def test_a_bad_pattern_is_explained(pattern):
    with pytest.raises(InputError):
        match_pattern(WORDS, pattern)


def test_anagrams():
    assert answers(anagrams(WORDS, "t a c")) == ["ACT", "CAT"]
    assert answers(anagrams(WORDS, "tac?")) == ["COAT", "TACT", "SCAT"]
    assert answers(anagrams(WORDS, "tacoz", use_all=False)) == ["COAT", "COT", "ACT", "CAT"]
