from itertools import combinations_with_replacement

import pytest
from hypothesis import given
from hypothesis import strategies as st

from crossword_studio.finder.look_up import look_up, synonyms
from crossword_studio.finder.modes import WORDPLAY
from crossword_studio.finder.results import FoundWord
from crossword_studio.finder.wordplay.aids import TRIMS, abbreviations, aids_for, indicators
from tests.finder.support import find, own_list


def is_inside(outer, inner, answer):
    return any(outer[:cut] + inner + outer[cut:] == answer for cut in range(1, len(outer)))


def is_left_by(word, answer):
    letters = iter(word)
    return len(word) > len(answer) and all(letter in letters for letter in answer)


CHECKS = {
    "anagram": lambda parts, answer: len(parts) <= 3 and sorted("".join(parts)) == sorted(answer),
    "charade": lambda parts, answer: "".join(parts) == answer,
    "container": lambda parts, answer: is_inside(parts[0], "".join(parts[1:]), answer),
    "reversal": lambda parts, answer: "".join(parts)[::-1] == answer,
    "deletion": lambda parts, answer: is_left_by(parts[0], answer),
    "hidden": lambda parts, answer: answer in "".join(parts)[1:-1],
    "hidden reversal": lambda parts, answer: answer[::-1] in "".join(parts)[1:-1],
}


@pytest.mark.parametrize(
    ("answer", "kind", "parts"),
    [
        ("masthead", "anagram", ("mad", "haste")),
        ("carthorse", "anagram", ("orchestra",)),
        ("carpet", "charade", ("car", "pet")),
        ("patient", "container", ("patent", "i")),
        ("drawer", "reversal", ("reward",)),
        ("latter", "deletion", ("platter",)),
        ("cat", "hidden", ("panic", "attack")),
        ("knight", "homophone", ("night",)),
        ("sauce", "homophone", ("source",)),
        ("butterfly", "spoonerism", ("flutter", "by")),
    ],
)
def test_a_setters_reading_is_near_the_top_and_every_reading_is_sound(answer, kind, parts):
    rows = find("wordplay", answer)
    assert parts in [found.parts for found in rows if found.kind == kind][:40]
    assert len({found.kind for found in rows[:30]}) > 1
    assert [found.score for found in rows] == sorted((found.score for found in rows), reverse=True)
    for found in rows:
        assert found.answer == answer.upper()
        assert found.kind not in CHECKS or CHECKS[found.kind](found.parts, answer), found


@given(
    st.sets(st.text("QXZ", min_size=1, max_size=3), max_size=12),
    st.text("QXZ", min_size=2, max_size=6),
)
def test_anagrams_are_exactly_those_of_brute_force(words, answer):
    expected = {
        parts
        for size in (1, 2, 3)
        for parts in combinations_with_replacement(sorted(words), size)
        if sorted("".join(parts)) == sorted(answer) and not all(part in answer for part in parts)
    }
    rows = find("wordplay", answer, own_list(*words), kind="anagram")
    assert sorted(tuple(sorted(map(str.upper, found.parts))) for found in rows) == sorted(expected)


def test_aids_have_each_parts_words_and_the_devices_indicators():
    aids = dict(aids_for(FoundWord("PATIENT", "patient", 80, "container", parts=("patent", "i"))))
    assert "one" in aids["I"]
    assert "holding" in aids["Container indicators"]
    assert "inside" in aids["Insertion indicators"]
    beheaded = next(found for found in find("wordplay", "latter") if found.parts == ("platter",))
    assert "headless" in dict(aids_for(beheaded))["First letter off indicators"]


def test_the_lists_are_whole():
    assert {*WORDPLAY.kinds, *TRIMS} - set(indicators()) == {"hidden reversal"}
    assert all(letters.isalpha() and letters.isupper() for letters in abbreviations())
    for words in (*abbreviations().values(), *indicators().values()):
        assert all(words) and len(set(words)) == len(words)


def test_synonyms_agree_with_the_word_and_do_not_show_it():
    assert "autos" in synonyms("CARS")
    assert not any("car" in word for word in synonyms("CAR"))


def test_a_word_is_looked_up_in_any_form():
    first = look_up("Oboes")[0]
    assert (first.word, first.part_of_speech) == ("oboe", "noun")
    assert "double-reed" in first.gloss
    assert "hautboy" in first.links["Synonyms"]
    assert look_up("hot")[0].links["Opposite"] == ["cold"]
    assert look_up("qzxj") == look_up("%'; --") == []
