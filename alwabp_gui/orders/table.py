"""The orders as a table, whose last column shows each as a bar over the coming weeks."""

from datetime import date, timedelta

from PySide6.QtCore import QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPen
from PySide6.QtWidgets import QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.editing.weeks import monday_of
from alwabp_gui.project.orders import Order
from alwabp_gui.project.staffing.outlook import Outlook
from alwabp_gui.project.staffing.states import OrderState, Verdict
from alwabp_gui.project.staffing.words import made_words, product_name, state_words, verdict_words
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.grid import DETAIL, RIGHT, Cell, Grid, Heading, Index, text_cell
from alwabp_gui.widgets.layouts import characters
from alwabp_gui.widgets.numbers import day_and_month, long_date
from solver.text import tr

NAME, JOB, QUANTITY, MADE, DUE, STATE, LIKELY, SAFE, TIMELINE = range(9)
_FEWEST_WEEKS = 4


class OrdersTable(Grid):
    """The states are filled in when the outlook has been worked out."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(tr("Orders"), parent, showGrid=False)
        self._orders: list[Order] = []
        self.timeline = Timeline(self)
        self.setHorizontalHeader(header := TimelineHeader(self.timeline, self))
        self.setItemDelegateForColumn(TIMELINE, self.timeline)
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        header.setResizeContentsPrecision(30)
        header.setStretchLastSection(True)

    @property
    def chosen(self) -> list[Order]:
        return [self._orders[index.row()] for index in self.selectionModel().selectedRows()]

    def present(self, centre: Centre, orders: list[Order], states: dict[int, OrderState]) -> None:
        """The first chosen order stays chosen."""
        chosen = {order.id for order in self.chosen}
        self.clearSelection()
        self._orders = orders
        given = tr("Order"), tr("Job"), tr("Quantity"), tr("Made"), tr("Due")
        rows = [_row(centre, order, states.get(order.id)) for order in orders]
        self.fill_rows([*given, tr("State"), tr("Likely"), tr("Safe"), ""], rows)
        self.setColumnWidth(TIMELINE, characters(self, 30))
        self.selectRow(next((row for row, order in enumerate(orders) if order.id in chosen), 0))


def _row(centre: Centre, order: Order, state: OrderState | None) -> list[Heading]:
    mark = "▲ " if order.priority > 0 else "▽ " if order.priority else ""
    given = (
        text_cell(mark + order.name),
        text_cell(product_name(centre, order.job, order.variant)),
        Cell(str(order.quantity), alignment=RIGHT),
        Cell(made_words(state) if state else "", alignment=RIGHT),
        Cell(long_date(order.due), alignment=RIGHT),
    )
    if state is None:
        return [*given, "", "", "", ""]
    return [
        *given,
        Cell(verdict_words(state.verdict), colour=verdict_colour(state.verdict)),
        *(day_and_month(day) if day else "—" for day in (state.likely, state.safe)),
        Cell("", state_words(state, long_date), detail=state),
    ]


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
