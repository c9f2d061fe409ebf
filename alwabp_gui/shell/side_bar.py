"""The strip of buttons that switches between the pages."""

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QAction, QColor, QPainter, QPaintEvent, QPalette, QPen
from PySide6.QtWidgets import QSizePolicy, QStyle, QStyleOption, QToolButton, QWidget

from alwabp_gui.shell.icons import draw_icon
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.layouts import Stretch, vbox

_LEAST_ICON = 14


def has_keyboard_focus(widget: QWidget) -> bool:
    """Focus is drawn only for those who move it with the keyboard."""
    option = QStyleOption()
    option.initFrom(widget)
    return widget.hasFocus() and bool(option.state & QStyle.StateFlag.State_KeyboardFocusChange)


class SideBar(QWidget):
    """A button for each action, with the icon of its name. The last one sits at the bottom."""

    def __init__(self, actions: dict[str, QAction], parent: QWidget) -> None:
        super().__init__(parent)
        self.buttons = {name: _Button(name, action, self) for name, action in actions.items()}
        *pages, last = self.buttons.values()
        vbox(*pages, Stretch(), last, on=self, margins=(6, 8, 7, 8), spacing=4)
        widest = max(button.sizeHint().width() for button in self.buttons.values())
        for button in self.buttons.values():
            button.setFixedWidth(widest)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.background())
            edge = theme.role(QPalette.ColorRole.Midlight)
            painter.fillRect(self.width() - 1, 0, 1, self.height(), edge)


class _Button(QToolButton):
    def __init__(self, icon: str, action: QAction, parent: QWidget) -> None:
        super().__init__(parent)
        self._icon = icon
        self.setDefaultAction(action)
        self.setAccessibleName(action.iconText())
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Maximum)

    def minimumSizeHint(self) -> QSize:
        """In a low window the icon gives way to the word."""
        return QSize(self.sizeHint().width(), self.fontMetrics().height() + 8)

    def sizeHint(self) -> QSize:
        metrics = self.fontMetrics()
        width = max(metrics.horizontalAdvance(self.text()) * 1.1 + 20, 4.5 * metrics.height())
        return QSize(round(width), round(2.6 * metrics.height() + 20))

    def paintEvent(self, event: QPaintEvent) -> None:
        line = self.fontMetrics().height()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            has_ring = has_keyboard_focus(self)
            painter.setPen(QPen(theme.accent(), 2) if has_ring else Qt.PenStyle.NoPen)
            painter.setBrush(self._fill())
            painter.drawRoundedRect(self.rect().adjusted(1, 1, -1, -1), 8, 8)
            room = min(1.6 * line, self.height() - line - 10)
            size = room if room >= _LEAST_ICON else 0
            top = (self.height() - size - line) / 2
            if size:
                place = QRectF((self.width() - size) / 2, top - 1, size, size)
                draw_icon(painter, self._icon, place, self._ink())
            font = self.font()
            font.setBold(self.isChecked())
            painter.setFont(font)
            painter.setPen(self._ink())
            words = QRectF(0, top + size + 1, self.width(), line)
            painter.drawText(words, Qt.AlignmentFlag.AlignCenter, self.text())

    def _ink(self) -> QColor:
        if not self.isEnabled():
            return theme.tint(theme.text(), 0.35)
        return theme.accent() if self.isChecked() else theme.tint(theme.text(), 0.8)

    def _fill(self) -> QColor:
        if self.isChecked():
            return theme.tint(theme.accent(), 0.12)
        return theme.tint(theme.text(), 0.07 if self.underMouse() and self.isEnabled() else 0)
