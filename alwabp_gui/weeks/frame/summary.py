"""The headline of a week: how its orders stand, its units, and what to do next."""

from collections.abc import Sequence
from datetime import date

from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QProgressBar, QSizePolicy, QWidget

from alwabp_gui.background import compiling
from alwabp_gui.project.forecasting.output import total
from alwabp_gui.project.staffing.states import OrderState
from alwabp_gui.project.staffing.words import headline, order_title, state_words
from alwabp_gui.weeks.assessment import Assessment
from alwabp_gui.weeks.current import CurrentWeek, Panel
from alwabp_gui.weeks.runner import Progress, Runner
from alwabp_gui.weeks.words import against_bound, dotted, output_words
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import Standing, hint, paint_card
from alwabp_gui.widgets.controls import button, described
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.numbers import day_and_month
from solver.rotating import RotationProgress
from solver.text import tr


def orders_standing(states: Sequence[OrderState]) -> Standing:
    verdicts = {state.verdict for state in states}
    if "late" in verdicts:
        return Standing(headline(states), tone="danger")
    if "at_risk" in verdicts:
        return Standing(headline(states), tone="warning")
    return Standing(headline(states), tone="plain" if "later" in verdicts else "good")


def _standing(found: Assessment) -> Standing:
    week = found.week
    if not week.has_plans:
        return Standing(tr("Click the days on which someone is away, then plan the week."))
    if week.published and found.is_outdated:
        return Standing(tr("Published, but something has changed. Re-plan it."), tone="warning")
    if found.is_outdated:
        return Standing(tr("Outdated draft. Plan it again."), tone="warning")
    # Planning leaves a note on each order that it could not meet.
    due = {each.verdict for each in found.orders if date.today() <= each.order.due <= week.end}
    if not week.notes and due & {"late", "at_risk"}:
        return Standing(tr("An order is in danger. Plan the days to come anew."), tone="warning")
    if week.published:
        return Standing(tr("Published."), tone="good")
    if not found.is_sound:
        return Standing(tr("This draft breaks a rule or a limit."), tone="danger")
    if any(any(review.problems) for review in found.reviews.values()):
        return Standing(tr("Draft. Not every day could be planned."), tone="warning")
    return Standing(tr("Draft, ready to publish and print."))


def _units_words(found: Assessment) -> str:
    forecasts = [each.week for each in found.jobs.values()]
    if not found.week.has_plans:
        return tr("Not planned yet")
    if forecasts and all(each.units for each in forecasts):
        return output_words(total(each.units for each in forecasts), None)
    return output_words(*forecasts[0]) if len(forecasts) == 1 else ""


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
        current.assessed.connect(self.invalidate)

    def redraw(self) -> None:
        found = self.current.assessment
        centre, states = found.centre, found.orders
        self.live.present()
        if self._runner.work.is_running and self._runner.is_on_show:
            Standing(tr("Planning… Stop keeps the best plan so far.")).show_in(self.standing)
        else:
            _standing(found).show_in(self.standing)
        self.orders.setVisible(bool(states))
        orders_standing(states).show_in(self.orders)
        self.units.setText(_units_words(found))
        lines = [f"{centre.job_name(j)}. {output_words(*a.week)}" for j, a in found.jobs.items()]
        lines += [
            f"{order_title(centre, s.order)}. {state_words(s, day_and_month)}" for s in states
        ]
        self.setToolTip(theme.tooltip("\n".join(lines) if found.week.has_plans else ""))

    def paintEvent(self, event: QPaintEvent) -> None:
        paint_card(self)


class LiveSearch(QWidget):
    """A running search in a line of words, with its Stop button."""

    def __init__(self, runner: Runner, parent: QWidget) -> None:
        super().__init__(parent)
        self._runner = runner
        self.words = theme.label(parent=self, shrinks=True)
        self.bar = described(QProgressBar(self, textVisible=False), tr("Progress"))
        self.bar.setFixedHeight(6)
        tip = tr("End the search and keep its best plan (Shift+F5)")
        self.stop = button(tr("Stop"), self, runner.stop, tip=tip)
        hbox(Stretch(vbox(self.words, self.bar, spacing=2)), self.stop, on=self, margins=0)
        runner.progressed.connect(self.present)

    def present(self) -> None:
        runner = self._runner
        self.setVisible(runner.work.is_running)
        self.words.setText(_progress_words(runner.progress[-1] if runner.progress else None))
        self.bar.setRange(0, 0 if runner.work.is_running else 1)


def _progress_words(progress: Progress | None) -> str:
    if progress is None:
        return tr("Preparing (first start only)…") if compiling.status() else tr("Starting…")
    if not isinstance(progress, RotationProgress):
        return tr("Deciding who works on which job…")
    if progress.variety and progress.value is not None and progress.upper_bound:
        found = against_bound(progress.variety, progress.value, progress.upper_bound)
        return dotted(tr(progress.stage), found)
    return tr(progress.stage)
