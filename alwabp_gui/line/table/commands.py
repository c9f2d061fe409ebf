"""What can be done to the table's selection. Each is one undo step."""

from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QCursor, QGuiApplication
from PySide6.QtWidgets import QMenu

from alwabp_gui.line.crew.copy_dialog import CopyDialog
from alwabp_gui.line.editor import LineEditor
from alwabp_gui.line.name_editor import NameEditor
from alwabp_gui.line.table import columns, ranges
from alwabp_gui.line.table.typed import write
from alwabp_gui.line.table.view import TimeTable
from alwabp_gui.line.tools import action
from alwabp_gui.project import edits
from alwabp_gui.widgets.estimate_texts import CANNOT
from alwabp_gui.widgets.numbers import number
from alwabp_gui.widgets.pictures.dialog import edit_pictures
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
            command(tr("Fill Down"), partial(self.fill, down=True), "Ctrl+D"),
            command(tr("Fill Right"), partial(self.fill, down=False), "Ctrl+R"),
        ]
        self._task_actions = [
            command(tr("Insert a Task Above"), self.insert_task, "Ins"),
            command(tr("Move Up"), partial(self.shift_tasks, -1), "Alt+Up"),
            command(tr("Move Down"), partial(self.shift_tasks, 1), "Alt+Down"),
            command(tr("Delete"), self.delete_tasks, "Ctrl+-"),
        ]
        self._copy_action = command(tr("Add a Copy…"), self.add_copy)
        self._worker_actions = [
            command(tr("Rename"), self.rename_worker, "Shift+F2"),
            command(tr("Set the Pace"), self.type_pace, "Ctrl+F2"),
            self._copy_action,
            command(tr("Move Left"), partial(self.shift_workers, -1), "Alt+Left"),
            command(tr("Move Right"), partial(self.shift_workers, 1), "Alt+Right"),
            command(tr("Delete"), self.delete_workers),
        ]
        command("", self.delete, "Del", "Backspace")
        table.typed_everywhere.connect(self.type_everywhere)
        table.horizontalHeader().sectionDoubleClicked.connect(self._edit_heading)
        table.horizontalHeader().sectionMoved.connect(self._drop_column)
        table.verticalHeader().sectionMoved.connect(self._drop_row)

    def menu(self) -> QMenu:
        table, menu = self._table, QMenu(self._table)
        workers = table.selected_workers()
        tasks = [] if table.has_whole_columns() else table.selected_tasks()
        menu.addActions(self._clipboard_actions)
        if tasks and workers and columns.NAME not in table.selected_columns():
            menu.addAction(tr("Cannot Do This") + "\tX", partial(self.type_everywhere, CANNOT))
            menu.addAction(tr("Time with the Stopwatch…"), self.stopwatch_wanted.emit)
        menu.addSeparator()
        document, worker = self._editor.document, workers[0] if len(workers) == 1 else None
        rule_actions(menu, document, tasks, worker)
        task = tasks[0] if tasks else None
        shown = partial(edit_pictures, document, table.window(), task, None if tasks else worker)
        menu.addAction(tr("Pictures…"), shown)
        self._copy_action.setVisible(not self._editor.line.has_estimates)  # a pace does that job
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
            block = ranges.copied(self._editor.line, rows, self._table.selected_columns())
            QGuiApplication.clipboard().setText(block)

    def cut(self) -> None:
        self.copy()
        self._clear(tr("Cut"))

    def paste(self) -> None:
        content, table = QGuiApplication.clipboard().text(), self._table
        if ranges.has_headings(content):
            self.import_wanted.emit()
        elif content:
            rows = _unbroken(table.selected_rows(), table.currentIndex().row())
            span = _unbroken(table.selected_columns(), table.currentIndex().column())
            self._editor.apply(
                tr("Paste"),
                lambda line: ranges.paste(line, ranges.clipboard_block(content), rows, span),
            )

    def fill(self, *, down: bool) -> None:
        if rows := self._table.selected_rows():
            fill = partial(ranges.fill, down=down)
            self._editor.apply(tr("Fill"), fill, rows, self._table.selected_columns())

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
        tasks, rows = self._table.selected_tasks(), self._table.selected_rows()
        label = tr_count("Delete task", "Delete {count} tasks", len(tasks))
        if tasks and self._editor.apply(label, edits.delete_tasks, tasks):
            self._table.go_to(min(rows[0], len(self._editor.line.tasks)), columns.NAME)

    def delete_workers(self) -> None:
        workers, column = self._table.selected_workers(), self._table.selected_columns()[0]
        label = tr_count("Delete worker", "Delete {count} workers", len(workers))
        if workers and self._editor.apply(label, edits.delete_workers, workers):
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

    def add_copy(self) -> None:
        source = self._table.selected_workers()[0]
        dialog = CopyDialog(self._editor.line, source, self._table.window())
        if dialog.exec():
            self._editor.document.edit(tr("Add worker"), line=dialog.line)
            self._table.setFocus()
            self._table.go_to(0, columns.of_workers(dialog.line)[-1])
        dialog.deleteLater()

    def selected_cells(self) -> list[edits.Cell]:
        line, places = self._editor.line, self._table.selected_places()
        pairs = ((line.tasks[row].id, columns.worker_at(line, column)) for row, column in places)
        return [(task, worker) for task, worker in pairs if worker is not None]

    def rename_worker(self, column: int | None = None) -> None:
        header = self._table.headings
        column = self._table.currentIndex().column() if column is None else column
        if (worker := columns.worker_at(self._editor.line, column)) is not None:
            name, rename = self._editor.line.worker(worker).name, self._editor.rename_worker
            NameEditor(name, partial(rename, worker), header, header.halves(column)[0])

    def type_pace(self, column: int | None = None) -> None:
        header = self._table.headings
        column = self._table.currentIndex().column() if column is None else column
        if (worker := columns.worker_at(self._editor.line, column)) is not None:
            pace, (name, place) = self._editor.line.worker(worker).pace, header.halves(column)
            typed, accept = "" if pace is None else number(pace), self._editor.set_pace
            box = NameEditor(
                typed, partial(accept, worker), header, name if place.isNull() else place
            )
            box.setAccessibleName(tr("Pace"))
            box.setPlaceholderText(tr("Pace") + " (%)")

    def shift_tasks(self, step: int) -> None:
        if rows := self._table.selected_rows():
            self._move_tasks(rows, rows[0] + step)

    def shift_workers(self, step: int) -> None:
        if workers := self._table.selected_workers():
            self._move_workers(workers, self._editor.line.worker_index[workers[0]] + step)

    def _edit_heading(self, column: int) -> None:
        header = self._table.headings
        is_on_pace = header.halves(column)[1].contains(header.mapFromGlobal(QCursor.pos()))
        (self.type_pace if is_on_pace else self.rename_worker)(column)

    def _clear(self, label: str) -> None:
        places = [place for place in self._table.selected_places() if place[1] != columns.NAME]
        self._editor.apply(label, write, dict.fromkeys(places, ""))

    def _move_tasks(self, rows: list[int], to: int) -> None:
        tasks = [self._editor.line.tasks[row].id for row in rows]
        span = self._table.selected_columns()
        self._editor.apply(tr("Reorder tasks"), edits.move_tasks, tasks, to)
        self._table.select_cells(map(self._editor.line.task_index.__getitem__, tasks), span)

    def _move_workers(self, workers: list[int], to: int) -> None:
        table = self._table
        rows = range(table.times.rowCount()) if table.has_whole_columns() else table.selected_rows()
        self._editor.apply(tr("Reorder workers"), edits.move_workers, workers, to)
        table.select_cells(rows, (columns.of_worker(self._editor.line, each) for each in workers))

    def _drop_row(self, row: int, old: int, new: int) -> None:
        """The line is reordered, not the header: it is put back, which comes here again."""
        if row == old:
            self._table.verticalHeader().moveSection(new, old)
            if row < len(self._editor.line.tasks):
                self._move_tasks([row], new)

    def _drop_column(self, column: int, old: int, new: int) -> None:
        if column == old:
            self._table.horizontalHeader().moveSection(new, old)
            if (worker := columns.worker_at(self._editor.line, column)) is not None:
                self._move_workers([worker], new - columns.of_workers(self._editor.line).start)


def _unbroken(selected: list[int], current: int) -> range:
    """The selected run; if there are gaps in it, only its start."""
    first = selected[0] if selected else max(current, 0)
    is_unbroken = selected and selected[-1] - first + 1 == len(selected)
    return range(first, first + (len(selected) if is_unbroken else 1))
