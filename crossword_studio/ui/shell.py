"""The frame of the window: menus, side panels and the status bar, for features to add to."""

from collections.abc import Callable, Sequence
from typing import Literal

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QCloseEvent, QKeySequence, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QMainWindow, QMenu, QSplitter, QTabWidget, QWidget

from crossword_studio.ui.banner import Banner
from crossword_studio.ui.keys import key_sequence
from crossword_studio.ui.messages import Messages
from crossword_studio.ui.widgets import column, command_name, named, styled

Shortcut = str | QKeySequence.StandardKey | Sequence[str]
Side = Literal["left", "right"]

_MENUS = ("&File", "&Edit", "&Grid", "Ge&nerate", "&Words", "&Clues", "&View", "&Help")
# These move to the application's menu. Left to guess, Qt takes "Options Panel" for Preferences.
_MACOS_ROLES = {"Quit": QAction.MenuRole.QuitRole, "About": QAction.MenuRole.AboutRole}
_PANEL_WIDTHS = (290, 630, 360)
# In a window narrower than those widths, the panels give way before the grid does.
_PANEL_SHARES = (0.235, 0.28)


class Shell(QMainWindow):
    closing = Signal()  # the window is really closing: stop timers, store preferences

    def __init__(self) -> None:
        super().__init__()
        self._guards: list[Callable[[], bool]] = []
        self.menus = {command_name(title): self.menuBar().addMenu(title) for title in _MENUS}
        self._group_ends: dict[QMenu, dict[int, QAction]] = {}
        self._actions: dict[str, QAction] = {}
        self.sides = {side: named(QTabWidget(), f"{side} panels") for side in ("left", "right")}
        self.canvas = styled(QWidget(), "canvas")
        self.banner = Banner()
        middle = QWidget()
        middle.setLayout(stack := column(self.banner, gap=0))
        stack.addWidget(self.canvas, 1)
        self.top_bar = styled(QWidget(), "topBar")
        self.splitter = QSplitter(Qt.Orientation.Horizontal, handleWidth=1)
        self.splitter.setChildrenCollapsible(False)
        for part in (self.sides["left"], middle, self.sides["right"]):
            self.splitter.addWidget(part)
        self.splitter.setStretchFactor(1, 1)
        self.splitter.setSizes(_PANEL_WIDTHS)
        self._chosen_widths: list[int] = []  # of the panels, once the window has been shown
        self.splitter.splitterMoved.connect(self._note_widths)
        layout = column(self.top_bar, gap=0)
        layout.addWidget(self.splitter, 1)
        self.setCentralWidget(content := QWidget())
        content.setLayout(layout)
        self.statusBar().setSizeGripEnabled(False)

    def add_action(
        self,
        menu: str | QMenu,
        text: str,
        triggered: Callable[[], object],
        shortcut: Shortcut = (),
        *,
        group: int = 50,
        checked: bool | None = None,
        tip: str = "",
    ) -> QAction:
        """Add a command. Groups are in numerical order, with a line between them.

        Passing `checked` makes it a toggle. An InputError that it raises is shown as a message.
        """
        action = QAction(text, self, checkable=checked is not None, checked=bool(checked))
        action.setStatusTip(tip)
        action.setObjectName(command_name(text))
        action.setMenuRole(_MACOS_ROLES.get(command_name(text), QAction.MenuRole.NoRole))
        if isinstance(shortcut, QKeySequence.StandardKey):
            action.setShortcuts(shortcut)
        else:
            keys = [shortcut] if isinstance(shortcut, str) else shortcut
            action.setShortcuts([key_sequence(key) for key in keys])
        action.triggered.connect(lambda: self._perform(triggered))
        self._insert(menu, action, group)
        self._actions[action.objectName()] = action
        return action

    def add_submenu(self, menu: str | QMenu, title: str, *, group: int = 50) -> QMenu:
        submenu = QMenu(title, self)
        submenu.menuAction().setMenuRole(QAction.MenuRole.NoRole)
        self._insert(menu, submenu.menuAction(), group)
        return submenu

    def action(self, name: str) -> QAction:
        """A command, by its first text without `&` and `…`."""
        return self._actions[name]

    def actions_named(self, *names: str) -> list[QAction]:
        """Those of these commands that an installed feature has added."""
        return [self._actions[name] for name in names if name in self._actions]

    def add_panel(self, side: Side, title: str, panel: QWidget, shortcut: Shortcut = ()) -> None:
        """Add a tab, and a View command that shows it and gives it the keyboard."""
        self.sides[side].addTab(named(panel, title), title)
        self.add_action(
            "View", f"{title} Panel", lambda: self.show_panel(panel, focus=True), shortcut, group=20
        )

    def show_panel(self, panel: QWidget, focus: bool = False) -> None:
        for tabs in self.sides.values():
            if tabs.indexOf(panel) >= 0:
                tabs.show()
                tabs.setCurrentWidget(panel)
        if focus:
            panel.setFocus()

    def toggle_panels(self) -> None:
        show = any(tabs.isHidden() for tabs in self.sides.values())
        for tabs in self.sides.values():
            tabs.setVisible(show)
        self._fit_panels()

    def add_status_widget(self, widget: QWidget) -> None:
        self.statusBar().addPermanentWidget(widget)

    def add_guard(self, may_discard: Callable[[], bool]) -> None:
        """`may_discard` is asked before the puzzle is closed or replaced, and may refuse."""
        self._guards.append(may_discard)

    def may_discard(self) -> bool:
        return all(guard() for guard in self._guards)

    def showEvent(self, event: QShowEvent) -> None:
        self._fit_panels()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_panels()

    def closeEvent(self, event: QCloseEvent) -> None:
        event.setAccepted(self.may_discard())
        if event.isAccepted():
            self._fit_panels(may_squeeze=False)  # so that the user's own widths are remembered
            self.closing.emit()

    def _note_widths(self, *_: int) -> None:
        if all(widths := self.splitter.sizes()[::2]):
            self._chosen_widths = widths

    def _fit_panels(self, may_squeeze: bool = True) -> None:
        panels = list(self.sides.values())
        if any(tabs.isHidden() for tabs in panels) or not self.splitter.isVisible():
            return
        widths = self._chosen_widths = self._chosen_widths or self.splitter.sizes()[::2]
        if may_squeeze and self.width() < sum(_PANEL_WIDTHS):
            widths = [
                min(width, max(round(share * self.width()), tabs.minimumSizeHint().width()))
                for width, share, tabs in zip(widths, _PANEL_SHARES, panels, strict=True)
            ]
        self.splitter.setSizes([widths[0], sum(self.splitter.sizes()) - sum(widths), widths[1]])

    def _perform(self, command: Callable[[], object]) -> None:
        with Messages(self).reporting():
            command()

    def _insert(self, menu: str | QMenu, action: QAction, group: int) -> None:
        target = self.menus[menu] if isinstance(menu, str) else menu
        ends = self._group_ends.setdefault(target, {})
        if group not in ends:
            later = [other for other in ends if other > group]
            earlier = [other for other in ends if other < group]
            actions = target.actions()
            start = actions.index(ends[max(earlier)]) + 1 if earlier else 0
            ends[group] = target.insertSeparator(actions[start]) if later else target.addSeparator()
            for number, end in ends.items():
                end.setVisible(number != max(ends))
        target.insertAction(ends[group], action)
