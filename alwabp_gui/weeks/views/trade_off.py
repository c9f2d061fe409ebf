"""What more variety costs, in output or in moves. A click on a point adopts its plans."""

from collections.abc import Sequence
from decimal import Decimal

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from alwabp_gui.project.planning.comparing import adopt, can_adopt, comparing_seconds, is_in_use
from alwabp_gui.project.planning.status import Review
from alwabp_gui.project.weeks import TradeOff
from alwabp_gui.weeks.current import CurrentWeek, JobPanel
from alwabp_gui.weeks.runner import Runner
from alwabp_gui.weeks.words import STYLES, rate_words
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import hint
from alwabp_gui.widgets.controls import button, combo_box
from alwabp_gui.widgets.grid import Cell, Grid
from alwabp_gui.widgets.layouts import Stretch, hbox, split, vbox
from alwabp_gui.widgets.numbers import percent
from alwabp_gui.widgets.plot_widget import Plot
from solver.text import tr


class TradeOffPanel(JobPanel):
    def __init__(self, current: CurrentWeek, runner: Runner, parent: QWidget) -> None:
        super().__init__(current, parent)
        self._runner = runner
        self._points: Sequence[TradeOff] = ()
        self._adoptable: list[bool] = []
        costs = {"slowdown": tr("In output"), "moves": tr("In moves")}
        self.cost = combo_box(tr("Cost of variety"), self, costs, self.invalidate)
        self.hint = hint(self)
        self.run_button = button(tr("Compare"), self, self._run)
        self.plot = Plot(tr("Cost of variety"), self)
        self._spots = pg.ScatterPlotItem(hoverable=True, hoverSize=19, tip=None)
        self._spots.setCursor(Qt.CursorShape.PointingHandCursor)
        self.grid = Grid(tr("Compared plans"), self, by_rows=True)
        sides = split("trade-off", Qt.Orientation.Horizontal, self.plot, self.grid, 0.55)
        top = hbox(self.cost, Stretch(self.hint), self.run_button)
        vbox(top, Stretch(sides), on=self, margins=0)
        self._spots.sigClicked.connect(lambda _, spots: self.adopt(min(s.index() for s in spots)))
        self.grid.activated.connect(lambda index: self.adopt(index.row()))
        runner.changed.connect(self.invalidate)

    def present(self, review: Review) -> None:
        current, runner, week = self.current, self._runner, self.week
        is_live = runner.activity == "trade-offs" and runner.is_on_show
        is_live = is_live and runner.job == current.document.job_id
        found = runner.points if is_live else week.trade_offs
        self._points = points = [each for each in found if each.cost == self.cost.currentData()]
        self._adoptable = [
            not is_live and can_adopt(week, each, current.line, current.schedule) for each in points
        ]
        self._draw(review)
        headings = tr("Limit"), tr("Variety"), tr("Moves"), tr("Output lost"), tr("Once learnt")
        self.grid.fill_rows(headings, [self._row(point) for point in points])
        self.hint.setText(self._hint(is_live))
        self.cost.setEnabled(not is_live)
        has_crew = any(period.crew(current.line) for period in week.periods)
        is_barred = runner.activity or week.published or review.line_fault
        self.run_button.setEnabled(has_crew and not is_barred)

    def adopt(self, index: int) -> None:
        if self._adoptable[index]:
            self.edit(tr("Use this plan"), adopt(self.week, self._points[index]))

    def _hint(self, is_live: bool) -> str:
        if is_live:
            return tr("Planning the week with each limit in turn…")
        if self.week.published:
            return tr("A published week stays as it is. Compare plans on a draft.")
        if not self._points:
            seconds = comparing_seconds(self.week, self.current.line, self.cost.currentData())
            words = tr("What does more variety cost? Comparing takes up to {seconds} s.")
            return words.format(seconds=round(seconds))
        if not any(self._adoptable):
            return "⚠ " + tr("The week or the line has changed since. Compare again.")
        return tr("Click a point, or press Enter on a row, to use its plan. ◇ is the week now.")

    def _loss(self, cycle_time: Decimal) -> float:
        """The share of the fastest point's output."""
        return float(1 - min(each.mean_cycle_time for each in self._points) / cycle_time)

    def _row(self, point: TradeOff) -> list[Cell]:
        is_used = is_in_use(self.week, point)
        texts = (
            ("◇ " if is_used else "") + _limit_words(point),
            str(point.figures.variety),
            "—" if point.moves is None else str(point.moves),
            percent(self._loss(point.mean_cycle_time)),
            rate_words(self.current.document, point.mean_cycle_time),
        )
        return [Cell(t, fill=theme.tint(theme.series(1), 0.22) if is_used else None) for t in texts]

    def _draw(self, review: Review) -> None:
        plot, in_moves = self.plot, self.cost.currentData() == "moves"

        def cost(cycle_time: Decimal, moves: int | None) -> float:
            return (moves or 0) if in_moves else 100 * self._loss(cycle_time)

        plot.clear()
        plot.name_axis("bottom", tr("Moves in the week") if in_moves else tr("Output lost, in %"))
        plot.name_axis("left", tr("Variety: pairs of person and task"))
        places = [(cost(p.mean_cycle_time, p.moves), p.figures.variety) for p in self._points]
        if not places:
            return
        colour = theme.accent() if any(self._adoptable) or self._runner.activity else theme.muted()
        plot.plot(*zip(*places, strict=True), pen=pg.mkPen(colour, width=2), antialias=True)
        if cycle_time := review.week.mean_cycle_time:
            now = [(cost(cycle_time, sum(map(len, review.moves))), len(review.week.pairs))]
            outline = pg.mkPen(theme.warning(), width=2)
            plot.addItem(pg.ScatterPlotItem(pos=now, symbol="d", size=30, pen=outline, brush=None))
        self._spots.setData(pos=places, size=13, brush=colour, pen=None)
        plot.addItem(self._spots)
        for point, place in zip(self._points, places, strict=True):
            label = pg.TextItem(_limit_words(point), theme.text(), anchor=(0.1, -0.2))
            label.setPos(*place)
            plot.addItem(label, ignoreBounds=True)
        plot.getViewBox().autoRange(padding=0.14)

    def _run(self) -> None:
        self.setFocus()  # or the disabled button would pass it to a control that edits
        self._runner.compare(self.cost.currentData())


def _limit_words(point: TradeOff) -> str:
    """What set the point apart from the others."""
    if point.cost == "slowdown":
        return percent(point.slowdown / 100)
    if point.max_moves:
        return f"≤ {point.max_moves}"
    return tr(STYLES["most_variety" if point.max_moves is None else "same_benches"])
