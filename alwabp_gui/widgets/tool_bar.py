"""What stands above and below a pane: its tool bar and its key."""

from collections.abc import Callable, Sequence
from html import escape

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QAction, QColor
from PySide6.QtWidgets import QLabel, QSizePolicy, QToolBar, QToolButton, QWidget

from alwabp_gui.widgets import theme
from alwabp_gui.widgets.icons import icon
from alwabp_gui.widgets.layouts import tab_order

KeyEntry = str | tuple[QColor, str]  # a hint, or a colour and what it means


def tab_through_in_order(*parts: QWidget) -> None:
    """Part by part, whenever each control was added to its part."""
    controls = (
        widget
        for part in parts
        for widget in part.findChildren(QWidget)
        if widget.window() is part.window()
        if widget.focusPolicy() & Qt.FocusPolicy.TabFocus and not widget.focusProxy()
    )
    tab_order(*controls)


class Key(QLabel):
    """The quiet line under a pane. Its entries are asked for again when the theme changes."""

    def __init__(self, entries: Callable[[], Sequence[KeyEntry]], parent: QWidget) -> None:
        super().__init__(parent, textFormat=Qt.TextFormat.RichText, wordWrap=True)
        self._entries = entries

    def refresh(self) -> None:
        parts = (
            escape(entry)
            if isinstance(entry, str)
            else f"{_coloured('■', entry[0])}&nbsp;{escape(entry[1])}"
            for entry in self._entries()
        )
        self.setText(_coloured(" &nbsp; ".join(parts), theme.muted()))

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            self.refresh()


def _coloured(markup: str, colour: QColor) -> str:
    return f'<span style="color:{colour.name()}">{markup}</span>'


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
        space.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.addWidget(space)

    def paintEvent(self, event: QEvent) -> None:
        """Flat: the style's gradient is meant for the top of a window."""

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            for entry, glyph in self._glyphs.items():
                entry.setIcon(icon(glyph, theme.text()))
