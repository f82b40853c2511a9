import numpy as np
import pytest

from crossword_studio.errors import InputError
from crossword_studio.lexicon import sources
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.lexicon.sources import load_list, load_lists
from crossword_studio.lexicon.tables import word_file
from crossword_studio.model.text import Lettering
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
        "cat\ncafé 45\nNew York 60",
        "cat: 50\ncafé: 45\nNew York: 60",
        "My list\n\nScore|Word\n50|cat\n45|café\n60|New York",
        "50;cat\n45;café\n60;New York",
        "CAT;50,0\nCAFE;44,6\nNEWYORK;60,0\nCAT;10",
    ],
)
def test_forms_of_a_scored_list(write, text):
    assert scores_of(load_lists([write(text)])) == SCORES


@pytest.mark.parametrize(
    "text",
    [
        "cat 7081845\ndog 6007618\nowl 4100\nemu 3",
        "emu\t3\ndog\t6,007,618\ncat\t23,135,851,162\nowl\t4,100",
        "cat;7.081.845\ndog;6.007\nowl;410\nemu;3",
        "cat 7,081,845\ndog 6,007\nowl 4,100\nemu 1,003",
        "  70818 cat\n   6007 dog\n     41 owl\n      3 emu",
        "1 cat 70818\n2 dog 6007\n3 owl 41\n4 emu 3",
        "cat 70818 0.51\ndog 6007 0.12\nowl 41 0.01\nemu 3 0.00",
        "rank,lemma,pos,freq\n1,cat,n,70818\n2,dog,n,6007\n3,owl,n,41\n4,emu,n,3",
        "Wort Häufigkeit\ncat 70818\ndog 6007\nowl 410\nemu 3\nSumme 77238",
        "cat,0.031\ndog,0.004\nowl,1.2e-05\nemu,3e-07",
        "cat\t-2.5\ndog\t-3.1\nowl\t-7\nemu\t-9.25",
    ],
)
def test_counts_become_scores_in_their_order(write, text):
    assert scores_of(load_lists([write(text)])) == {"CAT": 100, "DOG": 83, "OWL": 67, "EMU": 50}
    assert "in the order of their numbers" in " ".join(notices.take())


@pytest.mark.parametrize(
    ("text", "is_a_word"),
    [
        ("CAT;50\nDOG;60\nTOTAL;55", True),
        ("cat 7000\ntotal 6000\ndog 5000", True),
        ("CAT\nDOG\nTOTAL", True),
        ("CAT;50\nDOG;60\nTotal;110", False),
        ("CAT;20\nDOG;30\nTotal;50", False),
    ],
)
def test_total_is_a_word_unless_it_adds_up(write, text, is_a_word):
    assert ("TOTAL" in load_lists([write(text)])) == is_a_word
    assert any("row of totals" in notice for notice in notices.take()) != is_a_word


def test_what_is_dropped_or_doubtful_is_named_also_from_the_cache(write):
    path = write("Bär;50\nCAT;60\nBar;40\nCAT;10\nDOG 60\nsail (v.);30\nOWL;900")
    for _ in range(2):
        load_lists([path])
        said = " ".join(notices.take())
        assert 'line 3: "BAR" has the same letters as "Bär" on line 1' in said
        assert 'line 4: "CAT" repeats line 2' in said
        assert 'line 5: "DOG 60" is entered as one answer, but seems to include its score' in said
        assert 'line 6: "sail (v.)" is entered without its note' in said
        assert 'line 7: "900" and other scores are brought into the range' in said


@pytest.mark.parametrize(
    ("text", "clues"),
    [
        ("ZORBL;50;A made-up word\nCAT;60;A pet", {"ZORBL": "A made-up word", "CAT": "A pet"}),
        ("zorbl: A made-up word\ncat", {"ZORBL": "A made-up word"}),
        ("Clue,Word\nMade up,zorbl", {"ZORBL": "Made up"}),
        ("ZORBL;50;added in May\nCAT;60\nDOG;60", {}),
        ("zorbl\tNN\t50\ncat\tDT\t60", {}),
        ("word;score;comment\nZORBL;50;added in May", {}),
    ],
)
def test_a_column_of_clues_is_kept_but_comments_are_not(write, text, clues):
    for _ in range(2):
        lexicon, found = sources.load_lists_and_clues([write(text)])
        assert found == clues
        assert bool(lexicon.words.flags[lexicon.find("ZORBL")] & WordFlag.CLUABLE) == bool(clues)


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
    assert "AÑO" in load_lists([path], lettering=Lettering(kept="Ñ"))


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
