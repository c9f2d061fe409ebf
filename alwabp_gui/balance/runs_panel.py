"""The kept runs as a sortable table, to compare, restore and delete."""

import math
from collections.abc import Callable, Collection
from typing import NamedTuple

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QAction, QKeySequence, QStandardItem, QStandardItemModel
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QSizePolicy, QTreeView, QVBoxLayout, QWidget

from alwabp_gui.balance.goal_bar import GOALS
from alwabp_gui.balance.request import method_of
from alwabp_gui.balance.standing import failure
from alwabp_gui.project.line import Line
from alwabp_gui.project.runs import Balancing, Run, gap, problem_of
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.basics import paint_text
from alwabp_gui.widgets.numbers import duration, number
from alwabp_gui.widgets.parameter_form import describe_options
from alwabp_gui.widgets.plan_view.figures import rounded_up
from solver.text import tr, tr_count

_ORDER = Qt.ItemDataRole.UserRole
_COLUMN_PADDING = 14
_ROWS_MEASURED = 30
Cell = tuple[str, float | str]  # what it shows, and what it sorts by


class Row(NamedTuple):
    cells: list[Cell]
    is_on_show: bool


class RunsPanel(QWidget):
    selection_changed = Signal()
    restore_wanted = Signal(int)
    settings_wanted = Signal(int)
    delete_wanted = Signal(object)  # a set of ids

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._rows: dict[int, Row] = {}
        self._model = QStandardItemModel(self)
        self._model.setSortRole(_ORDER)
        self._model.setHorizontalHeaderLabels(_headings())
        self._hint = theme.label(parent=self)
        self._hint.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.compare = QPushButton(tr("Compare methods…"), self)
        self.restore = QPushButton(tr("Restore"), self)
        self.restore.setToolTip(tr("Put the selected run's plan on show"))
        self.delete = QPushButton(tr("Delete"), self)
        self.table = self._make_table()
        self._fit_columns()
        row = QHBoxLayout()
        row.addWidget(theme.label(tr("Runs"), self, bold=True))
        row.addWidget(self._hint, 1)
        for button in (self.compare, self.restore, self.delete):
            row.addWidget(button)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(4)
        column.addLayout(row)
        column.addWidget(self.table)
        self._fit_columns()
        self.restore.clicked.connect(self._ask_to_restore)
        self.delete.clicked.connect(self._ask_to_delete)
        self._add_action(tr("Restore"), self._ask_to_restore)
        self._add_action(tr("Use its settings"), self._ask_for_settings)
        self._add_action(tr("Delete"), self._ask_to_delete).setShortcut(
            QKeySequence.StandardKey.Delete
        )

    def selected(self) -> list[int]:
        return sorted(int(row.data(_ORDER)) for row in self.table.selectionModel().selectedRows())

    def select(self, run_ids: Collection[int]) -> None:
        with QSignalBlocker(self):
            self._select(run_ids)
        self.selection_changed.emit()

    def present(self, balancing: Balancing, line: Line) -> None:
        problem = problem_of(line)
        rows = {
            run.id: Row(
                _cells(run, balancing, line, is_current=run.problem == problem),
                run.id == balancing.shown_run,
            )
            for run in balancing.runs
        }
        selected = self.selected()
        with QSignalBlocker(self):
            if rows != self._rows:
                self._replace_rows(rows)
            self._select(selected)
        self._hint.setText(
            tr("Select several to overlay their curves.")
            if balancing.runs
            else tr("Each run is kept here, and saved with the project.")
        )
        paint_text(self._hint, theme.muted())

    def _replace_rows(self, rows: dict[int, Row]) -> None:
        """Only those that differ: building them all would stall the end of each run."""
        for position in reversed(range(self._model.rowCount())):
            run_id = int(self._model.index(position, 0).data(_ORDER))
            if rows.get(run_id) != self._rows[run_id]:
                self._model.removeRow(position)
        for run_id, row in rows.items():
            if row != self._rows.get(run_id):
                self._model.appendRow(self._items(*row))
        self._rows, header = rows, self.table.header()
        self._model.sort(header.sortIndicatorSection(), header.sortIndicatorOrder())
        self._fit_columns()

    def _fit_columns(self) -> None:
        header = self.table.header()
        for column in range(self._model.columnCount() - 1):
            self.table.resizeColumnToContents(column)
            header.resizeSection(column, header.sectionSize(column) + _COLUMN_PADDING)

    def _make_table(self) -> QTreeView:
        table = QTreeView(self)
        table.setAccessibleName(tr("Runs"))
        table.setModel(self._model)
        table.setRootIsDecorated(False)
        table.setUniformRowHeights(True)
        table.setAlternatingRowColors(True)
        table.setAllColumnsShowFocus(True)
        table.header().setResizeContentsPrecision(_ROWS_MEASURED)
        table.setSortingEnabled(True)
        table.sortByColumn(0, Qt.SortOrder.DescendingOrder)
        table.setEditTriggers(QTreeView.EditTrigger.NoEditTriggers)
        table.setSelectionMode(QTreeView.SelectionMode.ExtendedSelection)
        table.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        table.setMinimumHeight(3 * self.fontMetrics().height())
        table.activated.connect(self._ask_to_restore)
        table.selectionModel().selectionChanged.connect(self._note_selection)
        return table

    def _add_action(self, words: str, chosen: Callable[[], None]) -> QAction:
        action = QAction(words, self.table)
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        action.triggered.connect(chosen)
        self.table.addAction(action)
        return action

    def _items(self, cells: list[Cell], is_on_show: bool) -> list[QStandardItem]:
        font = self.table.font()
        font.setBold(is_on_show)
        items = [QStandardItem(words) for words, _ in cells]
        for item, (_, order) in zip(items, cells, strict=True):
            item.setData(order, _ORDER)
            item.setFont(font)
        items[-1].setToolTip(theme.tooltip(items[-1].text()))
        return items

    def _select(self, run_ids: Collection[int]) -> None:
        selection, flag = self.table.selectionModel(), QItemSelectionModel.SelectionFlag
        wanted = QItemSelection()
        for row in range(self._model.rowCount()):
            if (index := self._model.index(row, 0)).data(_ORDER) in run_ids:
                wanted.select(index, index)
        selection.select(wanted, flag.ClearAndSelect | flag.Rows)
        self._note_selection()

    def _note_selection(self) -> None:
        count = len(self.selected())
        self.restore.setEnabled(count == 1)
        self.delete.setEnabled(count > 0)
        self.selection_changed.emit()

    def _ask_to_restore(self) -> None:
        for run_id in self.selected()[-1:]:
            self.restore_wanted.emit(run_id)

    def _ask_for_settings(self) -> None:
        for run_id in self.selected()[-1:]:
            self.settings_wanted.emit(run_id)

    def _ask_to_delete(self) -> None:
        self.delete_wanted.emit(set(self.selected()))


