"""The mouse in the grid: placing the cursor, selecting, and painting with a tool."""

from collections.abc import Callable
from enum import StrEnum

from PySide6.QtCore import QEvent, QLineF, QObject, QPointF, Qt
from PySide6.QtGui import QMouseEvent

from crossword_studio.model import editing
from crossword_studio.model.grid import Direction, Kind, Mark, Position
from crossword_studio.model.marking import mark_squares
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.ui.context import Context
from crossword_studio.ui.grid.edits import edit_grid, edit_puzzle
from crossword_studio.ui.grid.view import GridView

Stroke = Callable[[Puzzle, list[Position]], Puzzle]


class Tool(StrEnum):
    TYPE = "Type"
    BLOCK = "Block"
    CIRCLE = "Circle"
    SHADE = "Shade"
    BAR = "Bar"
    VOID = "Void"


class Mouse(QObject):
    """A stroke adds or removes, as its first square decides, and is one undo step."""

    def __init__(self, context: Context, view: GridView) -> None:
        super().__init__(view)
        self._context, self._view = context, view
        self.tool = Tool.TYPE
        self._last: QPointF | None = None  # in the window, while the button is down
        self._stroke: Stroke | None = None
        view.viewport().installEventFilter(self)

    def choose(self, tool: Tool) -> None:
        self.tool = tool
        shape = Qt.CursorShape.ArrowCursor if tool is Tool.TYPE else Qt.CursorShape.CrossCursor
        self._view.viewport().setCursor(shape)
        self._view.setFocus()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QMouseEvent):
            return False
        if event.type() == QEvent.Type.MouseButtonRelease:
            self._last = self._stroke = None
            self._view.let_go()
        elif event.type() == QEvent.Type.MouseMove:
            self._drag(event.position())
        else:
            self._view.touched.emit()
            self._press(event)
        return False

    def _square_at(self, point: QPointF) -> Position | None:
        square = self._view.squares.cell_at(point)
        return square if square and square in self._context.document.grid else None

    def _press(self, event: QMouseEvent) -> None:
        cursor, square = self._context.cursor, self._square_at(event.position())
        if square is None:
            return
        if event.button() != Qt.MouseButton.LeftButton:
            if square not in cursor.selection:
                self._put_cursor(square)
            return
        self._last = self._view.viewport().mapTo(self._view.window(), event.position())
        self._view.hold_still()
        if self.tool is Tool.BAR:
            self._toggle_bar(square, event.position())
        elif self.tool is not Tool.TYPE:
            self._stroke = self._stroke_from(square)
            self._paint([square])
        elif event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            cursor.extend_to(square)
        elif square == cursor.position and not cursor.selection:
            cursor.turn()
        else:
            self._put_cursor(square)

    def _put_cursor(self, square: Position) -> None:
        grid, direction = self._context.document.grid, self._context.cursor.direction
        if not grid.entry_at(square, direction) and grid.entry_at(square, direction.other):
            direction = direction.other
        self._context.cursor.move_to(square, direction)

    def _drag(self, point: QPointF) -> None:
        if self._last is None:
            return
        viewport, window = self._view.viewport(), self._view.window()
        path = QLineF(viewport.mapFrom(window, self._last), point)
        self._last = viewport.mapTo(window, point)
        if self._stroke is not None:
            # A quick drag skips squares, so walk the line between the two events.
            steps = 1 + int(3 * path.length() / self._view.squares.side)
            crossed = (self._square_at(path.pointAt(i / steps)) for i in range(1, steps + 1))
            self._paint([square for square in dict.fromkeys(crossed) if square])
        elif self.tool is Tool.TYPE and (square := self._square_at(point)):
            self._context.cursor.extend_to(square)

    def _stroke_from(self, first: Position) -> Stroke:
        cell = self._context.document.grid[first]
        if self.tool in (Tool.BLOCK, Tool.VOID):
            kind = Kind.BLOCK if self.tool is Tool.BLOCK else Kind.VOID
            kind = Kind.WHITE if cell.kind is kind and not cell.pencilled else kind
            return lambda puzzle, squares: puzzle.with_grid(
                editing.paint(puzzle.grid, squares, kind, puzzle.symmetry)
            )
        mark = Mark.CIRCLED if self.tool is Tool.CIRCLE else Mark.SHADED
        passed: set[Position] = set()

        def mark_all(puzzle: Puzzle, squares: list[Position]) -> Puzzle:
            """Only the whole stroke shows which of two crossing answers it is meant for."""
            passed.update(squares)
            inside = (at for at in passed if at in puzzle.grid)
            return mark_squares(puzzle, inside, mark, not getattr(cell, mark))

        return mark_all

    def _paint(self, squares: list[Position]) -> None:
        if (stroke := self._stroke) and squares:
            name = f"Paint {self.tool}s" if self.tool is not Tool.SHADE else "Paint Shading"
            edit_puzzle(self._context, name, lambda old: stroke(old, squares), merge_key=stroke)

    def _toggle_bar(self, square: Position, point: QPointF) -> None:
        """On the side of the square that is nearest the click."""
        puzzle = self._context.document.puzzle
        offset = point - self._view.squares.cell_rect(square).center()
        across = -offset.x() if puzzle.right_to_left else offset.x()
        direction = Direction.ACROSS if abs(across) > abs(offset.y()) else Direction.DOWN
        if (across if direction is Direction.ACROSS else offset.y()) < 0:
            square = (square[0] - direction.step[0], square[1] - direction.step[1])
        if square in puzzle.grid:
            toggle_bar(self._context, square, direction)


def toggle_bar(context: Context, square: Position, direction: Direction) -> None:
    puzzle = context.document.puzzle
    on = not editing.has_bar(puzzle.grid, square, direction)
    edit_grid(
        context,
        "Add Bar" if on else "Remove Bar",
        lambda grid: editing.set_bar(grid, square, direction, on, puzzle.symmetry),
    )
