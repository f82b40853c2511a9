import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QImage, QPainter

from crossword_studio.model.grid import BLOCK, EMPTY, PENCILLED_BLOCK, VOID, Cell, Direction, Grid
from crossword_studio.render.colours import DARK, INK_SAVER, LIGHT, PAPER
from crossword_studio.render.geometry import GridGeometry
from crossword_studio.render.grid_painter import GridLook, Letter, paint_grid

SIZE = 200
BACKGROUND = QColor(200, 200, 200)
MIDDLE = (1, 1)


def geometry_of(grid, right_to_left=False, ratio=1):
    return GridGeometry.fit(grid.height, grid.width, QRectF(0, 0, SIZE, SIZE), right_to_left, ratio)


def painted(grid, right_to_left=False, exposed=(None,), ratio=1, **look):
    """The picture as an array of grey levels."""
    image = QImage(round(SIZE * ratio), round(SIZE * ratio), QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(ratio)
    image.fill(BACKGROUND)
    with QPainter(image) as painter:
        for rect in exposed:
            paint_grid(
                painter, grid, geometry_of(grid, right_to_left, ratio), GridLook(**look), rect
            )
    return (
        np.array(image.constBits()).reshape(image.height(), image.width(), 4)[:, :, 1].astype(int)
    )


def around(cell):
    return Grid.blank(3, 3).with_cells({MIDDLE: cell})


def inside(pixels, position=MIDDLE, right_to_left=False):
    rect = geometry_of(around(EMPTY), right_to_left).cell_rect(position).toRect()
    return pixels[rect.top() : rect.bottom() + 1, rect.left() : rect.right() + 1]


@given(st.integers(1, 100), st.integers(1, 100), st.booleans(), st.sampled_from([None, 1, 1.25, 2]))
def test_squares_and_points_agree_and_the_grid_fits(height, width, right_to_left, ratio):
    bounds = QRectF(7, 3, 900, 611)
    geometry = GridGeometry.fit(height, width, bounds, right_to_left, ratio)
    assert bounds.adjusted(-1e-6, -1e-6, 1e-6, 1e-6).contains(geometry.rect)
    for position in [(0, 0), (height - 1, width - 1), (height // 2, 0)]:
        assert geometry.cell_at(geometry.cell_rect(position).center()) == position
    assert geometry.cell_at(geometry.rect.topLeft() - QPointF(1, 1)) is None


@pytest.mark.parametrize("ratio", [1, 1.25, 1.5, 2])
def test_lines_are_crisp_at_any_scale(ratio):
    grid = Grid.blank(3, 4).with_cells({(0, 0): VOID, (2, 2): BLOCK, MIDDLE: Cell(bar_after=True)})
    greys = np.unique(painted(grid, ratio=ratio, numbers=False))
    assert set(greys) - {1} == {0, 200, 255}  # 1 is black with a rounding error


def test_right_to_left_mirrors_squares_and_bars():
    grid = Grid.blank(3, 3).with_cells({(0, 0): BLOCK, (1, 0): Cell(bar_after=True)})

    def cropped(right_to_left):
        pixels = painted(grid, right_to_left, numbers=False)
        return pixels[:, (pixels != 200).any(axis=0)]

    assert np.array_equal(cropped(True), cropped(False)[:, ::-1])
    assert not np.array_equal(cropped(True), cropped(False))


@pytest.mark.parametrize("right_to_left", [False, True])
def test_numbers_are_in_the_corner_where_reading_starts(right_to_left):
    square = inside(painted(around(EMPTY), right_to_left), (0, 0), right_to_left)
    rows, cols = np.nonzero(square < 128)
    assert rows.max() < len(square) / 2
    assert (cols.mean() > len(square) / 2) == right_to_left


@pytest.mark.parametrize("text", ["W", "Ñ", "Ж", "ج", "ي", "ל", "ONE", "HEART", "W" * 24])
def test_text_stays_inside_its_square(text):
    ink = painted(around(Cell(text=text))) != painted(around(EMPTY))
    assert ink.sum() == inside(ink).sum() > 30


@pytest.mark.parametrize("colours", [LIGHT, DARK])
def test_the_editor_tells_states_apart_by_shape(colours):
    def shape(cell):
        square = inside(painted(around(cell), colours=colours, working_marks=True))
        contrast = abs(square - square[-1, 0])
        return contrast > contrast.max() / 2

    typed = Cell(text="E")
    assert shape(typed).sum() > 1.2 * shape(typed._replace(pencilled=True)).sum()
    assert shape(PENCILLED_BLOCK).any()
    assert not shape(BLOCK).any()
    assert shape(Cell(locks=frozenset({Direction.DOWN}))).any()


def test_paper_shows_no_working_marks():
    worked = Cell(text="E", pencilled=True, locks=frozenset({Direction.DOWN}))
    assert np.array_equal(painted(around(worked)), painted(around(Cell(text="E"))))
    assert np.array_equal(painted(around(PENCILLED_BLOCK)), painted(around(BLOCK)))


@pytest.mark.parametrize("colours", [PAPER, INK_SAVER])
@pytest.mark.parametrize("mark", ["circled", "shaded", "bar_after", "bar_below"])
def test_every_marking_prints(mark, colours):
    change = painted(around(EMPTY), colours=colours) - painted(
        around(Cell(**{mark: True})), colours=colours
    )
    assert (change > 30).sum() > 100


def test_a_void_is_not_painted():
    assert (inside(painted(around(VOID)))[2:-2, 2:-2] == 200).all()


def test_tints_and_overrides():
    lettered, empty = around(Cell(text="E")), around(EMPTY)
    assert (inside(painted(empty, tints={MIDDLE: QColor(9, 9, 9)})) == 9).all()
    assert np.array_equal(painted(lettered, overrides={MIDDLE: Letter("")}), painted(empty))
    assert 120 < inside(painted(empty, overrides={MIDDLE: Letter("E", opacity=0.5)})).min() < 135
    for right_to_left in (False, True):
        slid = painted(empty, right_to_left, overrides={(0, 0): Letter("E", offset=(1, 1))})
        assert np.array_equal(slid, painted(lettered, right_to_left))


@pytest.mark.parametrize("right_to_left", [False, True])
def test_painting_in_patches_gives_the_same_picture(right_to_left):
    grid = Grid.from_strings(["AB#DEF", "GHIJ#L", "MNOPQR", "S#UVWX", "YZABCD"]).with_cells(
        {(2, 2): Cell(bar_after=True, bar_below=True), (4, 5): VOID, (3, 3): VOID}
    )
    patches = [QRectF(x, y, 25, 25) for x in range(0, SIZE, 25) for y in range(0, SIZE, 25)]
    assert np.array_equal(painted(grid, right_to_left, patches), painted(grid, right_to_left))
    assert (painted(grid, right_to_left, [QRectF(50, 50, 25, 25)])[:, 75:] == 200).all()
