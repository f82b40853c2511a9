"""A word limit of the user's own, on the command line."""

from crossword_studio import api

FULL = "CAT\nORE\nWED\n"


def about_words(finished):
    return [each["message"] for each in finished.json["problems"] if "words" in each["message"]]


def test_show_checks_against_a_limit(command):
    assert about_words(command("show g.txt --json", g=FULL)) == []
    complaint = "The grid has 6 words; your limit is 5"
    assert about_words(command("show g.txt --json --max-words 5")) == [complaint]
    refused = command("show g.txt --max-words 0")
    assert refused.code == 2 and "word limit must be 1 to 5,000" in refused.err


def test_a_design_is_saved_with_its_limit(command):
    command("design --size 5x5 --max-words 10 --first -o p.ipuz")
    puzzle = api.load("p.ipuz")
    assert puzzle.max_words == len(puzzle.grid.entries) == 10
