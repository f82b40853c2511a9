import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from crossword_studio.errors import InputError
from crossword_studio.finder.letter_play import spelling
from crossword_studio.finder.modes import MODES
from crossword_studio.lexicon.lexicon import Lexicon
from tests.finder.support import answers, find, own_list

WORDS = st.sets(st.text("QXÑ", min_size=1, max_size=5), min_size=1, max_size=40)
PIECES = st.text("QX", min_size=1, max_size=2)


def by_answer(*arguments, **wanted):
    return {found.answer: found for found in find(*arguments, **wanted)}


@given(WORDS, PIECES, PIECES)
def test_changes_between_entries_are_exactly_those_of_brute_force(words, old, new):
    def expected(old, new):
        changes = (
            (word, word[:place] + new + word[place + len(old) :])
            for word in words
            for place in range(len(word) + 1)
            if word.startswith(old, place)
        )
        return sorted({pair for pair in changes if pair[1] in words})

    def got(mode, text):
        return sorted(
            (f.source, f.answer) for f in find(mode, text, own_list(*words), kind="entry")
        )

    assert got("add", new) == expected("", new)
    assert got("drop", old) == expected(old, "")
    if old != new:
        assert got("swap", f"{old}:{new}") == expected(old, new)


@pytest.mark.parametrize(
    ("mode", "text", "before", "after"),
    [
        ("add", "b", "rain check", "brain check"),
        ("add", "b", "rainbow", "brain bow"),
        ("drop", "r", "free speech", "fee speech"),
        ("swap", "b:p", "bear hug", "pear hug"),
        ("sound", "s:sh", "zoot suit", "zoot shoot"),
        ("sound", "bit:beat", "fist bump", "feast bump"),
        ("sound", ":r", "bake sale", "brake sale"),
    ],
)
def test_one_word_of_a_phrase_becomes_another(mode, text, before, after):
    rows = find(mode, text, limit=2500, kind="phrase")
    assert (before, after) in {(found.note, found.text) for found in rows}
    assert [found.score for found in rows] == sorted((found.score for found in rows), reverse=True)
    assert all(found.text.replace(" ", "").upper() == found.answer for found in rows)


def test_a_changed_phrase_differs_by_just_the_letters_and_is_no_mere_plural():
    rows = find("add", "s", limit=1000)
    for found in rows:
        shorter = {
            found.answer[: m.start()] + found.answer[m.end() :]
            for m in re.finditer("S", found.answer)
        }
        assert found.source in shorter
    assert sum(found.answer == found.source + "S" for found in rows) < len(rows) / 10


def test_the_users_phrases_are_searched_whatever_their_scores():
    lexicon = own_list("PURPLERAINBOOTS", "RAIN", "BRAIN", score=5)
    assert by_answer("add", "B", lexicon)["PURPLEBRAINBOOTS"].text == "purple brain boots"
    assert answers("hidden", "ERA", lexicon) == ["PURPLERAINBOOTS"]


def test_a_hidden_word_spans_a_break():
    found = by_answer("hidden", "cat")
    assert found["PANICATTACK"].note == "paniC ATtack"
    assert not {"CATNAP", "LOCATION", "FATCAT"} & set(found)
    assert all(re.search("c at|ca t|c a t", row.text.lower()) for row in found.values())
    assert "INTHEAIR" not in answers("hidden", "in the")


def test_a_word_is_split_between_the_ends():
    found = by_answer("ends", "star")
    assert found["STOCKCAR"].note == "STock cAR"
    assert (found["STAIR"].kind, found["STATEFAIR"].kind) == ("word", "phrase")
    assert all(re.fullmatch("S.+TAR|ST.+AR|STA.+R", answer) for answer in found)
    assert not {"SUPERSTAR", "STARTER"} & set(found)


def test_partners_and_their_phrases():
    kinds = {(found.answer, found.kind): found.note for found in find("with", "ball")}
    assert kinds["FOOT", "before"] == "football"
    assert kinds["PIT", "after"] == "ball pit"
    assert kinds["FIREFLY", "both before"] == "fireball, fly ball"
    assert kinds["FOOTTHEBILL", "first word before"] == "football"
    assert not {("ADS", "after"), ("OON", "after")} & set(kinds)
    assert "PET" not in answers("with", "car", kind="after")


def test_initials_are_typed_or_taken_from_a_phrase():
    rows = find("initials", "tlc")
    assert "TENDERLOVINGCARE" in {found.answer for found in rows}
    assert all([word[0] for word in found.text.lower().split()] == list("tlc") for found in rows)
    assert find("initials", "the last cat") == rows


def test_rhymes_go_by_sound():
    found = by_answer("rhyme", "tough")
    assert {"STUFF", "ENOUGH", "BLUFF"} <= set(found)
    assert not {"THOUGH", "COUGH", "TOUGH"} & set(found)
    assert found["CREAMPUFF"].kind == "phrase"
    assert by_answer("rhyme", "hat")["FATCAT"].kind == "rhyming phrase"


def test_an_expression_matches_each_entry_alone_best_first():
    lexicon = Lexicon.from_scores({"TOMATO": 40, "ONION": 90, "LEEK": 70, "AÑO": 50})
    assert answers("regex", r"^(..).*\1$", lexicon) == ["ONION", "TOMATO"]
    assert answers("regex", "k[^q]", lexicon) == []
    assert answers("regex", "ñ", lexicon) == ["AÑO"]


def test_a_runaway_expression_is_stopped(monkeypatch):
    monkeypatch.setattr(spelling, "_LEAST_SECONDS", 0.1)
    with pytest.raises(InputError, match="was stopped"):
        find("regex", "(A+)+B", own_list("A" * 60))


@pytest.mark.parametrize(
    ("mode", "text", "cause"),
    [
        ("regex", "(A", "missing \\)"),
        ("regex", "A{99999999999}", "too large"),
        ("pattern", "A[B", "needs a ]"),
        ("pattern", "A+", "regular expression"),
        ("swap", "AB", "one colon"),
        ("swap", "A:a", "the same"),
        ("swap", "A:", "Type some letters"),
        ("sound", "Q:5", "Q is not a sound"),
        ("hidden", "A", "at least 2"),
        ("add", "B?", "\\? has no meaning"),
        ("rhyme", "QZXQZ", "sound of QZXQZ"),
        ("wordplay", "A" * 31, "at most 30"),
        ("with", "A" * 101, "at most 100"),
        ("topic", "qzxj", "No words are known"),
        ("topic", "flibberonia", "No words are known"),
        ("like", "qzxj, %'; --", "None of these"),
        ("topic", " ", "nothing to look for"),
        ("topic", "a" * 1001, "at most 1,000"),
        ("spell", "A", "not one of"),
    ],
)
def test_bad_input_names_its_cause(mode, text, cause):
    with pytest.raises(InputError, match=cause):
        find(mode, text)


@pytest.mark.parametrize("mode", MODES)
def test_odd_text_in_odd_lists_is_answered_or_refused(mode):
    lists = own_list(), own_list("A"), own_list("ДОМ", "ДОМА", "İP", "42", "AB" * 50, "ICECREAM")
    for lexicon in lists:
        for text in ("дом", "\ud800", "4:2", "AB" * 12, "' -", MODES[mode].example):
            try:
                rows = find(mode, text, lexicon, limit=20)
            except InputError:
                continue
            assert all(found.kind in (MODES[mode].kinds or ("",)) for found in rows)
