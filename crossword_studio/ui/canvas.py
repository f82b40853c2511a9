"""The middle of the window: the grid, the results beside it, and one strip below."""

from PySide6.QtWidgets import QStackedWidget

from crossword_studio.ui.context import Context
from crossword_studio.ui.generation.feature import Generation
from crossword_studio.ui.grid.caption import Caption
from crossword_studio.ui.grid.view import GridView
from crossword_studio.ui.look import MARGIN
from crossword_studio.ui.widgets import column, row


def lay_out_canvas(context: Context, view: GridView, generation: Generation) -> None:
    """The strip has one height whatever it shows, so the grid never jumps when a run starts."""
    strip = QStackedWidget()
    strip.setContentsMargins(MARGIN, 0, MARGIN, 4)
    strip.addWidget(Caption(context, view))
    strip.addWidget(generation.controls)
    player = generation.player
    player.changed.connect(lambda: strip.setCurrentIndex(player.run is not None))
    middle = column(view, strip, gap=0)
    middle.setStretch(0, 1)
    context.window.canvas.setLayout(row(middle, generation.thumbnails, gap=0))
    context.window.canvas.setFocusProxy(view)
