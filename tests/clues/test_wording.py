import re

import pytest

from crossword_studio.clues.drafting import drafts_for
from crossword_studio.clues.english.inflection import Form
from crossword_studio.clues.english.wordnet import shipped_wordnet
from crossword_studio.clues.sources.glosses import meanings
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle

WITHOUT_BOOK = Puzzle(Grid.blank(3, 3), uses_clue_book=False)


def texts(answer):
    return [draft.text for draft in drafts_for(answer, WITHOUT_BOOK)]


@pytest.mark.parametrize(
    ("answer", "text"),
    [
        ("AGONIZE", "Suffer anguish"),
        ("ROADSIDE", "Edge of a way or path"),
        ("CYNICISM", "Feeling of distrust"),
        ("LEAFY", "Having or covered with foliage"),
        ("PALMETTO", "Low-growing tree with fan-shaped leaves"),
        ("STEPDAUGHTER", "Child of your spouse by a former marriage"),
        ("CRANIAL", "Relating to the part of the skull that encloses the brain"),
        ("SHREWDLY", "In an astute manner"),
        ("RAPIDITY", "Quality of being speedy"),
        ("SPEEDER", "Driver who exceeds the safe limit"),
        ("DOUBLEBED", "Something wide enough to accommodate two sleepers"),
        ("FACETHEMUSIC", "Accept unpleasant consequences of one's actions"),
    ],
)
def test_a_definition_that_leaks_is_reworded(answer, text):
    assert text in texts(answer)


@pytest.mark.parametrize("answer", ["ACCLIMATE", "BABYLON", "LANDFILL", "RAINSTORM", "RESTOCK"])
def test_words_defined_by_their_own_parts_get_a_draft(answer):
    assert texts(answer)


@pytest.mark.parametrize(
    ("answer", "fault"),
    [
        ("IMPROBABLY", "^Not easy"),
        ("FORESTER", r"C\. S\."),
        ("ANTITRUST", "^Of laws"),
        ("ADULTERESS", "Loose"),
        ("TRUETO", "Sexual"),
        ("ELIXIR", "alchemists$"),
        ("HATER", "^Certain person$"),
        ("GOYA", "well Francisco"),
        ("BRAWN", "^Possessing"),
        ("EIGHT", "Viii"),
        ("Z", "alphabet: Abbr"),
    ],
)
def test_faulty_wordings_are_not_offered(answer, fault):
    assert not [text for text in texts(answer) if re.search(fault, text)]


def test_the_everyday_reading_comes_first():
    assert "writer" not in texts("FORESTER")[0]
    assert not texts("PARTRIDGE")[0].startswith("Flesh")
    assert texts("SKILFUL")[0] != "Practiced"


def test_near_twins_are_offered_once():
    assert sum(text.startswith("Philosopher") for text in texts("ELIXIR")) == 1


def test_an_abbreviation_keeps_its_last_full_stop():
    wordnet = shipped_wordnet()
    synset = wordnet.senses("OBOE")[0].synset._replace(gloss="a king who died in 323 B.C.")
    assert list(meanings(synset, wordnet)) == [(0, "king who died in 323 B.C.")]


@pytest.mark.parametrize("answer", ["YAY", "AGUA"])
def test_a_rare_sense_of_a_word_that_is_usually_another_gives_no_draft(answer):
    assert texts(answer) == []


@pytest.mark.parametrize(
    ("answer", "fault"),
    [
        ("RIBS", "Costas"),
        ("AEROSPACE", "___"),
        ("PLAYROOM", "___"),
        ("DISAPPOINTMENTS", "hopeses"),
        ("NEARER", "[Nn]igh|More giving"),
        ("FAGIN", "Jew"),
        ("SHREW", "woman"),
        ("IROQUOIS", "warlike"),
    ],
)
def test_absurd_and_demeaning_drafts_are_withheld(answer, fault):
    assert not [text for text in texts(answer) if re.search(fault, text)]


@pytest.mark.parametrize("word", ["hopes", "dashed", "glasses"])
def test_an_inflected_word_is_not_inflected_again(word):
    assert shipped_wordnet().inflect(word, Form.PLURAL) == ""
