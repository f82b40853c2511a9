"""The bar across the top: undo, the mouse tools, symmetry, and the Generate button."""

from PySide6.QtCore import QEvent, QObject, QSize, Qt, Slot
from PySide6.QtGui import QAction, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QComboBox, QFrame, QToolButton, QWidget

from crossword_studio.ui.context import Context
from crossword_studio.ui.grid.mouse import Tool
from crossword_studio.ui.grid.structure import SYMMETRY_NAMES, set_symmetry
from crossword_studio.ui.icons import icon
from crossword_studio.ui.look import GAP, MARGIN
from crossword_studio.ui.widgets import (
    button,
    command_name,
    label,
    named,
    plain_tip,
    row,
    styled,
    tool_button,
)

_GENERATE_WIDTH = 132
_NARROW = 1060  # pixels; below it the buttons drop their captions


class TopBar(QObject):
    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._context = context
        self._icons: dict[QToolButton, str] = {}
        self._captioned: list[QToolButton] = []
        self.generate = button("Generate", self._generate_or_stop, "primary")
        self.generate.setMinimumWidth(_GENERATE_WIDTH)
        self.generate.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click leaves the grid its keys
        self.symmetry = named(
            QComboBox(), "Symmetry", "Blocks that you paint are mirrored this way."
        )
        self.symmetry.addItems(list(SYMMETRY_NAMES.values()))
        self.symmetry.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.symmetry.activated.connect(self._choose_symmetry)
        layout = row(
            self._button("Undo", "undo", captioned=False),
            self._button("Redo", "redo", captioned=False),
            _divider(),
            *(self._button(f"{tool} Tool", tool.lower()) for tool in Tool),
            _divider(),
            row(label("Symmetry", "muted"), self.symmetry),
            None,
            self._button("Save", "save"),
            self._button("Print", "print"),
            gap=2,
        )
        layout.addSpacing(GAP)
        layout.addWidget(self.generate)
        layout.setContentsMargins(GAP, 4, MARGIN, 7)
        context.window.top_bar.setLayout(layout)
        context.window.top_bar.installEventFilter(self)
        context.look.changed.connect(self._draw_icons)
        context.document.state_changed.connect(self._show_symmetry)
        context.runner.started.connect(self._show_run)
        context.runner.ended.connect(self._show_run)
        self._draw_icons()
        self._show_symmetry()
        self._show_run()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QResizeEvent):
            styles = Qt.ToolButtonStyle
            is_narrow = event.size().width() < _NARROW
            for each in self._captioned:
                each.setToolButtonStyle(
                    styles.ToolButtonIconOnly if is_narrow else styles.ToolButtonTextBesideIcon
                )
        return False

    def _button(self, command: str, icon_name: str, captioned: bool = True) -> QToolButton:
        """It mirrors the command's state, but leaves the menus free of icons."""
        action = self._context.window.action(command)
        made = tool_button(command.removesuffix(" Tool"), command)
        made.setIconSize(QSize(18, 18))
        made.setMinimumSize(32, 30)
        made.setCheckable(action.isCheckable())

        def show_state() -> None:
            made.setEnabled(action.isEnabled())
            made.setChecked(action.isChecked())
            made.setToolTip(_tip(action))

        made.clicked.connect(action.trigger)
        made.clicked.connect(show_state)
        action.changed.connect(show_state)
        show_state()
        self._icons[made] = icon_name
        if captioned:
            self._captioned.append(made)
        return made

    def _generate_or_stop(self) -> None:
        self._context.window.action(
            "Stop" if self._context.runner.running else "Generate"
        ).trigger()

    @Slot(int)
    def _choose_symmetry(self, index: int) -> None:
        symmetry, grid = list(SYMMETRY_NAMES)[index], self._context.document.grid
        if symmetry.suits(grid.height, grid.width):
            set_symmetry(self._context, symmetry)
        else:
            self._context.messages.notify("That symmetry needs a square grid.")
            self._show_symmetry()

    @Slot()
    def _draw_icons(self) -> None:
        for each, name in self._icons.items():
            each.setIcon(icon(name))

    @Slot()
    def _show_symmetry(self) -> None:
        self.symmetry.setCurrentText(SYMMETRY_NAMES[self._context.document.puzzle.symmetry])

    @Slot()
    def _show_run(self) -> None:
        command = "Stop" if self._context.runner.running else "Generate"
        self.generate.setText(command)
        named(self.generate, command).setToolTip(_tip(self._context.window.action(command)))


def _tip(action: QAction) -> str:
    keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
    return plain_tip(f"{command_name(action.text())} ({keys})\n{action.statusTip()}".strip())


def _divider() -> QWidget:
    line = styled(QFrame(), "divider")
    line.setFixedSize(2 * GAP + 1, 22)
    return line
