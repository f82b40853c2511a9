import numpy as np
import pytest

from crossword_studio.errors import InputError
from crossword_studio.lexicon import sources
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.lexicon.sources import load_list, load_lists
from crossword_studio.lexicon.tables import word_file
from crossword_studio.storage import notices

SCORES = {"CAT": 50, "CAFE": 45, "NEWYORK": 60}


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("CROSSWORD_STUDIO_CACHE", str(tmp_path / "cache"))
    yield tmp_path / "cache" / "word-lists"
    notices.take()


@pytest.fixture
def write(tmp_path):
    def written(text, name="words.txt"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return written


def scores_of(lexicon):
    return {lexicon.answer(i): int(lexicon.words.scores[i]) for i in range(len(lexicon))}


@pytest.mark.parametrize(
    "text",
    [
        "CAT;50\nCAFE;45\nNEWYORK;60",
        "cat,50,a comment\ncafé,45,\nNew York,60,more; of it",
        "cat\ncafé\t45\nNew-York\t60",
        "cat 50\ncafé 45\nNew York 60",
        "cat: 50\ncafé: 45\nNew York: 60",
        "My list\n\nScore|Word\n50|cat\n45|café\n60|New York",
        "50;cat\n45;café\n60;New York",
        "CAT;50,0\nCAFE;44,6\nNEWYORK;60,0\nCAT;10",
    ],
)
def test_forms_of_a_scored_list(write, text):
    assert scores_of(load_lists([write(text)])) == SCORES


@pytest.mark.parametrize("text", ["ANSWER\nWORD\nCLUE", "WORD;50\nCLUE;50\nANSWER;50"])
def test_words_that_look_like_headings_are_kept(write, text):
    assert set(scores_of(load_lists([write(text)]))) == {"ANSWER", "WORD", "CLUE"}


def test_a_file_is_indexed_as_the_same_words_in_memory_are(write):
    read, made = load_lists([write("CAT;50\nCAFE;45\nNEWYORK;60")]), Lexicon.from_scores(SCORES)
    assert np.array_equal(read.index.masks, made.index.masks)
    assert np.array_equal(read.keys, made.keys)


def test_skipped_lines_are_reported_by_number_also_from_the_cache(write):
    path = write(f"CAT;50\nDOG;high\n\n???;50\n{'A' * 101};50\nOWL;900\nEEL;-5")
    for _ in range(2):
        source = load_list(path)
        assert scores_of(source.lexicon) == {"CAT": 50, "OWL": 100, "EEL": 0}
        assert [line for line, _ in source.skipped.lines] == [2, 4, 5]
    load_lists([path])
    assert 'line 2: "high" is not a score' in notices.take()[-1]


def test_the_earlier_list_gives_the_score(write):
    lists = [write("CAT;10\nΓΑΤΑ;20", "a.txt"), write("CAT;90\nDOG;70", "b.txt")]
    assert scores_of(load_lists(lists)) == {"CAT": 10, "ΓΑΤΑ": 20, "DOG": 70}


def test_kept_letters_are_not_folded(write):
    path = write("año")
    assert "ANO" in load_lists([path])
    assert "AÑO" in load_lists([path], kept_letters="Ñ")


def test_a_list_is_screened_and_knows_what_can_be_clued(write):
    lexicon = load_lists([write("CAT\nZORBL\nSHITZORBL")])
    flags = {word: lexicon.words.flags[lexicon.find(word)] for word in scores_of(lexicon)}
    assert flags["CAT"] & WordFlag.CLUABLE
    assert (flags["ZORBL"], flags["SHITZORBL"]) == (WordFlag.OWN, WordFlag.OWN | WordFlag.OFFENSIVE)


def test_the_cache_goes_by_content(write, monkeypatch):
    path = write("CAT;50")
    load_list(path)
    assert scores_of(load_list(write("CAT;60")).lexicon) == {"CAT": 60}
    monkeypatch.delattr(sources, "read_word_list")
    assert scores_of(load_list(write("CAT;50", "copy.txt")).lexicon) == {"CAT": 50}


@pytest.mark.parametrize(
    "damage",
    [lambda data: b"", lambda data: data[:900], lambda data: data[:-70] + b"\xff" + data[-69:]],
    ids=["emptied", "cut short", "one byte"],
)
def test_a_damaged_cache_is_rebuilt(write, cache, damage):
    path = write("CAT;50\nCAFE;45\nNEWYORK;60")
    load_list(path)
    (file,) = cache.iterdir()
    sound = file.read_bytes()
    file.write_bytes(damage(sound))
    assert scores_of(load_list(path).lexicon) == SCORES
    assert file.read_bytes() == sound


def test_no_cache_folder_is_no_obstacle(write, cache):
    cache.parent.write_text("a file where the folder should be")
    assert "CAT" in load_lists([write("CAT")])


def test_too_many_lines_are_refused_before_any_is_parsed(write, monkeypatch):
    monkeypatch.delattr(sources, "read_word_list")
    with pytest.raises(InputError, match="at most 10,000,000 entries"):
        load_list(write("A\n" * 10_000_000 + "A"))


def test_too_many_entries_are_refused_however_they_are_laid_out(write, monkeypatch):
    monkeypatch.setattr(word_file, "MAX_ENTRIES", 3)
    with pytest.raises(InputError, match="at most 3 entries"):
        load_list(write("cat, dog, bird, fish"))


def test_unusable_files_are_named(write, tmp_path):
    with pytest.raises(InputError, match=r"words.txt: there are no usable words"):
        load_list(write("\n"))
    with pytest.raises(InputError, match=r"gone.txt: there is no such file"):
        load_list(tmp_path / "gone.txt")
    with pytest.raises(InputError, match=r"words.txt: the words use 300 different letters"):
        load_list(write("\n".join(chr(0x4E00 + n) for n in range(300))))
