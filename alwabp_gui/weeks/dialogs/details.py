"""How a week's plan came about: each stage's variety, and what supplied each period's plan."""

from PySide6.QtWidgets import QWidget

from alwabp_gui.project.planning.status import Review
from alwabp_gui.project.weeks import Figures, JobPeriod, JobWeek
from alwabp_gui.weeks.parts.grid import Grid
from alwabp_gui.weeks.words import against_bound, dotted, pool_words
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.dialogs import CLOSE, Dialog
from alwabp_gui.widgets.layouts import vbox
from alwabp_gui.widgets.numbers import duration, seconds
from solver import ROTATION_METHODS
from solver.text import tr


class DetailsDialog(Dialog):
    def __init__(self, review: Review, parent: QWidget) -> None:
        super().__init__(tr("How the week was planned"), parent)
        week, found = review.week, review.week.figures
        self.opening = theme.label(_opening(found, review.has_bases), self, wrap=True)
        self.stages = Grid(tr("Stages"), self, by_rows=True)
        self.stages.fill_rows(
            [tr("Stage"), tr("Variety"), tr("Ended after")],
            [
                [tr(name), "—" if variety is None else str(variety), seconds(time, 2)]
                for name, variety, time in (found.stages if found else ())
            ],
        )
        self.periods = Grid(tr("Periods"), self, by_rows=True)
        self.periods.fill_rows(
            [tr("Period"), tr("Cycle time"), tr("Fastest line"), tr("Supplied by")],
            [_row(period, week) for period in week.periods if period.plan],
        )
        vbox(self.opening, self.stages, self.periods, self.button_box(CLOSE), on=self)
        for grid in (self.stages, self.periods):
            grid.resizeColumnsToContents()
            grid.horizontalHeader().setStretchLastSection(True)
        self.stages.setVisible(found is not None)
        self.resize_for_text(100, 30)


def _opening(found: Figures | None, is_same_line: bool) -> str:
    if found is None:
        return tr("The plans were changed after the search.")
    method = ROTATION_METHODS.get(found.method)
    return dotted(
        tr(method.title) if method else found.method,
        against_bound(found.variety, found.value, found.upper_bound),
        seconds(found.seconds, 1),
        pool_words(found.pool_size),
        "" if is_same_line else tr("The line has changed since."),
    )


def _row(period: JobPeriod, week: JobWeek) -> list[str]:
    times = (period.plan.cycle_time if period.plan else None, period.base_cycle)
    shown = ["—" if time is None else duration(time, week.unit) for time in times]
    return [period.title, *shown, tr(period.source)]
