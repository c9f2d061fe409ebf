"""How a week's plan came about: each stage's variety, and what supplied each period's plan."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from alwabp_gui.project.planning.status import Review
from alwabp_gui.project.weeks import Figures, Period, Week
from alwabp_gui.weeks.controls import size_dialog
from alwabp_gui.weeks.grid import Grid
from alwabp_gui.weeks.live import against_bound
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.numbers import duration, number
from solver import ROTATION_METHODS
from solver.text import tr, tr_count


class DetailsDialog(QDialog):
    def __init__(self, review: Review, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("How the week was planned"))
        week, found = review.week, review.week.figures
        self.opening = theme.label(_opening(found, review.has_bases), self)
        self.opening.setWordWrap(True)
        self.stages = Grid(tr("Stages"), self, by_rows=True)
        self.stages.fill_rows(
            [tr("Stage"), tr("Variety"), tr("Ended after")],
            [
                [tr(name), "—" if variety is None else str(variety), f"{number(seconds, 2)} s"]
                for name, variety, seconds in (found.stages if found else ())
            ],
        )
        self.periods = Grid(tr("Periods"), self, by_rows=True)
        self.periods.fill_rows(
            [tr("Period"), tr("Cycle time"), tr("Fastest line"), tr("Supplied by")],
            [_row(period, week) for period in week.periods if period.plan],
        )
        closing = QDialogButtonBox(QDialogButtonBox.StandardButton.Close, self)
        closing.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (self.opening, self.stages, self.periods, closing):
            layout.addWidget(widget)
        for grid in (self.stages, self.periods):
            grid.resizeColumnsToContents()
            grid.horizontalHeader().setStretchLastSection(True)
        self.stages.setVisible(found is not None)
        size_dialog(self, 100, 30)


def _opening(found: Figures | None, is_same_line: bool) -> str:
    if found is None:
        return tr("The plans were changed after the search.")
    method = ROTATION_METHODS.get(found.method)
    parts = [
        tr(method.title) if method else found.method,
        against_bound(found.variety, found.value, found.upper_bound),
        f"{number(found.seconds, 1)} s",
    ]
    if size := found.pool_size:
        parts.append(tr_count("{count} plan in the pool", "{count} plans in the pool", size))
    if not is_same_line:
        parts.append(tr("The line has changed since."))
    return " · ".join(parts)


def _row(period: Period, week: Week) -> list[str]:
    times = (period.plan.cycle_time if period.plan else None, period.base_cycle)
    shown = ["—" if time is None else duration(time, week.unit) for time in times]
    return [period.title, *shown, tr(period.source)]
