"""A large button with an icon, a title and a few lines of explanation."""

from PySide6.QtCore import QRect, QRectF, QSize, Qt
from PySide6.QtGui import QFont, QKeyEvent, QPainter, QPaintEvent, QPalette, QPen
from PySide6.QtWidgets import QAbstractButton, QSizePolicy, QWidget

from alwabp_gui.shell.icons import draw_icon
from alwabp_gui.shell.side_bar import has_keyboard_focus
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.controls import Callback

_PADDING = 12
_WRAPPED = Qt.TextFlag.TextWordWrap


class Card(QAbstractButton):
    """With `wraps` off, the explanation is one line, cut in the middle as suits a path."""

    def __init__(
        self,
        icon: str,
        title: str,
        explanation: str,
        chosen: Callback,
        parent: QWidget,
        *,
        wraps: bool = True,
    ) -> None:
        super().__init__(parent)
        self._icon, self._title, self._explanation, self._wraps = icon, title, explanation, wraps
        self.clicked.connect(lambda: chosen())
        self.setAccessibleName(title)
        self.setAccessibleDescription(explanation)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        policy = QSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)

    def minimumSizeHint(self) -> QSize:
        line = self.fontMetrics().height()
        return QSize(11 * line, 2 * line + 2 * _PADDING)

    def sizeHint(self) -> QSize:
        return self.minimumSizeHint()

    def heightForWidth(self, width: int) -> int:
        metrics = self.fontMetrics()
        height = metrics.height()
        if self._wraps:
            room = QRect(0, 0, self._text_area(width).width(), 0)
            height = metrics.boundingRect(room, _WRAPPED, self._explanation).height()
        return self._title_height() + height + 2 * _PADDING

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.click()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        focused, size = has_keyboard_focus(self), 1.8 * self.fontMetrics().height()
        lit = focused or self.underMouse()
        edge = theme.accent() if lit else theme.role(QPalette.ColorRole.Midlight)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(edge, 2 if focused else 1))
            painter.setBrush(theme.tint(theme.accent(), 0.06 * lit + 0.08 * self.isDown()))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(1.5, 1.5, -1.5, -1.5), 8, 8)
            place = QRectF(_PADDING + 2, _PADDING + 2, size, size)
            draw_icon(painter, self._icon, place, theme.accent())
            self._paint_words(painter)

    def _paint_words(self, painter: QPainter) -> None:
        area = self._text_area(self.width())
        explanation = self._explanation
        if not self._wraps:
            cut = Qt.TextElideMode.ElideMiddle
            explanation = self.fontMetrics().elidedText(explanation, cut, area.width())
        painter.setPen(theme.muted())
        painter.drawText(area.adjusted(0, self._title_height(), 0, 0), _WRAPPED, explanation)
        font = self.font()
        font.setWeight(QFont.Weight.DemiBold)
        painter.setFont(font)
        painter.setPen(theme.text())
        cut = Qt.TextElideMode.ElideRight
        painter.drawText(area, 0, painter.fontMetrics().elidedText(self._title, cut, area.width()))

    def _title_height(self) -> int:
        return self.fontMetrics().height() + 3

    def _text_area(self, width: int) -> QRect:
        left = round(2 * _PADDING + 1.8 * self.fontMetrics().height())
        return QRect(left, _PADDING, width - left - _PADDING, self.height() - _PADDING)
