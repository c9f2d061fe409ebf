"""The headline of a week: how its orders stand, its units, and what to do next."""

from collections.abc import Sequence

from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from alwabp_gui.project.forecasting import forecast_of, total
from alwabp_gui.project.staffing.states import OrderState
from alwabp_gui.project.staffing.words import headline, order_title, state_words
from alwabp_gui.weeks.current import CurrentWeek, Panel
from alwabp_gui.weeks.frame.live import LiveSearch
from alwabp_gui.weeks.runner import Runner
from alwabp_gui.weeks.words import output_words
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.headline import Standing, paint_headline
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.numbers import day_and_month
from solver.text import tr


def orders_standing(states: Sequence[OrderState]) -> Standing:
    verdicts = {state.verdict for state in states}
    if "late" in verdicts:
        return Standing(headline(states), tone="danger")
    return Standing(headline(states), tone="warning" if "at_risk" in verdicts else "good")


def _standing(current: CurrentWeek) -> Standing:
    if current.week.published and current.is_outdated:
        return Standing(tr("Published, but something has changed. Re-plan it."), tone="warning")
    if current.week.published:
        return Standing(tr("Published."), tone="good")
    if not current.week.has_plans:
        return Standing(tr("Click the days on which someone is away, then plan the week."))
    if current.is_outdated:
        return Standing(tr("Outdated draft. Plan it again."), tone="warning")
    if not current.is_sound:
        return Standing(tr("This draft breaks a rule or a limit."), tone="danger")
    if any(any(review.problems) for review in current.reviews.values()):
        return Standing(tr("Draft. Not every day could be planned."), tone="warning")
    return Standing(tr("Draft, ready to publish and print."))


class Summary(Panel):
    def __init__(self, current: CurrentWeek, runner: Runner, parent: QWidget) -> None:
        super().__init__(current, parent)
        self._runner = runner
        self.orders = theme.label(parent=self, scale=1.2, bold=True)
        self.units = theme.label(parent=self, scale=1.2, bold=True, shrinks=True, wrap=True)
        self.standing = hint(self)
        self.live = LiveSearch(runner, self)
        figures = hbox(self.orders, Stretch(self.units), spacing=24)
        words = vbox(figures, self.standing, spacing=0)
        hbox(Stretch(words, 3), Stretch(self.live, 2), on=self, margins=(10, 3, 10, 3))
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        runner.changed.connect(self.invalidate)

    def redraw(self) -> None:
        current, states = self.current, self.current.orders
        if self._runner.activity and self._runner.is_on_show:
            Standing(tr("Planning… Stop keeps the best plan so far.")).show_in(self.standing)
        else:
            _standing(current).show_in(self.standing)
        self.orders.setVisible(bool(states))
        orders_standing(states).show_in(self.orders)
        lines = (
            f"{order_title(current.centre, each.order)}. {state_words(each, day_and_month)}"
            for each in states
        )
        self.orders.setToolTip(theme.tooltip("\n".join(lines)))
        self._show_units()

    def paintEvent(self, event: QPaintEvent) -> None:
        paint_headline(self)

    def _show_units(self) -> None:
        centre, units, lines = self.current.centre, [], []
        for job, review in self.current.reviews.items():
            if review.week.plans:
                forecast = forecast_of(centre, job)
                units.append(forecast.week_units(review.week))
                rate = None if units[-1] else forecast.week_per_hour(review.week)
                lines.append((centre.job_name(job), output_words(units[-1], rate)))
        words = lines[0][1] if len(lines) == 1 else ""
        if units and all(units):
            words = output_words(total(units), None)
        self.units.setText(words if units else tr("Not planned yet"))
        self.units.setToolTip(theme.tooltip("\n".join(map(". ".join, lines))))
