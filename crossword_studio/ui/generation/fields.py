"""Controls made from generators' declared options, and kept in step with the preferences."""

from collections.abc import Iterable
from functools import partial

from PySide6.QtCore import QEvent, QObject, QRectF, Qt, Slot
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QLineEdit,
    QSlider,
    QSpinBox,
    QWidget,
)

from crossword_studio.generate.method import Method, Option
from crossword_studio.ui.generation.preferences import LIVELINESS, SEED, THREADS, Preferences
from crossword_studio.ui.look import GAP, colours
from crossword_studio.ui.widgets import column, label, named, row, styled

_FIELD_WIDTH = 118
_LARGEST_WHOLE = 2**31 - 1
_ZERO_MEANS = {SEED: "Random", THREADS: "All"}
_SLIDER_ENDS = {LIVELINESS: ("Familiar", "Lively")}
_SLIDER_STEP = 25
_HANDLE = 14  # its width in the style sheet


class OptionFields(QWidget):
    def __init__(
        self, preferences: Preferences, options: Iterable[tuple[Option, Method | None]]
    ) -> None:
        super().__init__()
        self._preferences = preferences
        self.controls: dict[tuple[Option, Method | None], QWidget] = {}
        self.setLayout(layout := column())
        for option, method in options:
            field = self.controls[option, method] = self._field_for(option, method)
            named(field, option.label, option.help)
            if option in _SLIDER_ENDS:
                low, high = (label(end, "muted") for end in _SLIDER_ENDS[option])
                scale = column(label(option.label), field, row(low, None, high), gap=2)
                scale.setContentsMargins(0, 0, 0, GAP // 2)
                layout.addLayout(scale)
            else:
                layout.addLayout(row(field) if isinstance(field, QCheckBox) else captioned(field))
        preferences.changed.connect(self._show_values)
        self._show_values()

    def _field_for(self, option: Option, method: Method | None) -> QWidget:
        store = partial(self._preferences.set, option, method=method)
        if isinstance(option.default, bool):
            box = QCheckBox(option.label)
            box.toggled.connect(store)
            return box
        if option.choices:
            choices = QComboBox()
            for choice in option.choices:
                choices.addItem(choice.replace("-", " ").capitalize(), choice)
            choices.activated.connect(lambda index: store(option.choices[index]))
            return choices
        if isinstance(option.default, str):
            line = QLineEdit()
            line.textEdited.connect(store)
            return line
        number = _slider(option) if option in _SLIDER_ENDS else _number_box(option)
        number.setValue(self._preferences.value(option, method))
        number.valueChanged.connect(store)
        return number

    @Slot()
    def _show_values(self) -> None:
        for key, field in self.controls.items():
            value = self._preferences.value(*key)
            if isinstance(field, QCheckBox):
                field.setChecked(value)
            elif isinstance(field, QComboBox):
                field.setCurrentIndex(field.findData(value))
            elif isinstance(field, QLineEdit) and field.text().strip() != value:
                field.setText(value)
            elif isinstance(field, QSlider | QSpinBox | QDoubleSpinBox) and field.value() != value:
                field.setValue(value)


def captioned(field: QWidget) -> QBoxLayout:
    """A named control, after its name. The name wraps, so that a narrow panel clips nothing."""
    caption = label(field.accessibleName(), wrap=True)
    caption.setToolTip(field.toolTip())
    field.setFixedWidth(_FIELD_WIDTH)
    ignore_wheel(field)
    line = row(caption, field)
    line.setStretch(0, 1)
    return line


class _WheelGuard(QObject):
    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Wheel:
            event.ignore()
            return True
        return False


def ignore_wheel(field: QWidget) -> None:
    """Scrolling the panel must not change the values that pass under the pointer."""
    field.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    field.installEventFilter(_WheelGuard(field))


class _Scale(QSlider):
    """A choice between two ends, not an amount: it has notches, and no filled track."""

    def paintEvent(self, event: QPaintEvent) -> None:
        reach, span = self.width() - _HANDLE, self.maximum() - self.minimum()
        with QPainter(self) as painter:
            for value in range(0, span + 1, _SLIDER_STEP):
                left = _HANDLE / 2 + reach * value / span - 1
                painter.fillRect(
                    QRectF(left, self.height() / 2 - 5, 2, 10), QColor(colours().disabled)
                )
        super().paintEvent(event)


def _slider(option: Option) -> QSlider:
    slider = styled(_Scale(Qt.Orientation.Horizontal), "scale")
    slider.sliderMoved.connect(
        lambda at: slider.setSliderPosition(round(at / _SLIDER_STEP) * _SLIDER_STEP)
    )
    slider.setTracking(False)
    slider.setRange(*map(int, option.bounds))
    slider.setSingleStep(_SLIDER_STEP)
    slider.setPageStep(_SLIDER_STEP)
    ignore_wheel(slider)
    return slider


def _number_box(option: Option) -> QSpinBox | QDoubleSpinBox:
    low, high = option.bounds
    if isinstance(option.default, int):
        whole = QSpinBox(minimum=int(low), maximum=int(min(high, _LARGEST_WHOLE)))
        whole.setSpecialValueText(
            _ZERO_MEANS.get(option, "Automatic" if option.default == low == 0 else "")
        )
        return whole
    decimals = max(
        len(f"{float(value):f}".rstrip("0").split(".")[1]) for value in (option.default, low, 0.1)
    )
    box = QDoubleSpinBox(decimals=decimals)
    box.setRange(low, high)
    box.setSingleStep(1.0 if high > 10 else 10.0**-decimals)
    return box
