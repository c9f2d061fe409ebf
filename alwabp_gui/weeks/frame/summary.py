"""The week's standing and key figures, and what stands in its way."""

from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from alwabp_gui.project.planning.concessions import slowdown_of
from alwabp_gui.project.planning.history import first_times
from alwabp_gui.project.planning.status import Review
from alwabp_gui.project.plans.check import State
from alwabp_gui.weeks.current import CurrentWeek, Panel
from alwabp_gui.weeks.parts.live import LiveSearch
from alwabp_gui.weeks.runner import Runner
from alwabp_gui.weeks.words import against_bound, week_title
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.headline import KeyFigures, Standing, paint_headline
from alwabp_gui.widgets.layouts import Stretch, hbox, vbox
from alwabp_gui.widgets.numbers import percent, units_per_hour
from solver.text import tr, tr_count


def standing(review: Review) -> Standing:
    week = review.week
    if week.published:
        return Standing(tr("Published. It keeps these names and times."), tone="good")
    if not week.plans:
        return Standing(tr("Draft. Tick who is away, then plan the week."))
    if review.in_state(State.OUTDATED):
        return Standing(tr("Outdated draft. Plan it again."), tone="warning")
    if not review.is_sound:
        return Standing(tr("This draft breaks a rule or a limit."), tone="danger")
    if count := len(review.unplanned):
        words = tr_count(
            "Draft. {count} period has no plan.", "Draft. {count} periods have no plan.", count
        )
        return Standing(words, tone="warning")
    return Standing(tr("Draft, ready to publish and print."))


class Summary(Panel):
    def __init__(self, current: CurrentWeek, runner: Runner, parent: QWidget) -> None:
        super().__init__(current, parent)
        self._runner = runner
        self.title = theme.label(parent=self, scale=1.3, bold=True, shrinks=True)
        self.standing = hint(self)
        self.live = LiveSearch(runner, self)
        explanations = {
            tr("Variety"): tr("How many different pairs of worker and task the week holds"),
            tr("First times"): tr("The pairs that no earlier published week holds"),
            tr("Moves"): tr("How often a task goes to another bench than in the period before"),
            tr("Units per hour"): tr("At the week's mean cycle time"),
            tr("Slowdown"): tr("How much longer a unit takes than on the fastest lines"),
        }
        self.figures = KeyFigures(explanations, self)
        heading = vbox(self.title, self.standing, spacing=0)
        hbox(Stretch(heading), Stretch(self.live), self.figures, on=self, margins=(14, 5, 14, 5))
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        runner.changed.connect(self.invalidate)

    def present(self, review: Review) -> None:
        week, is_running = review.week, self._runner.activity in ("plan", "trade-offs")
        self.title.setText(week_title(week.start))
        if is_running and self._runner.start == week.start:
            Standing(tr("Planning… Stop keeps the best plan so far.")).show_in(self.standing)
        else:
            standing(review).show_in(self.standing)
        self.live.setVisible(is_running)
        self.figures.setVisible(not is_running)
        self.figures.present(self._numbers(review), are_valid=review.is_sound and bool(week.plans))
        found = week.figures if review.has_bases else None
        bound = against_bound(found.variety, found.value, found.upper_bound) if found else ""
        self.figures.values[0].setToolTip(bound)

    def paintEvent(self, event: QPaintEvent) -> None:
        paint_headline(self)

    def _numbers(self, review: Review) -> list[str]:
        week = review.week
        cycle_time, slowdown = week.mean_cycle_time, slowdown_of(week)
        if cycle_time is None:
            return ["—"] * len(self.figures.values)
        about = "" if review.has_bases else "≈"  # the fastest lines may be others by now
        return [
            str(len(week.pairs)),
            str(len(first_times(self.current.schedule, week))),
            str(sum(map(len, review.moves))),
            units_per_hour(cycle_time, week.unit),
            "—" if slowdown is None else about + percent(max(float(slowdown), 0)),
        ]
