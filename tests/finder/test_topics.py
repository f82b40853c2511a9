import re

import pytest

from crossword_studio.finder.searching import Query, search
from crossword_studio.finder.topics.index import NO_LIST, topic_index
from crossword_studio.finder.topics.names import list_named
from crossword_studio.lexicon.edits import apply_edits
from crossword_studio.lexicon.offensive import has_offensive_words
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.storage.paths import shipped
from tests.finder.support import answers, find, own_list


@pytest.mark.parametrize(
    ("topic", "expected"),
    [
        ("Halloween", {"GHOST", "WITCH", "PUMPKIN"}),
        ("the Water Cycle!", {"EVAPORATION", "CLOUD", "RAIN"}),
        ("volcano", {"LAVA", "MAGMA"}),
        ("penguin", {"WADDLE", "ANTARCTICA"}),
        ("a trip to the dentist", {"CAVITY", "FLOSS"}),
        ("dairy", {"MILK", "BUTTER"}),
    ],
)
def test_a_listed_topic_brings_its_obvious_words_once_each(topic, expected):
    found = answers("topic", topic)
    assert expected <= set(found[:30])
    assert len(set(found)) == len(found) > 40
    assert not {answer + "S" for answer in found} & set(found)
    assert topic.upper() not in found


@pytest.mark.parametrize(
    ("topic", "expected", "look_alike"),
    [
        ("blacksmiths", {"ANVIL", "FORGE"}, "BLACK"),
        ("medieval castles", {"MOAT", "DUNGEON"}, "CASTANETS"),
        ("sheep farming", {"WOOL", "LAMB", "FLEECE"}, "SHEET"),
    ],
)
def test_a_topic_with_no_list_is_ranked(topic, expected, look_alike):
    assert list_named(topic, topic_index()) == NO_LIST
    found = set(answers("topic", topic, limit=30))
    assert expected <= found
    assert look_alike not in found


@pytest.mark.parametrize(
    ("topic", "answer", "hints"),
    [
        ("baseball", "BAT", ("hit", "swing", "slugger", "club")),
        ("caves", "BAT", ("fl", "mammal", "cave")),
        ("the violin", "BOW", ("violin", "string", "fiddle")),
        ("archery", "BOW", ("arrow", "archer", "weapon")),
    ],
)
def test_the_clue_has_the_topics_sense(topic, answer, hints):
    clue = next(found.clue for found in find("topic", topic, limit=40) if found.answer == answer)
    assert any(hint in clue.lower() for hint in hints), clue


def test_a_misspelt_topic_is_mended_and_one_with_no_list_says_so():
    mended, unlisted, listed = (
        search(builtin_lexicon(), Query("topic", text))
        for text in ("halloweeen", "sheep farming", "Halloween")
    )
    assert mended.rows(0, 5) == listed.rows(0, 5)
    assert (mended.remark, listed.remark) == ("Showing “Halloween”.", "")
    assert "no list" in unlisted.remark and "sheep" in unlisted.related
    assert "Halloween" not in listed.related


def test_clues_can_do_without_the_book():
    with_book, without = (
        search(builtin_lexicon(), Query("topic", "Halloween", uses)).rows(0, 8)
        for uses in (True, False)
    )
    assert all(one.clue != other.clue for one, other in zip(with_book, without, strict=True))


def test_more_like_these_gives_others_of_their_sort():
    found = answers("like", "flute, oboe, tubas", limit=30)
    assert {"CLARINET", "TRUMPET", "BASSOON"} <= set(found)
    assert not {"FLUTE", "TUBA", "TUBAS"} & set(found)
    assert answers("like", "flute oboe tubas", limit=30) == found


def test_the_users_lists_and_bans_count():
    lexicon = own_list("GHOST", "TABLE", "SPOOKYVAMPIRECOSTUME")
    assert answers("topic", "Halloween", lexicon) == ["GHOST", "SPOOKYVAMPIRECOSTUME"]
    edited = apply_edits(builtin_lexicon(), {"GHOST": None}, None)
    assert "GHOST" not in answers("topic", "Halloween", edited)


def test_no_list_has_an_offensive_word_or_is_hidden_by_another():
    index = topic_index()
    for number, names in enumerate(index.list_names):
        assert list_named(names[0], index) == number, names[0]
    text = (shipped("resources") / "finder" / "topics.txt").read_text("utf-8")
    words = set(re.split(r", |[;|\n]", text))
    assert [word for word in sorted(words) if has_offensive_words(word.lower())] == []
