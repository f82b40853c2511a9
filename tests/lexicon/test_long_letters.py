"""Word lists whose letters are several code points."""

import subprocess
import sys

import pytest

from crossword_studio.lexicon import library
from crossword_studio.lexicon.library import Library
from crossword_studio.lexicon.sources import load_list, load_lists
from crossword_studio.model import stand_ins
from crossword_studio.model.text import Lettering
from crossword_studio.storage import notices

SYLLABLES = [chr(c) + vowel for c in range(0x915, 0x929) for vowel in "ािीुूृेैोौंःँ"]


@pytest.fixture
def write(tmp_path):
    def write_list(words, name="list.txt"):
        (tmp_path / name).write_text("\n".join(words), encoding="utf-8")
        return tmp_path / name

    return write_list


def test_a_compiled_list_is_read_by_a_run_that_has_met_none_of_its_letters(write):
    path = write(["किताब;60", "कमला;70"])
    assert load_lists([path]).score("किताब") == 60
    script = (
        "from crossword_studio.lexicon.sources import load_lists;"
        f"x = load_lists([{str(path)!r}]); assert x.answer(x.matching('.ता.')[0]) == 'किताब'"
    )
    subprocess.run([sys.executable, "-c", script], check=True)


def test_a_list_is_compiled_again_if_its_stand_ins_are_taken(write, monkeypatch):
    path = write(["किताब"])
    taken = load_lists([path]).alphabet[-1]
    monkeypatch.setattr(stand_ins, "_stand_ins", {"পু": taken})
    monkeypatch.setattr(stand_ins, "_letters", {ord(taken): "পু"})
    assert load_lists([path]).answer(0) == "किताब"


def test_too_many_letters_cost_only_the_words_with_the_rarest(write):
    common = [letter + ending for letter in SYLLABLES[:238] for ending in "कम"]
    source = load_list(write([*common, *(letter + "क" for letter in SYLLABLES[238:])]))
    assert all(word in source.lexicon for word in common)
    assert source.skipped.count == len(SYLLABLES) - 238
    assert f'line 477: "{SYLLABLES[238]}क" has a rare letter' in source.skipped.summary()


def test_lists_with_too_many_letters_between_them_say_so(write):
    halves = [[letter + "क" for letter in SYLLABLES[n::2]] for n in (0, 1)]
    notices.take()
    assert len(load_lists([write(halves[0], "a.txt"), write(halves[1], "b.txt")])) == 239
    assert "the words with the rarest are left out" in notices.take()[0]


def test_the_users_lists_and_edits_follow_the_language(write):
    library.add_list(write(["ijs", "wijn"]))
    library.edit_words({"BIJ": 70, "WIJN": None, "किताब": 55})
    dutch = Library().load(lettering=Lettering("nl")).lexicon
    assert [dutch.answer(each) for each in dutch.matching("..")] == ["BIJ", "IJS"]
    assert (len(dutch), dutch.score("किताब")) == (3, 55)
