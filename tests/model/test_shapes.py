import pytest

from crossword_studio.errors import InputError
from crossword_studio.model.grid import Grid, Kind
from crossword_studio.model.shapes import SHAPES, with_painted_shape, with_shape
from tests.checker import is_connected


@pytest.mark.parametrize("name", SHAPES)
@pytest.mark.parametrize("size", [(3, 3), (9, 14), (17, 17)])
def test_a_shape_is_one_mirrored_piece_that_can_be_undone(name, size):
    shaped = with_shape(Grid.blank(*size), name)
    rows = shaped.to_strings()
    assert "." in rows[size[0] // 2]
    assert is_connected(rows)
    assert rows == [row[::-1] for row in rows]
    assert with_shape(shaped, "Rectangle") == Grid.blank(*size)


def test_a_painted_outline_keeps_what_it_encloses():
    shaped = with_painted_shape(Grid.from_strings(["..#..", ".#.#.", "#...#", ".###."]))
    assert shaped.to_strings() == ["##.##", "#...#", ".....", "#...#"]
    assert shaped[0, 0].kind is Kind.VOID


def test_with_nothing_painted_it_says_what_to_do():
    with pytest.raises(InputError, match="Paint the shape"):
        with_painted_shape(Grid.blank(4, 4))
