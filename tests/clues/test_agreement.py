import pytest

from crossword_studio.clues.english.agreement import in_form
from crossword_studio.clues.english.inflection import Form
from crossword_studio.clues.english.wordnet import shipped_wordnet


@pytest.mark.parametrize(
    ("phrase", "pos", "form", "expected"),
    [
        ("small knife with a curved blade", "n", Form.PLURAL, "small knives with a curved blade"),
        ("someone who buys and sells goods", "n", Form.PLURAL, "people who buy and sell goods"),
        ("tool used for digging", "n", Form.PLURAL, "tools used for digging"),
        ("drama set to music", "n", Form.PLURAL, "dramas set to music"),
        ("sound recording having a groove", "n", Form.PLURAL, "sound recordings having a groove"),
        ("ditch dug as a defense", "n", Form.PLURAL, "ditches dug as a defense"),
        ("boy or man", "n", Form.PLURAL, "boys or men"),
        ("animal that carries its young", "n", Form.PLURAL, ""),
        ("person who has lied or who lies often", "n", Form.PLURAL, ""),
        ("make or become smaller", "v", Form.PAST, "made or became smaller"),
        ("pass gradually or leak out", "v", Form.THIRD_PERSON, "passes gradually or leaks out"),
        ("be in accord", "v", Form.GERUND, "being in accord"),
        ("take in food", "v", Form.PARTICIPLE, "taken in food"),
        ("quickly stop", "v", Form.PAST, "quickly stopped"),
        ("happy", "a", Form.SUPERLATIVE, "happiest"),
        ("not expensive", "a", Form.COMPARATIVE, "less expensive"),
        ("beautiful", "a", Form.COMPARATIVE, "more beautiful"),
        ("of a dark color", "a", Form.COMPARATIVE, ""),
    ],
)
def test_a_phrase_takes_the_answers_form_or_is_refused(phrase, pos, form, expected):
    assert in_form(phrase, pos, form, shipped_wordnet()) == expected
