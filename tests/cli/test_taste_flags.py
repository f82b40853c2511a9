"""The flags that choose clues and the kind of fill."""

import pytest

from crossword_studio import api
from crossword_studio.lexicon.lexicon import WordFlag
from crossword_studio.lexicon.sources import builtin_lexicon

FULL = "OBOE#QZXJ#MCMXC#TIGER\n"
MINI = "#....\n.....\n.....\n.....\n....#\n"


def sources(finished):
    return [entry["clue_source"] for entry in finished.json["entries"]]


def test_each_entry_says_where_its_clue_comes_from(command):
    filled = command("fill g.txt --json --theme t.txt", g=FULL, t="tiger: Stripy one")
    assert sources(filled) == ["book", "", "rule", "own"]
    assert sources(command("fill g.txt --json --no-clue-book")) == [
        "wordnet",
        "",
        "rule",
        "wordnet",
    ]


def test_a_level_is_saved_and_a_new_one_drafts_again(command):
    def first_clue(line):
        return command(f"{line} --json", g=FULL).json["entries"][0]["clue"]

    easy = first_clue("fill g.txt --clue-level easy -o p.ipuz")
    assert first_clue("fill p.ipuz") == easy
    assert first_clue("fill p.ipuz --clue-level hard") == first_clue("fill g.txt --clue-level HARD")
    assert first_clue("fill p.ipuz --clue-level hard") != easy
    assert sources(command("show p.ipuz --json"))[0] == "book"


def test_only_the_manuscript_warns_of_unedited_drafts(command):
    command("fill g.txt -o p.ipuz", g=FULL)
    assert "unedited" not in command("convert p.ipuz p.pdf").err
    warning = "3 clues are unedited drafts, 2 of them from the model-written clue book"
    assert warning in command("convert p.ipuz p.pdf --page manuscript").err


def test_classroom_words_and_minimums_by_length(command):
    line = "fill g.txt --json --steps 20000 --threads 1 --classroom --min-score-for 4-5=65"
    lexicon = builtin_lexicon()
    ids = [lexicon.find(entry["answer"]) for entry in command(line, g=MINI).json["entries"]]
    assert len(ids) == 10
    assert lexicon.words.scores[ids].min() >= 65
    assert (lexicon.words.flags[ids] & WordFlag.CLASSROOM).all()


@pytest.mark.parametrize(
    ("flag", "cause"),
    [
        ("--liveliness 101", "liveliness must be 0 to 100"),
        ("--max-shared 1", "shared letters must be 3 to 25"),
        ("--min-score-for 5-3=60", "not lengths and a score"),
        ("--min-score-for 3=200", "minimum score must be 0 to 100"),
        ("--min-score-for 0-999=20", "length must be 1 to 100"),
        ("--clue-level tricky", "'easy', 'medium', 'hard'"),
    ],
)
def test_a_bad_value_is_named(command, flag, cause):
    finished = command(f"fill g.txt {flag}", g=MINI)
    assert finished.code == 2 and cause in finished.err


def test_the_api_refuses_an_unknown_level():
    with pytest.raises(api.InputError, match="'tricky' is not one of easy, medium, hard"):
        api.Search(clue_level="tricky")
