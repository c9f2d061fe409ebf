"""What can be done to the table's selection. Each is one undo step."""

from functools import partial
from itertools import product

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QCursor, QGuiApplication
from PySide6.QtWidgets import QMenu

from alwabp_gui.line.editor import LineEditor
from alwabp_gui.line.in_place_editor import InPlaceEditor
from alwabp_gui.line.table import columns
from alwabp_gui.line.table.prompts import add_task_entries, remove_workers
from alwabp_gui.line.table.typed import clipboard_block, copied, has_headings, paste, write
from alwabp_gui.line.table.view import TimeTable
from alwabp_gui.project.jobs import edits
from alwabp_gui.widgets.controls import action
from alwabp_gui.widgets.estimate_texts import CANNOT
from alwabp_gui.widgets.numbers import number
from alwabp_gui.widgets.rule_dialogs import rule_actions
from solver.text import tr, tr_count


class TableCommands(QObject):
    import_wanted = Signal()  # the clipboard holds a whole table, with headings
    stopwatch_wanted = Signal()

    def __init__(self, table: TimeTable, editor: LineEditor) -> None:
        super().__init__(table)
        self._table, self._editor = table, editor
        command = partial(action, table, widget_only=True)
        self._clipboard_actions = [
            command(tr("Cut"), self.cut, "Ctrl+X"),
            command(tr("Copy"), self.copy, "Ctrl+C"),
            command(tr("Paste"), self.paste, "Ctrl+V"),
        ]
        self._task_actions = [
            command(tr("Insert a Task Above"), self.insert_task, "Ins"),
            command(tr("Move Up"), partial(self.shift_tasks, -1), "Alt+Up"),
            command(tr("Move Down"), partial(self.shift_tasks, 1), "Alt+Down"),
            command(tr("Delete"), self.delete_tasks, "Ctrl+-"),
        ]
        self._worker_actions = [
            command(tr("Rename"), partial(self._type_in_heading, is_pace=False), "Shift+F2"),
            command(tr("Set the Pace"), partial(self._type_in_heading, is_pace=True), "Ctrl+F2"),
            command(tr("Move Left"), partial(self.shift_workers, -1), "Alt+Left"),
            command(tr("Move Right"), partial(self.shift_workers, 1), "Alt+Right"),
            command(tr("Delete"), self.delete_workers),
        ]
        command("", self.delete, "Del", "Backspace")
        table.typed_everywhere.connect(self.type_everywhere)
        table.column_header.sectionDoubleClicked.connect(self._edit_heading)

    def menu(self) -> QMenu:
        table, menu = self._table, QMenu(self._table)
        tasks, workers = table.selected_tasks(), table.selected_workers()
        menu.addActions(self._clipboard_actions)
        if tasks and workers and columns.NAME not in table.selected_columns():
            menu.addAction(tr("Cannot Do This") + "\tX", partial(self.type_everywhere, CANNOT))
            menu.addAction(tr("Time with the Stopwatch…"), self.stopwatch_wanted.emit)
        menu.addSeparator()
        document, worker = self._editor.document, workers[0] if len(workers) == 1 else None
        rule_actions(menu, document, tasks, worker)
        if tasks:
            add_task_entries(menu, self._editor, tasks, table.window())
        menu.addSeparator()
        if columns.NAME in table.selected_columns() or not workers:
            menu.addActions(self._task_actions if tasks else [])
        elif not tasks:
            menu.addActions(self._worker_actions)
        else:
            menu.addMenu(tr("Task")).addActions(self._task_actions)
            menu.addMenu(tr("Worker")).addActions(self._worker_actions)
        return menu

    def copy(self) -> None:
        if rows := self._table.selected_rows():
            block = copied(self._editor.line, rows, self._table.selected_columns())
            QGuiApplication.clipboard().setText(block)

    def cut(self) -> None:
        self.copy()
        self._clear(tr("Cut"))

    def paste(self) -> None:
        content = QGuiApplication.clipboard().text()
        if has_headings(content):
            self.import_wanted.emit()
        elif content:
            self._editor.apply(
                tr("Paste"), lambda line: paste(line, clipboard_block(content), *self._target())
            )

    def type_everywhere(self, typed: str) -> None:
        """Into the selected cells of the current one's kind: times, predecessors or notes."""
        line, current = self._editor.line, self._table.currentIndex().column()
        times = columns.of_workers(line)
        kind = times if current in times else [current]
        places = [place for place in self._table.selected_places() if place[1] in kind]
        label = tr("Mark as cannot") if typed == CANNOT else tr("Fill")
        self._editor.apply(label, write, dict.fromkeys(places, typed))

    def delete(self) -> None:
        """Tasks if their names are selected, workers if their whole columns are; or else cells."""
        if columns.NAME in self._table.selected_columns():
            self.delete_tasks()
        elif self._table.has_whole_columns() and self._table.selected_workers():
            self.delete_workers()
        else:
            self._clear(tr("Clear cells"))

    def delete_tasks(self) -> None:
        rows = self._table.selected_rows()
        tasks = [self._editor.line.tasks[row].id for row in rows]
        label = tr_count("Delete task", "Delete {count} tasks", len(tasks))
        if tasks and self._editor.apply(label, edits.delete_tasks, tasks):
            self._table.go_to(min(rows[0], len(self._editor.line.tasks)), columns.NAME)

    def delete_workers(self) -> None:
        workers, column = self._table.selected_workers(), self._table.selected_columns()[0]
        if workers:
            remove_workers(self._editor.document, workers, self._table.window())
            self._table.go_to(0, min(column, columns.count(self._editor.line) - 1))

    def insert_task(self) -> None:
        self.add_task(max(0, self._table.currentIndex().row()))

    def add_task(self, row: int | None = None) -> None:
        self._table.finish_typing()
        row = len(self._editor.line.tasks) if row is None else row
        if self._editor.apply(tr("Add task"), edits.add_tasks, 1, row):
            self.type_name(row)

    def type_name(self, row: int) -> None:
        self._table.setFocus()
        self._table.go_to(row, columns.NAME)
        self._table.edit(self._table.currentIndex())

    def shift_tasks(self, step: int) -> None:
        if rows := self._table.selected_rows():
            tasks = [self._editor.line.tasks[row].id for row in rows]
            span = self._table.selected_columns()
            self._editor.apply(tr("Reorder tasks"), edits.move_tasks, tasks, rows[0] + step)
            self._table.select_cells(map(self._editor.line.task_index.__getitem__, tasks), span)

    def shift_workers(self, step: int) -> None:
        table, editor = self._table, self._editor
        rows = range(table.times.rowCount()) if table.has_whole_columns() else table.selected_rows()
        if workers := table.selected_workers():
            to = editor.line.worker_index[workers[0]] + step
            editor.apply(tr("Reorder workers"), edits.move_workers, workers, to)
            table.select_cells(rows, (columns.of_worker(editor.line, each) for each in workers))

    def _edit_heading(self, column: int) -> None:
        header = self._table.column_header
        is_on_pace = header.halves(column)[1].contains(header.mapFromGlobal(QCursor.pos()))
        self._type_in_heading(column, is_pace=is_on_pace)

    def _type_in_heading(self, column: int | None = None, *, is_pace: bool) -> None:
        editor, header = self._editor, self._table.column_header
        column = self._table.currentIndex().column() if column is None else column
        if (worker := columns.worker_at(editor.line, column)) is None:
            return
        person, (upper, lower) = editor.line.worker(worker), header.halves(column)
        if is_pace:
            pace = "" if person.pace is None else number(person.pace)
            box = InPlaceEditor(pace, partial(editor.set_pace, worker), header, lower or upper)
            box.setAccessibleName(tr("Pace"))
            box.setPlaceholderText(tr("Pace") + " (%)")
        else:
            InPlaceEditor(person.name, partial(editor.rename_worker, worker), header, upper)

    def _target(self) -> tuple[range, range]:
        """The rows and columns of the selection; unless it is one block, of its first cell."""
        table, current = self._table, self._table.currentIndex()
        first = max(current.row(), 0), min(table.selected_columns() or [max(current.column(), 0)])
        places = set(table.selected_places()) or {first}
        (top, left), (bottom, right) = min(places), max(places)
        rows, span = range(top, bottom + 1), range(left, right + 1)
        is_block = places == set(product(rows, span))
        return (rows, span) if is_block else (range(top, top + 1), range(left, left + 1))

    def _clear(self, label: str) -> None:
        places = [place for place in self._table.selected_places() if place[1] != columns.NAME]
        self._editor.apply(label, write, dict.fromkeys(places, ""))
