"""The Line page: it ties the table, the graph and the problem list to the document."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QStackedWidget, QWidget

from alwabp_gui.line.editor import LineEditor
from alwabp_gui.line.empty_state import EmptyState
from alwabp_gui.line.graph.pane import GraphPane
from alwabp_gui.line.in_place_editor import InPlaceEditor
from alwabp_gui.line.problem_list import Checker, ProblemList
from alwabp_gui.line.table import columns
from alwabp_gui.line.table.pane import TablePane
from alwabp_gui.line.tool_bar import LineToolBar
from alwabp_gui.line.transfer import Transfer
from alwabp_gui.project.jobs import edits
from alwabp_gui.project.jobs.line import Line
from alwabp_gui.project.jobs.problems import Problem
from alwabp_gui.widgets.basics import Notice
from alwabp_gui.widgets.controls import action
from alwabp_gui.widgets.document import Document
from alwabp_gui.widgets.layouts import Stretch, split, vbox
from alwabp_gui.widgets.page import Page
from alwabp_gui.widgets.tool_bar import tab_through_in_order
from solver import InputError
from solver.text import tr


class LinePage(Page):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self.editor = LineEditor(document, self)
        self.checker = Checker(self)
        self._is_stale = self._is_another_line = True
        self._is_syncing = False
        self._stack = QStackedWidget(self)
        self.empty_state, self._work = EmptyState(self), QWidget(self)
        self.table_pane = TablePane(self.editor, self._work)
        self.graph_pane = GraphPane(self.editor, self._work)
        self.table, self.canvas = self.table_pane.table, self.graph_pane.canvas
        self.problems = ProblemList(self._work)
        self.notice = Notice(self)
        self.transfer = Transfer(self.editor, self.canvas, self)
        self.bar = LineToolBar(document, self.table, self.transfer, self._work)
        action(self._work, "", self._start_search, "Ctrl+F")
        self._add_ways_to_start()
        self._arrange()
        self._connect()

    def file_actions(self) -> list[QAction]:
        return [self.transfer.import_menu.menuAction(), self.transfer.export_menu.menuAction()]

    def finish_work(self) -> None:
        self.table.finish_typing()

    def import_file(self, path: Path) -> None:
        self.transfer.import_file(path)

    def show_view(self, view: str) -> None:
        self.bar.view_actions[view].setChecked(True)
        self.table_pane.setVisible(view != "graph")
        self.graph_pane.setVisible(view != "table")
        if view in ("beside", "stacked"):
            ways = Qt.Orientation
            self._splitter.setOrientation(ways.Vertical if view == "stacked" else ways.Horizontal)

    def showEvent(self, event: QShowEvent) -> None:
        if not (self.table_pane.isHidden() or self.graph_pane.isHidden()):
            self._show_both()  # the window may have restored the splitter
        self._refresh()

    def _add_ways_to_start(self) -> None:
        add, transfer = self.empty_state.add_way, self.transfer
        words = tr("Excel, OpenDocument or CSV, with a row for each task.")
        add(tr("Import a Spreadsheet…"), words, transfer.choose_and_import)
        words = tr("Copy the cells, with their headings, in your spreadsheet first.")
        add(tr("Paste a Table…"), words, transfer.import_clipboard)
        start = partial(self._start, _with_own_times)
        add(tr("Type It In"), tr("A time for each worker at each task."), start)
        words = tr("One time for each task. The people and their paces come after.")
        start = partial(self._start, partial(replace, shows_standards=True))
        add(tr("Type Standard Times"), words, start)
        words = tr("A spreadsheet with the right headings, to fill in and import.")
        add(tr("Save a Template…"), words, transfer.choose_and_export_template)
        action(self.empty_state, "", transfer.import_clipboard, "Ctrl+V")

    def _arrange(self) -> None:
        panes = self.table_pane, self.graph_pane
        self._splitter = split("table-graph", Qt.Orientation.Horizontal, *panes, 0.56)
        self._splitter.setHandleWidth(10)
        vbox(self.bar, Stretch(self._splitter), self.problems, on=self._work, margins=0)
        self._stack.addWidget(self.empty_state)
        self._stack.addWidget(self._work)
        vbox(Stretch(self._stack), self.notice, on=self, margins=(12, 8, 12, 8))
        tab_through_in_order(self.bar, *panes, self.problems)

    def _connect(self) -> None:
        self.document.replaced.connect(self._forget_line)
        self.document.job_leaving.connect(self.finish_work)
        self.document.job_chosen.connect(self._forget_line)
        self.document.changed.connect(self._note_change)
        self.bar.task_wanted.connect(self._add_task)
        self.bar.people_wanted.connect(lambda: self.page_wanted.emit("people"))
        self.bar.view_wanted.connect(self.show_view)
        self.editor.announced.connect(self.announced)
        self.editor.refused.connect(self._show_refusal)
        self.table.selectionModel().selectionChanged.connect(self._select_in_graph)
        self.table.selectionModel().currentChanged.connect(lambda: self.notice.present(""))
        self.canvas.chosen.connect(self._select_in_table)
        self.checker.checked.connect(self._show_findings)
        self.problems.chosen.connect(self._go_to)
        self.problems.balance_button.clicked.connect(lambda: self.page_wanted.emit("balance"))
        self.table_pane.commands.import_wanted.connect(self.transfer.import_clipboard)
        self.table_pane.commands.stopwatch_wanted.connect(self.bar.show_stopwatch)
        self.transfer.exporting.connect(self._refresh)
        self.transfer.imported.connect(self._show_imported)

    def _forget_line(self) -> None:
        self.table.finish_typing(keep=False)
        for editor in self.findChildren(InPlaceEditor):
            editor.dismiss()
        self._is_another_line = True
        if self.document.path is None:  # perhaps made from a spreadsheet just now
            QTimer.singleShot(0, self, self._ask_for_crew)

    def _note_change(self) -> None:
        self._is_stale = True
        self.notice.present("")
        if self.isVisible():
            self._refresh()

    def _refresh(self) -> None:
        if not self._is_stale:
            return
        line, plan = self.editor.line, self.document.balancing.plan
        self._is_stale, self._is_syncing = False, True
        if self._is_another_line:
            self.canvas.start_afresh()
            self.canvas.select([])
            self.table.selectionModel().clear()
        self.table_pane.refresh()
        self.graph_pane.refresh()
        self.checker.check(line, plan, may_wait=not self._is_another_line)
        self.bar.refresh()
        is_begun = bool(line.tasks or (line.workers and not self.document.centre.jobs[1:]))
        self._stack.setCurrentWidget(self._work if is_begun else self.empty_state)
        self.setFocusProxy(self.table if is_begun else self.empty_state.buttons[0])
        if self._is_another_line:
            self._fit_to_line()
        self._is_syncing = self._is_another_line = False

    def _show_findings(self, problems: list[Problem], stations: dict[int, int]) -> None:
        self.problems.show_problems(self.editor.line, problems)
        faulty = {each.task for each in problems if each.blocks and each.task is not None}
        self.graph_pane.mark(stations, faulty)

    def _fit_to_line(self) -> None:
        self.table.fit_columns()
        self.table.scrollTo(self.table.times.index(0, 0))
        self.canvas.fit_readably()

    def _show_imported(self) -> None:
        self.page_wanted.emit("line")
        self._fit_to_line()
        self._ask_for_crew()

    def _ask_for_crew(self) -> None:
        if self.editor.line.has_standards and not self.editor.line.workers:
            self.people_wanted.emit()

    def _show_refusal(self, error: InputError) -> None:
        self.page_wanted.emit("line")
        self.notice.present(str(error))
        if isinstance(error, edits.CycleError):
            self.canvas.show_cycle(error.path)

    def _select_in_graph(self) -> None:
        if not self._is_syncing:
            self.graph_pane.select(self.table.selected_tasks())

    def _select_in_table(self) -> None:
        self._is_syncing = True
        rows = [self.editor.line.task_index[task] for task in self.canvas.selection]
        self.table.select_cells(rows, [columns.NAME])
        self._is_syncing = False

    def _go_to(self, problem: Problem) -> None:
        line = self.editor.line
        if problem.task is not None or problem.worker is not None:
            column = columns.LINKS if problem.in_links else columns.NAME
            if problem.worker is not None:
                column = columns.of_worker(line, problem.worker)
            self.table.go_to(0 if problem.task is None else line.task_index[problem.task], column)
            (self.table if self.table.isVisible() else self.canvas).setFocus()
        elif not line.tasks:
            self._add_task()
        elif not line.workers:
            self.page_wanted.emit("people")
        else:
            self.bar.show_rules()

    def _add_task(self) -> None:
        if self.table.isVisible():
            self.table_pane.commands.add_task()
        else:
            self.graph_pane.add_task()

    def _start(self, prepare: Callable[[Line], Line]) -> None:
        self._show_both()
        self.table.fit_columns()
        self.editor.apply(tr("Start a line"), lambda line: prepare(edits.add_tasks(line)))
        self.table_pane.commands.type_name(0)

    def _show_both(self) -> None:
        is_stacked = self._splitter.orientation() == Qt.Orientation.Vertical
        self.show_view("stacked" if is_stacked else "beside")

    def _start_search(self) -> None:
        if not self.table_pane.search.isVisible():  # hidden, or without room beside the graph
            self.show_view("table")
        QTimer.singleShot(0, self, self.table_pane.start_search)


def _with_own_times(line: Line) -> Line:
    return line if line.workers else edits.add_workers(line, 2)
