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


@each("answer", "CAT AREA HORSE SWIMS TEXTED LAUGHED VOLCANO ICECREAM")
def test_familiar_words_score_high(answer):
    assert builtin_lexicon().score(answer) >= 70


@each("answer", "ERIE NASA ISEE SETSOUT GOFLYAKITE WORKSFORME PEPPERMINTPATTY")
def test_known_names_and_real_phrases_are_acceptable(answer):
    assert builtin_lexicon().score(answer) >= 50


@each("answer", "GULFOF ITSA ATADESK ADEMA ELGER LITD AEA SSTS ERNESTS MCMIX EYER")
def test_partials_obscurities_and_their_plurals_are_not(answer):
    assert builtin_lexicon().score(answer) < 50


def test_the_acceptable_words_are_many():
    assert np.count_nonzero(builtin_lexicon().words.scores >= 50) > 200_000


def test_padding_words_are_everyday_ones():
    assert all(has_flag(word, WordFlag.FAMILIAR) for word in ("CAT", "TABLE", "RIVERS"))
    assert not any(has_flag(word, WordFlag.FAMILIAR) for word in ("ETUI", "ALDA", "ISEE", "TUMOR"))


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
    ["ice cream", "works for me", "a drop in the ocean", "atone", "carpet", "zxqv", "γατα"],
)
def test_phrases_are_split_into_their_words(phrase):
    assert split_phrase(phrase.replace(" ", "").upper()) == tuple(phrase.split())


@each(
    "case",
    """SWIM/SWIMS/SWIM SWIMS/SWIMMING/SWIM SWAM/SWIMTEAM/SWIM SWIMMER/SWIMSUIT/SWIM MICE/MOUSE/MOUSE
    EAT/ATEUP/EAT HAPPY/HAPPILY/HAPPY TIE/RETIE/TIE BLUEMOON/MOONROCKS/MOON ZORBL/ZORBLS/ZORBL
    PURPLEOTTERPARADE/OTTERS/OTTER""",
)
def test_near_duplicates(case):
    first, second, root = case.split("/")
    assert shared_root(first, second) == shared_root(second, first) == root


@each(
    "case", "ARE/AREA EAR/EARN ASS/ASSESS CAR/CARES IS/ARE ONTHEGO/INTHEBAG RENT/PARENT PORT/REPORT"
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
