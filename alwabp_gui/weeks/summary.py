"""The week's standing and key figures, and what stands in its way."""

from typing import NamedTuple

from PySide6.QtGui import QColor, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSizePolicy, QVBoxLayout, QWidget

from alwabp_gui.project.plan_check import State
from alwabp_gui.project.planning.history import first_times
from alwabp_gui.project.planning.status import Review, slowdown_of
from alwabp_gui.weeks.controls import Hint
from alwabp_gui.weeks.current import CurrentWeek, Panel
from alwabp_gui.weeks.live import LiveSearch, against_bound
from alwabp_gui.weeks.runner import Runner
from alwabp_gui.weeks.words import week_title
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import paint_card, paint_text
from alwabp_gui.widgets.numbers import percent, units_per_hour
from solver.text import tr, tr_count


class Standing(NamedTuple):
    words: str
    colour: QColor


def standing(review: Review) -> Standing:
    week = review.week
    if week.published:
        return Standing("✓ " + tr("Published. It keeps these names and times."), theme.good())
    if not week.plans:
        return Standing(tr("Draft. Tick who is away, then plan the week."), theme.text())
    if review.in_state(State.OUTDATED):
        return Standing("⚠ " + tr("Outdated draft. Plan it again."), theme.warning())
    if not review.is_sound:
        return Standing("✕ " + tr("This draft breaks a rule or a limit."), theme.danger())
    if count := len(review.unplanned):
        words = tr_count(
            "Draft. {count} period has no plan.", "Draft. {count} periods have no plan.", count
        )
        return Standing("⚠ " + words, theme.warning())
    return Standing(tr("Draft, ready to publish and print."), theme.text())


class Summary(Panel):
    def __init__(self, current: CurrentWeek, runner: Runner, parent: QWidget) -> None:
        super().__init__(current, parent)
        self._runner = runner
        self.title = theme.label(parent=self, scale=1.3, bold=True)
        self.title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.standing = Hint(self)
        self.live = LiveSearch(runner, self)
        self.values: list[QLabel] = []
        self._figures = QWidget(self)
        heading = QVBoxLayout()
        heading.setSpacing(0)
        heading.addWidget(self.title)
        heading.addWidget(self.standing)
        row = QHBoxLayout(self)
        row.setContentsMargins(14, 5, 14, 5)
        row.addLayout(heading, 1)
        row.addWidget(self.live, 1)
        row.addWidget(self._figures)
        self._add_figures()
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        runner.changed.connect(self.invalidate)

    def _add_figures(self) -> None:
        row = QHBoxLayout(self._figures)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(26)
        for caption, explanation in (
            (tr("Variety"), tr("How many different pairs of worker and task the week holds")),
            (tr("First times"), tr("The pairs that no earlier published week holds")),
            (tr("Moves"), tr("How often a task goes to another bench than in the period before")),
            (tr("Units per hour"), tr("At the week's mean cycle time")),
            (tr("Slowdown"), tr("How much longer a unit takes than on the fastest lines")),
        ):
            self.values.append(theme.label(parent=self._figures, scale=1.55, bold=True))
            self.values[-1].setAccessibleDescription(caption)
            hint = theme.label(caption, self._figures)
            hint.setForegroundRole(self.standing.foregroundRole())
            column = QVBoxLayout()
            column.setSpacing(0)
            for label in (self.values[-1], hint):
                label.setToolTip(explanation)
                column.addWidget(label)
            row.addLayout(column)

    def present(self, review: Review) -> None:
        week, is_running = review.week, self._runner.activity in ("plan", "trade-offs")
        words, colour = standing(review)
        if is_running and self._runner.start == week.start:
            words, colour = tr("Planning… Stop keeps the best plan so far."), theme.text()
        self.title.setText(week_title(week.start))
        self.standing.setText(words)
        paint_text(self.standing, colour)
        self.live.setVisible(is_running)
        self._figures.setVisible(not is_running)
        for label, figure in zip(self.values, self._numbers(review), strict=True):
            label.setText(figure)
            paint_text(label, theme.text() if review.is_sound and week.plans else theme.muted())
        found = week.figures if review.has_bases else None
        bound = against_bound(found.variety, found.value, found.upper_bound) if found else ""
        self.values[0].setToolTip(bound)

    def paintEvent(self, event: QPaintEvent) -> None:
        paint_card(self, theme.background(), theme.tint(theme.text(), 0.2))

    def _numbers(self, review: Review) -> list[str]:
        week = review.week
        cycle_time, slowdown = week.mean_cycle_time, slowdown_of(week)
        if cycle_time is None:
            return ["—"] * len(self.values)
        about = "" if review.has_bases else "≈"  # the fastest lines may be others by now
        return [
            str(len(week.pairs)),
            str(len(first_times(self.current.schedule, week))),
            str(sum(map(len, review.moves))),
            units_per_hour(cycle_time, week.unit),
            "—" if slowdown is None else about + percent(max(float(slowdown), 0)),
        ]
