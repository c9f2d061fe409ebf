"""The orders as a table. Their states are filled in when the outlook has been worked out."""

from PySide6.QtWidgets import QWidget

from alwabp_gui.orders.timeline import Timeline, TimelineHeader, verdict_colour
from alwabp_gui.project.centre import Centre
from alwabp_gui.project.orders.order import Order
from alwabp_gui.project.staffing.states import OrderState
from alwabp_gui.project.staffing.words import made_words, product_name, state_words, verdict_words
from alwabp_gui.widgets.grid import RIGHT, Cell, Grid, Heading, text_cell
from alwabp_gui.widgets.layouts import characters
from alwabp_gui.widgets.numbers import day_and_month, long_date
from solver.text import tr

NAME, JOB, QUANTITY, MADE, DUE, STATE, LIKELY, SAFE, TIMELINE = range(9)


class OrdersTable(Grid):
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
