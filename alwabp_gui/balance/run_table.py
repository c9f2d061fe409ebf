"""The tables of runs: a row for each run, and one for each method over its seeds."""

import math
from collections.abc import Collection
from fractions import Fraction
from typing import NamedTuple

from PySide6.QtCore import QItemSelection, QItemSelectionModel, Qt
from PySide6.QtWidgets import QWidget

from alwabp_gui.balance.request import GOALS, method_of
from alwabp_gui.balance.standing import failure
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.plans.check import is_current
from alwabp_gui.project.plans.runs import Balancing, Run, Series, gap, problem_of, series_of
from alwabp_gui.widgets.grid import LEFT, Cell, Grid, Heading
from alwabp_gui.widgets.numbers import duration, number, percent, seconds
from alwabp_gui.widgets.parameter_form import describe_options
from alwabp_gui.widgets.plan_view.figures import rounded_up
from solver.text import tr, tr_count

MEAN_COLUMN = 3
_NOTHING = Cell("—", detail=math.inf)


class Row(NamedTuple):
    run_ids: tuple[int, ...]
    cells: list[Cell]  # each sorts by its `detail`


def title_of(run: Run) -> str:
    goal = run.settings.goal
    return tr(method_of(run.settings).title if goal == "fastest" else GOALS[goal].title)


def run_headings() -> list[Heading]:
    names = [tr("Run"), tr("Method"), tr("Cycle time"), tr("Gap to the bound"), tr("Time to best")]
    return [*names, tr("Run time"), tr("Iterations"), tr("Seed"), tr("Parameters")]


def run_rows(balancing: Balancing, line: Line) -> list[Row]:
    problem, rows = problem_of(line), []
    for run in balancing.runs:
        plan = run.plan
        cells = [
            _count(run.id),
            _words(title_of(run)),
            _time(plan.exact_cycle_time, line) if plan else Cell(failure(run), detail=math.inf),
            _gap(run, balancing) if run.problem == problem else _lapsed(run, line),
            _seconds(run.seconds_to_best, 3) if plan else _NOTHING,
            _seconds(run.seconds, 2),
            _count(run.iterations),
            _count(run.settings.seed),
            _parameters(run, line),
        ]
        if run.id == balancing.shown_run:
            cells = [cell._replace(is_bold=True) for cell in cells]
        rows.append(Row((run.id,), cells))
    return rows


def series_headings() -> list[Heading]:
    above = tr("In brackets, how far that is above the best run of any method")
    return [
        tr("Method"),
        Cell(tr("Seeds"), tr("Runs with the same settings on today's line, one for each seed")),
        Cell(tr("Best"), above),
        Cell(tr("Mean"), above),
        Cell(tr("Spread"), tr("The standard deviation of the cycle times")),
        Cell(tr("Worst"), above),
        Cell(tr("Time to best"), tr("The mean over the seeds")),
        Cell(tr("Run time"), tr("The mean over the seeds")),
        tr("Parameters"),
    ]


def series_rows(balancing: Balancing, line: Line) -> list[Row]:
    """The first run of a row is its best."""
    all_series = series_of(balancing.runs, problem_of(line))
    best = min((time for series in all_series for time in series.cycle_times), default=Fraction(0))
    return [_series_row(series, best, line) for series in all_series]


def _series_row(series: Series, best: Fraction, line: Line) -> Row:
    times, count = series.cycle_times, len(series.runs)
    runs = sorted(series.runs, key=lambda run: run.plan.exact_cycle_time if run.plan else math.inf)
    seeds = tr("{found} of {count} found a plan") if len(times) < count else "{count}"
    figures = [_NOTHING] * 5
    if times:
        spread = series.spread
        figures = [
            _time(min(times), line, best),
            _time(float(series.mean), line, best),
            _NOTHING if spread is None else Cell(f"± {duration(spread, line.unit)}", detail=spread),
            _time(max(times), line, best),
            _seconds(series.seconds_to_best, 3),
        ]
    cells = [
        _words(title_of(runs[0])),
        Cell(seeds.format(found=len(times), count=count), detail=count),
        *figures,
        _seconds(series.seconds, 2),
        _parameters(runs[0], line),
    ]
    return Row(tuple(run.id for run in runs), cells)


