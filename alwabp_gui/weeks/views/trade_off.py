"""What more variety costs, in output or in moves. A click on a point adopts its plans."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from alwabp_gui.project.jobs.line import TimeUnit
from alwabp_gui.project.planning.comparing import adopt, can_adopt, comparing_seconds, is_in_use
from alwabp_gui.project.planning.status import Review
from alwabp_gui.project.weeks import Cost, JobWeek, TradeOff
from alwabp_gui.weeks.current import CurrentWeek, JobPanel
from alwabp_gui.weeks.grid import Cell, Grid
from alwabp_gui.weeks.runner import Runner
from alwabp_gui.weeks.views.trade_off_plot import TradeOffPlot, limit_words
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.controls import button, combo_box
from alwabp_gui.widgets.layouts import Stretch, hbox, split, vbox
from alwabp_gui.widgets.numbers import percent, units_per_hour
from solver.text import tr, tr_later

_WORDS: dict[Cost, tuple[str, str, str]] = {  # the button, the first column, the invitation
    "slowdown": (
        tr_later("Compare slowdowns"),
        tr_later("Allowed\nslowdown"),
        tr_later(
            "Compare slowdowns to see the week's variety against its units per hour, "
            "then click the plan that you prefer."
        ),
    ),
    "moves": (
        tr_later("Compare moves"),
        tr_later("Moves before\na day"),
        tr_later(
            "Compare moves to see the week's variety against the tasks that change station, "
            "then click the plan that you prefer."
        ),
    ),
}


class TradeOffPanel(JobPanel):
    def __init__(self, current: CurrentWeek, runner: Runner, parent: QWidget) -> None:
        super().__init__(current, parent)
        self._runner = runner
        self._points: Sequence[TradeOff] = ()
        self._adoptable: list[bool] = []
        costs = {"slowdown": tr("In output"), "moves": tr("In moves")}
        self.cost = combo_box(tr("Cost of variety"), self, costs)
        self.hint = hint(self)
        tip = tr("Plan the week with several limits in turn")
        self.run_button = button("", self, self._run, tip=tip)
        tip = tr("Adopt the selected row")
        self.adopt_button = button(tr("Use this plan"), self, self._adopt_selected, tip=tip)
        self.plot = TradeOffPlot(self)
        self.grid = Grid(tr("Compared plans"), self, by_rows=True)
        self.grid.stretch_columns(9)
        self.grid.horizontalHeader().setStretchLastSection(True)
        self._sides = split("trade-off", Qt.Orientation.Horizontal, self.plot, self.grid, 0.55)
        self._empty = hint(self)
        self._empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        top = hbox(self.cost, Stretch(self.hint), self.run_button, self.adopt_button)
        vbox(top, Stretch(self._sides), Stretch(self._empty), on=self, margins=0)
        self.cost.currentIndexChanged.connect(self.invalidate)
        self.plot.chosen.connect(self.adopt)
        self.grid.activated.connect(self._adopt_selected)
        self.grid.selectionModel().selectionChanged.connect(self._enable)
        runner.changed.connect(self.invalidate)

    def present(self, review: Review) -> None:
        current, runner, cost = self.current, self._runner, self.cost.currentData()
        week = self.week
        is_live = runner.activity == "trade-offs" and runner.is_on_show
        found = runner.points if is_live else week.trade_offs
        self._points = points = [point for point in found if point.cost == cost]
        self._adoptable = [
            not is_live and can_adopt(week, point, current.line, current.schedule)
            for point in points
        ]
        comparing, limit, invitation = map(tr, _WORDS[cost])
        self._sides.setVisible(bool(points))
        self._empty.setVisible(not points)
        self._empty.setText(invitation)
        colour = theme.accent() if any(self._adoptable) or runner.activity else theme.muted()
        self.plot.present(points, cost, review, colour)
        self.grid.fill_rows(
            [limit, tr("Units\nper hour"), tr("Output\nlost"), tr("Moves"), tr("Variety")],
            [self._row(point, is_in_use(week, point), review.week.unit) for point in points],
        )
        header = self.grid.horizontalHeader()
        header.setSectionResizeMode(0, header.ResizeMode.ResizeToContents)
        self.hint.setText(self._hint(week, is_live))
        self.cost.setEnabled(not is_live)
        self.run_button.setText(comparing)
        has_crew = any(period.crew(current.line) for period in week.periods)
        is_barred = runner.activity or week.published or review.line_fault
        self.run_button.setEnabled(has_crew and not is_barred)
        self._enable()

    def adopt(self, index: int) -> None:
        if self._adoptable[index]:
            adopted = adopt(self.week, self._points[index])
            self.edit(tr("Use this plan"), adopted)

    def _hint(self, week: JobWeek, is_live: bool) -> str:
        if is_live:
            return tr("Planning the week with each limit in turn…")
        if week.published:
            return tr("A published week stays as it is. Compare plans on a draft.")
        if not self._points:
            seconds = comparing_seconds(week, self.current.line, self.cost.currentData())
            words = tr("What does more variety cost? Comparing takes up to {seconds} s.")
            return words.format(seconds=round(seconds))
        if not any(self._adoptable):
            return "⚠ " + tr("The week or the line has changed since. Compare again.")
        return tr("Click a point to use its plan. ◇ is the week as it is now.")

    def _row(self, point: TradeOff, is_used: bool, unit: TimeUnit) -> list[Cell]:
        fastest = min(each.mean_cycle_time for each in self._points)
        loss = 1 - fastest / point.mean_cycle_time if point.mean_cycle_time else 0
        texts = (
            ("◇ " if is_used else "") + limit_words(point),
            units_per_hour(point.mean_cycle_time, unit),
            percent(float(loss)),
            "—" if point.moves is None else str(point.moves),
            str(point.figures.variety),
        )
        fill = theme.tint(theme.series(1), 0.22) if is_used else None
        return [Cell(text, fill=fill) for text in texts]

    def _run(self) -> None:
        self.setFocus()  # or the disabled button would pass it to a control that edits
        self._runner.compare(self.cost.currentData())

    def _selected(self) -> list[int]:
        return [index.row() for index in self.grid.selectionModel().selectedRows()]

    def _enable(self) -> None:
        self.adopt_button.setEnabled(any(self._adoptable[row] for row in self._selected()))

    def _adopt_selected(self) -> None:
        for row in self._selected():
            self.adopt(row)
