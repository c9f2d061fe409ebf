"""The line as Qt's table model. An extra last row takes a new task."""

from collections.abc import Sequence
from datetime import date
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QObject, Qt

from alwabp_gui.line.editor import LineEditor
from alwabp_gui.line.table import cells, columns
from alwabp_gui.line.table.cells import Marks
from alwabp_gui.line.table.typed import write
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.rule_edits import describe
from alwabp_gui.widgets import theme
from alwabp_gui.widgets.estimate_texts import (
    explain_pace,
    explain_standard,
    explain_time,
    worker_pace_text,
)
from alwabp_gui.widgets.grid import ROOT, Index
from alwabp_gui.widgets.numbers import short_date
from solver.text import tr, tr_later

_Role = Qt.ItemDataRole
_FLAGS = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEditable
_EDITS: dict[columns.Kind, str] = {  # what undo calls typing in each kind of column
    "name": tr_later("Rename task"),
    "links": tr_later("Change predecessors"),
    "standard": tr_later("Change time"),
    "needs": tr_later("Change needs"),
    "once_per": tr_later("Change how often"),
    "variant": tr_later("Change variants"),
    "times": tr_later("Change time"),
    "note": tr_later("Change note"),
}
_EXPLANATIONS: dict[columns.Kind, str] = {
    "links": tr_later("The tasks that must be done first: names or row numbers, with ; between."),
    "needs": tr_later('Kinds of work, such as lifting. Whoever lacks one starts as "cannot".'),
    "once_per": tr_later("The task is done once for this many units."),
    "variant": tr_later("Whether this variant has the task. Click, or press Space."),
}


class TimeModel(QAbstractTableModel):
    def __init__(self, editor: LineEditor, parent: QObject) -> None:
        super().__init__(parent)
        self._editor = editor
        self.line = Line()
        self.marks = Marks(self.line, date.today())
        self.was_refused = False  # the last `setData`
        self._rows, self._columns = 1, columns.count(self.line)

    def show_line(self, line: Line) -> None:
        """Without a reset, so that typing goes on from the same cell as in a spreadsheet."""
        old, self.line, self.marks = self.line, line, Marks(line, date.today())
        self._resize_rows(len(line.tasks) + 1)
        before, now = columns.of_workers(old), columns.of_workers(line)
        self._add_columns(now.start - before.start, at=columns.STANDARD)
        self._add_columns(len(now) - len(before), at=now.start + min(len(now), len(before)))
        if _is_reshaped(old, line) or _shows_ratings(old, line):
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, self._columns - 1)
        if rows := _changed_rows(old, line):
            self.dataChanged.emit(self.index(rows[0], 0), self.index(rows[-1], self._columns - 1))

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else self._rows

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else self._columns

    def flags(self, index: Index) -> Qt.ItemFlag:
        is_tick = columns.at(self.line, index.column()).kind == "variant"
        return _FLAGS & ~Qt.ItemFlag.ItemIsEditable if is_tick else _FLAGS

    def toggle(self, index: Index) -> bool:
        """False if the cell holds no tick."""
        is_tick = columns.at(self.line, index.column()).kind == "variant"
        if is_tick and 0 <= index.row() < len(self.line.tasks):
            self.setData(index, "" if self.data(index) else cells.TICK)
        return is_tick

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        row, column = index.row(), index.column()
        if not 0 <= row < len(self.line.tasks):
            return tr("New task") if role == _Role.AccessibleTextRole else None
        if role == _Role.DisplayRole:
            return cells.shown(self.line, row, column)
        if role == _Role.EditRole:
            return cells.typed(self.line, row, column)
        if role == _Role.AccessibleTextRole:
            return self._explain(row, column)
        return theme.tooltip(self._explain(row, column)) if role == _Role.ToolTipRole else None

    def setData(self, index: Index, value: Any, role: int = _Role.EditRole) -> bool:
        row, column = index.row(), index.column()
        is_new = row >= len(self.line.tasks)
        self.was_refused = False
        if value != (self.data(index, _Role.EditRole) or ""):
            label = tr("Add task") if is_new else tr(_EDITS[columns.at(self.line, column).kind])
            self.was_refused = not self._editor.apply(label, write, {(row, column): value})
        return not self.was_refused

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> Any:
        if orientation == Qt.Orientation.Vertical:
            shown = str(section + 1) if section < len(self.line.tasks) else "+"
            return shown if role == _Role.DisplayRole else None
        if role == _Role.DisplayRole:
            return self.heading(section)
        return theme.tooltip(self._explain_heading(section)) if role == _Role.ToolTipRole else None

    def heading(self, column: int) -> str:
        if (worker := columns.worker_at(self.line, column)) is not None:
            return self.line.worker(worker).name
        return columns.at(self.line, column).heading

    def pace(self, column: int) -> str:
        """The second line of a heading."""
        worker = columns.worker_at(self.line, column)
        if worker is None or not self.line.uses_standards:
            return ""
        return worker_pace_text(self.line, worker)

    def _explain(self, row: int, column: int) -> str:
        line, task = self.line, self.line.tasks[row]
        if (worker := columns.worker_at(line, column)) is not None:
            return self._with_rules(explain_time(line, task.id, worker), task.id, worker)
        if columns.at(line, column).kind == "standard":
            return explain_standard(line, task.id)
        content = cells.text(line, row, column)
        if column == columns.NAME:
            return self._with_rules("\n".join(filter(None, (content, task.note))), task.id, None)
        return content or self._explain_heading(column)

    def _explain_heading(self, column: int) -> str:
        if (worker := columns.worker_at(self.line, column)) is not None:
            opening = f"{self.heading(column)}\n{explain_pace(self.line, worker)}"
            return self._with_rules(opening, None, worker)
        return tr(_EXPLANATIONS.get(columns.at(self.line, column).kind, "")) or self.heading(column)

    def _with_rules(self, opening: str, task: int | None, worker: int | None) -> str:
        rules = (describe(self.line, mark.rule, short_date) for mark in self.marks.at(task, worker))
        return "\n".join([opening, *rules])

    def _resize_rows(self, rows: int) -> None:
        if rows > self._rows:
            self.beginInsertRows(ROOT, self._rows, rows - 1)
            self._rows = rows
            self.endInsertRows()
        elif rows < self._rows:
            self.beginRemoveRows(ROOT, rows, self._rows - 1)
            self._rows = rows
            self.endRemoveRows()

    def _add_columns(self, count: int, at: int) -> None:
        """A negative count removes them."""
        if count > 0:
            self.beginInsertColumns(ROOT, at, at + count - 1)
            self._columns += count
            self.endInsertColumns()
        elif count < 0:
            self.beginRemoveColumns(ROOT, at, at - count - 1)
            self._columns += count
            self.endRemoveColumns()


def _is_reshaped(old: Line, new: Line) -> bool:
    before, now = ((each.workers, each.rules, columns.leading(each)) for each in (old, new))
    return before != now


def _shows_ratings(old: Line, new: Line) -> bool:
    """Any one time can change the derived standards and paces everywhere."""
    return old.uses_standards or new.uses_standards


def _changed_rows(old: Line, new: Line) -> Sequence[int]:
    """A name also shows among other tasks' predecessors."""
    names = [[task.name for task in line.tasks] for line in (old, new)]
    if names[0] != names[1] or _is_reshaped(old, new) or _shows_ratings(old, new):
        return range(len(new.tasks) + 1)
    return [row for row, task in enumerate(new.tasks) if task is not old.tasks[row]]
