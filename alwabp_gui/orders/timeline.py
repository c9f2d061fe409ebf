"""The table's last column: each order as a bar over the coming weeks, under their dates."""

from datetime import date, timedelta

from PySide6.QtCore import QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPen
from PySide6.QtWidgets import QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from alwabp_gui.project.editing.weeks import monday_of
from alwabp_gui.project.staffing.outlook import Outlook
from alwabp_gui.project.staffing.states import OrderState, Verdict
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.grid import DETAIL, Index
from alwabp_gui.widgets.numbers import day_and_month

_FEWEST_WEEKS = 4


def verdict_colour(verdict: Verdict) -> QColor:
    colours = {"late": theme.danger, "at_risk": theme.warning, "on_time": theme.good}
    return colours.get(verdict, theme.muted)()


class Timeline(QStyledItemDelegate):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.mondays: list[date] = []
        self._work_ends: date | None = None

    def span(self, outlook: Outlook) -> None:
        waiting = [state for state in outlook.orders.values() if state.verdict != "done"]
        ends = (max(state.order.due, state.safe or date.max) for state in waiting)
        first = monday_of(date.today())
        weeks = (min(max(ends, default=first), outlook.horizon) - first).days // 7 + 1
        self.mondays = [first + timedelta(weeks=week) for week in range(max(weeks, _FEWEST_WEEKS))]
        self._work_ends = outlook.work_ends if waiting else None

    def x_of(self, day: date, cell: QRect, *, at_end: bool = True) -> float:
        share = ((day - self.mondays[0]).days + at_end) / (7 * len(self.mondays))
        return cell.left() + (cell.width() - 8) * min(max(share, 0), 1)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        cell, state = option.rect, index.data(DETAIL)
        faint = QPen(theme.tint(theme.text(), 0.12))
        lines = [(self.x_of(day, cell, at_end=False), faint) for day in self.mondays]
        if self._work_ends:
            dashes = QPen(theme.text(), 1, Qt.PenStyle.DashLine)
            lines.append((self.x_of(self._work_ends, cell), dashes))
        painter.save()
        painter.fillRect(cell, theme.background())  # also in a selected row, for the contrast
        for x, pen in lines:
            painter.setPen(pen)
            painter.drawLine(QPointF(x, cell.top()), QPointF(x, cell.bottom()))
        if state and state.verdict != "done":
            self._paint_order(painter, cell, state)
        painter.restore()

    def _paint_order(self, painter: QPainter, cell: QRect, state: OrderState) -> None:
        colour, size = verdict_colour(state.verdict), cell.height() / 4
        left = self.x_of(max(date.today(), state.order.first_day), cell, at_end=False)
        middle = QRectF(cell).center().y()
        painter.setPen(colour)
        hatched = QBrush(colour, Qt.BrushStyle.BDiagPattern)
        for day, fill in ((state.safe, hatched), (state.likely, QBrush(colour))):
            painter.setBrush(fill)
            right = self.x_of(day or date.max, cell)
            painter.drawRect(QRectF(left, middle - size, max(0, right - left), 2 * size))
        if state.order.due <= state.horizon:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(theme.background())
            painter.setBrush(theme.text())
            painter.translate(self.x_of(state.order.due, cell), middle)
            painter.rotate(45)
            painter.drawRect(QRectF(-0.8 * size, -0.8 * size, 1.6 * size, 1.6 * size))


class TimelineHeader(QHeaderView):
    def __init__(self, timeline: Timeline, parent: QWidget) -> None:
        super().__init__(Qt.Orientation.Horizontal, parent, highlightSections=False)
        self._timeline = timeline

    def paintSection(self, painter: QPainter, rect: QRect, section: int) -> None:
        painter.save()
        super().paintSection(painter, rect, section)
        painter.restore()
        free = float(rect.left())
        for day in self._timeline.mondays if section == self.count() - 1 else ():
            x, words = self._timeline.x_of(day, rect, at_end=False), f" {day_and_month(day)} "
            width = self.fontMetrics().horizontalAdvance(words)
            if free <= x <= rect.right() - width:
                place = QRectF(x, rect.top(), width, rect.height())
                painter.drawText(place, Qt.AlignmentFlag.AlignCenter, words)
                free = x + width