def _words(words: str) -> Cell:
    return Cell(words, words, alignment=LEFT, detail=words)


def _count(count: int) -> Cell:
    return Cell(str(count), detail=count)


def _seconds(time: float, decimals: int) -> Cell:
    return Cell(seconds(time, decimals), detail=time)


def _time(time: Fraction | float, line: Line, best: Fraction | None = None) -> Cell:
    words = duration(time, line.unit)
    if best and float(time) > float(best):
        words += f" (+{percent(float(time / best) - 1)})"
    return Cell(words, detail=float(time))


def _gap(run: Run, balancing: Balancing) -> Cell:
    share = gap(run.plan, balancing.lower_bound(run.plan, run.problem)) if run.plan else None
    if share is None:
        return _NOTHING
    return Cell(rounded_up(share) if share else tr("proved best"), detail=share)


def _lapsed(run: Run, line: Line) -> Cell:
    """The line has changed since the run."""
    still_holds = run.plan and is_current(run.plan, line)
    return Cell(tr("line changed") if still_holds else tr("outdated"), detail=math.inf)


def _parameters(run: Run, line: Line) -> Cell:
    settings, method = run.settings, method_of(run.settings)
    parts = describe_options(method.parameters, settings.options.get(method.name, {}))
    if run.plan and run.spares:
        parts.append(tr_count("{count} worker", "{count} workers", len(run.plan.crew)))
    if run.plan and run.plan.is_shared:
        parts.append(tr("teams of up to {count}").format(count=run.plan.largest_team))
    if run.target:
        parts.append(tr("target {time}").format(time=duration(run.target, line.unit)))
    if run.improves:
        parts.append(tr("from a plan"))
    if settings.time_limit:
        parts.append(tr("at most {seconds} s").format(seconds=number(settings.time_limit, 1)))
    if settings.threads:
        parts.append(tr_count("{count} thread", "{count} threads", settings.threads))
    return _words("; ".join(parts) or tr("defaults"))


class RunTable(Grid):
    def __init__(self, name: str, headings: list[Heading], parent: QWidget) -> None:
        super().__init__(name, parent, showGrid=False, sortingEnabled=True)
        self._headings = headings
        self._rows: list[Row] = []
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.horizontalHeader().setStretchLastSection(True)
        self.fill_rows(headings, [])
        self.horizontalHeader().sortIndicatorChanged.connect(lambda: self.show_rows(self._rows))

    def selected_rows(self) -> list[Row]:
        return [self._rows[index.row()] for index in self.selectionModel().selectedRows()]

    def select(self, run_ids: Collection[int]) -> None:
        """The rows that stand for any of these runs."""
        wanted, flag = QItemSelection(), QItemSelectionModel.SelectionFlag
        for position, row in enumerate(self._rows):
            if any(run in run_ids for run in row.run_ids):
                wanted.select(self.cells.index(position, 0), self.cells.index(position, 0))
        self.selectionModel().select(wanted, flag.ClearAndSelect | flag.Rows)

    def show_rows(self, rows: list[Row]) -> None:
        """In the chosen order. The selected runs stay selected."""
        selected = {run for row in self.selected_rows() for run in row.run_ids}
        column = self.horizontalHeader().sortIndicatorSection()
        is_falling = self.horizontalHeader().sortIndicatorOrder() == Qt.SortOrder.DescendingOrder
        self.clearSelection()
        self._rows = sorted(rows, key=lambda row: row.cells[column].detail, reverse=is_falling)
        self.fill_rows(self._headings, [row.cells for row in self._rows])
        self.select(selected)
