"""The strip of buttons that switches between the pages."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QAction, QPainter, QPalette
from PySide6.QtWidgets import QToolButton, QWidget

from alwabp_gui.widgets import theme
from alwabp_gui.widgets.tool_bar import ToolBar

# The blue is translucent, so that it suits the light and the dark palette.
_STYLE = """
QToolButton { border: 2px solid transparent; border-radius: 8px; padding: 6px 4px 2px; }
QToolButton:hover { background: rgba(128, 128, 128, 35); }
QToolButton:checked { background: rgba(0, 130, 200, 55); font-weight: bold; }
QToolButton:focus { border-color: rgb(0, 130, 200); }
"""


class SideBar(ToolBar):
    """A button for each action, with the icon of its name. The last one sits at the bottom."""

    def __init__(self, actions: dict[str, QAction], parent: QWidget) -> None:
        super().__init__("", parent)
        self.setOrientation(Qt.Orientation.Vertical)
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        self.setIconSize(self.iconSize() * 1.6)
        self.setContentsMargins(4, 6, 5, 6)
        *pages, last = actions
        self.buttons = {name: self.add(actions[name], name) for name in pages}
        self.add_stretch()
        self.buttons[last] = self.add(actions[last], last)
        widest = max(button.sizeHint().width() for button in self.buttons.values())
        for button in self.buttons.values():
            button.setStyleSheet(_STYLE)
            button.setMinimumWidth(round(1.15 * widest))  # with room for bold letters

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            for button in self.findChildren(QToolButton):  # a style sheet keeps the old colours
                button.setStyleSheet(button.styleSheet())

    def paintEvent(self, event: QEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.background())
            edge = theme.role(QPalette.ColorRole.Midlight)
            painter.fillRect(self.width() - 1, 0, 1, self.height(), edge)
