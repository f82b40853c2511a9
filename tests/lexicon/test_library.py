import json
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from crossword_studio.errors import InputError
from crossword_studio.lexicon import blocks, library
from crossword_studio.lexicon.edits import BANNED, EDITS_FILE, apply_edits
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.lexicon.library import Library
from crossword_studio.storage import notices


@pytest.fixture
def own_list(tmp_path):
    """The only list that is switched on."""
    path = tmp_path / "mine.txt"
    path.write_text("CAT;7\nZORBL;60\n")
    library.add_list(path)
    library.switch_list(None, False)
    yield path
    notices.take()


def scores_of(lexicon):
    return {lexicon.answer(i): int(lexicon.words.scores[i]) for i in range(len(lexicon))}


def test_lists_are_ordered_and_switchable(own_list, tmp_path):
    other = tmp_path / "other.txt"
    other.write_text("CAT;99\nDOG;50\n")
    words = Library()
    library.add_list(other)
    assert scores_of(words.load().lexicon) == {"CAT": 99, "DOG": 50, "ZORBL": 60}
    library.move_list(other, 1)
    assert words.load().lexicon.score("CAT") == 7
    library.switch_list(own_list, False)
    assert scores_of(words.load().lexicon) == {"CAT": 99, "DOG": 50}
    library.remove_list(other)
    assert len(words.load().lexicon) == 0
    assert other.exists()


def test_edits_lie_on_top_and_can_be_exported_and_forgotten(own_list, tmp_path):
    words = Library()
    library.edit_words({"CAT": 80, "ZORBL": BANNED, "EMU": 55})
    assert scores_of(words.load().lexicon) == {"CAT": 80, "EMU": 55}
    library.export_edits(tmp_path / "edits.txt")
    assert (tmp_path / "edits.txt").read_text() == "CAT;80\nEMU;55\nZORBL;0\n"
    with pytest.raises(InputError, match="one of your word lists"):
        library.export_edits(own_list)
    library.forget_edits(["CAT", "ZORBL"])
    assert scores_of(words.load().lexicon) == {"CAT": 7, "EMU": 55, "ZORBL": 60}
    assert own_list.read_text() == "CAT;7\nZORBL;60\n"


def test_scoring_a_word_overrules_the_screen():
    library.edit_words({"COCK": 60})
    lexicon = Library().load().lexicon
    assert not lexicon.words.flags[lexicon.find("COCK")] & WordFlag.OFFENSIVE


def test_a_ban_indexes_only_words_of_its_length(monkeypatch):
    words, indexed, build_index = Library(), [], blocks.build_index
    library.edit_words({"HORSE": BANNED})
    before = words.load().lexicon
    monkeypatch.setattr(
        blocks, "build_index", lambda w, n: indexed.append(len(w.scores)) or build_index(w, n)
    )
    library.edit_words({"CAT": BANNED})
    after = words.load().lexicon
    assert indexed == [len(before.matching("...")) - 1]
    assert ["CAT" in after, "HORSE" in after, "DOG" in after] == [False, False, True]


ANSWERS = st.text("ABCÑ", min_size=1, max_size=4)
EDITS = st.dictionaries(ANSWERS, st.none() | st.integers(0, 100), max_size=6)


@given(st.dictionaries(st.text("ABC", min_size=1, max_size=4), st.integers(0, 100)), EDITS, EDITS)
def test_editing_in_steps_is_the_same_as_starting_afresh(scores, first, second):
    base = Lexicon.from_scores(scores)
    edited = apply_edits(base, second, (apply_edits(base, first), first))
    expected = {word: score for word, score in (scores | second).items() if score is not None}
    fresh = Lexicon.from_scores(expected)
    assert list(scores_of(edited).items()) == list(scores_of(fresh).items())
    assert all(edited.score(word) == score for word, score in expected.items())
    assert np.array_equal(edited.keys, fresh.keys)


def test_a_changed_file_is_noticed_and_a_missing_one_is_left_out(own_list):
    words = Library()
    first = words.load().lexicon
    assert not words.is_stale()
    assert words.load().lexicon is first
    own_list.write_text("EMU;50\n")
    assert words.is_stale()
    assert scores_of(words.load().lexicon) == {"EMU": 50}
    own_list.unlink()
    (problem,) = words.load().sources.values()
    assert "no such file" in str(problem)


def test_two_running_copies_keep_each_others_edits():
    script = (
        "import sys; from crossword_studio.lexicon.library import edit_words\n"
        "for n in range(25): edit_words({f'{sys.argv[1]}{n}': n})"
    )
    copies = [subprocess.Popen([sys.executable, "-c", script, name]) for name in "AB"]
    assert [copy.wait() for copy in copies] == [0, 0]
    assert EDITS_FILE.load() == {f"{name}{n}": n for name in "AB" for n in range(25)}


def test_version_1_files_still_open(user_folder, tmp_path):
    path = tmp_path / "list.txt"
    path.write_text("pet,CAT\nbird,EMU\n")
    layout = {
        "separator": ",", "word": 1, "score": None, "clue": 0, "mark": None,
        "clue_runs_on": False, "first_line": 1,
    }  # fmt: skip
    lists = [
        {"path": str(path), "enabled": True, "layout": layout},
        {"path": None, "enabled": False, "layout": None},
    ]
    (user_folder / "word-lists.json").write_text(json.dumps({"version": 1, "data": lists}))
    (user_folder / "word-edits.json").write_text('{"version":1,"data":{"CAT":null,"OWL":70}}')
    assert scores_of(Library().load().lexicon) == {"EMU": 50, "OWL": 70}


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("word-edits.json", '{"CAT": "high"}'),
        ("word-edits.json", '{"CAT": 5'),
        ("word-lists.json", "[]"),
        ("word-lists.json", '[{"path": null, "enabled": true, "layout": {"word": "x"}}]'),
    ],
)
def test_damaged_user_data_is_set_aside_with_a_message(user_folder, name, data):
    damaged = f'{{"version": 1, "data": {data}}}'
    (user_folder / name).write_text(damaged)
    assert "CAT" in Library().load().lexicon
    assert [path.read_text() for path in user_folder.glob("*.damaged-*")] == [damaged]
    assert "set aside" in notices.take()[-1]


def test_edits_from_a_newer_release_are_left_alone(user_folder):
    (user_folder / "word-edits.json").write_text('{"version": 2, "data": 0}')
    with pytest.raises(InputError, match="newer"):
        library.edit_words({"CAT": 5})
    assert (user_folder / "word-edits.json").read_text() == '{"version": 2, "data": 0}'


def test_a_list_keeps_its_mapping_and_preference_and_its_file(own_list):
    library.set_taste(own_list, mapped=True, preferred=True)
    for _ in range(2):  # compiled, and then from the cache
        lexicon = Library().load().lexicon
        assert scores_of(lexicon) == {"CAT": 7, "ZORBL": 100}
        assert [bool(flags & WordFlag.PREFERRED) for flags in lexicon.words.flags] == [False, True]
    library.add_list(own_list)
    assert library.LISTS_FILE.load()[0] == library.ListChoice(own_list, preferred=True)


def test_a_list_that_has_become_ambiguous_stays_in_use(tmp_path):
    (path := tmp_path / "pairs.txt").write_text("zorbl, quib\nflurn, plok")
    library.add_list(path)
    library.switch_list(None, False)
    assert "ZORBL" in Library().load().lexicon
    assert "import it again" in notices.take()[-1]
