"""The light and dark looks: colours, spacing and the style sheet."""

from dataclasses import asdict, dataclass
from string import Template

from PySide6.QtCore import QObject, Qt, Signal, Slot
from PySide6.QtGui import QColor, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication

from crossword_studio.storage.paths import shipped

MARGIN = 12
GAP = 8


@dataclass(frozen=True)
class Colours:
    canvas: str  # behind the grid
    surface: str  # panels, bars and dialogs
    field: str  # lists and text fields
    hover: str
    border: str
    text: str
    muted: str
    disabled: str
    accent: str
    on_accent: str
    accent_soft: str  # a selected row, under ordinary text
    good: str
    warning: str
    danger: str


LIGHT = Colours(
    canvas="#eceff4",
    surface="#fafbfc",
    field="#ffffff",
    hover="#edf0f5",
    border="#d3d8e0",
    text="#1b2230",
    muted="#5b6577",
    disabled="#a2aab8",
    accent="#2861d8",
    on_accent="#ffffff",
    accent_soft="#dbe7fd",
    good="#17753f",
    warning="#9a5b00",
    danger="#c42b2b",
)
DARK = Colours(
    canvas="#15181e",
    surface="#1f232b",
    field="#191c23",
    hover="#2d333e",
    border="#3a414e",
    text="#e7eaf0",
    muted="#a0a9b8",
    disabled="#606978",
    accent="#74a4ff",
    on_accent="#0e1626",
    accent_soft="#2a3e66",
    good="#62d08f",
    warning="#f0b650",
    danger="#ff8585",
)


def colours() -> Colours:
    """The colours in force. Ask when painting, and a change of look needs no other care."""
    window = QGuiApplication.palette().color(QPalette.ColorRole.Window)
    return DARK if window.lightness() < 128 else LIGHT


class Look(QObject):
    """Dresses the application, following the system unless told otherwise."""

    changed = Signal()

    def __init__(self, parent: QObject, mode: str = "system") -> None:
        super().__init__(parent)
        self.mode = mode
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._apply)
        self._apply()

    def set_mode(self, mode: str) -> None:
        self.mode = mode
        self._apply()

    @Slot()
    def _apply(self) -> None:
        system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
        chosen = {"light": LIGHT, "dark": DARK}.get(self.mode, DARK if system_is_dark else LIGHT)
        folder = shipped("resources") / "look"
        sheet = Template((folder / "window.qss").read_text(encoding="utf-8"))
        styled = sheet.substitute(asdict(chosen), folder=folder.as_posix())
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        if not application.styleSheet():
            application.setStyle("Fusion")
        QApplication.setPalette(_palette(chosen))
        if styled != application.styleSheet():
            application.setStyleSheet(styled)
        self.changed.emit()


def _palette(chosen: Colours) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(chosen.surface), QColor(chosen.surface))
    inks = (role.WindowText, role.Text, role.ButtonText, role.HighlightedText, role.ToolTipText)
    for colour, roles in (
        (chosen.text, inks),
        (chosen.field, (role.Base, role.ToolTipBase)),
        (chosen.surface, (role.AlternateBase,)),
        (chosen.muted, (role.PlaceholderText,)),
        (chosen.accent_soft, (role.Highlight,)),
        (chosen.accent, (role.Accent, role.Link, role.LinkVisited)),
        (chosen.border, (role.Mid,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in inks:
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(chosen.disabled))
    return palette
