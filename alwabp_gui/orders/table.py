"""The orders as a table. Their states are filled in when the outlook has been worked out."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtWidgets import QTableView, QWidget

from alwabp_gui.orders.timeline import Timeline, TimelineHeader, verdict_colour
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.orders.order import Order
from alwabp_gui.project.staffing.states import OrderState
from alwabp_gui.project.staffing.words import made_words, product_name, state_words, verdict_words
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.layouts import characters
from alwabp_gui.widgets.numbers import day_and_month, long_date
from solver.text import tr

NAME, JOB, QUANTITY, MADE, DUE, STATE, LIKELY, SAFE, TIMELINE = range(9)

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole


class OrdersModel(QAbstractTableModel):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.centre = Centre()
        self.orders: list[Order] = []
        self.states: dict[int, OrderState] = {}

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.orders)

    def columnCount(self, parent: Index | None = None) -> int:
        return TIMELINE + 1

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> str | None:
        given = tr("Order"), tr("Job"), tr("Quantity"), tr("Made"), tr("Due")
        titles = *given, tr("State"), tr("Likely"), tr("Safe"), ""
        is_title = role == Role.DisplayRole and orientation == Qt.Orientation.Horizontal
        return titles[section] if is_title else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        order, column = self.orders[index.row()], index.column()
        state = self.states.get(order.id)
        if role == Role.DisplayRole:
            return self._texts(order, state).get(column, "")
        if role == Role.TextAlignmentRole and column in (QUANTITY, MADE, DUE):
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role == Role.TextAlignmentRole and column in (STATE, LIKELY, SAFE):
            return Qt.AlignmentFlag.AlignCenter
        if state and role == Role.ForegroundRole and column == STATE:
            return verdict_colour(state.verdict)
        if state and column == TIMELINE and role in (Role.ToolTipRole, Role.AccessibleTextRole):
            words = state_words(state, long_date)
            return theme.tooltip(words) if role == Role.ToolTipRole else words
        return None

    def state_at(self, row: int) -> OrderState | None:
        return self.states.get(self.orders[row].id)

    def _texts(self, order: Order, state: OrderState | None) -> dict[int, str]:
        mark = "▲ " if order.priority > 0 else "▽ " if order.priority else ""
        texts = {
            NAME: mark + order.name,
            JOB: product_name(self.centre, order.job, order.variant),
            QUANTITY: str(order.quantity),
            DUE: long_date(order.due),
        }
        if state:
            texts |= {MADE: made_words(state), STATE: verdict_words(state.verdict)}
            for column, day in ((LIKELY, state.likely), (SAFE, state.safe)):
                texts[column] = day_and_month(day) if day else "—"
        return texts


class OrdersTable(QTableView):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, showGrid=False, wordWrap=False)
        self.setTabKeyNavigation(False)
        self.setAccessibleName(tr("Orders"))
        self.rows = OrdersModel(self)
        self.timeline = Timeline(self.rows.state_at, self)
        self.setHorizontalHeader(header := TimelineHeader(self.timeline, self))
        self.setModel(self.rows)
        self.setItemDelegateForColumn(TIMELINE, self.timeline)
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 12)
        header.setResizeContentsPrecision(30)
        header.setStretchLastSection(True)

    @property
    def chosen(self) -> list[Order]:
        return [self.rows.orders[index.row()] for index in self.selectionModel().selectedRows()]

    def present(self, centre: Centre, orders: list[Order], states: dict[int, OrderState]) -> None:
        """The first chosen order stays chosen."""
        chosen, rows = {order.id for order in self.chosen}, self.rows
        rows.beginResetModel()
        rows.centre, rows.orders, rows.states = centre, orders, states
        rows.endResetModel()
        for column in range(TIMELINE):
            wanted = max(
                self.sizeHintForColumn(column), self.horizontalHeader().sectionSizeHint(column)
            )
            self.setColumnWidth(column, min(wanted + 8, characters(self, 26)))
        self.setColumnWidth(TIMELINE, characters(self, 30))
        self.selectRow(next((row for row, order in enumerate(orders) if order.id in chosen), 0))
