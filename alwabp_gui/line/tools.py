"""Actions and tool bars as the page's panes make them."""

from collections.abc import Callable
from html import escape
from itertools import pairwise

from PySide6.QtCore import QEvent, QPoint, QSize, Qt
from PySide6.QtGui import QAction, QColor, QKeySequence
from PySide6.QtWidgets import QMenu, QSizePolicy, QToolBar, QToolButton, QWidget

from alwabp_gui.line.glyphs import icon
from alwabp_gui.widgets import theme


def action(
    owner: QWidget,
    text: str,
    chosen: Callable[[], object],
    *keys: str,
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


def pop_up(menu: QMenu, at: QPoint) -> None:
    menu.exec(at)
    menu.deleteLater()


def tab_through_in_order(*parts: QWidget) -> None:
    """Part by part, whenever each control was added to its part."""
    controls = (
        widget
        for part in parts
        for widget in part.findChildren(QWidget)
        if widget.window() is part.window()
        if widget.focusPolicy() & Qt.FocusPolicy.TabFocus and not widget.focusProxy()
    )
    for first, second in pairwise(controls):
        QWidget.setTabOrder(first, second)


def swatch(colour: QColor, words: str) -> str:
    """A part for `key_text` that says what a colour means."""
    return f'<span style="color:{colour.name()}">■</span>&nbsp;{escape(words)}'


def key_text(parts: list[str]) -> str:
    """The rich text of the quiet line under a pane."""
    return f'<span style="color:{theme.muted().name()}">{" &nbsp; ".join(parts)}</span>'


class ToolBar(QToolBar):
    """Its buttons can be reached with Tab, and its icons follow the theme."""

    def __init__(self, name: str, parent: QWidget) -> None:
        super().__init__(name, parent)
        self._glyphs: dict[QAction, str] = {}
        self.setAccessibleName(name)
        self.setIconSize(QSize(1, 1) * self.fontMetrics().height())
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)

    def add(self, entry: QAction, glyph: str = "", *, icon_only: bool = False) -> QToolButton:
        if glyph:
            self._glyphs[entry] = glyph
            entry.setIcon(icon(glyph, theme.text()))
            entry.setIconVisibleInMenu(False)
        if icon_only:
            entry.setPriority(QAction.Priority.LowPriority)
        self.addAction(entry)
        button = self.widgetForAction(entry)
        assert isinstance(button, QToolButton)
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        return button

    def add_heading(self, words: str) -> None:
        heading = theme.label(words, self, bold=True)
        heading.setContentsMargins(2, 0, 8, 0)
        self.addWidget(heading)

    def add_stretch(self) -> None:
        space = QWidget(self)
        space.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.addWidget(space)

    def paintEvent(self, event: QEvent) -> None:
        """Flat: the style's gradient is meant for the top of a window."""

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            for entry, glyph in self._glyphs.items():
                entry.setIcon(icon(glyph, theme.text()))