def title_of(run: Run) -> str:
    goal = run.settings.goal
    return tr(method_of(run.settings).title if goal == "fastest" else GOALS[goal])


def _headings() -> list[str]:
    return [
        tr("Run"),
        tr("Method"),
        tr("Cycle time"),
        tr("Gap to the bound"),
        tr("Time to best"),
        tr("Run time"),
        tr("Iterations"),
        tr("Seed"),
        tr("Parameters"),
    ]


def _cells(run: Run, balancing: Balancing, line: Line, *, is_current: bool) -> list[Cell]:
    plan, parameters = run.plan, "; ".join(_parameters(run, line)) or tr("defaults")
    share = gap(plan, balancing.lower_bound(plan, run.problem)) if plan else None
    if not is_current:
        gap_cell: Cell = (tr("outdated"), math.inf)
    elif share is None:
        gap_cell = ("—", math.inf)
    else:
        gap_cell = (rounded_up(share) if share else tr("proved best"), share)
    return [
        (str(run.id), run.id),
        (title_of(run), title_of(run)),
        (duration(plan.cycle_time, line.unit), float(plan.cycle_time))
        if plan
        else (failure(run), math.inf),
        gap_cell,
        (f"{number(run.seconds_to_best, 3)} s", run.seconds_to_best) if plan else ("—", math.inf),
        (f"{number(run.seconds, 2)} s", run.seconds),
        (str(run.iterations), float(run.iterations)),
        (str(run.settings.seed), float(run.settings.seed)),
        (parameters, parameters),
    ]


def _parameters(run: Run, line: Line) -> list[str]:
    settings, method = run.settings, method_of(run.settings)
    parts = describe_options(method.parameters, settings.options.get(method.name, {}))
    if run.plan and run.spares:
        parts.append(tr_count("{count} worker", "{count} workers", len(run.plan.stations)))
    if run.target:
        parts.append(tr("target {time}").format(time=duration(run.target, line.unit)))
    if run.improves:
        parts.append(tr("from a plan"))
    if settings.time_limit:
        parts.append(tr("at most {seconds} s").format(seconds=number(settings.time_limit, 1)))
    if settings.threads:
        parts.append(tr_count("{count} thread", "{count} threads", settings.threads))
    return parts
