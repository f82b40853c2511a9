import pytest

from crossword_studio.lexicon.lexicon import WordFlag
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.lexicon.spelling import british_spelling

RESPELT = """color:colour neighborhood:neighbourhood unfavorable:unfavourable centered:centred
theaters:theatres kilometer:kilometre traveler:traveller marvelous:marvellous realize:realise
emphasized:emphasised analyzing:analysing colorize:colorise defense:defence gray:grey
maneuvered:manoeuvred plowman:ploughman moldy:mouldy fulfill:fulfil pediatric:paediatric"""
KEPT = """honorary humorous humorist laboratory vigorous glamour size seize prizes capsized citizen
maize diameter parameter literal tire check program rebelled mother moment stingray axis doctor"""


@pytest.mark.parametrize("pair", RESPELT.split())
def test_an_american_spelling(pair):
    american, british = pair.split(":")
    assert british_spelling(american) == british_spelling(british) == british


def test_words_that_only_look_american():
    assert [word for word in KEPT.split() if british_spelling(word) != word] == []


def test_the_built_in_list_knows_british_words_and_marks_american_ones():
    lexicon = builtin_lexicon()
    for word in ("KERB", "COURGETTE", "NAFF", "GORMLESS", "COLOURFUL", "EPITOMISE", "SKIVING"):
        assert lexicon.score(word) >= 50, word
    for word in ("ESPN", "COLORFUL", "REALIZE", "TRUECOLORS", "SIDEWALK"):
        assert lexicon.words.flags[lexicon.find(word)] & WordFlag.AMERICAN, word
    for word in ("PEARLHARBOR", "RIGORMORTIS"):
        assert word.replace("OR", "OUR", 1) not in lexicon
