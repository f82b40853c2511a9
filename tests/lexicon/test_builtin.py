"""The compiled word data, judged as an editor would judge it."""

import numpy as np
import pytest

from crossword_studio.lexicon.duplicates import near_duplicate_keys, shared_root
from crossword_studio.lexicon.lexicon import WordFlag
from crossword_studio.lexicon.offensive import is_offensive
from crossword_studio.lexicon.phrases import split_phrase
from crossword_studio.lexicon.sources import builtin_lexicon


def each(name, text):
    return pytest.mark.parametrize(name, text.split())


def has_flag(answer, flag):
    lexicon = builtin_lexicon()
    return bool(lexicon.words.flags[lexicon.find(answer)] & flag)


@each("answer", "CAT AREA HORSE SWIMS TEXTED LAUGHED ADDITIONAL INSISTING ELECTORAL")
def test_ordinary_words_are_solid_but_no_assets(answer):
    assert 60 <= builtin_lexicon().score(answer) < 80


@each("answer", "SIDEHUSTLE HOTTAKE PORKCHOP NOSIREE TIMEWILLTELL SAYNOMORE SELFIE ICECREAM")
def test_idioms_modern_words_and_vivid_phrases_are_assets(answer):
    assert builtin_lexicon().score(answer) >= 80


@each("answer", "TACOBEEF FLATSLAB DOITYOURWAYTHEN ACEIN TOPTO MUSICIN RESASH")
def test_made_up_phrases_are_not_acceptable(answer):
    assert builtin_lexicon().score(answer) < 50


@each("answer", "SEXTRADE ERECTILE UTERINE URINATION URINATED TUMORS")
def test_what_fails_the_breakfast_test_is_marked(answer):
    assert has_flag(answer, WordFlag.DISTASTEFUL)


def test_classroom_words_are_known_to_children_and_suit_them():
    assert all(has_flag(word, WordFlag.CLASSROOM) for word in ("CAT", "PANCAKES", "TREEHOUSE"))
    assert all(has_flag(word, WordFlag.CLASSROOM) for word in ("ALCOVE", "PACT", "NEBULA"))
    assert not any(has_flag(word, WordFlag.CLASSROOM) for word in ("BEER", "PISTOL", "EQUITY"))


def test_a_plural_is_told_from_a_word_that_only_ends_in_s():
    assert all(has_flag(word, WordFlag.INFLECTED_S) for word in ("CATS", "SEES", "PORKCHOPS"))
    assert not any(has_flag(word, WordFlag.INFLECTED_S) for word in ("BOSS", "LENS", "PARIS"))


@each("answer", "ERIE NASA ISEE SETSOUT GOFLYAKITE WORKSFORME PEPPERMINTPATTY")
def test_known_names_and_real_phrases_are_acceptable(answer):
    assert builtin_lexicon().score(answer) >= 50


@each("answer", "GULFOF ITSA ATADESK ADEMA ELGER LITD AEA ERNESTS MCMIX EYER")
def test_partials_obscurities_and_their_plurals_are_not(answer):
    assert builtin_lexicon().score(answer) < 50


def test_the_acceptable_words_are_many():
    words = builtin_lexicon().words
    assert np.count_nonzero(words.scores >= 50) > 180_000
    assert np.count_nonzero(words.scores[words.first_id[7] :] >= 80) > 20_000


def test_padding_words_are_everyday_ones():
    assert all(has_flag(word, WordFlag.FAMILIAR) for word in ("CAT", "TABLE", "RIVERS"))
    assert not any(has_flag(word, WordFlag.FAMILIAR) for word in ("ETUI", "ALDA", "ENE", "TUMOR"))


@each("answer", "SHIT BULLSHITTING FAGGOTS WETBACKS KICKASS PISSEDOFF JERKINGOFF GODDAMNS SPIC")
def test_slurs_and_obscenities_are_screened(answer):
    assert is_offensive(answer)
    assert has_flag(answer, WordFlag.OFFENSIVE)


def test_without_the_screen_mild_swearing_is_acceptable_but_slurs_are_not():
    assert builtin_lexicon().score("GODDAMN") >= 50 > builtin_lexicon().score("WETBACK")


@each(
    "answer",
    """CLASSIC ASSASSIN SCUNTHORPE COCKTAIL PEACOCK MOBYDICK ANALYSIS GRAPES THERAPIST SPICE RACCOON
    TITLE MISHIT PUSHIT SMARTWATCH SWANKY HONKYTONK PUSSYWILLOW SUMMACUMLAUDE PAKISTAN JAPAN ASS""",
)
def test_innocent_words_that_contain_them_are_not(answer):
    assert not is_offensive(answer)
    assert not has_flag(answer, WordFlag.OFFENSIVE)


def test_the_screen_reads_text_as_people_write_it():
    assert is_offensive("What a dumb-ass!")
    assert not is_offensive("Finish it, then mishit a class assignment")
    assert not is_offensive("")


@pytest.mark.parametrize(
    "phrase",
    [
        "ice cream",
        "works for me",
        "a drop in the ocean",
        "ankle strap",
        "ice ax",
        "atone",
        "carpet",
        "zxqv",
        "γατα",
    ],
)
def test_phrases_are_split_into_their_words(phrase):
    assert split_phrase(phrase.replace(" ", "").upper()) == tuple(phrase.split())


@each(
    "case",
    """SWIM/SWIMS/SWIM SWIMS/SWIMMING/SWIM SWAM/SWIMTEAM/SWIM SWIMMER/SWIMSUIT/SWIM MICE/MOUSE/MOUSE
    EAT/ATEUP/EAT HAPPY/HAPPILY/HAPPY TIE/RETIE/TIE BLUEMOON/MOONROCKS/MOON ZORBL/ZORBLS/ZORBL
    AXE/ICEAX/AX YOU/WHEREAREYOU/YOU COLOUR/COLORS/COLOR PURPLEOTTERPARADE/OTTERS/OTTER""",
)
def test_near_duplicates(case):
    first, second, root = case.split("/")
    assert shared_root(first, second) == shared_root(second, first) == root


@each(
    "case",
    """ARE/AREA EAR/EARN ASS/ASSESS CAR/CARES IS/ARE ONTHEGO/INTHEBAG RENT/PARENT PORT/REPORT
    ANKLESTRAP/INSECTTRAPS""",
)
def test_chance_resemblances_are_not_near_duplicates(case):
    assert shared_root(*case.split("/")) is None


def test_stored_keys_are_those_of_the_answers():
    lexicon = builtin_lexicon()
    for word_id in range(0, len(lexicon), 1999):
        stored = set(lexicon.keys[word_id].tolist()) - {0}
        every = near_duplicate_keys(lexicon.answer(word_id))
        assert stored <= every
        assert len(stored) == min(len(every), lexicon.keys.shape[1])
