import pytest

from crossword_studio.model.prose import joined


@pytest.mark.parametrize(
    ("items", "text"),
    [
        ("", ""),
        ("A", "A"),
        ("AB", "A and B"),
        ("ABC", "A, B and C"),
        ("ABCDE", "A, B, C and 2 more"),
    ],
)
def test_a_list_names_only_so_many(items, text):
    assert joined(items, most=3) == text
