"""Beside the day's board: the orders, the appointments and the counts."""

from datetime import date

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QScrollArea, QWidget

from alwabp_gui.project.centre import Centre
from alwabp_gui.project.forecasting.periods import Cover, covers
from alwabp_gui.project.staffing.states import OrderState
from alwabp_gui.project.staffing.words import made_words, order_title, state_words
from alwabp_gui.weeks.current import CurrentWeek
from alwabp_gui.weeks.frame.summary import orders_standing
from alwabp_gui.weeks.words import dotted, station_title
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.counts import CountsTable, PromisePlot
from alwabp_gui.widgets.layouts import Stretch, vbox
from alwabp_gui.widgets.numbers import clock_span, day_and_month
from solver.text import tr


class Side(QScrollArea):
    """A part with nothing to say is left out."""

    def __init__(self, current: CurrentWeek, parent: QWidget) -> None:
        super().__init__(parent, widgetResizable=True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._current, sheet = current, QWidget(self)
        self.orders_title, self.visits_title, counts_title = (
            theme.label(words, sheet, scale=1.15, bold=True, wrap=True)
            for words in ("", tr("Appointments"), tr("The evening's counts"))
        )
        self.orders, self.visits = (theme.label(parent=sheet, wrap=True) for _ in range(2))
        self.counts = CountsTable(current.document, sheet)
        self.plot = PromisePlot(current.document, sheet)
        self.plot.setMaximumHeight(13 * self.fontMetrics().height())
        parts = self.orders_title, self.orders, self.visits_title, self.visits
        vbox(
            *parts, counts_title, self.counts, self.plot, Stretch(), on=sheet, margins=(8, 0, 0, 0)
        )
        self.setWidget(sheet)
        self.counts.selectionModel().currentChanged.connect(self._plot_counts)

    def present(self, day: date) -> None:
        centre, week, found = self._current.centre, self._current.week, self._current.assessment
        states = found.orders
        orders_standing(states).show_in(self.orders_title)
        self.orders.setText("".join(_order_words(found.centre, state) for state in states))
        visits = [each for p in week.periods if p.day == day for each in covers(centre, p)]
        self.visits.setText("".join(dict.fromkeys(_cover_words(centre, each) for each in visits)))
        for title, label in ((self.orders_title, self.orders), (self.visits_title, self.visits)):
            title.setVisible(bool(label.text()))
            label.setVisible(bool(label.text()))
        self.counts.show_day(day)
        rows = self.counts.verticalHeader().length() + self.counts.horizontalHeader().height()
        self.counts.setFixedHeight(rows + 2 * self.counts.frameWidth())
        self._plot_counts()

    def _plot_counts(self) -> None:
        """Of the selected job, once it has some."""
        jobs = [job for job, _ in self.counts.rows[max(0, self.counts.currentIndex().row()) :][:1]]
        self.plot.setVisible(any(count.job in jobs for count in self._current.centre.counts))
        for job in jobs:
            self.plot.show_job(job)


def _order_words(centre: Centre, state: OrderState) -> str:
    words = tr("{order} · {made} of {quantity} made")
    title, made = order_title(centre, state.order), made_words(state)
    first = words.format(order=title, made=made, quantity=state.order.quantity)
    return f"{first}\n    {state_words(state, day_and_month)}\n"


def _cover_words(centre: Centre, cover: Cover) -> str:
    """Without the reason: anyone may pass the screen."""
    span = clock_span(cover.appointment.start, cover.appointment.end)
    place = centre.job_name(cover.job), station_title(cover.station)
    return f"{dotted(span, centre.person(cover.person).name, *place)}\n    {cover.words(centre)}\n"
