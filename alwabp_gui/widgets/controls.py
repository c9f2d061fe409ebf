"""Buttons, boxes and actions, each made in one call.

`name` is what a screen reader says, and `tip` is plain text. Callbacks get no arguments.
"""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeVar

from PySide6.QtCore import QEvent, QPoint, QSignalBlocker, Qt
from PySide6.QtGui import QAccessible, QAccessibleAnnouncementEvent, QAction, QKeySequence
from PySide6.QtWidgets import QCheckBox, QComboBox, QListWidget, QMenu, QPushButton, QWidget

from alwabp_gui.widgets import theme

ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
Callback = Callable[[], object]
Widget = TypeVar("Widget", bound=QWidget)


class NoWheel:
    """For a box in which the wheel would change the value while the user only scrolls past."""

    def wheelEvent(self, event: QEvent) -> None:
        event.ignore()


class ComboBox(NoWheel, QComboBox):
    """`combo_box` builds one with its label."""

    def refill(self, choices: Mapping[Any, str], chosen: object) -> None:
        """By each choice's data. It sends no signal, and an unchanged list stays open."""
        listed = [(self.itemData(row), self.itemText(row)) for row in range(self.count())]
        with QSignalBlocker(self):
            if listed != list(choices.items()):
                self.clear()
                for data, words in choices.items():
                    self.addItem(words, data)
            choose(self, chosen)


def described(widget: Widget, name: str = "", tip: str = "") -> Widget:
    widget.setAccessibleName(name)
    widget.setToolTip(theme.tooltip(tip))
    return widget


def announce(widget: QWidget, words: str) -> None:
    """Have a screen reader say what happened where the keyboard's focus did not move."""
    if words:
        QAccessible.updateAccessibility(QAccessibleAnnouncementEvent(widget, words))


def button(
    words: str, parent: QWidget, pressed: Callback | None = None, *, tip: str = ""
) -> QPushButton:
    """It does not take Enter from a dialog's default button."""
    made = described(QPushButton(words, parent, autoDefault=False), tip=tip)
    if pressed:
        made.clicked.connect(lambda: pressed())
    return made


def check_box(words: str, parent: QWidget, *, ticked: bool = False, tip: str = "") -> QCheckBox:
    made = described(QCheckBox(words, parent), tip=tip)
    made.setChecked(ticked)
    return made


def combo_box(
    name: str,
    parent: QWidget,
    choices: Mapping[Any, str] | Iterable[str] = (),
    chosen: Callback | None = None,
    *,
    tip: str = "",
    narrow: bool = False,
) -> ComboBox:
    """A mapping goes from each choice's data to its words. Only the user's choice calls back.

    A `narrow` box does not grow with its longest choice, which may be a user's name.
    """
    made = described(ComboBox(parent), name, tip)
    if name:  # on Linux, Qt gives screen readers a combo box's label and never its name
        label = theme.label(name, parent, buddy=made)
        label.hide()
        made.destroyed.connect(label.deleteLater)
    made.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
    if narrow:
        made.setMinimumContentsLength(12)
        made.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    made.refill(choices if isinstance(choices, Mapping) else dict(enumerate(choices)), None)
    if chosen:
        made.activated.connect(lambda: chosen())
    return made


def choose(box: QComboBox, data: object) -> None:
    """Show the choice with this data, or else the first."""
    box.setCurrentIndex(max(0, box.findData(data)))


def list_box(name: str, parent: QWidget, *, wrap: bool = False, spacing: int = 2) -> QListWidget:
    """It never scrolls sideways: a long entry is wrapped, or else shortened."""
    made = described(QListWidget(parent), name)
    made.setWordWrap(wrap)
    made.setUniformItemSizes(not wrap)
    made.setSpacing(spacing)
    made.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    return made


def action(
    owner: QWidget,
    text: str,
    chosen: Callback,
    *keys: str | QKeySequence.StandardKey,
    tip: str = "",
    widget_only: bool = False,
) -> QAction:
    """The keys work while the focus is in `owner`; if `widget_only`, not in its children."""
    made = QAction(text, owner)
    made.triggered.connect(lambda: chosen())
    made.setShortcuts([QKeySequence(key) for key in keys])
    scopes = Qt.ShortcutContext
    made.setShortcutContext(
        scopes.WidgetShortcut if widget_only else scopes.WidgetWithChildrenShortcut
    )
    made.setShortcutVisibleInContextMenu(True)
    shortcut = made.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
    made.setToolTip((tip or made.toolTip()) + (f" ({shortcut})" if keys else ""))
    owner.addAction(made)
    return made


def add_entry(
    menu: QMenu, words: str, chosen: Callback, *, ticked: bool | None = None, enabled: bool = True
) -> QAction:
    """`words` may hold users' names, so an ampersand in them is no mnemonic."""
    entry = menu.addAction(words.replace("&", "&&"))
    entry.setCheckable(ticked is not None)
    entry.setChecked(bool(ticked))
    entry.setEnabled(enabled)
    entry.triggered.connect(lambda: chosen())
    return entry


def pop_up(menu: QMenu, at: QPoint) -> None:
    menu.exec(at)
    menu.deleteLater()
