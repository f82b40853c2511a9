import pytest

from crossword_studio.model.text import Lettering, is_right_to_left, to_answer


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("New York!", "NEWYORK"),
        ("crème brûlée", "CREMEBRULEE"),
        ("Straße Œuvre Łódź", "STRASSEOEUVRELODZ"),
        ("مَدْرَسَة", "مدرسة"),
        ("كتـــاب", "كتاب"),
        ("أحمد", "احمد"),
        ("שָׁלוֹם", "שלומ"),
        ("λόγος", "ΛΟΓΟΣ"),
        ("ёжик май", "ЕЖИКМАЙ"),
        ("학교 ゲーム", "학교ゲーム"),
    ],
)
def test_to_answer(text, answer):
    assert to_answer(text) == answer


@pytest.mark.parametrize("text", ["año é", "an\u0303o e\u0301"])
def test_kept_letters_stay_however_they_were_typed(text):
    assert to_answer(text, Lettering(kept="ñ")) == "AÑOE"


def test_direction():
    assert is_right_to_left("باب")
    assert is_right_to_left("מלך")
    assert not is_right_to_left("море 12")
